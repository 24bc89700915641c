"""Converts cells of text, from a budget or a data file, to readings in one unit."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import NamedTuple

from uncbudget.notation.numbers import ONE, check_finite, is_number, to_number
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.readings.decimal_separators import (
    CellFault,
    Plausible,
    reject_thousands_points,
    with_decimal_points,
)
from uncbudget.notation.text import normalise
from uncbudget.notation.tolerances import Tolerance
from uncbudget.notation.units.table import NO_UNIT, Unit
from uncbudget.problems import Fault, Faults, Place

_MOST_ERRORS = 10
_FEW = 3


class Cells(NamedTuple):
    """The texts of readings, and what is known about how they are written."""

    texts: Sequence[str]
    place_of: Callable[[int], Place]
    in_sheet: bool = False  # in a sheet a cell is one number, so a space in it groups digits
    decimal_commas: bool = False  # they are likely, as in a file with semicolons
    step: Decimal = ONE  # the value of a reading of 1, under a heading such as `/0.1 µm`


def near_tolerance(tolerance: Tolerance | None, unit: Unit | None) -> Plausible:
    """Return a test for being within a factor of 10 of a limit, to tell 130.051 from 130051."""

    def plausible(reading: Decimal) -> bool:
        if tolerance is None or (unit and unit.dimension != tolerance.unit.dimension):
            return False
        size = abs(reading) * (unit or tolerance.unit).scale
        limits = (abs(limit) for limit in (tolerance.lower, tolerance.upper) if limit)
        return any(limit / 10 <= size <= limit * 10 for limit in limits)

    return plausible


def to_readings(
    cells: Cells, unit: Unit | None, tolerance: Tolerance | None
) -> tuple[tuple[Decimal, ...], Unit]:
    """Return the readings in `unit`, or else in their own unit. Raise `Fault` or `Faults`."""
    texts = cells.texts
    try:
        if cells.decimal_commas:
            reject_thousands_points(texts)
        if not all(map(is_number, texts)):
            plausible = near_tolerance(tolerance, unit)
            texts = with_decimal_points(
                list(map(normalise, texts)), plausible, habit=cells.decimal_commas
            )
    except CellFault as fault:
        fault.place = cells.place_of(fault.index)
        raise
    readings: list[Decimal | Quantity] = []
    errors = []
    for index, text in enumerate(texts):
        try:
            readings.append(_reading(text, cells.texts[index], cells.in_sheet))
        except Fault as fault:
            fault.place = cells.place_of(index)
            errors.append(fault)
            if len(errors) == _MOST_ERRORS:
                break
    if errors:
        raise Faults(errors)
    unit = unit or _own_unit(readings, cells)
    return tuple(_in_unit(x, unit, cells, index) for index, x in enumerate(readings)), unit


def _reading(text: str, typed: str, in_sheet: bool) -> Decimal | Quantity:
    if is_number(text):
        return to_number(text)
    check_finite(text)
    if in_sheet:
        try:
            found = parse_quantity(text)
        except Fault:
            if typed.startswith("="):
                raise Fault("data.not_calculated", text=typed) from None
            raise Fault("data.not_a_number", text=typed) if text else Fault("data.gap") from None
    elif sum(map(is_number, text.split())) > 1 or not any(map(str.isdigit, text)):
        # In a list, a space between digits is more often a missing comma than a digit group.
        raise Fault("readings.not_a_number", text=typed)
    else:
        found = parse_quantity(text)
    return found.si if found.unit == NO_UNIT else found


def _own_unit(readings: Sequence[Decimal | Quantity], cells: Cells) -> Unit:
    units = [reading.unit for reading in readings if isinstance(reading, Quantity)]
    if cells.in_sheet and len(units) == 1 and len(readings) > _FEW:  # such as 0.4l for 0.41
        odd = next(i for i, reading in enumerate(readings) if isinstance(reading, Quantity))
        raise Fault("data.not_a_number", cells.place_of(odd), text=cells.texts[odd])
    for index, reading in enumerate(readings if units else ()):
        if not isinstance(reading, Quantity):
            raise Fault("readings.some_units", cells.place_of(index), text=cells.texts[index])
    return max(units, key=lambda unit: unit.sexagesimal, default=NO_UNIT)


def _in_unit(reading: Decimal | Quantity, unit: Unit, cells: Cells, index: int) -> Decimal:
    if not isinstance(reading, Quantity):
        return reading if cells.step == 1 else reading * cells.step
    if reading.dimension != unit.dimension or reading.unit.zero != unit.zero:
        place, text = cells.place_of(index), cells.texts[index]
        raise Fault("readings.other_unit", place, text=text, unit=unit.symbol)
    return reading.si / unit.scale
