# Guide annex J. An angle. You can mix minutes and seconds, and type ' and " for ′ and ″.
title: Camshaft, phase angle error
measurand: δ
tolerance: ±30′                      # a deviation, with no nominal size
instrument: instruments/camshaft-tester.yaml
environment:
  temperature: 20 ± 2 °C
components:
  - name: Repeatability
    symbol: u(d1)
    readings: [14, 17, 16, 18, 15, 17, 15, 14, 14, 16]
    unit: ′
    note: >-
      The series also covers eccentric or tilted stylus mounting, temperature and cam roughness,
      which are hard to evaluate one by one.
    stated: 1.4′
  - name: Dividing head
    symbol: u(d2)
    mpe: instrument
    stated: 0.12′
  - name: Zero of the locating pin
    symbol: u(d3)
    half_width: 3′
    note: The bound is the shift in phase that a pin or keyway usually causes in routine work.
    stated: 1.7′
  - name: Environment
    symbol: u(d4)
    negligible: no effect seen in practice
rounding: {digits: 1, mode: up}
layout: sensitivities
stated: {u_c: 2.2′, U: 5′}
overview:
  basis: The drawing, and the operating procedure for the camshaft tester.
  method: Automatic measurement with the optical dividing head of a camshaft tester.
  object: The error in a cam's phase angle, taken from the camshaft's locating pin or keyway.
  requirement: The permitted phase angle error on the camshaft's drawing.
  procedure: >-
    The locating pin or keyway sets the angular zero, and one automatic run gives the result. Ten
    runs gave the repeatability.
  use: >-
    Applies to phase angles measured on this tester in the stated environment, provided the zero
    is found to within 3′. Lift has its own evaluation.
