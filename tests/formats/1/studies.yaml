format: 1
tolerance: ±100 µm
requirements: {standard: ISO 22514-7, cg: 1, cgk: 1, grr: [15 %, 25 %], ndc: 4, q_ms: 10 %, q_mp: 20 %}
components:
  - {name: Master, standard: 1 µm, stage: system}
  - name: Type 1
    unit: µm
    type_1: {readings: [1, 2, 3], reference: 5}
  - name: Linearity
    averaged: 2
    distribution: normal
    linearity:
      readings: [9, 11, 22, 24, 29, 31]
      reference: [10, 10, 20, 20, 30, 30]
      unit: µm
      corrected: true
      alpha: 0.01
  - name: Form
    gauge_rr:
      unit: µm
      across: parts
      method: anova
      alpha: 0.25
      readings: |
        Operator,Trial,1,2
        A,1,0,20
        ,2,2,22
        B,1,4,24
        ,2,6,26
process: {study: Form}
