"""Tables as lines of text: the widths of the columns, aligned numbers and wrapped prose.

A table may have 100,000 rows, so each step works on a whole column and measures a text once.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from operator import add, sub
from typing import NamedTuple

from uncbudget.document.blocks import Cell, Role, Table, Tone
from uncbudget.document.render.characters import all_printable, printable
from uncbudget.document.render.text_charts import text_bar
from uncbudget.document.render.wrapping import text_width, text_widths, wrap

# The escape codes that go before and after a text in each tone.
ToneCodes = Mapping[Tone, tuple[str, str]]

NARROWEST_PROSE = 16
_ROOMY = 24  # prose that is wrapped to less than this is hard to read
_GAP = 2
_WHOLE_PART = re.compile(r"[^0-9]*[0-9]+|.?")
_NUMBER = re.compile(r"[^ ]*")
_UNIT = re.compile(r"[0-9] [^%]")
_LONG_TITLE = re.compile(r"^([^/\n]{8,})/")


class _TextColumn(NamedTuple):
    """The cells of a column as printable texts, with the width of each text."""

    role: Role
    cells: Sequence[Cell]
    texts: Sequence[str]
    text_widths: Sequence[int]

    def width(self) -> int:
        """Return the width that the cells need if none is wrapped."""
        if "\n" not in "".join(self.texts) and not any(cell.indent for cell in self.cells):
            return max(self.text_widths, default=0)
        pairs = zip(self.cells, self.texts, strict=True)
        return max(2 * cell.indent + _widest_line(text) for cell, text in pairs)


class _Arrangement(NamedTuple):
    """The columns that are shown, by their indices, with their titles and widths."""

    titles: Sequence[str]
    words: Sequence[str]  # that stand above the titles
    columns: Sequence[_TextColumn]
    widths: Mapping[int, int]

    def fits(self, page_width: int, prose_width: int) -> bool:
        """Return True if it fits the page, and no prose is wrapped to less than `prose_width`."""
        return (
            sum(self.widths.values()) + _GAP * len(self.widths) <= page_width
            and self.words_line() is not None
            and all(
                width >= prose_width or width >= self.columns[index].width()
                for index, width in self.widths.items()
                if self.columns[index].role == "prose"
            )
        )

    def words_line(self) -> str | None:
        """Return the upper line of the titles if any has words, or None if those overlap."""
        line, start = "", 0
        for index, width in self.widths.items():
            if text := self.words[index] or self.titles[index].rpartition("\n")[0]:
                is_right = self.columns[index].role == "number"
                gap = start + (width - text_width(text) if is_right else 0) - text_width(line)
                if gap < (_GAP if line else 0):
                    return None
                line += " " * gap + text
            start += width + _GAP
        return line if any(self.words[index] for index in self.widths) else ""


def table_lines(table: Table, page_width: int, encoding: str, codes: ToneCodes) -> list[str]:
    """Return the lines of a table. They are wider than the page if the numbers need it.

    To fit, it loses its optional columns, then takes its short titles, and then is split.
    """
    texts = [
        _text_column([row[index] for row in table.all_rows], column.role, encoding)
        for index, column in enumerate(table.columns)
    ]

    def arranged(shown: Sequence[int], *, is_short: bool = False) -> _Arrangement:
        columns = [table.columns[index] for index in shown]
        titles = [(x.short_title if is_short else "") or x.title for x in columns]
        words = ["" if is_short else x.words for x in columns]
        safe = ([printable(str(x), encoding) for x in each] for each in (titles, words))
        return _arranged([texts[index] for index in shown], next(safe), next(safe), page_width)

    every = range(len(table.columns))
    needed = [index for index in every if not table.columns[index].is_optional]
    parts = [arranged(every)]
    if len(needed) < len(every) and not parts[0].fits(page_width, NARROWEST_PROSE):
        parts = [arranged(needed)]
    if any(x.short_title for x in table.columns) and not parts[0].fits(page_width, NARROWEST_PROSE):
        parts = [arranged(needed, is_short=True)]
    if table.key_columns and not parts[0].fits(page_width, 0):
        parts = list(_split(table, arranged, page_width))
    return [line for x in parts for line in ("", *_table_lines(table, x, encoding, codes))][1:]


def _split(
    table: Table, arranged: Callable[[Sequence[int]], _Arrangement], page_width: int
) -> Iterator[_Arrangement]:
    """Yield parts of the table that each have its key columns, and as many others as fit."""
    rest = [index for index, column in enumerate(table.columns) if column.role != "bar"]
    keys, rest = rest[: table.key_columns], rest[table.key_columns :]
    while not all(table.columns[index].is_optional for index in rest):
        count = 1
        while count < len(rest) and arranged([*keys, *rest[: count + 1]]).fits(page_width, _ROOMY):
            count += 1
        yield arranged([*keys, *rest[:count]])
        rest = rest[count:]


def _arranged(
    texts: Sequence[_TextColumn],
    titles: Sequence[str],
    words: Sequence[str],
    page_width: int,
) -> _Arrangement:
    """Return the first form of the titles that leaves enough room for the prose."""
    pairs = list(zip(words, titles, strict=True))
    stacked = [f"{above}\n{title}" if above else title for above, title in pairs]
    # The unit of a long title goes on a second line. Words reach over the columns beside theirs.
    narrow = [title if above else _LONG_TITLE.sub("\\1\n/", title) for above, title in pairs]
    for own in dict.fromkeys(map(tuple, (stacked, titles, narrow))):
        columns = list(map(_aligned, texts, own))
        found = _Arrangement(own, words, columns, _column_widths(columns, own, page_width))
        if found.fits(page_width, _ROOMY):
            break
    return found


def _table_lines(table: Table, found: _Arrangement, encoding: str, codes: ToneCodes) -> list[str]:
    titles, _, columns, widths = found
    boxes = [_boxes(columns[index], width, codes) for index, width in widths.items()]
    sizes = list(widths.values())
    if not any(column.title for column in table.columns):
        return list(_lines(boxes, sizes))
    top = found.words_line()
    if top:
        titles = [title.rpartition("\n")[2] for title in titles]
    heads = [[_title_box(titles[i], columns[i].role, width, codes)] for i, width in widths.items()]
    rule = (printable("─", encoding) * (sum(sizes) + _GAP * (len(sizes) - 1))).join(codes["faint"])
    count = len(table.rows)
    return [
        *([top.join(codes["strong"])] if top else []),
        *_lines(heads, sizes, at_bottom=True),
        rule,
        *_lines([column[:count] for column in boxes], sizes),
        *([rule] if table.rows and table.totals else []),
        *_lines([column[count:] for column in boxes], sizes),
    ]


def _text_column(values: Sequence[Cell | float], role: Role, encoding: str) -> _TextColumn:
    cells = [Cell(text_bar(value)) if isinstance(value, float) else value for value in values]
    texts = all_printable([str(cell.text) for cell in cells], encoding)
    return _TextColumn(role, cells, texts, text_widths(texts))


def _widest_line(text: str) -> int:
    return max(map(text_width, text.split("\n")))


def _aligned(column: _TextColumn, title: str) -> _TextColumn:
    """Line up the decimal points of a number column, or the ends of its numbers if it has units."""
    texts = column.texts
    if column.role != "number" or not any(texts):
        return column
    anchor = _NUMBER if any(map(_UNIT.search, texts)) else _WHOLE_PART
    heads = text_widths([match[0] if match else "" for match in map(anchor.match, texts)])
    widest_tail = max(map(sub, column.text_widths, heads))
    widest_head = max(max(heads), _widest_line(title) - widest_tail)
    spaces = [widest_head - head if text else 0 for text, head in zip(texts, heads, strict=True)]
    return column._replace(
        texts=[" " * count + text for count, text in zip(spaces, texts, strict=True)],
        text_widths=list(map(add, spaces, column.text_widths)),
    )


def _column_widths(
    columns: Sequence[_TextColumn], titles: Sequence[str], page_width: int
) -> dict[int, int]:
    """Return the width of each column that is shown, by its index.

    Numbers get the width that they need. Prose wraps, and bars are shown only if there is room.
    """
    widths = {
        index: width
        for index in range(len(columns))
        if (width := max(_widest_line(titles[index]), columns[index].width()))
    }
    prose = [index for index in widths if columns[index].role == "prose"]

    def excess() -> int:
        return sum(widths.values()) + _GAP * len(widths) - page_width

    for index in [index for index in widths if columns[index].role == "bar"]:
        if excess() > max(sum(widths[i] for i in prose) - 2 * NARROWEST_PROSE, 0):
            del widths[index]
    while len(prose) > 1 and excess() > 0:  # the widest column shrinks first
        widest = max(prose, key=widths.__getitem__)
        if widths[widest] <= NARROWEST_PROSE:
            break
        widths[widest] = max(widths[widest] - max(excess() // 8, 1), NARROWEST_PROSE)
    for index in prose:
        narrowest = min(widths[index], NARROWEST_PROSE)
        widths[index] = max(widths[index] - max(excess(), 0), narrowest)
        if excess() > 0:  # a column of short words may be narrower still
            words = " ".join([titles[index], *columns[index].texts]).split(" ")
            longest = max(text_widths(words))
            widths[index] = min(max(widths[index] - excess(), longest, 12), widths[index])
    return widths


def _box(text: str, indent: int, width: int, codes: tuple[str, str]) -> str:
    """Return a cell's wrapped lines as one text. Each is padded up to the next column."""
    margin = " " * min(2 * indent, width // 2)
    lines = [(margin + line).rstrip() for line in wrap(text, width - len(margin))]
    return "\n".join(
        [(line and line.join(codes)) + " " * (width + _GAP - text_width(line)) for line in lines]
    )


def _title_box(title: str, role: Role, width: int, codes: ToneCodes) -> str:
    if role == "number":
        title = "\n".join(" " * (width - text_width(line)) + line for line in title.split("\n"))
    return _box(title, 0, width, codes["strong"])


def _boxes(column: _TextColumn, width: int, codes: ToneCodes) -> list[str]:
    """Return the `_box` of each cell. Most cells fit on one line, and only need padding."""
    wrapped_box, full = cache(_box), width + _GAP
    return [
        (text and text.join(codes[tone])) + " " * (full - used)
        if used <= width and not indent and "\n" not in text and text == text.rstrip()
        else wrapped_box(text, indent, width, codes[tone])
        for (_, tone, indent), text, used in zip(
            column.cells, column.texts, column.text_widths, strict=True
        )
    ]


def _lines(
    columns: Sequence[Sequence[str]], widths: Sequence[int], *, at_bottom: bool = False
) -> Iterator[str]:
    """Yield the lines of columns of boxes that stand side by side, with no spaces at the end."""
    for boxes in zip(*columns, strict=True):
        line = "".join(boxes)
        if "\n" not in line:
            yield line.rstrip(" ")
            continue
        cells = [box.split("\n") for box in boxes]
        height = max(map(len, cells))
        for lines, width in zip(cells, widths, strict=True):
            place = 0 if at_bottom else len(lines)
            lines[place:place] = [" " * (width + _GAP)] * (height - len(lines))
        for pieces in zip(*cells, strict=True):
            yield "".join(pieces).rstrip(" ")
