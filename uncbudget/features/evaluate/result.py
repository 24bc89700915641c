"""The public result of `evaluate`: numbers in the user's units, named as in the JSON output."""

from dataclasses import dataclass
from typing import Any

from uncbudget.checks.listing import check_text
from uncbudget.checks.record import EvaluatedCheck
from uncbudget.document.numbers import LimitPair, in_unit
from uncbudget.document.statement import statement_for_programs
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.advice.calculation import AssessedAdvice
from uncbudget.features.advice.result import Advice, public_advice
from uncbudget.features.assessment import Assessment
from uncbudget.features.conformity.result import Conformity, public_conformity
from uncbudget.features.evaluate.data_files import DataFile, data_file
from uncbudget.features.evaluate.rows import Row, build_row
from uncbudget.features.evaluate.view import budget_document
from uncbudget.features.monte_carlo.result import MonteCarlo, public_monte_carlo
from uncbudget.features.results import Printable, with_view
from uncbudget.problems import Problem, in_file_order


@dataclass(frozen=True, kw_only=True)
class Check:
    """A checked requirement. `status` is `pass`, `warn`, `fail` or `skipped`.

    In `limits`, None means that there is no limit on that side.
    """

    id: str
    status: str
    actual: float | LimitPair | None
    limits: LimitPair | None
    message: str


@dataclass(frozen=True, kw_only=True)
class Limits:
    """The tolerance, in the result's `value_unit`. A number that it does not have is None."""

    lower: float | None
    upper: float | None
    nominal: float | None


@dataclass(frozen=True, kw_only=True)
class Result(Printable):
    """An evaluated budget. Only the `statement` is rounded.

    `value` is in `value_unit`; `u_c` and `U` are in `unit`. `status` is `pass`, `warn`, `fail`
    or `unchecked`. Infinite degrees of freedom are `math.inf`.
    """

    file: str
    title: str
    status: str
    measurand: str
    value: float | None
    value_unit: str
    unit: str
    relative: bool
    u_c: float
    dof: float
    k: float
    p: float | None
    U: float
    U_over_T: float | None
    statement: str
    cp: float | None
    grade: str | None
    tolerance: Limits | None
    rows: tuple[Row, ...]
    correlation_share: float
    data_files: tuple[DataFile, ...]
    checks: tuple[Check, ...]
    warnings: tuple[Problem, ...]
    monte_carlo: MonteCarlo | None = None
    conformity: Conformity | None = None
    advice: tuple[Advice, ...] | None = None
    _OPTIONAL = ("monte_carlo", "conformity", "advice")

    def to_dict(self) -> dict[str, Any]:
        """Return this budget's entry in the output of `--format json`."""
        return {**super().to_dict(), "errors": []}


def build_result(
    assessment: Assessment, language: str, advice: AssessedAdvice | None = None
) -> Result:
    """Return the public result of an assessment."""
    evaluation = assessment.evaluation
    budget, total = evaluation.budget, evaluation.total
    value, unit, validation = evaluation.value, budget.units.value, assessment.validation
    result = Result(
        file=budget.source.name,
        title=budget.title,
        status=assessment.status,
        measurand=budget.measurand,
        value=None if value is None else float(value / unit.scale),
        value_unit=unit.symbol,
        unit=total.row_unit.unit.symbol,
        relative=budget.units.relative,
        u_c=evaluation.u_c / total.row_unit.scale,
        dof=float(total.dof),
        k=evaluation.k,
        p=budget.coverage.p,
        U=evaluation.U / total.row_unit.scale,
        U_over_T=evaluation.U_over_T,
        statement=statement_for_programs(evaluation),
        cp=assessment.cp,
        grade=assessment.grade,
        tolerance=_limits(evaluation),
        rows=tuple(build_row(row, total) for row in total.parts),
        correlation_share=evaluation.correlation_share,
        data_files=tuple(map(data_file, budget.data_columns)),
        checks=tuple(_check(check, evaluation, language) for check in assessment.checks),
        warnings=in_file_order(assessment.warnings, budget.source, language),
        monte_carlo=public_monte_carlo(validation, evaluation) if validation else None,
        conformity=public_conformity(assessment.inspection) if assessment.inspection else None,
        advice=public_advice(advice, evaluation, language) if advice else None,
    )
    return with_view(result, language, lambda: budget_document(assessment, language, advice=advice))


def _limits(evaluation: Evaluation) -> Limits | None:
    tolerance, unit = evaluation.budget.tolerance, evaluation.budget.units.value
    if tolerance is None:
        return None
    lower, upper = in_unit((tolerance.lower, tolerance.upper), unit)
    return Limits(lower=lower, upper=upper, nominal=in_unit((tolerance.nominal, None), unit)[0])


def _check(check: EvaluatedCheck, evaluation: Evaluation, language: str) -> Check:
    message, actual, limits = check_text(check, evaluation)
    return Check(
        id=check.id,
        status=check.status,
        actual=actual,
        limits=limits,
        message=message.render(language),
    )
