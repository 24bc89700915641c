# Guide annex L. An MPE in % of the measured value, and an arcsine distribution.
title: Piston pin, roundness
measurand: Z
tolerance: roundness 2.5 µm
instrument:
  name: Cylindricity tester Talyrond 365
  mpe: 5 %                           # of the value, here the mean of the readings
environment:
  temperature: 20 ± 2 °C
  humidity: ≤ 65 %
components:
  - name: Repeatability
    symbol: u(R1)
    readings: [0.48, 0.49, 0.51, 0.50, 0.50, 0.52, 0.52, 0.52, 0.51, 0.48]
    unit: µm
    stated: 0.016 µm
  - name: Closure error
    symbol: u(R2)
    half_width: 0.02 µm
    distribution: arcsine
    note: >-
      A trace does not always end where it began. By experience, the gap is more often near its
      limits than near zero.
    stated: 0.017 µm                 # 0.02/√2 is 0.014
  - name: Radial error of the tester
    symbol: u(R3)
    half_width: 0.03 µm
    note: The figure comes from the tester's verification certificate.
    stated: 0.018 µm
  - name: Axial error of the tester
    symbol: u(R4)
    negligible: one section is traced
  - name: Indication error
    symbol: u(R5)
    mpe: instrument
    note: The figure comes from the tester's verification certificate.
    stated: 0.015 µm
  - name: Temperature change
    symbol: u(R6)
    negligible: small by experience
rounding: {digits: 1, mode: up}
layout: sensitivities
stated: {u_c: 0.033 µm, U: 0.1 µm}
overview:
  basis: GB/T 7235-2004, on assessing roundness from the variation in radius.
  method: Automatic tracing on a rotary table, evaluated by the minimum zone method.
  object: The roundness of one cross-section of a piston pin.
  requirement: The roundness tolerance specified for the pin.
  procedure: >-
    The tester centres and levels the pin on its rotary table, then traces the section under
    program control. Ten consecutive traces of one pin gave the repeatability.
  use: >-
    Applies to single sections of piston pins with a roundness near 0.5 µm, traced on this tester
    in the stated environment. Evaluate again for a much larger value, since the indication error
    grows with it.
