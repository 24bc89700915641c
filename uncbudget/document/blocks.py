"""The blocks of a document, which every renderer reads. Their numbers are already rounded.

A `Text` is plain text, or the tree of a formula, which may contain plain text.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from uncbudget.document.maths.tree import Text, join, joined

Tone = Literal["", "strong", "faint", "pass", "warn", "fail"]
Role = Literal["label", "prose", "number", "code", "bar"]


class Cell(NamedTuple):
    text: Text
    tone: Tone = ""
    indent: int = 0


class Column(NamedTuple):
    title: Text
    role: Role = "label"
    words: Text = ""  # say what a `title` of symbols means, and stand before or above it
    short_title: Text = ""  # for a terminal that is too narrow for `title`
    is_optional: bool = False  # a narrow terminal leaves it out

    @property
    def heading(self) -> Text:
        """Return the words and the title together."""
        return join(" ", (self.words, self.title))


class Table(NamedTuple):
    """A table, or a plain list of facts if no column has a title. A `bar` cell is a share."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell | float]]
    totals: Sequence[Sequence[Cell | float]] = ()
    is_form: bool = False  # its empty cells are to be filled in by hand
    keep_with_next: bool = False  # it stays on the same page as the next block
    caption: Text = ""  # stands above it
    key_columns: int = 0  # if set, a narrow terminal may split it, and repeats these first columns

    @property
    def is_short(self) -> bool:
        """Return True if it is better to move the table to the next page than to split it."""
        return len(self.rows) <= 16

    @property
    def all_rows(self) -> list[Sequence[Cell | float]]:
        """Return the rows, followed by the totals."""
        return [*self.rows, *self.totals]

    def text_rows(self, kept: Sequence[int]) -> Iterator[list[Cell]]:
        """Yield the cells of each row and total that are in the `kept` columns, without bars."""
        for row in self.all_rows:
            yield [cell for index in kept if isinstance(cell := row[index], Cell)]

    def filled_columns(self) -> list[int]:
        """Return the indices of the columns that have a title or any text. Bars do not count."""
        return [
            index
            for index, column in enumerate(self.columns)
            if column.title
            or any(isinstance(cell := row[index], Cell) and cell.text for row in self.all_rows)
        ]


def facts(texts: Mapping[str, Text]) -> Table:
    """Return a list of labels with their texts, without those whose text is empty."""
    rows = [[Cell(label, "faint"), Cell(text)] for label, text in texts.items() if text]
    return Table([Column(""), Column("", "prose")], rows)


class Heading(NamedTuple):
    text: Text
    level: int = 1  # 0 is the title of a whole document
    number: str = ""
    symbol: Text = ""

    @property
    def full_text(self) -> str:
        """Return the number, the symbol and the text as one line."""
        return "  ".join(filter(None, (self.number, str(self.symbol), str(self.text))))


class Paragraph(NamedTuple):
    lines: Sequence[Cell]
    is_centred: bool = False  # on a page


def paragraph(*lines: Text) -> Paragraph:
    """Return a paragraph of lines that have no tone."""
    return Paragraph([Cell(line) for line in lines])


class DisplayedFormula(NamedTuple):
    """A formula on a line of its own. A page sets it in two dimensions, with its number."""

    formula: Text
    number: str = ""  # without brackets

    def as_line(self) -> Text:
        """Return the formula and its number, for a format that has only lines of text."""
        return joined(self.formula, f"  ({self.number})" if self.number else "")


class Legend(NamedTuple):
    """The symbols of a formula, each with its meaning. It follows a line such as "where"."""

    entries: Sequence[tuple[Text, Text]]


class Diagnostic(NamedTuple):
    """An error or a warning, with the line of the file that it is about."""

    location: str
    severity: Cell
    message: str
    line_number: int | None
    line: str
    marked: range  # the characters of `line` to point at

    def as_cells(self) -> list[Cell]:
        """Return the severity, the message and the location, in their order on a page."""
        return [self.severity, Cell(f": {self.message} "), Cell(f"({self.location})", "faint")]


class Span(NamedTuple):
    label: Text
    low: float | None  # None is an open end
    high: float | None


class Scale(NamedTuple):
    """A picture of intervals along one axis, under a histogram if it has `bars`."""

    caption: Text
    axis: Text
    low: float
    high: float
    ends: tuple[str, str]  # `low` and `high` as text
    spans: Sequence[Span]
    bars: Sequence[int] = ()


class Shares(NamedTuple):
    """A bar chart, which a terminal leaves out. The table beside it has the same numbers."""

    caption: Text
    bars: Sequence[tuple[Text, float, Text]]  # a symbol, its share, and the share as text


class Curves(NamedTuple):
    """A line chart of shares on a logarithmic scale, for pages only."""

    caption: Text
    axis: Text
    x: Sequence[float]
    curves: Mapping[Text, Sequence[float]]


class Bounded(NamedTuple):
    """A chart of marks under the curve that bounds them, for pages only."""

    caption: Text
    axis: Text
    y_axis: Text
    marks: Sequence[tuple[float, float]]
    curve: Sequence[tuple[float, float]]


class Fitted(NamedTuple):
    """A chart of points with their line, above that of their residuals."""

    caption: Text
    axis: Text
    y_axis: Text
    residual_axis: Text
    marks: Sequence[tuple[float, float]]
    residuals: Sequence[float]
    line: Sequence[tuple[float, float]]  # its two ends
    use: tuple[float, float]  # the point at which the line is used


class Trace(NamedTuple):
    points: Sequence[tuple[float, float]]
    style: Literal["dots", "line", "joined", "dashed", "bars"]
    label: Text = ""  # one that has a label gets its own colour and mark


class Plot(NamedTuple):
    """A chart of traces, with horizontal lines that are named at its right, for pages only."""

    caption: Text
    axis: Text
    y_axis: Text
    traces: Sequence[Trace]
    centre: Sequence[tuple[Text, float]] = ()
    limits: Sequence[tuple[Text, float]] = ()
    ticks: Sequence[tuple[float, Text]] = ()  # if the axis has names in place of numbers
    panels: Sequence[Span] = ()  # parts of the axis, each with its name above it


class Box(NamedTuple):
    name: str
    figure: Text  # stands under the name
    uses: Sequence[int]  # the positions of earlier boxes


class Diagram(NamedTuple):
    """Boxes with arrows into those that use them. They count from 1, and the last is the end."""

    caption: Text
    boxes: Sequence[Box]


Chart = Scale | Shares | Curves | Bounded | Fitted | Plot | Diagram
Block = Heading | Paragraph | DisplayedFormula | Legend | Table | Diagnostic | Chart


class Document(NamedTuple):
    """A document with pages. `footer` is printed at the foot of each page, beside its number."""

    title: str
    footer: str
    language: str
    blocks: Sequence[Block]
    has_chapters: bool = False  # each heading of the first level starts a page
