"""Monte Carlo beside the GUM: the public figures, and the section that shows them."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from uncbudget.assess.validation import Validation
from uncbudget.engine.evaluation import Evaluation, whole_dof
from uncbudget.engine.monte_carlo.outcome import Interval, Simulation
from uncbudget.engine.quantiles import beyond
from uncbudget.report import figures, statement
from uncbudget.report.document import Block, Cell, Column, Heading, Paragraph, Scale, Span, Table
from uncbudget.words import phrase


@dataclass(frozen=True, kw_only=True)
class MonteCarlo:
    """The propagation of distributions, and the validation of the GUM's interval by it.

    `mean` and the intervals are in the result's `value_unit`; with no value, they lie about zero,
    in `unit`. `u`, `d_low`, `d_high` and `delta` are in `unit`. None is what does not exist.
    `undecided` means that the sampling error could turn `validated` either way.
    """

    trials: int
    undefined_trials: int
    converged: bool | None
    seed: int
    p: float
    mean: float | None
    u: float | None
    symmetric: tuple[float, float]
    shortest: tuple[float, float]
    k: float | None
    coverage_of_u_c: float
    coverage_of_U: float
    d_low: float
    d_high: float
    delta: float
    validated: bool
    undecided: bool


def public_figures(validation: Validation, evaluation: Evaluation) -> MonteCarlo:
    run, scale, value = validation.simulation, evaluation.total.kind.scale, evaluation.value

    def placed(error: float) -> float:
        if value is None:
            return error / scale
        return float((value + Decimal(error)) / evaluation.budget.units.value.scale)

    return MonteCarlo(
        trials=run.trials,
        undefined_trials=run.undefined,
        converged=run.converged,
        seed=run.seed,
        p=run.p,
        mean=None if run.mean is None else placed(run.mean),
        u=None if run.u is None else run.u / scale,
        symmetric=(placed(run.symmetric[0]), placed(run.symmetric[1])),
        shortest=(placed(run.shortest[0]), placed(run.shortest[1])),
        k=run.k,
        coverage_of_u_c=run.within_u_c,
        coverage_of_U=run.within_U,
        d_low=validation.d_low / scale,
        d_high=validation.d_high / scale,
        delta=validation.delta / scale,
        validated=validation.validated,
        undecided=validation.is_close,
    )


def section(validation: Validation, evaluation: Evaluation, language: str) -> Iterator[Block]:
    run = validation.simulation
    key = "mc.adaptive" if run.converged else "mc.fixed"
    yield Heading(phrase(language, "mc.title"), 2)
    yield Paragraph([Cell(phrase(language, key, trials=f"{run.trials:,}", seed=run.seed))])
    yield _table(validation, evaluation, language)
    if run.histogram.high > run.histogram.low:
        yield _histogram(validation, evaluation, language)
    lines = [Cell(verdict(validation, evaluation, language), "strong", math=True)]
    if run.u is None and not run.heavy_tail:
        lines.append(Cell(phrase(language, "mc.erratic"), math=True))
    if run.heavy_tail:
        symbol, dof = run.heavy_tail
        dof_text = figures.degrees_of_freedom(dof)
        lines.append(Cell(phrase(language, "mc.no_u", symbol=symbol, dof=dof_text), math=True))
    yield Paragraph(lines)


def verdict(validation: Validation, evaluation: Evaluation, language: str) -> str:
    kind, (low, high) = evaluation.total.kind, validation.simulation.symmetric
    half_width, delta = validation.half_width, validation.delta
    gap = max(validation.d_low, validation.d_high)
    if validation.simulation.undefined:
        return phrase(language, "mc.verdict.undefined")
    how = "valid" if validation.validated else "shifted"
    if not validation.validated and max(-low, high) <= half_width + delta:
        how = "wide"
    elif not validation.validated and min(-low, high) >= half_width - delta:
        how = "narrow"
    how = "close" if validation.is_close else how
    digits = figures.telling_digits(gap / kind.scale, [delta / kind.scale], figures.significant, 2)
    d = figures.with_unit(figures.significant(gap / kind.scale, digits), kind.unit)
    return phrase(language, f"mc.verdict.{how}", d=d, delta=figures.measure(delta, kind))


def _table(validation: Validation, evaluation: Evaluation, language: str) -> Table:
    run, kind, total = validation.simulation, evaluation.total.kind, evaluation.total
    p = figures.typed_percent(run.p)
    # Down to the third digit of the uncertainty, as JCGM 101 prints its examples.
    fineness = run.u or run.half_width / 2 or evaluation.u_c

    def size(si: float | None) -> str:
        return (
            "–"
            if si is None
            else figures.with_unit(figures.significant(si / kind.scale), kind.unit)
        )

    def point(error: float | None, *, unit: bool = True) -> str:
        return (
            "–" if error is None else statement.near_value(evaluation, error, fineness, unit=unit)
        )

    def interval(ends: Interval) -> str:
        return phrase(language, "span", low=point(ends[0], unit=False), high=point(ends[1]))

    def claimed(k: float) -> str:
        return figures.percent(1 - beyond(k, min(whole_dof(total.dof), 1e6))) if total.u else "–"

    gum = validation.half_width
    rows = {
        "mc.value": (point(0.0), point(run.mean)),
        "mc.u": (size(total.u), size(run.u)),
        "mc.interval": (interval((-gum, gum)), interval(run.symmetric)),
        "mc.half_width": (size(gum), size(run.half_width)),
        "mc.shortest": ("", interval(run.shortest)),
        "mc.expanded": (
            statement.expanded_with_k(evaluation),
            _expanded(run, evaluation),
        ),
        "mc.within_u_c": (claimed(1), figures.percent(run.within_u_c)),
        "mc.within_U": (claimed(evaluation.k), figures.percent(run.within_U)),
    }
    columns = [Column("", "prose"), Column("GUM"), Column(phrase(language, "mc.name"))]
    return Table(
        columns,
        [
            [Cell(x, math=True) for x in (phrase(language, key, p=p), *texts)]
            for key, texts in rows.items()
        ],
    )


def _expanded(run: Simulation, evaluation: Evaluation) -> str:
    rounded = statement.reported(evaluation, run.half_width)
    parts = [rounded] if run.k is None else [rounded, f"k = {figures.significant(run.k)}"]
    if evaluation.budget.coverage.k not in (None, 2):  # the GUM's U beside it covers another share
        parts.append(f"p = {figures.trimmed(100 * run.p)} %")
    return ", ".join(parts)


def _histogram(validation: Validation, evaluation: Evaluation, language: str) -> Scale:
    run, kind = validation.simulation, evaluation.total.kind
    low, high, counts = run.histogram
    gum, symbol = validation.half_width / kind.scale, evaluation.budget.measurand
    return Scale(
        caption=phrase(language, "mc.histogram"),
        axis=figures.over(f"Δ{symbol if symbol.isascii() else 'y'}", kind.unit),
        low=low / kind.scale,
        high=high / kind.scale,
        ends=(figures.significant(low / kind.scale, 2), figures.significant(high / kind.scale, 2)),
        spans=[
            Span("MCM", run.symmetric[0] / kind.scale, run.symmetric[1] / kind.scale),
            Span("GUM", -gum, gum),
        ],
        bars=counts,
    )
