"""Finds the inputs that have the same components as an earlier one (guide annex G, 3.2)."""

from uncbudget.budget.types import Component, Input, RowAddress
from uncbudget.engine.covariance import is_shared
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow


def repeated_inputs(evaluation: Evaluation) -> dict[RowAddress, EvaluatedRow]:
    """Return, by its address, the earlier input that each such input repeats.

    An input with one component is short enough to be written out again. A correlation may name a
    component, so its input is written out too.
    """
    named = {row[:1] for each in evaluation.budget.correlations for row in each.rows if row[1:]}
    first: dict[str, EvaluatedRow] = {}
    found = {}
    for row in evaluation.total.parts:
        if not isinstance(row.origin, Input) or len(row.parts) < 2 or row.address in named:
            continue
        # Equal numbers may come from different lines, files or studies.
        if is_shared(row.weights) or any(part.study_term for part in row.walk()):
            continue
        earlier = first.setdefault(repr([_content(part) for part in row.walk()]), row)
        if earlier is not row:
            found[row.address] = earlier
    return found


def have_same_inputs(first: Evaluation, second: Evaluation) -> bool:
    """Return True if two outputs of one budget have the same u for each component."""
    a, b = ([part.u for row in each.total.parts for part in row.walk()] for each in (first, second))
    return a == b


def _content(row: EvaluatedRow) -> object:
    """Return all that a report says of a component, except its symbol."""
    origin = row.origin
    assert isinstance(origin, Component)
    series = origin.series
    return (
        (row.address[1:], row.row_unit, row.estimate, row.factor, row.counted, row.dof),
        (origin.name, origin.note, origin.kind.key, origin.negligible_reason),
        [amount.formula.tree for amount in row.amounts],
        series and (series.typed, series.unit, series.origin, series.excluded),
    )
