"""The capability statement (CMC): one formula that is nowhere below U."""
