"""The public result of `audit`."""

from dataclasses import dataclass, field
from functools import partial

from uncbudget.budget.types import Budget
from uncbudget.features.assessment import Settings, assess
from uncbudget.features.audit.calculation import Audited, audit
from uncbudget.features.audit.view import (
    Review,
    audit_document,
    changes_U,
    most_serious_first,
    review,
)
from uncbudget.features.evaluate.result import Result, build_result, coordinates
from uncbudget.features.results import Printable, with_view


@dataclass(frozen=True, kw_only=True)
class Finding:
    """A stated number against the computed one. `status` is `agrees`, `carried` or `differs`.

    `computed` is in `unit`. `U_with_stated` is the U that the stated number would give. `note`
    says how a number that agrees was rounded, if that matters.
    """

    name: str
    path: tuple[str, ...]
    stated: str
    computed: float
    unit: str
    status: str
    cause: str | None
    note: str | None = None
    U_with_stated: float
    changes_U: bool
    changes_checks: tuple[str, ...]
    at: dict[str, str] | None = field(default=None, hash=False)
    output: str | None = None
    _OPTIONAL = ("at", "output")


@dataclass(frozen=True, kw_only=True)
class Audit(Printable):
    """The findings on a budget's stated numbers, the most serious first, and its `result`."""

    findings: tuple[Finding, ...]
    result: Result
    _review: Review = field(repr=False, compare=False)


def build_audit(budget: Budget, settings: Settings, language: str) -> Audit:
    """Return the budget's stated numbers, each against the one that its inputs give."""
    assessment = assess(budget, settings)
    evaluation = assessment.evaluation
    found = most_serious_first(audit(assessment, settings))
    result = Audit(
        findings=tuple(_finding(each, language) for each in found),
        result=build_result(assessment, language),
        _review=review(found, evaluation, language),
    )
    blocks = partial(audit_document, [result._review], language)
    return with_view(result, language, blocks, sources=[budget.source])


def _finding(found: Audited, language: str) -> Finding:
    budget = found.evaluation.budget
    return Finding(
        name=found.path[-1],
        path=found.path[:-1],
        stated=found.claim.text,
        computed=found.computed / found.row.row_unit.scale,
        unit=found.row.row_unit.unit.symbol,
        status=found.status,
        cause=found.cause.render(language) if found.cause else None,
        note=found.note.render(language) if found.note else None,
        U_with_stated=found.with_stated.U / found.evaluation.total.row_unit.scale,
        changes_U=changes_U(found),
        changes_checks=found.changed_checks,
        at=coordinates(budget),
        output=budget.measurand if budget.is_output else None,
    )
