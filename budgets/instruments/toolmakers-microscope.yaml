# Guide annex K. The angle is read with the goniometer eyepiece.
instrument:
  name: Universal toolmaker's microscope OPTON
  mpe: {length: (1 + L/100) µm, angle: 1′}
