"""The public result of `sweep`."""

from dataclasses import dataclass
from functools import cache, partial

from uncbudget.budget.points import chosen_points, each_point, one_point
from uncbudget.budget.types import Budget
from uncbudget.checks.listing import run_checks
from uncbudget.document.blocks import Document, Paragraph
from uncbudget.document.render.formats import document_formats
from uncbudget.features.assessment import Assessment, Settings, assess
from uncbudget.features.cmc.result import Capability, public_cmc
from uncbudget.features.evaluate.result import Result, build_result
from uncbudget.features.evaluate.view import warning_blocks
from uncbudget.features.report.view import report_document
from uncbudget.features.results import Saveable, with_view
from uncbudget.features.sweep.calculation import Swept, sweep
from uncbudget.features.sweep.view import (
    as_points,
    conclusions,
    contributions,
    line_text,
    sweep_csv,
    sweep_document,
    uncertainties,
    value_of,
)
from uncbudget.notation.sweep_points import parse_sweep_points
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault, Faults


@dataclass(frozen=True, kw_only=True)
class Contribution:
    """What a row of the budget, at any depth, contributes at one point."""

    symbol: str
    name: str
    contribution: float | None


@dataclass(frozen=True, kw_only=True)
class SweepPoint:
    """The budget at one point. `failed` holds the ids of the checks that fail there."""

    at: float
    u_c: float
    U: float
    k: float
    cp: float | None
    status: str
    failed: tuple[str, ...]
    value: float | None = None
    rows: tuple[Contribution, ...] = ()


@dataclass(frozen=True, kw_only=True)
class BoundingLine:
    """The line a + b·x that is nowhere below U. `statement` can be pasted into a budget."""

    a: float
    b: float
    statement: str


@dataclass(frozen=True, kw_only=True)
class StatedFormula:
    """The budget's stated formula for U, and the first point at which U is above it."""

    U: str
    holds: bool
    exceeded_at: float | None


@dataclass(frozen=True, kw_only=True)
class Sweep(Saveable):
    """A budget over a range. Points are in `at_unit`, and uncertainties in `result.unit`.

    `passing` holds the ranges in which no check fails. `failed` is True if a check fails anywhere,
    or if U is above the stated formula. `result` is the budget as it is written.
    `save` writes the report.
    """

    over: str
    at_unit: str
    points: tuple[SweepPoint, ...]
    line: BoundingLine
    passing: tuple[tuple[float, float], ...]
    stated: StatedFormula | None
    failed: bool
    result: Result
    capability: Capability | None = None
    _NOT_IN_JSON = ("failed", "result")


def build_sweep(
    budget: Budget, over: str, at: str, count: int | None, settings: Settings, language: str
) -> Sweep:
    """Return the budget evaluated at the points that `at` gives for the quantity `over`."""
    points = parse_sweep_points(at, count)
    budget = _without_points(budget, normalise(over), settings)
    swept = sweep(budget, normalise(over), points.values, points.unit, settings)
    swept = swept._replace(warnings=(*points.warnings, *swept.warnings))
    own = _own_assessment(budget, swept, settings)._replace(warnings=tuple(swept.warnings))
    (a, b), holds = swept.line, swept.exceeded_at is None
    exceeded_at = None if swept.exceeded_at is None else float(swept.exceeded_at)
    stated = StatedFormula(U=swept.stated or "", holds=holds, exceeded_at=exceeded_at)
    result = Sweep(
        over=swept.name,
        at_unit=swept.unit.symbol,
        points=tuple(_point(float(x), each, language) for x, each in swept.points),
        line=BoundingLine(a=float(a), b=float(b), statement=line_text(swept)),
        passing=tuple((float(x.low), float(x.high)) for x in swept.stretches if not x.failed),
        stated=stated if swept.stated else None,
        failed=not holds or any(stretch.failed for stretch in swept.stretches),
        result=build_result(own, language),
        capability=public_cmc(swept.cmc, budget),
    )

    @cache
    def document() -> Document:
        remarks = [Paragraph(list(conclusions(swept, language)))]
        return report_document([as_points(swept, swept.unseen)], settings, None, language, remarks)

    return with_view(
        result,
        language,
        partial(sweep_document, swept, language),
        sources=[budget.source],
        notes=warning_blocks(swept.warnings, budget.source, language),
        csv=partial(sweep_csv, swept, language),
        files=[source.name for source in (budget.source, *budget.files)],
        formats=document_formats(document),
    )


def _without_points(budget: Budget, over: str, settings: Settings) -> Budget:
    """Return a plain budget. The sweep replaces points that differ only in what it goes over."""
    budget = chosen_points(budget, settings.parameters)
    if len(budget.points) < 2 or over not in (each.name for each in budget.at):
        return one_point(budget, settings.parameters)
    if budget.listed or len(budget.at) > 1:
        raise Fault("sweep.of_points", budget.places["points"])
    return max(each_point(budget), key=lambda each: abs(each.at[0].quantity.si))


def _own_assessment(budget: Budget, swept: Swept, settings: Settings) -> Assessment:
    try:
        return assess(budget, settings)
    except (Fault, Faults):  # the budget gives no value for what is swept
        first = swept.points[0][1]
        return first._replace(checks=tuple(run_checks(first.evaluation, settings.as_of)))


def _point(at: float, each: Assessment, language: str) -> SweepPoint:
    (u_c, U), k = uncertainties(each), each.evaluation.k
    rows = (
        Contribution(symbol=x.symbol, name=x.name_in(language) or x.symbol, contribution=y)
        for x, y in contributions(each)
    )
    return SweepPoint(
        at=at,
        u_c=u_c,
        U=U,
        k=k,
        cp=each.cp,
        status=each.status,
        failed=each.failed,
        value=value_of(each),
        rows=tuple(rows),
    )
