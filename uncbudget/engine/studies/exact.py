"""Readings as whole numbers, so that sums of squares are exact and a zero is a true zero."""

import math
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from uncbudget.budget.studies import Significance
from uncbudget.engine.quantiles import above_variance_ratio

_MOST_DIGITS = 25  # a conversion of units leaves noise beyond these


class Whole(NamedTuple):
    """Each number is `counts[i]` times `size`, in SI units."""

    counts: list[int]
    size: Fraction

    def root(self, squared: Fraction) -> float:
        """Return the root of a variance of the counts, in SI units."""
        return math.sqrt(squared) * float(self.size)

    @property
    def step(self) -> float:
        """Return the largest step that all the differences are multiples of."""
        return float(math.gcd(*(x - self.counts[0] for x in self.counts)) * self.size)


def as_whole(numbers: Sequence[Decimal], scale: Decimal = Decimal(1)) -> Whole:
    """Return numbers of a unit with this size."""
    largest = max(map(abs, numbers))
    power = largest.adjusted() - _MOST_DIGITS if largest else 0
    counts = [round(x.scaleb(-power)) for x in numbers]
    common = math.gcd(*counts) or 1
    return Whole([x // common for x in counts], common * Fraction(10) ** power * Fraction(scale))


def f_test(ratio: tuple[Fraction, Fraction], dofs: tuple[int, int]) -> Significance:
    """Return the test of one mean square against another."""
    above, below = ratio
    if not below:
        return Significance()
    f = float(above / below)
    return Significance(f, above_variance_ratio(f, *dofs) if f > 1e-200 else 1.0)


def t_test(estimate: Fraction, variance: Fraction, dof: int) -> Significance:
    """Return the two-sided test of an estimate against zero."""
    f, p = f_test((estimate**2, variance), (1, dof))
    return Significance(None if f is None else math.copysign(math.sqrt(f), estimate), p)
