# Guide annex G. A model with three inputs, two of which share one list of components.
# The annex prints no readings: the values of L_D and L_d are illustrative.
title: Piston pin bore diameter
tolerance: Φ52 +0.015 +0.009 mm
parameters:
  L: 50 mm                           # the annex calculates thermal terms at the ring's size
instrument:
  name: Length measuring machine, 2 m
environment:
  temperature: 20 ± 2 °C
model: D = L_D - (L_d - d)
inputs:
  L_d:
    name: Reading on the ring gauge
    value: 50.000 mm
    components: &reading             # `&reading` names this list, and `*reading` repeats it
      - {name: Repeatability, s: 0.10 µm, averaged: 2, stated: 0.071 µm}
      - name: Measuring machine
        expanded: (0.3 + L/220) µm
        k: 2
        parameters: {L: 0 mm}
        note: >-
          Ring and bore are of nearly the same size, so the term in L cancels in the comparison. L
          is therefore set to zero, and only the constant term counts.
        stated: 0.15 µm
      - name: Expansion coefficient difference
        expansion_difference: 4e-6 /K
        offset: 1 K                  # the piston is within 1 K of 20 °C
        note: >-
          The bound covers the piston at (11.5 ± 1)×10⁻⁶ /K against the millimetre scale at
          (10.0 ± 1)×10⁻⁶ /K; the micrometre scale is too short to matter. Annex G of the guide
          calls the distribution rectangular but divides by √6, and its divisor is followed here.
        stated: 0.082 µm
      - name: Temperature difference
        temperature_difference: 0.2 K
        alpha: 11.5e-6 /K
        note: Some difference is left even after the temperatures have settled.
        stated: 0.058 µm             # the formula gives 0.066 µm
      - name: Form of the bore
        standard: 0.20 µm
        note: Estimated from experience in routine work.
      - name: Finding the reversal point
        standard: 0.10 µm
        note: Estimated from experience in routine work.
      - name: Contact surface
        half_width: 0.05 µm
        distribution: arcsine
        note: The bound is the roughness Ra that the bore normally meets.
        stated: 0.035 µm
    stated: 0.3 µm
  L_D:
    name: Reading on the bore
    value: 52.012 mm
    components: *reading
    stated: 0.3 µm
  d:
    name: Ring gauge
    value: 50 mm
    components:
      - {name: Certificate, expanded: 0.6 µm, k: 2}
    stated: 0.3 µm
rounding: {digits: 2, mode: nearest}
layout: sensitivities
stated: {u_c: 0.5 µm, U: 1.0 µm}
overview:
  basis: The drawing, and the operating procedure for the 2 m length measuring machine.
  method: Comparison with a ring gauge on a length measuring machine.
  object: >-
    The diameter of the pin bore in a piston. Annex G of the guide gives no readings, so the
    readings here, and the diameter that follows from them, are illustrative. The uncertainty does
    not depend on them.
  requirement: The limits of size on the piston's drawing.
  procedure: >-
    Ring gauge and bore are each read at the reversal point, and two readings are averaged. The
    error found on the ring is subtracted from the reading on the bore. The repeatability comes
    from an earlier study.
  use: >-
    Applies to bores of this size, finished to Ra 0.05 µm or better and compared with a 50 mm
    ring. The piston must be within 1 K of 20 °C and within 0.2 K of the ring.
