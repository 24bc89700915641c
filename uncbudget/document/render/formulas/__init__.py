"""Formulas in two dimensions: their boxes, their lines, and their OMML and MathML."""
