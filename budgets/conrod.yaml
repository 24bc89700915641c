# Guide annex I. A distance on a CMM. Every term is taken at the nominal 219 mm.
title: Connecting rod, centre distance
measurand: L
tolerance: 219 ± 0.04 mm
instrument: instruments/cmm-conrod.yaml
environment:
  temperature: 20 ± 2 °C
  humidity: ≤ 65 %
components:
  - name: Repeatability
    readings: [218.9851, 218.9848, 218.9845, 218.9846, 218.9849,
               218.9850, 218.9849, 218.9848, 218.9853, 218.9852]
    unit: mm
    stated: 0.0003 mm
  - name: Indication error
    mpe: instrument
    stated: 0.0021 mm
  - name: Expansion coefficient difference
    expansion_difference: 2e-6 /K    # rod and scale are each (11.5 ± 1)e-6 /K
    stated: 0.0004 mm
  - name: Temperature difference
    temperature_difference: 0.1 K
    alpha: 11.5e-6 /K
    stated: 0.0002 mm
stated: {u_c: 0.00217 mm, U: 0.0044 mm}
