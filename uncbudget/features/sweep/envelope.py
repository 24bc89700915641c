"""The tightest line a + b·x, with two digits in each, that lies nowhere below a curve.

Tightest is lowest in the middle of the range, which is also the least area under the line.
"""

import math
from collections.abc import Callable, Iterator
from decimal import ROUND_CEILING, Decimal
from functools import partial
from itertools import pairwise

_NEIGHBOURS = 40
_NOISE = 1e-12
_GOLDEN = (math.sqrt(5) - 1) / 2

CurvePoint = tuple[float, float]


def envelope(curve: Callable[[float], float], known: list[CurvePoint]) -> tuple[Decimal, Decimal]:
    """Return a and b. `known` are points of the curve, close together, in order, end to end."""
    points = list(known)
    while True:
        a, b = _line_over(_upper_hull(sorted(set(points))))
        peaks = peaks_above(partial(_on_line, float(a), float(b)), curve, known)
        if not peaks or len(points) > 10 * len(known) + 100:
            return a, b
        points += peaks


def _on_line(a: float, b: float, x: float) -> float:
    return a + b * x


def peaks_above(
    bound: Callable[[float], float], curve: Callable[[float], float], known: list[CurvePoint]
) -> list[CurvePoint]:
    """Return points between the known ones where the curve rises above its bound."""
    gaps = [y - bound(x) for x, y in known]
    # The curve can rise between two points by about as much as it moves from one to the next.
    reach = max((abs(second - first) for first, second in pairwise(gaps)), default=0.0)
    near = sorted((i for i, gap in enumerate(gaps) if gap + reach > 0), key=lambda i: -gaps[i])
    peaks = []
    for index in [i for i in near if gaps[i] >= max(gaps[max(i - 1, 0) : i + 2])][:8]:
        low, high = known[max(index - 1, 0)][0], known[min(index + 1, len(known) - 1)][0]
        tried = []
        for _ in range(25):
            left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
            first, second = (left, curve(left)), (right, curve(right))
            tried += [first, second]
            is_left = first[1] - bound(left) > second[1] - bound(right)
            low, high = (low, right) if is_left else (left, high)
        x, y = max(tried, key=lambda point: point[1] - bound(point[0]))
        peaks += [(x, y)] if y - bound(x) > 10 * _NOISE * abs(y) else []
    return peaks


def _upper_hull(points: list[CurvePoint]) -> list[CurvePoint]:
    hull: list[CurvePoint] = []
    for x, y in points:
        while len(hull) > 1:
            (x0, y0), (x1, y1) = hull[-2:]
            if (y1 - y0) * (x - x0) > (y - y0) * (x1 - x0):
                break
            hull.pop()
        hull.append((x, y))
    return hull


def _line_over(hull: list[CurvePoint]) -> tuple[Decimal, Decimal]:
    middle, noise = (hull[0][0] + hull[-1][0]) / 2, _NOISE * max(abs(y) for _, y in hull)
    edges = (edge for edge in pairwise(hull) if edge[0][0] <= middle < edge[1][0])
    (x0, y0), (x1, y1) = next(edges, (hull[0], (hull[0][0] + 1, hull[0][1])))
    slope = (y1 - y0) / (x1 - x0)

    def intercept(b: Decimal) -> Decimal:
        least = max(y - float(b) * x for x, y in hull)
        return _up(least - noise) if abs(least) > noise else Decimal(0)

    slopes = [Decimal(0), *_near(slope)] if abs(slope * (x1 - x0)) > noise else [Decimal(0)]
    for a in _near(y0 - slope * x0):  # what is added to a in rounding may be taken off b
        needed = [(y - noise - float(a)) / x for x, y in hull if x > 0]
        slopes += [_up(max(needed))] if needed else []
    slopes = [b for b in slopes if b >= 0 or slope * (x1 - x0) < -noise]
    b = min(slopes, key=lambda b: (float(intercept(b)) + float(b) * middle, abs(b)))
    return intercept(b), b


def _up(value: float) -> Decimal:
    number = Decimal(value)
    if not number:
        return number
    rounded = number.quantize(Decimal(1).scaleb(number.adjusted() - 1), ROUND_CEILING)
    return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - 1))


def _near(value: float) -> Iterator[Decimal]:
    """Return numbers with two digits on both sides of this one."""
    step = 10.0 ** (Decimal(value).adjusted() - 1)
    return (_up(value + step * (count - 0.5)) for count in range(-_NEIGHBOURS, _NEIGHBOURS + 1))
