"""A row of the budget, in the user's units."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from uncbudget.budget.types import Component, Line
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.notation.numbers import ZERO

if TYPE_CHECKING:
    from uncbudget.features.studies.result import StudyFigures


@dataclass(frozen=True, kw_only=True)
class FittedLine:
    """The line y = intercept + slope·(x − x_origin), and the point (`x`, `y`) where it is used.

    `r` is the correlation of the intercept and the slope, and `s` the scatter of the residuals.
    """

    n: int
    x_unit: str
    y_unit: str
    x_origin: float
    intercept: float
    slope: float
    u_intercept: float
    u_slope: float
    r: float
    s: float
    x: float
    y: float


@dataclass(frozen=True, kw_only=True)
class Row:
    """A row of the budget: a component, a group of components, or an input of the model.

    `a` and `u` are in the row's `unit`, `contribution` in the result's, and `sensitivity` in the
    result's unit per the row's. A row that is not `counted` contributes nothing.
    """

    symbol: str
    name: str
    type: str | None
    distribution: str | None
    a: float | None
    divisor: float | None
    u: float
    unit: str
    dof: float
    sensitivity: float | None
    contribution: float | None
    share: float | None
    counted: bool
    negligible: str | None
    parts: tuple["Row", ...]
    budget: str | None = None  # the file that it links to
    line: FittedLine | None = None
    second_order: tuple[str, str] | None = None  # the two inputs of such a term
    study: "StudyFigures | None" = None
    stage: str | None = None  # `system` or `process`, if the budget follows ISO 22514-7
    _OPTIONAL = ("budget", "line", "second_order", "study", "stage")


def build_row(row: EvaluatedRow, evaluation: Evaluation, language: str) -> Row:
    """Return the public form of a row, with the rows under it."""
    origin, estimate, scale = row.origin, row.estimate, row.row_unit.scale
    assert origin
    contribution, total = row.contribution, evaluation.total
    return Row(
        symbol=origin.symbol,
        name=origin.name_in(language) or origin.symbol,
        type=estimate.type if estimate else None,
        distribution=estimate.distribution if estimate else None,
        a=estimate.a / scale if estimate else None,
        divisor=estimate.divisor if estimate else None,
        u=row.u / scale,
        unit=row.row_unit.unit.symbol,
        dof=float(row.dof),
        sensitivity=row.sensitivity_in(total.row_unit),
        contribution=None if contribution is None else contribution / total.row_unit.scale,
        share=row.share_of(total),
        counted=row.counted,
        negligible=(origin.negligible_reason or None) if isinstance(origin, Component) else None,
        parts=tuple(build_row(part, evaluation, language) for part in row.parts),
        budget=row.upstream.name if row.upstream else None,
        line=_fitted_line(row),
        second_order=_inputs_of_term(row, total),
        study=_study(row, evaluation) if evaluation.has_studies else None,
        stage=evaluation.system.stages.get(row.address) if evaluation.system else None,
    )


def _study(row: EvaluatedRow, evaluation: Evaluation) -> "StudyFigures | None":
    from uncbudget.features.studies.result import public_study

    study = row.origin.study if isinstance(row.origin, Component) else None
    return study and public_study(study, row, evaluation)


def _inputs_of_term(row: EvaluatedRow, total: EvaluatedRow) -> tuple[str, str] | None:
    if (term := row.second_order) is None:
        return None
    first, second = (total.parts[index].origin for index in term.inputs)
    assert first
    assert second
    return first.symbol, second.symbol


def _fitted_line(row: EvaluatedRow) -> FittedLine | None:
    line = row.origin.basis if isinstance(row.origin, Component) else None
    if row.line_x is None or not isinstance(line, Line):
        return None
    fit, x_scale, y_scale = line.fit, line.x.unit.scale, line.y.unit.scale
    origin = line.x_origin.si if line.x_origin else ZERO
    return FittedLine(
        n=fit.n,
        x_unit=line.x.unit.symbol,
        y_unit=line.y.unit.symbol,
        x_origin=float(origin / x_scale),
        intercept=float(fit.at(origin) / y_scale),
        slope=float(fit.slope * x_scale / y_scale),
        u_intercept=float(fit.u_at(origin) / y_scale),
        u_slope=float(fit.u_slope * x_scale / y_scale),
        r=float(fit.r_with_slope(origin)),
        s=float(fit.s / y_scale),
        x=float(row.line_x / x_scale),
        y=float(fit.at(row.line_x) / y_scale),
    )
