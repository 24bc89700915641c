# The top of a chain: chain-ring-gauge.yaml links to it. The values are illustrative.
title: Gauge block of 50 mm, grade 3
measurand: l
value: 50.00012 mm
parameters:
  L: 50 mm
instrument:
  name: Gauge block set
  id: GB-03
components:
  - name: Certificate
    expanded: (0.1 + 1L) µm, L in m
    k: 2.58
  - {name: Drift since calibration, half_width: 0.05 µm}
