"""Reads the data of a gauge study: one reading a row, or a form with readings in rows and columns.

`headings.py` finds the table, `axes.py` says what its rows and columns are, and `body.py` reads
its cells. `crossed.py` and `references.py` arrange those for a Gauge R&R or a linearity study.
"""
