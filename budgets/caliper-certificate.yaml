# The certificate of a caliper, which is read against gauge blocks. Try `uncbudget certificate`.
# Everything in it is a placeholder, and the readings are illustrative.
certificate:
  title: Calibration certificate of a caliper
  number: EXAMPLE-0002
  laboratory: {name: "(Name of the laboratory)", address: "(Address of the laboratory)"}
  customer: {name: "(Name of the customer)", address: "(Address of the customer)"}
  item: {name: Digital caliper (example), id: (Serial number)}
  date: 2026-03-04
  specification: {code: (Code of the procedure), name: (Name of the procedure)}
  environment: {temperature: 20.3 °C, humidity: 52 %}
  standards:
    - {name: Set of gauge blocks, id: (Number 1), certificate: (Certificate 1), due: 2026-12-31}
  traceability: (How these standards are traceable to national standards.)
  deviations: None.
  signatory: {position: "(Position of the signatory)"}
points:
  - &outside
    name: Outside jaws
    reference: 41.2 mm               # the gauge block; the readings are the caliper's own
    readings: [41.20]
    unit: mm
    mpe: ±0.03 mm
    budget: caliper.yaml             # its point at the same size gives U
  - {<<: *outside, reference: 81.5 mm, readings: [81.51]}
  - {<<: *outside, reference: 121.5 mm, readings: [121.52]}
