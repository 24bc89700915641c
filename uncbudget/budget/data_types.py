"""What is read from a data file."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault


class DataColumn(NamedTuple):
    """Where in a data file readings stand."""

    file: str  # as the budget names it
    sheet: str | None
    letter: str  # `B`, or `B:G` for readings across a row
    heading: str | None
    rows: Sequence[int]  # of each reading


class Parts(NamedTuple):
    """Measured parts, to be accepted or rejected."""

    values: Sequence[Decimal]  # in SI units
    unit: Unit  # that they were read in
    headings: Sequence[str]
    cells: Sequence[Sequence[str]]  # a row for each part, as it was
    column: int = 0  # of the values
    data: DataColumn | None = None
    warnings: Sequence[Fault] = ()
