"""A costly function that is smooth in pieces, as polynomials that are fitted where it is asked."""

import math
from collections.abc import Callable, Sequence

_DEGREE = 8
_FIT = 1e-11
_FINEST_SPLIT = 30
_NODES = [math.cos(math.pi * j / _DEGREE) for j in range(_DEGREE + 1)]
_WEIGHTS = [(-1) ** j / (2 if j in (0, _DEGREE) else 1) for j in range(_DEGREE + 1)]


class Interpolation:
    """Each power of two is one piece, which is halved until a polynomial fits it."""

    def __init__(self, function: Callable[[float], float]) -> None:
        self.function = function
        self._pieces: dict[tuple[float, float], Sequence[float] | None] = {}

    def __call__(self, x: float) -> float:
        if not x:
            return self.function(x)
        width = 2.0 ** (math.frexp(x)[1] - 1)
        low = width if x > 0 else -2 * width
        for _ in range(_FINEST_SPLIT):
            if (low, width) not in self._pieces:
                values = [self.function(low + width * (1 + node) / 2) for node in _NODES]
                self._pieces[low, width] = values if _fits(values) else None
            if found := self._pieces[low, width]:
                return _polynomial(found, 2 * (x - low) / width - 1)
            width /= 2
            low += width * (x >= low + width)
        return self.function(x)


def _fits(values: Sequence[float]) -> bool:
    """Return True if the last two Chebyshev coefficients are negligible."""
    last = math.fsum(w * y for w, y in zip(_WEIGHTS, values, strict=True))
    before = math.fsum(w * x * y for w, x, y in zip(_WEIGHTS, _NODES, values, strict=True))
    return abs(last) + 2 * abs(before) <= _FIT * _DEGREE * min(map(abs, values))


def _polynomial(values: Sequence[float], x: float) -> float:
    """By the barycentric formula."""
    top = bottom = 0.0
    for weight, node, value in zip(_WEIGHTS, _NODES, values, strict=True):
        if x == node:
            return value
        top += weight / (x - node) * value
        bottom += weight / (x - node)
    return top / bottom
