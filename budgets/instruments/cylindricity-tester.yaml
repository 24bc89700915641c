# Guide annex L. The MPE is in % of the measured value.
instrument:
  name: Cylindricity tester Talyrond 365
  mpe: 5 %
