"""The value and the uncertainty that a calibration line gives (GUM H.3, ISO 11095)."""

import math
from decimal import Decimal

from uncbudget.budget.types import Line, unit_of
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.rows import EvaluatedRow, Term
from uncbudget.engine.scope import MOVES_WITH_VALUE, Scope
from uncbudget.engine.type_a import best_estimate
from uncbudget.notation.quantities import Quantity
from uncbudget.problems import Place


def line_value(line: Line, scope: Scope, place: Place) -> Quantity:
    """Return the y at the line's x or, if it is used inversely, the x for its readings."""
    x = _own_x(line, scope, place)
    return Quantity(x, unit_of(line.x)) if line.inverse else Quantity(line.fit.at(x), line.y.unit)


def _own_x(line: Line, scope: Scope, place: Place) -> Decimal:
    if line.inverse:
        return line.fit.x_for(best_estimate(line.inverse))
    assert line.at is not None
    return scope.parameter(line.at, place) if isinstance(line.at, str) else line.at.si


def fill_line_row(
    row: EvaluatedRow, line: Line, scope: Scope, place: Place, *, gives_value: bool
) -> None:
    """Write the row as a sum of the line's mean, its slope and any new readings.

    All three have the line's s, so they are one term with n − 2 degrees of freedom. If the line
    gave the value and that has been moved, as for another part, u is that of the new value.
    """
    scope.refuse_absolute(place)
    fit, x, value = line.fit, _own_x(line, scope, place), scope.own_value
    if gives_value and value is not None and fit.slope:
        scope.shares.add(MOVES_WITH_VALUE)
        if value != (x if line.inverse else fit.at(x)):
            x = value if line.inverse else fit.x_for(value)
    weights = {(fit.identity, 0): fit.u_mean, (fit.identity, 1): fit.u_slope * (x - fit.x_mean)}
    of_readings = {}
    if line.inverse:
        weights = {address: -weight / fit.slope for address, weight in weights.items()}
        of_readings = {row.address: fit.s / Decimal(line.inverse.n).sqrt() / fit.slope}
    row.weights = {x: float(weight) for x, weight in (*weights.items(), *of_readings.items())}
    row.u, row.dof, row.line_x = math.hypot(*row.weights.values()), fit.n - 2, x
    row.estimate = Estimate("A", "t", row.u, 1.0, row.dof)
    row.terms = [Term(frozenset(row.weights), row.dof)]
