# T/SZMS 0010-2024, A.4. Table 1 sets the same MPE for times up to 1 h.
instrument:
  name: Stopwatch
  mpe: ±0.10 s
