"""Finds the closest of the formulas that laboratories state, with two digits in each number."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Literal, NamedTuple

from uncbudget.budget.types import Coordinate
from uncbudget.document.rounding import round_significant
from uncbudget.engine.evaluation import Evaluation
from uncbudget.notation.numbers import ZERO, is_near
from uncbudget.notation.units.table import Unit

Form = Literal["constant", "relative", "linear", "quadrature"]

_NEARLY_EXACT = 0.02  # a single number that is this close, on average, needs no second one
_HARDLY_CLOSER = 0.02
_DECADES = 4  # of the slopes that are tried
_MOST_SAMPLES = 100


class Sample(NamedTuple):
    """U at one value. Both are in the units of the statement."""

    x: float
    U: float


class Cmc(NamedTuple):
    """U is at most a + b·|x|, or √(a² + (b·x)²). `a` is in `unit`; `b` in that per `at_unit`."""

    form: Form
    a: Decimal
    b: Decimal
    name: str  # of x
    at_unit: Unit
    unit: Unit
    samples: Sequence[Sample]  # at the points, in rising order

    def at(self, x: float) -> float:
        """Return the U that is stated for x."""
        a, term = float(self.a), float(self.b) * abs(x)
        return math.hypot(a, term) if self.form == "quadrature" else a + term

    @property
    def excess(self) -> float:
        """Return by what share it is above U, on average over the points."""
        shares = [self.at(x) / U - 1 for x, U in self.samples if U]
        return math.fsum(shares) / len(shares) if shares else 0.0


def size_in(si: float, evaluation: Evaluation, unit: Unit) -> float:
    """Return an uncertainty of a point's result in a unit that another point may have."""
    own = evaluation.total.row_unit
    return si / own.scale * float(own.unit.scale / unit.scale)


def closest_cmc(evaluations: Sequence[Evaluation], unit: Unit) -> Cmc:
    """Return the statement for U in `unit`, over the first quantity that the points give."""
    points = [(each.budget.at[0], each) for each in evaluations]
    name, _, (_, at_unit) = max((x for x, _ in points), key=lambda x: abs(x.quantity.si))
    ordered = sorted(
        ((float(x.quantity.si / at_unit.scale), y) for x, y in points), key=lambda each: each[0]
    )
    samples = [Sample(x, size_in(each.U, each, unit)) for x, each in ordered]
    every = [*samples, *_between(samples, [each for _, each in ordered])]
    constant = Cmc("constant", _up(max(U for _, U in samples)), ZERO, name, at_unit, unit, samples)
    singles = [(constant, _spread([U for _, U in samples]))]
    if shares := _shares(points):
        b = _up(max(shares)) * at_unit.scale / unit.scale
        singles.append((constant._replace(form="relative", a=ZERO, b=b), _spread(shares)))
    single, spread = min(singles, key=lambda each: each[1])
    if spread <= _NEARLY_EXACT:
        return single
    fitted = min(_with_two_terms(constant, every), key=lambda each: each.excess, default=constant)
    single = min((each for each, _ in singles), key=lambda each: each.excess)
    return single if single.excess <= fitted.excess + _HARDLY_CLOSER else fitted


def _up(number: float) -> Decimal:
    return round_significant(number, 2, up=True)


def _spread(numbers: Sequence[float]) -> float:
    """Return by what share the largest number is above the others, on average."""
    largest = max(numbers)
    shares = [largest / each - 1 for each in numbers if each]
    return math.fsum(shares) / len(shares) if shares else 0.0


def _shares(points: Sequence[tuple[Coordinate, Evaluation]]) -> list[float]:
    """Return U_rel at each point, or nothing if one relative value cannot be stated."""
    shares = []
    for (_, _, (x, unit)), evaluation in points:
        units, base = evaluation.budget.units, evaluation.scope.value
        if units.relative or unit.dimension != units.dimension or not (x or not evaluation.U):
            return []
        if not unit.allows_shares:
            return []
        if x and base is not None and not is_near(base, x):  # U_rel is of something else
            return []
        if x:  # U_rel may be of the measured value, which is only near the point
            least = min(abs(x), abs(base)) if base else abs(x)
            shares.append(evaluation.U / float(least))
    return shares


def _between(samples: Sequence[Sample], evaluations: Sequence[Evaluation]) -> Iterator[Sample]:
    """Yield U between neighbouring points, where each contribution is taken to change linearly.

    A straight line above the points is above these too, but a root sum of squares need not be.
    """
    if len({x for x, _ in samples}) < len(samples):
        return
    steps = min(max(_MOST_SAMPLES // len(samples), 1), 16)
    for (low, first), (high, second) in pairwise(
        zip(samples, map(_weights, evaluations), strict=True)
    ):
        parts = [step / steps for step in range(1, steps)]
        parts += [low.x / (low.x - high.x)] if low.x < 0 < high.x else []
        for t in parts:
            terms = (
                (1 - t) * low.U * first.get(key, 0) + t * high.U * second.get(key, 0)
                for key in first | second
            )
            yield Sample(low.x + t * (high.x - low.x), math.hypot(*terms))


def _weights(evaluation: Evaluation) -> dict[object, float]:
    """Return each component's contribution, scaled so that their root sum of squares is 1."""
    rows = evaluation.total.by_position()
    sizes = {key: row.contribution or 0.0 for key, row in rows.items() if row.estimate}
    total = math.hypot(*sizes.values())
    return {key: size / total for key, size in sizes.items()} if total else {}


def _with_two_terms(constant: Cmc, every: Sequence[Sample]) -> Iterator[Cmc]:
    """Yield, for each slope with two digits, both forms with the smallest `a` that they need."""
    reach = max(abs(x) for x, _ in every)
    if not reach:
        return
    bounds = [(abs(x), U) for x, U in every]
    top = _up(min(max(U / x for x, U in bounds if x), 30 * float(constant.a) / reach))
    last: dict[Form, Decimal] = {}
    for place in range(top.adjusted() - _DECADES, top.adjusted()):
        for b in (Decimal(digits).scaleb(place) for digits in range(10, 100)):
            if b > top:
                return
            terms = [(float(b) * x, U) for x, U in bounds]
            least: dict[Form, float] = {
                "linear": max(0, *(U * (1 - 1e-13) - term for term, U in terms)),
                "quadrature": math.sqrt(
                    max(0, *(U * U * (1 - 1e-13) - term * term for term, U in terms))
                ),
            }
            for form, a in least.items():
                # A steeper slope with the same `a` is farther from U.
                if (rounded := _up(a)) != last.get(form) and (rounded or form == "linear"):
                    yield constant._replace(form=form, a=rounded, b=b)
                last[form] = rounded
