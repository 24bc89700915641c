# Is the whole measurement capable, by ISO 22514-7? The data of this example are simulated.
title: Capability of the axle journal measurement
measurand: D
tolerance: Φ130 +0.059/+0.037 mm
requirements:
  standard: ISO 22514-7
instrument:
  name: Axle journal gauge
  resolution: 0.1 µm
environment:
  temperature: 20 ± 2 °C
components:
  - name: Master axle
    expanded: 0.6 µm
    k: 2
  - name: Resolution
    resolution: instrument
  - name: Gauge on five masters
    linearity: {file: study-linearity.csv, corrected: true}
  - name: Gauge R&R
    gauge_rr: {file: study-gauge-rr.csv}
  - name: Roundness of the journal
    half_width: 1 µm
  - name: Expansion coefficient difference
    expansion_difference: 1e-6 /K
  - name: Temperature difference
    temperature_difference: 0.5 K
    alpha: 11.5e-6 /K
