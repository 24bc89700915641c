"""What people type: numbers, units, quantities, formulas, models, ranges and tolerances."""
