"""What the page shows beside the form: the result of a text that has no error."""

from collections.abc import Iterable, Sequence

from uncbudget.checks.rules.cp import cp_text
from uncbudget.document import statement
from uncbudget.document.blocks import Block, Chart, Paragraph
from uncbudget.document.conventions import understood
from uncbudget.document.maths.symbols import named
from uncbudget.document.maths.tree import join, joined
from uncbudget.document.point_labels import point_label
from uncbudget.document.render.html import blocks_html, text_html
from uncbudget.features.assessment import Assessment
from uncbudget.features.editor.field_notes import as_notes, equations, read_backs
from uncbudget.features.editor.field_problems import Answer, placed_problems
from uncbudget.features.evaluate.outputs import with_all_equations
from uncbudget.features.evaluate.shown_units import with_suitable_units
from uncbudget.features.evaluate.view import Options, budget_document
from uncbudget.features.report.annex import Annex
from uncbudget.features.report.totals import share_charts
from uncbudget.fileformat.editing.outline import Outline
from uncbudget.messages import phrase
from uncbudget.messages.page import page_words
from uncbudget.problems import in_file_order


def result_of(assessment: Assessment, outline: Outline | None, language: str) -> Answer:
    """Return the result as `eval` prints it, its shares, its warnings and the read-backs."""
    budget = assessment.evaluation.budget
    outputs = list(map(with_suitable_units, assessment.each_output))
    warnings = in_file_order(assessment.warnings, budget.source, language)
    blocks = [x for x in eval_blocks(assessment, language) if not isinstance(x, Chart)]
    if Options().is_judged(assessment) and isinstance(last := blocks.pop(), Paragraph):
        conclusion = text_html(last.lines[0].text)
    else:
        conclusion = ""
    return {
        "status": assessment.status,
        "statusText": phrase(language, f"status.{assessment.status}"),
        "conclusion": conclusion,
        "headlines": [_headline(each, language) for each in outputs],
        "html": blocks_html(blocks, language),
        "shares": [chart for each in outputs for chart in _shares(each, language)],
        "problems": placed_problems(warnings, "warning", outline),
        "notes": _read_backs(assessment, outputs, outline, language) if outline else [],
        "language": budget.language,
    }


def _read_backs(
    whole: Assessment, outputs: Sequence[Assessment], outline: Outline, language: str
) -> list[Answer]:
    """Return one read-back for each field. Of several outputs, the first gives it."""
    notes = dict(
        equations(with_all_equations(whole) if whole.outputs else whole.evaluation.budget, outline)
    )
    for each in reversed(outputs):
        notes |= read_backs(each.evaluation, outline, language)
    return as_notes(notes.items())


def eval_blocks(assessment: Assessment, language: str) -> Sequence[Block]:
    """Return what `eval` prints, without the title, the warnings and the advice."""
    return budget_document(assessment, language, Options(lists_warnings=False))[1:]


def _headline(assessment: Assessment, language: str) -> Answer:
    evaluation, cp = assessment.evaluation, assessment.cp
    beside = [
        statement.expanded(evaluation) if evaluation.value is not None and evaluation.U else "",
        "" if cp is None else named("Cp", cp_text(cp, evaluation)),
    ]
    if evaluation.budget.at:
        before, _, after = page_words(language)["worst_point"].partition("{at}")
        beside.append(joined(before, point_label(evaluation.budget), after))
    return {
        "statement": text_html(statement.statement(evaluation)),
        "beside": text_html(join(", ", beside)),
    }


def _shares(assessment: Assessment, language: str) -> Iterable[Answer]:
    evaluation = assessment.evaluation
    budget = evaluation.budget
    about = join(", ", [budget.measurand if budget.is_output else "", point_label(budget)])
    for chart in share_charts(evaluation, Annex(language)):
        bars = [(text_html(understood(x)), share, text_html(text)) for x, share, text in chart.bars]
        yield {"caption": text_html(join(" · ", [chart.caption, about])), "bars": bars}
