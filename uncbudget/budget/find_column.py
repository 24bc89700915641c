"""Finding a column of a sheet: its heading, its first row, and the units that may be its own."""

import re
from collections.abc import Sequence
from itertools import islice, pairwise

from uncbudget.budget.column import Column, filled_width, letter, text_at
from uncbudget.budget.sheets import Row, Sheet, is_reading
from uncbudget.notation.headers import (
    counts_up,
    everyday_unit,
    is_heading,
    parse_header,
    units_within,
)
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault, suggestion

_TOP_ROWS = 200
_LETTERS = re.compile("[A-Za-z]{1,2}")
_UNIT_LABEL = re.compile("单位|units?|einheit", re.IGNORECASE)
_UNIT_NOTE = re.compile(rf"(?<!\w)(?:{_UNIT_LABEL.pattern}) ?[:=(] ?([^\s,;)。]+)", re.IGNORECASE)
_SERIAL = re.compile("0[0-9]+")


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
        # `D` more likely means the heading 直径D than the fourth column, where these differ.
        symbol = re.compile(rf"(?<![A-Za-z]){wanted}(?![A-Za-z])", re.IGNORECASE)
        alike = {name: at for name, at in _names(top).items() if symbol.search(name)}
        if alike and set(alike.values()) != {number}:
            raise Fault("data.no_column", name=wanted, hint=suggestion(wanted, alike))
        if _first_reading(top, number) is not None:
            return _by_position(sheet, top, number)
    if any(_name(cells[0]) == normalise(wanted) and is_reading(cells[-1]) for _, cells in top):
        raise Fault("data.across", name=wanted)
    raise Fault("data.no_column", name=wanted, hint=suggestion(wanted, _names(top)))


def _name(cell: str) -> str:
    try:
        return parse_header(cell).name
    except Fault:
        return re.split(r" ?[(\[/]", normalise(cell))[0]


def _names(top: Sequence[Row]) -> dict[str, int]:
    """The headings that have readings under them, with their columns."""
    return {
        _name(cell): number
        for above, below in pairwise(top)
        for number, cell in enumerate(above[1])
        if is_heading(cell) and not is_reading(cell) and is_reading(text_at(below, number))
    }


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
    headed = [c for c in found if is_reading(text_at((0, firsts.get(c.first_row, [])), c.number))]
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
        unit = parse_header(text_at(header, number)).unit
        if below and (own_row := _unit_in(text_at(below[0], number))) and unit in (None, own_row):
            unit = own_row
            del below[0]
    first_row = below[0][0] if below else top[-1][0] + 1
    counter = _counter(top[position + 1 :], number)[0]
    return Column(sheet, number, header, unit, first_row, counter, _noted_units(top, position))


def _noted_units(top: Sequence[Row], position: int) -> tuple[Unit, ...]:
    """In the rows over the heading, in a footer, or in a column of units."""
    units = []
    for index, (_, cells) in enumerate(top):
        text = normalise(" ".join(cells[:50]))
        units += [everyday_unit(typed) for typed in _UNIT_NOTE.findall(text)]
        units += units_within(text) if index < position else []
    for number, cell in enumerate(top[position][1]):
        if _UNIT_LABEL.fullmatch(cell.strip()):
            units += [everyday_unit(text_at(row, number)) for row in top[position + 1 :]]
    return tuple(dict.fromkeys(unit for unit in units if unit))


def _counter(top: Sequence[Row], beside: int) -> tuple[int | None, int]:
    """The column that numbers the rows, if there is one, and where in `top` it starts."""
    for number in range(min(beside, 2)):
        cells = [text_at(row, number) for row in top]
        for start in range(len(cells)):
            if counts_up(cells[start : start + 3]):
                return number, start
    return None, 0


def _unit_in(text: str) -> Unit | None:
    return everyday_unit(normalise(text).strip("()[]"))


def _first_reading(top: Sequence[Row], number: int) -> int | None:
    for position, row in enumerate(top):
        if is_reading(text_at(row, number)) and not _numbers_its_columns(row, position):
            return position
    return None


def _numbers_its_columns(row: Row, position: int) -> bool:
    """A heading such as `Part, 1, 2, 3`."""
    numbers = [cell.strip() for cell in row[1] if is_reading(cell)]
    return position < 5 and counts_up(numbers, 2 if row[1][0].strip() != "1" else 3)


def _by_position(sheet: Sheet, top: Sequence[Row], number: int) -> Column:
    """The heading is the text over the first reading, unless that may be a spoilt reading."""
    start = _counter(top, number)[1] or _first_reading(top, number) or 0
    while start and not _may_head(top[start - 1], number, start - 1):
        start -= 1
    if not start:
        return Column(sheet, number, None, None, top[0][0], _counter(top, number)[0])
    header = start - 1
    if header and _unit_in(text_at(top[header], number)) and text_at(top[header - 1], number):
        header -= 1
    column = _under(sheet, top, header, number)
    above = top[header - 1] if header else (0, [])
    is_crowded = above[0] == top[header][0] - 1 and filled_width(above[1]) >= filled_width(
        top[header][1]
    )
    if is_crowded and text_at(above, number) and not parse_header(column.heading or "").unit:
        place = sheet.place(top[header], number)
        raise Fault("data.which_heading", place, text=column.heading)
    return column if column.heading else column._replace(header=None)


def _may_head(row: Row, number: int, position: int) -> bool:
    if _numbers_its_columns(row, position):
        return True
    cell = text_at(row, number)
    is_text = not cell or is_heading(cell) or _unit_in(cell)
    return bool(is_text) and not any(map(is_reading, row[1]))


def _only_column(top: Sequence[Row], width: int) -> int:
    """The one with readings in it. Row numbers and serial numbers are none."""
    filled = {}
    for number in range(width):
        cells = [cell for row in top if is_reading(cell := text_at(row, number))]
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
    names = list(_names(top)) or [letter(number) for number in candidates]
    raise Fault("data.which_column", names=", ".join(names[:20]))
