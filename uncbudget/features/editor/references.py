"""Keeps what refers to a source, an input or a file pointing at it, when something moves.

A source without a `symbol` is named by its position. So after a move, a correlation between u1 and
u2 would join other sources, and give another U with no message.
"""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from uncbudget.features.editor.slots import Slot
from uncbudget.fileformat.editing import edits
from uncbudget.fileformat.editing.outline import Located, Outline, ValuePath
from uncbudget.fileformat.points.entries import is_none
from uncbudget.notation.text import normalise
from uncbudget.parsing.nodes import Scalar
from uncbudget.parsing.shapes import PATH
from uncbudget.problems import Fault, Place


def with_references_kept(
    before: Outline, after: Outline, action: str, path: ValuePath, value: str
) -> Outline:
    """Return `after` with the new symbols. Raise `Fault` if a row that is referred to has gone."""
    name = " ".join(value.split())
    if action == "rename":
        after = _with_name_changed(after, path, name)
    typed = dict(_references(Slot.at(after)))
    if not typed or Slot.at(before, path[:1]).key not in ("components", "inputs"):
        return after
    old, new = dict(_symbols(Slot.at(before))), dict(_symbols(Slot.at(after)))
    for place, text in typed.items():
        if found := _row_named(normalise(text), old):
            row, term = found
            moved = _moved(before, row, action, path, name)
            if moved not in new:
                raise Fault("edit.in_use", name=text)
            if new[moved] != old[row]:
                after = edits.replace(after, place, new[moved] + term)
    return after


def with_paths_from(outline: Outline, new_file: str) -> Outline:
    """Return the text for a file in another folder, with paths that lead to the same files."""
    old, new = (Path(name).parent for name in (outline.source.name, new_file))
    slots = [Slot.at(outline)] if old != new else []
    seen: set[Located] = set()
    while slots:
        slot = slots.pop()
        if slot.node is None or slot.node in seen:
            continue
        seen.add(slot.node)
        slots += _items(slot)
        typed = slot.node.text.strip().replace("\\", "/")
        is_relative = typed and not re.match("[/~]|[A-Za-z]:", typed)
        if (
            PATH in slot.options
            and is_relative
            and not is_none(Scalar(typed, Place(outline.source)))
        ):
            moved = Path(os.path.relpath(old / typed, new)).as_posix()
            outline = edits.replace(outline, slot.path, moved)
    return outline


def _items(slot: Slot) -> list[Slot]:
    return [slot.child(step) for step in slot.children]


def _references(root: Slot) -> Iterator[tuple[ValuePath, str]]:
    slots = [
        x for each in _items(root.child("correlations")) for x in _items(each.child("between"))
    ]
    slots += [x.child("process").child("study") for x in (root, *_items(root.child("outputs")))]
    return ((x.path, x.node.text) for x in slots if x.node and x.node.text)


def _symbols(root: Slot) -> Iterator[tuple[ValuePath, str]]:
    """Yield the path and the symbol of each input and component, as the reader gives them."""
    for each in _items(root.child("inputs")):
        yield each.path, each.key
        first = 2 if "budget" in each.typed_keys else 1  # the link is its first component
        yield from _of_components(each.child("components"), f"{each.key}.", first)
    yield from _of_components(root.child("components"), "u", 1)


def _of_components(listed: Slot, prefix: str, first: int) -> Iterator[tuple[ValuePath, str]]:
    for number, each in enumerate(_items(listed), first):
        own = each.child("symbol").node
        symbol = (own and own.text) or f"{prefix}{number}"
        yield each.path, symbol
        if each.kind and each.kind.read is None:
            yield from _of_components(each.child(each.kind.key), f"{symbol}.", 1)


def _row_named(name: str, symbols: dict[ValuePath, str]) -> tuple[ValuePath, str] | None:
    """Return the row, and the ending of a name such as `u1.2` that means a term of its study."""
    for typed, term in ((name, ""), (name.rpartition(".")[0], "." + name.rpartition(".")[2])):
        for spell in (str, lambda symbol: symbol.replace(".", "", 1)):  # tables show d.1 as d1
            for path, symbol in symbols.items():
                if spell(normalise(symbol)) == typed:
                    return path, term
    return None


def _moved(
    outline: Outline, row: ValuePath, action: str, path: ValuePath, name: str
) -> ValuePath | None:
    """Return where a row is after an action, or None. The edited list may be in several places."""
    edited, at = outline.at(path[:-1]), path[-1]
    node: Located | None = outline.root
    steps = []
    for step in row:
        new = step
        if node is edited and action == "remove" and step == at:
            return None
        if node is edited and isinstance(step, int) and isinstance(at, int):
            swapped = {at: at + 1, at + 1: at}.get(step, step)
            new = {"remove": step - (step > at), "move_down": swapped}.get(action, step)
        elif node is edited and action == "rename" and step == at:
            new = name
        steps.append(new)
        node = node and node.by_step()[step].value.resolved
    return tuple(steps)


def _with_name_changed(outline: Outline, path: ValuePath, new: str) -> Outline:
    """Give an input or a parameter its new name in the model, the points and `percent_of` too."""
    root, old = Slot.at(outline), str(path[-1])
    holders = [root.child(key) for key in ("inputs", "parameters", "points")]
    if path[:-1] not in (each.path for each in holders):
        return outline
    for holder in holders:
        if old in holder.children and new not in holder.children:
            outline = edits.rename(outline, (*holder.path, old), new)
    word = re.compile(rf"(?<![\w.°]){re.escape(old)}(?![\w′″])")
    for slot in (model := root.child("model"), *_items(model), root.child("percent_of")):
        if slot.node and word.search(text := slot.node.text.rstrip("\n")):
            outline = edits.replace(outline, slot.path, word.sub(lambda _: new, text))
    return outline
