# Guide annex A. A direct measurement against a master, with both thermal terms.
# `stated` records what the source printed. It does not affect the evaluation.
title: Axle journal diameter
measurand: D
tolerance: Φ130 +0.059/+0.037 mm     # typed as on a drawing; L is its nominal size
instrument:
  name: Axle measuring system
  mpe: ±5 µm
environment:
  temperature: 20 ± 5 °C
components:
  - name: Repeatability              # the mean of these readings is the value
    readings: [130.051, 130.050, 130.051, 130.050, 130.050,
               130.050, 130.050, 130.050, 130.051, 130.051]
    unit: mm
    stated: 0.52 µm
  - name: Indication error
    mpe: instrument
    stated: 2.89 µm
  - name: Master axle                # from its calibration certificate
    expanded: 1.8 µm
    k: 2
    stated: 0.90 µm
  - name: Expansion coefficient difference
    expansion_difference: 1e-6 /K    # the room may be up to 5 K from 20 °C
    stated: 0.27 µm
  - name: Temperature difference     # between the axle and the measuring system
    temperature_difference: 0.2 K
    alpha: 11.5e-6 /K
    note: Some difference is left even after the temperatures have settled.
    stated: 0.18 µm
rounding: {digits: 2, mode: up}
layout: sources
stated: {u_c: 3.09 µm, U: 6.2 µm}
overview:
  basis: The work instruction for axle inspection.
  method: Direct measurement after zeroing on a master axle.
  object: The diameter of an axle journal.
  requirement: The limits of size specified for the journal.
  procedure: >-
    A calibrated master axle sets the zero, and one reading on the journal is then the result. Ten
    consecutive readings gave the repeatability.
  use: >-
    Applies to journals of this size, measured on this system in the stated environment. Axle and
    system must be within 0.2 K of each other.
