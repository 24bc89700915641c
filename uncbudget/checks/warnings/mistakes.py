"""Warnings for likely typing mistakes in a budget that can still be evaluated."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal

from uncbudget.budget.types import Amount, Component, Input, Series, ThermalTerm, TypeAData
from uncbudget.checks.instrument.other_size import mpes_at_another_size, mpes_of_another_scale
from uncbudget.checks.rules.target import TARGET_U
from uncbudget.checks.rules.tur import TUR
from uncbudget.checks.warnings.errors_of_indication import cancelling_terms
from uncbudget.checks.warnings.misplaced_values import misplaced_result, sizes_left_behind
from uncbudget.checks.warnings.plausibility import implausible_sizes
from uncbudget.checks.warnings.shares import share_warnings
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.quantiles import beyond, coverage_factor, upper_tail
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.scope import NeedsValue
from uncbudget.engine.type_a import mean
from uncbudget.notation.formulas import parse_constant
from uncbudget.notation.units.dimensions import EXPANSION, LENGTH
from uncbudget.notation.units.table import DEGREE, MINUTE, SECOND, Unit
from uncbudget.problems import Fault

_GRUBBS_LEVEL = 0.01
_FEWEST_FOR_GRUBBS = 5
SMALLEST_K = 1.95  # for about 95 %
_LARGEST_OFFSET = 15  # K
_LARGEST_ALPHA = 3e-4  # per K; plastics reach 2e-4
_SMALLEST_ALPHA = 1e-9  # per K, for an input, which may be a difference of two


def mistake_warnings(evaluation: Evaluation) -> Iterator[Fault]:
    """Yield a warning for each likely mistake."""
    budget, total = evaluation.budget, evaluation.total
    inputs = len(budget.inputs)
    for row in total.parts[:inputs]:
        yield from _of_quantity(list(row.walk()), None)
    direct = [each for row in total.parts[inputs:] for each in (row, *row.walk())]
    yield from _of_quantity(direct, _instrument_step(evaluation))
    for each in budget.inputs if budget.units.dimension == LENGTH else ():
        yield from _input_alpha(each, evaluation)
    yield from misplaced_result(evaluation)
    yield from sizes_left_behind(evaluation)
    yield from _target_coverage(evaluation)
    if (place := budget.requirements.places.get(TUR.id)) and evaluation.k < SMALLEST_K:
        yield Fault("warning.tur_coverage", place, k=f"{evaluation.k:.3g}")
    yield from mpes_at_another_size(evaluation)
    yield from mpes_of_another_scale(evaluation)
    if evaluation.shared_rows:
        from uncbudget.checks.warnings.shared_sources import shared_source_warnings

        yield from shared_source_warnings(evaluation)
    if evaluation.has_studies or evaluation.system:
        from uncbudget.checks.studies.warnings import study_warnings

        yield from study_warnings(evaluation, _instrument_step(evaluation))
    terms = cancelling_terms(evaluation)
    yield from share_warnings(evaluation, terms)
    yield from implausible_sizes(evaluation, is_difference=bool(terms))


def _target_coverage(evaluation: Evaluation) -> Iterator[Fault]:
    """Warn if a target such as `U99 ≤ 5 µm` has another coverage than the budget's U."""
    target = TARGET_U.of(evaluation.budget)
    frame = target.formula.labels if target else None
    if not target or not frame or not frame.coverage_text:
        return
    p = float(parse_constant(frame.p) if frame.p else frame.label_p or 0)
    if not frame.k and not 0.5 <= p < 1:
        raise Fault("number.probability", target.place, text=frame.p)
    k = float(parse_constant(frame.k)) if frame.k else coverage_factor(p)
    if p != evaluation.budget.coverage.p and not math.isclose(k, evaluation.k, rel_tol=0.03):
        yield Fault("warning.target_coverage", target.place, k=f"{evaluation.k:.3g}")


def _of_quantity(rows: Sequence[EvaluatedRow], instrument_step: float | None) -> Iterator[Fault]:
    steps = [row.step for row in rows if row.step is not None]
    for row in rows:
        origin, estimate = row.origin, row.estimate
        if estimate is None or not isinstance(origin, Component):
            continue
        if isinstance(origin.basis, ThermalTerm):
            yield from _thermal(origin.basis, estimate.factors["α"], estimate.factors["Δt"])
        elif isinstance(origin.basis, TypeAData):
            if row.counted and not estimate.a and not steps:
                yield Fault("warning.no_scatter", origin.place)
            samples = zip(origin.basis.samples_and_prior, estimate.spreads, strict=True)
            for sample, spread in samples:
                if isinstance(sample, Series):
                    step = max([instrument_step or 0.0, *steps])
                    yield from outlier(sample, spread.s, step, can_exclude=sample is origin.series)


def _instrument_step(evaluation: Evaluation) -> float | None:
    step = evaluation.budget.instrument.resolution
    if step is None or step.formula.dimension != evaluation.budget.units.dimension:
        return None
    try:
        return float(evaluation.scope.size(step))
    except NeedsValue:
        return None


def outlier(series: Series, s: float, step: float, *, can_exclude: bool) -> Iterator[Fault]:
    """Yield a warning if Grubbs' two-sided test finds an outlier (ISO 5725-2, GB/T 4883)."""
    n = series.n
    if n < _FEWEST_FOR_GRUBBS or not s:
        return
    kept, scale = series.kept, series.unit.scale
    centre = mean(kept)
    suspect = max(min(kept), max(kept), key=lambda x: abs(x - centre))
    g = float(abs(suspect - centre) * scale) / s
    room = (n - 1) ** 2 - n * g * g
    if room > 0:
        t = g * math.sqrt(n * (n - 2) / room)
        # The normal tail is the smaller one, and is much quicker to calculate.
        if 2 * n * upper_tail(t) >= _GRUBBS_LEVEL or n * beyond(t, n - 2) >= _GRUBBS_LEVEL:
            return
    gap = min(abs(x - suspect) for x in kept if x != suspect) * scale
    if float(gap) <= max(step, float(_last_digit(kept, series.unit))) * (1 + 1e-9):
        return
    index = next(
        i for i, x in enumerate(series.typed) if x == suspect and i + 1 not in series.excluded
    )
    key = "warning.outlier" if can_exclude else "warning.outlier_in_group"
    reading = series.unit.text(suspect * scale)
    yield Fault(key, series.place_of(index), position=index + 1, reading=reading)


def _last_digit(readings: Sequence[Decimal], unit: Unit) -> Decimal:
    """Return the size of the readings' last digit, in SI units."""
    if unit.sexagesimal:
        step = SECOND if unit.sexagesimal == 2 else MINUTE
        readings = [round(x * DEGREE.scale / step.scale, 9).normalize() for x in readings]
        return _last_digit(readings, step)
    return unit.scale.scaleb(min(0, *(int(x.as_tuple().exponent) for x in readings)))


def _thermal(basis: ThermalTerm, alpha: float, dt: float) -> Iterator[Fault]:
    if alpha > _LARGEST_ALPHA or 0 < alpha < basis.form.smallest_alpha:
        yield Fault("warning.alpha", basis.alpha.place, alpha=f"{alpha:g}")
    if isinstance(basis.temperature, Amount) and dt > _LARGEST_OFFSET:
        yield Fault(basis.form.temperature_warning, basis.temperature.place, offset=f"{dt:g}")


def _input_alpha(each: Input, evaluation: Evaluation) -> Iterator[Fault]:
    alpha = abs(float(evaluation.estimates[each.symbol]))
    is_alpha = not isinstance(each.value, Series) and each.value.dimension == EXPANSION
    if is_alpha and (alpha > _LARGEST_ALPHA or 0 < alpha < _SMALLEST_ALPHA):
        yield Fault("warning.alpha", each.place, alpha=f"{alpha:g}")
