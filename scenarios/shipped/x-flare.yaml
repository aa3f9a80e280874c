version: 1
title: The X1.7 flare of 1 January 2005, NWC to Kamchatka
description: A large flare over a sunlit path of 9400 km that crosses the magnetic equator.
time: { start: 2004-12-31T23:45Z, end: 2005-01-01T02:00Z, step_s: 60 }
sun:
  f107: 100 # assumed
  flares:
    - { start: 2005-01-01T00:01Z, peak: 2005-01-01T00:31Z, end: 2005-01-01T00:39Z, class: X1.7 }
links:
  - name: nwc-kamchatka
    transmitter: NWC
    receiver: { lat: 53.09, lon: 158.55 }
