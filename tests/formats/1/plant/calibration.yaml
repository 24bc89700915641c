# A frozen sample of a calibration file, format 1. Never edit it.
format: 1
language: en
certificate:
  title: Title
  number: N-1
  laboratory: {name: Laboratory, address: Its address}
  place: Place
  customer: {name: Customer, address: Its address}
  item: {name: Item, id: I-1, type: Type, maker: Maker}
  received: 2026-03-01
  date: 2026-03-02
  sampling: Sampling
  specification: {code: Code, name: Specification}
  standards: [{name: Blocks, id: B-1, certificate: C-2, due: 2026-06-30, accuracy: Grade 1}]
  traceability: Traceability
  environment: {temperature: 20.5 °C, humidity: 50 %}
  conditions: {temperature: 20 ± 2 °C, humidity: ≤ 65 %}
  deviations: None
  signatory: {position: Position, name: Name}
  recalibration: 6 months
points:
  - name: First
    nominal: 10 mm
    readings: [12, 13, 14, 90]
    unit: µm
    relative_to: nominal
    exclude: {4: chip}
    mpe: ±0.02 mm
    result: error
    repeatability: 2 µm
    budget: shaft.yaml
    parameters: {L: 10 mm}
  - {name: Second, nominal: 10 mm, readings: [10.017 mm], limits: +0.02/0 mm, budget: shaft.yaml}
