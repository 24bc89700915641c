points:
  x_s: [10 V, 20 V]
model: e = x - x_s
percent_of: x_s
tolerance: ±2 %
requirements: {tur: 3, target: MPEV/3}
process: {in_tolerance: 95 %}
inputs:
  x:
    components:
      - {name: Readings, readings: {file: points.csv, by: Point, column: Reading}}
  x_s:
    components:
      - {name: Divider, standard: [none, 0.02 V]}
components:
  - {name: Source, expanded: 0.4 %, k: [2, 2]}
