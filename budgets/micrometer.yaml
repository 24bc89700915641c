# An outside micrometer, calibrated against gauge blocks at four sizes. The data are illustrative.
title: Outside micrometer, error of indication
points:
  L: [25 mm, 50 mm, 75 mm, 100 mm]
model: e = L_m - L
tolerance: [±4 µm, ±4 µm, ±5 µm, ±5 µm]   # the MPE at each point
requirements:
  tur: 3                                  # U ≤ MPEV/3 (JJF 1094)
environment:
  temperature: 20 ± 2 °C
inputs:
  L_m:
    name: Indication of the micrometer
    components:
      - name: Repeatability
        readings:                         # a series for each point
          - [25.001, 25.001, 25.002, 25.001, 25.001, 25.001, 25.001, 25.001]
          - [50.002, 50.001, 50.002, 50.002, 50.002, 50.002, 50.001, 50.002]
          - [74.999, 74.998, 74.999, 74.999, 74.998, 74.999, 74.999, 74.998]
          - [100.002, 100.003, 100.002, 100.003, 100.003, 100.002, 100.003, 100.002]
        unit: mm
      - name: Block that sets the zero    # not used at the first point
        expanded: [none, 0.25 µm, 0.30 µm, 0.35 µm]
        k: 2.58
  L:
    name: Length of the gauge block
    components:
      - name: Certificate
        expanded: (0.2 + 2L) µm, L in m
        k: 2.58
components:
  - name: Expansion coefficient difference
    expansion_difference: 2e-6 /K
  - name: Temperature difference
    temperature_difference: 0.3 K
    alpha: 11.5e-6 /K
