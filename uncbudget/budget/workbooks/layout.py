"""What a sheet knows beside the text of its cells. Rows count from 1, and columns from 0."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

Row = tuple[int, list[str]]  # its number, and its cells
Address = tuple[int, int]  # row and column


class Area(NamedTuple):
    """A rectangle of cells."""

    rows: range
    columns: range

    def holds(self, row: int, column: int) -> bool:
        return row in self.rows and column in self.columns


class Formula(NamedTuple):
    """A formula, which a workbook may store once for all the cells that it was filled into."""

    text: str  # without its equals sign
    origin: Address  # the cell that the text was written for
    has_value: bool  # a result is stored, though that may be a placeholder


class Table(NamedTuple):
    """An Excel table."""

    area: Area  # without its headings and its Total Row
    headings: list[str]
    total_rows: range


class Shown(NamedTuple):
    """What a number format adds to the meaning of a number."""

    code: str  # the format, as Excel shows it
    label: str = ""  # the text beside the number, which may be a unit
    thousands: int = 0  # how often the number is divided by 1000
    is_percent: bool = False
    is_split: bool = False  # text stands between the digits


@dataclass
class Layout:
    """Empty for a text file."""

    name: str = ""
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)
    formulas: dict[Address, Formula] = field(default_factory=dict)
    formats: dict[Address, Shown] = field(default_factory=dict)
    tables: dict[str, Table | None] = field(default_factory=dict)  # None if on another sheet
    names: dict[str, str] = field(default_factory=dict)  # defined names; both in lower case
    is_calculated: bool = True  # False if no spreadsheet program seems to have saved the file
    may_be_stale: bool = False  # formulas are calculated by hand, and not on saving
    rounds_results: bool = False  # Excel's "precision as displayed"

    def merged_at(self, row: int, column: int) -> Area:
        """Return the merged cells that a cell is one of, or else the cell alone."""
        alone = Area(range(row, row + 1), range(column, column + 1))
        return next((area for area in self.merged if area.holds(row, column)), alone)


class Grid(NamedTuple):
    """A sheet that has been read."""

    rows: list[Row]  # those with something in them
    layout: Layout


class Tab(NamedTuple):
    """A sheet that can be read."""

    name: str
    is_hidden: bool
    is_filled: Callable[[], bool]
    read: Callable[[], Grid]


def text_of(rows: Mapping[int, Sequence[str]], address: Address) -> str:
    """Return the text of a cell, from rows by their numbers."""
    cells = rows.get(address[0], ())
    return cells[address[1]] if address[1] < len(cells) else ""


def letter(number: int) -> str:
    """Return the letters of a column."""
    whole, rest = divmod(number, 26)
    return (letter(whole - 1) if whole else "") + chr(ord("A") + rest)
