# Guide annex H.
instrument:
  name: Comparator for piston pins
  mpe: ±0.2 µm
