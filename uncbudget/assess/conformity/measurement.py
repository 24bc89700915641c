"""How a part is measured: with a normal error whose u_c may depend on the value."""

import math
from collections.abc import Mapping
from decimal import Decimal

from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.notation.tolerances import Tolerance

Limits = tuple[float, float]  # an open end is infinite

_FIT = 1e-10
_FINEST_SPLIT = 30


def upper_tail(z: float) -> float:
    return math.erfc(z / math.sqrt(2)) / 2


def inside(x: float, u: float, limits: Limits) -> float:
    """The probability that a normal quantity about x lies within the limits."""
    if not u:
        return float(limits[0] <= x <= limits[1])
    low, high = (limits[0] - x) / u, (limits[1] - x) / u
    return upper_tail(low) - upper_tail(high) if low > 0 else upper_tail(-high) - upper_tail(-low)


def outside(x: float, u: float, limits: Limits) -> float:
    """One less `inside`, with all its digits where it is small."""
    if not u:
        return 1 - inside(x, u, limits)
    return upper_tail((x - limits[0]) / u) + upper_tail((limits[1] - x) / u)


class Measurement:
    """Floats here count from `origin`, a limit of the tolerance, so they keep their digits."""

    def __init__(self, evaluation: Evaluation, overrides: Mapping[str, str]) -> None:
        assert evaluation.budget.tolerance
        self.evaluation, self.overrides = evaluation, overrides
        self.tolerance: Tolerance = evaluation.budget.tolerance
        self.origin = self.tolerance.upper or self.tolerance.lower or Decimal(0)
        self.limits = self.floats((self.tolerance.lower, self.tolerance.upper))
        self.varies = bool(evaluation.scope.shares) or evaluation.scope.in_fractions
        self._pieces: dict[tuple[float, float], tuple[float, float, float] | None] = {}
        self._evaluations: dict[Decimal, Evaluation] = {}

    def floats(self, limits: tuple[Decimal | None, Decimal | None]) -> Limits:
        lower, upper = limits
        return (
            -math.inf if lower is None else float(lower - self.origin),
            math.inf if upper is None else float(upper - self.origin),
        )

    def at(self, value: Decimal) -> Evaluation:
        """The budget, evaluated for a part of this size."""
        if not self.varies:
            return self.evaluation
        if value not in self._evaluations:
            if len(self._evaluations) > 1000:
                self._evaluations.clear()
            nearest = value or Decimal("1e-40")  # nothing can be relative to zero
            evaluation = evaluate_budget(self.evaluation.budget, self.overrides, value=nearest)
            self._evaluations[value] = evaluation
        return self._evaluations[value]

    def u(self, x: float) -> float:
        """An integral needs thousands of these. u_c² is a parabola in the value, or several
        end to end, so it is interpolated on pieces that are halved until one fits."""
        if not self.varies:
            return self.evaluation.u_c
        size = float(self.origin) + x
        if not size:
            u = self.at(Decimal(0)).u_c
            return u if u > 1e-30 else 0.0
        width = 2.0 ** (math.frexp(size)[1] - 1)
        low = width if size > 0 else -2 * width
        for _ in range(_FINEST_SPLIT):
            if squares := self._piece(low, width):
                return math.sqrt(max(_parabola(squares, (size - low) / width), 0.0))
            width /= 2
            low += width * (size >= low + width)
        return self.at(Decimal(size)).u_c

    def _piece(self, low: float, width: float) -> tuple[float, float, float] | None:
        if (low, width) not in self._pieces:
            a, b, c, d, e = (self.at(Decimal(low + width * i / 4)).u_c ** 2 for i in range(5))
            misses = (abs(_parabola((a, c, e), t) - y) for t, y in ((0.25, b), (0.75, d)))
            self._pieces[low, width] = (a, c, e) if max(misses) <= _FIT * c else None
        return self._pieces[low, width]

    def conforming(self, x: float) -> float:
        """The conformance probability of a measured value (JCGM 106 7.2)."""
        return inside(x, self.u(x), self.limits)

    def nonconforming(self, x: float) -> float:
        return outside(x, self.u(x), self.limits)


def _parabola(through: tuple[float, float, float], t: float) -> float:
    """Through three values at 0, 1/2 and 1."""
    start, middle, end = through
    return start * (1 - t) * (1 - 2 * t) + 4 * middle * t * (1 - t) + end * t * (2 * t - 1)
