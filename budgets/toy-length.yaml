# T/SZMS 0010-2024, A.1. One budget for a range of lengths: try --set L=500mm.
title: Toy testing device, length
measurand: L
parameters:
  L: 100 mm
instrument:
  name: Coordinate measuring machine
  mpe: ±(2.0 + L/600) µm             # as specified; the source then calculates with 4.5e-6 L
  range: 0 to 1000 mm
environment:
  temperature: 20 ± 1 °C
components:
  - name: Indication error
    mpe: instrument
    stated: 1.15 µm + 2.6e-6 L
  - name: Repeatability
    s: 0.16 µm
    n: 10
    averaged: 3
    stated: 0.09 µm
  - name: Expansion coefficient
    expansion_difference: 1e-6 /K
    offset: 0.2 K
    distribution: rectangular
  - name: Temperature sensors
    temperature_difference: 0.3 K
    alpha: 11.5e-6 /K
  - name: Abbe error
    negligible: small
stated: {U: 2.5 µm + 1e-5 L}
