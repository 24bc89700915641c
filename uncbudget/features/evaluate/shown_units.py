"""Units that suit the size of each uncertainty. They are for people: JSON keeps its own."""

import copy
import math
from collections.abc import Sequence
from dataclasses import replace

from uncbudget.budget.types import Input, unit_of
from uncbudget.checks.record import EvaluatedCheck
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.features.assessment import Assessment
from uncbudget.notation.units.table import (
    MICROMETRE,
    MILLIMETRE,
    UNITS,
    Unit,
    difference_unit,
)

_SMALLEST, _LARGEST = 0.01, 1000
_LARGEST_RESULT = 10_000  # µm; a result keeps its usual unit for longer than an input does


def with_suitable_units(assessment: Assessment) -> Assessment:
    """Return a copy that shows 0.0577 m, and not 57735 µm. A `unit` that was typed stays."""
    checks = tuple(map(_with_suitable_step, assessment.checks))
    return assessment._replace(evaluation=in_suitable_units(assessment.evaluation), checks=checks)


def in_suitable_units(evaluation: Evaluation) -> Evaluation:
    """Return such a copy of an evaluation."""
    budget, total = evaluation.budget, copy.copy(evaluation.total)
    unit = _of_result(evaluation)
    shown = total.row_unit if unit == total.row_unit.unit else RowUnit.of(unit)
    total.parts = [
        _converted(row, row.row_unit, _of_input(row, row.origin, unit))
        if isinstance(row.origin, Input)
        else _converted(row, total.row_unit, shown)
        for row in total.parts
    ]
    if shown != total.row_unit:
        budget = replace(budget, units=budget.units._replace(uncertainty=unit))
    total.row_unit = shown
    return evaluation._replace(budget=budget, total=total)


def _with_suitable_step(check: EvaluatedCheck) -> EvaluatedCheck:
    step = check.carried
    if step is None or step.row_unit.unit != MICROMETRE:
        return check
    unit = _best(step.size, [MICROMETRE, MILLIMETRE, UNITS["m"]])
    return check._replace(carried=step._replace(row_unit=RowUnit.of(unit)))


def _of_result(evaluation: Evaluation) -> Unit:
    budget, unit = evaluation.budget, evaluation.total.row_unit.unit
    is_default = unit == MICROMETRE and "unit" not in budget.places
    if not is_default or evaluation.u_c < _LARGEST_RESULT * float(unit.scale):
        return unit
    return _best(evaluation.u_c, [budget.units.value, MILLIMETRE, UNITS["m"]])


def _of_input(row: EvaluatedRow, origin: Input, of_result: Unit) -> RowUnit:
    own = row.row_unit.unit
    is_alike = own.dimension == of_result.dimension and not (own.ratio or of_result.ratio)
    if is_alike and abs(row.factor or 0) == 1:  # a term of a sum
        return RowUnit.of(of_result)
    typed = [difference_unit(x) for x in (origin.first_unit, unit_of(origin.value)) if x]
    alike = [x for x in typed if x.dimension == own.dimension and x.ratio == own.ratio]
    options = [of_result, *alike, MILLIMETRE, own] if own == MICROMETRE else [own, *alike]
    options = [x for x in options if x.dimension == own.dimension and not x.sexagesimal] or [own]
    best = _best(row.u, options)
    return row.row_unit if best == own else RowUnit.of(best)


def _best(size: float, options: Sequence[Unit]) -> Unit:
    """Return the first unit in which the size is easy to read, or else the nearest to that."""

    def distance(unit: Unit) -> float:
        power = math.log10(size / float(unit.scale) or 1)
        return max(power - math.log10(_LARGEST), math.log10(_SMALLEST) - power, 0)

    return min(options, key=distance)


def _converted(row: EvaluatedRow, old: RowUnit, new: RowUnit) -> EvaluatedRow:
    if old == new or row.row_unit != old:
        return row
    row = copy.copy(row)
    row.row_unit, row.parts = new, [_converted(part, old, new) for part in row.parts]
    return row
