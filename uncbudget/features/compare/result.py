"""The public result of `compare`."""

from dataclasses import dataclass
from functools import partial

from uncbudget.features.compare.calculation import (
    Both,
    contributions,
    matches,
    path_of,
    statuses,
    totals,
)
from uncbudget.features.compare.view import comparison_document
from uncbudget.features.evaluate.result import Result, build_result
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
class Comparison(Printable):
    """Two budgets side by side, in the `unit` of the first. `before` and `after` are results."""

    unit: str
    rows: tuple[ComparedRow, ...]
    u_c: ComparedNumber
    U: ComparedNumber
    cp: ComparedNumber
    checks: tuple[ComparedCheck, ...]
    before: Result
    after: Result
    _NOT_IN_JSON = ("before", "after")


def build_comparison(both: Both, language: str) -> Comparison:
    """Return the two assessments with their rows matched by name."""
    first, second = both
    matched = matches(first.evaluation, second.evaluation)
    rows = []
    for match in matched:
        path, (before, after) = path_of(match), contributions(match, both)
        rows.append(ComparedRow(name=path[-1], path=path[:-1], before=before, after=after))
    sums = {key: ComparedNumber(before=a, after=b) for key, (a, b) in totals(both).items()}
    comparison = Comparison(
        unit=first.evaluation.total.row_unit.unit.symbol,
        rows=tuple(rows),
        u_c=sums["u_c"],
        U=sums["U"],
        cp=ComparedNumber(before=first.cp, after=second.cp),
        checks=tuple(
            ComparedCheck(id=x, before=a, after=b) for x, (a, b) in statuses(both).items()
        ),
        before=build_result(first, language),
        after=build_result(second, language),
    )
    notes = [
        x for y in both for x in warning_blocks(y.warnings, y.evaluation.budget.source, language)
    ]
    blocks = partial(comparison_document, both, matched, language)
    sources = [each.evaluation.budget.source for each in both]
    return with_view(comparison, language, blocks, sources=sources, notes=notes)
