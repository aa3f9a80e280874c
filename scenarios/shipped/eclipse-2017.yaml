version: 1
title: The eclipse of 21 August 2017, NML to Mexico City
description: >-
  The Moon's shadow crosses a north-south path of 3000 km over Nebraska. A C3 flare that came
  during the eclipse is left out.
time: { start: 2017-08-21T16:00Z, end: 2017-08-21T20:30Z, step_s: 60 }
sun: { f107: 87 } # assumed
links:
  - name: nml-mexico-city
    transmitter: NML
    receiver: { lat: 19.33, lon: -99.18 }
