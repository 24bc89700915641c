"""Advice with a button for each piece, and the texts with a piece's changes made in them."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.tree import joined
from uncbudget.document.point_labels import point_labels
from uncbudget.document.render.html import text_html
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.advice.calculation import AdjustmentStep, AssessedAdvice
from uncbudget.features.advice.view import by_kind, not_enough, notes_of, rows_of
from uncbudget.features.assessment import Assessment
from uncbudget.features.editor.changes import changed
from uncbudget.features.editor.slots import Slot
from uncbudget.features.evaluate.points.view import points_to_advise
from uncbudget.features.evaluate.shown_units import with_suitable_units
from uncbudget.fileformat.editing import edits
from uncbudget.fileformat.editing.outline import Outline, ValuePath
from uncbudget.fileformat.points.entries import with_last_unit
from uncbudget.files.reading import read_source
from uncbudget.files.rewriting import with_plain_line_ends
from uncbudget.messages import phrase
from uncbudget.parsing import fields
from uncbudget.parsing.nodes import Scalar
from uncbudget.problems import Fault, Place, Source


class PlacedChange(NamedTuple):
    """A new value for a key. The place is that of the old value, or of its section."""

    file: str
    line: int
    column: int
    key: str
    value: str
    point: int  # counted from 0


def advice_of(whole: Assessment, advice: AssessedAdvice | None, language: str) -> list[Any]:
    """Return the advice for each output and point that has some."""
    if advice is None:
        return []
    if whole.outputs:
        return [
            group | {"title": phrase(language, "outputs.one", name=x.evaluation.budget.measurand)}
            for x, own in zip(whole.outputs, advice.outputs, strict=True)
            for group in advice_of(x, own, language)
        ]
    advised, rest = (
        points_to_advise(whole.points, advice) if whole.points else ([(whole, advice)], [])
    )
    groups = [
        _group(own, with_suitable_units(x).evaluation, _position(x, whole), language)
        for x, own in advised
    ]
    if rest:
        at = point_labels([point.evaluation.budget for point in rest], language)
        groups.append({"notes": [_html(phrase(language, "points.more_advice", at=at))], "sets": []})
    return groups


def _position(point: Assessment, whole: Assessment) -> int:
    return [each is point for each in whole.each_point].index(True)


def _group(
    advice: AssessedAdvice, evaluation: Evaluation, point: int, language: str
) -> dict[str, Any]:
    notes, sets = list(notes_of(advice, evaluation, language)), []
    for kind, pieces in by_kind(advice):
        if kind == "not_alone":
            notes.append(not_enough(pieces, evaluation, language))
            continue
        shown = [
            {
                "rows": list(rows_of(piece, evaluation, language)),
                "changes": [_placed(each, point, language) for each in piece.settings],
            }
            for piece in pieces
        ]
        sets.append({"heading": phrase(language, f"improvement.{kind}"), "pieces": shown})
    return {"notes": list(map(_html, notes)), "sets": sets}


def _html(note: str) -> str:
    """Return a note, which is plain text because JSON has it too, with u_c set as a symbol."""
    first, *rest = re.split(r"(?<![A-Za-z_])u_c(?![A-Za-z_])", note)
    return text_html(joined(first, *(joined(symbol("u_c"), each) for each in rest)))


def _placed(setting: AdjustmentStep, point: int, language: str) -> PlacedChange:
    """Return a change. A k, p or ν that was typed in the old value goes into the new one."""
    adjustment, step = setting
    place, value = adjustment.place, adjustment.text(step, language)
    amounts = (x for row in adjustment.rows for x in row.amounts)
    if amount := next((x for x in amounts if x.place == place), None):
        labels = amount.formula.labels
        value += labels.coverage_text + (f", ν={labels.dof}" if labels.dof else "")
    return PlacedChange(place.source.name, place.line, place.column, adjustment.key, value, point)


def with_changes(source: Source, changes: Sequence[PlacedChange]) -> Iterator[Source]:
    """Yield the budget's text with its changes, and then each other file that has one."""
    for file in dict.fromkeys([source.name, *(each.file for each in changes)]):
        text = source.text if file == source.name else with_plain_line_ends(read_source(file).text)
        outline = Outline(Source(file, text))
        own = [(_path(each, outline), each.value) for each in changes if each.file == file]
        for path, value in own:
            outline = _with_units(outline, path[:-1]) if isinstance(path[-1], int) else outline
            outline = changed(outline, "set", path, value, "en")
        yield outline.source


def _path(change: PlacedChange, outline: Outline) -> ValuePath:
    """Return the path of the value. In a list with an entry for each point, that is one entry."""
    path = outline.path_at(outline.offset(change.line - 1, change.column - 1))
    if change.key == "environment.temperature":
        path = "environment", "temperature"
    elif change.key == "averaged":
        path = *path[:-1], "averaged"
    node = Slot.at(outline, path).node
    return (*path, change.point) if node and node.kind == "list" else path


def _with_units(outline: Outline, path: ValuePath) -> Outline:
    """Write `[1, 2, 3 µm]` with each unit, because one new entry would end that short form."""
    slot = Slot.at(outline, path)
    typed = [Scalar(x.value.resolved.text, Place(outline.source)) for x in slot.children.values()]
    with suppress(Fault):
        for index, item in enumerate(with_last_unit(typed)):
            outline = edits.replace(outline, (*slot.path, index), fields.scalar(item).text)
    return outline
