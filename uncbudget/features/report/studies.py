"""A report's clauses on gauge studies, and its section on ISO 22514-7."""

from collections.abc import Iterable, Iterator

from uncbudget.budget.studies import Study
from uncbudget.document.blocks import Block, Chart, Heading, Table
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.assessment import Assessment
from uncbudget.features.evaluate.data_files import data_text
from uncbudget.features.report.annex import Annex
from uncbudget.features.studies.iso_22514 import iso_section
from uncbudget.features.studies.shown import Shown
from uncbudget.features.studies.view import VIEWS, term_lines

_MOST_LISTED = 600


def study_clause(
    study: Study, row: EvaluatedRow, evaluation: Evaluation, annex: Annex
) -> Iterator[Block]:
    """Yield the design of a study, its readings, its tables and its charts."""
    view, shown, readings = (
        VIEWS[type(study)],
        Shown(row, evaluation, annex.language),
        study.readings,
    )
    lead, *figures = view.figures(study, shown)
    yield lead
    if readings.data:
        yield annex.text("type_a.file", data=data_text(readings.data, annex.language))
    if readings.n > _MOST_LISTED:
        yield annex.text("report.many_readings", n=readings.n)
    data = view.data(study, shown) if readings.n <= _MOST_LISTED else ()
    yield from _numbered([*data, *figures, *view.charts(study, shown)], annex)


def term_clause(row: EvaluatedRow, evaluation: Evaluation, annex: Annex) -> Iterator[Block]:
    """Yield what one term of a study is, and its formula."""
    said, formula = term_lines(row, evaluation, annex.language)
    freedom = annex.freedom(row.dof) if row.u else ""
    yield annex.sentences(said, freedom and annex.words("study.with_dof", dof=freedom))
    yield annex.formula(formula)


def iso_22514_section(assessment: Assessment, annex: Annex) -> Iterator[Block]:
    """Yield the section on the capability of the measuring system and of the process."""
    heading, *blocks = iso_section(assessment.evaluation, annex.language)
    assert isinstance(heading, Heading)
    yield annex.heading(1, heading.text)
    yield from annex.for_one_point(assessment)
    yield from _numbered(blocks, annex)


def _numbered(blocks: Iterable[Block], annex: Annex) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Table) and block.caption:
            yield annex.table(block, block.caption)[0]
        else:
            yield annex.figure(block) if isinstance(block, Chart) else block
