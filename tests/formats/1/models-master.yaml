# A frozen sample: the budget that models.yaml links to.
points: {L: [5 mm, 10 mm]}
value: L
coverage: {p: 95 %, method: monte_carlo}
components:
  - {name: Certificate, standard: [1 µm, 2 µm], distribution: lognormal}
