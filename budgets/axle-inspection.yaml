# The process of axle.yaml, with a decision rule. Production data and parts are illustrative.
# Try `uncbudget risk` on it, and `uncbudget decide` with axle-parts.csv.
title: Axle journal inspection
measurand: D
tolerance: Φ130 +0.059/+0.037 mm
instrument:
  name: Axle measuring system
  mpe: ±5 µm
environment:
  temperature: 20 ± 5 °C
components:
  - name: Repeatability
    readings: [130.051, 130.050, 130.051, 130.050, 130.050,
               130.050, 130.050, 130.050, 130.051, 130.051]
    unit: mm
  - name: Indication error
    mpe: instrument
  - name: Master axle
    expanded: 1.8 µm
    k: 2
  - name: Expansion coefficient difference
    expansion_difference: 1e-6 /K
  - name: Temperature difference
    temperature_difference: 0.2 K
    alpha: 11.5e-6 /K
rounding: {digits: 2, mode: up}
layout: sources
decision:
  rule: guarded_acceptance
  max_consumer_risk: 0.1 %           # or guard_band: 2u, or min_probability: 95 %
process:                             # the distribution of the journals' true diameters
  mean: 130.048 mm
  sd: 4 µm
x-parts: {file: axle-parts.csv}      # so that `uncbudget init --example` copies it too
