# Guide annex F. The largest indication error found at calibration.
instrument:
  name: Length measuring machine for piston pins
  mpe: 1 µm
