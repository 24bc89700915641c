"""Finds the readings that `file`, `column` and `rows` select, down a column or across a row."""

import re
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice, takewhile

from uncbudget.datafiles.sheets import MOST_READINGS, Row, Sheet, is_reading, text_at
from uncbudget.datafiles.tables.column import SheetColumn
from uncbudget.datafiles.tables.find_column import TOP_ROWS, column_by_heading, find_column
from uncbudget.datafiles.tables.find_row import (
    ReadingsAcross,
    headed_rows,
    read_across,
    rows_of_readings,
)
from uncbudget.datafiles.tables.later_tables import under_nearest_heading
from uncbudget.datafiles.tables.row_headings import is_numbered
from uncbudget.datafiles.tables.row_labels import is_footer
from uncbudget.datafiles.tables.summary_labels import is_summary_label
from uncbudget.datafiles.types import DataColumn
from uncbudget.datafiles.workbooks.layout import Address, letter
from uncbudget.notation.readings.headings import are_serial_numbers, has_name
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault, Place

_NOT_FOUND = ("data.no_column", "data.which_column", "data.empty")
_SPAN = re.compile(r"([0-9]{1,9})(?: ?(?:to|[-~至到:]|\.\.) ?([0-9]{1,9}))?", re.IGNORECASE)


@dataclass
class Selection:
    """The cells of the readings."""

    sheet: Sheet
    line: SheetColumn | ReadingsAcross
    rows: Sequence[int]  # the row of each reading
    texts: list[str]
    whole_rows: list[Row] = field(default_factory=list)  # filled only for a column of parts
    span: range | None = None  # the `rows` that were asked for

    def surroundings(self) -> list[Row]:
        """Return the top of the sheet, and the rows near the first and the last reading."""
        rows = self.sheet.rows()
        top = list(islice(rows, TOP_ROWS))
        if len(top) < TOP_ROWS or not self.rows:
            return top
        first, last = self.rows[0], self.rows[-1]
        rest = takewhile(lambda row: row[0] < last + TOP_ROWS, rows)
        return top + [x for x in rest if abs(x[0] - first) < TOP_ROWS or x[0] > last - TOP_ROWS]

    def address(self, index: int) -> Address:
        """Return the row and the column of a reading."""
        line = self.line
        return self.rows[index], line.number if isinstance(line, SheetColumn) else line.columns[
            index
        ]

    def addresses(self) -> Iterator[Address]:
        return map(self.address, range(len(self.texts)))

    def place(self, index: int) -> Place:
        """Return the place of a reading, for a message."""
        number, column = self.address(index)
        return self.sheet.place(next(row for row in self.sheet.rows() if row[0] == number), column)

    def origin(self, file: str) -> DataColumn:
        """Return where the readings are in the file, for the output."""
        line, name = self.line, self.sheet.name
        if isinstance(line, SheetColumn):
            return DataColumn(file, name, letter(line.number), line.heading, self.rows)
        heading = None if line.label is None else " ".join(text_at(line.row, line.label).split())
        letters = f"{letter(line.columns[0])}:{letter(line.columns[-1])}"
        return DataColumn(file, name, letters, heading, self.rows)


def parse_rows(text: str) -> range:
    """Return the rows of `2 to 11`, or the one row of `3`."""
    found = _SPAN.fullmatch(normalise(text))
    if not found or int(found[1]) > int(found[2] or found[1]):
        raise Fault("data.rows", text=text)
    return range(int(found[1]), int(found[2] or found[1]) + 1)


def select(
    sheet: Sheet,
    wanted: str | None,
    span: range | None,
    measurand: str | None = None,
    *,
    may_count: bool = False,
) -> Selection:
    """Return the readings of a budget or, with a `measurand`, the measured parts.

    With `may_count`, a column that is named may hold 1, 2, 3 …, as the x of a line may.
    """
    try:
        line = _find(sheet, wanted, span, measurand)
    except Fault as fault:
        if wanted and fault.message.key == "data.no_column" and _is_in_capitals(sheet, wanted):
            return select(sheet, wanted.upper(), span, measurand, may_count=may_count)
        raise
    if isinstance(line, ReadingsAcross):
        texts = [text_at(line.row, index) for index in line.columns]
        if len(texts) > MOST_READINGS:
            raise Fault("data.too_many", limit=MOST_READINGS)
        return Selection(sheet, line, [line.row[0]] * len(texts), texts)
    if span:
        line = under_nearest_heading(line, span, wanted)
    selection = _readings(line, span) if measurand is None else _parts(line, span)
    selection.span = span
    if are_serial_numbers(selection.texts) and not (may_count and wanted):
        raise Fault("data.counter", letter=letter(line.number))
    return selection


def _is_in_capitals(sheet: Sheet, name: str) -> bool:
    """Return True if the sheet has `FORCE` for `Force`. In a symbol such as `d`, case matters."""
    cells = (cell for row in islice(sheet.rows(), TOP_ROWS) for cell in row[1])
    may_differ = len(name) > 2 and name != name.upper()
    return may_differ and any(has_name(cell, name.upper(), loosely=True) for cell in cells)


def _readings(column: SheetColumn, span: range | None) -> Selection:
    """Select down to the column's last filled cell. Other columns may be longer."""
    numbers, texts, index = array("l"), [], column.number
    for number, cells in column.rows(span):
        numbers.append(number)
        texts.append(cells[index].strip() if index < len(cells) else "")
    while texts and not texts[-1]:
        del texts[-1], numbers[-1]
    return Selection(column.sheet, column, numbers, texts)


def _parts(column: SheetColumn, span: range | None) -> Selection:
    """Select every row as a part, except a footer and unused rows that only hold a formula."""
    rows = list(column.rows(span))

    def is_unused(row: Row) -> bool:
        others = (x for index, x in enumerate(row[1]) if index != column.counter)
        has_formula = (row[0], column.number) in column.sheet.layout.formulas
        return has_formula and not text_at(row, column.number) and not any(map(is_reading, others))

    filled = (row for row in reversed(rows) if text_at(row, column.number))
    last_parts = list(islice(filled, TOP_ROWS))[::-1]
    while rows and not text_at(rows[-1], column.number):
        if not is_unused(rows[-1]) and not is_footer(rows[-1], last_parts, column.counter):
            break
        del rows[-1]
    if not rows:
        raise Fault("data.empty")
    texts = [text_at(row, column.number) for row in rows]
    return Selection(column.sheet, column, [row[0] for row in rows], texts, rows)


def _find(
    sheet: Sheet, wanted: str | None, span: range | None, likely: str | None
) -> SheetColumn | ReadingsAcross:
    """Try the name as a column's heading, then as a row's heading, then as a column's letter."""
    top = list(islice(sheet.rows(), TOP_ROWS))
    if not top:
        raise Fault("data.empty")
    if named := column_by_heading(sheet, top, wanted or likely or ""):
        return named
    if span and span.start > top[-1][0]:
        top += islice((row for row in sheet.rows() if row[0] in span), TOP_ROWS)
    chosen = [row for row in top if not span or row[0] in span]
    headed = headed_rows(chosen, wanted or likely or "")
    try:
        column = find_column(sheet, top[:TOP_ROWS], wanted)
    except Fault as fault:
        if headed:
            return _headed_row(sheet, top, headed, span)
        if fault.message.key not in _NOT_FOUND:
            raise
        if wanted is None and (across := _only_row(sheet, top, chosen)):
            return across
        has_numbers = fault.message.key == "data.which_column"
        raise (not has_numbers and _missing_result(sheet, top)) or fault from None
    if not (wanted and headed):
        return column
    if _is_row_meant(column, top, headed):
        return _headed_row(sheet, top, headed, span)
    if read_across(sheet, top, *headed[0]) is None:
        return column
    place = sheet.place(*headed[0])
    return column._replace(warnings=(Fault("warning.row_or_column", place, name=wanted),))


def _is_row_meant(
    column: SheetColumn, top: Sequence[Row], headed: Sequence[tuple[Row, int]]
) -> bool:
    """Return False if the letter means a column: that has its own heading, or rows are A, B, C."""
    below = [row for row in top if row[0] >= column.first_row]
    if sum(is_reading(text_at(row, column.number)) for row in below) < 2:
        return True
    labels = {text_at(row, headed[0][1]) for row in below}
    is_lettered = len(headed) > 1 or {"A", "B"} <= labels
    return not is_lettered and (not column.heading or is_numbered(column.heading))


def _headed_row(
    sheet: Sheet, top: Sequence[Row], headed: Sequence[tuple[Row, int]], span: range | None
) -> ReadingsAcross:
    row, label = headed[0]
    name, place = text_at(row, label), sheet.place(row, label)
    numbers = [each[0] for each, _ in headed]
    for below in rows_of_readings([x for x in top if x[0] == row[0] + 1]):
        if not any(cell.strip() for cell in below[1][: label + 2] if not is_reading(cell)):
            numbers += [below[0]] if not span or below[0] in span else []
    if len(set(numbers)) > 1:
        rows = ", ".join(map(str, sorted(set(numbers))[:20]))
        raise Fault("data.two_rows", place, name=name, rows=rows, row=row[0])
    across = read_across(sheet, top, row, label)
    if across is None:
        raise Fault("data.across", place, name=name)
    return across


def _only_row(sheet: Sheet, top: Sequence[Row], chosen: Sequence[Row]) -> ReadingsAcross | None:
    rows = rows_of_readings(chosen)
    rows = [row for row in rows if not is_summary_label(text_at(row, 0))] or rows
    singles = [row for row in chosen if sum(map(is_reading, row[1])) == 1]
    if len(rows) != 1 or any(row[0] > rows[0][0] for row in singles):
        return None
    across = read_across(sheet, top, rows[0], None)
    if across and across.label is not None and is_summary_label(text_at(rows[0], across.label)):
        raise Fault("data.summary_row", sheet.place(rows[0], across.label))
    return across


def _missing_result(sheet: Sheet, top: Sequence[Row]) -> Fault | None:
    """Return an error for formulas with no results, which may be why no numbers were found."""
    for index in sorted({column for _, column in sheet.layout.formulas}):
        cells = [(row, text_at(row, index)) for row in top]
        missing = [(row, text) for row, text in cells if re.match("=.", text)]
        if len(missing) > 1 and not any(is_reading(text) for _, text in cells):
            row, text = missing[0]
            return Fault("data.not_calculated", sheet.place(row, index), text=text)
    return None
