# Frozen sample of format 1: every kind of component. Never edit it.
# The figure after each component is its contribution to the variance, in µm².
format: 1
language: en
title: Every kind
measurand: D
tolerance: Φ100 +0.05/-0.05 mm
unit: µm
parameters: {H: 50 mm}
instrument:
  name: Machine
  id: M-1
  certificate: C-1
  due: 2999-01-01
  range: 0 to 200 mm
  resolution: 1 µm
  mpe: {E: (10 + L/100 + H/50) µm, P: 3 µm}
environment: {temperature: 20 ± 3 °C, humidity: ≤ 65 %}
requirements:
  min_cp: 1.33
  mpe_ratio: [1/10, 1/3]
  target: T/3
  temperature: 15 to 25 °C
  humidity: ≤ 80 %
coverage: {k: 2}
rounding: {digits: 1, mode: up}
overview: {method: m, object: o, procedure: p, use: u}
x-owner: anything
components:
  - name: Readings                     # 1/2
    readings: [1, 2, 3, 50]
    unit: µm
    relative_to: nominal
    exclude: {4: chip on the anvil}
    averaged: 2
    gives_value: true
    note: A note
    stated: 0.71 µm
  - name: Pasted                       # (2/1.69)²
    readings: |
      5.0	6.0
      7.0
    unit: µm
    method: range
  - {name: Study, s: 1 µm, n: 5, prior: {s: 2 µm, n: 3}, distribution: normal}   # 12/5
  - {name: Pooled, pooled: [[1, 2, 3], {s: 2, n: 5}], unit: µm}                  # 3
  - {name: Trapezium, half_width: 6 µm, distribution: trapezoidal, beta: 0.5}    # 15/2
  - {name: MPE, symbol: E, mpe: instrument.E, reliability: 10 %}                 # 48
  - {name: Certificate, symbol: C, expanded: 2 µm, k: 2, dof: 20}                # 1
  - {name: Air, standard: 0.5 K, sensitivity: -2 µm/K}                           # 1
  - {name: Expansion, expansion_difference: 2e-6 /K, parameters: {L: 1 m}}       # 6
  - {name: Temperature, temperature_difference: 0.5 K, alpha: 12e-6 /K}          # 3/25
  - name: Parts                        # 1
    parts:
      - name: Larger
        larger_of: [{name: a, s: 1 µm}, {name: b, resolution: instrument}]
      - {name: Probing, mpe: instrument.P, negligible: cancels}
correlations:
  - {between: [E, C], r: 0.5}          # √48
stated: {u_c: 8.9 µm, U: 20 µm}
