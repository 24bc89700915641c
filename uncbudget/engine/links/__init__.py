"""Budgets that use other budgets.

`upstream` holds one linked budget and walks the chain. `rows` finds the one that a link means, and
writes it into a row.
"""
