# Frozen sample of format 1: a model. Never edit it.
language: zh
unit: percent
estimate: per_set
coverage: {p: 95 %}
parameters: {c: 2}
model:
  - 面积 = a*b
  - V = c*面积*h
inputs:
  a:
    name: Side
    components: [{name: r, readings: [9, 10, 11], unit: mm}]                     # 10 %
    stated: 1 mm
  b:
    components: [{name: r, readings: [19, 20, 21], unit: mm}]                    # 5 %, r = 1
  h:
    value: 3 mm
components:
  - {name: Form, standard: 240 mm³}
correlations:
  - {between: [a, b], r: readings}
