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
overview:
  method: >-
    Optical angle measurement with the goniometer eyepiece of a universal toolmaker's microscope.
    The drawing and the microscope's operating procedure apply.
  object: >-
    The angle of a valve's conical seat face.
  procedure: >-
    The valve is aligned to its drawing datum on the stage, and the seat face is sighted. Ten
    independent measurements gave the repeatability. They are entered as deviations from the
    nominal angle.
  use: >-
    Applies to the seat angle of valves of this type, measured on this microscope in the stated
    environment. The functional size has its own evaluation.
