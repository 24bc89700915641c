"""The GUM: type A and B evaluation, propagation, degrees of freedom and coverage."""
