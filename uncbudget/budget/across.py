"""Finding readings that stand across a row."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from uncbudget.budget.column import filled_width, text_at
from uncbudget.budget.row_headings import (
    are_symbols,
    header_over,
    is_consecutive,
    is_numbering,
    numbered_columns,
    spanned_columns,
)
from uncbudget.budget.sheets import Row, Sheet, is_reading
from uncbudget.budget.summary_labels import is_summary_label
from uncbudget.budget.workbooks.layout import letter
from uncbudget.notation.headers import has_name, is_heading
from uncbudget.notation.numbers import is_number
from uncbudget.notation.stated_units import certain_unit
from uncbudget.problems import Fault


class Across(NamedTuple):
    """Readings in one row."""

    row: Row
    columns: Sequence[int]
    label: int | None  # the column of the row's heading
    header: Row | None  # the row of the headings over the readings
    warnings: Sequence[Fault] = ()


def headed_rows(top: Sequence[Row], name: str) -> list[tuple[Row, int]]:
    """Return the rows that a name heads, each with the column of that heading."""
    return [
        (row, index)
        for row in top
        for index, cell in enumerate(row[1][:10])
        if is_heading(cell) and not is_reading(cell) and has_name(cell, name, loosely=True)
        if sum(map(is_reading, row[1][index + 1 :])) > 1
    ]


def rows_of_readings(top: Sequence[Row]) -> list[Row]:
    """Return the rows with several numbers, other than those that number the columns."""
    return [x for x in top if sum(map(is_reading, x[1])) > 1 and not is_numbering(x, least=3)]


def read_across(sheet: Sheet, top: Sequence[Row], row: Row, label: int | None) -> Across | None:
    """Return the readings of a row, or None if its cells seem to hold different quantities."""
    cells, is_named = row[1], label is not None
    start = 0 if label is None else label + 1
    numbers = [i for i in range(start, len(cells)) if is_reading(cells[i])]
    if label is None:
        words = [i for i in range(numbers[0]) if is_heading(cells[i])]
        named = [i for i in words if not certain_unit(cells[i].strip("()[] "))] or words
        label = named[-1] if named else None
        start = 0 if label is None else label + 1
    header = header_over(top, row, numbers)
    own = _own_columns(sheet, row, start, header)
    if not header:
        columns = _unheaded(row, own)
        is_doubtful = _has_strays([text_at(row, index) for index in columns or ()])
    elif columns := numbered_columns(top, header, row, own):
        counts = is_consecutive([text_at(header, index) for index in columns])
        if not counts and not is_named:
            return None
        is_doubtful = not counts or are_symbols(header, columns)
    else:
        columns = None if is_numbering(header) else spanned_columns(sheet, header, row, own)
        is_doubtful = False
    if not columns:
        return None
    place = sheet.place(row, columns[0])
    for whole, following in pairwise(text_at(row, index) for index in columns):
        if sheet.separator == "," and whole.isdigit() and re.fullmatch("0[0-9]+", following):
            raise Fault("data.cut", place, text=f"{whole},{following}")
    span = f"{letter(columns[0])}{row[0]}:{letter(columns[-1])}{row[0]}"
    warnings = [Fault("warning.not_repeats", place, cells=span)] if is_doubtful else []
    return Across(row, columns, label, header, warnings)


def _own_columns(sheet: Sheet, row: Row, start: int, header: Row | None) -> list[int]:
    """Return the columns from `start`, without merged-away cells and closing formulas of a mean."""
    number, layout = row[0], sheet.layout
    covered = {i for area in layout.merged if number in area.rows for i in area.columns[1:]}
    stop = max(filled_width(row[1]), filled_width(header[1]) if header else 0)
    columns = [index for index in range(start, stop) if index not in covered]
    numbers = [index for index in columns if is_reading(text_at(row, index))]
    while len(numbers) > 1 and (number, numbers[-1]) in layout.formulas:
        from uncbudget.budget.workbooks.summaries import is_summary

        if not is_summary(layout, (number, numbers[-1]), (number, numbers[0]), across=True):
            break
        if not header or not text_at(header, numbers[-1]):
            columns.remove(numbers[-1])
        del numbers[-1]
    return columns


def _unheaded(row: Row, columns: Sequence[int]) -> Sequence[int] | None:
    """Return the cells between the row's heading or unit, and its unit or the label of a mean."""
    texts = [text_at(row, index) for index in columns]
    start, stop = 0, len(texts)
    while start < stop and _is_empty_or_unit(texts[start]):
        start += 1
    labels = (i for i in range(start, stop) if is_summary_label(texts[i], starts_row=True))
    stop = next(labels, stop)
    while stop > start and _is_empty_or_unit(texts[stop - 1]):
        stop -= 1
    if stop - start < 2 or _starts_with_its_number(texts[start:stop]):
        return None
    return columns[start:stop]


def _has_strays(texts: Sequence[str]) -> bool:
    """Return True if most numbers agree to 1 %, and another is far off, as a tolerance would be."""
    numbers = [float(text) for text in texts if is_number(text)]
    middle = median_low(numbers) if numbers else 0
    offsets = [abs(number / middle - 1) for number in numbers] if middle else []
    agreeing = sum(offset < 0.01 for offset in offsets)
    return agreeing > max(2, len(numbers) / 2) and max(offsets) > 0.9


def _is_empty_or_unit(text: str) -> bool:
    return not text or certain_unit(text.strip("()[]")) is not None


def _starts_with_its_number(texts: Sequence[str]) -> bool:
    """Return True for `1, 25.004, 25.006`: a whole number, far from the decimals that follow."""
    if not texts[0].isdecimal() or not all(is_number(x) and len(x) < 30 for x in texts):
        return False
    first, *others = (Decimal(f"{float(text):.15g}") for text in texts)
    if all(number == number.to_integral_value() for number in others):
        return False
    return abs(first - others[0]) > max(10 * (max(others) - min(others)), abs(others[0]) / 10)
