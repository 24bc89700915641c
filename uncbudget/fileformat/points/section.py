"""Reads the key `points`, and moves its lists to the keys that they stand for."""

from collections.abc import Sequence
from itertools import pairwise

from uncbudget.budget.points import MOST_POINTS, VALUE
from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import Coordinate, Point
from uncbudget.fileformat.points.entries import with_last_unit
from uncbudget.notation.equations import parse_name
from uncbudget.notation.text import normalise
from uncbudget.notation.units.table import NO_UNIT
from uncbudget.parsing import fields
from uncbudget.parsing.fields import Log
from uncbudget.parsing.nodes import Items, Node, Pairs, Scalar, is_empty
from uncbudget.parsing.series import comma_before
from uncbudget.problems import Fault


def read_points(root: Pairs, log: Log) -> tuple[list[Point], Pairs]:
    """Return the points, and the file with each of their lists in place of a value."""
    section = fields.by_key(root)["points"]
    if not isinstance(section, Pairs) or not (entries := fields.entries(section, log)):
        raise Fault("points.shape", section.place)
    columns: list[list[Coordinate]] = []
    for key, node in entries:
        name = VALUE if fields.is_word(key, VALUE) else _name(key)
        if not isinstance(node, Items) or not node.items:
            raise Fault("points.shape", node.place)
        if len(node.items) > MOST_POINTS:
            raise Fault("points.too_many", node.place, n=len(node.items), limit=MOST_POINTS)
        if columns and len(node.items) != len(columns[0]):
            raise Fault("points.length", node.place, found=len(node.items), n=len(columns[0]))
        items = _with_units(
            [fields.scalar(x) for x in with_last_unit(node.items, may_be_share=True)], log
        )
        _warn_of_commas([fields.scalar(x) for x in node.items], log)
        columns.append([Coordinate(name, x.text.strip(), fields.quantity(x, log)) for x in items])
        path = _path(name, key, root)
        root = _with_list(root, path, Items(list(items), node.place), key)
    return list(zip(*columns, strict=True)), root


def _name(key: Scalar) -> str:
    with key.place:
        return parse_name(key.text)


def _warn_of_commas(items: Sequence[Scalar], log: Log) -> None:
    """Warn of `[25，50 mm]`, which is one point, and of `[2,5, 7,5 mm]`, which is four."""
    tight = [(a, b) for a, b in pairwise(items) if comma_before(b) == ","]
    halves = [(a, b) for a, b in tight if a.text.lstrip("+-").isdigit() and b.text[:1].isdigit()]
    if wide := next((x for x in items if "，" in x.text), None):
        log.warnings.append(Fault("warning.point_comma", wide.place, text=wide.text, n=len(items)))
    elif halves and len(tight) < len(items) - 1 and not any("." in x.text for x in items):
        (a, b), n = halves[0], len(items)
        log.warnings.append(Fault("warning.point_comma", a.place, text=f"{a.text},{b.text}", n=n))


def _with_units(items: Sequence[Scalar], log: Log) -> list[Scalar]:
    """Return the entries, which must all be of one kind. A bare 0 gets the unit of the others."""
    values = [fields.quantity(item, log) for item in items]
    unit = next((x.unit for x in values if x.unit != NO_UNIT), NO_UNIT)
    found = []
    for item, value in zip(items, values, strict=True):
        if value.unit == NO_UNIT != unit and not value.si:
            item = item._replace(text=f"{item.text} {unit.symbol}")
        elif value.dimension != unit.dimension or value.unit == NO_UNIT != unit:
            raise Fault("points.unlike", item.place, text=item.text, unit=unit.symbol)
        else:
            refuse_other_scale(unit, value.unit, item.place)
        found.append(item)
    return found


def _path(name: str, key: Scalar, root: Pairs) -> tuple[str, ...]:
    """Return the keys under which a budget for one point would have this name's value."""
    top = fields.by_key(root)
    if "inputs" in top and name in fields.typed_keys(top["inputs"]):
        return "inputs", name, VALUE
    if name == VALUE and "model" in top:
        raise Fault("points.value_of_model", key.place)
    return (VALUE,) if name == VALUE else ("parameters", name)


def _with_list(
    mapping: Node, path: Sequence[str], values: Items, origin: Scalar, is_name: bool = False
) -> Pairs:
    """Return the mapping with the list at this path. It replaces a single value that is there."""
    if is_empty(mapping):
        mapping = Pairs([], mapping.place)
    if not isinstance(mapping, Pairs):
        raise Fault("expected.keys", mapping.place)
    name, *rest = path
    typed = [normalise(key.text) if isinstance(key, Scalar) else "" for key, _ in mapping.pairs]
    typed = typed if is_name else [each.lower() for each in typed]
    index = typed.index(name) if name in typed else len(typed)
    blank = Scalar(name, origin.place), Scalar("", origin.place)
    key, old = mapping.pairs[index] if name in typed else blank
    if not rest and isinstance(old, Items):
        raise Fault("points.twice", old.place, name=origin.text)
    new = _with_list(old, rest, values, origin, not is_name) if rest else values
    return mapping._replace(pairs=[*mapping.pairs[:index], (key, new), *mapping.pairs[index + 1 :]])
