"""Documents to be signed, and their writers. Nothing here is loaded by `eval`."""
