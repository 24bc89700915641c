# Guide annex D. A relative budget: every component is in %, so it needs no value.
title: Piston pin, surface roughness
measurand: Ra
tolerance: Ramax 0.1 µm              # add `value` to check Cp
unit: percent
instrument:
  name: Stylus profilometer FTSIND120
environment:
  temperature: 20 ± 5 °C
components:
  - name: Repeatability
    symbol: u(d1)
    half_width: 0.9 %
    note: >-
      The figure comes from the profilometer's calibration certificate, not from a series of
      readings.
    stated: 0.52 %
  - name: Profilometer calibration
    symbol: u(d2)
    expanded: 3 %
    k: 2
    stated: 1.5 %
  - name: Surface inhomogeneity
    symbol: u(d3)
    s: 3 %
    averaged: 6                      # a result is the mean of six traces
    note: Experience gives this as the most that Ra usually scatters between sections.
    stated: 1.22 %
rounding: {digits: 2, mode: nearest}
layout: sensitivities
stated: {u_c: 2.0 %, U: 4.0 %}
overview:
  basis: GB/T 10610-2009, on assessing surface texture by the profile method.
  method: Direct measurement with a stylus.
  object: The roughness Ra of a piston pin's outer cylindrical surface.
  requirement: The largest Ra specified for this surface.
  procedure: >-
    The stylus traces across the lay while the pin rests in a V-support, with settings chosen to
    suit Ra. Six traces, taken at different sections, are averaged.
  use: >-
    Applies to six-trace means on piston pins, taken with this profilometer in the stated
    environment. It assumes that Ra varies over the surface with a standard deviation of 3 % or
    less. Multiply the relative uncertainty by the measured Ra to get it in µm.
