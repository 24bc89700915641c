# T/SZMS 0010-2024, A.3. The MPE is that at full load.
instrument:
  name: Electronic scale, 6 kg
  mpe: ±1.5 g
  range: 0 to 6 kg
