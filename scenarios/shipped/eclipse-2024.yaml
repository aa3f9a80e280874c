version: 1
title: The eclipse of 8 April 2024, NAA to Texas
description: The Moon's shadow runs along this path of 3100 km, from the receiver to the transmitter.
time: { start: 2024-04-08T16:45Z, end: 2024-04-08T21:15Z, step_s: 60 }
sun: { f107: 125 } # assumed
links:
  - name: naa-texas
    transmitter: NAA
    receiver: { lat: 30.758, lon: -98.228 }
sites:
  - { name: receiver, lat: 30.758, lon: -98.228 }
