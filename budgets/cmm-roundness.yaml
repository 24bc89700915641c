# The CMM roundness paper, section 5.1: the first estimate. It is meant to FAIL the target and Cp.
# cmm-roundness-refined.yaml is the improved process.
title: Roundness on a CMM, first estimate
measurand: RONt
tolerance: zone 15 µm
instrument:
  name: Coordinate measuring machine
  mpe:                               # with several MPEs, give each a name
    E: (2.9 + L/250) µm
    P: 3 µm
requirements:
  target: T/3
components:
  - name: Probing error              # form is measured in a small space, so P applies, not E
    mpe: instrument.P
    stated: 1.732 µm
  - name: Repeatability
    readings: [7.2, 8.9, 9.8, 10.2, 9.1, 9.7, 8.8, 11.3, 7.1, 11.6]
    unit: µm
    averaged: 3                      # a routine result is the mean of three readings
    gives_value: true                # this set of readings gives the value
    distribution: normal
    stated: 0.864 µm
  - name: Reproducibility            # three operators, each with the mean of three runs
    readings: [7.3, 7.8, 7.3, 8.1, 9.9, 10.2, 11.5, 11.8, 11.9]
    unit: µm
    distribution: normal
    stated: 1.944 µm
stated: {u_c: 2.743 µm, U: 5.5 µm}
