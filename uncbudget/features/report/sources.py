"""A report's clauses on lines, on linked budgets and their chain, and on second-order terms."""

from collections.abc import Iterator

from uncbudget.budget.types import Line
from uncbudget.document.blocks import Block, Cell, Column, Table
from uncbudget.document.maths.tree import Text, distinct, join
from uncbudget.document.numbers import reading_text
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.links.upstream import Upstream, chain_of, links_of
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.evaluate.data_files import data_text
from uncbudget.features.evaluate.sources import lines, links
from uncbudget.features.evaluate.sources.detail import gives_value
from uncbudget.features.evaluate.sources.second_order import term_formulas
from uncbudget.features.report.annex import Annex
from uncbudget.features.report.closing import digest
from uncbudget.features.report.overview import instrument_text

_MOST_LISTED_POINTS = 200
_MOST_LISTED_READINGS = 30


def line_clause(
    line: Line, row: EvaluatedRow, evaluation: Evaluation, u: Text, annex: Annex
) -> Iterator[Block]:
    """Yield the points, the fit and its chart, and the uncertainty where the line is used."""
    said, tables = [annex.words("line.fitted", n=line.fit.n)], []
    if line.fit.n <= _MOST_LISTED_POINTS:
        title = annex.words("line.points", u=u)
        table, reference = annex.table(lines.points_table(line, annex.language), title)
        said.append(annex.words("line.listed", table=reference))
        tables.append(table)
    origins = (x.data for x in (line.x, line.y, line.inverse) if x and x.data)
    said += [annex.words("type_a.file", data=data_text(x, annex.language)) for x in origins]
    yield annex.sentences(*said)
    yield from tables
    yield annex.text("line.is")
    yield from map(annex.formula, (lines.law(line), *lines.coefficients(line)))
    yield annex.figure(lines.chart(line, row, annex.language))
    said = [annex.words("line.used", use=lines.use_text(line, row, annex.language))]
    if line.inverse and line.inverse.n <= _MOST_LISTED_READINGS:
        readings = join(", ", (reading_text(x, line.inverse) for x in line.inverse.typed))
        said.append(annex.words("line.new_readings", readings=readings))
    if not gives_value(row, evaluation):
        said.append(annex.words("line.only_u"))
    yield annex.sentences(*said, annex.words("line.dof", dof=line.fit.n - 2))
    yield from map(annex.formula, lines.uncertainty(line, row, u))


def link_clause(
    row: EvaluatedRow, evaluation: Evaluation, u: Text, annex: Annex
) -> Iterator[Block]:
    """Yield what is taken from which budget of the chain."""
    assert row.upstream
    yield annex.text(
        "chain.clause_with_value" if gives_value(row, evaluation) else "chain.clause",
        number=f"[{list(chain_of(evaluation)).index(row.upstream) + 1}]",
        file=links.file_text(row.upstream, annex.language),
        result=links.result_text(row.upstream.evaluation),
    )
    yield annex.formula(links.uncertainty(row, u))


def chain_section(evaluation: Evaluation, annex: Annex) -> Iterator[Block]:
    """Yield the diagram of the chain, its files with their hashes, and each budget's table."""
    if not links_of(evaluation):
        return
    yield annex.heading(1, annex.words("chain.title"))
    yield annex.text("chain.lead")
    yield annex.figure(links.chain_diagram(evaluation, annex.language))
    found = list(links.chain_tables(evaluation, annex.language))
    files = Table(
        [Column(annex.words("report.file"), "prose"), Column("SHA-256", "code")],
        [
            [Cell(f"[{number}] {each.name}"), Cell(digest(each.evaluation.budget.source))]
            for number, (each, _, _) in enumerate(found, 1)
        ],
    )
    yield annex.table(files, annex.words("chain.files"))[0]
    for each, title, table in found:
        yield annex.heading(2, title)
        table, reference = annex.table(table, title)
        yield annex.sentences(
            *_facts(each, annex), annex.words("report.summarised", table=reference)
        )
        yield table


def _facts(upstream: Upstream, annex: Annex) -> list[Text]:
    evaluation = upstream.evaluation
    file, result = links.file_text(upstream, annex.language), links.result_text(evaluation)
    instrument = instrument_text(evaluation.budget, annex)
    return distinct(
        [
            annex.words("chain.gives", file=file, result=result),
            instrument and annex.words("chain.measured_with", instrument=instrument),
        ]
    )


def second_order_clause(evaluation: Evaluation, annex: Annex) -> Iterator[Block]:
    """Yield the formula of each second-order term, and what the method assumes."""
    if evaluation.budget.order == 1:
        return
    rows = [row for row in evaluation.total.parts if row.second_order]
    yield annex.heading(2, annex.words("order.title"))
    yield annex.text("order.lead" if rows else "order.none")
    for row in rows:
        yield from map(annex.formula, term_formulas(row, evaluation))
        if row.is_negative:
            yield annex.text("order.lowers")
