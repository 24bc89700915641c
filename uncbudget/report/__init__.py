"""From an assessment to what people and programs read: rounding, documents and JSON."""
