# The end of a chain: the bore of guide annex G, with the ring gauge's own budget.
# The values are illustrative.
title: Piston pin bore, traced to a gauge block
tolerance: Φ52 +0.015 +0.009 mm
instrument:
  name: Length measuring machine, 2 m
model: D = d + δ
inputs:
  d:
    budget: chain-ring-gauge.yaml    # which links to chain-gauge-block.yaml
  δ:
    name: Bore minus ring
    value: 2.0115 mm
    measured: true
    components:
      - {name: Repeatability, s: 0.14 µm, n: 10, averaged: 2}
      - {name: Measuring machine, expanded: 0.42 µm, k: 2}
      - {name: Form of the bore, standard: 0.28 µm}
      - {name: Expansion coefficient difference, expansion_difference: 4e-6 /K, offset: 1 K}
      - {name: Temperature difference, temperature_difference: 0.2 K, alpha: 11.5e-6 /K}
