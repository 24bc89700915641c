"""What `eval` prints for a budget with points: tables with a column for each point."""
