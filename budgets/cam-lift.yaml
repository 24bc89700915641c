# Guide annex J. Sources that were considered and left out are still listed.
title: Camshaft, largest lift error
measurand: δ
tolerance: ±0.08 mm
instrument:
  name: Camshaft tester, Abbe head
environment:
  temperature: 20 ± 2 °C
components:
  - name: Repeatability
    symbol: u(d1)
    readings: [0.032, 0.033, 0.035, 0.034, 0.036, 0.035, 0.035, 0.032, 0.035, 0.032]
    unit: mm
    note: >-
      The series also covers eccentric or tilted stylus mounting, temperature and cam roughness,
      which are hard to evaluate one by one.
    stated: 0.0015 mm
  - name: Abbe head
    symbol: u(d2)
    expanded: 0.3 µm
    k: 2
    stated: 0.15 µm
  - name: Zero of the locating pin
    symbol: u(d3)
    negligible: does not affect lift
  - name: Environment
    symbol: u(d4)
    negligible: no effect seen in practice
rounding: {digits: 1, mode: nearest}
layout: sensitivities
stated: {u_c: 1.5 µm, U: 3 µm}
overview:
  basis: The drawing, and the operating procedure for the camshaft tester.
  method: Automatic measurement with the Abbe head of a camshaft tester.
  object: The largest error in lift over a cam's profile.
  requirement: The permitted lift error on the camshaft's drawing.
  procedure: One automatic run gives the result. Ten runs gave the repeatability.
  use: >-
    Applies to lift errors measured on this tester in the stated environment, whether a pin or a
    keyway locates the shaft. The phase angle has its own evaluation.
