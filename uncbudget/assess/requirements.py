"""The checks of a budget against its requirements (guide 5.2)."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from uncbudget.assess import capability
from uncbudget.assess.boundary import above, covers
from uncbudget.budget.types import Amount, Component
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.lines import Line
from uncbudget.engine.scope import NeedsValue
from uncbudget.notation.ranges import Range
from uncbudget.notation.tolerances import Tolerance
from uncbudget.problems import Fault, Faults
from uncbudget.words import say

FINEST_RESOLUTION_RATIO = 1 / 10


class Verdict(NamedTuple):
    id: str
    status: str
    figure: float | None = None  # what was judged: an MPE, a resolution or U in SI units, or Cp
    limit: float | None = None  # a target, in SI units
    lacks: str | None = None  # why it was skipped


class _Lacks(Exception):
    """A check cannot be made. Its argument names what is missing."""


def judge(evaluation: Evaluation, as_of: date | None) -> list[Verdict]:
    """Raises `Faults` for the requirements that the file asks for and that cannot be judged."""
    budget, verdicts, errors = evaluation.budget, [], []
    for name, check in _CHECKS.items():
        try:
            verdicts.append(check(evaluation))
        except _Lacks as lacks:
            verdicts.append(Verdict(name, "skipped", lacks=str(lacks)))
            if place := budget.requirements.places.get(name):
                errors.append(Fault("requirements.unjudged", place, why=say(f"lacks.{lacks}")))
    if errors:
        raise Faults(errors)
    if due := budget.instrument.due:
        verdicts.append(Verdict("calibration", _passes((as_of or date.today()) <= due)))
    return verdicts


def _passes(condition: bool) -> str:
    return "pass" if condition else "fail"


def _tolerance(evaluation: Evaluation) -> Tolerance:
    if evaluation.budget.tolerance is None:
        raise _Lacks("tolerance")
    return evaluation.budget.tolerance


def _width(evaluation: Evaluation) -> float:
    width = _tolerance(evaluation).width
    if width is None:
        raise _Lacks("width")
    return float(width)


def _range(evaluation: Evaluation) -> Verdict:
    """Guide 5.2.1."""
    span = evaluation.budget.instrument.range
    if span is None:
        raise _Lacks("range")
    tolerance = _tolerance(evaluation)
    if span.unit.dimension != tolerance.unit.dimension:
        raise _Lacks("same_kind")
    limits = [limit for limit in (tolerance.lower, tolerance.upper) if limit is not None]
    outer = span.on_scale_of(tolerance.unit)
    covered = all(covers(outer, limit) for limit in limits)
    # Deviations from an unknown size cannot be placed on a scale that starts at or above zero.
    is_deviation = tolerance.nominal is None and capability.is_two_sided(tolerance)
    lower, upper, width = span.lower, span.upper, tolerance.width or 0
    has_room = lower is not None and lower >= 0 and (upper is None or upper - lower >= width)
    if not covered and is_deviation and has_room:
        raise _Lacks("nominal")
    return Verdict("range", _passes(covered))


def _mpe(evaluation: Evaluation) -> Verdict:
    """Guide 5.2.2."""
    unpicked = evaluation.budget.instrument.unpicked_mpes
    picked = [line for line in evaluation.total.walk() if line.picks_mpe]
    if not picked and not unpicked:
        raise _Lacks("mpe")
    width = _width(evaluation)
    if picked:
        mpe = _largest([_picked_mpe(line, evaluation) for line in picked])
    else:
        mpe = _largest([_instrument_figure(amount, evaluation) for amount in unpicked])
    lower, upper = evaluation.budget.requirements.mpe_ratio
    if above(mpe / width, upper):
        return Verdict("mpe", "fail", mpe)
    return Verdict("mpe", "warn" if above(lower, mpe / width) else "pass", mpe)


def _picked_mpe(line: Line, evaluation: Evaluation) -> float | None:
    if line.kind.dimension != evaluation.budget.units.dimension:
        return None
    if line.instrument_figure is None:
        raise _Lacks("value")
    return line.instrument_figure


def _instrument_figure(amount: Amount, evaluation: Evaluation) -> float | None:
    """In SI units, or None if the instrument measures another kind of quantity."""
    if amount.formula.dimension not in (None, evaluation.budget.units.dimension):
        return None
    try:
        return float(evaluation.scope._replace(in_fractions=False).size(amount))
    except NeedsValue:
        raise _Lacks("value") from None


def _largest(figures: list[float | None]) -> float:
    comparable = [figure for figure in figures if figure is not None]
    if not comparable:
        raise _Lacks("same_kind")
    return max(comparable)


def _cp(evaluation: Evaluation) -> Verdict:
    """Guide 5.2.3."""
    room = capability.margin(_tolerance(evaluation), evaluation.value)
    if room is None or evaluation.scope.in_fractions:
        raise _Lacks("value")
    cp = capability.capability_index(room, _u_c(evaluation))
    return Verdict("cp", _passes(above(cp, evaluation.budget.requirements.min_cp)), cp)


def _u_c(evaluation: Evaluation) -> float:
    if not evaluation.u_c:
        raise _Lacks("uncertainty")
    return evaluation.u_c


def _resolution(evaluation: Evaluation) -> Verdict:
    """The rule of ten, on the instrument's resolution or else the coarsest in the budget."""
    stated = evaluation.budget.instrument.resolution
    own = [
        line.estimate.factors["d"]
        if line.kind.dimension == evaluation.budget.units.dimension
        else None
        for line in evaluation.total.walk()
        if isinstance(line.origin, Component) and line.origin.kind == "resolution" and line.estimate
    ]
    if stated is None and (evaluation.scope.in_fractions or not any(own)):
        raise _Lacks("resolution")
    width = _width(evaluation)
    step = _largest([_instrument_figure(stated, evaluation)] if stated else own)
    too_coarse = above(step / width, FINEST_RESOLUTION_RATIO)
    return Verdict("resolution", "warn" if too_coarse else "pass", step)


def _target(evaluation: Evaluation) -> Verdict:
    target = evaluation.budget.requirements.target
    if target is None:
        raise _Lacks("target")
    try:
        limit = float(evaluation.scope.size(target))
    except NeedsValue:
        raise _Lacks("value") from None
    expanded = evaluation.k * _u_c(evaluation)
    return Verdict("target", _passes(not above(expanded, limit)), expanded, limit)


def _temperature(evaluation: Evaluation) -> Verdict:
    budget = evaluation.budget
    required = budget.requirements.environment.temperature
    return _condition("temperature", budget.environment.temperature, required)


def _humidity(evaluation: Evaluation) -> Verdict:
    budget = evaluation.budget
    required = budget.requirements.environment.humidity
    return _condition("humidity", budget.environment.humidity, required)


def _condition(name: str, actual: Range | None, required: Range | None) -> Verdict:
    """Guide 5.2.4."""
    if required is None:
        raise _Lacks(f"required_{name}")
    if actual is None:
        raise _Lacks(name)
    return Verdict(name, _passes(lies_within(actual, required)))


def lies_within(actual: Range, required: Range) -> bool:
    if actual.unit.is_fraction:  # an open end of a relative humidity is 0 % or 100 %
        upper = Decimal(1) if actual.upper is None else actual.upper
        actual = actual._replace(lower=actual.lower or Decimal(0), upper=upper)
    limits = required.on_scale_of(actual.unit)
    return all(
        limit is None if end is None else covers(limits, end)
        for end, limit in zip((actual.lower, actual.upper), limits, strict=True)
    )


_CHECKS: dict[str, Callable[[Evaluation], Verdict]] = {
    "range": _range,
    "mpe": _mpe,
    "cp": _cp,
    "resolution": _resolution,
    "target": _target,
    "temperature": _temperature,
    "humidity": _humidity,
}
