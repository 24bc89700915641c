# A frozen sample of a model that names its measured input, format 1. Never edit it.
format: 1
instrument: {name: Meter, id: M-1, certificate: C-3, due: 2026-12-31}
unit: W
model: P = V*I
inputs:
  V: {value: 10 V, components: [{name: Source, standard: 0.01 V}]}
  I:
    value: 1 A
    measured: true
    components: [{name: Repeatability, s: 1 mA, n: 10}]
