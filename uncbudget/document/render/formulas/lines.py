"""Breaking a displayed formula into lines. Neither browsers nor LibreOffice do that."""

import math
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from uncbudget.document.maths.tree import Text, joined
from uncbudget.document.render.formulas.boxes import (
    RELATIONS,
    SIGNS,
    Box,
    Folded,
    Radical,
    Row,
    can_be_stacked,
    ends_term,
    row_ems,
    row_of,
    side_by_side,
    sign_of,
)

# What fits beside an equation's number at 12 pt, the size that LibreOffice gives every formula.
LINE_EMS = 33.0
INDENT_EMS = 1.5  # of each line after the first
_WIDEST = LINE_EMS - INDENT_EMS
_MOST_LINES = 12  # for one side of an equation
_MOST_LINES_IN_ROOT = 4


class Line(NamedTuple):
    """A line of a formula. Without a `row` of boxes, its `text` wraps as a sentence does."""

    text: Text
    row: Row | None
    ems: float


def formula_lines(formula: Text) -> list[Line]:
    """Return the lines of a formula, broken before = if that is enough, or else before + and −."""
    if not can_be_stacked(formula):
        return [Line(formula, None, LINE_EMS)]
    whole = _line([formula], continues=False)
    if whole.ems <= LINE_EMS:
        return [whole]
    sides = _split(side_by_side(formula), RELATIONS)
    # The symbol that the formula is for does not get a line of its own.
    if len(sides) > 1 and _line(sides[0], continues=False).ems < LINE_EMS / 4:
        sides[:2] = [sides[0] + sides[1]]
    lines: list[Line] = []
    is_open = False  # the last line holds only whole sides, so another one may follow on it
    for side in sides:
        own = _side_lines(side, continues=bool(lines))
        fits = len(own) == 1 and own[0].row is not None
        if fits and is_open and lines[-1].ems + own[0].ems <= _WIDEST:
            lines[-1] = _together(lines[-1], own[0])
        else:
            lines += own
        is_open = fits
    return lines


def _side_lines(side: Sequence[Text], *, continues: bool) -> list[Line]:
    lines: list[Line] = []
    for parts in _split(side, SIGNS):
        term = _line(parts, continues=continues or bool(lines))
        term = _with_folded_root(term) if term.ems > _WIDEST else term
        if term.ems > _WIDEST or len(lines) > _MOST_LINES:
            return [Line(joined(*side), None, LINE_EMS)]
        if lines and lines[-1].ems + term.ems <= _WIDEST:
            lines[-1] = _together(lines[-1], term)
        else:
            lines.append(term)
    return lines


def _with_folded_root(line: Line) -> Line:
    """Return a line with the terms of its widest root on a few lines, if that makes it fit."""
    row = line.row or ()
    roots = [box for box in row if isinstance(box, Radical)]
    if not roots:
        return line
    root = max(roots, key=lambda box: row_ems(box.inner))
    terms: list[list[Box]] = [[]]
    for box in root.inner:
        terms += [[]] if ends_term(box) else []
        terms[-1].append(box)
    for count in range(2, _MOST_LINES_IN_ROOT + 1):
        step = math.ceil(len(terms) / count)
        rows = [list(chain(*terms[first : first + step])) for first in range(0, len(terms), step)]
        folded = [Radical([Folded(rows)]) if box is root else box for box in row]
        if (width := row_ems(folded)) <= _WIDEST:
            return Line(line.text, folded, width)
    return line


def _split(parts: Iterable[Text], signs: frozenset[str]) -> list[list[Text]]:
    """Start a new group at each of the signs, unless it follows another operator."""
    groups: list[list[Text]] = [[]]
    for part in parts:
        if sign_of(part) in signs and groups[-1] and not sign_of(groups[-1][-1]):
            groups.append([])
        groups[-1].append(part)
    return groups


def _line(parts: Sequence[Text], *, continues: bool) -> Line:
    row = row_of(text := joined(*parts), continues=continues)
    return Line(text, row, row_ems(row))


def _together(first: Line, second: Line) -> Line:
    text = joined(*side_by_side(first.text), second.text)
    return Line(text, [*(first.row or ()), *(second.row or ())], first.ems + second.ems)
