# JCGM 100 (the GUM), example H.1.7. The end gauge again, with the second-order terms.
title: End gauge calibration, to second order
unit: nm
order: 2
coverage: {p: 99 %}
model: l = l_s + d - l_s*(d_alpha*theta + alpha_s*d_theta)
inputs:
  l_s:
    name: Standard gauge
    value: 50.000623 mm
    components:
      - {name: Certificate, expanded: 75 nm, k: 3, dof: 18}
  d:
    name: Difference in length
    value: 215 nm
    components:
      - {name: Repeated readings, s: 13 nm, n: 25, averaged: 5}
      - {name: "Comparator, random", expanded: 10 nm, p: 95 %, dof: 5}
      - {name: "Comparator, systematic", expanded: 20 nm, k: 3, reliability: 25 %}
  alpha_s:
    name: Standard's expansion coefficient
    value: 11.5e-6 /K
    components:
      - {name: Bound, half_width: 2e-6 /K}
  theta:
    name: Test bed, from 20 °C
    value: -0.1 °C                   # the model uses -0.1, with no conversion to kelvins
    components:
      - {name: Mean, standard: 0.2 °C}
      - {name: Cycle, half_width: 0.5 °C, distribution: arcsine}
  d_alpha:
    name: Difference in expansion coefficient
    value: 0 /K
    components:
      - {name: Bound, half_width: 1e-6 /K, reliability: 10 %}
  d_theta:
    name: Difference in temperature
    value: 0 °C
    components:
      - {name: Bound, half_width: 0.05 °C, reliability: 50 %}
stated: {u_c: 34 nm}
overview:
  basis: Example H.1 of JCGM 100 (the GUM).
  method: Calibration by comparison with a standard gauge of the same nominal length.
  object: >-
    The length at 20 °C of an end gauge of nominally 50 mm.
  procedure: >-
    The mean of five comparator readings gives the difference, which is added to the standard's
    certified length. The repeatability comes from an earlier series of 25 readings. Differences
    in temperature and expansion coefficient are taken as zero, each with an uncertainty.
  use: >-
    Applies to 50 mm gauges compared with this standard on this comparator. The two gauges must
    agree within 0.05 K in temperature and 1e-6 /K in expansion coefficient.
