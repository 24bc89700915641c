# A dial pressure gauge of class 1.6, with its uncertainty in % FS. The data are illustrative.
title: Pressure gauge, error of indication
measurand: Δp
points:
  p: [0 MPa, 0.4 MPa, 0.8 MPa, 1.2 MPa, 1.6 MPa]
parameters:
  FS: 1.6 MPa
percent_of: FS
tolerance: ±1.6 % FS
unit: kPa
requirements:
  tur: 4
process:
  in_tolerance: 95 %                 # of the gauges that come in
components:
  - name: Reading the dial
    larger_of:
      - name: Repeatability
        s: [0 kPa, 1.6 kPa, 2.1 kPa, 2.4 kPa, 2.7 kPa]
        n: 10
      - name: Estimate to a fifth of a division
        resolution: 4 kPa
  - name: Digital pressure standard
    mpe: ±(0.05 % of p + 0.02 % FS)
    parameters: {FS: 2.5 MPa}        # of the standard
  - name: Temperature of the gauge
    half_width: 0.08 % FS
  - name: Head of the liquid
    half_width: 0.4 kPa
