"""What a table shows on a page, the size of its text, and the widths of its columns."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from uncbudget.document.blocks import Cell, Column, Role, Table
from uncbudget.document.maths.tree import Text, join
from uncbudget.document.render.formulas.boxes import row_ems
from uncbudget.document.render.formulas.inline import InlineFormula, Unbroken, pieces
from uncbudget.document.render.letter_widths import SCRIPT_SIZE, ems

PAGE_WIDTH = 170  # mm, between the margins
MM_PER_POINT = 25.4 / 72
INDENT, DEEPEST_INDENT = 3, 6  # mm for each level, and levels
CODE_SIZE = 7.5  # pt
_FORMULA_SIZE = 12  # pt, which LibreOffice uses whatever the size of the text
_BOLD = 1.08  # times as wide
_WIDER_FONT = 1.25  # a machine without Times New Roman may use a font that is this much wider
_SLACK = 0.7  # mm in each column, for the error of the estimate
_LONGEST_WORD, _LONG_LABEL = 30, 45  # mm
_NARROW_PROSE, _SHORT_PROSE, _FAIR_PROSE, _LONG_PROSE = 20, 36, 48, 90  # mm
_BREAK = re.compile("([ \n\u2e80-\u9fff\uff00-\uffef])")


class TextSize(NamedTuple):
    points: float
    padding: float  # mm, at each side of a cell


BODY_SIZE = TextSize(10.5, 1.9)
TABLE_SIZES = TextSize(9.5, 1.8), TextSize(8.5, 1.0), TextSize(7.5, 0.6)


class Grid(NamedTuple):
    """The columns of a table that have anything in them."""

    columns: Sequence[Column]
    header: Sequence[Text]  # empty if no column has a heading
    rows: Sequence[Sequence[Cell]]
    is_ruled: bool  # it is not a plain list of facts


class Measure(NamedTuple):
    """The width in mm of a text's longest word, and of its longest line."""

    word: float
    line: float


class _Needs(NamedTuple):
    """The width in mm that a column must have, that it should have, and that it can use."""

    least: float
    fair: float
    full: float
    safe: float  # its cells do not wrap even in a wider font


def grid_of(table: Table) -> Grid:
    """Return the columns and the cells of a table. A column's words stand above its title."""
    kept = table.filled_columns()
    columns = [table.columns[index] for index in kept]
    header = [join("\n", (column.words, column.title)) for column in columns]
    is_ruled = any(header) or bool(table.caption)
    return Grid(columns, header if any(header) else [], list(table.text_rows(kept)), is_ruled)


def fitted(grid: Grid) -> tuple[TextSize, list[float]]:
    """Return the largest text size at which no word or number breaks, and the widths in mm."""
    for size in TABLE_SIZES if grid.is_ruled else [BODY_SIZE]:
        needs = [_needs(grid, index, size) for index in range(len(grid.columns))]
        if sum(need.least for need in needs) <= PAGE_WIDTH:
            break
    return size, _widths(grid.columns, needs)


def measure(text: Text, points: float) -> Measure:
    """Return the estimated widths of a text."""
    word = line = longest_word = longest_line = 0.0
    for character, width in _stretches(text, points):
        word = 0 if character else word + width
        line = 0 if character == "\n" else line + width
        longest_word, longest_line = max(longest_word, word, width), max(longest_line, line)
    return Measure(longest_word * MM_PER_POINT, longest_line * MM_PER_POINT)


def _stretches(text: Text, points: float) -> Iterator[tuple[str, float]]:
    """Yield widths in points, each with its character if a line can break there."""
    for piece in pieces(text):
        if isinstance(piece, InlineFormula):
            yield "", row_ems(piece.row) * _FORMULA_SIZE
            continue
        for run in piece.runs if isinstance(piece, Unbroken) else [piece]:
            size = points * (SCRIPT_SIZE if run.shift else 1)
            for position, part in enumerate(_BREAK.split(run.text)):
                yield part if position % 2 else "", size * ems(part)


def _cell_measure(cell: Cell, points: float) -> Measure:
    word, line = measure(cell.text, points * (1 if cell.tone in ("", "faint") else _BOLD))
    indent = INDENT * min(cell.indent, DEEPEST_INDENT)
    return Measure(word + indent, line + indent)


def _needs(grid: Grid, index: int, size: TextSize) -> _Needs:
    role, cells = grid.columns[index].role, [row[index] for row in grid.rows]
    if role == "code":
        longest = max((len(x) for cell in cells for x in str(cell.text).split("\n")), default=0)
        word = line = 0.6 * CODE_SIZE * MM_PER_POINT * longest
    else:
        measures = [_cell_measure(cell, size.points) for cell in cells]
        word, line = (max(each) for each in zip(Measure(0, 0), *measures, strict=True))
    head = measure(grid.header[index] if grid.header else "", size.points * _BOLD)
    least = max(word if role == "number" else min(word, _LONGEST_WORD), head.word, head.line / 3)
    # Chinese can break anywhere, but a column that is one character wide cannot be read.
    em = size.points * MM_PER_POINT
    narrowest = _NARROW_PROSE if role == "prose" else 4 * em
    least = max(least, min(line, narrowest), min(head.line, 2 * em * _BOLD))
    unwrapped = line if role == "code" else min(line, _LONG_LABEL)
    fair = max(least, min(line, _SHORT_PROSE) if role == "prose" else unwrapped, 0.55 * head.line)
    full = max(fair, min(line, _LONG_PROSE), head.line)
    margins = 2 * size.padding + _SLACK
    return _Needs(
        least + margins,
        fair + margins,
        full + margins,
        min(line, _LONG_LABEL) * _WIDER_FONT + margins,
    )


def _widths(columns: Sequence[Column], needs: Sequence[_Needs]) -> list[float]:
    """Meet the needs in turn while the page has room. Prose gets whatever room is left."""
    pairs = [(column.role, need) for column, need in zip(columns, needs, strict=True)]
    settled = _unwrapped_where_possible(pairs)
    is_prose = [role == "prose" for role, _ in pairs]
    roomy = [
        x if role == "prose" else max(x, need.safe)
        for x, (role, need) in zip(settled, pairs, strict=True)
    ]
    stages = [
        [need.least if role == "number" else need.least / 2 for role, need in pairs],
        [need.least for need in needs],
        [need.fair for need in needs],
        settled,
        roomy,
        [
            need.full * PAGE_WIDTH if grows else width
            for need, width, grows in zip(needs, roomy, is_prose, strict=True)
        ],
    ]
    widths = [0.0] * len(needs)
    for wanted in stages:
        if sum(wanted) > PAGE_WIDTH:
            share = (PAGE_WIDTH - sum(widths)) / (sum(wanted) - sum(widths))
            return [has + share * (wants - has) for has, wants in zip(widths, wanted, strict=True)]
        widths = wanted
    return widths


def _unwrapped_where_possible(pairs: Sequence[tuple[Role, _Needs]]) -> list[float]:
    """Give a column its full width or no more at all: a little less would strand one letter."""
    widths = [
        max(need.fair, min(need.full, _FAIR_PROSE)) if role == "prose" else need.fair
        for role, need in pairs
    ]
    others = [(need.full - need.fair, i) for i, (role, need) in enumerate(pairs) if role != "prose"]
    for extra, index in sorted(others):
        if sum(widths) + extra <= PAGE_WIDTH:
            widths[index] += extra
    return widths
