"""A figure from Monte Carlo at any value, from runs at only a few of them."""

from collections.abc import Callable, Sequence
from decimal import Decimal


def between_runs(figure: Callable[[Decimal], float], runs: Sequence[Decimal], x: Decimal) -> float:
    """Return the figure on the line between the two runs around x, or that of the nearest one."""
    low = max((each for each in runs if each <= x), default=min(runs))
    high = min((each for each in runs if each >= x), default=max(runs))
    first, second = figure(low), figure(high)
    return first + (second - first) * float((x - low) / ((high - low) or 1))
