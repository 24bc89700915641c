"""A document as Markdown, in GitHub's dialect."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from uncbudget.document.blocks import (
    Block,
    Bounded,
    Cell,
    Column,
    Curves,
    Diagnostic,
    Diagram,
    DisplayedFormula,
    Fitted,
    Heading,
    Legend,
    Paragraph,
    Plot,
    Scale,
    Shares,
    Table,
)
from uncbudget.document.maths.tree import Text, joined
from uncbudget.document.render.characters import all_printable, legend_dash, printable
from uncbudget.document.render.text_charts import text_bar, text_chart

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\n": "<br>"}
# An underscore within a word, as in u_c, marks nothing.
_MARKUP = re.compile(r"[&<>\n\\`*\[\]|~#$]|(?<![^\W_])_|_(?![^\W_])|(?<=\w):(?=//)|(?<=www)\.")
_MAY_BE_MARKUP = re.compile(r"[&<>\n\\`*\[\]|~#$_]|://|www\.")  # much faster to search for
_LIST_MARK = re.compile(r"^([0-9]*)([-+.)])(?= |$)|^()([-=])(?=[-=])")


def markdown(blocks: Sequence[Block], language: str = "en") -> str:
    """Return the blocks as Markdown, without the line charts, which are for pages only."""
    text = ""
    blocks = [block for block in blocks if not isinstance(block, Curves | Bounded | Plot)]
    if any(isinstance(block, Heading) and not block.level for block in blocks):
        blocks = [b._replace(level=b.level + 1) if isinstance(b, Heading) else b for b in blocks]
    for previous, block in zip([None, *blocks], blocks, strict=False):
        in_list = isinstance(previous, Diagnostic) and isinstance(block, Diagnostic)
        text += "" if previous is None or in_list else "\n"
        text += "\n".join(_lines(block, language)) + "\n"
    return text


def _lines(block: Block, language: str) -> Iterator[str]:
    if isinstance(block, Heading):
        yield f"{'#' * block.level} {_escaped(block.full_text)}"
    elif isinstance(block, Paragraph):
        yield "  \n".join(_cells(block.lines))
    elif isinstance(block, Diagnostic):
        yield "- " + ": ".join(_cells([Cell(block.location), block.severity, Cell(block.message)]))
    elif isinstance(block, DisplayedFormula):
        yield _escaped(block.as_line())
    elif isinstance(block, Legend):
        dash = legend_dash(language)
        yield "  \n".join(_escaped(joined(name, dash, meaning)) for name, meaning in block.entries)
    elif isinstance(block, Table):
        yield from (_escaped(block.caption), "") if block.caption else ()
        yield from _table(block)
    elif isinstance(block, Scale | Fitted | Diagram):
        lines = all_printable(text_chart(block), "utf-8")
        yield from (_escaped(block.caption), "", "```text", *lines, "```")
    elif isinstance(block, Shares):
        rows = [[Cell(name), Cell(text), Cell(text_bar(share))] for name, share, text in block.bars]
        columns = [Column(""), Column("", "number"), Column("")]
        yield from (_escaped(block.caption), "", *_table(Table(columns, rows)))


def _table(table: Table) -> Iterator[str]:
    columns = []
    for index in table.filled_columns():
        title, role = table.columns[index].heading, table.columns[index].role
        cells = [cell for row in table.all_rows if isinstance(cell := row[index], Cell)]
        columns.append([_escaped(title), "---:" if role == "number" else "---", *_cells(cells)])
    return (f"| {' | '.join(row)} |" for row in zip(*columns, strict=True))


def _cells(cells: Sequence[Cell]) -> list[str]:
    """Return the Markdown of each cell. The texts are checked together, as a column may be long."""
    texts = [text.strip() for text in all_printable([str(cell.text) for cell in cells], "utf-8")]
    if _MAY_BE_MARKUP.search("".join(texts)) or any(map(_LIST_MARK.match, texts)):
        texts = list(map(cache(_escaped), texts))
    return [
        "&emsp;" * indent + (f"**{text}**" if text and tone in ("strong", "fail") else text)
        for (_, tone, indent), text in zip(cells, texts, strict=True)
    ]


def _escaped(content: Text) -> str:
    text = printable(str(content), "utf-8").strip()
    text = _MARKUP.sub(lambda match: _ENTITIES.get(match[0], "\\" + match[0]), text)
    return _LIST_MARK.sub(lambda match: f"{match[1] or ''}\\{match[2] or match[4]}", text)
