"""A report's tables of all the points. Its other sections work one point out in full."""

from collections.abc import Callable, Iterator, Sequence

from uncbudget.budget.types import Bound, Component, Input, Series, unit_of
from uncbudget.checks.listing import CHECKS
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Block, Cell, Column, Table, paragraph
from uncbudget.document.maths.specifications import VALUE_DIGITS
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import Text, join, joined
from uncbudget.document.numbers import reading_text
from uncbudget.document.point_labels import point_label, point_symbols, point_title
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.assessment import Assessment
from uncbudget.features.cmc.calculation import size_in
from uncbudget.features.cmc.view import cmc_chart, cmc_paragraph
from uncbudget.features.evaluate.data_files import data_text
from uncbudget.features.evaluate.points import methods
from uncbudget.features.evaluate.points.grid import ABSENT, Line, in_blocks, points_table
from uncbudget.features.evaluate.points.sources import Source
from uncbudget.features.evaluate.points.table import Summary
from uncbudget.features.evaluate.readings import mean_text
from uncbudget.features.evaluate.shown_units import with_suitable_units
from uncbudget.features.evaluate.tables import sensitivity_text
from uncbudget.features.report.annex import Annex
from uncbudget.features.report.requirements import requirement_name, verdict_cell
from uncbudget.notation.quantities import Quantity

_MOST_LISTED_READINGS = 30

_CellText = Callable[[EvaluatedRow, Evaluation], Text]


def points_section(summary: Summary, annex: Annex) -> Iterator[Block]:
    """Yield what differs between the points, and the summary table of all of them."""
    yield annex.heading(1, annex.words("points.section"))
    lines = [line for source in summary.sources for line in _differences(source, summary)]
    series = [each for each in summary.sources if _has_own_readings(each)]
    if lines or series:
        yield annex.heading(2, title := annex.words("points.inputs"))
        for source in series:
            name = annex.words("points.readings", u=source.symbol, name=source.name)
            table, reference = annex.table(_readings_table(source, summary, annex), name)
            yield from (annex.text("points.readings_in", table=reference, u=source.symbol), table)
        if lines:
            table = points_table(summary.points, annex.words("table.source"), lines)
            yield from _numbered(table, title, "points.inputs_in", annex)
        yield annex.heading(2, annex.words("points.all"))
    table = summary.table()
    yield from _numbered(table, table.caption, "points.summarised", annex)
    if notes := list(summary.notes()):
        yield paragraph(*notes)
    if summary.points[0].validation:
        table = methods.monte_carlo_table(summary)
        yield from _numbered(table, table.caption, "points.mc_in", annex)
        yield paragraph(*methods.monte_carlo_remarks(summary))


def _numbered(table: Table, title: Text, lead: str, annex: Annex) -> Iterator[Block]:
    """Yield the sentence that refers to a table, and the table in blocks that fit the page."""
    first, *others = in_blocks(table)
    first, reference = annex.table(first, title)
    yield from (annex.text(lead, table=reference), first)
    yield from (
        x._replace(caption=annex.words("points.continued", table=reference)) for x in others
    )


def _differences(source: Source, summary: Summary) -> Iterator[Line]:
    """Yield a line for each figure of a source that is not the same at every point."""
    first = source.present[0]
    figures: list[tuple[Text, _CellText]] = []
    if first.second_order:  # the summary table has its size
        return
    if (first.address[1:] and source.depth == 0) or isinstance(first.origin, Input):
        own = summary.shown.budget.inputs[first.address[0]].symbol
        if own not in (each.name for each in summary.shown.budget.at):
            figures.append((symbol(own), _input_value))
    if any(row.estimate for row in source.present):
        origin = first.origin
        assert isinstance(origin, Component)
        letter = (
            "u"
            if origin.kind.is_u or origin.kind.is_shared
            else origin.kind.letter
            if isinstance(origin.basis, Bound)
            else "a"
        )
        is_type_a = any(row.estimate and row.estimate.type == "A" for row in source.present)
        is_type_a &= not origin.kind.is_shared
        figures += [(symbol("s" if is_type_a else letter), _amount), (symbol("k"), _divisor)]
        figures.append((symbol("ν"), lambda row, _: numbers.degrees_of_freedom(row.dof)))
    if any(
        row.row_unit.dimension != summary.shown.total.row_unit.dimension
        or abs(row.sensitivity or 0) != 1
        for row in source.present
    ):
        figures.append((symbol("u"), lambda row, _: numbers.in_row_unit(row.u, row.row_unit)))
        figures.append((symbol("c"), lambda row, each: sensitivity_text(row, each.total)))
    for name, cell in figures:
        line = source.line(cell)
        if len({str(text) for text in line.cells} - {ABSENT}) > 1:
            if cell is _input_value:
                line = line._replace(symbol=name, name=summary.words("points.estimate", x=name))
            else:
                line = line._replace(name=summary.words("points.figure", name=source.name, x=name))
            yield line._replace(indent=0)


def _input_value(row: EvaluatedRow, evaluation: Evaluation) -> Text:
    own = evaluation.budget.inputs[row.address[0]]
    value = Quantity(evaluation.estimates[own.symbol], unit_of(own.value))
    return numbers.quantity(value, VALUE_DIGITS)


def _amount(row: EvaluatedRow, evaluation: Evaluation) -> Text:
    if row.estimate is None:
        return ABSENT
    return numbers.in_row_unit(row.estimate.amount or row.estimate.a, row.row_unit)


def _divisor(row: EvaluatedRow, evaluation: Evaluation) -> Text:
    return numbers.divisor(row.estimate.divisor) if row.estimate else ABSENT


def _series(row: EvaluatedRow) -> Series | None:
    return row.origin.series if isinstance(row.origin, Component) and row.estimate else None


def _has_own_readings(source: Source) -> bool:
    return len({(x.typed, x.unit, x.origin) for row in source.present if (x := _series(row))}) > 1


def _readings_table(source: Source, summary: Summary, annex: Annex) -> Table:
    rows = []
    for row, evaluation in filter(None, source.rows):
        if (series := _series(row)) and row.estimate:
            texts = [
                point_title(evaluation.budget),
                _listed(series, annex),
                str(series.n),
                mean_text(series, row.estimate.a),
            ]
            rows.append(list(map(Cell, texts)))
    columns = [
        Column(point_symbols(summary.shown.budget, annex.language), "number"),
        Column(annex.words("fact.readings"), "prose"),
        Column(symbol("n"), "number"),
        Column(annex.words("points.mean"), "number"),
    ]
    return Table(columns, rows)


def _listed(series: Series, annex: Annex) -> Text:
    """Return the readings. A star marks one that is excluded."""
    if len(series.typed) > _MOST_LISTED_READINGS:
        many = annex.words("report.many_readings", n=len(series.typed))
        return data_text(series.data, annex.language) if series.data else many
    texts = [
        joined(reading_text(each, series), "*" * (position in series.excluded))
        for position, each in enumerate(series.typed, 1)
    ]
    if not series.unit.sexagesimal:
        texts[-1] = numbers.with_unit(texts[-1], series.unit)
    listed = join(", ", texts)
    if series.origin is None:
        return listed
    return annex.words(
        "points.from_origin", readings=listed, origin=numbers.quantity(series.origin)
    )


def result_section(whole: Assessment, summary: Summary, annex: Annex) -> Iterator[Block]:
    """Yield the statement of the result at each point, and the capability statement."""
    cmc, budget = whole.cmc, whole.evaluation.budget
    assert cmc
    yield annex.heading(1, annex.words("report.statement"))
    yield annex.heading(2, title := annex.words("points.results"))
    rows = []
    for each in (with_suitable_units(point).evaluation for point in whole.points):
        forms = [statement.share_form(each)]
        if budget.units.relative and budget.percent_of and each.value is None:
            forms = [statement.absolute_form(each)]
        elif each.value is not None and each.U and not budget.units.relative:
            forms.insert(0, statement.expanded(each))
        texts = point_label(each.budget), statement.statement(each), join(", ", forms)
        rows.append(list(map(Cell, texts)))
    also = annex.words("points.U") if any(row[2].text for row in rows) else ""
    columns = [
        Column(annex.words("fact.point")),
        Column(annex.words("form.result"), "prose"),
        Column(also, "prose"),
    ]
    table, reference = annex.table(Table(columns, rows), title)
    yield from (annex.text("points.results_in", table=reference), table)
    yield annex.heading(2, annex.words("cmc.title"))
    yield cmc_paragraph(cmc, summary.evaluations, annex.language)
    if len({x for x, _ in cmc.samples}) > 1:
        name = statement.expanded_symbol(whole.evaluation)
        xs = [float(x.budget.at[0].quantity.si / cmc.at_unit.scale) for x in summary.evaluations]
        lines = [
            Line(
                numbers.per_unit_title(name, summary.unit),
                annex.words("cmc.unrounded"),
                [summary.size(x.U, x) for x in summary.evaluations],
            ),
            Line(
                numbers.per_unit_title(formula("CMC"), summary.unit),
                annex.words("cmc.stated"),
                [
                    summary.size(cmc.at(x) / size_in(1, each, cmc.unit), each)
                    for x, each in zip(xs, summary.evaluations, strict=True)
                ],
            ),
        ]
        table = points_table(whole.points, "", lines)
        yield from _numbered(table, annex.words("cmc.compared", U=name), "cmc.compared_in", annex)
        yield annex.figure(cmc_chart(cmc, budget, annex.language))


def verdicts_table(points: Sequence[Assessment], annex: Annex) -> Iterator[Block]:
    """Yield the verdict of each check at each point."""
    lines = []
    for record in CHECKS.values():
        checks = [each.check(record) for each in points]
        if any(check.status != "skipped" for check in checks):
            cells = [verdict_cell(check, annex, is_short=True) for check in checks]
            lines.append(Line("", requirement_name(checks[0], annex), cells))
    if lines:
        table = points_table(points, annex.words("derived.item"), lines)
        yield from _numbered(table, annex.words("points.verdicts"), "points.verdicts_in", annex)


def decisions_table(summary: Summary, annex: Annex) -> Iterator[Block]:
    """Yield the decision and the risks at each point, if there are any."""
    if (table := methods.decisions_table(summary)).rows:
        yield from _numbered(table, table.caption, "points.decisions_in", annex)
