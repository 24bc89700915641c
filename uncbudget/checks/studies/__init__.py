"""The ratios of gauge studies and of ISO 22514-7, and the checks and warnings about them."""
