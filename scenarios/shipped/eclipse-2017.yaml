version: 1
title: The eclipse of 21 August 2017, NML to Mexico City
description: >-
  The Moon's shadow crosses a north-south path of 3000 km over Nebraska, and a small flare comes
  at the same time.
time: { start: 2017-08-21T16:00Z, end: 2017-08-21T20:30Z, step_s: 60 }
sun:
  f107: 87 # assumed
  flares: # its times are not checked against NOAA's list
    - { start: 2017-08-21T17:39Z, peak: 2017-08-21T17:57Z, end: 2017-08-21T18:01Z, class: C3.0 }
links:
  - name: nml-mexico-city
    transmitter: NML
    receiver: { lat: 19.33, lon: -99.18 }
