"""The public result of `evaluate`: numbers in the user's units, named as in the JSON output."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import zip_longest
from typing import TYPE_CHECKING, Any

from uncbudget.budget.types import Budget
from uncbudget.checks.listing import check_text
from uncbudget.checks.record import EvaluatedCheck
from uncbudget.document.numbers import LimitPair, in_unit
from uncbudget.document.statement import statement_for_programs
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.advice.calculation import AssessedAdvice
from uncbudget.features.advice.result import Advice, public_advice
from uncbudget.features.assessment import Assessment
from uncbudget.features.cmc.result import Capability, public_cmc
from uncbudget.features.conformity.result import Conformity, public_conformity
from uncbudget.features.evaluate.chain import LinkedBudget, public_chain
from uncbudget.features.evaluate.data_files import DataFile, data_file
from uncbudget.features.evaluate.rows import Row, build_row
from uncbudget.features.evaluate.view import Options, budget_document
from uncbudget.features.monte_carlo.result import MonteCarlo, public_monte_carlo
from uncbudget.features.results import Printable, with_view
from uncbudget.problems import Problem, in_file_order

if TYPE_CHECKING:
    from uncbudget.features.studies.result import Iso22514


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
    or `unchecked`. Infinite degrees of freedom are `math.inf`. With `points`, the numbers are
    those of the point `at`, which has the worst status and then the largest U. With
    `outputs`, they are those of the first output, and `status` is the worst of all.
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
    U_rel: float | None = None
    U_over_T: float | None
    tur: float | None = None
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
    at: dict[str, str] | None = field(default=None, hash=False)
    capability: Capability | None = None
    points: tuple["Result", ...] | None = None
    coverage_method: str | None = None
    chain: tuple[LinkedBudget, ...] | None = None
    output_correlations: tuple[tuple[float | None, ...], ...] | None = None
    outputs: tuple["Result", ...] | None = None
    iso_22514_7: "Iso22514 | None" = None
    _OPTIONAL = (
        *("monte_carlo", "conformity", "advice", "at", "capability", "points"),
        *("coverage_method", "chain", "output_correlations", "outputs", "iso_22514_7"),
    )
    _NOT_IN_JSON = ("points", "outputs")

    def to_dict(self) -> dict[str, Any]:
        """Return this budget's entry in the output of `--format json`."""
        lists = {"points": self.points, "outputs": self.outputs}
        entries = {key: [each.to_dict() for each in own] for key, own in lists.items() if own}
        return {**super().to_dict(), "errors": [], **entries}


def build_result(
    assessment: Assessment,
    language: str,
    advice: AssessedAdvice | None = None,
    *,
    only_studies: bool = False,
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
        U_rel=evaluation.U_rel,
        U_over_T=evaluation.U_over_T,
        tur=evaluation.tur,
        statement=statement_for_programs(evaluation),
        cp=assessment.cp,
        grade=assessment.grade,
        tolerance=_limits(evaluation),
        rows=tuple(build_row(row, evaluation, language) for row in total.parts),
        correlation_share=evaluation.correlation_share,
        data_files=tuple(map(data_file, budget.data_columns)),
        checks=tuple(_check(check, evaluation, language) for check in assessment.checks),
        warnings=in_file_order(assessment.warnings, budget.source, language),
        monte_carlo=public_monte_carlo(validation, evaluation) if validation else None,
        conformity=public_conformity(assessment.inspection) if assessment.inspection else None,
        advice=public_advice(advice, evaluation, language) if advice else None,
        at=coordinates(budget),
        capability=public_cmc(assessment.cmc, budget) if assessment.cmc else None,
        points=_each(assessment.points, language, advice.points if advice else ()),
        coverage_method="monte_carlo" if budget.coverage.by_trials else None,
        chain=public_chain(evaluation),
        iso_22514_7=_by_the_standard(evaluation) if evaluation.system else None,
    )
    if assessment.outputs:
        result = _with_outputs(result, assessment, language, advice)
    return with_view(
        result,
        language,
        partial(
            budget_document, assessment, language, Options(advice=advice, only_studies=only_studies)
        ),
    )


def _by_the_standard(evaluation: Evaluation) -> "Iso22514":
    from uncbudget.features.studies.result import public_iso

    return public_iso(evaluation)


def coordinates(budget: Budget) -> dict[str, str] | None:
    """Return a point's values as they were typed, or None for a budget that is no point."""
    return {each.name: each.text for each in budget.at} or None


def _each(
    assessments: Sequence[Assessment], language: str, advice: Sequence[AssessedAdvice | None]
) -> tuple[Result, ...] | None:
    pairs = zip_longest(assessments, advice)
    return tuple(build_result(each, language, own) for each, own in pairs) or None


def _with_outputs(
    result: Result, whole: Assessment, language: str, advice: AssessedAdvice | None
) -> Result:
    from uncbudget.features.evaluate.outputs import correlations_by_point

    matrices = [matrix for _, matrix in correlations_by_point(whole)]
    for point, matrix in zip(result.points or (), matrices, strict=False):
        vars(point)["output_correlations"] = matrix  # `replace` would lose how it is shown
    own = [each.evaluation is whole.evaluation for each in whole.each_point].index(True)
    return replace(
        result,
        advice=result.advice if advice and advice.outputs[0] else None,
        output_correlations=matrices[own],
        outputs=_each(whole.outputs, language, advice.outputs if advice else ()),
    )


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
