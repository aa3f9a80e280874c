version: 1
title: Where to listen to HWU during the eclipse of 2 August 2027
description: >-
  A forecast for receivers in Spain and North Africa. Totality crosses the Strait of Gibraltar and
  runs along the coast of Algeria to Tunisia.
time: { start: 2027-08-02T07:40Z, end: 2027-08-02T10:20Z, step_s: 120 }
accuracy: coarse
sun: { f107: 100 } # assumed
links:
  - name: hwu
    transmitter: HWU
    receiver: { lat: 36, lon: -5.5 }
sweep: # dregion sweep eclipse-sweep
  vary:
    links[0].receiver.lat: { from: 31, to: 40, step: 3 }
    links[0].receiver.lon: { from: -8, to: 12, step: 4 }
