"""The values of a model's inputs at which it gives a certain result."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from uncbudget.engine.model import Model
from uncbudget.notation.numbers import ONE, ZERO
from uncbudget.problems import Fault

_MOST_TRIALS = 400
_MOST_HALVINGS = 70
_NUDGE = Decimal("1e-9")


class _Trial(NamedTuple):
    step: Decimal
    miss: Decimal
    slope: Decimal


def solve(model: Model, names: Sequence[str], target: Decimal) -> dict[str, Decimal] | None:
    """Return the values of these inputs that give the result, or None if there are none.

    Several inputs keep their ratios. This is Newton's method, with each step shortened until it
    comes nearer. It stays on the branch of the estimates: √A for d in A = d², and never −√A.
    """
    start = {name: model.estimates[name] for name in names}
    way = start if len(names) > 1 and any(start.values()) else dict.fromkeys(names, ONE)

    def moved(step: Decimal) -> dict[str, Decimal]:
        return {name: start[name] + step * way[name] for name in names}

    def tried(step: Decimal) -> _Trial | None:
        try:
            value, slopes = model.linearised(moved(step))
        except (Fault, ArithmeticError):
            return None
        slope = sum((slopes[name] * way[name] for name in names), ZERO)
        return _Trial(step, target - value, slope) if slope.is_normal() else None

    best = tried(ZERO) or tried(_NUDGE)
    if best is None:
        return None
    shortened = 0
    for _ in range(_MOST_TRIALS):
        if abs(best.miss) <= abs(target).scaleb(-30) or shortened > _MOST_HALVINGS:
            break
        trial = tried(best.step + best.miss / best.slope / 2**shortened)
        if trial and abs(trial.miss) < abs(best.miss) and trial.slope * best.slope > 0:
            best, shortened = trial, 0
        elif abs(best.miss) <= abs(target).scaleb(-14):  # trigonometry has no more digits
            break
        else:
            shortened += 1
    sizes = [target, model.at_estimates, *(best.slope * x / way[n] for n, x in start.items() if x)]
    return moved(best.step) if abs(best.miss) <= max(map(abs, sizes)).scaleb(-12) else None
