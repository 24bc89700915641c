"""Finding readings that stand across a row."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import groupby, pairwise
from typing import NamedTuple

from uncbudget.budget.column import filled_width, text_at
from uncbudget.budget.sheets import Row, Sheet, is_reading
from uncbudget.budget.summary_labels import is_summary_label
from uncbudget.notation.headers import counts_up, has_name, is_heading
from uncbudget.notation.numbers import is_number
from uncbudget.notation.stated_units import certain_unit
from uncbudget.problems import Fault

_ORDINAL = re.compile("[0-9０-９一二三四五六七八九十①-⑳₀-₉]+(?:st|nd|rd|th)?")


class Across(NamedTuple):
    """Readings in one row."""

    row: Row
    columns: range
    label: int | None  # the column of the row's heading
    header: Row | None  # the row that numbers the readings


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
    return [x for x in top if sum(map(is_reading, x[1])) > 1 and not _is_numbering(x, least=3)]


def is_numbered(heading: str) -> bool:
    """Return True for a heading such as `3`, `x3` or 第3次."""
    return _stem(heading) != heading.strip()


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
    header = _header(top, row, numbers)
    columns = _numbered(header, row, start) if header else _unheaded(row, start)
    if columns is None or (header and not is_named and not _is_consecutive(header, columns)):
        return None
    for own, following in pairwise(cells[columns.start : columns.stop]):
        if sheet.separator == "," and own.isdigit() and re.fullmatch("0[0-9]+", following):
            raise Fault("data.cut", sheet.place(row, columns[0]), text=f"{own},{following}")
    return Across(row, columns, label, header)


def _stem(heading: str) -> str:
    return _ORDINAL.sub("#", heading.strip())


def _is_consecutive(header: Row, columns: range) -> bool:
    """Return False for headings such as D25 and D40, which name sizes and do not count."""
    found = (
        re.search("[0-9]{1,9}", text_at(header, index).removesuffix(".0")[::-1])
        for index in columns
    )
    numbers = [int(each[0][::-1]) for each in found if each]
    return all(b == a + 1 for a, b in pairwise(numbers))


def _is_numbering(row: Row, least: int = 2) -> bool:
    """Return True if the numbers of a row run 1, 2, 3 or 6, 7, 8, once or several times."""
    numbers = [cell.strip().removesuffix(".0") for cell in row[1] if is_reading(cell)]
    if not all(x.isdecimal() and len(x) < 10 for x in numbers):
        return False
    steps = all(int(b) == int(a) + 1 or b == "1" != a for a, b in pairwise(numbers))
    return counts_up(numbers, 2) or (steps and len(numbers) > least)


def _header(top: Sequence[Row], row: Row, numbers: Sequence[int]) -> Row | None:
    """Return the nearest row over the readings that has a heading for most of them."""
    for above in reversed([each for each in top if each[0] < row[0]]):
        over = [text for index in numbers if (text := text_at(above, index))]
        if len(set(over)) == 1 and certain_unit(over[0].strip("()[]")):
            continue
        words = [text for text in over if not is_reading(text)]
        if (over and _is_numbering(above)) or 2 * len(words) > len(numbers):
            return above
    return None


def _numbered(header: Row, row: Row, start: int) -> range | None:
    """Return the one run of columns whose headings differ only in a number."""
    indices = range(start, max(filled_width(header[1]), filled_width(row[1])))
    runs = [
        (stem, list(run))
        for stem, run in groupby(indices, lambda index: _stem(text_at(header, index)))
    ]
    numbered = [run for stem, run in runs if "#" in stem and len(run) > 1]
    if len(numbered) != 1:
        return None
    (run,) = numbered
    headings = [text_at(header, index) for index in run]
    lacks_first = not text_at(header, run[0] - 1) or re.findall("[0-9]+", headings[0])[:1] == ["2"]
    if len(set(headings)) < len(headings) or (
        run[0] > start and lacks_first and is_reading(text_at(row, run[0] - 1))
    ):
        return None
    while is_reading(text_at(row, run[-1] + 1)) and not text_at(header, run[-1] + 1):
        run.append(run[-1] + 1)  # a reading that lacks its number, unless its formula is a mean
    while run and not text_at(row, run[-1]):
        del run[-1]
    return range(run[0], run[-1] + 1) if run else None


def _unheaded(row: Row, start: int) -> range | None:
    """Return the cells between the row's heading or unit, and its unit or the label of a mean."""
    stop = filled_width(row[1])
    while start < stop and _is_empty_or_unit(text_at(row, start)):
        start += 1
    labels = (i for i in range(start, stop) if is_summary_label(text_at(row, i), starts_row=True))
    stop = next(labels, stop)
    while stop > start and _is_empty_or_unit(text_at(row, stop - 1)):
        stop -= 1
    if stop - start < 2 or _starts_with_its_number([text_at(row, i) for i in range(start, stop)]):
        return None
    return range(start, stop)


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
