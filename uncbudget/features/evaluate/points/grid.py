"""A table with a column for each point."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from uncbudget.document.blocks import Cell, Column, Table, Tone
from uncbudget.document.maths.tree import Text
from uncbudget.document.point_labels import point_title
from uncbudget.features.assessment import Assessment

ABSENT = "–"
_KEY_COLUMNS = 2
_PAGE_WIDTH = 66  # characters, for the columns of the points


class Line(NamedTuple):
    """A row: its symbol, its name, and a cell for each point."""

    symbol: Text
    name: Text
    cells: Iterable[Text | Cell]
    tone: Tone = ""
    indent: int = 0

    def row(self) -> list[Cell | float]:
        cells = (x if isinstance(x, Cell) else Cell(x, self.tone) for x in self.cells)
        return [Cell(self.symbol, self.tone), Cell(self.name, self.tone, self.indent), *cells]


def points_table(
    points: Sequence[Assessment],
    title: Text,
    lines: Iterable[Line],
    totals: Iterable[Line] = (),
    caption: Text = "",
) -> Table:
    """Return the table. A narrow terminal wraps its points into blocks."""
    titles = (point_title(each.evaluation.budget) for each in points)
    columns = [Column(""), Column(title, "prose"), *(Column(x, "number") for x in titles)]
    rows, last = ([line.row() for line in each] for each in (lines, totals))
    return Table(columns, rows, last, caption=caption, key_columns=_KEY_COLUMNS)


def in_blocks(table: Table) -> Iterator[Table]:
    """Yield the table in parts of equal size that each fit the width of a page."""
    texts = [x.title for x in table.columns[_KEY_COLUMNS:]]
    texts += [x.text for row in table.all_rows for x in row[_KEY_COLUMNS:] if isinstance(x, Cell)]
    widest = max(len(line) for text in texts for line in str(text).split("\n"))
    count = len(table.columns) - _KEY_COLUMNS
    blocks = -(-count // max(_PAGE_WIDTH // (min(widest, 12) + 2), 1))
    size = -(-count // blocks)
    for start in range(_KEY_COLUMNS, len(table.columns), size):
        kept = [*range(_KEY_COLUMNS), *range(start, min(start + size, len(table.columns)))]
        rows, totals = ([[row[i] for i in kept] for row in x] for x in (table.rows, table.totals))
        yield table._replace(columns=[table.columns[i] for i in kept], rows=rows, totals=totals)
