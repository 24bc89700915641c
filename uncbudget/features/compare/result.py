"""The public result of `compare`."""

from dataclasses import dataclass, field
from functools import partial
from typing import ClassVar

from uncbudget.features.compare.calculation import (
    Both,
    contributions,
    matches,
    path_of,
    statuses,
    totals,
)
from uncbudget.features.compare.points import paired_points, shown_pair
from uncbudget.features.compare.view import comparison_document
from uncbudget.features.evaluate.result import Result, build_result, coordinates
from uncbudget.features.evaluate.view import warning_blocks
from uncbudget.features.results import Printable, with_view


@dataclass(frozen=True, kw_only=True)
class ComparedRow:
    """A row's contribution in each budget, or None. `path` holds the names of the rows above it."""

    name: str
    path: tuple[str, ...]
    before: float | None
    after: float | None


@dataclass(frozen=True, kw_only=True)
class ComparedNumber:
    """A number in each budget."""

    before: float | None
    after: float | None


@dataclass(frozen=True, kw_only=True)
class ComparedCheck:
    """A check's status in each budget."""

    id: str
    before: str
    after: str


@dataclass(frozen=True, kw_only=True)
class ComparedFigures:
    """The numbers of two budgets, in the `unit` of the first. `at` is the point that both have."""

    unit: str
    rows: tuple[ComparedRow, ...]
    u_c: ComparedNumber
    U: ComparedNumber
    cp: ComparedNumber
    checks: tuple[ComparedCheck, ...]
    at: dict[str, str] | None = field(default=None, hash=False)
    _OPTIONAL: ClassVar[tuple[str, ...]] = ("at",)


@dataclass(frozen=True, kw_only=True)
class Comparison(ComparedFigures, Printable):
    """Two budgets side by side. `before` and `after` are results.

    `points` compares each point that both have. The other numbers are those of the point `at`.
    """

    before: Result
    after: Result
    points: tuple[ComparedFigures, ...] | None = None
    _NOT_IN_JSON = ("before", "after")
    _OPTIONAL = ("at", "points")


def build_comparison(both: Both, language: str) -> Comparison:
    """Return the two assessments with their rows matched by name."""
    pairs = paired_points(both)
    shown, shared = shown_pair(both, pairs), [(a, b) for a, b in pairs if a and b]
    comparison = Comparison(
        **vars(_figures(shown, language, is_one_point=bool(shared))),
        before=build_result(both[0], language),
        after=build_result(both[1], language),
        points=tuple(_figures(each, language, is_one_point=True) for each in shared)
        if pairs
        else None,
    )
    notes = [
        x for y in both for x in warning_blocks(y.warnings, y.evaluation.budget.source, language)
    ]
    blocks = partial(comparison_document, shown, pairs, language)
    sources = [each.evaluation.budget.source for each in both]
    return with_view(comparison, language, blocks, sources=sources, notes=notes)


def _figures(both: Both, language: str, *, is_one_point: bool) -> ComparedFigures:
    first, second = both
    rows = []
    for match in matches(first.evaluation, second.evaluation, language):
        path, (before, after) = path_of(match), contributions(match, both)
        rows.append(ComparedRow(name=path[-1], path=path[:-1], before=before, after=after))
    sums = {key: ComparedNumber(before=a, after=b) for key, (a, b) in totals(both).items()}
    at = coordinates(second.evaluation.budget) or coordinates(first.evaluation.budget)
    return ComparedFigures(
        unit=first.evaluation.total.row_unit.unit.symbol,
        rows=tuple(rows),
        u_c=sums["u_c"],
        U=sums["U"],
        cp=ComparedNumber(before=first.cp, after=second.cp),
        checks=tuple(
            ComparedCheck(id=x, before=a, after=b) for x, (a, b) in statuses(both).items()
        ),
        at=at if is_one_point else None,
    )
