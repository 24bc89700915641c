# T/SZMS 0010-2024, A.5. The range is from table 1; the resolution is the scale division.
instrument:
  name: Rockwell hardness tester
  mpe: ±1 %
  range: 0 to 100 HRC
  resolution: 0.5 HRC
