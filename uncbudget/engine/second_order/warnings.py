"""What first order leaves out, and where the second-order terms are themselves not enough."""

import math
from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import combinations

from uncbudget.budget.types import SKEWED
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.model import NOTABLE_SHARE, EvaluatedModel
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.second_order.derivatives import Derivatives
from uncbudget.engine.second_order.terms import (
    model_derivatives,
    second_order_rows,
    uncertain_inputs,
)
from uncbudget.messages import Message, say
from uncbudget.notation.numbers import ZERO
from uncbudget.problems import Fault

_MOST_INPUTS_UNASKED = 20  # so that a warning does not take long
_NOTABLE_VARIANCE = 0.02  # of u_c², which is 1 % of u_c


def what_is_missing(evaluation: Evaluation, name: str) -> Message:
    """Return the end of a warning that first order is not enough for this input."""
    budget, model, total = evaluation.budget, evaluation.model, evaluation.total
    assert model
    try:
        rows = second_order_rows(budget, model, total, _MOST_INPUTS_UNASKED)
    except Fault:
        return say("order.unknown")
    added = math.fsum(x.u**2 * (-1 if x.is_negative else 1) for x in rows)
    variance = total.u**2 + added
    if variance <= 0 or not _has_term(
        name, model_derivatives(model, uncertain_inputs(total.parts, model))
    ):
        return say("order.unknown")
    _, unit, scale = total.row_unit
    sizes = total.u, math.sqrt(variance), math.sqrt(abs(added))
    first, second, size = (f"{float(f'{x / scale:.3g}'):g} {unit.symbol}".rstrip() for x in sizes)
    if first == second:
        return say("order.small", size=size)
    return say("order.missing", size=size, first=first, second=second)


def _has_term(name: str, found: Derivatives) -> bool:
    return any(size for (first, _), size in found.second.items() if first == name)


def second_order_warnings(evaluation: Evaluation) -> Iterator[Fault]:
    """Yield a warning wherever an assumption of the formula does not hold."""
    budget, model, total = evaluation.budget, evaluation.model, evaluation.total
    assert model
    uncertain = uncertain_inputs(total.parts, model)
    found, place = model_derivatives(model, uncertain), budget.places["order"]
    rows = dict(zip(model.estimates, total.parts, strict=False))
    curved = {x for row in total.parts if row.second_order for x in row.second_order.inputs}
    curved_names = [budget.inputs[index].symbol for index in sorted(curved)]
    correlated = (
        (a, b)
        for a, b in combinations(uncertain, 2)
        if a in curved_names or b in curved_names
        if evaluation.matrix.correlation(rows[a].weights, rows[b].weights)
    )
    if pair := next(correlated, None):
        yield Fault("warning.order_correlated", place, first=pair[0], second=pair[1])
    for name, u in uncertain.items():
        if _needs_normal(name, rows[name], found, total.u):
            yield Fault("warning.order_shape", place, name=name)
        is_unseen = not model.sensitivity(name) and not _has_term(name, found)
        if (is_unseen and not model.is_passed_over(name, uncertain)) or _bends_more(
            model, found, {name: u}, uncertain, total.u
        ):
            yield Fault("warning.higher_order", place, name=name)
    if len(curved) > 2 and _bends_more(model, found, uncertain, uncertain, total.u):
        yield Fault("warning.higher_order", place, name=curved_names)


def _needs_normal(name: str, row: EvaluatedRow, found: Derivatives, u_c: float) -> bool:
    """Return True if the input is not normal, and its third or fourth moment matters."""
    shapes = {x.estimate.distribution for x in _leaves(row) if x.estimate}
    if shapes <= {"normal", "t"}:
        return False
    first = float(found.first.get(name, ZERO)) * row.u
    second = float(found.second.get((name, name), ZERO)) * row.u**2
    third = float(found.third.get((name, name), ZERO)) * row.u**3
    # The kurtosis of these distributions is within about 2 of the normal one, or is far above it.
    doubt = abs(second * second / 2 + 2 * first * third / 3)
    if not shapes.isdisjoint(SKEWED):
        doubt = 3 * doubt + 2 * abs(first * second)
    return doubt > _NOTABLE_VARIANCE * u_c**2


def _leaves(row: EvaluatedRow) -> Iterator[EvaluatedRow]:
    """Yield the rows that count in this one, those of linked budgets too."""
    waiting, seen = [row], set()
    while waiting:
        for each in waiting.pop().walk():
            if each.counted and each.u and not each.upstream:
                yield each
            elif each.counted and each.upstream and each.upstream not in seen:
                seen.add(each.upstream)
                waiting.append(each.upstream.evaluation.total)


def _bends_more(
    model: EvaluatedModel,
    found: Derivatives,
    steps: Mapping[str, float],
    uncertain: Mapping[str, float],
    u_c: float,
) -> bool:
    """Return True if the slopes after these steps are far from what the derivatives predict."""
    for sign in (1, -1):
        slopes = model.slopes_after({name: sign * step for name, step in steps.items()})
        if slopes is None:
            return True
        misses = []
        for name, u in uncertain.items():
            expected = found.first.get(name, ZERO) + sum(
                found.second.get((name, other), ZERO) * Decimal(sign * step)
                + found.third.get((name, other), ZERO) * Decimal(step) ** 2 / 2
                for other, step in steps.items()
            )
            misses.append(float(slopes[name] - expected) * u)
        # Moved together, n inputs show each term of theirs n times.
        if not math.hypot(*misses) <= NOTABLE_SHARE * u_c * math.sqrt(len(steps)):
            return True
    return False
