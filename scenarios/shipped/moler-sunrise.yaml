version: 1
title: Eastward and westward sky waves at sunrise in Arizona, after Moler
description: >-
  A horizontal dipole in the magnetic meridian at Sentinel, heard at 13 kHz 107 km to the magnetic
  west and 120 km to the magnetic east (Moler 1967). The perpendicular loop sees the normal,
  horizontally polarised wave. The date, F10.7 and the exact places are reconstructed.
time: { start: 1963-03-21T12:30Z, end: 1963-03-21T15:30Z, step_s: 60 }
sun: { f107: 80 }
magnetic_field: { b_tesla: 4.9e-5, dip_deg: 59, declination_deg: 14 } # about right for 1963
links:
  - name: westward
    transmitter: &sentinel
      name: Sentinel
      lat: 32.86
      lon: -113.21
      frequency_khz: 13
      power_kw: 30
      antenna: { horizontal_bearing_deg: 14 }
    receiver: { lat: 33.088, lon: -114.322, antenna: perpendicular-loop } # Castle Dome
    waves: sky
  - name: eastward
    transmitter: *sentinel
    receiver: { lat: 32.592, lon: -111.970, antenna: perpendicular-loop } # Gu Komelik
    waves: sky
