"""Readings pasted from a spreadsheet, as rows or columns of text."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from uncbudget.notation.numbers import resolve_commas
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault

_SEPARATOR = re.compile(r"[\s;、]+")
_LIST_COMMA = re.compile(r",(?![0-9])|(?<![0-9]),")
_SHORTEST_COUNT = 3


class Cell(NamedTuple):
    row: int  # from 0
    text: str


def split_cells(text: str) -> list[Cell]:
    """The cells, row by row. A space always separates; it never groups digits here."""
    lines = [_LIST_COMMA.sub(" ", normalise(line)) for line in text.split("\n")]
    block = "\n".join(lines)
    # Beside decimal points a comma can only separate, unless it might group thousands.
    if "." in block and not re.search(r"(?<![0-9.])[0-9]{1,3},[0-9]{3}\.", block):
        if mixed := re.search(r"(?<![0-9.,])[0-9]+,[0-9]+(?![0-9.,])", block):
            raise Fault("readings.mixed_marks", text=mixed[0])
        block = block.replace(",", " ")
    rows = [
        [cell for cell in _SEPARATOR.split(line) if cell]
        for line in resolve_commas(block).split("\n")
    ]
    _refuse_counter([row for row in rows if row])
    return [Cell(number, cell) for number, row in enumerate(rows) for cell in row]


def _refuse_counter(rows: Sequence[Sequence[str]]) -> None:
    """A row or column that runs 1, 2, 3 … numbers the readings; it is not among them."""
    flat = [cell for row in rows for cell in row]
    width = max(map(len, rows), default=0)
    columns = [[row[i] for row in rows if i < len(row)] for i in range(min(width, 4))]
    for line in (*rows, *columns, flat[::2]):
        shortest = 2 if len(rows) == 2 and line in columns else _SHORTEST_COUNT
        if len(line) >= shortest and all(
            cell.rstrip(".)") == str(number) for number, cell in enumerate(line, 1)
        ):
            raise Fault("readings.counter")
