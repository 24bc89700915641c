# Sun, Wang and Chen (1999), section 1.1.
instrument:
  name: Horizontal length measuring machine for ring gauges
  mpe: 0.3 µm
