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
    note: Some difference is left even after the temperatures have settled.
    stated: 0.32 µm
rounding: {digits: 2, mode: up}
layout: sources
stated: {u_c: 1.96 µm, U: 4.0 µm}
overview:
  basis: The work instruction for inspecting EMU axle box bearings.
  method: Direct measurement after zeroing on a master gauge.
  object: >-
    The outside diameter of an MTN axle box bearing for a standard electric multiple unit (EMU).
  requirement: The limits of size specified for the outer ring.
  procedure: >-
    A calibrated master gauge sets the zero, and one reading on the outer ring is then the result.
    Ten consecutive readings gave the repeatability.
  use: >-
    Applies to outer rings of this size, measured on this system in the stated environment.
    Bearing and system must be within 0.2 K of each other.
