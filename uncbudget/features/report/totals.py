"""A report's sections from the summary table to the statement of the result."""

from collections.abc import Iterator

from uncbudget.budget.types import Layout
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Block, Cell, Paragraph, Shares
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.tree import Text, join
from uncbudget.document.row_symbols import symbol_of, total_name
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.assessment import Assessment
from uncbudget.features.evaluate import arithmetic, detail
from uncbudget.features.evaluate.tables import (
    has_correlated_parts,
    innermost_rows,
    layout_of,
    summary_table,
)
from uncbudget.features.evaluate.view import correlation_texts
from uncbudget.features.report.annex import Annex
from uncbudget.features.report.components import sum_of_parts
from uncbudget.features.report.model import sensitivities
from uncbudget.features.report.sources import second_order_clause

_MOST_BARS = 20


def combined_section(
    assessment: Assessment, layout: Layout | None, annex: Annex
) -> Iterator[Block]:
    """Yield the sensitivities, the summary table and the combined standard uncertainty."""
    evaluation, total = assessment.evaluation, assessment.evaluation.total
    yield annex.heading(1, _title("u_c", evaluation, annex))
    yield from annex.for_one_point(assessment)
    yield from sensitivities(evaluation, annex)
    yield from second_order_clause(evaluation, annex)
    title = _title("summary", evaluation, annex)
    yield annex.heading(2, title)
    table = summary_table(evaluation, layout_of(evaluation, layout), annex.language)
    table, reference = annex.table(table, title)
    yield from (annex.text("report.summarised", table=reference), table)
    yield from map(annex.figure, share_charts(evaluation, annex))
    yield annex.heading(2, _title("calculation", evaluation, annex))
    said = annex.words("clause.independent")
    if listed := join(annex.words("pause"), correlation_texts(evaluation)):
        key = "correlated" if has_correlated_parts(total, evaluation) else "correlated_within"
        said = annex.words(f"report.{key}", coefficients=listed)
    if any(not each.is_stated for each in evaluation.coefficients):
        said = annex.joined_sentences(annex.words("chain.correlated"), said)
    if any(row.second_order for row in total.parts):
        said = annex.joined_sentences(annex.words("order.counted"), said)
    yield annex.sentences(said)
    yield annex.formula(sum_of_parts(total, symbol(total_name(evaluation)), evaluation))
    yield annex.text("sentence", text=detail.effective_dof(evaluation, annex.language))


def expanded_section(assessment: Assessment, annex: Annex) -> Iterator[Block]:
    """Yield the coverage factor, the expanded uncertainty and how it is rounded."""
    evaluation, budget = assessment.evaluation, assessment.evaluation.budget
    yield annex.heading(1, _title("U", evaluation, annex))
    yield from annex.for_one_point(assessment)
    if budget.coverage.p:
        yield annex.text("report.student", k=detail.k_from_p(evaluation, annex.language))
    else:
        yield annex.text("report.coverage", k=statement.coverage(evaluation))
    yield from map(
        annex.formula, [arithmetic.expanded(evaluation), *arithmetic.other_form(evaluation)]
    )
    yield annex.text("sentence", text=detail.rounding(evaluation, annex.language))


def result_section(evaluation: Evaluation, annex: Annex) -> Iterator[Block]:
    """Yield the statement of the result."""
    budget, has_value = evaluation.budget, evaluation.value is not None
    yield annex.heading(1, annex.words("report.statement"))
    if budget.percent_of:
        both = join(annex.words("pause"), statement.both_forms(evaluation))
        yield annex.text("report.result_with_U", U=both)
    elif has_value and evaluation.U and not budget.units.relative:
        yield annex.text("report.result_with_U", U=statement.expanded(evaluation))
    else:
        yield annex.text("report.result" if has_value else "report.only_U")
    yield Paragraph([Cell(statement.statement(evaluation), "strong")], is_centred=True)


def _title(key: str, evaluation: Evaluation, annex: Annex) -> Text:
    is_relative = evaluation.budget.units.relative
    return annex.words(f"report.relative.{key}" if is_relative else f"report.{key}")


def share_charts(evaluation: Evaluation, annex: Annex) -> Iterator[Shares]:
    """Yield the chart of the shares of u_c², unless there is only one."""
    lines = [row for row in innermost_rows(evaluation) if row.contribution and not row.is_negative]
    if not evaluation.u_c or len(lines) < 2:
        return
    shares = [(symbol_of(x, evaluation), x.share_of(evaluation.total) or 0.0) for x in lines]
    shares.sort(key=lambda pair: -pair[1])
    key = "report.shares" if len(shares) <= _MOST_BARS else "report.largest_shares"
    bars = [(label, share, numbers.percent(share)) for label, share in shares[:_MOST_BARS]]
    yield Shares(annex.words(key, u_c=symbol(total_name(evaluation))), bars)
