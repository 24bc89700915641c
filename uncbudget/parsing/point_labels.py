"""Matches the labels in a data file's `by` column with the points of the budget."""

from collections.abc import Sequence
from decimal import Decimal

from uncbudget.budget.types import Coordinate, Point
from uncbudget.datafiles.cells import Cells, to_readings
from uncbudget.datafiles.sheets import Row, text_at
from uncbudget.datafiles.tables.column import SheetColumn
from uncbudget.datafiles.units.reading_units import HeadingText, unit_from_headings
from uncbudget.notation.readings.headings import has_name
from uncbudget.notation.units.stated_units import ExpectedUnit
from uncbudget.problems import Fault


def grouped_by_point(
    column: SheetColumn, labels: Sequence[Row], points: Sequence[Point]
) -> tuple[list[list[int]], list[Fault]]:
    """Return the indices of each point's labels, and a warning for each label of no point."""
    own, sheet, warnings = _coordinates(column, points), column.sheet, list[Fault]()
    first_rows = {text_at(row, column.number): row for row in reversed(labels)}
    texts, rows = list(first_rows), list(first_rows.values())
    headings = [HeadingText(text_at(*cell), sheet.place(*cell)) for cell in column.headings]
    stated = unit_from_headings(headings, ExpectedUnit(None, own[0].quantity.dimension), warnings)
    cells = Cells(
        texts, lambda i: sheet.place(rows[i], column.number), True, sheet.separator == ";"
    )
    sizes, unit = to_readings(cells, stated.unit or own[0].quantity.unit, None)
    numbers = {_rounded(each.quantity.si): number for number, each in enumerate(own)}
    if len(numbers) < len(own):
        raise Fault("data.same_points", name=own[0].name)
    found = {
        x: numbers.get(_rounded(size * unit.scale)) for x, size in zip(texts, sizes, strict=True)
    }
    groups: list[list[int]] = [[] for _ in points]
    for index, row in enumerate(labels):
        if (number := found[text_at(row, column.number)]) is not None:
            groups[number].append(index)
    warnings += [
        Fault("warning.no_such_point", cells.place_of(index), text=text)
        for index, text in enumerate(texts)
        if found[text] is None
    ]
    return groups, warnings


def _coordinates(column: SheetColumn, points: Sequence[Point]) -> list[Coordinate]:
    """Return each point's value of the name that heads the column, or else of the first name."""
    named = (
        i for i, x in enumerate(points[0]) if has_name(column.heading or "", x.name, loosely=True)
    )
    index = next(named, 0)
    return [point[index] for point in points]


def _rounded(si: Decimal) -> str:
    """Return a number without the digits that a spreadsheet's arithmetic may have changed."""
    return f"{float(si) + 0:.12g}"
