# Guide annex E. A form deviation: it starts at zero, so its tolerance is a zone.
title: Oil pump gear, total profile deviation
measurand: Fα
tolerance: zone 18 µm
instrument: instruments/gear-measuring-machine.yaml
environment:
  temperature: 20 ± 2 °C
  humidity: ≤ 70 %
components:
  - name: Repeatability
    symbol: u(d11)
    readings: [2.6, 3.0, 2.8, 3.1, 2.4, 2.7, 3.3, 2.9, 3.3, 2.7]
    unit: µm
    note: >-
      The series also covers eccentric or tilted mounting, stylus position, temperature and flank
      roughness, which are hard to evaluate one by one.
    stated: 0.297 µm
  - name: Measuring machine
    symbol: u(d21)
    mpe: instrument.profile
    note: The bound is the deviation reported on the machine's calibration certificate.
    stated: 0.924 µm
rounding: {digits: 1, mode: up}
layout: sensitivities
stated: {u_c: 0.0010 mm, U: 0.002 mm}
overview:
  basis: GB/T 13924-2008, on inspecting involute cylindrical gears, and the work instruction.
  method: Direct measurement on a gear measuring machine.
  object: The total profile deviation Fα of oil pump gear 170Z.08.10.01C.
  requirement: The tolerance for a gear of accuracy grade 7.
  procedure: >-
    With the gear between centres, a stylus of suitable size traces the profile. Routine
    inspection reports the worst of four teeth spaced around the gear. Ten traces of one tooth
    gave the repeatability.
  use: >-
    Applies to the profile of gears of this type, measured on this machine in the stated
    environment. The helix has its own evaluation.
