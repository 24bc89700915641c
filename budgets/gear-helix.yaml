# Guide annex E. The helix of the gear in gear-profile.yaml. Each measurand has its own file.
title: Oil pump gear, total helix deviation
measurand: Fβ
tolerance: zone 18 µm
instrument: instruments/gear-measuring-machine.yaml
environment:
  temperature: 20 ± 2 °C
  humidity: ≤ 70 %
components:
  - name: Repeatability
    symbol: u(d12)
    readings: [5.4, 4.7, 5.2, 4.8, 5.4, 4.6, 5.3, 4.6, 5.2, 4.8]
    unit: µm
    note: >-
      The series also covers eccentric or tilted mounting, stylus position, temperature and flank
      roughness, which are hard to evaluate one by one.
    stated: 0.330 µm
  - name: Measuring machine
    symbol: u(d22)
    mpe: instrument.helix
    note: The bound is the deviation reported on the machine's calibration certificate.
    stated: 2.136 µm
rounding: {digits: 1, mode: up}
layout: sensitivities
stated: {u_c: 0.0022 mm, U: 0.005 mm}
overview:
  basis: GB/T 13924-2008, on inspecting involute cylindrical gears, and the work instruction.
  method: Direct measurement on a gear measuring machine.
  object: The total helix deviation Fβ of oil pump gear 170Z.08.10.01C.
  requirement: The tolerance for a gear of accuracy grade 7.
  procedure: >-
    With the gear between centres, a stylus of suitable size traces the helix. Routine inspection
    reports the worst of four teeth spaced around the gear. Ten traces of one tooth gave the
    repeatability.
  use: >-
    Applies to the helix of gears of this type, measured on this machine in the stated
    environment. The profile has its own evaluation.
