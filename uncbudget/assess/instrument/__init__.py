"""What the instrument reads, so that its figures are compared with the tolerance like with like."""
