"""Finds the lists that have an entry for each point, and writes the file out for one point."""

import re
from collections.abc import Callable, Mapping, Sequence

from uncbudget.budget.types import Point
from uncbudget.fileformat import keys
from uncbudget.fileformat.points.entries import is_none, with_last_unit
from uncbudget.kinds.listing import KINDS
from uncbudget.notation.numbers import is_number
from uncbudget.notation.readings.digit_groups import is_grouped
from uncbudget.notation.text import normalise
from uncbudget.parsing import fields
from uncbudget.parsing.nodes import Items, Node, Pairs, Scalar, left_out
from uncbudget.parsing.shapes import (
    DATA_FILE,
    SERIES,
    TEXT,
    ByName,
    ListOf,
    SectionKeys,
    Single,
    ValueShape,
    Words,
    options_of,
)
from uncbudget.problems import Fault

# Returns the node for the point with this index, or None where its entry is `none`.
Pick = Callable[[int], Node | None]
KeyPath = tuple[str, ...]

_SCALING_KEYS = ("sensitivity", "offset", "alpha")  # with none of these, a component has no effect
_OPTIONAL_KEYS = ("stated", "note", "negligible", "exclude", "relative_to", "dof", "reliability")
_MAY_NAME_A_POINT = ("value", "relative_to", "tolerance")
_NAME_FIRST = re.compile(r"([^\W\d]\w*) ?([-+±].*|0 ?/.*)?")
_BETWEEN_READINGS = re.compile(r"[,;、]? |[;、]")


class PerPointLists:
    """Walks a budget file along the declared shapes. Without `points`, it only finds lists."""

    def __init__(self, root: Node, points: Sequence[Point]) -> None:
        self.points = points
        self.found: dict[KeyPath, list[Items]] = {}
        self.errors: list[Fault] = []
        self._root, self._pick = root, self._varied(root, keys.BUDGET, ())

    def at(self, index: int) -> Node:
        """Return the file as it would be typed for one point. Unchanged nodes are shared."""
        return (self._pick and self._pick(index)) or self._root

    def _varied(
        self, node: Node, shape: ValueShape, path: KeyPath, unit: Node | None = None
    ) -> Pick | None:
        """Return None if the node is the same at every point. `unit` is the key beside it."""
        options = options_of(shape)
        if isinstance(node, Pairs):
            sections = [x for x in options if isinstance(x, SectionKeys | ByName)]
            is_file = "file" in fields.key_names(node)
            fitting = [x for x in sections if (x is DATA_FILE) == is_file] or sections
            return self._mapping(node, fitting[0], path) if fitting else None
        if not isinstance(node, Items):
            return None
        if _is_per_point(node, shape):
            return self._entries(node, path, unit, is_text=shape is TEXT)
        inner = next((x.item for x in options if isinstance(x, ListOf)), None)
        picks = [self._varied(item, inner, path) for item in node.items] if inner else []
        if not any(picks):
            return None
        both = list(zip(node.items, picks, strict=True))
        return lambda i: node._replace(items=[(pick and pick(i)) or x for x, pick in both])

    def _entries(
        self, node: Items, path: KeyPath, unit: Node | None, *, is_text: bool
    ) -> Pick | None:
        self.found.setdefault(path, []).append(node)
        if not self.points:
            return None
        try:
            if len(node.items) != len(self.points):
                raise Fault("points.length", node.place, found=len(node.items), n=len(self.points))
            items = node.items if is_text else with_last_unit(node.items, unit)
        except Fault as fault:
            self.errors.append(fault)
            return None
        return [None if is_none(item) else item for item in items].__getitem__

    def _with_point_named(self, node: Node, pick: Pick | None, path: KeyPath) -> Pick | None:
        """Put the point's value in place of its name, as in `value: L` or `L ± 4 µm`."""
        names = [each.name for point in self.points[:1] for each in point]

        def split(each: Node | None) -> re.Match[str] | None:
            found = (
                _NAME_FIRST.fullmatch(normalise(each.text)) if isinstance(each, Scalar) else None
            )
            return found if found and found[1] in names else None

        def at(index: int) -> Node | None:
            own = pick(index) if pick else node
            if isinstance(own, Scalar) and (found := split(own)):
                value = self.points[index][names.index(found[1])].text
                return own._replace(text=f"{value} {found[2] or ''}".rstrip())
            return own

        if pick is None and not split(node):
            return None
        self.found.setdefault(path, [])
        return at

    def _mapping(self, node: Pairs, shape: SectionKeys | ByName, path: KeyPath) -> Pick | None:
        known = shape.shapes if isinstance(shape, SectionKeys) else {}
        typed = [key.text if isinstance(key, Scalar) else "" for key, _ in node.pairs]
        names = [fields.known_spelling(x, known) if known else normalise(x) for x in typed]
        unit = None if shape is keys.BUDGET else fields.by_key(node).get("unit")
        picks: dict[int, Pick] = {}
        for index, (name, (_, value)) in enumerate(zip(names, node.pairs, strict=True)):
            inner = shape.item if isinstance(shape, ByName) else known.get(name)
            if inner is None or name.startswith(("x-", "X-")):
                continue
            if isinstance(shape, SectionKeys) and name in shape.fixed:
                continue
            pick = self._varied(value, inner, (*path, name), unit)
            if name in _MAY_NAME_A_POINT and known:
                pick = self._with_point_named(value, pick, (*path, name))
            if pick:
                picks[index] = pick
        if not picks:
            return None

        def at(point: int) -> Node | None:
            own = [picks[i](point) if i in picks else x for i, (_, x) in enumerate(node.pairs)]
            if None in own and shape is DATA_FILE:
                return None
            if None in own and shape is keys.COMPONENT:
                values = dict(zip(names, own, strict=True))
                if _leaves_out(values, node):
                    symbol = values.get("symbol")
                    return left_out(symbol.text if isinstance(symbol, Scalar) else "", node.place)
            pairs = zip(node.pairs, own, strict=True)
            return node._replace(pairs=[(key, x) for (key, _), x in pairs if x is not None])

        return at


def _is_per_point(node: Items, shape: ValueShape) -> bool:
    """Return True if a list stands where one value, one series or one set of series belongs."""
    options, given = options_of(shape), [x for x in node.items if not is_none(x)]
    inner = next((x.item for x in options if isinstance(x, ListOf)), None)
    if inner is None:
        is_reasons = isinstance(shape, ByName) and shape.item is TEXT
        return is_reasons or any(isinstance(x, Single | Words) for x in options)
    if SERIES.options[0] in options:
        return any(not isinstance(x, Scalar) for x in given) or (
            len(node.items) > 1 and all(map(_is_pasted_series, given))
        )
    if SERIES.options[0] in options_of(inner):  # the groups of `pooled`
        return any(isinstance(x, Items) and _is_per_point(x, SERIES) for x in given)
    return False


def _is_pasted_series(node: Node) -> bool:
    if not isinstance(node, Scalar) or is_grouped(node.text):
        return False
    return sum(map(is_number, _BETWEEN_READINGS.split(normalise(node.text)))) > 1


def _leaves_out(values: Mapping[str, Node | None], component: Pairs) -> bool:
    """Return True if `none` leaves the component out, and False if it only leaves a key out."""
    kind = "readings" if "readings" in values else next((x for x in values if x in KINDS), "")
    missing = [key for key, value in values.items() if value is None]
    if kind in missing or any(key in _SCALING_KEYS for key in missing):
        return True
    if unclear := [key for key in missing if key not in _OPTIONAL_KEYS]:
        place = fields.by_key(component).get(unclear[0], component).place
        raise Fault("points.none", place, key=unclear[0], kind=kind)
    return False
