"""Units that a sheet gives outside the heading of the readings."""

import re
from collections.abc import Sequence

from uncbudget.budget.column import text_at
from uncbudget.budget.sheets import Row, Sheet, is_reading
from uncbudget.notation.headers import everyday_unit, units_within
from uncbudget.notation.stated_units import Expected, certain_unit, same_size, title_unit
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault

_UNIT_LABEL = re.compile("单位|units?|einheit", re.IGNORECASE)
_UNIT_NOTE = re.compile(rf"(?<!\w)(?:{_UNIT_LABEL.pattern}) ?[:=(] ?([^\s,;)。]+)", re.IGNORECASE)


def noted_units(top: Sequence[Row], header: int) -> list[Unit]:
    """Return those in the rows over the row `header`, in a footer, or in a column of units."""
    units: list[Unit | None] = []
    for number, cells in top:
        text = normalise(" ".join(cells[:50]))
        units += map(_unit, _UNIT_NOTE.findall(text))
        if number < header:
            units += units_within(text)
        elif number == header:
            for index, cell in enumerate(cells):
                if _UNIT_LABEL.fullmatch(cell.strip()):
                    units += map(
                        _unit, dict.fromkeys(text_at(x, index) for x in top if x[0] > header)
                    )
    return list(dict.fromkeys(unit for unit in units if unit))


def titled_unit(
    sheet: Sheet, above: Sequence[Row], column: int, expected: Expected, warnings: list[Fault]
) -> Unit | None:
    """Return the unit of the nearest title, such as `Force (kgf)`, that has one.

    A title may be about something else, so it gives way to a typed unit. Either way, it warns.
    """
    for row in reversed(above):
        titles = [index for index, cell in enumerate(row[1][: column + 1]) if cell.strip()]
        is_merged = len(sheet.layout.merged_at(row[0], column).columns) > 1
        if not titles or any(map(is_reading, row[1])) or not (expected.dimension or is_merged):
            continue
        unit, typed = title_unit(row[1][titles[-1]], expected.dimension), expected.unit
        if unit and typed and not same_size(unit, typed):
            place = sheet.place(row, titles[-1])
            warnings.append(
                Fault("warning.title_unit", place, title=unit.symbol, unit=typed.symbol)
            )
        if unit and not typed:
            place = sheet.place(row, titles[-1])
            warnings.append(Fault("warning.unit_from_title", place, unit=unit.symbol))
        if unit:
            return typed or unit
    return None


def _unit(text: str) -> Unit | None:
    return everyday_unit(text) or certain_unit(text)
