"""Ranks the instrument files of a folder (T/SZMS 0010-2024, 6.2.1 and 7.3.1.1)."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.types import Budget
from uncbudget.checks.rules.calibration import CALIBRATION
from uncbudget.checks.rules.cp import CP
from uncbudget.checks.rules.instrument_range import RANGE
from uncbudget.checks.rules.mpe import MPE
from uncbudget.checks.rules.tur import TUR
from uncbudget.engine.evaluation import evaluate_budget
from uncbudget.engine.moving.rewriter import BudgetRewriter
from uncbudget.features.assessment import Assessment, Settings, assess
from uncbudget.features.derive.calculation import Derived, derive
from uncbudget.features.derive.trial_budgets import budget_of_tolerance, with_trial_instrument
from uncbudget.fileformat.loading import read_any
from uncbudget.fileformat.sections.instrument_file import InstrumentFile
from uncbudget.files.reading import read_source
from uncbudget.files.search import find_files
from uncbudget.messages import Message, say
from uncbudget.notation.ranges import Range
from uncbudget.notation.tolerances import Tolerance
from uncbudget.problems import (
    BudgetError,
    Fault,
    Faults,
    Problem,
    Source,
    as_budget_error,
    budget_error,
)

_RANKS = ("suitable", "finer_than_needed", "unknown", "unsuitable")


class Ranked(NamedTuple):
    file: str
    name: str
    mpe_name: str
    rank: str
    assessment: Assessment | None  # of its MPE alone
    cp: float | None = None
    obstacle: Message | str = ""  # why there is no assessment


class Ranking(NamedTuple):
    ranked: list[Ranked]
    errors: list[Problem]  # of the files that could not be read
    files: list[str]


def rank_instruments(folder: str, derived: Derived, settings: Settings, language: str) -> Ranking:
    """Return the instruments in a folder, the best first. Raise `BudgetError` if it has none."""
    ranking = Ranking([], [], [])
    for name, fault in find_files([folder]):
        ranking.files.append(name)
        try:
            with as_budget_error(Source(name), language):
                if fault:
                    raise fault
                found = read_any(read_source(name), language)
        except BudgetError as error:
            ranking.errors.extend(error.errors)
            continue
        if isinstance(found, InstrumentFile):
            own = _at_instrument(derived, found.instrument.range, settings, language)
            ranking.ranked.extend(_each_mpe(found, own, settings, language))
    if not ranking.ranked and not ranking.errors:
        raise budget_error([Fault("derive.no_instruments")], Source(folder), language)
    ranking.ranked.sort(key=_order)
    return ranking


def _at_instrument(
    derived: Derived, span: Range | None, settings: Settings, language: str
) -> Derived:
    """Return the requirements for what the instrument reads, which may not be the result."""
    if derived.demands is None or not derived.demands.holds_for(span, derived.evaluation):
        return derived
    tolerance, value = _tolerance_at_instrument(derived)
    own, parameters = derived.evaluation.budget.requirements, derived.evaluation.scope.parameters
    parameters = {name: each for name, each in parameters.items() if name != "T"}
    if tolerance.length and "L" not in settings.parameters:
        parameters["L"] = tolerance.length
    budget = replace(
        budget_of_tolerance(f"±1 {tolerance.unit.symbol}", None, language, {}),
        tolerance=tolerance,
        parameters=parameters,
        requirements=own.for_other_quantity(),
    )
    return derive(evaluate_budget(budget, {}), value)


def _each_mpe(
    found: InstrumentFile, derived: Derived, settings: Settings, language: str
) -> Iterator[Ranked]:
    evaluation, span = derived.evaluation, found.instrument.range
    budget, file = evaluation.budget, found.source.name
    unranked = Ranked(file, found.instrument.name or file, "", "unknown", None)
    kinds = {
        name: (mpe.formula.unit and mpe.formula.unit.ratio_of)
        or mpe.formula.dimension
        or (span and span.unit.dimension)
        for name, mpe in found.mpes.items()
    }
    kind = budget.units.dimension
    fitting = [
        x for x in kinds if kinds[x] in (kind, None) or found.mpes[x].formula.dimension == kind
    ]
    if not kinds:
        yield unranked._replace(obstacle=say("missing.mpe"))
    elif not fitting:
        yield unranked._replace(rank="unsuitable", obstacle=say("derive.other_quantity"))
    for name in fitting:
        each, parameters = unranked._replace(mpe_name=name), evaluation.scope.parameters
        missing = sorted(found.mpes[name].formula.parameters - parameters.keys())
        if missing or kinds[name] is None:
            obstacle = say("derive.needs", name=missing[0]) if missing else say("derive.no_kind")
            yield each._replace(obstacle=obstacle)
        elif isinstance(
            tried := with_trial_instrument(budget, file, name, parameters, language), Problem
        ):
            yield each._replace(obstacle=tried.message)
        else:
            yield _rank(each, tried, derived, settings)


def _tolerance_at_instrument(derived: Derived) -> tuple[Tolerance, Decimal | None]:
    """Return the tolerance and the value in terms of the readings. There must be `demands`."""
    own, demanded = derived.evaluation.budget.tolerance, derived.demands
    assert own
    assert demanded
    readings, unit = demanded.needed.readings, demanded.needed.unit
    if own.width is None:  # the readings are those of its only limit, and of the value
        limit, value = readings[0], readings[-1]
        lower, upper = (None, limit) if value < limit else (limit, None)
        return Tolerance(own.text, lower, upper, None, None, unit), value
    lower, upper = min(readings), max(readings)
    nominal = None if demanded.needed.no_zero else (lower + upper) / 2
    width = Decimal(f"{float(own.width / unit.scale) / demanded.sensitivity:.5g}") * unit.scale
    return Tolerance(own.text, lower, upper, nominal, width, unit), None


def _rank(unranked: Ranked, tried: Budget, derived: Derived, settings: Settings) -> Ranked:
    """Return the instrument with its rank. `tried` has its MPE as the only component."""
    tolerance = tried.tolerance
    assert tolerance
    # An MPE in % is taken at the value or, with none, where it is largest.
    farthest = max((x for x in (tolerance.lower, tolerance.upper) if x is not None), key=abs)
    value = farthest if derived.value is None else derived.value
    try:
        assessment = assess(BudgetRewriter(tried, {}).at(value), Settings(as_of=settings.as_of))
    except (Fault, Faults) as error:
        return unranked._replace(obstacle=error.faults[0].message)
    cp = assessment.cp if derived.largest_u_c else None
    decisive = RANGE, CALIBRATION, TUR, MPE if tolerance.width else CP
    if any(record.id in assessment.failed for record in decisive):
        found = "unsuitable"
    else:
        found = "finer_than_needed" if assessment.check(MPE).status == "warn" else "suitable"
    return unranked._replace(rank=found, assessment=assessment, cp=cp)


def _order(each: Ranked) -> tuple[int, float]:
    """Return a sort key: the rank, then u_c, with the largest first if finer than needed."""
    u = each.assessment.evaluation.u_c if each.assessment else float("inf")
    return _RANKS.index(each.rank), -u if each.rank == "finer_than_needed" else u
