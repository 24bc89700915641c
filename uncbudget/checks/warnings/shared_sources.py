"""Warnings for a calibration line or a link that is used where it may not hold."""

import math
from collections.abc import Iterator
from decimal import Decimal

from uncbudget.budget.line_fit import fit_line
from uncbudget.budget.points import VALUE
from uncbudget.budget.types import Component, Line, Link
from uncbudget.engine.boundary import covers
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.given_values import given_values
from uncbudget.engine.quantiles import beyond, coverage_factor
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.scope import Scope
from uncbudget.engine.type_a import absolute_readings
from uncbudget.notation.numbers import ZERO, is_near
from uncbudget.notation.quantities import Quantity
from uncbudget.problems import Fault, Place

_CURVATURE_LEVEL = 0.01
_FEWEST_FOR_CURVATURE = 5
_LARGEST_G = 0.2  # (t·u(b)/b)²; from here on, the usual formula's interval is notably too short


def shared_source_warnings(evaluation: Evaluation) -> Iterator[Fault]:
    """Yield the warnings about the budget's own lines and links."""
    give_values = [each.component.address for each in given_values(evaluation.budget)]
    for row in evaluation.shared_rows:
        assert isinstance(row.origin, Component)
        basis, place = row.origin.basis, row.origin.place
        if isinstance(basis, Line):
            yield from _of_line(basis, row, place)
        elif isinstance(basis, Link):
            yield from _of_link(basis, row, place, gives_value=row.address in give_values)


def _of_line(line: Line, row: EvaluatedRow, place: Place) -> Iterator[Fault]:
    assert row.line_x is not None
    fit = line.fit
    if not covers(fit.span, row.line_x):
        x = line.x.unit.text(Decimal(f"{row.line_x:.6g}"))
        low, high = map(line.x.unit.text, fit.span)
        yield Fault("warning.outside_line", place, x=x, low=low, high=high)
    if not fit.s:
        yield Fault("warning.exact_line", place)
        return
    if line.inverse:
        share = float(fit.u_slope / abs(fit.slope))
        if (coverage_factor(0.95, fit.n - 2) * share) ** 2 > _LARGEST_G:
            yield Fault("warning.weak_slope", place, share=f"{100 * share:.2g} %")
    if fit.n >= _FEWEST_FOR_CURVATURE and _chance_of_curvature(line) < _CURVATURE_LEVEL:
        yield Fault("warning.curved_line", place)


def _chance_of_curvature(line: Line) -> float:
    """Return how often a straight line's points would favour a parabola so much (Mandel's test)."""
    fit, xs, ys = line.fit, absolute_readings(line.x), absolute_readings(line.y)
    squares = [(x - fit.x_mean) ** 2 for x in xs]
    straight = fit_line(xs, squares)
    if not straight.s:  # there are only two different x
        return 1.0
    bends = [square - straight.at(x) for x, square in zip(xs, squares, strict=True)]
    product = sum((bend * (y - fit.at(x)) for bend, x, y in zip(bends, xs, ys, strict=True)), ZERO)
    share = float(product / (straight.s * fit.s * (fit.n - 2))) ** 2
    if share >= 1 or share < 1e-12:
        return float(share < 1)
    return beyond(math.sqrt(share * (fit.n - 3) / (1 - share)), fit.n - 3)


def _of_link(link: Link, row: EvaluatedRow, place: Place, *, gives_value: bool) -> Iterator[Fault]:
    assert row.upstream
    assert row.scope
    evaluation, value = row.upstream.evaluation, row.upstream.value
    budget = evaluation.budget
    used = {
        VALUE,
        *evaluation.scope.used,
        *evaluation.estimates,
        *(each.name for each in budget.at),
    }
    for name in sorted({*link.typed, *link.passed} - used):
        yield Fault("warning.idle_link", place, name=name)
    if evaluation.has_studies and not budget.tolerance and not gives_value:
        yield Fault("warning.linked_study", place)
    if value is None:
        return
    text = value.unit.text(value.si)
    for name, old in row.upstream.replaced.items():
        new = row.upstream.settings[name]
        stays = old.dimension == value.dimension and abs(value.si - old.si) < abs(value.si - new.si)
        is_needed = gives_value or evaluation.scope.shares
        if is_needed and stays and not budget.equations and old.si and is_near(value.si, old.si):
            yield Fault("warning.link_value", place, name=name, value=text)
    own = row.scope.own_value
    if budget.units.relative and own is not None and not is_near(abs(own), abs(value.si)):
        yield Fault("warning.link_share", place, value=text)
    elif not gives_value and row.upstream.depends_on_size:
        yield from _at_other_size(link, evaluation, row.scope, place)


def _at_other_size(link: Link, theirs: Evaluation, scope: Scope, place: Place) -> Iterator[Fault]:
    """Yield a warning if a link's u holds for its own size, and this quantity has another."""
    known = {**theirs.scope.parameters, **theirs.scope.inputs}
    chosen = {known[x].dimension for x in (*link.typed, *link.passed) if x in known}
    if link.follows_value or VALUE in (*link.typed, *link.passed) or theirs.budget.at:
        return
    length, own_length = theirs.scope.used.get("L"), scope.parameters.get("L")
    if length and own_length:
        size, own, name = length, own_length.si, "L"
    elif theirs.value is not None and scope.value_unit and scope.value:
        size, own, name = Quantity(theirs.value, theirs.budget.units.value), scope.value, VALUE
        if size.dimension != scope.value_unit.dimension:
            return
    else:
        return
    if size.dimension in chosen:  # the link has set a size
        return
    # A quantity that is a hundred times smaller is a deviation, and not another size.
    if size.si and not is_near(abs(own), abs(size.si)) and abs(own) > abs(size.si) / 100:
        held = size.unit.text(size.si)
        follows, fixed = (f"parameters: {{{name}: {x}}}" for x in (name, held))
        yield Fault("warning.link_size", place, size=held, follows=follows, fixed=fixed)
