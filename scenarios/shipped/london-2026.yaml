version: 1
title: The eclipse of 12 August 2026, DHO38 to London
description: >-
  An evening eclipse that covered nine tenths of the Sun over the southern North Sea.
time: { start: 2026-08-12T16:30Z, end: 2026-08-12T20:30Z, step_s: 60 }
sun:
  f107: 120 # assumed
links:
  - name: dho38-london
    transmitter: DHO38
    receiver: { lat: 51.6, lon: -0.1, antenna: loop }
    # observed: { file: eclipse-day.txt, control: day-before.txt }
