# A frozen sample of a budget that names other files, format 1. Never edit it.
format: 1
tolerance: 10 ± 0.02 mm
instrument: gauge.yaml
components:
  - {name: Repeatability, readings: {file: run.csv, column: D, rows: 3 to 5}}
  - {name: Indication error, mpe: instrument.E, distribution: 均匀}
decision: {rule: guarded_acceptance, guard_band: 1U}
process: {mean: 10 mm, sd: 5 µm, distribution: normal}
