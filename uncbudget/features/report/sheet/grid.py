"""Places the cells: the results on top, then the table, then the data that it uses."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from enum import IntEnum, auto
from typing import NamedTuple

from uncbudget.budget.types import RowAddress
from uncbudget.document.row_symbols import symbol_of
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.report.sheet.calculation import Calculation, Number, call, constant
from uncbudget.messages import phrase
from uncbudget.notation.units.table import NO_UNIT, Unit

COLUMNS = {
    "symbol": "A",
    "source": "B",
    "how": "C",
    "a": "D",
    "k": "E",
    "u": "F",
    "unit": "G",
    "dof": "H",
    "c": "I",
    "term": "J",
    "contribution": "K",
    "share": "L",
}
TABLE_ROW = 16
_RESULTS_ROW = 4
# Excel allows 8192 characters, 64 levels of brackets and 255 arguments. A formula joins only a
# few parts of these sizes, so it stays far within those limits, and short enough to read.
_LONGEST_PART = 400
_MOST_BRACKETS = 12
_MOST_ARGUMENTS = 30
_OPEN_ROW = re.compile(r"\{([0-9]+)\.([0-9]+)\}")


class SheetFormula(NamedTuple):
    text: str
    value: float | str  # its result, for programs that show a sheet without calculating it


class SheetCell(NamedTuple):
    row: int  # from 1
    column: str
    content: str | float | SheetFormula
    style: str = ""  # one of the writer's
    indent: int = 0


class Section(IntEnum):
    """The sections, in the order of the sheet. The table comes after the results."""

    VALUE = auto()
    LIMITS = auto()
    RESULTS = auto()
    PARAMETERS = auto()
    MODEL = auto()
    COMPONENTS = auto()
    SETS = auto()
    CORRELATIONS = auto()
    DOF_TERMS = auto()
    STEPS = auto()


class SheetBlock:
    """Rows with a label, a number and a unit.

    Any block may grow until the sheet is finished, so a formula names a row by its block and its
    position there, and `Grid.entries` fills in the row's number.
    """

    def __init__(self, number: int, title: str) -> None:
        self.number, self.title = number, title
        self.entries: list[SheetCell] = []
        self.length = 0

    def cell(self, position: int) -> str:
        """Return the temporary name of the cell at this position."""
        return f"D{{{self.number}.{position}}}"

    def span_from(self, position: int) -> str:
        """Return the range from this position to the last row so far."""
        return f"{self.cell(position)}:{self.cell(self.length - 1)}"

    def add(
        self,
        label: str,
        content: str | float | SheetFormula,
        unit: str = "",
        style: str = "",
        column: str = "D",
    ) -> str:
        """Add a row, and return the name of its cell."""
        row, self.length = self.length, self.length + 1
        self.entries += [SheetCell(row, "B", label), SheetCell(row, column, content, style)]
        if unit:
            self.entries.append(SheetCell(row, "E", unit, indent=1))
        return self.cell(row)

    def put(self, label: str, number: Calculation, unit: str = "", style: str = "") -> Calculation:
        """Add a blue input if the number is a constant, or else its formula. Return the cell."""
        if number.is_constant:
            return Calculation(self.add(label, number.value, unit, "input"), number.value)
        formula = SheetFormula(number.text, number.value)
        return Calculation(self.add(label, formula, unit, style), number.value)

    def quantity(
        self, label: str, si: Calculation | Number, unit: Unit = NO_UNIT, style: str = ""
    ) -> Calculation:
        """Add a quantity that is shown in `unit`. It is given and returned in SI units."""
        shown = si / unit.scale if isinstance(si, Calculation) else _in_unit(si, unit)
        return self.put(label, shown, unit.symbol, style) * unit.scale


class Grid:
    """All cells of one budget's sheet."""

    def __init__(self, evaluation: Evaluation, language: str) -> None:
        self.evaluation, self.language = evaluation, language
        total = evaluation.total
        self.rows = {row.address: row for row in (*total.walk(), total)}
        self._row_numbers = {
            address: number for number, address in enumerate(self.rows, TABLE_ROW + 1)
        }
        self._placed: list[SheetCell] = []
        self._blocks: dict[tuple[Section, RowAddress], SheetBlock] = {}

    def words(self, key: str, **values: object) -> str:
        """Return the message `sheet.KEY` in the sheet's language."""
        return phrase(self.language, f"sheet.{key}", **values)

    def place(self, entry: SheetCell) -> None:
        """Add a cell whose row is already known."""
        self._placed.append(entry)

    def write(
        self,
        row: EvaluatedRow,
        key: str,
        content: str | float | SheetFormula,
        style: str = "",
        indent: int = 0,
    ) -> None:
        """Fill a cell of the table."""
        self.place(SheetCell(self._row_numbers[row.address], COLUMNS[key], content, style, indent))

    def at(self, row: EvaluatedRow, key: str, value: float = math.nan) -> Calculation:
        """Return a reference to a cell of the table. `value` is what the cell holds."""
        return Calculation(f"{COLUMNS[key]}{self._row_numbers[row.address]}", value)

    def block(self, section: Section) -> SheetBlock:
        """Return the block of a section, and create it at its first use."""
        title = self.words(section.name.lower()) if section > Section.RESULTS else ""
        return self._blocks.setdefault((section, ()), SheetBlock(len(self._blocks), title))

    def block_of(self, row: EvaluatedRow) -> SheetBlock:
        """Return the block for the data of a component."""
        assert row.origin
        title = f"{symbol_of(row, self.evaluation)}  {row.origin.name_in(self.language)}"
        key = Section.COMPONENTS, row.address
        return self._blocks.setdefault(key, SheetBlock(len(self._blocks), title))

    def fit(self, part: Calculation) -> Calculation:
        """Return the formula itself if it is short, or else a helper cell that holds it."""
        if len(part.body) <= _LONGEST_PART and part.body.count("(") <= _MOST_BRACKETS:
            return part
        return self.block(Section.STEPS).put("", replace(part, factor=1.0)) * part.factor

    def sum(self, parts: Iterable[Calculation]) -> Calculation:
        """Return the sum, with helper cells if it is long."""
        total = constant(0)
        for part in parts:
            total = self.fit(total + part)
        return total

    def product(self, parts: Iterable[Calculation]) -> Calculation:
        """Return the product, with helper cells if it is long."""
        total = constant(1)
        for part in parts:
            total = self.fit(total * part)
        return total

    def sum_of_squares(self, cells: Sequence[Calculation]) -> Calculation:
        """Return the sum of squares, within Excel's limit on arguments."""
        return self.sum(
            call("SUMSQ", *batch, value=sum(each.value * each.value for each in batch))
            for batch in _batches(cells)
        )

    def count(self, cells: Sequence[Calculation]) -> Calculation:
        """Return how many of the cells hold a number."""
        return self.sum(call("COUNT", *batch, value=len(batch)) for batch in _batches(cells))

    def entries(self) -> Iterator[SheetCell]:
        """Yield every cell, with the blocks in their final rows."""
        entries, first_rows = list(self._placed), {}
        top, bottom = _RESULTS_ROW, max(self._row_numbers.values()) + 1
        for _, block in sorted(self._blocks.items()):
            if not block.title:
                first_rows[block.number], top = top, top + block.length
            elif block.length:
                entries.append(SheetCell(bottom + 1, "A", block.title, "strong"))
                first_rows[block.number], bottom = bottom + 2, bottom + 2 + block.length
            entries += (x._replace(row=first_rows[block.number] + x.row) for x in block.entries)
        for entry in entries:
            if isinstance(entry.content, SheetFormula):
                text, value = entry.content
                text = _OPEN_ROW.sub(lambda x: str(first_rows[int(x[1])] + int(x[2])), text)
                yield entry._replace(content=SheetFormula(text, value))
            else:
                yield entry


def known(calculation: Calculation, value: Number) -> Calculation:
    """Return the calculation with the engine's value for it, which has lost fewer digits."""
    if calculation.is_constant:
        return calculation
    return replace(calculation, size=float(value) / calculation.factor)


def _in_unit(si: Number, unit: Unit) -> Calculation:
    return constant(si / float(unit.scale) if isinstance(si, float) else si / unit.scale)


def _batches(cells: Sequence[Calculation]) -> Iterator[Sequence[Calculation]]:
    return (cells[i : i + _MOST_ARGUMENTS] for i in range(0, len(cells), _MOST_ARGUMENTS))
