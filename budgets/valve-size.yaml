# Guide annex K. The length is so short that the thermal terms are almost zero.
title: Valve, functional size
measurand: L
tolerance: 2.72 ± 0.1 mm
instrument: instruments/toolmakers-microscope.yaml
environment:
  temperature: 20 ± 2 °C
  humidity: ≤ 65 %
components:
  - name: Repeatability
    symbol: u(d1)
    readings: [2.754, 2.748, 2.749, 2.748, 2.746, 2.753, 2.746, 2.748, 2.754, 2.754]
    unit: mm
    stated: 0.0034 mm
  - name: Indication error
    symbol: u(d2)
    mpe: instrument.length
    note: The limit is that of the verification regulation for the microscope.
    stated: 0.0006 mm
  - name: Expansion coefficient difference
    symbol: u(d3)
    expansion_difference: 2e-6 /K
    note: Valve and metal scale may each lie anywhere in (11.5 ± 1)×10⁻⁶ /K.
    stated: 0.000005 mm
  - name: Temperature difference
    symbol: u(d4)
    temperature_difference: 0.1 K
    alpha: 11.5e-6 /K
    note: Some difference is left even after the temperatures have settled.
    stated: 0.000002 mm
rounding: {digits: 1, mode: up}
layout: sensitivities
stated: {u_c: 0.0035 mm, U: 0.007 mm}
overview:
  basis: The drawing, and the operating procedure for the universal toolmaker's microscope.
  method: Optical length measurement on a universal toolmaker's microscope.
  object: The functional size of valve 612600050025.
  requirement: The functional size and its limits on the valve's drawing.
  procedure: >-
    The valve is aligned to its drawing datum on the stage. The measuring program works out the
    size from sightings of the working faces. Ten independent measurements gave the repeatability.
  use: >-
    Applies to this size on valves of this type, measured on this microscope in the stated
    environment. Repeatability dominates, so take new repeat readings if the way of sighting
    changes.
