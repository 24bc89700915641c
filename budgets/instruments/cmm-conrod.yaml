# Guide annex I.
instrument:
  name: Coordinate measuring machine LH87
  mpe: (2.5 + 2L/450) µm
