"""The distributions of single components (JCGM 101 6.4), each about zero with u = 1.

Student's t is the exception: its variance is ν/(ν − 2) times the square of its scale (6.4.9).
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


class Marginal(NamedTuple):
    name: str
    parameter: float = 0.0  # ν of a t, or else `Estimate.parameter`
    scale: float = 1.0  # of a t


NORMAL = Marginal("normal")


def add_draws(
    total: Array, marginal: Marginal, weight: float, rng: np.random.Generator, scratch: Array
) -> None:
    """Add weighted draws in place. `scratch` is as long as `total`, and is overwritten."""
    if halves := _rectangles(marginal):
        for half in halves:
            rng.random(out=scratch)
            scratch -= 0.5
            scratch *= 2 * half * weight
            total += scratch
        return
    if marginal.name == "normal":
        rng.standard_normal(out=scratch)
    elif marginal.name == "t":
        scratch = rng.standard_t(marginal.parameter, len(total))
        weight *= marginal.scale
    elif marginal.name == "exponential":  # 6.4.10
        rng.standard_exponential(out=scratch)
        scratch -= 1
    elif marginal.name == "lognormal":
        variance = math.log1p(marginal.parameter**2)  # of the logarithm
        scratch = np.expm1(rng.normal(-variance / 2, math.sqrt(variance), len(total)))
        weight /= marginal.parameter
    elif marginal.name == "curvilinear_trapezoid":  # 6.4.3
        d = marginal.parameter
        scratch = rng.uniform(1 - d, 1 + d, len(total)) * rng.uniform(-1, 1, len(total))
        weight *= 3 / math.sqrt(3 + d * d)
    else:
        rng.random(out=scratch)
        scratch -= 0.5
        if marginal.name == "arcsine":
            np.sin(scratch * math.pi, out=scratch)
            weight *= math.sqrt(2)
        else:
            np.copysign(1.0, scratch, out=scratch)
    scratch *= weight
    total += scratch


def _rectangles(marginal: Marginal) -> tuple[float, ...]:
    """Return the half-widths of the rectangular distributions that add up to it (6.4.4)."""
    if marginal.name == "rectangular":
        return (math.sqrt(3),)
    if marginal.name not in ("triangular", "trapezoidal"):
        return ()
    beta = marginal.parameter
    a = math.sqrt(6 / (1 + beta**2))
    return a * (1 + beta) / 2, a * (1 - beta) / 2


def quantile(marginal: Marginal, tail: Array) -> Array:
    """Return the point above which the probability `tail` lies, for tails up to one half.

    The distribution must be symmetric.
    """
    from scipy.special import ndtri, stdtrit

    if halves := _rectangles(marginal):
        wide, narrow = (*halves, 0.0)[:2]
        on_slope = wide + narrow - np.sqrt(8 * wide * narrow * tail)
        return np.where(tail < narrow / wide / 2, on_slope, wide * (1 - 2 * tail))
    if marginal.name == "normal":
        return np.asarray(-ndtri(tail), dtype=np.float64)
    if marginal.name == "t":
        return np.asarray(-marginal.scale * stdtrit(marginal.parameter, tail), dtype=np.float64)
    if marginal.name == "arcsine":
        return math.sqrt(2) * np.cos(math.pi * tail)
    if marginal.name == "curvilinear_trapezoid":
        return _curvilinear_quantile(min(max(marginal.parameter, 1e-6), 1 - 1e-12), tail)
    assert marginal.name == "two_point"
    return np.ones_like(tail)


def _curvilinear_quantile(d: float, tail: Array) -> Array:
    """Invert the distribution function of limits ±(1 ± d), which is straight within ±(1 − d)."""
    x = np.linspace(1 + d, 1 - d, 4001)
    above = (1 + d - x - x * np.log((1 + d) / x)) / (4 * d)
    found = np.interp(tail, np.append(above, 0.5), np.append(x, 0.0))
    return np.asarray(found * 3 / math.sqrt(3 + d * d), dtype=np.float64)
