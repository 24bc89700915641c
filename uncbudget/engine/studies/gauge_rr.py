"""Gauge R&R of a crossed study, by analysis of variance or by averages and ranges (AIAG MSA)."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from uncbudget.budget.studies import AnovaRow, GaugeRR, Ranges, Significance
from uncbudget.budget.types import Series, StudyTerm
from uncbudget.datafiles.studies.crossed import Crossed
from uncbudget.engine.studies.exact import as_whole, f_test
from uncbudget.engine.studies.range_constants import range_constants, range_dof
from uncbudget.engine.type_a import best_estimate

_FORM_DECIMALS = 4  # of K1, K2 and K3, so that the results are those of the paper form


class _Source(NamedTuple):
    name: str
    squares: Fraction
    dof: float

    @property
    def mean_square(self) -> Fraction:
        return self.squares / Fraction(self.dof)


class _Sums:
    """The totals of a study, in whole numbers."""

    def __init__(self, readings: Series, crossed: Crossed) -> None:
        self.readings, self.crossed = readings, crossed
        self.whole = whole = as_whole(readings.typed, readings.unit.scale)
        self.cells = [[[whole.counts[i] for i in cell] for cell in part] for part in crossed.cells]
        self.p, self.o, self.r = len(self.cells), len(self.cells[0]), len(self.cells[0][0])
        self.of_cells = [[sum(cell) for cell in part] for part in self.cells]
        self.of_parts = [sum(part) for part in self.of_cells]
        self.of_operators = [sum(own) for own in zip(*self.of_cells, strict=True)]
        self.negative: list[str] = []

    def between(self, totals: Sequence[int]) -> Fraction:
        """Return the sum of squares between groups of one size that have these totals."""
        n = len(self.whole.counts)
        return Fraction(len(totals) * sum(x * x for x in totals) - sum(totals) ** 2, n)

    def excess(self, source: _Source, over: _Source, count: int) -> tuple[float, float]:
        """Return √((MS₁ − MS₂)/count) with its degrees of freedom (Satterthwaite, 1946).

        A variance below zero is taken as zero, and noted.
        """
        first, second = source.mean_square, over.mean_square
        if first <= second:
            self.negative += [source.name] * (first < second)
            return 0.0, source.dof
        inverse = sum(float(x.mean_square / (first - second)) ** 2 / x.dof for x in (source, over))
        return self.whole.root((first - second) / count), 1 / inverse

    def term(
        self, name: Literal["AV", "IA"], source: _Source, over: _Source, count: int
    ) -> StudyTerm:
        """A t with far less than one degree of freedom has absurd tails, so trials use MS₁'s."""
        return StudyTerm(name, *self.excess(source, over, count), drawn_dof=source.dof)

    def study(self, error: _Source, others: Sequence[StudyTerm], pv: float) -> GaugeRR:
        ev = StudyTerm("EVO", self.whole.root(error.mean_square), error.dof, error.dof)
        mean, negative = best_estimate(self.readings), tuple(self.negative)
        return GaugeRR(
            self.readings, self.crossed, mean, (ev, *others), pv, self.whole.step, negative
        )

    def table(self, *tests: tuple[_Source, _Source | None]) -> tuple[AnovaRow, ...]:
        """Return a row for each source, with its test against another, and their total."""
        total = _Source("total", self.between(self.whole.counts), len(self.whole.counts) - 1)
        return tuple(
            AnovaRow(x.name, int(x.dof), float(x.squares * self.whole.size**2), _test(x, over))
            for x, over in (*tests, (total, None))
        )


def _test(source: _Source, over: _Source | None) -> Significance:
    if over is None:
        return Significance()
    return f_test((source.mean_square, over.mean_square), (int(source.dof), int(over.dof)))


def by_anova(readings: Series, crossed: Crossed, alpha: float) -> GaugeRR:
    """Return the study. The interaction is pooled if its p-value is at least `alpha`."""
    sums = _Sums(readings, crossed)
    p, o, r = sums.p, sums.o, sums.r
    of_cells = sums.between([total for part in sums.of_cells for total in part])
    part = _Source("part", sums.between(sums.of_parts), p - 1)
    error = _Source("repeatability", sums.between(sums.whole.counts) - of_cells, p * o * (r - 1))
    if o == 1:
        study = sums.study(error, (), sums.excess(part, error, r)[0])
        return study._replace(anova=sums.table((part, error), (error, None)))
    operator = _Source("operator", sums.between(sums.of_operators), o - 1)
    both = _Source("interaction", of_cells - part.squares - operator.squares, (p - 1) * (o - 1))
    full = sums.table((part, both), (operator, both), (both, error), (error, None))
    # With no scatter there is no test, but then any interaction at all is a real one.
    is_kept = _test(both, error).is_below(alpha) if error.squares else bool(both.squares)
    pooled: tuple[AnovaRow, ...] = ()
    if is_kept:
        under, interaction = both, sums.term("IA", both, error, r)
    else:
        under = error = _Source(error.name, error.squares + both.squares, error.dof + both.dof)
        interaction = StudyTerm("IA", 0.0, both.dof, both.dof)
        pooled = sums.table((part, error), (operator, error), (error, None))
    others = sums.term("AV", operator, under, p * r), interaction
    study = sums.study(error, others, sums.excess(part, under, o * r)[0])
    return study._replace(alpha=alpha, anova=full, pooled=pooled)


def by_ranges(readings: Series, crossed: Crossed) -> GaugeRR:
    """Return the study by the average and range method, which cannot show an interaction."""
    sums = _Sums(readings, crossed)
    p, o, r, size = sums.p, sums.o, sums.r, sums.whole.size
    of_trials = Fraction(sum(max(x) - min(x) for part in sums.cells for x in part), p * o)
    of_operators = Fraction(max(sums.of_operators) - min(sums.of_operators), p * r)
    of_parts = Fraction(max(sums.of_parts) - min(sums.of_parts), o * r)
    k1 = round(1 / range_constants(r)[0], _FORM_DECIMALS)
    k2, k3 = (round(1 / math.hypot(*range_constants(max(n, 2))), _FORM_DECIMALS) for n in (o, p))

    def source(name: str, variance: Fraction, dof: float) -> _Source:
        return _Source(name, variance * Fraction(dof), dof)

    error = source("repeatability", (Fraction(k1) * of_trials) ** 2, range_dof(r, p * o))
    others = []
    if o > 1:
        operator = source("operator", p * r * (Fraction(k2) * of_operators) ** 2, range_dof(o))
        others.append(sums.term("AV", operator, error, p * r)._replace(drawn_dof=o - 1))
    first, second, third = (float(x * size) for x in (of_trials, of_operators, of_parts))
    study = sums.study(error, others, k3 * third)
    return study._replace(ranges=Ranges(first, second, third, (k1, k2, k3)))
