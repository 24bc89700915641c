"""Comparison with a limit, such that a figure typed exactly on it is on it."""

import math
from decimal import Decimal

# Typed figures are subtracted as decimals, so only a few roundings of a float are left to absorb.
_CLOSE = 1e-13


def above(figure: float, limit: float) -> bool:
    return figure > limit and not math.isclose(figure, limit, rel_tol=_CLOSE)


def covers(outer: tuple[Decimal | None, Decimal | None], inner: Decimal) -> bool:
    """Whether limits, of which None is an open end, hold a figure.

    Only π and 5/9 are inexact among decimals, and only in their last digits.
    """
    lower, upper = outer
    noise = max(abs(x) for x in (lower, upper, inner) if x is not None).scaleb(-25)
    return (lower is None or lower - noise <= inner) and (upper is None or inner <= upper + noise)
