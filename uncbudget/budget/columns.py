"""One column of a sheet: where its heading is, which cells lie under it, and in which unit."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from uncbudget.budget.sheets import Row, Sheet, is_reading
from uncbudget.notation.headers import counts_up, everyday_unit, is_heading, parse_header
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault, suggestion

_TOP_ROWS = 200
_LETTERS = re.compile("[A-Za-z]{1,2}")
_SERIAL = re.compile("0[0-9]+")
_UNIT_NOTE = re.compile(r"(?:单位|\bunits?) ?: ?([^\s,;)]+)", re.IGNORECASE)
# The label of a row that holds a figure about the readings, not one of them.
_SUMMARY = re.compile(
    r"(?:mean|average|avg|median|std\.? ?dev|stdev|std|sd|s|sigma|min|max|minimum|maximum|range|sum"
    r"|total|count|nominal|tolerance|(?:upper|lower) (?:tol|limit)\w*|[ul]sl|x̄|standard deviation"
    r"|(?:算术)?平均值?|均值|(?:实验)?标准偏?差|极差|最[大小]值?|合计|总计|标称值|公差|[上下](?:限|偏差))"
    r"(?: value)?\.?(?: ?[s:])?",
    re.IGNORECASE,
)


class Column(NamedTuple):
    sheet: Sheet
    number: int  # from 0
    header: Row | None
    unit: Unit | None
    first_row: int

    @property
    def heading(self) -> str | None:
        return " ".join(_cell(self.header, self.number).split()) if self.header else None

    def rows(self, span: range | None = None) -> Iterator[Row]:
        """The rows under the heading, checked for what would put a wrong figure among them."""
        sheet = self.sheet
        sheet.refuse_too_many(self.first_row)
        width = _width(self.header[1]) if self.header and sheet.separator in (",", " ") else None
        for row in sheet.rows():
            number, cells = row
            if number < self.first_row or (span and number not in span):
                continue
            if len(cells) > 1 or width:
                self._check(row, width)
            yield row

    def _check(self, row: Row, width: int | None) -> None:
        cells, by_spaces = row[1], self.sheet.separator == " "
        if width and len(cells) != width and (by_spaces or _width(cells) > width):
            raise Fault("data.ragged", self.sheet.place(row, 0), found=len(cells), expected=width)
        for index, cell in enumerate(cells[: min(self.number, 2)]):
            label = cell.strip()
            if label[:1] > "9" and _SUMMARY.fullmatch(normalise(label)) and _cell(row, self.number):
                span = f"{self.first_row} to {row[0] - 1}" if row[0] > self.first_row else "5 to 14"
                raise Fault("data.summary", self.sheet.place(row, index), text=label, rows=span)


def letter(number: int) -> str:
    whole, rest = divmod(number, 26)
    return (letter(whole - 1) if whole else "") + chr(ord("A") + rest)


def find_column(sheet: Sheet, wanted: str | None, likely: str | None = None) -> Column:
    """By its heading, else by its letter. With neither: the `likely` heading, or the only one."""
    top = list(islice(sheet.rows(), _TOP_ROWS))
    if not top:
        raise Fault("data.empty")
    if named := _by_heading(sheet, top, wanted or likely or ""):
        return named
    width = min(max(len(cells) for _, cells in top), 26 * 27)
    if wanted is None:
        return _by_position(sheet, top, _only_column(top, width))
    letters = [letter(number) for number in range(width)]
    if _LETTERS.fullmatch(wanted) and wanted.upper() in letters:
        number = letters.index(wanted.upper())
        if _first_reading(top, number) is not None and wanted.upper() not in map(
            str.upper, _names(top)
        ):
            return _by_position(sheet, top, number)
    raise Fault("data.no_column", name=wanted, hint=suggestion(wanted, _names(top)))


def _cell(row: Row, number: int) -> str:
    return row[1][number].strip() if number < len(row[1]) else ""


def _width(cells: Sequence[str]) -> int:
    return max((i for i, cell in enumerate(cells, 1) if cell.strip()), default=0)


def _name(cell: str) -> str:
    try:
        return parse_header(cell).name
    except Fault:
        return re.split(r" ?[(\[/]", normalise(cell))[0]


def _names(top: Sequence[Row]) -> list[str]:
    """The headings that have readings under them."""
    return [
        _name(cell)
        for above, below in pairwise(top)
        for number, cell in enumerate(above[1])
        if is_heading(cell) and not is_reading(cell) and is_reading(_cell(below, number))
    ]


def _by_heading(sheet: Sheet, top: Sequence[Row], wanted: str) -> Column | None:
    wanted = normalise(wanted)
    matches = [
        (position, number)
        for position, (_, cells) in enumerate(top)
        for number, cell in enumerate(cells)
        if wanted and wanted[0] in normalise(cell) and wanted in (normalise(cell), _name(cell))
    ]
    found = [_under(sheet, top, position, number) for position, number in matches]
    firsts = dict(top)
    headed = [c for c in found if is_reading(_cell((0, firsts.get(c.first_row, [])), c.number))]
    if len({column.number for column in headed}) > 1:
        letters = ", ".join(dict.fromkeys(letter(column.number) for column in headed))
        raise Fault("data.two_columns", name=wanted, letters=letters)
    # A heading over a spoilt first reading is still one; a grade `B` in a row of data is not.
    in_text = [c for c in found if c.header and not any(map(is_reading, c.header[1]))]
    return next(iter(headed or in_text[-1:]), None)


def _under(sheet: Sheet, top: Sequence[Row], position: int, number: int) -> Column:
    header = top[position]
    below = list(top[position + 1 : position + 3])
    with sheet.place(header, number):
        unit = parse_header(_cell(header, number)).unit
        if below and (own_row := _unit_cell(_cell(below[0], number))) and unit in (None, own_row):
            unit = own_row
            del below[0]
        notes = [_UNIT_NOTE.search(normalise(" ".join(cells))) for _, cells in top[:position]]
        unit = unit or next(filter(None, (everyday_unit(note[1]) for note in notes if note)), None)
    return Column(sheet, number, header, unit, below[0][0] if below else top[-1][0] + 1)


def _unit_cell(text: str) -> Unit | None:
    return everyday_unit(normalise(text).strip("()[]"))


def _first_reading(top: Sequence[Row], number: int) -> int | None:
    for position, row in enumerate(top):
        if is_reading(_cell(row, number)) and not _numbers_its_columns(row, position):
            return position
    return None


def _numbers_its_columns(row: Row, position: int) -> bool:
    """A heading such as `Part, 1, 2, 3`."""
    numbers = [cell.strip() for cell in row[1] if is_reading(cell)]
    return position < 5 and counts_up(numbers, 2 if row[1][0].strip() != "1" else 3)


def _by_position(sheet: Sheet, top: Sequence[Row], number: int) -> Column:
    """The heading is the text over the first reading, unless that may be a spoilt reading."""
    start = _first_reading(top, number) or 0
    while start and not _may_head(top[start - 1], number, start - 1):
        start -= 1
    if not start:
        return Column(sheet, number, None, None, top[0][0])
    header = start - 1
    if header and _unit_cell(_cell(top[header], number)) and _cell(top[header - 1], number):
        header -= 1
    column = _under(sheet, top, header, number)
    above = top[header - 1] if header else (0, [])
    is_crowded = above[0] == top[header][0] - 1 and _width(above[1]) >= _width(top[header][1])
    if is_crowded and _cell(above, number) and not parse_header(column.heading or "").unit:
        place = sheet.place(top[header], number)
        raise Fault("data.which_heading", place, text=column.heading)
    return column if column.heading else column._replace(header=None)


def _may_head(row: Row, number: int, position: int) -> bool:
    if _numbers_its_columns(row, position):
        return True
    cell = _cell(row, number)
    is_text = not cell or is_heading(cell) or _unit_cell(cell)
    return bool(is_text) and not any(map(is_reading, row[1]))


def _only_column(top: Sequence[Row], width: int) -> int:
    """The one with readings in it. Row numbers and serial numbers are none."""
    filled = {}
    for number in range(width):
        cells = [cell for row in top if is_reading(cell := _cell(row, number))]
        if cells:
            filled[number] = cells
    longest = max(map(len, filled.values()), default=0)
    candidates = [
        number
        for number, cells in filled.items()
        if 2 * len(cells) > longest
        and not (counts_up(cells, 1) and len(filled) > 1)
        and not any(map(_SERIAL.fullmatch, cells))
    ]
    if len(candidates) == 1:
        return candidates[0]
    if not candidates:
        raise Fault("data.empty")
    names = _names(top) or [letter(number) for number in candidates]
    raise Fault("data.which_column", names=", ".join(list(dict.fromkeys(names))[:20]))
