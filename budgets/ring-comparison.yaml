# Sun, Wang and Chen (1999), section 1.1. A calibration has a target uncertainty, not a tolerance.
title: Ring gauge of 35 mm, compared with gauge blocks
measurand: D
parameters:
  L: 35 mm
instrument: instruments/horizontal-length-machine.yaml
environment:
  temperature: 20 ± 0.5 °C
requirements:
  target: (0.7 + 6L) µm, L in m      # grade 3 of JJG 894
components:
  - name: Gauge blocks, grade 3
    parts:                           # each block has its own L
      - name: Block of 30 mm
        expanded: (0.1 + 1L) µm, L in m
        k: 2.58
        parameters: {L: 30 mm}
      - name: Block of 5 mm
        expanded: (0.1 + 1L) µm, L in m
        k: 2.58
        parameters: {L: 5 mm}
    stated: 0.065 µm
  - {name: Instrument, mpe: instrument, distribution: triangular, stated: 0.122 µm}
  - name: Form of the ring
    parts:
      - {name: Roundness, half_width: 0.18 µm}
      - {name: Variation in diameter, half_width: 0.2 µm}
    stated: 0.155 µm
  - {name: Finding the reversal point, half_width: 0.3 µm, stated: 0.173 µm}
  - {name: Contact surface, half_width: 0.2 µm, stated: 0.115 µm}
  - name: Temperature
    temperature_difference: 0.5 K
    alpha: 11.5e-6 /K
    stated: 0.116 µm
  - name: Expansion coefficient difference
    expansion_difference: 2e-6 /K
    distribution: rectangular
    stated: 0.020 µm
  - {name: Repeatability, s: 0.12 µm, averaged: 6, stated: 0.049 µm}
stated: {u_c: 0.320 µm, U: 0.64 µm}
