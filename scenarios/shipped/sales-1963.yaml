version: 1
title: The eclipse of 20 July 1963, after Sales
description: >-
  Model N of Sales (1967), with fast recombination. For his Model Q, set alpha_d to 2e-7 and the
  x-ray background to 3e-6. The paper's figures are lost, so these inputs are reconstructed:
  the receiver's place (315 km towards Durham), the time of totality,
  nitric oxide, photodetachment, attachment, detachment and the x-ray flux.
time:
  start: 1963-07-20T20:30Z
  end: 1963-07-20T23:00Z
  spin_up_h: 0 # from equilibrium, as in the paper
mechanism: three-species
coefficients:
  alpha_d: 2e-6
  beta: beta_table
  gamma: gamma_table
  rho: 0.44
sun:
  f107: 77
  lyman_alpha_photons_cm2_s: 2.02e11 # 3.3 erg per cm^2 per s, as measured that day
  xrays: { background_w_m2: 1e-6 } # unmeasured; chosen to give the paper's rise
  corona_fraction: 0.15
  eclipse:
    contacts: [1963-07-20T20:42Z, 1963-07-20T21:42Z, 1963-07-20T21:43Z, 1963-07-20T22:43Z]
neutrals:
  nitric_oxide: { mixing_ratio: 3e-9 }
magnetic_field: { b_tesla: 5.4e-5, dip_deg: 74, declination_deg: -18 } # about right for 1963
links:
  - name: naa-durham
    transmitter: { name: NAA, frequency_khz: 14.7 }
    receiver: { lat: 43.239, lon: -70.688, antenna: perpendicular-loop }
