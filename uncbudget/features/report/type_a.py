"""A report's clause on a type A component, with its readings set in rows."""

from collections.abc import Iterator, Sequence

from uncbudget.budget.types import Series, TypeAData
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Cell, Column, Table
from uncbudget.document.maths.tree import Numeral, Text, join, joined
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.features.evaluate import arithmetic, readings
from uncbudget.features.evaluate.data_files import data_text
from uncbudget.features.report.annex import Annex

_MOST_READINGS = 1000
_MOST_WITH_RESIDUALS = 30
_SHORT_READING = 6  # characters; ten such readings fit in a row


def type_a_blocks(row: EvaluatedRow, basis: TypeAData, u: Text, annex: Annex) -> Iterator[Block]:
    """Yield the data, the standard deviation and the standard uncertainty."""
    estimate, row_unit = row.estimate, row.row_unit
    assert estimate
    lead = annex.words("type_a.lead")
    if series := basis.value_readings:
        yield from _series(series, estimate.a, u, row_unit, lead, annex)
        lead = annex.words("type_a.value_only")
    for sample, spread, mark in readings.marked_samples(basis, estimate):
        lead = lead or (annex.words("type_a.prior") if mark == "0" else "")
        if isinstance(sample, Series):
            yield from _series(sample, spread.s, u, row_unit, lead, annex)
            if not basis.by_range:
                yield annex.text("type_a.bessel")
                yield annex.formula(readings.bessel(sample, spread, mark, row_unit))
        else:
            given = readings.known_s(basis, spread, mark, row_unit)
            yield annex.sentences(lead, annex.words("type_a.known", figures=given))
        lead = ""
    if steps := arithmetic.deviation(basis, estimate, row_unit):
        method = "range" if basis.by_range else "update" if basis.prior else "pooled"
        yield annex.text(f"type_a.{method}")
        yield from map(annex.formula, steps)
    name = annex.distribution(estimate.distribution)
    yield annex.text(
        "type_a.single" if basis.averaged == 1 else "type_a.averaged",
        m=basis.averaged,
        facts=join(annex.words("pause"), (name, annex.freedom(row.dof))),
    )
    yield annex.formula(arithmetic.of_mean(basis, estimate, row_unit, u))


def _series(
    series: Series, s: float, u: Text, row_unit: RowUnit, lead: Text, annex: Annex
) -> Iterator[Block]:
    """Yield what there is to say about the readings, and then their table."""
    count, tables = len(series.typed), []
    if count == 1:
        yield annex.sentences(lead, annex.words("type_a.one", x=readings.mean_text(series, 0)))
        return
    if count > _MOST_READINGS:
        said = [annex.words("report.many_readings", n=count)]
    else:
        title = annex.words("type_a.caption", u=u)
        table, reference = annex.table(_in_rows(series, row_unit, annex), title)
        said, tables = [annex.words("type_a.readings", n=count, table=reference)], [table]
    if series.data:
        said.append(annex.words("type_a.file", data=data_text(series.data, annex.language)))
    if series.origin:
        said.append(annex.words("detail.origin", origin=numbers.quantity(series.origin)))
    for position, reason in series.excluded.items():
        said.append(annex.words("type_a.excluded", position=position, reason=reason))
    mean = annex.words(
        "type_a.mean_and_origin" if series.origin else "type_a.mean",
        n=series.n,
        mean=readings.mean_text(series, s),
    )
    yield annex.sentences(lead, *said, mean)
    yield from tables


def _in_rows(series: Series, row_unit: RowUnit, annex: Annex) -> Table:
    """Return the readings in rows of five or ten. A few have their residuals below them."""
    texts = [numbers.reading_text(reading, series) for reading in series.typed]
    sizes, decimals = readings.residuals(series, row_unit)
    residuals: list[Text] = [numbers.fixed(v, decimals) for v in sizes]
    for position in series.excluded:
        texts[position - 1], residuals[position - 1] = joined(texts[position - 1], "*"), "–"
    count, longest = len(texts), max(len(str(text)) for text in (*texts, *residuals))
    width = min(count, 10 if longest <= _SHORT_READING else 6 if count == 6 else 5)
    labels, first = readings.titles(series, row_unit, annex.language), annex.words("detail.number")

    def line(label: Text, items: Sequence[Text], start: int) -> list[Cell]:
        own = items[start : start + width]
        return [Cell(text) for text in (label, *own, *[""] * (width - len(own)))]

    positions = [Numeral(str(position)) for position in range(1, count + 1)]
    rows = []
    for start in range(0, count, width):
        if count > _MOST_WITH_RESIDUALS:
            span = annex.words("span", low=start + 1, high=min(start + width, count))
            rows.append(line(span, texts, start))
            continue
        if start:
            rows.append([x._replace(tone="strong") for x in line(first, positions, start)])
        rows += [line(labels[0], texts, start), line(labels[1], residuals, start)]
    corner = labels[0] if count > _MOST_WITH_RESIDUALS else first
    return Table([Column(corner), *(Column(x, "number") for x in positions[:width])], rows)
