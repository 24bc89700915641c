"""What the page shows beside the form: the result of the text, or its problems."""

from collections.abc import Iterable, Sequence
from typing import Any

from uncbudget.checks.rules.cp import cp_text
from uncbudget.document import statement
from uncbudget.document.blocks import Block, Chart, Paragraph
from uncbudget.document.conventions import understood
from uncbudget.document.maths.symbols import named
from uncbudget.document.maths.tree import Text, join, joined
from uncbudget.document.point_labels import point_label
from uncbudget.document.render.html import blocks_html, text_html
from uncbudget.features.assessment import Assessment
from uncbudget.features.editor.field_notes import (
    equations,
    limits_as_typed,
    path_of_problem,
    read_backs,
)
from uncbudget.features.editor.slots import Slot
from uncbudget.features.evaluate.outputs import with_all_equations
from uncbudget.features.evaluate.shown_units import with_suitable_units
from uncbudget.features.evaluate.view import Options, budget_document
from uncbudget.features.report.annex import Annex
from uncbudget.features.report.totals import share_charts
from uncbudget.fileformat.editing.outline import Outline, ValuePath
from uncbudget.fileformat.loading import read_any
from uncbudget.messages import phrase
from uncbudget.messages.page import label_of, page_words
from uncbudget.problems import BudgetError, Problem, in_file_order, location

Answer = dict[str, Any]

_MOST_PROBLEMS = 100


def result_of(assessment: Assessment, outline: Outline | None, language: str) -> Answer:
    """Return the result as `eval` prints it, its shares, its warnings and the read-backs."""
    budget = assessment.evaluation.budget
    outputs = list(map(with_suitable_units, assessment.each_output))
    warnings = in_file_order(assessment.warnings, budget.source, language)
    blocks = [x for x in result_blocks(assessment, language) if not isinstance(x, Chart)]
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
        "problems": _problems(warnings, "warning", outline),
        "notes": _read_backs(assessment, outline, language) if outline else [],
        "language": budget.language,
    }


def lacks_sources(outline: Outline) -> bool:
    """Return True for a budget that has only been begun, and for an instrument file."""
    names = {str(step).lower() for step in outline.root.by_step()}
    return not names & {"components", "model", "certificate"}


def beginning_of(outline: Outline, language: str) -> Answer:
    """Return the errors in the fields of such a text. That it has no source is no error yet."""
    try:
        read_any(outline.source, language)
        answer = errors_of((), outline, language)
    except BudgetError as error:
        own = [x for x in error.errors if path_of_problem(x, outline)]
        answer = errors_of(own, outline, language)
    return answer if answer["problems"] else answer | {"status": "empty"}


def errors_of(errors: Sequence[Problem], outline: Outline | None, language: str) -> Answer:
    """Return the errors of a text, and the read-backs that do not depend on them."""
    problems = _problems(errors, "error", outline)
    for each in problems:
        if outline and (label := _empty_field(Slot.at(outline, each["path"]), language)):
            each["message"] = page_words(language)["still_empty"].format(label=label)
    wrong = {each["path"] for each in problems}
    limits = limits_as_typed(outline, language) if outline else ()
    notes = _notes(each for each in limits if each[0] not in wrong)
    return {"status": "invalid", "problems": problems, "notes": notes}


def _empty_field(slot: Slot, language: str) -> str:
    """Return the label of a field that is empty. The reader's message would speak of a line."""
    section = slot.parent and slot.parent.section
    is_empty = slot.node and slot.node.is_empty and slot.shape
    return label_of(language, section.name, slot.key) if section and is_empty else ""


def _read_backs(whole: Assessment, outline: Outline, language: str) -> list[Answer]:
    """Return one read-back for each field. Of several outputs, the first gives it."""
    notes = dict(
        equations(with_all_equations(whole) if whole.outputs else whole.evaluation.budget, outline)
    )
    for each in reversed(whole.each_output):
        notes |= read_backs(with_suitable_units(each).evaluation, outline, language)
    return _notes(notes.items())


def _notes(notes: Iterable[tuple[ValuePath, Text]]) -> list[Answer]:
    return [{"path": path, "html": text_html(text)} for path, text in notes]


def result_blocks(assessment: Assessment, language: str) -> Sequence[Block]:
    """Return what `eval` prints, without the title, the warnings and the advice."""
    return budget_document(assessment, language, Options(lists_warnings=False))[1:]


def _problems(problems: Iterable[Problem], severity: str, outline: Outline | None) -> list[Answer]:
    """Return the first problems, each with its place in the text and the path of its field."""
    return [
        {
            "severity": severity,
            "message": each.message,
            "location": location(each),
            "file": each.file,
            "line": each.line,
            "column": each.column,
            "length": each._length,
            "path": path_of_problem(each, outline) if outline else (),
        }
        for each, _ in zip(problems, range(_MOST_PROBLEMS), strict=False)
    ]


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
