# T/SZMS 0010-2024, A.2. The source takes its MPE of 1′ as the full width.
instrument:
  name: Goniometer eyepiece of a universal toolmaker's microscope
  mpe: ±0.5′
  resolution: 1′
