"""Reads a budget with `points`.

The file is written out once for each point, as nodes, and the ordinary reader reads each copy. A
point is therefore exactly the budget that its author would have typed for it alone.
"""
