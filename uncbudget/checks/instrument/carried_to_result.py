"""The instrument's MPE and resolution, carried to the result through their sensitivities."""

from collections.abc import Iterable
from typing import NamedTuple

from uncbudget.budget.types import Amount, Bound, Component
from uncbudget.checks.instrument.channels import channels, shared_sensitivity
from uncbudget.checks.missing import MissingInformation
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.engine.scope import NeedsValue, Scope
from uncbudget.notation.units.dimensions import TEMPERATURE
from uncbudget.problems import Place


class Carried(NamedTuple):
    """An MPE or a resolution. `size` is at the instrument, in SI units, and shown in `row_unit`."""

    size: float
    row_unit: RowUnit
    sensitivity: float  # without its sign

    @property
    def on_result(self) -> float:
        return self.size * self.sensitivity


def picked_mpe(row: EvaluatedRow, evaluation: Evaluation) -> Carried:
    """Return the MPE that a row takes from the instrument. May raise `MissingInformation`."""
    if row.instrument_mpe is None:
        raise MissingInformation("missing.value")
    assert row.scope
    assert isinstance(row.origin, Component)
    assert isinstance(row.origin.basis, Bound)
    size = row.instrument_mpe + _offset(row.origin.basis.amount, row.scope)
    return _carried(size, row, evaluation)


def carried_amount(amount: Amount, evaluation: Evaluation) -> Carried | None:
    """Return an MPE or a resolution carried to the result, or None if it has no effect there."""
    found = []
    every = channels(evaluation, amount.formula.dimension)
    own = [each for each in every if _place(each.row) == amount.place] or every
    for row, scope in [each for each in own if each.row.sensitivity] or own:
        try:
            size = float(scope._replace(in_fractions=False).size(amount)) + _offset(amount, scope)
        except NeedsValue:
            raise MissingInformation("missing.value") from None
        found.append(_carried(size, row, evaluation))
    return max(found, key=lambda each: each.on_result, default=None)


def own_resolutions(evaluation: Evaluation) -> list[Carried]:
    """Return the steps of the `resolution` components, except that of the room's thermometer."""
    is_thermal = evaluation.budget.units.dimension == TEMPERATURE
    return [
        _carried(row.step, row, evaluation)
        for row in evaluation.total.walk()
        if row.step and row.sensitivity and (is_thermal or row.row_unit.dimension != TEMPERATURE)
    ]


def largest(candidates: Iterable[Carried | None]) -> Carried:
    """Return the one with the largest effect on the result. May raise `MissingInformation`."""
    found = [each for each in candidates if each is not None]
    if not found:
        raise MissingInformation("missing.same_kind")
    return max(found, key=lambda each: each.on_result)


def _offset(amount: Amount, scope: Scope) -> float:
    """Return how much the larger limit of a bound such as `+8/-4 µm` exceeds its half-width."""
    return abs(scope._replace(in_fractions=False).midpoint(amount))


def _carried(size: float, row: EvaluatedRow, evaluation: Evaluation) -> Carried:
    if not row.sensitivity:
        raise MissingInformation("missing.sensitivity")
    row_unit, units = row.row_unit, evaluation.budget.units
    if row_unit.dimension != units.dimension and evaluation.scope.in_fractions:
        raise MissingInformation("missing.value")
    if row_unit is evaluation.total.row_unit:
        row_unit = RowUnit.of(units.absolute)
    return Carried(size, row_unit, shared_sensitivity(row, evaluation))


def _place(row: EvaluatedRow) -> Place | None:
    """Return where its amount is typed, which is the same for all rows that take one MPE."""
    basis = row.origin.basis if isinstance(row.origin, Component) else None
    return basis.amount.place if isinstance(basis, Bound) else None
