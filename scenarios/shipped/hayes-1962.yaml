version: 1
title: Sunrise over Hawaii in June 1962, after Hayes and Sales
description: >-
  The abnormal sky wave at 19.8 kHz over 190 km, with the coefficients of Table 1 of Hayes and
  Sales (1967). The paper's figures are lost, so these inputs are reconstructed: the date, the
  receiver's place (on Maui) and nitric oxide, for which the default profile stands in.
time: { start: 1962-06-21T14:30Z, end: 1962-06-21T22:30Z, step_s: 60 }
mechanism: three-species
coefficients: { alpha_d: 6e-7, alpha_i: 2e-7, beta: beta_table, gamma: gamma_table, rho: 0.1 }
sun:
  f107: 90
  lyman_alpha_photons_cm2_s: 1.84e11 # 3 erg per cm^2 per s
  scattered_lyman_alpha_photons_cm2_s: 0 # the paper has none
magnetic_field: { b_tesla: 3.5e-5, dip_deg: 39, declination_deg: 11 } # about right for 1962
links:
  - name: npm-maui
    transmitter: { name: NPM, frequency_khz: 19.8 }
    receiver: { lat: 20.87, lon: -156.42, antenna: perpendicular-loop }
