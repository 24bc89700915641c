# Sun, Wang and Chen (1999), closing remark 4. A difference of two diameters.
# Each is measured as in ring-comparison.yaml.
# The gauge blocks and the temperature affect both equally, so they cancel.
title: Ring gauge of 35 mm, variation in diameter
measurand: ΔD
instrument: instruments/horizontal-length-machine.yaml
components:
  - name: First diameter
    parts: &diameter                 # `*diameter` repeats this list
      - {name: Instrument, mpe: instrument, distribution: triangular}
      - {name: Roundness, half_width: 0.18 µm}
      - {name: Variation in diameter, half_width: 0.2 µm}
      - {name: Finding the reversal point, half_width: 0.3 µm}
      - {name: Contact surface, half_width: 0.2 µm}
      - {name: Repeatability, s: 0.12 µm, averaged: 6}
  - name: Second diameter
    parts: *diameter
    sensitivity: -1
