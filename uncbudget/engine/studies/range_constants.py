"""The mean d2 and the standard deviation d3 of the range of n normal values, for any n."""

import math
from functools import lru_cache

_STEP = 0.1
_REACH = 85  # in steps, on each side of zero


@lru_cache(maxsize=32)
def range_constants(n: int) -> tuple[float, float]:
    """Return d2 and d3, by Tippett's integrals (Biometrika 17, 1925)."""
    below = [math.erfc(-i * _STEP / math.sqrt(2)) / 2 for i in range(-_REACH, _REACH + 1)]
    all_below, all_above = [p**n for p in below], [(1 - p) ** n for p in below]

    def excess(gap: int) -> float:
        """Return the mean of what the range has above `gap` steps."""
        pairs = zip(below, all_above, below[gap:], all_below[gap:], strict=False)
        return _STEP * math.fsum(1 - a - b + (high - low) ** n for low, a, high, b in pairs)

    d2 = excess(0)
    # The trapezoidal rule, with Euler and Maclaurin's term for the slope of −1 at its start.
    integral = _STEP * (math.fsum(map(excess, range(len(below)))) - d2 / 2) - _STEP**2 / 12
    return d2, math.sqrt(2 * integral - d2 * d2)


def range_dof(n: int, ranges: int = 1) -> float:
    """Return the degrees of freedom of an s from the mean of so many ranges (GUM G.4.2)."""
    d2, d3 = range_constants(n)
    return ranges * d2 * d2 / (2 * d3 * d3)


def chart_factors(n: int) -> tuple[float, float, float]:
    """Return A2, D3 and D4, for the limits of the charts of means and ranges (ISO 7870-2)."""
    d2, d3 = range_constants(n)
    return 3 / (d2 * math.sqrt(n)), max(1 - 3 * d3 / d2, 0.0), 1 + 3 * d3 / d2
