"""Readings: a YAML list, a block of pasted text, or a column of a data file."""

import re
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from uncbudget.budget import fields
from uncbudget.budget.cells import Cells, agreed_unit, near_tolerance, to_readings
from uncbudget.budget.context import Context
from uncbudget.budget.nodes import Items, Node, Pairs, Scalar, place_within
from uncbudget.budget.types import Series
from uncbudget.notation.numbers import to_number
from uncbudget.notation.pasted import Cell, split_pasted
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault, Place

_WHOLE = re.compile(r"[+-]?[0-9]{1,30}")
_FEWEST_TELLING_PAIRS = 3


def read_series(node: Node, context: Context) -> Series:
    unit, data = context.unit, None
    if isinstance(node, Pairs):
        from uncbudget.budget.read_data import read_column

        cells, heading, data = read_column(node, context.log)
        unit = agreed_unit(unit, heading, node.place)
    elif isinstance(node, Scalar):
        with node.place:
            pasted, heading = split_pasted(node.text)
        unit = agreed_unit(unit, heading, node.place)
        cells = Cells([cell.text for cell in pasted], partial(_pasted_place, node, pasted))
    else:
        cells = _listed(node, context)
    if len(cells.texts) < 2:
        raise Fault("readings.too_few", node.place, n=len(cells.texts))
    typed, unit = to_readings(cells, unit, context.tolerance)
    context.owner.claim(unit.dimension, node.place, unit)
    context.log.note_unit(unit, node.place)
    return Series(typed, unit, None, {}, cells.place_of, data)


def _pasted_place(block: Scalar, cells: Sequence[Cell], index: int) -> Place:
    return place_within(block, *cells[index])


def _listed(node: Items, context: Context) -> Cells:
    items = [fields.scalar(item) for item in node.items]
    if any(";" in item.text or "；" in item.text for item in items):
        text = items[0].text + "".join(
            ("," if _is_tight(item) else "; ") + item.text for item in items[1:]
        )
        with node.place:
            texts = [cell.text for cell in split_pasted(text).cells]
        return Cells(texts, ([node.place] * len(texts)).__getitem__, decimal_commas=True)
    if not all("." in item.text for item in items):
        items = _with_decimal_commas(items, context)
    return Cells([item.text for item in items], [item.place for item in items].__getitem__)


def _is_tight(item: Scalar) -> bool:
    """Whether only a comma stands between an item and the one before it."""
    place = item.place
    before = place.source.line(place.line)[max(place.column - 3, 0) : place.column - 1]
    return len(before) == 2 and before[1] in ",，、" and not before[0].isspace()


def _with_decimal_commas(items: list[Scalar], context: Context) -> list[Scalar]:
    """YAML cuts `[130,051, 130,050]` at every comma; only the spacing shows what was meant."""
    tight = [_is_tight(item) for item in items[1:]]
    texts = [normalise(item.text) for item in items]
    spaced = any(
        not close and a.place.line == b.place.line
        for close, (a, b) in zip(tight, pairwise(items), strict=True)
    )
    in_pairs = not all(tight) and not any(a and b for a, b in pairwise(tight))
    suspects = [
        index
        for index, (whole, fraction) in enumerate(pairwise(texts))
        if tight[index] and _WHOLE.fullmatch(whole) and fraction[:1].isdigit()
        if re.match("0[0-9]", fraction) or ("." not in fraction and (spaced or in_pairs))
    ] or ([0] if all(tight) and _alternate(texts) else [])
    if not suspects:
        return items
    joined = [
        Scalar(f"{a.text},{b.text}", a.place._replace(length=len(a.text + b.text) + 1))
        for a, b in ((items[index], items[index + 1]) for index in suspects)
    ]
    if in_pairs and 2 * len(joined) == len(items):
        first = ".".join(texts[:2])
        plausible = near_tolerance(context.tolerance, context.unit)
        if any(re.match("0[0-9]", fraction) for fraction in texts[1::2]) or (
            spaced
            and (
                len(joined) >= _FEWEST_TELLING_PAIRS
                or (len(texts[1]) == 3 and texts[1].isdigit() and plausible(to_number(first)))
            )
        ):
            return joined
    raise Fault("readings.comma", joined[0].place, text=joined[0].text)


def _alternate(texts: Sequence[str]) -> bool:
    """`[130,151,130,150]`: every other number is the same, and the rest could be its decimals."""
    wholes, fractions = set(texts[::2]), texts[1::2]
    is_even = len(texts) >= 4 and not len(texts) % 2
    if not is_even or len(wholes) > 1 or not all(map(_WHOLE.fullmatch, texts)):
        return False
    return all(len(x) >= 3 and abs(int(x) - int(texts[0])) > 9 for x in fractions)
