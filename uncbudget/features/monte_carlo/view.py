"""Monte Carlo beside the GUM, as people read it."""

from collections.abc import Iterator

from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Block, Cell, Column, Heading, Paragraph, Scale, Span, Table
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Text, equation, join
from uncbudget.engine.evaluation import Evaluation, whole_dof
from uncbudget.engine.monte_carlo.outcome import Interval
from uncbudget.features.monte_carlo.calculation import Validation
from uncbudget.messages import phrase


def section(validation: Validation, evaluation: Evaluation, language: str) -> Iterator[Block]:
    """Yield the table of both methods, the histogram, and which result to report."""
    run = validation.simulation
    key = "mc.adaptive" if run.converged else "mc.fixed"
    yield Heading(phrase(language, "mc.title"), 2)
    yield Paragraph([Cell(sentence(language, key, trials=f"{run.trials:,}", seed=run.seed))])
    yield _table(validation, evaluation, language)
    if run.histogram.high > run.histogram.low:
        yield _histogram(validation, evaluation, language)
    lines = [
        Cell(_validity(validation, evaluation, language)),
        Cell(recommendation(validation, evaluation, language), "strong"),
    ]
    if validation.gum.dof != whole_dof(evaluation.total.dof):
        dof = numbers.degrees_of_freedom(validation.gum.dof)
        lines.append(Cell(sentence(language, "mc.as_drawn", dof=dof)))
    if run.u is None and not run.heavy_tail:
        lines.append(Cell(sentence(language, "mc.erratic")))
    if run.heavy_tail:
        name, dof_text = symbol(run.heavy_tail[0]), numbers.degrees_of_freedom(run.heavy_tail[1])
        lines.append(Cell(sentence(language, "mc.no_u", symbol=name, dof=dof_text)))
    yield Paragraph(lines)


def coverage_text(evaluation: Evaluation, language: str) -> Text:
    """Return how the trials gave k."""
    run = evaluation.simulation
    half_width, u_c = (
        numbers.in_row_unit(x, evaluation.total.row_unit) for x in (run.half_width, evaluation.u_c)
    )
    return sentence(
        language,
        "mc.gives_k",
        trials=f"{run.trials:,}",
        seed=run.seed,
        p=numbers.typed_percent(run.p),
        U=half_width,
        u_c=u_c,
        k=statement.factor(evaluation),
    )


def _validity(validation: Validation, evaluation: Evaluation, language: str) -> Text:
    """Return whether Monte Carlo validates the GUM's interval, in words."""
    row_unit, (low, high) = evaluation.total.row_unit, validation.simulation.symmetric
    half_width, delta = validation.half_width, validation.delta
    gap = max(validation.d_low, validation.d_high)
    if validation.simulation.undefined:
        return sentence(language, "mc.verdict.undefined")
    how = "valid" if validation.validated else "shifted"
    if not validation.validated and max(-low, high) <= half_width + delta:
        how = "wide"
    elif not validation.validated and min(-low, high) >= half_width - delta:
        how = "narrow"
    how = "close" if validation.is_close else how
    digits = numbers.distinguishing_digits(
        gap / row_unit.scale, [delta / row_unit.scale], numbers.significant, 2
    )
    d = numbers.with_unit(numbers.significant(gap / row_unit.scale, digits), row_unit.unit)
    return sentence(language, f"mc.verdict.{how}", d=d, delta=numbers.in_row_unit(delta, row_unit))


def recommendation(validation: Validation, evaluation: Evaluation, language: str) -> Text:
    """Return which result to report."""
    run, choice = validation.simulation, validation.recommended
    p, covered = numbers.typed_percent(run.p), numbers.percent(run.within_U)
    if choice is None:
        return sentence(language, "mc.report.neither")
    if validation.gives_U and validation.confirms_budget:
        return sentence(language, "mc.report.own", result=statement.statement(evaluation))
    if choice == "gum":
        result = statement.statement(evaluation)
        return sentence(language, "mc.report.gum", result=result, covered=covered)
    own = statement.expanded_with_k(evaluation)
    name = statement.symbol_with_p(run.p, is_relative=evaluation.budget.units.relative)
    if choice == "gum_with_p":
        interval = equation(name, statement.reported(evaluation, validation.half_width))
        return sentence(language, "mc.report.gum_with_p", U=interval, p=p, own=own, covered=covered)
    low, high = run.symmetric
    if abs(low + high) / 2 <= max(validation.delta, 2 * run.end_error):
        result = equation(name, statement.reported(evaluation, run.half_width))
    else:
        fineness = run.u or run.half_width / 2
        first = statement.near_value(evaluation, low, fineness, unit=False)
        result = sentence(
            language, "span", low=first, high=statement.near_value(evaluation, high, fineness)
        )
    if validation.gives_U:
        return sentence(language, "mc.report.shifted", result=result, p=p)
    return sentence(language, "mc.report.monte_carlo", result=result, p=p, own=own, covered=covered)


def _table(validation: Validation, evaluation: Evaluation, language: str) -> Table:
    run, row_unit, total = validation.simulation, evaluation.total.row_unit, evaluation.total
    p = numbers.typed_percent(run.p)
    # Down to the third digit of the uncertainty, as JCGM 101 prints its examples.
    fineness = run.u or run.half_width / 2 or evaluation.u_c

    def size(si: float | None) -> Text:
        return (
            "–"
            if si is None
            else numbers.with_unit(numbers.significant(si / row_unit.scale), row_unit.unit)
        )

    def point(error: float | None, *, unit: bool = True) -> Text:
        return (
            "–" if error is None else statement.near_value(evaluation, error, fineness, unit=unit)
        )

    def interval(ends: Interval) -> Text:
        return sentence(language, "span", low=point(ends[0], unit=False), high=point(ends[1]))

    def claimed(half_width: float) -> Text:
        share = validation.gum.coverage(half_width)
        return "–" if share is None else numbers.percent(share)

    def expanded(half_width: float, u: float | None) -> Text:
        rounded = statement.reported(evaluation, half_width)
        return join(", ", [rounded, named("k", numbers.significant(half_width / u)) if u else ""])

    gum = validation.half_width
    rows = {
        "mc.value": (point(0.0), point(run.mean)),
        "mc.u": (size(total.u), size(run.u)),
        "mc.interval": (interval((-gum, gum)), interval(run.symmetric)),
        "mc.shortest": ("", interval(run.shortest)),
        "mc.half_width": (expanded(gum, total.u), expanded(run.half_width, run.u)),
        "mc.within_u_c": (claimed(total.u), numbers.percent(run.within_u_c)),
        "mc.within_U": (claimed(evaluation.U), numbers.percent(run.within_U)),
    }
    k = statement.factor(evaluation)
    columns = [Column("", "prose"), Column("GUM"), Column(phrase(language, "mc.name"))]
    return Table(
        columns,
        [
            [Cell(x) for x in (sentence(language, key, p=p, k=k), *texts)]
            for key, texts in rows.items()
        ],
    )


def _histogram(validation: Validation, evaluation: Evaluation, language: str) -> Scale:
    run, row_unit = validation.simulation, evaluation.total.row_unit
    low, high, counts = run.histogram
    gum, name = validation.half_width / row_unit.scale, evaluation.budget.measurand
    left, right = (numbers.significant(end / row_unit.scale, 2) for end in (low, high))
    return Scale(
        caption=phrase(language, "mc.histogram"),
        axis=numbers.per_unit_title(
            formula("Δ{y}", y=symbol(name if name.isascii() else "y")), row_unit.unit
        ),
        low=low / row_unit.scale,
        high=high / row_unit.scale,
        ends=(str(left), str(right)),
        spans=[
            Span("MCM", run.symmetric[0] / row_unit.scale, run.symmetric[1] / row_unit.scale),
            Span("GUM", -gum, gum),
        ],
        bars=counts,
    )
