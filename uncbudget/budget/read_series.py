"""Readings: a YAML list, or a block of pasted text."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from uncbudget.budget import fields
from uncbudget.budget.context import Context
from uncbudget.budget.nodes import Node, Pairs, Scalar
from uncbudget.budget.types import Series
from uncbudget.notation.numbers import is_number, refuse_not_finite, to_number
from uncbudget.notation.pasted import split_cells
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import NO_UNIT, Unit
from uncbudget.problems import Fault, Place


def read_series(node: Node, context: Context) -> Series:
    if isinstance(node, Pairs):
        raise Fault("readings.file", node.place)
    if isinstance(node, Scalar):
        cells = _pasted(node)
    else:
        cells = [fields.scalar(item) for item in node.items]
        _refuse_decimal_commas(cells)
    if len(cells) < 2:
        raise Fault("readings.too_few", node.place, n=len(cells))
    readings = [_reading(cell) for cell in cells]
    unit = context.unit or _own_unit(readings, cells)
    typed = tuple(map(_in_unit, readings, [unit] * len(cells), cells))
    context.owner.claim(unit.dimension, node.place, unit)
    context.log.note_unit(unit, node.place)
    return Series(typed, unit, None, {})


def _pasted(node: Scalar) -> list[Scalar]:
    with node.place:
        cells = split_cells(node.text)
    if node.style != "|":
        return [Scalar(cell.text, node.place) for cell in cells]
    source, first_line = node.place.source, node.place.line + 1
    places = []
    for cell in cells:
        line = source.lines[min(first_line + cell.row, len(source.lines)) - 1]
        column = max(line.find(cell.text, 0, 1000), 0) + 1
        places.append(Place(source, first_line + cell.row, column, len(cell.text)))
    return [Scalar(cell.text, place) for cell, place in zip(cells, places, strict=True)]


def _refuse_decimal_commas(cells: Sequence[Scalar]) -> None:
    """YAML cuts `[130,051, 130,050]` at every comma; only the spacing shows what was meant."""
    joins = [
        (a, b, b.place.line == a.place.line and b.place.column == a.place.column + len(a.text) + 1)
        for a, b in pairwise(cells)
    ]
    some_spaced = any(not tight and a.place.line == b.place.line for a, b, tight in joins)
    some_broken = any(not tight for _, _, tight in joins)
    in_pairs = some_broken and not any(x[2] and y[2] for x, y in pairwise(joins))
    for whole, fraction, tight in joins:
        if not (tight and whole.text.lstrip("+-−").isdigit() and fraction.text[:1].isdigit()):
            continue
        leading_zero = fraction.text[0] == "0" and fraction.text[1:2].isdigit()
        if leading_zero or ("." not in fraction.text and (some_spaced or in_pairs)):
            typed = f"{whole.text},{fraction.text}"
            raise Fault("readings.comma", whole.place._replace(length=len(typed)), text=typed)


def _reading(cell: Scalar) -> Decimal | Quantity:
    with cell.place:
        if is_number(cell.text):
            return to_number(cell.text)
        refuse_not_finite(cell.text)
        # In a list, a space between digits is a forgotten comma more often than a digit group.
        words = normalise(cell.text).split()
        if sum(map(is_number, words)) > 1 or not any(map(str.isdigit, cell.text)):
            raise Fault("readings.not_a_number", text=cell.text)
        found = parse_quantity(cell.text)
    return found.si if found.unit == NO_UNIT else found


def _own_unit(readings: Sequence[Decimal | Quantity], cells: Sequence[Scalar]) -> Unit:
    units = [reading.unit for reading in readings if isinstance(reading, Quantity)]
    for reading, cell in zip(readings, cells, strict=True):
        if units and not isinstance(reading, Quantity):
            raise Fault("readings.some_units", cell.place, text=cell.text)
    return max(units, key=lambda unit: unit.sexagesimal, default=NO_UNIT)


def _in_unit(reading: Decimal | Quantity, unit: Unit, cell: Scalar) -> Decimal:
    if not isinstance(reading, Quantity):
        return reading
    if reading.dimension != unit.dimension or reading.unit.zero != unit.zero:
        raise Fault("readings.other_unit", cell.place, text=cell.text, unit=unit.symbol)
    return reading.si / unit.scale
