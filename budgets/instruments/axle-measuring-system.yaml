# Guide annex A.
instrument:
  name: Axle measuring system
  mpe: ±5 µm
