# Is the gauge capable on a reference? The data of this example are simulated.
title: Type 1 study of the axle journal gauge
measurand: D
tolerance: Φ130 +0.059/+0.037 mm
instrument:
  name: Axle journal gauge
  resolution: 0.1 µm
components:
  - name: Gauge on the master axle
    unit: mm
    type_1:
      reference: 130.0481 mm
      readings: [130.0482, 130.0482, 130.0482, 130.0483, 130.0483, 130.0483,
                 130.0480, 130.0481, 130.0479, 130.0481, 130.0484, 130.0479,
                 130.0485, 130.0489, 130.0482, 130.0483, 130.0478, 130.0485,
                 130.0484, 130.0481, 130.0486, 130.0483, 130.0482, 130.0482,
                 130.0483, 130.0480, 130.0485, 130.0484, 130.0485, 130.0483]
  - name: Master axle
    expanded: 0.6 µm
    k: 2
