"""One model of a document for every renderer. Its figures are text already: none rounds."""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

Tone = Literal["", "strong", "faint", "pass", "warn", "fail"]
Role = Literal["label", "prose", "number", "bar"]


class Cell(NamedTuple):
    text: str
    tone: Tone = ""
    indent: int = 0


class Column(NamedTuple):
    title: str
    role: Role = "label"


class Table(NamedTuple):
    """A table whose columns have no titles is a plain list of facts. A `bar` cell is a share."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell | float]]
    totals: Sequence[Sequence[Cell | float]] = ()

    def filled_columns(self) -> list[int]:
        """Those with a title or any text. Bars are for the terminal."""
        return [
            index
            for index, column in enumerate(self.columns)
            if column.title
            or any(
                isinstance(c := row[index], Cell) and c.text for row in (*self.rows, *self.totals)
            )
        ]


def facts(texts: Mapping[str, str]) -> Table:
    """Those that have a text."""
    rows = [[Cell(label, "faint"), Cell(text)] for label, text in texts.items() if text]
    return Table([Column(""), Column("", "prose")], rows)


class Heading(NamedTuple):
    text: str
    level: int = 1


class Paragraph(NamedTuple):
    lines: Sequence[Cell]


def paragraph(*lines: str) -> Paragraph:
    return Paragraph([Cell(line) for line in lines])


class Diagnostic(NamedTuple):
    """An error or warning, over the line that it is about."""

    location: str
    severity: Cell
    message: str
    line_number: int | None
    line: str
    marked: range  # the characters of `line` to point at


class Span(NamedTuple):
    label: str
    low: float | None  # None is an open end
    high: float | None


class Scale(NamedTuple):
    """A picture of intervals along one axis, under a histogram if it has `bars`."""

    caption: str
    axis: str
    low: float
    high: float
    ends: tuple[str, str]  # `low` and `high` as text
    spans: Sequence[Span]
    bars: Sequence[int] = ()


Block = Heading | Paragraph | Table | Diagnostic | Scale
