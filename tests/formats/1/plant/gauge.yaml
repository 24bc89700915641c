# A frozen sample of an instrument file, format 1. Never edit it.
format: 1
instrument:
  name: Gauge
  id: G-1
  certificate: C-1
  due: 2026年12月31日
  range: 0 to 50 mm
  resolution: 1 µm
  mpe: {E: (2 + L/10) µm; L in mm, P: 1 µm}
