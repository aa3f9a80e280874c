version: 1
title: The eclipse of 2 August 2027, DHO38 to Luxor
description: A forecast. Luxor has more than six minutes of totality, with the Sun almost overhead.
time: { start: 2027-08-02T07:30Z, end: 2027-08-02T12:00Z, step_s: 60 }
sun: { f107: 100 } # assumed
links:
  - name: dho38-luxor
    transmitter: DHO38
    receiver: { lat: 25.69, lon: 32.64 }
sites:
  - { name: luxor, lat: 25.69, lon: 32.64 }
