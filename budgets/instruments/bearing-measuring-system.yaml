# Guide annex C.
instrument:
  name: Bearing measuring system
  mpe: ±3 µm
