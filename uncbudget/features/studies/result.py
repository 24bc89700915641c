"""A study's figures for programs. Sizes are in the unit of its row, and ratios are fractions."""

from collections.abc import Sequence
from dataclasses import dataclass

from uncbudget.budget import studies
from uncbudget.budget.studies import GaugeRR, Linearity, Study, Type1
from uncbudget.checks.studies import ratios
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow


@dataclass(frozen=True, kw_only=True)
class Type1Study:
    """`reference` is in `value_unit`. `bias_interval` holds the bias with a probability of 95 %."""

    kind: str = "type_1"
    n: int
    value_unit: str
    reference: float
    bias: float
    bias_interval: tuple[float, float]
    s: float
    t: float | None
    p: float | None
    cg: float | None
    cgk: float | None


@dataclass(frozen=True, kw_only=True)
class AnovaLine:
    """`ss` and `ms` are in the square of the row's unit."""

    source: str
    df: int
    ss: float
    ms: float
    f: float | None
    p: float | None


@dataclass(frozen=True, kw_only=True)
class GaugeRRStudy:
    """`ev` to `tv` are standard deviations. `negative` names the variances set to zero."""

    kind: str = "gauge_rr"
    method: str
    parts: int
    operators: int
    trials: int
    ev: float
    av: float
    interaction: float
    grr: float
    pv: float
    tv: float
    of_study: float | None
    of_tolerance: float | None
    ndc: int | None
    pooled: bool
    negative: tuple[str, ...]
    anova: tuple[AnovaLine, ...] | None
    pooled_anova: tuple[AnovaLine, ...] | None


@dataclass(frozen=True, kw_only=True)
class BiasAt:
    reference: float
    n: int
    bias: float
    p: float | None


@dataclass(frozen=True, kw_only=True)
class LinearityStudy:
    """bias = intercept + slope·reference. The slope is a pure number."""

    kind: str = "linearity"
    n: int
    value_unit: str
    corrected: bool
    slope: float
    intercept: float
    t_slope: float | None
    t_intercept: float | None
    p_slope: float | None
    p_intercept: float | None
    p_lack_of_fit: float | None
    s: float
    r_squared: float | None
    u_lin: float
    u_evr: float
    references: tuple[BiasAt, ...]


StudyFigures = Type1Study | GaugeRRStudy | LinearityStudy


@dataclass(frozen=True, kw_only=True)
class Iso22514:
    """Sizes are in the result's `unit`. `min_tolerance` is the larger of the two that follow it."""

    u_ms: float
    u_mp: float
    U_ms: float
    U_mp: float
    q_ms: float | None
    q_mp: float | None
    c_ms: float | None
    c_mp: float | None
    min_tolerance: float | None
    min_tolerance_ms: float | None
    min_tolerance_mp: float | None


def public_study(study: Study, row: EvaluatedRow, evaluation: Evaluation) -> StudyFigures:
    """Return the figures of the study in this row."""
    width, scale = ratios.width_at(row, evaluation), row.row_unit.scale
    if isinstance(study, GaugeRR):
        return _gauge_rr(study, width, scale)
    return _type_1(study, width, scale) if isinstance(study, Type1) else _linearity(study, scale)


def _type_1(study: Type1, width: float | None, scale: float) -> Type1Study:
    unit, bias, half = study.reference.unit, study.bias / scale, study.bias_half_width / scale
    return Type1Study(
        n=study.readings.n,
        value_unit=unit.symbol,
        reference=float(study.reference.si / unit.scale),
        bias=bias,
        bias_interval=(bias - half, bias + half),
        s=study.s / scale,
        t=study.test.statistic,
        p=study.test.p,
        cg=ratios.cg(study, width),
        cgk=ratios.cgk(study, width),
    )


def _anova(rows: Sequence[studies.AnovaRow], scale: float) -> tuple[AnovaLine, ...] | None:
    lines = (
        AnovaLine(
            source=row.source,
            df=row.dof,
            ss=row.squares / scale**2,
            ms=row.mean_square / scale**2,
            f=row.test.statistic,
            p=row.test.p,
        )
        for row in rows
    )
    return tuple(lines) or None


def _gauge_rr(study: GaugeRR, width: float | None, scale: float) -> GaugeRRStudy:
    return GaugeRRStudy(
        method="range" if study.ranges else "anova",
        parts=len(study.crossed.parts),
        operators=len(study.crossed.operators),
        trials=study.trials,
        ev=study.repeatability / scale,
        av=study.size("AV") / scale,
        interaction=study.size("IA") / scale,
        grr=study.grr / scale,
        pv=study.pv / scale,
        tv=study.total / scale,
        of_study=ratios.of_study(study),
        of_tolerance=ratios.of_tolerance(study, width),
        ndc=ratios.ndc(study),
        pooled=bool(study.pooled),
        negative=study.negative,
        anova=_anova(study.anova, scale),
        pooled_anova=_anova(study.pooled, scale),
    )


def _linearity(study: Linearity, scale: float) -> LinearityStudy:
    unit = study.references.unit
    return LinearityStudy(
        n=study.readings.n,
        value_unit=unit.symbol,
        corrected=study.corrected,
        slope=study.slope,
        intercept=study.intercept / scale,
        t_slope=study.of_slope.statistic,
        t_intercept=study.of_intercept.statistic,
        p_slope=study.of_slope.p,
        p_intercept=study.of_intercept.p,
        p_lack_of_fit=study.lack_of_fit.p,
        s=study.s / scale,
        r_squared=study.r_squared,
        u_lin=study.u_lin / scale,
        u_evr=study.u_evr / scale,
        references=tuple(
            BiasAt(
                reference=float(x.reference / unit.scale), n=x.n, bias=x.bias / scale, p=x.test.p
            )
            for x in study.groups
        ),
    )


def public_iso(evaluation: Evaluation) -> Iso22514:
    """Return the figures of a budget that follows the standard."""
    (system, process), scale = ratios.capabilities(evaluation), evaluation.total.row_unit.scale
    widths = [x.smallest_width and x.smallest_width / scale for x in (system, process)]
    return Iso22514(
        u_ms=system.u / scale,
        u_mp=process.u / scale,
        U_ms=system.U / scale,
        U_mp=process.U / scale,
        q_ms=system.q,
        q_mp=process.q,
        c_ms=system.c,
        c_mp=process.c,
        min_tolerance=max(filter(None, widths), default=None),
        min_tolerance_ms=widths[0],
        min_tolerance_mp=widths[1],
    )
