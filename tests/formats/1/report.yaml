# The keys that shape a report.
format: 1
title: Shaft
measurand: D
tolerance: 10 +0.02/-0.01 mm
layout: full
components:
  - {name: Gauge, standard: 3 µm}
  - {name: Master, expanded: 8 µm, k: 2}
overview:
  basis: Work instruction 7.
  requirement: Drawing 12, revision B.
report:
  number: R-001
  organisation: Laboratory
  date: 2026-03-04
  prepared: First role
  checked: Second role
  approved: Third role
