# Guide annex F. A comparison with gauge blocks, written as a model with two inputs.
title: Piston pin diameter, on a length measuring machine
tolerance: Φ52 -0.002 -0.008 mm
instrument:
  name: Length measuring machine
  mpe: 1 µm
environment:
  temperature: 20 ± 2 °C
model: D = L_s + δ
inputs:
  δ:                                 # its value is the mean of the readings
    name: Difference from the blocks
    components:
      - name: Repeatability
        readings: [-0.0032, -0.0037, -0.0034, -0.0038, -0.0036,
                   -0.0035, -0.0034, -0.0035, -0.0037, -0.0033]
        unit: mm
        stated: 0.19 µm
      - name: Indication error
        mpe: instrument
        negligible: cancels in a comparison
      - name: Expansion coefficient difference
        expansion_difference: 2e-6 /K
        stated: 0.088 µm             # the formula gives 0.085 µm
      - name: Temperature difference
        temperature_difference: 0.1 K
        alpha: 11.5e-6 /K
        stated: 0.034 µm
      - name: Resolution
        negligible: part of the repeatability
    stated: 0.21 µm
  L_s:
    name: Gauge blocks, grade 4
    value: 52 mm
    components:
      - {name: Certificate, expanded: 0.35 µm, k: 3}
    stated: 0.12 µm
stated: {u_c: 0.24 µm, U: 0.5 µm}
overview:
  method: >-
    Comparison with gauge blocks on a length measuring machine. The drawing and work instruction
    WDJL-C-06 apply.
  object: >-
    The outside diameter of a piston pin.
  procedure: >-
    Grade 4 gauge blocks are stacked to the pin's nominal size. The machine reads only the
    difference between pin and stack, which is added to the stack's length. Ten comparisons gave
    the repeatability.
  use: >-
    Applies to pins of this size, compared in the stated environment with the blocks within 0.1 K
    of the pin. It does not cover a direct reading, where the machine's indication error would
    count.
