"""Recognises formulas that summarise the readings, such as their mean, and are not readings."""

import re

from uncbudget.datafiles.workbooks.layout import Address, Area, Layout
from uncbudget.datafiles.workbooks.references import areas_of, formula_at

_OF_A_LIST = re.compile(r"\b(?:SUBTOTAL|AGGREGATE)\(", re.IGNORECASE)
_LOOKUP = re.compile(r"\b(?:[VHX]?LOOKUP|INDEX|X?MATCH|ROWS?|COLUMNS?)\(", re.IGNORECASE)
STATISTIC = re.compile(
    r"\b(?:D?(?:AVERAGE|STDEV|VAR|SUM|COUNT|MAX|MIN|PRODUCT)|MEDIAN|MODE|SUBTOTAL|AGGREGATE|AVEDEV"
    r"|DEVSQ|(?:GEO|HAR|TRIM)MEAN|LARGE|SMALL|PERCENTILE|QUARTILE)[A-Z.]*\(",
    re.IGNORECASE,
)


def is_summary(layout: Layout, address: Address, first: Address, *, across: bool = False) -> bool:
    """Return True if a cell's formula summarises the line of readings that starts at `first`.

    The line is a column, or a row if `across`. The mean of a part's own row is a reading.
    """
    formula = formula_at(layout, address)
    areas = list(areas_of(formula, layout, address))
    is_statistic = bool(STATISTIC.search(formula))
    if _LOOKUP.search(formula) and not is_statistic:
        return False
    (position, line), start = address, first[0]
    if across:
        areas = [Area(area.columns, area.rows) for area in areas]
        (line, position), start = address, first[1]
    # From here on, the line is a column. Cells over the first reading may hold constants.
    own = [area.rows for area in areas if line in area.columns and area.rows.stop > start]
    if any(len(rows) > 1 for rows in own):
        return True
    if any(area.rows == range(position, position + 1) for area in areas):
        return False
    if len(set(own)) > (0 if is_statistic else 1):
        return True
    long = [area.rows for area in areas if len(area.rows) > 1]
    if long and _OF_A_LIST.search(formula):
        return True
    is_under_typed = is_statistic and first not in layout.formulas
    return is_under_typed and any(start in rows for rows in long)
