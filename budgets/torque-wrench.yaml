# A setting torque wrench on a torque tester, with U and U_rel. The data are illustrative.
title: Torque wrench, error of indication
points:
  T_m: [20 N·m, 60 N·m, 100 N·m]
model: e = T_m - T_s
percent_of: T_s                      # percentages refer to the tester's value, not to the error
tolerance: ±4 %
requirements:
  tur: 3
instrument:
  name: Torque tester
  mpe: ±1 % of reading
  resolution: 0.01 N·m
inputs:
  T_m:
    name: Value that is set
    components:
      - {name: Setting on the scale, half_width: 0.05 N·m}
  T_s:
    name: Value of the tester
    components:
      - name: Repeatability
        readings:
          - [20.31, 20.24, 20.38, 20.27, 20.35, 20.22, 20.33, 20.29, 20.36, 20.25]
          - [60.72, 60.48, 60.91, 60.57, 60.83, 60.41, 60.76, 60.62, 60.88, 60.52]
          - [101.24, 100.82, 101.53, 100.95, 101.38, 100.71, 101.29, 101.06, 101.47, 100.85]
        unit: N·m
        averaged: 3
      - {name: Error of the tester, mpe: instrument}
components:
  - {name: Point of loading, half_width: 0.2 %}
