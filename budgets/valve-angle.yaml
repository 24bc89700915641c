# Guide annex K. Degrees and minutes, with readings that are deviations from the nominal angle.
title: Valve, seat angle
measurand: A
tolerance: 44°50′ ± 10′
instrument: instruments/toolmakers-microscope.yaml
environment:
  temperature: 20 ± 2 °C
  humidity: ≤ 65 %
components:
  - name: Repeatability
    readings: [2, 2, 3, 2, 2, 3, 2, 2, 2, 1]
    unit: ′
    relative_to: nominal
    stated: 0.57′
  - name: Indication error
    mpe: instrument.angle
    stated: 0.577′
  - name: Temperature
    negligible: expansion keeps angles
stated: {u_c: 0.8′, U: 2′}
