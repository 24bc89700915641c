"""Readings pasted from a spreadsheet, as rows or columns of text."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from uncbudget.notation.headers import counts_up, is_heading
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import SPELLINGS
from uncbudget.problems import Fault

_SEPARATOR = re.compile(r"[\s;、|]+")
_LIST_COMMA = re.compile(r",? and (?=[-+.0-9])|,(?![0-9])|(?<![0-9]),")
_WIDE_LIST = re.compile(r"(?<![\d，])\d+(?:，-?(?!0\d)\d+){2,}(?![\d，]*\d)")
_SPACED_ANGLE = re.compile(r"(?<=°) (?=[0-9.]+[′″])|(?<=′) (?=[0-9.]+″)")
_FIRST_NUMBER = re.compile(r"(?<![^\s;、|])[-+]?\.?[0-9]")
_REMARK = re.compile(r"[(\[](?=[^()\[\]]*[^\W\d])[^()\[\]]{1,40}[)\]]")
_BARE_COMMA = re.compile(r"(?<![0-9.,])[0-9]+,[0-9]+(?![0-9.,])")
_GROUPED = re.compile(r"(?<![0-9.])[0-9]{1,3}(?:,[0-9]{3}\.|\.[0-9]{3},[0-9]+(?![0-9.,]))")


class Cell(NamedTuple):
    row: int  # from 0
    text: str


class Pasted(NamedTuple):
    cells: list[Cell]
    heading: str | None
    constant: str | None = None  # the figure of a column that looks like the nominal size


def split_pasted(text: str) -> Pasted:
    """The readings, row by row. A space separates: `digit_groups` has joined the rest.

    One row or column of them may have a heading, and their numbers beside it.
    """
    lines = [
        _LIST_COMMA.sub(" ", normalise(_WIDE_LIST.sub(_spaced, line))) for line in text.split("\n")
    ]
    block = "\n".join(lines)
    # Beside decimal points a comma can only separate, unless it might group thousands.
    if "." in block and not _GROUPED.search(block) and not _BARE_COMMA.search(block):
        lines = [line.replace(",", " ") for line in lines]
    rows = [(number, *_split(line)) for number, line in enumerate(lines) if line.strip()]
    cells = [[Cell(number, cell) for cell in row] for number, _, row in rows if row]
    headings = [heading for _, heading, _ in rows if heading]
    is_row = all(row for _, _, row in rows) and len(rows) <= 2
    readings = _one_line(cells if is_row else []) or _one_line(_columns(cells))
    only_on_top = len(headings) == 1 and not rows[0][2]
    if readings and (not headings or only_on_top or (is_row and len(headings) == len(rows))):
        return Pasted(readings, headings[-1] if headings else None)
    if headings:
        raise Fault("readings.heading", text=headings[-1])
    _refuse_counter([[cell.text for cell in row] for row in cells])
    columns = [{cell.text for cell in column} for column in _columns(cells)]
    is_nominal = len(cells) > 2 and len(columns) == 2 and len(columns[0]) == 1 < len(columns[1])
    constant = cells[0][0].text if is_nominal and columns[0].isdisjoint(columns[1]) else None
    return Pasted([cell for row in cells for cell in row], None, constant)


def _spaced(match: re.Match[str]) -> str:
    """Full-width commas between three or more whole numbers can only separate them."""
    return match[0].replace("，", " ")


def _split(line: str) -> tuple[str, list[str]]:
    """The words that a line starts with, and its cells."""
    # A number in a heading's bracket, as in `D (at 20 °C)`, is no reading.
    number = _FIRST_NUMBER.search(_REMARK.sub(lambda found: "_" * len(found[0]), line))
    head = line[: number.start() if number else None].strip()
    if not is_heading(head):
        head = ""
    cells: list[str] = []
    for word in filter(None, _SEPARATOR.split(_SPACED_ANGLE.sub("", line.strip()[len(head) :]))):
        if cells and _is_unit(word):
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    return head, cells


def _is_unit(word: str) -> bool:
    """Return True for an everyday unit, and for one that is built from those, such as N/mm²."""
    return all(part in SPELLINGS for part in re.split(r"[*/·]", re.sub(r"\^-?[1-9]", "", word)))


def _columns(rows: Sequence[list[Cell]]) -> list[list[Cell]]:
    if len({len(row) for row in rows}) != 1:
        return []
    return [list(column) for column in zip(*rows, strict=True)]


def _one_line(lines: Sequence[list[Cell]]) -> list[Cell] | None:
    """The only row or column, or the second of two if the first numbers it."""
    texts = [[cell.text for cell in line] for line in lines[:3]]
    if len(lines) == 2 and len(lines[0]) == len(lines[1]) and counts_up(texts[0]):
        del texts[0]
    if len(texts) != 1 or len(texts[0]) < 2 or counts_up(texts[0]) or counts_up(texts[0][::2]):
        return None
    return lines[-1]


def _refuse_counter(rows: Sequence[Sequence[str]]) -> None:
    flat = [cell for row in rows for cell in row]
    width = max(map(len, rows), default=0)
    columns = [[row[i] for row in rows if i < len(row)] for i in range(min(width, 4))]
    if any(map(counts_up, (*rows, flat[::2]))) or any(
        counts_up(column, 2 if len(rows) == 2 else 3) for column in columns
    ):
        raise Fault("readings.counter")
    # With a row deleted they no longer count, but whole numbers that rise still stand out.
    first = columns[0] if width > 1 and len(rows) > 2 else []
    if first and all(cell.isascii() and cell.isdigit() and len(cell) < 10 for cell in first):
        rises = all(int(a) < int(b) for a, b in pairwise(first))
        if rises and not all(map(str.isdigit, columns[1])):
            raise Fault("readings.counter")
