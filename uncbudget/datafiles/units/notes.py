"""Finds the units that a sheet gives in notes and titles, outside the heading of the readings."""

import re
from collections.abc import Iterator, Sequence

from uncbudget.datafiles.sheets import Row, Sheet, is_reading, text_at
from uncbudget.datafiles.tables.column_headings import UNIT_WORD, is_unit_cell, is_unit_label
from uncbudget.notation.readings.headings import common_unit, units_within
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import FORCE
from uncbudget.notation.units.stated_units import (
    ExpectedUnit,
    cell_unit,
    is_comparable,
    same_size,
    title_unit,
    well_known_unit,
)
from uncbudget.notation.units.table import Unit
from uncbudget.problems import Fault, Place

_UNIT_NOTE = re.compile(r"(?<!\w)(?:单位|units?|einheit) ?[:=(] ?([^\s,;)。]+)", re.IGNORECASE)
_IN_WORDS = re.compile(
    r"(?:[单單]位[均都]?[为為是:]|\bunits? (?:is|are|in|-)|^(?:units?|uom):? |\bscale:? (?=H)"
    r"|\b(?:values?|readings?|results?|data)(?: are)?(?: given)? in )[: ]*([^\s,;()。]+)",
    re.IGNORECASE,
)
_NAMED_LABEL = re.compile(rf".{{1,20}}(?:{UNIT_WORD}) ?:?", re.IGNORECASE)
_OTHER_QUANTITY = re.compile(
    r"toler|resolution|auflösung|accuracy|uncertainty|\bmpe|division|graduation"
    r"|[公容允]差|分辨[力率]|分度值|精度|不[确確]定度|[误誤]差限|允[许許][误誤]差",
    re.IGNORECASE,
)
_WIDEST = 50


def without_other_quantities(rows: Sequence[Row], header: int) -> list[Row]:
    """Return the rows without the fields above the table that are like `Resolution (µm)`."""
    return [(number, _own_cells(cells) if number < header else cells) for number, cells in rows]


def _own_cells(cells: list[str]) -> list[str]:
    kept, is_other = [], False
    for cell in cells[:_WIDEST]:
        text = cell[:200].strip()
        goes_on = is_other and (
            not text or is_reading(text) or is_unit_label(text) or is_unit_cell(text)
        )
        is_other = goes_on or bool(_OTHER_QUANTITY.search(text))
        kept.append("" if is_other else cell)
    return kept + cells[_WIDEST:]


def noted_units(
    near: Sequence[Row], header: int, chosen: range, column: int, expected: ExpectedUnit
) -> list[Unit]:
    """Return the units in the notes that are most likely about the readings in the `chosen` rows.

    `header` is the row of their heading. A note between two tables belongs to the second.
    """
    filled = [row[0] for row in near if is_reading(text_at(row, column))]
    skipped = [x for x in filled if x < chosen.start]
    last = max(filled, default=0)
    nearest, own, others = [], [], []
    for row in near:
        number, text = row[0], normalise(" ".join(row[1][:_WIDEST]))
        units = [x for typed in _UNIT_NOTE.findall(text) if (x := _unit(typed, expected))]
        said = _in_words(row)
        if number != header and not chosen.stop <= number <= last:
            said += _labelled(row, column, expected, in_table=header < number < chosen.stop)
        found = (_unit(each, expected) for each in said)
        units += [x for x in found if x and is_comparable(x, expected.dimension)]
        if number >= chosen.stop and last >= chosen.stop:
            others += units
            continue
        if len(skipped) > 1 and skipped[-1] < number < chosen.start:
            nearest += [unit for unit in units if is_comparable(unit, expected.dimension)]
        own += units + (units_within(text) if number < header else [])
    return list(dict.fromkeys(nearest or own or others))


def _in_words(row: Row) -> list[str]:
    """Return what may be the unit in a note such as 单位为µm."""
    cells = (normalise(cell) for cell in row[1][:_WIDEST])
    return [each.rstrip(".") for cell in cells for each in _IN_WORDS.findall(cell)]


def _labelled(row: Row, column: int, expected: ExpectedUnit, *, in_table: bool) -> Iterator[str]:
    """Yield the cell after `Unit` or, if each column has its own unit, the cell in `column`."""
    cells = [(i, cell.strip()) for i, cell in enumerate(row[1][:_WIDEST]) if cell.strip()]
    for position, (_, cell) in enumerate(cells[:-1]):
        is_named = expected.dimension and _NAMED_LABEL.fullmatch(normalise(cell))
        if is_named or is_unit_label(cell, expected.dimension):
            following = cells[position + 1 :]
            if in_table or (len(following) > 1 and all(well_known_unit(x) for _, x in following)):
                yield from (text for index, text in following if index == column)
            else:
                yield following[0][1]


def titled_unit(
    sheet: Sheet, above: Sequence[Row], column: int, expected: ExpectedUnit, warnings: list[Fault]
) -> Unit | None:
    """Return the unit of the nearest title that has one, such as `Force (kgf)`.

    A title may be about something else, so a typed unit wins. Add a warning unless the two agree.
    """
    for row in reversed(above):
        titles = [index for index, cell in enumerate(row[1][: column + 1]) if cell.strip()]
        is_merged = len(sheet.layout.merged_at(row[0], column).columns) > 1
        if not titles or any(map(is_reading, row[1])) or not (expected.dimension or is_merged):
            continue
        if unit := title_unit(row[1][titles[-1]], expected.dimension):
            warnings += title_warnings(unit, expected.unit, sheet.place(row, titles[-1]))
            return expected.unit or unit
    return None


def title_warnings(title: Unit, typed: Unit | None, place: Place | None) -> list[Fault]:
    """Return a warning if only a title gives the unit, or if it differs from the typed unit."""
    if not typed:
        return [Fault("warning.unit_from_title", place, unit=title.symbol)]
    if same_size(title, typed):
        return []
    return [Fault("warning.title_unit", place, title=title.symbol, unit=typed.symbol)]


def _unit(text: str, expected: ExpectedUnit) -> Unit | None:
    is_force = expected.unit and expected.dimension == FORCE
    text = "kgf" if is_force and text.lower() == "kg" else text
    return cell_unit(text, expected) or common_unit(text)
