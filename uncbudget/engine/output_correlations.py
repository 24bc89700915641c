"""The correlations between several results of the same inputs (GUM H.2.3, JCGM 102 6.2)."""

import math
from collections.abc import Sequence

from uncbudget.engine.evaluation import Evaluation

Matrix = tuple[tuple[float | None, ...], ...]  # None where a result has no uncertainty


def output_correlations(evaluations: Sequence[Evaluation]) -> Matrix:
    """Return the correlation coefficient of each pair of outputs."""
    found: dict[tuple[int, int], float | None] = {}
    for i, first in enumerate(evaluations):
        for j, second in enumerate(evaluations[i:], i):
            r = None
            if first.u_c and second.u_c:
                r = 1.0 if i == j else _covariance(first, second) / first.u_c / second.u_c
            found[i, j] = found[j, i] = r and max(min(r, 1.0), -1.0)
    positions = range(len(evaluations))
    return tuple(tuple(found[i, j] for j in positions) for i in positions)


def _covariance(first: Evaluation, second: Evaluation) -> float:
    a, b = (_first_order_weights(each) for each in (first, second))
    covariance = first.matrix.covariance(a, b)
    return covariance + _second_order(first, second) if first.budget.order > 1 else covariance


def _first_order_weights(evaluation: Evaluation) -> dict[tuple[int, ...], float]:
    inputs = len(evaluation.budget.inputs)
    return {x: weight for x, weight in evaluation.total.weights.items() if x[0] < inputs}


def _second_order(first: Evaluation, second: Evaluation) -> float:
    from uncbudget.engine.second_order import terms

    assert first.model
    assert second.model
    names, rows = list(first.estimates), first.total.parts
    f, g = (
        terms.model_derivatives(model, terms.uncertain_inputs(rows, model))
        for model in (first.model, second.model)
    )
    sizes = [a.u * b.u for a, b in zip(rows, second.total.parts, strict=False)]
    return math.fsum(
        terms.covariance_coefficient(f, g, names[i], names[j]) * sizes[i] * sizes[j]
        for i, j in terms.pairs_of(names, f, g)
    )
