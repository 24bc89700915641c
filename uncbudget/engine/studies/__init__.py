"""The statistics of gauge studies, and the rule by which ISO 22514-7 combines their terms."""
