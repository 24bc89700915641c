"""What `sweep` prints."""

from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from uncbudget.budget.types import Component, Input
from uncbudget.checks.listing import check_names
from uncbudget.checks.rules.cp import cp_text
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Block, Cell, Column, Heading, Paragraph, Table
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.tree import joined
from uncbudget.document.point_labels import point_symbol
from uncbudget.document.render.csv_output import csv_text
from uncbudget.features.assessment import Assessment, joined_points
from uncbudget.features.cmc.view import cmc_paragraph
from uncbudget.features.evaluate.points.table import Summary
from uncbudget.features.evaluate.view import TONES
from uncbudget.features.sweep.calculation import Stretch, Swept
from uncbudget.messages import phrase


def sweep_csv(swept: Swept, language: str) -> str:
    """Return a row for each point, with its U, the bounding line and the contributions."""
    unit, (a, b) = swept.points[0][1].evaluation.total.row_unit.unit.symbol, swept.line
    rows = [
        [
            *(float(at), *uncertainties(each), each.evaluation.k, each.cp, each.status),
            *(" ".join(each.failed), float(a + b * at), swept.unit.symbol, unit),
            *(value_of(each), each.evaluation.budget.units.value.symbol, swept.cmc.at(float(at))),
            *(size for _, size in contributions(each)),
        ]
        for at, each in swept.points
    ]
    headings = ["at", "u_c", "U", "k", "cp", "status", "failed", "line", "at_unit", "unit"]
    names = (
        f"{x.symbol} {x.name_in(language)}".rstrip() for x, _ in contributions(swept.points[0][1])
    )
    headings += ["value", "value_unit", "capability", *names]
    return csv_text([headings, *rows])


def uncertainties(assessment: Assessment) -> tuple[float, float]:
    """Return u_c and U in the budget's unit."""
    evaluation = assessment.evaluation
    scale = evaluation.total.row_unit.scale
    return evaluation.u_c / scale, evaluation.U / scale


def _symbol(swept: Swept) -> str:
    return str(point_symbol(swept.name, swept.points[0][1].evaluation.budget))


def as_points(swept: Swept, more: Sequence[Assessment] = ()) -> Assessment:
    """Return the sweep as a budget with points. It has the warnings of the sweep as a whole."""
    points = [each for _, each in swept.points]
    if more:
        points = sorted([*points, *more], key=lambda x: x.evaluation.budget.at[0].quantity.si)
    return joined_points(points, swept.cmc)._replace(warnings=tuple(swept.warnings))


def value_of(assessment: Assessment) -> float | None:
    """Return the value in its own unit."""
    value, unit = assessment.evaluation.value, assessment.evaluation.budget.units.value
    return None if value is None else float(value / unit.scale)


def contributions(assessment: Assessment) -> Iterator[tuple[Component | Input, float | None]]:
    """Yield each row at any depth, with its contribution in the budget's unit."""
    total = assessment.evaluation.total
    for row in total.walk():
        assert row.origin
        yield row.origin, row.contribution and row.contribution / total.row_unit.scale


def line_text(swept: Swept) -> str:
    """Return the bounding line in the notation of a budget, so that it can be pasted into one."""
    evaluation, x = swept.points[0][1].evaluation, _symbol(swept)
    unit, (a, b) = evaluation.total.row_unit.unit, swept.line
    name = "U_rel" if evaluation.budget.units.relative else "U"
    constant, sign = numbers.with_unit(numbers.plain(a), unit), "-" if b < 0 else "+"
    if not b:
        return f"{name} = {constant}"
    ratio = (unit.scale / swept.unit.scale).normalize()
    if (
        unit.dimension == swept.unit.dimension
        and unit.metric
        and swept.unit.metric
        and not (unit.ratio or swept.unit.zero)
    ):
        slope = abs(b).scaleb(ratio.adjusted())
        return f"{name} = {constant} {sign} {slope:{'e' if slope < 0.01 else 'f'}} {x}"
    bracket = numbers.with_unit(f"({numbers.plain(a)} {sign} {numbers.plain(abs(b))} {x})", unit)
    return f"{name} = {bracket}" + (f", {x} in {swept.unit.symbol}" if swept.unit.symbol else "")


def sweep_document(swept: Swept, language: str) -> list[Block]:
    """Return the tables of the points, the bounds of U, and where the checks pass."""
    first = swept.points[0][1].evaluation
    unit, (a, b) = first.total.row_unit.unit, swept.line
    has_cp = any(each.cp is not None for _, each in swept.points)
    values = [statement.rounded_value(each.evaluation) for _, each in swept.points]
    if all(each.evaluation.value in (None, at * swept.unit.scale) for at, each in swept.points):
        values = [""] * len(values)
    columns = [
        Column(numbers.per_unit_title(symbol(_symbol(swept)), swept.unit), "number"),
        Column(phrase(language, "points.value") if any(values) else "", "number"),
        *(Column(numbers.per_unit_title(symbol(name), unit), "number") for name in ("u_c", "U")),
        Column(numbers.per_unit_title(phrase(language, "sweep.line"), unit), "number"),
        Column(symbol("Cp") if has_cp else "", "number"),
        Column(phrase(language, "register.status")),
        Column("", "prose"),
    ]
    rows = [
        [
            Cell(numbers.trimmed(at, 6 if at != round(at, 9) else 12)),
            Cell(value),
            *(Cell(numbers.significant(size)) for size in (*uncertainties(each), a + b * at)),
            Cell("" if each.cp is None else cp_text(each.cp, each.evaluation)),
            Cell(phrase(language, f"status.{each.status}"), TONES[each.status]),
            Cell(check_names(each.failed, language)),
        ]
        for (at, each), value in zip(swept.points, values, strict=True)
    ]
    whole = _span(Stretch(swept.stretches[0].low, swept.stretches[-1].high, ()), swept, language)
    coverage = (statement.probability if first.budget.coverage.p else statement.coverage)(first)
    claim = [
        Cell(phrase(language, "sweep.claim", span=whole)),
        Cell(joined(line_text(swept), ", ", coverage), "strong"),
    ]
    summary = Summary(as_points(swept), language)
    return [
        Heading(first.budget.title),
        Table(columns, rows),
        summary.table(has_totals=False),
        Paragraph(claim),
        cmc_paragraph(swept.cmc, summary.evaluations, language),
        Paragraph(list(conclusions(swept, language))),
    ]


def conclusions(swept: Swept, language: str) -> Iterator[Cell]:
    """Yield whether a stated formula holds, and where the checks pass and fail."""
    if swept.stated and swept.exceeded_at is None:
        yield Cell(phrase(language, "sweep.holds", U=swept.stated), "pass")
    elif swept.stated:
        at = numbers.with_unit(numbers.trimmed(swept.exceeded_at or 0), swept.unit)
        yield Cell(
            phrase(language, "sweep.exceeded", U=swept.stated, name=_symbol(swept), at=at), "fail"
        )
    unchecked = all(each.status == "unchecked" for _, each in swept.points)
    for stretch in swept.stretches:
        span, checks = (
            _span(stretch, swept, language),
            check_names(stretch.failed, language),
        )
        if stretch.failed:
            yield Cell(phrase(language, "sweep.fails", span=span, checks=checks), "fail")
        elif unchecked:
            yield Cell(phrase(language, "conclusion.unchecked"), "warn")
        else:
            yield Cell(phrase(language, "sweep.passes", span=span), "pass")


def _span(stretch: Stretch, swept: Swept, language: str) -> str:
    """Return a range. An end that was searched for is rounded inward, to a thousandth or finer."""
    ends = swept.stretches[0].low, swept.stretches[-1].high
    reach = min(ends[1] - ends[0], 100 * (stretch.high - stretch.low))
    step = Decimal(1).scaleb(max(reach.adjusted() - 3, max(map(abs, ends)).adjusted() - 20))
    low, high = (
        numbers.trimmed(x if x in ends else x.quantize(step, mode), 12)
        for x, mode in ((stretch.low, ROUND_CEILING), (stretch.high, ROUND_FLOOR))
    )
    last = numbers.with_unit(high, swept.unit)
    span = last if low == high else phrase(language, "span", low=low, high=last)
    return f"{_symbol(swept)} = {span}"
