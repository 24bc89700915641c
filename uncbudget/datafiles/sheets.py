"""Reads a data file of any format as rows of text cells."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from uncbudget.datafiles.workbooks.file_types import refuse_markup, workbook_type
from uncbudget.datafiles.workbooks.layout import Layout
from uncbudget.datafiles.workbooks.layout import Row as Row
from uncbudget.files.encodings import decode
from uncbudget.files.reading import LARGEST_DATA_MEGABYTES, read_bytes
from uncbudget.notation.readings.headings import are_serial_numbers, common_unit, heading_name
from uncbudget.notation.text import normalise
from uncbudget.problems import Excerpt, Fault, Place, Source

MOST_READINGS = 1_000_000
NO_ROW: Row = (0, [])

_SAMPLE_LINES = 200
_LONGEST_LINE = 1_000_000
_LINE = re.compile(r"[^\r\n]*(?:\r\n|[\r\n])|[^\r\n]+")
_WITH_DIGIT = re.compile(r"\d[^\r\n]*")
_SEPARATORS = ("", "\t", ";", "；", "|", "，", ",", " ")  # the first wins if two fit equally
_SPACED_CELL = re.compile(r'"[^"]*"|\S+(?: [(\[（]\S+[)\]）])?')
_DECLARED = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)
_READING = re.compile(
    r"[+-]? ?(?:[0-9]+(?:[ .,][0-9]{3})*[.,]?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
    r"(?: ?([^\s0-9.,;|]+)|(?:[°′] ?[0-9.]+)+[′″])?"
)
_TWO_WHOLE = re.compile(r"([+-]?[0-9]+),([0-9]+)")


class Sheet(NamedTuple):
    """A text file or one sheet of a workbook. A budget keeps it, so it must be picklable."""

    source: Source
    name: str | None  # None for a text file
    separator: str | None
    rows: Callable[[], Iterator[Row]]  # yields the rows that are not empty
    layout: Layout
    text: str = ""  # empty for a workbook

    def refuse_too_many(self, first_row: int) -> None:
        """Raise `Fault` if too many lines have a digit. This is far faster than splitting them."""
        start = sum(map(len, islice(_lines(self.text), first_row - 1)))
        if next(islice(_WITH_DIGIT.finditer(self.text, start), MOST_READINGS, None), None):
            raise Fault("data.too_many", limit=MOST_READINGS)

    def place(self, row: Row, column: int) -> Place:
        """Return the place of a cell, in a line of text that shows its row."""
        number, cells = row
        gap = self.separator if self.separator and self.separator.strip() else "  "
        shown = [" ".join(cell.split()) for cell in cells[: column + 20]]
        shown += [""] * (column + 1 - len(shown))
        start = sum(len(cell) + len(gap) for cell in shown[:column])
        line = Excerpt(self.source.name, gap.join(shown))
        return Place(line, number, start + 1, max(len(shown[column]), 1))


def open_sheet(name: str, sheet: str | None) -> Sheet:
    """Return the text file at this path, or the chosen sheet of the workbook there."""
    content = read_bytes(name, LARGEST_DATA_MEGABYTES)
    source = Source(name, content=content)
    refuse_markup(content)
    if file_type := workbook_type(content, name):
        from uncbudget.datafiles.workbooks.opening import open_workbook

        rows, layout = open_workbook(
            content, file_type, sheet, LARGEST_DATA_MEGABYTES, MOST_READINGS
        )
        return Sheet(source, layout.name, None, rows.__iter__, layout)
    if sheet is not None:
        raise Fault("data.no_sheets")
    text = decode(content, name)
    if "\x00" in text:
        raise Fault("data.not_text")
    return text_sheet(text, source)


def text_sheet(text: str, source: Source) -> Sheet:
    """Return the sheet that a text holds."""
    first = islice(_lines(text.lstrip("\n")), _SAMPLE_LINES)
    separator = _separator([line for line in first if line.strip()])
    read_rows = partial(_rows, text, separator, source.name)  # unlike a lambda, this can be pickled
    return Sheet(source, None, separator, read_rows, Layout(), text)


def text_at(row: Row, number: int) -> str:
    """Return the text of a row's cell without outer spaces, or "" if the row is shorter."""
    return row[1][number].strip() if number < len(row[1]) else ""


def filled_width(cells: Sequence[str]) -> int:
    """Return the number of cells up to the last one that is not empty."""
    return max((i for i, cell in enumerate(cells, 1) if cell.strip()), default=0)


def is_reading(cell: str) -> bool:
    """Return True if a cell looks like a number, with or without a unit."""
    found = _READING.fullmatch(normalise(cell)) if len(cell) < 100 else None
    try:
        return found is not None and (not found[1] or common_unit(found[1]) is not None)
    except Fault:
        return True


def _lines(text: str) -> Iterator[str]:
    for line in _LINE.finditer(text):
        if line.end() - line.start() > _LONGEST_LINE:
            raise Fault("data.not_text")
        yield line[0]


def _rows(text: str, separator: str, name: str) -> Iterator[Row]:
    lines = _lines(text)
    if separator == " ":
        split = ([cell.strip('"') for cell in _SPACED_CELL.findall(line)] for line in lines)
        yield from ((number, cells) for number, cells in enumerate(split, 1) if cells)
        return
    reader = csv.reader(lines, delimiter=separator or "\x1f", skipinitialspace=True, strict=True)
    number = 1
    try:
        for cells in reader:
            if "".join(cells).strip() and not (number == 1 and cells[0].lower().startswith("sep=")):
                yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise Fault("data.quote", Place(Excerpt(name), number, 1)) from None


def _separator(lines: list[str]) -> str:
    """Return the separator that finds a reading in the most lines, or "" for a single column."""
    if lines and (declared := _DECLARED.fullmatch(lines[0])):
        return declared[1]

    def fit(separator: str) -> int:
        rows = (_cells(line, separator) for line in lines)
        return sum(len(row) > bool(separator) and any(map(is_reading, row)) for row in rows)

    def has_all(separator: str) -> bool:
        """A heading such as `Part 1` looks like a reading between spaces, but not between tabs."""
        rows = [_cells(line, separator) for line in lines if separator in line]
        is_cut = all(sum(map(is_reading, cell.split())) < 2 for row in rows for cell in row)
        return is_cut and len(rows) >= fit(" ") and fit(separator) > 0

    best = max(_SEPARATORS, key=fit)
    if best == " ":
        best = next(filter(has_all, "\t;,"), best)
    return _comma_or_none(lines) if best == "" else best


def _cells(line: str, separator: str) -> list[str]:
    if separator in ("", " "):
        whole = line.strip().strip('"')
        return _SPACED_CELL.findall(line) if separator else [] if "\t" in whole else [whole]
    return [cell.strip(' "\r\n') for cell in line.split(separator, 200)]


def _comma_or_none(lines: list[str]) -> str:
    """Return the separator if whole lines look like numbers: `130,051` is one, `1,130.051` two."""
    first = next((i for i, line in enumerate(lines) if is_reading(line.strip().strip('"'))), None)
    if first is None:
        return next((each for each in _SEPARATORS if each and lines and each in lines[-1]), "")
    data = [normalise(line) for line in lines[first:] if is_reading(line.strip().strip('"'))]
    for separator in (",", " "):
        if not all(separator in line and line[0] not in '"″' for line in data):
            continue
        header = normalise(lines[first - 1]) if first else ""
        has_parts = separator in heading_name(header) and separator == ","
        if has_parts or are_serial_numbers([line.partition(separator)[0] for line in data], 2):
            return "，" if "，" in lines[first] else separator
        is_plain = any(re.fullmatch(r"[+-]?[0-9]+,0[0-9]+|[+-]?0,[0-9]+", line) for line in data)
        if not first and not is_plain and all(map(_TWO_WHOLE.fullmatch, data)):
            raise Fault("data.one_or_two", text=data[0])
    return ""
