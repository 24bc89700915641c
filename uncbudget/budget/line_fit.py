"""A straight line fitted by least squares, with exact x and the same scatter at every y."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.identity import identity_of
from uncbudget.notation.numbers import ZERO


class LineFit(NamedTuple):
    """y = ȳ + b·(x − x̄), in SI units. In this form, ȳ and b are not correlated (GUM H.3.5)."""

    n: int
    x_mean: Decimal
    y_mean: Decimal
    slope: Decimal
    squares: Decimal  # S_xx = Σ(x − x̄)²
    s: Decimal  # of the residuals, with n − 2 degrees of freedom
    span: tuple[Decimal, Decimal]  # of x
    identity: int  # below zero, and the same for all lines with the same points

    def at(self, x: Decimal) -> Decimal:
        """Return the line's y."""
        return self.y_mean + self.slope * (x - self.x_mean)

    def x_for(self, y: Decimal) -> Decimal:
        """Return the x at which the line has this y. The slope must not be zero."""
        return self.x_mean + (y - self.y_mean) / self.slope

    @property
    def u_mean(self) -> Decimal:
        return self.s / Decimal(self.n).sqrt()

    @property
    def u_slope(self) -> Decimal:
        return self.s / self.squares.sqrt()

    def u_at(self, x: Decimal) -> Decimal:
        """Return the standard uncertainty of the line's y (GUM H.3.4)."""
        return (self.u_mean**2 + (self.u_slope * (x - self.x_mean)) ** 2).sqrt()

    def r_with_slope(self, x: Decimal) -> Decimal:
        """Return the correlation of the slope with the line's y at x (GUM H.3.2)."""
        offset = x - self.x_mean
        return offset / (self.squares / self.n + offset * offset).sqrt()


def fit_line(xs: Sequence[Decimal], ys: Sequence[Decimal]) -> LineFit:
    """Return the line through three or more points, whose x are not all the same."""
    n, points = len(xs), list(zip(xs, ys, strict=True))
    x_mean, y_mean = sum(xs, ZERO) / n, sum(ys, ZERO) / n
    squares = sum(((x - x_mean) ** 2 for x in xs), ZERO)
    slope = sum(((x - x_mean) * (y - y_mean) for x, y in points), ZERO) / squares
    size = max(map(abs, ys))
    # What the division leaves in the last digits is neither a slope nor a scatter.
    slope = slope if abs(slope) * squares.sqrt() > size.scaleb(-25) else ZERO
    rest = sum(((y - y_mean - slope * (x - x_mean)) ** 2 for x, y in points), ZERO)
    s = (rest / (n - 2)).sqrt()
    identity = identity_of(sorted(f"{float(x) + 0:.14g} {float(y) + 0:.14g}" for x, y in points))
    span = min(xs), max(xs)
    return LineFit(
        n, x_mean, y_mean, slope, squares, s if s > size.scaleb(-25) else ZERO, span, identity
    )
