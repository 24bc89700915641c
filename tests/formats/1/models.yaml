# A frozen sample: outputs, a link, a line, second order and an inexact bound.
order: 2
model:
  - S = m + c
  - A = a*b
outputs: [{name: S, tolerance: 14 ± 0.1 mm}, {name: A, unit: mm²}]
inputs:
  m: {budget: models-master.yaml, parameters: {L: 10 mm}}
  c:
    components:
      - name: Line
        line: {x: [0, 0, 2, 2], y: [3.003, 2.997, 5.003, 4.997], y_unit: mm, at: 1}
  a:
    value: 0 mm
    components: [{name: Bound, half_width: 3 mm, distribution: curvilinear_trapezoid, d: 3 mm}]
  b:
    value: 0 mm
    components: [{name: Student, standard: 5 mm, distribution: t, dof: 9}]
