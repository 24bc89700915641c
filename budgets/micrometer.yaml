# An outside micrometer, calibrated against gauge blocks at four sizes. The data are illustrative.
title: Outside micrometer, error of indication
measurand: e
points:
  L: [25 mm, 50 mm, 75 mm, 100 mm]
tolerance: [±4 µm, ±4 µm, ±5 µm, ±5 µm]   # the MPE of each micrometer
requirements:
  tur: 3                             # U ≤ MPEV/3 (JJF 1094)
environment:
  temperature: 20 ± 2 °C
components:
  - name: Repeatability
    s: [0.32 µm, 0.35 µm, 0.42 µm, 0.48 µm]
    n: 10
  - name: Gauge block
    expanded: (0.2 + 2L) µm, L in m
    k: 2.58
  - name: Block that sets the zero
    expanded: [none, 0.25 µm, 0.30 µm, 0.35 µm]   # the first needs no block
    k: 2.58
  - name: Expansion coefficient difference
    expansion_difference: 2e-6 /K
  - name: Temperature difference
    temperature_difference: 0.3 K
    alpha: 11.5e-6 /K
