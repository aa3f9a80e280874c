version: 1
title: Nitric oxide from one sunrise (dregion fit)
description: >-
  A fit whose answer is known. The recording is simulated from the true profile under
  fit.simulate, with noise and with an unknown gain and phase. To fit a real recording, remove that
  block and give the link "observed".
time: { start: 2024-03-21T03:30Z, end: 2024-03-21T09:30Z, step_s: 120 }
links:
  - name: dho-london
    transmitter: DHO38
    receiver: { lat: 51.6, lon: -0.1 }
fit:
  nitric_oxide: { heights_km: [65, 70, 75, 80, 85, 90, 95] }
  simulate:
    nitric_oxide:
      heights_km: [60, 65, 70, 75, 80, 85]
      densities_cm3: [9e6, 1.2e7, 1.8e7, 1.8e7, 9e6, 6e6]
    noise_db: 0.3
    noise_deg: 3
    seed: 1
