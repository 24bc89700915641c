# How much do results differ between trials and operators? The data of this example are simulated.
title: Gauge R&R of the axle journal gauge
measurand: D
tolerance: Φ130 +0.059/+0.037 mm
components:
  - name: Gauge R&R
    gauge_rr:
      file: study-gauge-rr.csv       # the usual paper form, with its means and ranges
process:
  study: Gauge R&R                   # the parts of the study give the risks of a wrong decision
