# JCGM 100 (the GUM), example H.3. A calibration line gives the correction at any reading.
# 30 °C is outside the readings that were calibrated, so uncbudget gives a warning.
title: Correction of a thermometer
measurand: c
parameters:
  t: 30 °C                           # the reading to correct; try --set "t=24 °C"
components:
  - name: Calibration line
    line:
      x: [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511]
      y: [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160]
      x_unit: °C
      y_unit: °C
      x_origin: 20 °C
      at: t
stated: {u_c: 0.0041 °C}
