"""`{file: run.csv, column: D}`: readings that stand in a data file."""

import re

from uncbudget.budget import fields, keys
from uncbudget.budget.across import Across
from uncbudget.budget.cells import Cells
from uncbudget.budget.column import Column, text_at
from uncbudget.budget.data_types import DataColumn
from uncbudget.budget.fields import Fields, Log
from uncbudget.budget.files import beside
from uncbudget.budget.headings import anchor, is_unit_cell
from uncbudget.budget.nodes import Node
from uncbudget.budget.reading_units import (
    Label,
    agreed_unit,
    apply_formats,
    headed_unit,
    noted_unit,
)
from uncbudget.budget.selection import Selection, select
from uncbudget.budget.sheet_checks import (
    closing_summary,
    hidden_warnings,
    other_labels,
    refuse_formulas,
    stale_formulas,
    unused_rows,
)
from uncbudget.budget.sheet_notes import noted_units, title_warnings, titled_unit
from uncbudget.budget.sheets import Row, Sheet, open_sheet
from uncbudget.budget.unit_cells import unit_beside, unit_row
from uncbudget.notation.headers import heading_name
from uncbudget.notation.stated_units import Expected, Stated, certain_unit, same_size
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault, Place

_SPAN = re.compile(r"([0-9]{1,9})(?: ?(?:to|[-~至到:]|\.\.) ?([0-9]{1,9}))?", re.IGNORECASE)


def read_column(node: Node, expected: Expected, log: Log) -> tuple[Cells, Unit | None, DataColumn]:
    """Return the cells that a budget names, the unit of their bare numbers, and their origin."""
    own = Fields(node, keys.DATA_FILE, log)
    typed = own.require("file", fields.text)
    name = beside(node.place.source, typed)
    span = own.get("rows", lambda node: parse_rows(fields.text(node)))
    column, sheet_name = own.get("column", fields.text), own.get("sheet", fields.text)
    with own.nodes["file"].place:
        sheet = open_sheet(name, sheet_name)
    log.files[name] = sheet.source
    with own.nodes.get("column", own.nodes["file"]).place:
        selection = select(sheet, column, span)
    cells, unit = cells_of(selection, expected, node.place, log.warnings)
    log.warnings += hidden_warnings(selection, column, sheet_name)
    return cells, unit, selection.origin(typed)


def parse_rows(text: str) -> range:
    """Return the rows of `2 to 11`, or the one row of `3`."""
    found = _SPAN.fullmatch(normalise(text))
    if not found or int(found[1]) > int(found[2] or found[1]):
        raise Fault("data.rows", text=text)
    return range(int(found[1]), int(found[2] or found[1]) + 1)


def cells_of(
    selection: Selection, expected: Expected, place: Place | None, warnings: list[Fault]
) -> tuple[Cells, Unit | None]:
    """Return the selected cells and the unit of their bare numbers, and add to the warnings."""
    refuse_formulas(selection)
    warnings += (*stale_formulas(selection), *unused_rows(selection))
    sheet, line = selection.sheet, selection.line
    top, rows = selection.surroundings(), selection.rows
    chosen = range(rows[0], rows[-1] + 1) if rows else range(0)
    warnings += [*line.warnings, *other_labels(selection, top)] or closing_summary(selection)
    if isinstance(line, Across):
        headings, header, column = _row_headings(sheet, top, line), line.header, line.columns[0]
        first_row = (header or line.row)[0]
    else:
        headings, column = [*line.headings, *unit_row(line, top, chosen)], line.number
        first_row = line.header[0] if line.header else line.first_row
    labels = [_label(sheet, cell, headings[0]) for cell in headings]
    stated = headed_unit(labels, expected, warnings)
    texts, formats = list(selection.texts), sheet.layout.formats
    cells = enumerate(selection.addresses() if formats else ())
    shown = [(index, formats[address]) for index, address in cells if address in formats]
    in_formats, doubts = apply_formats(texts, shown, stated, expected, selection.place)
    warnings += doubts
    if stated.unit and isinstance(line, Column):
        between = [row for row in top if line.first_row <= row[0] < chosen.start]
        for noted in noted_units(between, first_row, chosen, column, expected):
            if noted.dimension == stated.unit.dimension and not same_size(noted, stated.unit):
                raise Fault("data.units", place, units=f"{stated.unit.symbol}, {noted.symbol}")
    elif isinstance(line, Column):
        stated = Stated(unit_beside(line, top, chosen, expected))
    if not stated.unit:
        earlier = {row[0] for row, _ in line.earlier} if isinstance(line, Column) else set()
        notes = [row for row in top if row[0] not in earlier]
        stated = noted_unit(
            noted_units(notes, first_row, chosen, column, expected), expected, place
        )
    if not stated.unit and not in_formats and isinstance(line, Column) and line.earlier:
        stated = _earlier_unit(line, expected, warnings)
    if not stated.unit and not in_formats:
        above = [row for row in top if row[0] < first_row]
        stated = Stated(titled_unit(sheet, above, column, expected, warnings))
    unit, step = agreed_unit(expected.unit, stated, place)
    if unit is None and len(in_formats) == 1:
        unit = in_formats[0]
    is_european = sheet.separator == ";"
    return Cells(texts, selection.place, True, is_european, step), unit


def _earlier_unit(column: Column, expected: Expected, warnings: list[Fault]) -> Stated:
    """The first table's unit holds under the same heading. Under another, it is like a title's."""
    labels = [_label(column.sheet, cell, column.earlier[0]) for cell in column.earlier]
    stated, place, typed = headed_unit(labels, expected, []), labels[0].place, expected.unit
    if not stated.unit or heading_name(labels[0].text) == heading_name(column.heading or ""):
        return stated
    doubts = title_warnings(stated.unit, typed, place)
    warnings += doubts
    return Stated(typed) if typed and doubts else stated


def _label(sheet: Sheet, cell: tuple[Row, int], own: tuple[Row, int]) -> Label:
    """An `m` under or beside the own heading is a unit. In it or over it, it is a symbol."""
    row, column = cell
    text = normalise(text_at(row, column))
    is_unit = cell != own and row[0] >= own[0][0] and certain_unit(text.removeprefix("/"))
    return Label(f"({text.removeprefix('/')})" if is_unit else text, sheet.place(row, column))


def _row_headings(sheet: Sheet, top: list[Row], across: Across) -> list[tuple[Row, int]]:
    """Return the row's heading, a unit beside its readings, and the headings over them."""
    row, columns = across.row, across.columns
    headings = [] if across.label is None else [(row, across.label)]
    others = sorted(set(range(len(row[1]))) - {*columns, across.label})
    headings += [(row, index) for index in others if is_unit_cell(text_at(row, index))]
    if across.header:
        headings.append((across.header, columns[0]))
        for above in top:
            if above[0] == across.header[0] - 1:
                group, index = anchor(sheet, top, above, columns[0])
                headings += [(group, index)] if index and text_at(group, index) else []
    return headings
