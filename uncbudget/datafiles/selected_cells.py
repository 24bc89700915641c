"""Checks the selected cells of a sheet, and finds their unit."""

from uncbudget.datafiles import sheet_checks
from uncbudget.datafiles.cells import Cells
from uncbudget.datafiles.sheets import Row, Sheet, text_at
from uncbudget.datafiles.tables.column import SheetColumn
from uncbudget.datafiles.tables.column_headings import first_merged_cell, is_unit_cell
from uncbudget.datafiles.tables.find_row import ReadingsAcross
from uncbudget.datafiles.tables.selection import Selection
from uncbudget.datafiles.units.notes import (
    noted_units,
    title_warnings,
    titled_unit,
    without_other_quantities,
)
from uncbudget.datafiles.units.reading_units import (
    HeadingText,
    agreed_unit,
    apply_formats,
    noted_unit,
    unit_from_headings,
)
from uncbudget.datafiles.units.unit_cells import unit_beside, unit_row
from uncbudget.notation.readings.headings import heading_name
from uncbudget.notation.text import normalise
from uncbudget.notation.units.stated_units import (
    ExpectedUnit,
    StatedUnit,
    same_size,
    well_known_unit,
)
from uncbudget.notation.units.table import Unit
from uncbudget.problems import Fault, Place


def cells_with_unit(
    selection: Selection, expected: ExpectedUnit, place: Place | None, warnings: list[Fault]
) -> tuple[Cells, Unit | None]:
    """Return the selected cells and the unit of their bare numbers, and add to the warnings."""
    sheet_checks.refuse_formulas(selection)
    warnings += sheet_checks.stale_formula_warnings(selection)
    warnings += sheet_checks.unused_row_warnings(selection)
    top = selection.surroundings()
    found = [*selection.line.warnings, *sheet_checks.label_warnings(selection, top)]
    warnings += found or sheet_checks.last_cell_warnings(selection)
    return in_stated_unit(selection, top, expected, place, warnings)


def in_stated_unit(
    selection: Selection,
    top: list[Row],
    expected: ExpectedUnit,
    place: Place | None,
    warnings: list[Fault],
) -> tuple[Cells, Unit | None]:
    """Return the cells and their unit. `top` holds the rows that may state it."""
    sheet, line, rows = selection.sheet, selection.line, selection.rows
    chosen = range(min(rows), max(rows) + 1) if rows else range(0)
    if isinstance(line, ReadingsAcross):
        headings, header, column = _row_headings(sheet, top, line), line.header, line.columns[0]
        first_row = (header or line.row)[0]
    else:
        headings, column = [*line.headings, *unit_row(line, top, chosen)], line.number
        first_row = line.header[0] if line.header else line.first_row
    labels = [_label(sheet, cell, headings[0]) for cell in headings]
    stated = unit_from_headings(labels, expected, warnings)
    texts, formats = list(selection.texts), sheet.layout.formats
    cells = enumerate(selection.addresses() if formats else ())
    shown = [(index, formats[address]) for index, address in cells if address in formats]
    in_formats = apply_formats(texts, shown, stated, expected, selection.place, warnings)
    if stated.unit and isinstance(line, SheetColumn):
        between = [row for row in top if line.first_row <= row[0] < chosen.start]
        for noted in noted_units(between, first_row, chosen, column, expected):
            if noted.dimension == stated.unit.dimension and not same_size(noted, stated.unit):
                raise Fault("data.units", place, units=f"{stated.unit.symbol}, {noted.symbol}")
    elif isinstance(line, SheetColumn):
        stated = StatedUnit(unit_beside(line, top, chosen, expected))
    if not stated.unit:
        earlier = {row[0] for row, _ in line.earlier} if isinstance(line, SheetColumn) else set()
        notes = [row for row in top if row[0] not in earlier]
        own = without_other_quantities(notes, first_row)
        stated = noted_unit(noted_units(own, first_row, chosen, column, expected), expected, place)
        if not stated.unit and not expected.unit and not in_formats:
            stated = noted_unit(
                noted_units(notes, first_row, chosen, column, expected), expected, place
            )
            warnings += title_warnings(stated.unit, None, place) if stated.unit else []
    if not stated.unit and not in_formats and isinstance(line, SheetColumn) and line.earlier:
        stated = _earlier_unit(line, expected, warnings)
    if not stated.unit and not in_formats:
        above = [row for row in top if row[0] < first_row]
        stated = StatedUnit(titled_unit(sheet, above, column, expected, warnings))
    unit, step = agreed_unit(expected.unit, stated, place)
    if unit is None and len(in_formats) == 1:
        unit = in_formats[0]
    return Cells(texts, selection.place, True, sheet.separator == ";", step), unit


def _earlier_unit(column: SheetColumn, expected: ExpectedUnit, warnings: list[Fault]) -> StatedUnit:
    """Return the first table's unit. If its heading differs, treat the unit like one in a title."""
    labels = [_label(column.sheet, cell, column.earlier[0]) for cell in column.earlier]
    stated, place, typed = unit_from_headings(labels, expected, []), labels[0].place, expected.unit
    if not stated.unit or heading_name(labels[0].text) == heading_name(column.heading or ""):
        return stated
    found = title_warnings(stated.unit, typed, place)
    warnings += found
    return StatedUnit(typed) if typed and found else stated


def _label(sheet: Sheet, cell: tuple[Row, int], own: tuple[Row, int]) -> HeadingText:
    """Return a heading's text. A lone `m` is a unit only under or beside the main heading."""
    row, column = cell
    text = normalise(text_at(row, column))
    is_unit = cell != own and row[0] >= own[0][0] and well_known_unit(text.removeprefix("/"))
    return HeadingText(f"({text.removeprefix('/')})" if is_unit else text, sheet.place(row, column))


def _row_headings(sheet: Sheet, top: list[Row], across: ReadingsAcross) -> list[tuple[Row, int]]:
    """Return the row's heading, a unit beside its readings, and the headings over them."""
    row, columns = across.row, across.columns
    headings = [] if across.label is None else [(row, across.label)]
    others = sorted(set(range(len(row[1]))) - {*columns, across.label})
    headings += [(row, index) for index in others if is_unit_cell(text_at(row, index))]
    if across.header:
        headings.append((across.header, columns[0]))
        for above in top:
            if above[0] == across.header[0] - 1:
                group, index = first_merged_cell(sheet, top, above, columns[0])
                headings += [(group, index)] if index and text_at(group, index) else []
    return headings
