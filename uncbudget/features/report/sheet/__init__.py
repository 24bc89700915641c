"""One budget as the cells of a sheet, with formulas from the readings up to u_c, U and Cp.

Each number that a user may change has one blue cell, and everything that depends on it is a
formula. The modules, each of which uses only those above it:

- `calculation`: arithmetic that gives the text of a formula together with its value.
- `functions`: the operations of a model, and their derivatives, in Excel's terms.
- `grid`: where cells go, and the helper cells that keep formulas within Excel's limits.
- `expressions`: the formula of an expression, and the formulas of its derivatives.
- `readings`: the series of readings.
- `lines`: the points of calibration lines, and what follows from them.
- `quantities`: the inputs, the parameters and the tolerance's limits.
- `model`: the value and the sensitivities.
- `amounts`: half-widths and sensitivities that depend on those quantities.
- `components`: a, the divisor, u and ν of each component.
- `table`: the sums from the components up to u_c.
- `results`: k, U and Cp, and the sheet as a whole.
"""
