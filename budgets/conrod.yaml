# Guide annex I. A distance on a CMM. Every term is calculated at the nominal 219 mm.
title: Connecting rod, centre distance
measurand: L
tolerance: 219 ± 0.04 mm
instrument: instruments/cmm-conrod.yaml
environment:
  temperature: 20 ± 2 °C
  humidity: ≤ 65 %
components:
  - name: Repeatability
    symbol: u(d1)
    readings: [218.9851, 218.9848, 218.9845, 218.9846, 218.9849,
               218.9850, 218.9849, 218.9848, 218.9853, 218.9852]
    unit: mm
    stated: 0.0003 mm
  - name: Indication error
    symbol: u(d2)
    mpe: instrument
    note: The formula is the volumetric error on the machine's calibration certificate.
    stated: 0.0021 mm
  - name: Expansion coefficient difference
    symbol: u(d3)
    expansion_difference: 2e-6 /K
    note: Rod and metal scale may each lie anywhere in (11.5 ± 1)×10⁻⁶ /K.
    stated: 0.0004 mm
  - name: Temperature difference
    symbol: u(d4)
    temperature_difference: 0.1 K
    alpha: 11.5e-6 /K
    note: Some difference is left even after the temperatures have settled.
    stated: 0.0002 mm
rounding: {digits: 2, mode: up}
layout: sensitivities
stated: {u_c: 0.00217 mm, U: 0.0044 mm}
overview:
  basis: The drawing, and the operating procedure for the coordinate measuring machine.
  method: Automatic coordinate measurement.
  object: The centre distance of the big-end and small-end bores of a type 615 connecting rod.
  requirement: The centre distance and its limits on the rod's drawing.
  procedure: >-
    The clamped rod is aligned on datum face A and on the line through both bore centres in that
    face, with the origin at the big end. A program then probes both bores for their distance. Ten
    independent runs gave the repeatability.
  use: >-
    Applies to rods of this type, aligned in this way on this machine in the stated environment.
    Rod and machine must be within 0.1 K of each other.
