# Sun, Wang and Chen (1999), section 1.2. The budget must set the parameter H, a height.
instrument:
  name: Universal comparator, model 200
  mpe: ±(0.5 + L/300 + H/100) µm
