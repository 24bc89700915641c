# T/SZMS 0010-2024, A.1. The range is the longest axis of 700 × 1000 × 600 mm.
instrument:
  name: Coordinate measuring machine for toy testing devices
  mpe: ±(2.0 + L/600) µm
  range: 0 to 1000 mm
