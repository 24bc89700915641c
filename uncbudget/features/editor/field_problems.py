"""The errors and warnings of a text, each with the field that it belongs to."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from uncbudget.features.editor.field_notes import as_notes, limits_as_typed
from uncbudget.features.editor.slots import Slot
from uncbudget.fileformat import keys
from uncbudget.fileformat.editing.outline import Outline, ValuePath
from uncbudget.fileformat.loading import read_any
from uncbudget.files.reading import real_path, resolve_path
from uncbudget.messages.page import label_of, page_words
from uncbudget.problems import BudgetError, Problem, location

Answer = dict[str, Any]

_MOST_PROBLEMS = 100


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
        own = [x for x in error.errors if _path_of(x, outline)]
        answer = errors_of(own, outline, language)
    return answer if answer["problems"] else answer | {"status": "empty"}


def errors_of(errors: Sequence[Problem], outline: Outline | None, language: str) -> Answer:
    """Return the errors of a text, and the read-backs that do not depend on them."""
    problems = placed_problems(errors, "error", outline)
    for each in problems:
        if outline and (label := _empty_field(Slot.at(outline, each["path"]), language)):
            each["message"] = page_words(language)["still_empty"].format(label=label)
    wrong = {each["path"] for each in problems}
    limits = limits_as_typed(outline, language) if outline else ()
    notes = as_notes(each for each in limits if each[0] not in wrong)
    return {"status": "invalid", "problems": problems, "notes": notes}


def _empty_field(slot: Slot, language: str) -> str:
    """Return the label of a field that is empty. The reader's message would speak of a line."""
    section = slot.parent and slot.parent.section
    is_empty = slot.node and slot.node.is_empty and slot.shape
    return label_of(language, section.name, slot.key) if section and is_empty else ""


def placed_problems(
    problems: Iterable[Problem], severity: str, outline: Outline | None
) -> list[Answer]:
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
            "path": _path_of(each, outline) if outline else (),
        }
        for each in islice(problems, _MOST_PROBLEMS)
    ]


def _path_of(problem: Problem, outline: Outline) -> ValuePath:
    """Return the field of a problem. One in another file belongs to the field that names it."""
    if problem.file != outline.source.name:
        return next(_naming(problem.file, outline), ())
    if problem.line is None:
        return ()
    offset = outline.offset(problem.line - 1, (problem.column or 1) - 1)
    path = outline.path_at(offset)
    holder = outline.at(path[:-1])
    is_first_key = bool(path and holder and holder.kind == "mapping" and holder.start == offset)
    # A section starts where its first key does. Only the length of the place tells them apart.
    return path[:-1] if is_first_key and problem._length < len(str(path[-1])) else path


def _naming(file: str, outline: Outline) -> Iterator[ValuePath]:
    for child in (x for node in outline.root.walk() for x in node.children):
        if child.name.lower() in keys.PATHS and child.value.kind != "mapping":
            typed = (x.text for x in child.value.walk() if x.kind == "scalar")
            if real_path(file) in (real_path(resolve_path(outline.source, x)) for x in typed):
                yield outline.path_at(child.start)
