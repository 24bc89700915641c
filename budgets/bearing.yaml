# Guide annex C. A measuring system that is set to zero on a master gauge.
title: Axle box bearing, outer ring diameter
measurand: D
tolerance: Φ240 0/-0.070 mm
instrument:
  name: Bearing measuring system
  mpe: ±3 µm
environment:
  temperature: 20 ± 2.5 °C
components:
  - name: Repeatability
    readings: [239.9740, 239.9740, 239.9739, 239.9738, 239.9739,
               239.9738, 239.9737, 239.9737, 239.9737, 239.9738]
    unit: mm
    stated: 0.12 µm
  - name: Measuring system
    parts:                           # added as a root sum of squares
      - {name: Indication error, mpe: instrument, stated: 1.73 µm}
      - {name: Calibration, expanded: 1 µm, k: 2, stated: 0.50 µm}
    stated: 1.8 µm
  - name: Master gauge
    expanded: 1.3 µm
    k: 2
    stated: 0.65 µm
  - name: Expansion coefficient difference
    expansion_difference: 1e-6 /K
    stated: 0.25 µm
  - name: Temperature difference
    temperature_difference: 0.2 K
    alpha: 11.5e-6 /K
    stated: 0.32 µm
stated: {u_c: 1.96 µm, U: 4.0 µm}
