"""Gauge studies and ISO 22514-7, as the parts of a budget's result, output and report."""
