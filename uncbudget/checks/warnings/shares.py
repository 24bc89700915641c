"""Warnings for a `%` or a `ppm` that is probably taken of the wrong quantity."""

import math
from collections.abc import Iterator
from decimal import Decimal

from uncbudget.budget.types import Amount, Budget, Component, unit_of
from uncbudget.checks.warnings.errors_of_indication import is_called_an_error, measured_point
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.scope import Scope
from uncbudget.notation.formulas import WHOLE
from uncbudget.notation.name_conventions import names_an_error
from uncbudget.notation.specifications import tree
from uncbudget.notation.specifications.unclear_terms import as_points, with_base_named
from uncbudget.notation.units.dimensions import CONCENTRATION, LEVEL, PURE
from uncbudget.notation.units.table import FRACTIONS, is_absolute, is_share_of
from uncbudget.problems import Fault

_NEAR_ONE = Decimal("0.9")  # from here on, a share of a pure number is about the number itself


def share_warnings(evaluation: Evaluation, terms: dict[str, Decimal]) -> Iterator[Fault]:
    """Yield a warning for each such share. `terms` are the model's `cancelling_terms`."""
    budget = evaluation.budget
    yield from _of_tolerance(budget)
    if evaluation.value is None or not (evaluation.scope.shares or budget.units.relative):
        return
    is_error = bool(terms) or is_called_an_error(budget)
    of_result = evaluation.scope.of_result  # not empty if `percent_of` names another base
    point = measured_point(evaluation, terms) if terms else None
    if is_error and budget.units.relative and budget.units.value.symbol and not of_result:
        yield Fault("warning.relative_error", budget.places["unit"], unit=budget.units.value.symbol)
    found = [(each, evaluation.scope, True) for each in budget.requirements.amounts.values()]
    for row in evaluation.total.walk():
        is_direct = row.address[0] >= len(budget.inputs)
        found += [(each, row.scope, is_direct) for each in row.amounts if row.scope]
        factor = row.origin.sensitivity if isinstance(row.origin, Component) else None
        is_of_error = is_direct and is_error and (not of_result or tree.READING in of_result)
        if factor and is_of_error and row.factor_base not in (None, WHOLE):
            yield Fault("warning.share_of_difference", factor.amount.place)
    for amount, scope, is_direct in found:
        if scope.value is None or scope.value_unit is None:
            continue
        names = amount.formula.relative
        unnamed = [x for x in FRACTIONS if x in names and not is_absolute(x, scope.value_unit)]
        of_reading = tree.READING in names
        # With no model, a comparator's "1 % of reading" is rightly of the deviation that it reads.
        reads_error = terms or amount.formula.labels.relative or names_an_error(budget.measurand)
        if is_direct and of_result:
            unnamed, of_reading = [], of_reading and tree.READING in of_result
        if is_direct and is_error and (unnamed or (of_reading and reads_error)):
            yield _of_error(amount, point, budget)
        elif scope.value_unit.dimension == LEVEL and (unnamed or of_reading):
            yield _of_level(amount)
        elif unnamed and not (is_direct and budget.units.relative):
            yield from _of_unit(amount, unnamed[-1], scope.value, scope)


def _of_error(amount: Amount, point: str | None, budget: Budget) -> Fault:
    formula, place = amount
    text, end = formula.text, formula.labels.coverage_text
    if with_base_named(text, "") == text:
        return Fault("warning.share_of_difference", place)
    of_result = with_base_named(text, budget.measurand) + end
    if point:
        of_input = with_base_named(text, point) + end
        return Fault("warning.share_of_error", place, of_input=of_input, of_result=of_result)
    if budget.units.dimension == PURE:
        points = as_points(text) + end
        return Fault("warning.share_of_relative_error", place, points=points, of_result=of_result)
    of_point = with_base_named(text, "X0") + end
    return Fault("warning.share_of_deviation", place, of_point=of_point, of_result=of_result)


def _of_level(amount: Amount) -> Fault:
    numbers = (x for x in tree.walk(amount.formula.tree) if isinstance(x, tree.Number))
    ratio = next((float(x.value * x.unit.scale) for x in numbers if x.unit.is_fraction), 0.01)
    power = 10 * math.log10(1 + ratio)
    return Fault(
        "warning.share_of_level",
        amount.place,
        share=f"{100 * ratio:.4g} %",
        power=f"{power:.3g} dB",
        amplitude=f"{2 * power:.3g} dB",
    )


def _of_unit(amount: Amount, fraction: str, value: Decimal, scope: Scope) -> Iterator[Fault]:
    unit, formula, place = scope.value_unit, amount.formula, amount.place
    assert unit
    share = with_base_named(formula.text, "reading") + formula.labels.coverage_text
    is_ratio = unit.dimension == CONCENTRATION or (unit.dimension == PURE and unit.scale < 1)
    if fraction != "%" and is_ratio:
        yield Fault(
            "warning.share_of_ratio", place, fraction=fraction, unit=unit.symbol, share=share
        )
    elif unit.dimension == PURE and not unit.symbol and 0 < abs(value) < _NEAR_ONE:
        plain = f"{float(formula.constant()):.6g}" if formula.is_fixed else "0.01"
        plain += formula.labels.coverage_text
        yield Fault(
            "warning.share_of_number", place, value=f"{float(value):.4g}", plain=plain, share=share
        )


def _of_tolerance(budget: Budget) -> Iterator[Fault]:
    """Warn of limits in % alone, which are plain numbers, for a value in a unit such as ppm."""
    tolerance = budget.tolerance
    if tolerance is None or budget.value is None:
        return
    unit, place = unit_of(budget.value), budget.places["tolerance"]
    is_about_zero = (tolerance.lower or 0) < 0 and not tolerance.nominal
    if is_about_zero and unit.symbol and is_share_of(tolerance.unit, unit):
        yield Fault("warning.share_of_nothing", place, text=tolerance.wording, unit=unit.symbol)
