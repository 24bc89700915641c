# Guide annex I.
instrument:
  name: Coordinate measuring machine for connecting rods
  mpe: (2.5 + 2L/450) µm
