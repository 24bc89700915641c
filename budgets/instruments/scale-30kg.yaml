# T/SZMS 0010-2024, A.3. The MPE is that at full load.
instrument:
  name: Electronic scale, 30 kg
  mpe: ±15 g
  range: 0 to 30 kg
