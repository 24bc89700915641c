"""The statement of the result (GUM 7.2, guide formula 17)."""

from decimal import Decimal

from uncbudget.engine.evaluation import Evaluation
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.unit_table import MINUTE, SECOND, Unit
from uncbudget.report import figures
from uncbudget.report.rounding import last_place, round_at, round_significant


def statement(evaluation: Evaluation) -> str:
    """The same in every language: `D = (130.0504 ± 0.0062) mm, k = 2`."""
    return f"{_result(evaluation)}, {coverage(evaluation)}"


def coverage(evaluation: Evaluation) -> str:
    p = evaluation.budget.coverage.p
    if p is None:
        return f"k = {figures.trimmed(evaluation.k, 6)}"
    return f"k = {figures.significant(evaluation.k)}, p = {figures.trimmed(100 * p, 12)} %"


def expanded(evaluation: Evaluation) -> str:
    """U as it is reported, in the budget's unit: `U = 6.2 µm`."""
    return f"{'U_rel' if evaluation.budget.units.relative else 'U'} = {reported(evaluation)}"


def reported(evaluation: Evaluation) -> str:
    kind = evaluation.total.kind
    return figures.with_unit(figures.plain(_reported(evaluation, kind.scale)), kind.unit)


def _reported(evaluation: Evaluation, scale: float | Decimal) -> Decimal:
    rounding = evaluation.budget.rounding
    return round_significant(evaluation.U / float(scale), rounding.digits, up=rounding.up)


def _result(evaluation: Evaluation) -> str:
    budget, value = evaluation.budget, evaluation.value
    if value is None:
        return expanded(evaluation)
    unit = budget.units.value
    step = _step(unit, budget.units.uncertainty)
    bound = _reported(evaluation, step.scale)
    if not bound:
        exact = figures.quantity(Quantity(value, unit))
        return f"{budget.measurand} = {exact}, {expanded(evaluation)}"
    rounded = round_at(value / step.scale, last_place(bound))
    if unit.sexagesimal:
        alone = figures.sexagesimal(rounded, step)
        both = f"{alone} ± {bound:f}{step.symbol}"
    else:
        alone = figures.with_unit(f"{rounded:f}", unit)
        both = f"{rounded:f} ± {bound:f}"
        both = figures.with_unit(f"({both})", unit) if unit.symbol else both
    if budget.units.relative:
        return f"{budget.measurand} = {alone}, {expanded(evaluation)}"
    return f"{budget.measurand} = {both}"


def _step(value_unit: Unit, unit: Unit) -> Unit:
    """The unit that the value and U are rounded in."""
    if not value_unit.sexagesimal:
        return value_unit
    return SECOND if value_unit.sexagesimal == 2 or unit == SECOND else MINUTE
