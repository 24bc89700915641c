"""`--detail` for the rows of lines, of links and of second order, and for the whole chain."""

from collections.abc import Iterator

from uncbudget.budget.types import Component, Line
from uncbudget.document.blocks import Block, Heading, paragraph
from uncbudget.document.maths.tree import Text
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.given_values import given_values
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.evaluate.sources import lines, links
from uncbudget.features.evaluate.sources.second_order import term_formulas
from uncbudget.messages import phrase


def use_text(row: EvaluatedRow, evaluation: Evaluation, language: str) -> Text:
    """Return what a line or a link gives to the budget."""
    assert isinstance(row.origin, Component)
    if isinstance(row.origin.basis, Line):
        return lines.use_text(row.origin.basis, row, language)
    return links.use_text(row, language, gives_value=gives_value(row, evaluation))


def gives_value(row: EvaluatedRow, evaluation: Evaluation) -> bool:
    """Return True if the row gave its quantity's value, and nothing has replaced that."""
    budget = evaluation.budget
    is_direct = row.address[0] >= len(budget.inputs)
    value = budget.value if is_direct else budget.inputs[row.address[0]].value
    return any((x.component.address, x.value) == (row.address, value) for x in given_values(budget))


def line_blocks(line: Line, row: EvaluatedRow, language: str) -> Iterator[Block]:
    """Yield the points, the coefficients and the chart."""
    yield lines.points_table(line, language)
    yield paragraph(lines.law(line), *lines.coefficients(line))
    yield lines.chart(line, row, language)._replace(caption=phrase(language, "line.residuals"))


def formulas(row: EvaluatedRow, evaluation: Evaluation, u: Text, language: str) -> list[Text]:
    """Return the lines that lead to the row's u."""
    assert isinstance(row.origin, Component)
    if row.second_order:
        lowers = [phrase(language, "order.lowers")] * row.is_negative
        return [*term_formulas(row, evaluation), *lowers]
    said = use_text(row, evaluation, language)
    if isinstance(row.origin.basis, Line):
        return [said, *lines.uncertainty(row.origin.basis, row, u)]
    return [said, links.uncertainty(row, u)]


def chain_blocks(evaluation: Evaluation, language: str) -> Iterator[Block]:
    """Yield the tree of the linked budgets, and the table of each."""
    yield Heading(phrase(language, "chain.title"), 2)
    yield links.chain_diagram(evaluation, language)
    for each, title, table in links.chain_tables(evaluation, language):
        yield Heading(title, 2)
        file = links.file_text(each, language, whole_path=True)
        yield from (paragraph(file, links.result_text(each.evaluation)), table)
