version: 1
title: A quiet summer day, NAA to Ireland
description: >-
  Sunrise and sunset cross a path of 4300 km, and modes interfere as the terminator moves.
time: { start: 2016-07-23T00:00Z, end: 2016-07-24T00:00Z, step_s: 60 }
sun: { f107: 90 } # assumed
links:
  - name: naa-birr
    transmitter: NAA
    receiver: { lat: 53.094, lon: -7.92 }
