"""The terms of next highest order in the law of propagation (GUM 5.1.2, note)."""
