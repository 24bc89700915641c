"""Finds the readings of a type 1 study on a form that spreads them over several rows or columns."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice, takewhile

from uncbudget.datafiles.sheets import Row, Sheet, is_reading, text_at
from uncbudget.datafiles.studies import words
from uncbudget.datafiles.studies.body import LabelledCell
from uncbudget.datafiles.studies.headings import SEARCHED_ROWS, Headings
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault

_SPAN = re.compile(r"[0-9]{1,4} ?(?:[-~…至]|\.\.+|to) ?[0-9]{1,4}")

Block = tuple[Headings, list[LabelledCell]]


def readings_in_block(sheet: Sheet, rows: Sequence[Row], fewest: int = 2) -> Block | None:
    """Return the readings in their order, or None if fewer than `fewest` lines of them are found.

    The lines must have one heading, such as `Reading`, or headings such as `1-5` and `6-10`.
    """
    top = rows[:SEARCHED_ROWS]
    lines = [
        x
        for i in _lines([next(filter(str.strip, row[1]), "") for row in top], 2)
        if _has_numbers(x := top[i])
    ]
    if len(lines) > 1:
        label = next(i for i, cell in enumerate(lines[0][1]) if cell.strip())
        cells = [cell for row in lines for cell in _across(row, label)]
        return _checked(sheet, Headings(lines[0], (), (), {}, (), (), corner=label), cells)
    for position, row in enumerate(top):
        columns = _lines(row[1], fewest)
        below = list(takewhile(partial(_is_data, columns), islice(rows, position + 1, None)))
        if columns and len(below) > 1:
            _refuse_more(sheet, columns, rows[position + 1 + len(below) :])
            cells = [cell for column in columns for cell in _down(below, column)]
            return _checked(sheet, Headings(row, (), (), {}, columns, ()), cells)
    return None


def _lines(labels: Sequence[str], fewest: int) -> list[int]:
    """Return the positions of the labels that head readings."""
    texts = [normalise(text[:200]) for text in labels]
    spans = [i for i, text in enumerate(texts) if _SPAN.fullmatch(text)]
    worded = Counter(text for text in texts if words.is_value_heading(text))
    found = spans or [i for i, text in enumerate(texts) if len(worded) == 1 and text in worded]
    return found if len(found) >= fewest else []


def _has_numbers(row: Row) -> bool:
    return sum(map(is_reading, row[1])) > 1


def _is_data(columns: Sequence[int], row: Row) -> bool:
    if not columns or any(words.is_summary(text.strip()) for text in row[1][: columns[-1]]):
        return False
    return any(re.search("[0-9]", text_at(row, x)) for x in columns)


def _refuse_more(sheet: Sheet, columns: Sequence[int], rest: Sequence[Row]) -> None:
    """Raise `Fault` if rows of text have ended the block, and a whole row of numbers follows."""
    for row in takewhile(lambda x: not any(map(words.is_summary, map(str.strip, x[1]))), rest):
        if _is_data(columns, row) and all(is_reading(text_at(row, x)) for x in columns):
            raise Fault("study.broken_block", sheet.place(rest[0], columns[0]))


def _across(row: Row, label: int) -> Iterator[LabelledCell]:
    return (LabelledCell(row, x, text_at(row, x), {}) for x in range(label + 1, len(row[1])))


def _down(rows: Sequence[Row], column: int) -> Iterator[LabelledCell]:
    return (LabelledCell(row, column, text_at(row, column), {}) for row in rows)


def _checked(sheet: Sheet, found: Headings, cells: list[LabelledCell]) -> Block:
    """Drop the empty cells at the end and in columns that no line uses. Any other is an error."""
    used = {cell.column for cell in cells if cell.text}
    cells = [cell for cell in cells if cell.column in used]
    while cells and not cells[-1].text:
        cells.pop()
    for cell in cells:
        if not cell.text:
            raise Fault("data.gap", sheet.place(cell.row, cell.column))
        if words.heading_roles(text_at(cell.row, 0)) == ("reference",):
            raise Fault("study.unknown_row", sheet.place(cell.row, 0))
    return found, cells
