version: 1
title: How sure is the response to an M2 flare? DHO38 to London
description: >-
  A made-up flare at midday in summer. Its size, nitric oxide and two rate coefficients are drawn
  at random, with spreads that are only examples.
time: { start: 2026-06-21T11:45Z, end: 2026-06-21T13:15Z, step_s: 60 }
accuracy: coarse
sun:
  flares:
    - { start: 2026-06-21T12:00Z, peak: 2026-06-21T12:10Z, end: 2026-06-21T12:20Z, peak_w_m2: 2e-5 }
links:
  - name: dho38-london
    transmitter: DHO38
    receiver: { lat: 51.6, lon: -0.1 }
sweep: # dregion sweep flare-sweep
  samples: 24
  vary:
    sun.flares[0].peak_w_m2: { log_uniform: [1e-5, 4e-5] }
    neutrals.nitric_oxide.scale: { log_normal: { median: 1, factor: 2 } }
    coefficients.alpha_c: { times: { log_normal: { median: 1, factor: 1.5 } } }
    coefficients.beta: { times: { log_normal: { median: 1, factor: 1.5 } } }
