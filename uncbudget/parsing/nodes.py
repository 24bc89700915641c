"""The nodes of a YAML file. Each scalar stays text, and each node has its place."""

from typing import NamedTuple

from uncbudget.problems import Place


class Scalar(NamedTuple):
    text: str
    place: Place
    style: str = ""  # "" if plain, else the quote or block sign


class Items(NamedTuple):
    items: list["Node"]
    place: Place


class Pairs(NamedTuple):
    pairs: list[tuple["Node", "Node"]]
    place: Place
    braces: bool = False


Node = Scalar | Items | Pairs


_LEFT_OUT = "none"  # a style that no YAML text has


def left_out(symbol: str, place: Place) -> Scalar:
    """Return what stands for a component at a point that leaves it out. `symbol` may be ""."""
    return Scalar(symbol, place, _LEFT_OUT)


def is_left_out(node: Node) -> bool:
    """Return True for a node that `left_out` made."""
    return isinstance(node, Scalar) and node.style == _LEFT_OUT


def place_within(block: Scalar, row: int, text: str) -> Place:
    """Return the place of `text` in a `|` block, given its row in the block, counted from 0."""
    if block.style != "|":
        return block.place
    source, number = block.place.source, block.place.line + 1 + row
    return Place(source, number, max(source.line(number).find(text), 0) + 1, len(text))


def is_empty(node: Node) -> bool:
    """Return True for a value that is blank, or is `~` or `null` without quotes."""
    if not isinstance(node, Scalar):
        return False
    return not node.text.strip() or (not node.style and node.text in ("~", "null"))
