# Guide annex H. The pin of pin-length-machine.yaml, on a more accurate instrument.
title: Piston pin diameter, on a comparator
tolerance: Φ52 -0.002 -0.008 mm
instrument:
  name: Comparator
  mpe: ±0.2 µm
environment:
  temperature: 20 ± 2 °C
model:
  - δ = L - L_S                      # the annex's model
  - D = 52 mm + δ                    # the diameter: the stack's nominal size plus δ
inputs:
  L:                                 # its value is 52 mm plus the mean of the readings
    name: Reading of the comparator
    components:
      - name: Repeatability
        readings: [-0.0034, -0.0036, -0.0034, -0.0036, -0.0035,
                   -0.0035, -0.0034, -0.0035, -0.0037, -0.0034]
        unit: mm
        relative_to: 52 mm
        note: The comparisons follow work instruction WDJL-080645 for piston pins.
        stated: 0.11 µm
      - name: Indication error       # listed as negligible, but still checked against T
        mpe: instrument
        negligible: cancels in a comparison
      - name: Expansion coefficient difference
        expansion_difference: 2e-6 /K
        note: Pin and blocks may each lie anywhere in (11.5 ± 1)×10⁻⁶ /K.
        stated: 0.088 µm             # the formula gives 0.085 µm
      - name: Temperature difference
        temperature_difference: 0.1 K
        alpha: 11.5e-6 /K
        note: Some difference is left even after the temperatures have settled.
        stated: 0.034 µm
      - name: Resolution
        negligible: part of the repeatability
    stated: 0.14 µm
  L_S:
    name: Gauge blocks, grade 4
    value: 52 mm
    components:
      - name: Length of the stack
        expanded: 0.35 µm
        k: 3
        note: >-
          The figure is what the verification regulation for gauge blocks gives for grade 4 at
          52 mm. It is larger than the U = 0.11 µm + 1.1×10⁻⁶ Ln (k = 2) quoted for the blocks,
          where Ln is the nominal length.
    stated: 0.12 µm
rounding: {digits: 1, mode: up}
layout: sensitivities
stated: {u_c: 0.18 µm, U: 0.4 µm}
overview:
  basis: The work instruction for dimensional inspection, and the drawing.
  method: Comparison with gauge blocks on a comparator.
  object: The outside diameter of a piston pin.
  requirement: The limits of size on the pin's drawing.
  procedure: >-
    Grade 4 gauge blocks are stacked to the pin's nominal size. The comparator shows how far the
    pin differs from the stack, and that difference is added to the nominal size. Ten comparisons
    gave the repeatability.
  use: >-
    Applies to pins of this size, measured on this comparator in the stated environment. The stack
    must have the pin's nominal size and be within 0.1 K of the pin.
