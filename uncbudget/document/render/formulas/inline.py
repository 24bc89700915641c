"""A line of text as styled runs, with a small formula for each root and pair of deviations."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from uncbudget.document.maths import tree
from uncbudget.document.maths.tree import Text
from uncbudget.document.render.formulas.boxes import Row, can_be_stacked, row_ems, row_of
from uncbudget.document.render.typesetting import Run, linear_parts, runs, stays_unbroken

_WIDEST_EMS = 16  # a formula cannot wrap, so a wider one is set as runs


class InlineFormula(NamedTuple):
    text: Text
    row: Row


class Unbroken(NamedTuple):
    """A number with a unit such as m/s, in which a line could break although it has no space."""

    runs: list[Run]


Piece = Run | InlineFormula | Unbroken


def pieces(text: Text) -> list[Piece]:
    """Return the pieces of a text, in their order."""
    if isinstance(text, str):
        return [*runs(text)]
    found: list[Piece] = []
    for _, group in groupby(_parts(text), lambda part: isinstance(part, Text)):
        parts = list(group)
        found += runs(tree.joined(*(part for part in parts if isinstance(part, Text))))
        found += [part for part in parts if isinstance(part, InlineFormula | Unbroken)]
    return found


def _parts(text: Text) -> Iterator[Text | InlineFormula | Unbroken]:
    waiting = [text]
    while waiting:
        node = waiting.pop()
        if _is_drawn(node) and can_be_stacked(node) and row_ems(row := row_of(node)) <= _WIDEST_EMS:
            yield InlineFormula(node, row)
        elif isinstance(node, tree.WithUnit) and stays_unbroken(node):
            is_one_word = node.unit.isalpha() or node.unit in ("", "%")
            yield node if is_one_word else Unbroken(runs(node))
        elif parts := linear_parts(node):
            waiting += reversed(parts)
        else:
            yield node


def _is_drawn(node: Text) -> bool:
    """Return True for what runs cannot show. Its unit goes with it, to stay on the same line."""
    if isinstance(node, tree.WithUnit):
        return _has_drawn_part(node.number)
    if isinstance(node, tree.Power):
        return _has_drawn_part(node.base)
    return isinstance(node, tree.Root | tree.Deviations)


def _has_drawn_part(node: Text) -> bool:
    return _is_drawn(node) or any(map(_has_drawn_part, linear_parts(node)))
