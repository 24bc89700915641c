"""The values of a YAML text, each with the positions of its first and last character."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import yaml

from uncbudget.fileformat.loading import is_valid_as_typed
from uncbudget.fileformat.yaml_text.nodes import parse_yaml, with_events
from uncbudget.fileformat.yaml_text.punctuation import repair_punctuation
from uncbudget.fileformat.yaml_text.repaired_text import RepairedText
from uncbudget.problems import Fault, Source

ValuePath = tuple[str | int, ...]  # the keys and list positions that lead to a value

_ANCHOR = re.compile(r"&[^\s,\[\]{}]+")
_GAP = re.compile(r"(?:\s|#.*)*")
_LINE_END = re.compile("[\n\x85\u2028\u2029]")


@dataclass(eq=False)
class Located:
    """A value. `lead` is before its anchor, and `start` after it."""

    kind: Literal["scalar", "list", "mapping", "alias"]
    lead: int
    start: int
    end: int
    text: str = ""  # of a scalar, or the name of an alias
    style: str = ""  # a scalar's quote or block sign
    is_flow: bool = False  # it is in brackets of its own
    children: list["Child"] = field(default_factory=list)
    target: "Located | None" = None  # of an alias
    is_shared: bool = False  # an alias leads to it

    @property
    def resolved(self) -> "Located":
        return self.target or self

    @property
    def is_empty(self) -> bool:
        """Return True for a key or an item that has no value."""
        return self.kind == "scalar" and not self.text

    def by_step(self) -> dict[str | int, "Child"]:
        """Return the children by key or position, followed by those that `<<` brings."""
        if self.kind != "mapping":
            return dict(enumerate(self.children))
        found: dict[str | int, Child] = {}
        for child in self.children:
            if child.name != "<<":
                found.setdefault(child.name, child)
        for merged in (x.value.resolved for x in self.children if x.name == "<<"):
            for each in [x.value for x in merged.children] if merged.kind == "list" else [merged]:
                for step, child in each.resolved.by_step().items():
                    found.setdefault(step, child)
        return found

    def walk(self) -> Iterator["Located"]:
        """Yield this value and all the keys and values in it, without following aliases."""
        yield self
        for child in self.children:
            yield from child.key.walk() if child.key else ()
            yield from child.value.walk()


class Child(NamedTuple):
    """A key with its value, or an item. It starts at the key, or at the item's dash."""

    start: int
    key: Located | None
    value: Located

    @property
    def name(self) -> str:
        return self.key.text if self.key else ""

    @property
    def end(self) -> int:
        return self.value.end


class Outline:
    """A text whose lines end with a line feed, and its values. Raise `Fault` if it is not YAML."""

    def __init__(self, source: Source, repairs: bool | None = None) -> None:
        self.source, self.text = source, source.text
        repaired = repair_punctuation(self.text)
        if repairs is None:  # as the reader decides
            repairs = repaired.text != self.text and not is_valid_as_typed(source)
        self.repairs = repairs
        self._repaired = repaired if repairs else RepairedText(self.text, {})
        self._line_starts = [0, *(end.end() for end in _LINE_END.finditer(self.text))]
        self._anchors: dict[str, Located] = {}
        self.root = self._root()

    def of(self, text: str) -> "Outline":
        """Return the outline of another text, which is read in the same way."""
        return Outline(Source(self.source.name, text), self.repairs)

    def offset(self, line: int, column: int) -> int:
        """Return the position in the text of a line and a column, which count from 0."""
        is_inside = line < len(self._line_starts)
        return self._line_starts[line] + column if is_inside else len(self.text)

    def at(self, path: ValuePath) -> Located | None:
        """Return the value at a path, through any aliases, or None."""
        node = self.root
        for step in path:
            if (child := node.by_step().get(step)) is None:
                return None
            node = child.value.resolved
        return node

    def path_at(self, offset: int) -> ValuePath:
        """Return the path of the innermost value that has this position, or whose key has it."""
        node, path = self.root, list[str | int]()
        while found := [x for x in enumerate(node.children) if x[1].start <= offset <= x[1].end]:
            index, child = found[-1]
            path.append(child.name if child.key else index)
            node = child.value
        return tuple(path)

    def _root(self) -> Located:
        nothing = Located("mapping", len(self.text), len(self.text), len(self.text))
        try:
            parse_yaml(self.source, self._repaired)  # for its errors and its limits
        except Fault as fault:
            if fault.message.key == "file.empty":
                return nothing
            raise
        root = with_events(self.source, self._repaired, self._document)
        if root.kind != "mapping" and not root.is_empty:
            raise Fault("expected.keys", self.source.place_of(root.start))
        return nothing if root.is_empty else root

    def _document(self, parser: Any) -> Located:
        _stream, _document, first = (parser.get_event() for _ in range(3))
        return self._node(first, parser)

    def _node(self, event: Any, parser: Any) -> Located:
        lead, end = self._position(event.start_mark), self._position(event.end_mark)
        if isinstance(event, yaml.AliasEvent):
            target = self._anchors[name := str(event.anchor)]
            target.is_shared = True
            return Located("alias", lead, lead, end, name, target=target)
        anchor = _ANCHOR.match(self.text, lead) if event.anchor else None
        start = self._after_gap(anchor.end()) if anchor else lead
        if isinstance(event, yaml.ScalarEvent):
            start, style = min(start, end), event.style or ""
            if style in ("|", ">"):
                end = start + len(self.text[start:end].rstrip())
                end += len(self.text[end:].partition("\n")[0])
            node = Located("scalar", lead, start, end, event.value, style)
        else:
            is_list = isinstance(event, yaml.SequenceStartEvent)
            if is_list and self.repairs and not (anchor or event.flow_style):
                lead = start = self._first_dash(event.start_mark)
            node = Located("list" if is_list else "mapping", lead, start, start)
            node.is_flow = bool(event.flow_style)
            self._fill(node, parser)
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _fill(self, node: Located, parser: Any) -> None:
        while not isinstance(event := parser.get_event(), yaml.CollectionEndEvent):
            first = self._node(event, parser)
            if node.kind == "mapping":
                child = Child(first.lead, first, self._node(parser.get_event(), parser))
            else:
                child = Child(
                    first.lead if node.is_flow else self._after_gap(node.end), None, first
                )
            node.children.append(child)
            node.end = child.end
        if node.is_flow:
            node.end = self._position(event.end_mark)

    def _first_dash(self, mark: Any) -> int:
        """Return where a list starts. Full-width spaces before it have each become two."""
        position, width = self.offset(mark.line, 0), 0
        while width < mark.column:
            width += 2 if self.text[position : position + 1] == "\u3000" else 1
            position += 1
        return position

    def _after_gap(self, start: int) -> int:
        gap = _GAP.match(self.text, start)
        return gap.end() if gap else start

    def _position(self, mark: Any) -> int:
        return self.offset(mark.line, self._repaired.typed_column(mark.line, mark.column))
