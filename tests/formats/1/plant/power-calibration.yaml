# A frozen sample of a point with its own repeatability, format 1. Never edit it.
format: 1
certificate:
  number: N-2
  laboratory: {name: Laboratory, address: Its address}
  customer: {name: Customer, address: Its address}
  item: {name: Item, id: I-2}
  date: 2026-03-02
  specification: {code: Code, name: Specification}
  traceability: Traceability
  environment: {temperature: 20.5 °C, humidity: 50 %}
  deviations: None
  signatory: {position: Position}
points:
  - name: First
    nominal: 30 W
    readings: [29.92, 30, 30.08, 30.08, 29.92]
    unit: W
    own_repeatability: true
    budget: power.yaml
