"""Parses YAML into plain nodes. Each scalar stays text, and each node has its place.

`yaml.safe_load` would read `44:50` as 2690, drop the digits of `4.0` and let a repeated key win.
"""

import re
from collections.abc import Callable
from typing import Any, TypeVar

import yaml

from uncbudget.fileformat.yaml_text.repaired_text import RepairedText
from uncbudget.parsing.nodes import Items, Node, Pairs, Scalar, is_empty
from uncbudget.problems import Fault, Place, Source

T = TypeVar("T")

DEEPEST_NESTING = 50
MOST_NODES = 2_000_000

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
# libyaml gives these errors for valid YAML, which the Python parser can read.
_LIBYAML_LIMITS = (
    "found unknown directive name",
    "found incompatible YAML document",
    "found a tab character where an indentation space is expected",
)
_new = tuple.__new__  # makes a NamedTuple in half the time that its class takes


def parse_yaml(source: Source, repaired: RepairedText | None = None) -> Node:
    """Return the root node of a file. If `repaired` is given, parse its text instead."""
    if control := _UNPRINTABLE.search(source.text):
        code = f"U+{ord(control[0]):04X}"
        raise Fault("yaml.control", source.place_of(control.start()), code=code)
    repaired = repaired or RepairedText(source.text, {})
    try:
        return with_events(source, repaired, lambda x: _Builder(source, repaired, x).document())
    except yaml.MarkedYAMLError as error:
        from uncbudget.fileformat.yaml_text.syntax_hints import syntax_fault

        raise syntax_fault(error, source, repaired) from None


def with_events(source: Source, repaired: RepairedText, build: Callable[[Any], T]) -> T:
    """Return what `build` makes of a parser's events, which are the same without libyaml."""
    if libyaml := getattr(yaml, "CSafeLoader", None):
        try:
            return build(_parser(libyaml, source, repaired.text))
        except yaml.MarkedYAMLError as error:
            if error.problem not in _LIBYAML_LIMITS:
                raise
    from uncbudget.fileformat.yaml_text.python_parser import PythonParser

    return build(_parser(PythonParser, source, repaired.text))


def _parser(parser: Callable[[str], Any], source: Source, text: str) -> Any:
    if "\\" not in text:
        return parser(text)
    from uncbudget.fileformat.yaml_text.quoted_paths import PathParser

    return PathParser(parser, text, source)


class _Builder:
    def __init__(self, source: Source, repaired: RepairedText, loader: Any) -> None:
        self.source = source
        self.repaired = repaired
        self.loader = loader
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # node, its size, its height
        self.count = 0
        self.deepest = 0

    def document(self) -> Node:
        self.loader.get_event()
        if isinstance(self.loader.get_event(), yaml.StreamEndEvent):
            raise Fault("file.empty")
        root = self.node(self.loader.get_event(), 0)
        self.loader.get_event()
        while not isinstance(event := self.loader.get_event(), yaml.StreamEndEvent):
            if is_empty(self.node(self.loader.get_event(), 0)):  # a closing `---`
                self.loader.get_event()
            else:
                raise Fault("yaml.documents", self.place(event))
        return root

    def place(self, event: Any) -> Place:
        start, end = event.start_mark, event.end_mark
        length = end.column - start.column if end.line == start.line else 1
        column = start.column
        if self.repaired.shifts:
            column = self.repaired.typed_column(start.line, column)
        return _new(Place, (self.source, start.line + 1, column + 1, length or 1))

    def node(self, event: Any, depth: int) -> Node:
        place = self.place(event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise Fault("yaml.alias", place, name=event.anchor)
            node, size, height = self.anchors[event.anchor]
            self.grow(size, depth + height, place)
            return node
        if event.tag:
            raise Fault("yaml.tag", place)
        count, deepest, self.deepest = self.count, self.deepest, depth
        self.grow(1, depth, place)
        node = self.content(event, place, depth)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - count, self.deepest - depth
        self.deepest = max(self.deepest, deepest)
        return node

    def grow(self, size: int, depth: int, place: Place) -> None:
        self.count += size
        if depth > self.deepest:
            self.deepest = depth
        if depth > DEEPEST_NESTING:
            raise Fault("syntax.too_deep", place, limit=DEEPEST_NESTING)
        if self.count > MOST_NODES:
            raise Fault("yaml.too_many", place, limit=MOST_NODES)

    def content(self, event: Any, place: Place, depth: int) -> Node:
        if isinstance(event, yaml.ScalarEvent):
            return Scalar(event.value, place, event.style or "")
        children = self.children(depth + 1)
        if isinstance(event, yaml.SequenceStartEvent):
            return Items(children, place)
        pairs = list(zip(children[::2], children[1::2], strict=True))
        return Pairs(_merged(pairs), place, bool(event.flow_style))

    def children(self, depth: int) -> list[Node]:
        """Return the nodes up to the end of a list or a mapping. Most are plain scalars."""
        nodes: list[Node] = []
        for event in iter(self.loader.get_event, None):
            if type(event) is yaml.ScalarEvent and not (event.anchor or event.tag or event.style):
                place = self.place(event)
                self.grow(1, depth, place)
                nodes.append(_new(Scalar, (event.value, place, "")))
            elif isinstance(event, yaml.CollectionEndEvent):
                break
            else:
                nodes.append(self.node(event, depth))
        return nodes


def _merged(pairs: list[tuple[Node, Node]]) -> list[tuple[Node, Node]]:
    """Resolve `<<: *anchor`: the mapping's own keys win, then the earlier anchors'."""
    own = [pair for pair in pairs if _text(pair[0]) != "<<"]
    if len(own) == len(pairs):
        return own
    for key, value in pairs:
        if _text(key) != "<<":
            continue
        for parent in value.items if isinstance(value, Items) else [value]:
            if not isinstance(parent, Pairs):
                raise Fault("expected.keys", parent.place)
            taken = {_text(key) for key, _ in own}
            own += [pair for pair in parent.pairs if _text(pair[0]) not in taken]
    return own


def _text(node: Node) -> str | None:
    return node.text if isinstance(node, Scalar) else None
