"""Correlated quantities: multivariate normal or t, and a Gaussian copula for other shapes.

The copula transforms correlated normal draws into each shape. That weakens a correlation, so the
normal draws get a stronger one, solved from the transform's Hermite series (Mehler's formula).
"""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from uncbudget.engine.monte_carlo.marginals import NORMAL, Array, Marginal, add_draws, quantile
from uncbudget.engine.roots import find_root

Blend = tuple[tuple[Marginal, float], ...]  # a sum of independent parts, with their weights

_SCORES = np.linspace(0, 8, 8001)[1:] - 0.0005  # the middles of cells; every shape is symmetric
_DENSITY = np.exp(-(_SCORES**2) / 2) / np.exp(-(_SCORES**2) / 2).sum()
_ORDERS = np.arange(1, 200, 2)
_CELLS = 2**18
_FARTHEST = 1000  # where the tail of a t is cut off in a sum


class Alone(NamedTuple):
    """One quantity that is used in several places, and is correlated with nothing else."""

    blend: Blend

    def draw(self, rng: np.random.Generator, size: int) -> list[Array]:
        """Return its draws, in a list as `Joint` does."""
        total, scratch = np.zeros(size), np.empty(size)
        for marginal, weight in self.blend:
            add_draws(total, marginal, weight, rng, scratch)
        return [total]


class Joint:
    """`reached` is the correlation that the draws have: some shapes cannot reach every r."""

    def __init__(self, blends: Sequence[Blend], r: Array) -> None:
        self.reached = r
        (first, _), *others = blends[0]
        alike = len(set(blends)) == 1 and not others and first.name in ("normal", "t")
        self.dof, self.scale = first.parameter if alike else 0.0, first.scale
        self.transforms = [] if alike else [_transform(blend) for blend in blends]
        rho = r if alike else _for_each_pair(_normal_correlation, blends, r)
        values, vectors = np.linalg.eigh(rho)
        self.root = vectors * np.sqrt(np.where(values > 1e-12, values, 0))
        self.root /= np.linalg.norm(self.root, axis=1, keepdims=True)
        if not alike:
            self.reached = _for_each_pair(_transformed_correlation, blends, self.root @ self.root.T)

    def draw(self, rng: np.random.Generator, size: int) -> list[Array]:
        """Return one array of correlated draws for each quantity."""
        # einsum, unlike the BLAS, gives the same last digit with any number of threads.
        scores = np.einsum("ij,jk->ik", self.root, rng.standard_normal((len(self.root), size)))
        if self.dof:
            scores *= self.scale * np.sqrt(self.dof / rng.chisquare(self.dof, size))
        if not self.transforms:
            return list(scores)
        return [
            np.copysign(transform(np.abs(z)), z)
            for transform, z in zip(self.transforms, scores, strict=True)
        ]


def _for_each_pair(
    convert: Callable[[Blend, Blend, float], float], blends: Sequence[Blend], given: Array
) -> Array:
    """Without a variance there is no correlation to aim at, and r is left as it is."""
    result = given.copy()
    for i, j in combinations(range(len(blends)), 2):
        if all(m.name != "t" or m.parameter > 2 for m, _ in (*blends[i], *blends[j])):
            size = convert(blends[i], blends[j], min(abs(given[i, j]), 1.0))
            result[i, j] = result[j, i] = math.copysign(size, given[i, j])
    return result


@lru_cache(maxsize=1024)
def _series(first: Blend, second: Blend) -> Callable[[float], float]:
    """Return the correlation after the transform, as a function of the one before it."""
    (a, hermite_a), (b, hermite_b) = _expansion(first), _expansion(second)
    terms = hermite_a * hermite_b
    rest = float((a * b * _DENSITY).sum() - terms.sum())
    return lambda rho: float((terms * rho**_ORDERS).sum()) + rest * rho ** (3 * int(_ORDERS[-1]))


def _transformed_correlation(first: Blend, second: Blend, rho: float) -> float:
    return _series(first, second)(rho)


def _normal_correlation(first: Blend, second: Blend, r: float) -> float:
    transformed = _series(first, second)
    if not r or r >= transformed(1.0) - 1e-9:
        return float(bool(r))
    return find_root(lambda rho: transformed(rho) - r, 0.0, 1.0, 40)


@lru_cache(maxsize=256)
def _expansion(blend: Blend) -> tuple[Array, Array]:
    """Return the transform with variance 1, and its odd Hermite coefficients."""
    transform = _transform(blend)(_SCORES)
    transform = transform / math.sqrt((transform**2 * _DENSITY).sum())
    coefficients, before, polynomial = [], np.ones_like(_SCORES), _SCORES
    for order in range(1, _ORDERS[-1] + 1):
        coefficients.append((transform * polynomial * _DENSITY).sum())
        following = (_SCORES * polynomial - math.sqrt(order) * before) / math.sqrt(order + 1)
        before, polynomial = polynomial, following
    return transform, np.array(coefficients[::2])


@lru_cache(maxsize=256)
def _transform(blend: Blend) -> Callable[[Array], Array]:
    """Return the function from positive normal scores to the same quantiles of this shape."""
    from scipy.special import ndtr

    marginal = blend[0][0]
    if len(blend) == 1 and marginal.name != "t":
        return (lambda z: z) if marginal == NORMAL else lambda z: quantile(marginal, ndtr(-z))
    tails = ndtr(-_SCORES)
    table = quantile(marginal, tails) if len(blend) == 1 else _quantiles_of_sum(blend, tails)
    return lambda z: np.interp(z, _SCORES, table)


def _quantiles_of_sum(blend: Blend, tails: Array) -> Array:
    """Return the quantiles of a sum, by convolving the probabilities of narrow cells."""
    tables = [
        weight * np.minimum(quantile(marginal, tails), _FARTHEST) for marginal, weight in blend
    ]
    step = 2.01 * sum(table[-1] for table in tables) / _CELLS
    edges = (np.arange(_CELLS + 1) - _CELLS / 2 - 0.5) * step
    spectrum = np.ones(_CELLS // 2 + 1, dtype=complex)
    for table in tables:
        beyond = np.interp(np.abs(edges), table, tails, left=0.5, right=0.0)
        masses = np.diff(np.where(edges < 0, beyond, 1 - beyond))
        spectrum *= np.fft.rfft(np.fft.ifftshift(masses))
    below = np.cumsum(np.maximum(np.fft.fftshift(np.fft.irfft(spectrum)), 0))
    return -np.interp(tails, below, edges[1:])
