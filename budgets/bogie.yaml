# Guide annex B. An MPE and a certificate that grow with length, shown as parts of one row.
title: Bogie frame, distance between the air spring bores
measurand: D
tolerance: 2360 0/-0.5 mm
instrument:
  name: Coordinate measuring machine
  mpe: ±(5.9 + L/350) µm             # L is in mm
environment:
  temperature: 20 ± 2 °C
components:
  - name: Repeatability
    readings: [2359.996, 2359.992, 2359.993, 2359.989, 2359.998,
               2359.996, 2359.992, 2359.993, 2359.989, 2359.998]
    unit: mm
    stated: 3.9 µm                   # the readings give 3.3 µm
  - name: Measuring machine
    parts:
      - name: Indication error
        mpe: instrument
        stated: 7.3 µm
      - name: Calibration
        expanded: (0.4 + 2.4L/1000) µm
        k: 2
        stated: 3.1 µm
    stated: 7.9 µm
  - name: Expansion coefficient difference
    expansion_difference: 1e-6 /K
    stated: 2.0 µm
  - name: Temperature difference
    temperature_difference: 0.5 K
    alpha: 11.5e-6 /K
    note: Some difference is left even after the temperatures have settled.
    stated: 7.9 µm
rounding: {digits: 2, mode: up}
layout: sources
stated: {u_c: 12.0 µm, U: 24 µm}
overview:
  basis: The inspection process card for standard EMU bogie frames.
  method: Coordinate measurement.
  object: >-
    The centre distance of air spring bores A and B in the bogie frame of a standard 350 km/h
    electric multiple unit (EMU).
  requirement: The limits specified for the distance between the bores.
  procedure: >-
    The result is the distance between two centres, each found by probing its bore. Ten runs over
    both bores gave the repeatability of a single result.
  use: >-
    Applies to this distance on frames of this type, in the stated environment. Frame and machine
    must be within 0.5 K of each other. Evaluate other distances separately, since most terms grow
    with length.
