version: 1
title: The X1.6 flare of 22 October 2014, ICV to Tunis
description: A large flare over a short sea path, where the sky wave and the ground wave interfere.
time: { start: 2014-10-22T13:00Z, end: 2014-10-22T16:00Z, step_s: 60 }
sun:
  f107: 200 # assumed
  # xrays: { file: 20141022_Gp_xr_5m.txt }
  flares:
    - { start: 2014-10-22T14:02Z, peak: 2014-10-22T14:28Z, end: 2014-10-22T14:50Z, class: X1.6 }
links:
  - name: icv-tunis
    transmitter: ICV
    receiver: { lat: 36.834, lon: 10.144, antenna: loop }
