"""A component's standard uncertainty, with the numbers that it came from."""

from collections.abc import Mapping
from typing import NamedTuple


class Spread(NamedTuple):
    """One sample's standard deviation, in SI units."""

    s: float
    n: int | None


class Estimate(NamedTuple):
    """u = a / divisor, in SI units."""

    type: str
    distribution: str
    a: float
    divisor: float
    dof: float
    spreads: tuple[Spread, ...] = ()  # type A: each sample, the prior last
    factors: Mapping[str, float] = {}  # the numbers in its formula, by symbol
    amount: float = 0.0  # the size of a `Bound`'s amount, which may be more than the half-width
    # β of a trapezium, d/a of a curvilinear one, u/x of a lognormal, or another ν to draw a t with
    parameter: float = 0.0

    @property
    def u(self) -> float:
        return self.a / self.divisor
