# The CMM roundness paper, section 5.3: a calibrated probing error, and more data on repeatability.
# All operators now use one probing strategy.
title: Roundness on a CMM, refined
measurand: RONt
tolerance: zone 15 µm
value: 9.4 µm
instrument:
  name: Coordinate measuring machine
  mpe:
    E: (2.9 + L/250) µm
    P: 3 µm
requirements:
  target: T/3
components:
  - name: Probing error              # as found on a reference sphere
    half_width: 1.6 µm
    stated: 0.924 µm
  - name: Repeatability
    s: 1.387 µm
    n: 10
    prior:                           # the first study, combined by a Bayesian update
      readings: [7.2, 8.9, 9.8, 10.2, 9.1, 9.7, 8.8, 11.3, 7.1, 11.6]
    unit: µm
    averaged: 3
    distribution: normal
    stated: 0.758 µm                 # the paper's formula gives 0.857 µm
  - name: Reproducibility
    readings: [7.4, 8.2, 7.8, 8.8, 9.2, 9.8, 10.2, 10.8, 10.8]
    unit: µm
    distribution: normal
    stated: 1.198 µm                 # the readings give 1.267 µm
  - name: Probing MPE
    mpe: instrument.P
    negligible: replaced by the calibrated error
