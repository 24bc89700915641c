# The middle of a chain: a ring gauge is compared with the block. The values are illustrative.
title: Ring gauge of 50 mm
parameters:
  L: 50 mm
instrument: instruments/horizontal-length-machine.yaml
environment:
  temperature: 20 ± 0.5 °C
requirements:
  target: (0.7 + 6L) µm, L in m      # grade 3 of JJG 894
model: d = l + δ
inputs:
  l:
    budget: chain-gauge-block.yaml   # its value and all its components
  δ:
    name: Ring minus block
    value: 0.4 µm
    components:
      - {name: Repeatability, s: 0.12 µm, n: 10, averaged: 6}
      - {name: Instrument, mpe: instrument, distribution: triangular}
      - {name: Finding the reversal point, half_width: 0.3 µm}
      - {name: Contact surface, half_width: 0.2 µm}
      - {name: Temperature difference, temperature_difference: 0.3 K, alpha: 11.5e-6 /K}
