"""What people read, before it has a format.

`blocks` is the model of a document, and `maths` the trees of its formulas. `rounding`, `numbers`
and `statement` write numbers, and `conventions` changes all formulas of a document. `render` turns
blocks into each output format.
"""
