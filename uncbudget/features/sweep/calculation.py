"""A budget over a range: U at each point, where the checks pass, and a line that bounds U."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from uncbudget.budget.edits import with_fixed_k
from uncbudget.budget.types import Budget, Coordinate
from uncbudget.checks.instrument.measuring_range import is_past_range
from uncbudget.checks.listing import CheckId
from uncbudget.checks.record import EvaluatedCheck
from uncbudget.checks.rules.instrument_range import RANGE
from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.engine.monte_carlo.between_runs import between_runs
from uncbudget.engine.roots import narrow
from uncbudget.engine.scope import MOVES_WITH_VALUE
from uncbudget.features.assessment import Assessment, Settings, assess
from uncbudget.features.cmc.calculation import Cmc, closest_cmc
from uncbudget.features.stated import claim
from uncbudget.features.sweep.envelope import envelope, peaks_above
from uncbudget.features.sweep.swept_quantity import SweptQuantity
from uncbudget.notation.numbers import is_near
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.table import Unit
from uncbudget.problems import Fault, Faults

_SAMPLES = 200
_RUNS = 20  # of Monte Carlo for k, besides those at the points
_HALVINGS = 30
_MOST_REFITS = 10
_IGNORED_WARNINGS = ("warning.far", "warning.one_sided", "warning.relative_to_zero", "warning.zero")


class Stretch(NamedTuple):
    low: Decimal
    high: Decimal
    failed: tuple[CheckId, ...]  # the checks that fail all along it


class Swept(NamedTuple):
    """Points are in `unit`, and the line in the budget's unit."""

    name: str
    unit: Unit
    points: Sequence[tuple[Decimal, Assessment]]
    stretches: Sequence[Stretch]
    line: tuple[Decimal, Decimal]
    stated: str | None  # a formula for U
    exceeded_at: Decimal | None  # the first point at which U is above that formula
    warnings: Sequence[Fault]
    cmc: Cmc
    unseen: Sequence[Assessment]  # one in each stretch that fails and has none of the points


def sweep(
    budget: Budget, name: str, points: Sequence[Decimal], unit: Unit, settings: Settings
) -> Swept:
    """Return the budget assessed over these points of one quantity, which are in `unit`."""
    # A process belongs to one nominal size, and so does the risk that follows from it.
    decision = (
        budget.decision if budget.decision and not budget.decision.max_consumer_risk else None
    )
    budget, low, high = replace(budget, process=None, decision=decision), min(points), max(points)
    over = SweptQuantity(budget, name, unit, (low, high), settings.parameters)
    settings = settings._replace(parameters={})

    def budget_at(point: Decimal) -> Budget:
        value = Quantity(point * unit.scale, unit)
        return replace(over.at(point), at=(Coordinate(name, unit.text(value.si), value),))

    runs = [*points, *(low + (high - low) * i / _RUNS for i in range(1, _RUNS))]

    @cache
    def drawn_k(point: Decimal) -> float:
        return evaluate_budget(budget_at(point), {}, warns=False).k

    def budget_between(point: Decimal) -> Budget:
        """A run of Monte Carlo at each of hundreds of values would take a minute."""
        if not budget.coverage.by_trials:
            return budget_at(point)
        return with_fixed_k(budget_at(point), between_runs(drawn_k, runs, point))

    def evaluated(point: float) -> Evaluation:
        return evaluate_budget(budget_between(Decimal(point)), {}, warns=False)

    def expanded(point: float) -> float:
        evaluation = evaluated(point)
        return evaluation.U / evaluation.total.row_unit.scale

    def at(point: Decimal, budget_for: Callable[[Decimal], Budget] = budget_between) -> Assessment:
        try:
            return _within_range(assess(budget_for(point), settings), over, point)
        except (Fault, Faults) as error:
            fault = error.faults[0]
            where = f"{name} = {float(point):g} {unit.symbol}".rstrip()
            raise Fault("sweep.at", fault.place, at=where, why=fault.message) from None

    asked = [(point, at(point, budget_at)) for point in points]
    dense = {low + (high - low) * i / _SAMPLES for i in range(_SAMPLES + 1)} - set(points)
    every = sorted([*dict(asked).items(), *((x, at(x)) for x in dense)], key=lambda pair: pair[0])
    known = [
        (float(x), each.evaluation.U / each.evaluation.total.row_unit.scale) for x, each in every
    ]
    stated, exceeded_at = _against_stated(every)
    stretches = list(_stretches([(x, each.failed) for x, each in every], lambda x: at(x).failed))
    evaluations = [each.evaluation for _, each in every]
    for _ in range(_MOST_REFITS):
        cmc = closest_cmc(evaluations, evaluations[0].total.row_unit.unit)
        if not (peaks := peaks_above(cmc.at, expanded, known)):
            break
        evaluations += [evaluated(x) for x, _ in peaks]
    unseen = [x for x in stretches if x.failed and not any(x.low <= y <= x.high for y in points)]
    return Swept(
        name,
        unit,
        asked,
        stretches,
        envelope(expanded, known),
        stated,
        exceeded_at,
        _warnings(over, asked, {y for _, y in known}),
        cmc,
        [at((each.low + each.high) / 2, budget_at) for each in unseen],
    )


def _within_range(assessment: Assessment, over: SweptQuantity, point: Decimal) -> Assessment:
    """Fail the range check if the point itself is outside the range, whatever the tolerance."""
    evaluation = assessment.evaluation
    value = evaluation.value if evaluation.model else point * over.unit.scale
    is_measured = over.moves_value or over.is_length
    if not is_measured or value is None or not is_past_range(evaluation, value):
        return assessment
    checks = (
        EvaluatedCheck(RANGE.id, "fail") if x.id == RANGE.id else x for x in assessment.checks
    )
    return assessment._replace(checks=tuple(checks))


def _stretches(
    samples: Sequence[tuple[Decimal, tuple[CheckId, ...]]],
    failed_at: Callable[[Decimal], tuple[CheckId, ...]],
) -> Iterator[Stretch]:
    start, failed = samples[0]

    def has_changed(point: Decimal) -> bool:
        return failed_at(point) != failed

    for (low, _), (end, following) in pairwise(samples):
        while following != failed:  # several checks may turn between two samples
            low, high = narrow(has_changed, low, end, _HALVINGS)
            yield Stretch(start, low, failed)
            start, low, failed = high, high, failed_at(high)
    yield Stretch(start, samples[-1][0], failed)


def _against_stated(
    every: Sequence[tuple[Decimal, Assessment]],
) -> tuple[str | None, Decimal | None]:
    stated = every[0][1].evaluation.budget.stated.get("U")
    if stated is None:
        return None, None
    for point, assessment in every:
        evaluation = assessment.evaluation
        claimed = claim(stated, evaluation.total, evaluation.scope)
        if claimed.step is not None:  # a single number applies to one point only
            return None, None
        if not claimed.fits(evaluation.U):
            return stated.text, point
    return stated.text, None


def _warnings(
    over: SweptQuantity, asked: Sequence[tuple[Decimal, Assessment]], sizes: set[float]
) -> list[Fault]:
    found = {
        (fault.message.key, fault.place): fault
        for point, assessment in reversed(asked)
        for fault in assessment.warnings
        if point or fault.message.key != "warning.absurd"
        if fault.message.key not in _IGNORED_WARNINGS
    }
    warnings = list(found.values())
    if len(sizes) == 1 < len(asked):
        warnings.append(Fault("warning.flat", name=over.name))
    own, value = over.rewriter.parameters.get(over.name), over.rewriter.value
    is_alike = own and value and own.dimension == over.rewriter.budget.units.dimension
    may_be_value = over.name == "L" or (own and value and is_alike and is_near(value, own.si))
    stays = not (over.is_length or over.moves_value)
    if may_be_value and stays and asked[0][1].evaluation.scope.shares - {MOVES_WITH_VALUE}:
        warnings.append(Fault("warning.value_stays", name=over.name))
    return warnings
