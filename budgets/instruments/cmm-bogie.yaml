# Guide annex B.
instrument:
  name: Coordinate measuring machine for bogie frames
  mpe: ±(5.9 + L/350) µm
