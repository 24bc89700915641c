"""Blocks on a terminal. The output can be read without colour, and no number is cut short."""

import io
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.segment import Segment, Segments
from rich.text import Text

from uncbudget.document.blocks import (
    Block,
    Cell,
    Column,
    Diagnostic,
    Diagram,
    DisplayedFormula,
    Fitted,
    Heading,
    Legend,
    Paragraph,
    Scale,
    Table,
    Tone,
    paragraph,
)
from uncbudget.document.render.characters import printable
from uncbudget.document.render.terminal_tables import NARROWEST_PROSE, table_lines
from uncbudget.document.render.text_charts import text_chart
from uncbudget.document.render.wrapping import text_width, wrap

_STYLES: dict[Tone, str] = {
    "": "",
    "strong": "bold",
    "faint": "dim",
    "pass": "green",
    "warn": "dark_orange3",  # yellow cannot be read on white
    "fail": "bold red",
}
_MARGIN = "  "
_EXCERPT_REACH = 60  # characters that are shown on each side of an error


def as_text(blocks: Sequence[Block], width: int = 100, encoding: str = "utf-8") -> str:
    """Return the blocks as plain text without colour, with only signs that the encoding has."""
    text = io.TextIOWrapper(io.BytesIO(), encoding, newline="")
    console = Console(
        file=text, width=width, force_terminal=False, force_jupyter=False, legacy_windows=False
    )
    show(blocks, console)
    text.seek(0)
    return text.read()


def show(blocks: Sequence[Block], console: Console) -> None:
    """Print the blocks on a console, without the charts that are for pages only."""
    terminal = _Terminal(console)
    for previous, block in zip([None, *blocks], blocks, strict=False):
        is_listed = all(isinstance(x, Diagnostic) and not x.line for x in (previous, block))
        if previous is not None and not isinstance(previous, Heading) and not is_listed:
            console.print()
        if isinstance(block, Heading):
            terminal.heading(block)
        elif isinstance(block, Paragraph):
            terminal.paragraph(block)
        elif isinstance(block, DisplayedFormula):
            terminal.paragraph(paragraph(str(block.as_line())))
        elif isinstance(block, Legend):
            rows = [[Cell(name), Cell(meaning)] for name, meaning in block.entries]
            terminal.table(Table([Column(""), Column("", "prose")], rows), spaced=False)
        elif isinstance(block, Diagnostic):
            terminal.diagnostic(block)
        elif isinstance(block, Scale | Fitted | Diagram):
            terminal.write_lines(map(terminal.printable, text_chart(block)))
            is_histogram = isinstance(block, Scale) and block.bars
            if not is_histogram:  # whose labels need no explanation
                console.print()
                terminal.paragraph(paragraph(block.caption))
        elif isinstance(block, Table):
            terminal.table(block, spaced=isinstance(previous, Heading) and previous.level <= 1)


class _Terminal:
    def __init__(self, console: Console) -> None:
        self.console = console
        self.width = max(console.width, 2 * NARROWEST_PROSE)

    def printable(self, text: str) -> str:
        return printable(text, self.console.encoding)

    def write(self, *pieces: str | tuple[str, str]) -> None:
        self.console.print(Text.assemble(*pieces), soft_wrap=True)

    def heading(self, heading: Heading) -> None:
        for line in wrap(self.printable(heading.full_text), self.width):
            self.write((line, "bold"))

    def paragraph(self, paragraph: Paragraph) -> None:
        for cell in paragraph.lines:
            for line in wrap(self.printable(str(cell.text)), self.width - len(_MARGIN)):
                self.write(_MARGIN, (line, _STYLES[cell.tone]))

    def diagnostic(self, block: Diagnostic) -> None:
        """Print an error or a warning. In a pipe it stays on one line, for editors and CI."""
        location, message = (
            self.printable(x).replace("\n", " ") for x in (block.location, block.message)
        )
        severity = self.printable(str(block.severity.text)), _STYLES[block.severity.tone]
        head, rest = f"{location}: {severity[0]}: ", []
        if self.console.is_terminal and text_width(head) < self.width - NARROWEST_PROSE:
            message, *rest = wrap(head + message, self.width - len(_MARGIN))
            message = message[len(head) :]
        self.write((f"{location}: ", "bold"), severity, f": {message}")
        for text in rest:
            self.write(_MARGIN, text)
        if block.line_number is None or not block.line.strip():
            return
        start, line = block.marked.start, block.line
        stop, first = min(block.marked.stop, start + _EXCERPT_REACH), max(start - _EXCERPT_REACH, 0)
        before = self.printable(("…" if first else "") + line[first:start])
        marked = self.printable(line[start:stop])
        end = stop + _EXCERPT_REACH
        after = line[stop:end] + ("…" if len(line) > end else "")
        gutter = f"{block.line_number:>5} | "
        self.write((gutter, "dim"), before + marked + self.printable(after))
        carets = "^" * max(text_width(marked), 1), _STYLES[block.severity.tone]
        self.write(("| ".rjust(len(gutter)), "dim"), " " * text_width(before), carets)

    def table(self, table: Table, *, spaced: bool) -> None:
        if table.columns[-1].role == "code":  # too wide to fit beside another column
            for name, code in table.text_rows([0, -1]):
                below = Cell(f"  {table.columns[-1].title} {code.text}", "faint")
                self.paragraph(Paragraph([name, below]))
            return
        if spaced and any(column.title for column in table.columns):
            self.console.print()
        if table.caption:
            self.paragraph(paragraph(table.caption))
        codes = {tone: self.escape_codes(style) for tone, style in _STYLES.items()}
        self.write_lines(table_lines(table, self.width, self.console.encoding, codes))

    def escape_codes(self, style: str) -> tuple[str, str]:
        """Return what this console writes before and after a text in the style."""
        with self.console.capture() as capture:
            self.console.print(Segments([Segment("#", self.console.get_style(style or "none"))]))
        before, _, after = capture.get().partition("#")
        return before, after

    def write_lines(self, lines: Iterable[str]) -> None:
        """Write lines that may hold escape codes. A line that is too wide is not cut."""
        if self.console.legacy_windows and self.console.color_system:
            for line in lines:  # Such a console has no escape codes, so rich must set the colours.
                self.console.print(Text.from_ansi(_MARGIN + line), soft_wrap=True)
        else:
            text = "".join([f"{_MARGIN}{line}\n" if line else "\n" for line in lines])
            self.console.print(Segments([Segment(text)]), crop=False)
