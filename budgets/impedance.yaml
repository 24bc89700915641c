# JCGM 100 (the GUM), example H.2. Three results from the same readings, so they are correlated.
title: Resistance, reactance and impedance
unit: Ω                              # no input has the result's unit, so it is named here
model:
  - R = V/I*cos(phi)
  - X = V/I*sin(phi)
  - Z = V/I
outputs:
  - {name: R, stated: {u_c: 0.071 Ω}}
  - {name: X, stated: {u_c: 0.30 Ω}}
  - {name: Z, stated: {u_c: 0.236 Ω}}
inputs:
  V:
    name: Voltage
    components:
      - name: Readings
        readings: [5.007, 4.994, 5.005, 4.990, 4.999]
        unit: V
        averaged: all                # the result is the mean of all five readings
  I:
    name: Current
    components:
      - name: Readings
        readings: [19.663, 19.639, 19.640, 19.685, 19.678]
        unit: mA
        averaged: all
  phi:
    name: Phase angle
    components:
      - name: Readings
        readings: [1.0456, 1.0438, 1.0468, 1.0428, 1.0433]
        unit: rad
        averaged: all
correlations:
  - {between: [V, I, phi], r: readings}
