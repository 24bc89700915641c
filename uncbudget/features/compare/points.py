"""Matches the points of two budgets, so that like is compared with like."""

from collections.abc import Sequence

from uncbudget.budget.points import VALUE, is_at
from uncbudget.engine.parameters import input_values
from uncbudget.features.assessment import Assessment, worst_of
from uncbudget.features.compare.calculation import Both
from uncbudget.notation.quantities import Quantity

Pair = tuple[Assessment | None, Assessment | None]


def paired_points(both: Both) -> list[Pair]:
    """Return the points of the first budget with their partners, then the second's other points."""
    first, second = both
    if not (first.points or second.points):
        return []
    waiting, pairs = list(second.each_point), list[Pair]()
    for point in first.each_point:
        index = next((i for i, other in enumerate(waiting) if _is_same(point, other)), None)
        pairs.append((point, None if index is None else waiting.pop(index)))
    pairs += [(None, point) for point in waiting]
    return [pair for pair in pairs if any(x and x.evaluation.budget.at for x in pair)]


def _is_same(first: Assessment, second: Assessment) -> bool:
    """Return True if one budget has the values that make the other a point, however it has them."""
    if len(first.evaluation.budget.at) < len(second.evaluation.budget.at):
        first, second = second, first
    evaluation = second.evaluation
    known = {**evaluation.scope.parameters, **input_values(evaluation.budget.inputs)}
    if evaluation.value is not None:
        known[VALUE] = Quantity(evaluation.value, evaluation.budget.units.value)
    return all(x.name in known and is_at(x, known[x.name]) for x in first.evaluation.budget.at)


def shown_pair(both: Both, pairs: Sequence[Pair]) -> Both:
    """Return the shared point that is worst afterwards. With none, each budget's own worst."""
    shared = [(before, after) for before, after in pairs if before and after]
    if not shared:
        return both
    worst = worst_of([after for _, after in shared])
    return next(pair for pair in shared if pair[1] is worst)
