"""The entries of a list that has one for each point."""

import re
from collections.abc import Sequence

from uncbudget.notation.numbers import NUMBER
from uncbudget.notation.text import normalise
from uncbudget.notation.units.parsing import parse_unit
from uncbudget.parsing.nodes import Node, Scalar
from uncbudget.problems import Fault

_NONE = ("none", "无", "-", "—", "–", "/")
_NUMBER_FIRST = re.compile(rf"[-+±]? ?{NUMBER} ?(.*)")


def is_none(node: Node) -> bool:
    """Return True for the entry of a point that has no such figure."""
    return isinstance(node, Scalar) and node.text.strip().lower() in _NONE


def with_last_unit(
    items: Sequence[Node], beside: Node | None = None, *, may_be_share: bool = False
) -> list[Node]:
    """Return `[25, 50, 75 mm]` with the unit in each entry, and any other list as it is.

    Raise `Fault` if the bare numbers have two meanings: where the key `unit` is `beside` the list
    with another unit, and in `[0.9, 95 %]` unless `may_be_share`.
    """
    given = [x for x in items if not is_none(x)]
    found = [isinstance(x, Scalar) and _NUMBER_FIRST.fullmatch(normalise(x.text)) for x in given]
    *before, last = [match[1] if match else None for match in found] or [None]
    if not last or set(before) != {""}:
        return list(items)
    try:
        unit = parse_unit(last)
    except Fault:
        return list(items)
    if isinstance(beside, Scalar) and normalise(beside.text) == last:
        return list(items)
    if beside or (unit.is_fraction and not unit.reference and not may_be_share):
        raise Fault("points.bare_share", given[0].place, unit=unit.symbol)
    gap = "" if last in ("°", "′", "″") else " "
    return [
        x._replace(text=f"{x.text}{gap}{last}")
        if isinstance(x, Scalar) and x is not given[-1] and not is_none(x)
        else x
        for x in items
    ]
