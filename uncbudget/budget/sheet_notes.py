"""Units that a sheet gives outside the heading of the readings."""

import re
from collections.abc import Sequence

from uncbudget.budget.column import text_at
from uncbudget.budget.sheets import Row, Sheet, is_reading
from uncbudget.notation.dimensions import Dimension
from uncbudget.notation.headers import everyday_unit, units_within
from uncbudget.notation.stated_units import certain_unit, title_unit
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import Unit

_UNIT_LABEL = re.compile("单位|units?|einheit", re.IGNORECASE)
_UNIT_NOTE = re.compile(rf"(?<!\w)(?:{_UNIT_LABEL.pattern}) ?[:=(] ?([^\s,;)。]+)", re.IGNORECASE)


def noted_units(
    sheet: Sheet, top: Sequence[Row], header: int, column: int, dimension: Dimension | None
) -> list[Unit]:
    """Return those in the rows over the row `header`, in a footer, or in a column of units."""
    units: list[Unit | None] = []
    for row in top:
        number, cells = row
        text = normalise(" ".join(cells[:50]))
        units += map(_unit, _UNIT_NOTE.findall(text))
        if number < header:
            units += units_within(text)
            units.append(_title_unit(sheet, row, column, dimension))
        elif number == header:
            for index, cell in enumerate(cells):
                if _UNIT_LABEL.fullmatch(cell.strip()):
                    units += map(
                        _unit, dict.fromkeys(text_at(x, index) for x in top if x[0] > header)
                    )
    return list(dict.fromkeys(unit for unit in units if unit))


def _unit(text: str) -> Unit | None:
    return everyday_unit(text) or certain_unit(text)


def _title_unit(sheet: Sheet, row: Row, column: int, dimension: Dimension | None) -> Unit | None:
    """A title stands over the column or runs into it from the left."""
    titles = [cell for cell in row[1][: column + 1] if cell.strip()]
    if not titles or any(map(is_reading, row[1])):
        return None
    is_merged = len(sheet.layout.merged_at(row[0], column).columns) > 1
    return title_unit(titles[-1], dimension) if dimension or is_merged else None
