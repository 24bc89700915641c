"""Warnings for an MPE that is taken at the result, where the instrument reads another size."""

from collections.abc import Iterator

from uncbudget.budget.types import Bound, Component
from uncbudget.checks.instrument.channels import instrument_rows, shared_sensitivity
from uncbudget.engine.evaluation import Evaluation
from uncbudget.notation.numbers import ZERO
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import LENGTH
from uncbudget.problems import Fault


def mpes_at_another_size(evaluation: Evaluation) -> Iterator[Fault]:
    """Yield a warning if, say, a tape reads a circumference but its L or % is of the diameter."""
    budget, scope = evaluation.budget, evaluation.scope
    if not (scope.shares or "L" in scope.used):
        return
    for row in instrument_rows(evaluation):
        origin, own = row.origin, row.scope
        if not (isinstance(origin, Component) and isinstance(origin.basis, Bound) and own):
            continue
        formula, c = origin.basis.amount.formula, shared_sensitivity(row, evaluation)
        is_direct = row.address[0] >= len(budget.inputs)
        if not row.estimate or row.row_unit.dimension != budget.units.dimension or not 0 < c < 0.7:
            continue
        if is_direct and formula.relative and not budget.units.relative:
            yield Fault("warning.share_of_result", origin.place, c=f"{c:.4g}")
        length = own.parameters.get("L")
        is_nominal = "L" not in own.shadowed and "L" not in budget.parameters
        if length and is_nominal and "L" in formula.parameters and row.row_unit.dimension == LENGTH:
            read = abs(float(length.si) / c if is_direct else float(own.value or 0))
            if read > 1.1 * float(length.si):
                yield _of_length(origin, length, read)


def mpes_of_another_scale(evaluation: Evaluation) -> Iterator[Fault]:
    """Yield a warning if the standard's `% FS` is of the full scale of what it calibrates."""
    budget, span = evaluation.budget, evaluation.budget.instrument.range
    if span is None or not budget.has_item_scale:
        return
    full = evaluation.scope.parameters["FS"]
    lower, upper = span.lower or ZERO, span.upper or ZERO
    if full.dimension != span.unit.dimension or full.si in (upper, -lower, upper - lower):
        return
    for row in evaluation.total.walk():
        uses_it = any("FS" in each.formula.parameters for each in row.amounts)
        if (
            row.picks_mpe
            and uses_it
            and row.origin
            and row.scope
            and "FS" not in row.scope.shadowed
        ):
            held = full.unit.text(full.si)
            yield Fault("warning.whose_full_scale", row.origin.place, held=held, range=span.text)


def _of_length(origin: Component, length: Quantity, read: float) -> Fault:
    reading = f"{read / float(length.unit.scale):.4g} {length.unit.symbol}"
    return Fault(
        "warning.length_of_result", origin.place, held=length.unit.text(length.si), read=reading
    )
