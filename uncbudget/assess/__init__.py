"""What the numbers mean: whether the process meets its metrological requirements."""
