"""The tables and charts of the studies on references: type 1 and linearity."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from uncbudget.budget.studies import Linearity, Significance, Type1
from uncbudget.budget.types import Series
from uncbudget.checks.rules.studies import LEAST_CG, LEAST_CGK
from uncbudget.checks.studies import ratios
from uncbudget.checks.studies.judge import index_text
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Plot, Table, Trace, facts, paragraph
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import Text, join
from uncbudget.document.numbers import per_unit_title, reading_text
from uncbudget.engine.quantiles import coverage_factor
from uncbudget.engine.type_a import absolute_readings, best_estimate
from uncbudget.features.studies.shown import Shown, number_table, statistic_and_p, value_text
from uncbudget.messages import phrase
from uncbudget.notation.quantities import Quantity

_IN_A_ROW = 10
_MOST_REFERENCES = 50
_CURVE_STEPS = 40


def type_1_figures(study: Type1, shown: Shown) -> Iterator[Block]:
    """Yield the figures of a type 1 study."""
    readings, (t, p), budget = study.readings, statistic_and_p(study.test), shown.evaluation.budget
    lead = shown.words("study.type_1", n=readings.n, reference=numbers.quantity(study.reference))
    yield paragraph(lead, *shown.where(()))
    low, high = (shown.size(study.bias + sign * study.bias_half_width) for sign in (-1, 1))
    texts: dict[str, Text] = {
        "mean": named("x_m", value_text(best_estimate(readings), readings.unit, study)),
        "s": formula("s = {s}, ν = {dof}", s=shown.size(study.s), dof=readings.n - 1),
        "bias": formula("b = x_m - x_ref = {b}", b=shown.size(study.bias)),
        "interval": t and shown.words("span", low=low, high=high),
        "test": t and formula("t = b·√n/s = {t}, p = {p}", t=t, p=p),
    }
    if (cg := ratios.cg(study, shown.width)) and (
        cgk := ratios.cgk(study, shown.width)
    ) is not None:
        first, second = (
            index_text(cg, [LEAST_CG.of(budget)]),
            index_text(cgk, [LEAST_CGK.of(budget)]),
        )
        texts["cg"] = formula("Cg = 0.2T/(6s) = {cg}", cg=first)
        texts["cgk"] = formula("Cgk = (0.1T - |b|)/(3s) = {cgk}", cgk=second)
    yield facts({phrase(shown.language, f"study.fact.{key}"): x for key, x in texts.items()})


def type_1_data(study: Type1, shown: Shown) -> Iterator[Table]:
    """Yield the readings, ten in a row."""
    texts = [reading_text(x, study.readings) for x in study.readings.typed]
    starts = range(0, len(texts), _IN_A_ROW)
    rows = [
        [f"{i + 1}–{min(i + _IN_A_ROW, len(texts))}", *texts[i : i + _IN_A_ROW]] for i in starts
    ]
    yield _readings_table(shown.words("detail.number"), rows, study.readings, shown)


def _readings_table(
    first: Text, rows: Sequence[list[Text]], readings: Series, shown: Shown
) -> Table:
    width = max(map(len, rows))
    filled = [[*row, *[""] * (width - len(row))] for row in rows]
    return number_table(shown.data_title(readings), first, list(map(str, range(1, width))), filled)


def type_1_charts(study: Type1, shown: Shown) -> Iterator[Plot]:
    """Yield the run chart, with a tenth of the tolerance on each side of the reference."""
    unit = study.readings.unit
    middle, room = (
        float(study.reference.si / unit.scale),
        0.1 * (shown.width or 0) / float(unit.scale),
    )
    limits = [(formula("x_ref - 0.1T"), middle - room), (formula("x_ref + 0.1T"), middle + room)]
    yield Plot(
        shown.words("study.chart.run"),
        symbol("i"),
        per_unit_title(symbol("xᵢ"), unit),
        [Trace(list(enumerate(map(float, study.readings.typed), 1)), "joined")],
        [(symbol("x_ref"), middle)],
        limits if room else [],
    )


def linearity_figures(study: Linearity, shown: Shown) -> Iterator[Block]:
    """Yield the bias at each reference, the line, and what is left around it."""
    words, unit, groups = shown.words, study.references.unit, study.groups
    lead = words("study.linearity", n=study.readings.n, references=len(groups))
    yield paragraph(lead, *shown.where(study.where))
    if len(groups) <= _MOST_REFERENCES:
        rows = [
            [
                _reference(x.reference, study),
                str(x.n),
                shown.number(x.bias),
                *statistic_and_p(x.test),
            ]
            for x in groups
        ]
        titles = [symbol("n"), shown.title("b"), symbol("t"), symbol("p")]
        yield number_table(
            words("study.biases"), per_unit_title(symbol("x_ref"), unit), titles, rows
        )

    def digits(size: float) -> int:
        """Far from zero, the line can correct a result only if it has many digits."""
        return (
            min(max(math.ceil(math.log10(abs(size) / study.s)) + 2, 4), 12)
            if size and study.s
            else 4
        )

    reach = float(max(abs(groups[0].reference), abs(groups[-1].reference)))
    intercept = shown.number(study.intercept, digits=digits(study.intercept))
    lines: list[tuple[str, Text, Significance]] = [
        ("intercept", numbers.with_unit(intercept, shown.unit), study.of_intercept),
        ("slope", numbers.significant(study.slope, digits(study.slope * reach)), study.of_slope),
        ("mean_bias", shown.size(study.mean_bias), study.of_mean),
    ]
    rows = [
        [words(f"study.line.{x}"), size, *statistic_and_p(y, study.alpha)] for x, size, y in lines
    ]
    titles = [words("study.estimate"), symbol("t"), symbol("p")]
    yield number_table(words("study.line"), words("study.coefficient"), titles, rows)
    fit = [named("s", shown.size(study.s))]
    if study.r_squared is not None:
        fit.append(formula("R² = {r}", r=numbers.fixed(study.r_squared, 4)))
    f, p = statistic_and_p(study.lack_of_fit, study.alpha)
    texts = {
        "scatter": join(", ", fit),
        "lack": join(
            ", ",
            [named("u_LIN", shown.size(study.u_lin)), f and named("F", f), p and named("p", p)],
        ),
        "pure": named("u_EVR", shown.size(study.u_evr)),
    }
    yield facts({phrase(shown.language, f"study.fact.{key}"): x for key, x in texts.items()})
    yield paragraph(words("study.corrected" if study.corrected else "study.uncorrected"))


def _reference(si: Decimal, study: Linearity) -> Text:
    unit = study.references.unit
    return (
        numbers.quantity(Quantity(si, unit))
        if unit.sexagesimal
        else numbers.trimmed(si / unit.scale, 12)
    )


def linearity_data(study: Linearity, shown: Shown) -> Iterator[Table]:
    """Yield the readings of each reference."""
    by_reference = defaultdict(list)
    for reference, x in zip(absolute_readings(study.references), study.readings.typed, strict=True):
        by_reference[reference].append(reading_text(x, study.readings))
    rows = [
        [_reference(reference, study), *texts[i : i + _IN_A_ROW]]
        for reference, texts in sorted(by_reference.items())
        for i in range(0, len(texts), _IN_A_ROW)
    ]
    first = per_unit_title(symbol("x_ref"), study.references.unit)
    yield _readings_table(first, rows, study.readings, shown)


def linearity_charts(study: Linearity, shown: Shown) -> Iterator[Plot]:
    """Yield the bias against the reference, with the line and its confidence band."""
    unit, n, references = (
        study.references.unit,
        study.readings.n,
        absolute_readings(study.references),
    )
    xs, x_scale = list(map(float, references)), float(unit.scale)
    errors = [
        float(y - x) for x, y in zip(references, absolute_readings(study.readings), strict=True)
    ]
    middle, low, high = math.fsum(xs) / n, min(xs), max(xs)
    squares = math.fsum((x - middle) ** 2 for x in xs)
    level = 1 - study.alpha if 1e-9 < study.alpha <= 0.5 else 0.95
    reach = coverage_factor(level, n - 2) * study.s

    def points(pairs: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
        return [(x / x_scale, y / shown.scale) for x, y in pairs]

    def band(sign: int) -> list[tuple[float, float]]:
        steps = (low + (high - low) * i / _CURVE_STEPS for i in range(_CURVE_STEPS + 1))
        halves = ((x, reach * math.sqrt(1 / n + (x - middle) ** 2 / squares)) for x in steps)
        return points(
            [(x, study.mean_bias + study.slope * (x - middle) + sign * y) for x, y in halves]
        )

    traces = [
        Trace(points(list(zip(xs, errors, strict=True))), "dots"),
        Trace(points([(float(x.reference), x.bias) for x in study.groups]), "joined"),
        *(Trace(band(sign), "dashed" if sign else "line") for sign in (-1, 0, 1)),
    ]
    caption = shown.words("study.chart.bias", p=numbers.typed_percent(level))
    axis = per_unit_title(symbol("x_ref"), unit)
    yield Plot(caption, axis, shown.title("b"), traces, [(formula("b = 0"), 0.0)])
