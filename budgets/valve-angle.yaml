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
    symbol: u(d1′)
    readings: [2, 2, 3, 2, 2, 3, 2, 2, 2, 1]
    unit: ′
    relative_to: nominal
    stated: 0.57′
  - name: Indication error
    symbol: u(d2′)
    mpe: instrument.angle
    note: The limit is that of the verification regulation for the microscope.
    stated: 0.577′
  - name: Departure from the reference temperature
    symbol: u(d3′)
    negligible: little effect on an angle
  - name: Temperature difference
    symbol: u(d4′)
    negligible: little effect on an angle
rounding: {digits: 1, mode: up}
layout: sensitivities
stated: {u_c: 0.8′, U: 2′}
overview:
  basis: The drawing, and the operating procedure for the universal toolmaker's microscope.
  method: >-
    Optical angle measurement with the goniometer eyepiece of a universal toolmaker's microscope.
  object: The angle of the conical seat face of valve 612600050025.
  requirement: The cone angle and its limits on the valve's drawing.
  procedure: >-
    The valve is aligned to its drawing datum on the stage, and the seat face is sighted. Ten
    independent measurements gave the repeatability. They are entered as deviations from the
    nominal angle.
  use: >-
    Applies to the seat angle of valves of this type, measured on this microscope in the stated
    environment. The functional size has its own evaluation.
