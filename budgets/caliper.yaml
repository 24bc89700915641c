# A digital caliper, calibrated against gauge blocks. The data are illustrative.
title: Caliper, error of indication
measurand: e
points:
  L: [41.2 mm, 81.5 mm, 121.5 mm]
tolerance: ±0.03 mm
requirements:
  target: MPEV/3
  mpe_ratio: [0, 1/3]                # a standard may be much better than a tenth of T
instrument:
  name: Set of gauge blocks
  mpe: ±(0.8 + 16L) µm, L in m
environment:
  temperature: 20 ± 5 °C
components:
  - name: Reading the caliper
    larger_of:
      - {name: Repeatability, s: [3.2 µm, 4.2 µm, 4.2 µm], n: 10}
      - {name: Half of the last digit, half_width: 0.005 mm}
  - name: Deviation of the gauge block
    mpe: instrument
  - name: Expansion coefficient difference
    expansion_difference: 2e-6 /K
  - name: Temperature difference
    temperature_difference: 0.5 K
    alpha: 11.5e-6 /K
