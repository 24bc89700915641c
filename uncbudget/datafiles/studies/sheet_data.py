"""The readings of a study's sheet with their unit, and the words that say where they were found."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from uncbudget.datafiles import sheet_checks
from uncbudget.datafiles.cells import Cells
from uncbudget.datafiles.selected_cells import in_stated_unit
from uncbudget.datafiles.sheets import Row, Sheet, is_reading, text_at
from uncbudget.datafiles.studies import words
from uncbudget.datafiles.studies.body import Body, LabelledCell
from uncbudget.datafiles.studies.headings import Headings
from uncbudget.datafiles.tables.column import SheetColumn
from uncbudget.datafiles.tables.selection import Selection
from uncbudget.datafiles.types import DataColumn
from uncbudget.datafiles.units.notes import without_other_quantities
from uncbudget.datafiles.workbooks.layout import Address, letter
from uncbudget.messages import Message, say
from uncbudget.notation.units.stated_units import ExpectedUnit
from uncbudget.notation.units.table import Unit
from uncbudget.problems import Fault, Place

_MOST_HEADINGS = 200


class SheetReadings(NamedTuple):
    cells: Cells
    unit: Unit | None  # of the bare numbers
    origin: DataColumn


@dataclass
class _Block(Selection):
    """A selection whose cells may be in several columns."""

    columns: Sequence[int] = field(default_factory=list)

    def address(self, index: int) -> Address:
        return self.rows[index], self.columns[index]


def readings_of(
    sheet: Sheet,
    found: Headings,
    cells: Sequence[LabelledCell],
    expected: ExpectedUnit,
    file: str,
    warnings: list[Fault],
) -> SheetReadings:
    """Return these cells with the unit that the sheet gives them, and add to the warnings."""
    columns = sorted({cell.column for cell in cells})
    first, header = columns[0], found.header
    headings = [(header, first if found.corner is None else found.corner)] if header[0] else []
    above = without_other_quantities(found.above, header[0])
    for row in (header, *above) if len(columns) > 1 else ():
        over = range(first, min(columns[-1] + 1, first + _MOST_HEADINGS))
        headings += [(row, x) for x in over if any(sign in text_at(row, x) for sign in "(（[/")]
    line = SheetColumn(sheet, first, headings, header[0] + 1, None)
    rows, texts = [cell.row[0] for cell in cells], [cell.text for cell in cells]
    block = _Block(sheet, line, rows, texts, columns=[cell.column for cell in cells])
    sheet_checks.refuse_formulas(block)
    warnings += sheet_checks.stale_formula_warnings(block)
    warnings += sheet_checks.hidden_warnings(block, None, None)
    top = without_other_quantities(block.surroundings(), header[0])
    read, unit = in_stated_unit(block, top, expected, block.place(0), warnings)
    if len(columns) == 1:
        return SheetReadings(read, unit, block.origin(file))
    letters = f"{letter(first)}:{letter(columns[-1])}"
    return SheetReadings(read, unit, DataColumn(file, sheet.name, letters, None, sorted(rows)))


def where_found(body: Body) -> Iterator[Message]:
    """Yield where each kind of label is, and which rows are no readings."""
    found = body.found
    for role, column in body.down.items():
        name = f"{letter(column)} “{text}”" if (text := found.text(column)) else letter(column)
        yield say("study.in_column", what=say(f"study.role.{role}"), column=name)
    for role in body.across:
        yield say("study.in_columns", what=say(f"study.role.{role}"))
    if body.has_blocks and len({cell.labels.get("operator") for cell in body.cells}) > 1:
        yield say("study.in_blocks")
    if rows := sorted([*body.summaries, *(row[0] for row in body.notes)]):
        yield say("study.not_readings", rows=sheet_checks.spans(rows, str))


def left_out_warnings(body: Body, rows: Sequence[Row], *, has_span: bool) -> Iterator[Fault]:
    """Yield a warning for numbers beside the table or above it that may be readings."""
    sheet, found = body.sheet, body.found
    for column in found.others:
        if not all((row[0], column) in sheet.layout.formulas for row in found.sample[:2]):
            place = sheet.place(found.header, column)
            yield Fault("warning.study_column", place, column=found.named([column]))
    heading_rows = {row[0] for row in found.above}
    earlier = [
        row
        for row in rows[: 0 if has_span else _MOST_HEADINGS]
        if row[0] < found.header[0] and row[0] not in heading_rows and len(found.values) > 1
        if all(is_reading(text_at(row, x)) for x in found.values)
    ]
    for row in earlier[1:2]:
        yield Fault("warning.study_rows", sheet.place(row, 0), row=found.header[0])


def grouping_warnings(
    sheet: Sheet, found: Headings, cells: Sequence[LabelledCell]
) -> Iterator[Fault]:
    """Yield a warning for an unused column that divides each part's readings as operators would."""
    used = {*found.roles, *found.values}
    for column in (x for x in range(min(len(found.header[1]), _MOST_HEADINGS)) if x not in used):
        counts = Counter((cell.labels["part"], text_at(cell.row, column)) for cell in cells)
        names, parts = {name for _, name in counts}, {part for part, _ in counts}
        is_crossed = len(counts) == len(names) * len(parts) and len(set(counts.values())) == 1
        if is_crossed and len(names) > 1 and len(cells) > len(counts) * len(found.values):
            place = sheet.place(found.header, column)
            yield Fault("warning.study_groups", place, column=found.named([column]))


def unused_warnings(sheet: Sheet, cells: Sequence[LabelledCell]) -> Iterator[Fault]:
    """Yield a warning for each kind of label of which some have no reading at all."""
    gaps = [cell for cell in cells if not cell.text]
    for role in gaps[0].labels if gaps else ():
        used = {words.label_key(cell.labels.get(role, "")) for cell in cells if cell.text}
        unused = [x for x in gaps if words.label_key(x.labels.get(role, "")) not in used]
        if unused:
            names = list(dict.fromkeys(cell.labels.get(role, "") for cell in unused))
            what, place = say(f"study.role.{role}"), place_of(sheet, unused[0])
            yield Fault("warning.study_unused", place, what=what, names=", ".join(names))


def place_of(sheet: Sheet, cell: LabelledCell) -> Place:
    """Return the place of a cell, for a message."""
    return sheet.place(cell.row, cell.column)
