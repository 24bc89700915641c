"""Measured parts, from a data file or typed one by one."""

from collections.abc import Sequence
from decimal import Decimal
from statistics import median_low
from typing import NamedTuple

from uncbudget.budget.cells import Cells, near_tolerance, to_readings
from uncbudget.budget.column import filled_width, letter, text_at
from uncbudget.budget.data_types import DataColumn, Parts
from uncbudget.budget.find_column import find_column
from uncbudget.budget.read_data import cells_of, parse_rows, refuse_counter
from uncbudget.budget.sheets import open_sheet
from uncbudget.budget.types import Budget
from uncbudget.notation.dimensions import LENGTH, PURE, expect_dimension
from uncbudget.notation.inch_marks import marks_as_inches
from uncbudget.notation.quantities import parse_quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import NO_UNIT, Unit
from uncbudget.notation.units import parse_unit
from uncbudget.problems import Excerpt, Fault, Place, Source


class Reading(NamedTuple):
    """How to read the parts, as typed."""

    unit: str | None = None
    relative_to: str | None = None
    column: str | None = None
    sheet: str | None = None
    rows: str | None = None


def typed_parts(texts: Sequence[str], budget: Budget, how: Reading) -> Parts:
    values, unit = [], budget.units.value
    for text in texts:
        place = Place(Excerpt(text))
        with place:
            typed = parse_unit(how.unit) if how.unit else None
            is_length = budget.units.dimension == LENGTH
            cells = Cells(
                [marks_as_inches(text) if is_length else text], [place].__getitem__, in_sheet=True
            )
            (value,), unit = _values(cells, typed, budget, how)
        values.append(value)
    return Parts(values, unit, [budget.measurand], [[text] for text in texts])


def read_parts(name: str, budget: Budget, how: Reading) -> Parts:
    with Place(Source(name)):
        sheet = open_sheet(name, how.sheet)
        column = find_column(sheet, how.column, budget.measurand)
        rows = list(column.rows(parse_rows(how.rows) if how.rows else None))
        if not rows:
            raise Fault("data.empty")
        numbers, texts = [row[0] for row in rows], [text_at(row, column.number) for row in rows]
        refuse_counter(column, texts)
        unit = column.unit_beside(parse_unit(how.unit) if how.unit else None, None)
        values, unit = _values(cells_of(column, numbers, texts), unit, budget, how)
    header = column.header or (0, [])
    width = max(filled_width(cells) for _, cells in (header, *rows))
    return Parts(
        values,
        unit,
        [text_at(header, index) or letter(index) for index in range(width)],
        [cells[:width] + [""] * (width - len(cells)) for _, cells in rows],
        column.number,
        DataColumn(name, sheet.name, letter(column.number), column.heading, numbers),
    )


def _values(
    cells: Cells, unit: Unit | None, budget: Budget, how: Reading
) -> tuple[list[Decimal], Unit]:
    tolerance = budget.tolerance
    assert tolerance
    readings, unit = to_readings(cells, unit, tolerance)
    if unit == NO_UNIT and tolerance.unit.symbol:
        # The tolerance's unit is no guess where any other would put the parts far outside it.
        unit, lower = tolerance.unit, tolerance.lower or 0
        is_pinned = lower * (tolerance.upper or lower) > 0 and not how.relative_to
        if not (is_pinned and near_tolerance(tolerance, unit)(median_low(readings))):
            raise Fault("parts.no_unit", unit=unit.symbol)
    example = f"52 {tolerance.unit.symbol}" if tolerance.unit.dimension != PURE else "52"
    expect_dimension(unit.dimension, tolerance.unit.dimension, example)
    origin = unit.zero - tolerance.unit.zero
    if how.relative_to and normalise(how.relative_to).lower() == "nominal":
        if tolerance.nominal is None:
            raise Fault("readings.no_nominal")
        origin = tolerance.nominal
    elif how.relative_to:
        given = parse_quantity(how.relative_to)
        expect_dimension(given.dimension, unit.dimension, example)
        origin = given.si + (given.unit.zero - tolerance.unit.zero)
    return [origin + reading * unit.scale for reading in readings], unit
