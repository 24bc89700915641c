# Does the bias change over the range? The data of this example are simulated.
title: Linearity of the axle journal gauge
measurand: D
tolerance: Φ130 +0.059/+0.037 mm
components:
  - name: Gauge on five masters
    linearity:
      file: study-linearity.csv
      corrected: false               # true if the gauge's results are corrected by the line
  - name: Master axle
    expanded: 0.6 µm
    k: 2
