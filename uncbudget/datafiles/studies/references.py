"""Reads the sheet of a linearity study, whose references run down a column or across a row."""

from collections.abc import Iterator, Sequence
from statistics import median
from typing import NamedTuple

from uncbudget.datafiles.sheets import Row, Sheet, is_reading, text_at
from uncbudget.datafiles.studies import words
from uncbudget.datafiles.studies.axes import Axes, headed_columns
from uncbudget.datafiles.studies.body import Body, LabelledCell
from uncbudget.datafiles.studies.headings import (
    SEARCHED_ROWS,
    Choices,
    Headings,
    find_headings,
    is_named,
)
from uncbudget.datafiles.studies.sheet_data import left_out_warnings, place_of, where_found
from uncbudget.messages import Message, say
from uncbudget.notation.readings.headings import are_serial_numbers
from uncbudget.problems import Fault

_FEWEST_ACROSS = 3


class ReferenceSheet(NamedTuple):
    found: Headings
    cells: Sequence[LabelledCell]  # the readings
    references: Sequence[LabelledCell]  # one for each reading
    where: tuple[Message, ...]


def read_references(
    sheet: Sheet, rows: Sequence[Row], choices: Choices, warnings: list[Fault]
) -> ReferenceSheet:
    """Return the study in a sheet, and add to the warnings."""
    if across := references_across(rows, choices):
        found = across
        labels = [text_at(found.header, x) for x in found.values]
        corner = found.corner or 0
        is_labelled = any(text_at(row, corner) for row in found.sample[1:2])
        axes = Axes({"trial": corner} if is_labelled else {}, {"reference": labels})
    else:
        down = find_headings(rows, choices)
        columns = headed_columns(rows, down, ["reference"]) if down else {}
        if down is None or not columns:
            raise Fault("study.no_references")
        if not down.is_clear:
            place = sheet.place(down.header, down.values[0])
            raise Fault("data.which_column", place, names=down.named(down.values))
        if down.spare and words.is_nominal(down.text(columns["reference"])) and not choices.names:
            names = down.named([columns["reference"], *down.spare])
            raise Fault("study.two_columns", names=names, key="reference")
        found, axes = down, Axes(columns, {})
    body = Body(sheet, found, axes)
    body.read(rows, choices.span)
    cells = list(_without_unused(sheet, body.cells))
    if not cells:
        raise Fault("study.no_readings", sheet.place(found.header, found.values[0]))
    if across:
        if unnamed := next((x for x in cells if not x.labels["reference"]), None):
            raise Fault("study.no_column_label", place_of(sheet, unnamed))
        references = [
            LabelledCell(found.header, x.column, x.labels["reference"], {}) for x in cells
        ]
    else:
        references = list(_references_down(sheet, cells, axes.down["reference"]))
    warnings += left_out_warnings(body, rows, has_span=bool(choices.span))
    return ReferenceSheet(found, cells, references, tuple(where_found(body)))


def references_across(rows: Sequence[Row], choices: Choices) -> Headings | None:
    """Return the table under a row such as `Reference, 2, 4, 6`, or None if there is none.

    In `Reference, 1, 2, 3` the numbers may count trials. The readings show which is meant, because
    they lie near their references.
    """
    name, found = choices.names.get("reference"), []
    for position, row in enumerate(rows[: 0 if choices.column else SEARCHED_ROWS]):
        for corner, text in enumerate(row[1][:SEARCHED_ROWS]):
            if is_reading(text):
                break
            if not (is_named(text, name) if name else words.heading_roles(text) == ("reference",)):
                continue
            below = rows[position + 1 : position + SEARCHED_ROWS]
            sample = [x for x in below if not any(map(words.is_summary, x[1][: corner + 1]))]
            values = _columns_of_readings(row, corner, sample)
            if len(values) >= _FEWEST_ACROSS and _follows(row, corner, values, sample):
                found.append(
                    Headings(row, (), sample, {corner: ("reference",)}, values, (), corner=corner)
                )
    return min(found, key=lambda x: words.is_nominal(x.text(x.corner or 0)), default=None)


def _columns_of_readings(header: Row, corner: int, sample: Sequence[Row]) -> list[int]:
    """Return those under a number, and those between them whose number is missing or damaged."""
    headed = [x for x in range(corner + 1, len(header[1])) if is_reading(text_at(header, x))]
    if len(headed) < 2:
        return []

    def lacks_reference(column: int) -> bool:
        text = text_at(header, column)
        is_other = (
            words.is_summary(text) or words.is_other_column(text) or words.heading_roles(text)
        )
        texts = [text_at(row, column) for row in sample[:_FEWEST_ACROSS]]
        is_counter = are_serial_numbers(texts, 2)
        return not is_other and not is_counter and bool(texts) and all(map(is_reading, texts))

    return sorted({*headed, *filter(lacks_reference, range(corner + 1, headed[-1] + 2))})


def _follows(header: Row, corner: int, values: Sequence[int], sample: Sequence[Row]) -> bool:
    """Return True if the readings lie nearer to the numbers above them than to those beside."""
    over, beside = [], []
    for row, column in ((row, column) for row in sample for column in values[:SEARCHED_ROWS]):
        reading, above, left = (
            _number(text_at(*cell)) for cell in ((row, column), (header, column), (row, corner))
        )
        over += [abs(reading - above)] if reading is not None and above is not None else []
        beside += [abs(reading - left)] if reading is not None and left is not None else []
    return bool(over) and (2 * len(beside) < len(over) or median(over) < median(beside))


def _number(text: str) -> float | None:
    try:
        return float(text.replace(",", ".").partition(" ")[0]) if is_reading(text) else None
    except ValueError:
        return None


def _without_unused(sheet: Sheet, cells: Sequence[LabelledCell]) -> Iterator[LabelledCell]:
    """Yield the readings. Raise `Fault` for an empty cell, unless its whole trial is empty."""
    is_across = bool(cells) and "trial" in cells[0].labels
    lines = {cell.row[0] if is_across else cell.column for cell in cells if cell.text}
    for cell in cells:
        if cell.text:
            yield cell
        elif (cell.row[0] if is_across else cell.column) in lines:
            reference = say("study.of_reference", reference=cell.labels["reference"])
            raise Fault("study.missing", place_of(sheet, cell), cell=reference)


def _references_down(
    sheet: Sheet, cells: Sequence[LabelledCell], column: int
) -> Iterator[LabelledCell]:
    """Yield each reading's reference. One may be left out only if each is written just once."""
    typed = list({cell.row[0]: x for cell in cells if (x := text_at(cell.row, column))}.values())
    is_written_once = len(set(typed)) == len(typed)
    for cell in cells:
        is_missing = not is_written_once and not text_at(cell.row, column)
        if is_missing and len(sheet.layout.merged_at(cell.row[0], column).rows) == 1:
            raise Fault("study.no_label", sheet.place(cell.row, column), key="reference")
        yield LabelledCell(cell.row, column, cell.labels["reference"], {})
