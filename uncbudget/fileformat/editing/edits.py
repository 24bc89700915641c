"""The changes to a YAML text. Each returns the new outline, or raises `Fault` and changes nothing.

A value that an alias leads to is changed where its anchor is. A key that `<<` brings is given a
value of its own.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

from uncbudget.fileformat.editing import layout
from uncbudget.fileformat.editing.outline import Child, Located, Outline, ValuePath
from uncbudget.fileformat.editing.spelling import (
    Data,
    Spelling,
    block_lines,
    inline,
    patched,
    spellings,
)
from uncbudget.problems import Fault

_Meaning = object  # a text, or nested lists and tuples that say only what the YAML means


def replace(outline: Outline, path: ValuePath, data: Data) -> Outline:
    """Give the value at a path new content."""
    parent, child = _origin(outline, path)
    old, text = child.value, outline.text
    if _meaning(old) == _meaning_of(data):
        return outline

    def texts() -> Iterator[str]:
        typed = text[old.start : old.end]
        if isinstance(data, str) and data and old.kind == "scalar" and "\n" in typed:
            yield from (text[: old.start] + x + text[old.end :] for x in patched(typed, old, data))
        in_brackets = parent.is_flow or not (child.key or isinstance(data, str))
        for each in spellings(data, in_brackets=in_brackets, style=old.style * bool(old.text)):
            yield _spliced(outline, child, each)

    return _verified(outline, texts(), old, _meaning_of(data))


def replace_with_list(outline: Outline, path: ValuePath, typed: str) -> Outline:
    """Put a list in brackets at a path, exactly as typed. Its commas may be decimal commas."""
    _, child = _origin(outline, path)
    old, text = child.value, outline.text
    alone = outline.of("list: " + typed.replace("\n", "\n ")).root.children
    if len(alone) > 1 or alone[0].value.kind != "list" or not typed.endswith(("]", "】", "］")):
        raise Fault("edit.refused")
    lines = text[old.start : old.end].split("\n") if old.is_flow else [""]
    margins = [" " * (len(line) - len(line.lstrip(" "))) for line in lines[1:]]
    usual = margins[0] if margins else layout.indent_at(text, child.start) + "  "
    first, *rest = typed.split("\n")
    margins = margins if len(margins) == len(rest) else [usual] * len(rest)
    head = "\n".join(
        [first, *(x + line.lstrip(" ") for x, line in zip(margins, rest, strict=True))]
    )
    new = _spliced(outline, child, Spelling(head), keeps_comments=not old.is_flow)
    return _verified(outline, [new], old, _meaning(alone[0].value))


def insert(outline: Outline, path: ValuePath, index: int, data: Data) -> Outline:
    """Put one key or one item into the mapping or list at a path, at a position in it.

    `data` is a mapping with that key, or a list with that item.
    """
    node, text = _existing(outline, path), outline.text
    if not node.children and path:
        return replace(outline, path, data)
    if (node.kind == "mapping") != isinstance(data, Mapping) or node.kind == "scalar":
        raise Fault("edit.refused")
    children, lines = node.children, block_lines(data)
    before = children[index - 1] if index else None
    if node.is_flow:
        at = before.end if before else node.start + 1
        added = f", {inline(data)[1:-1]}" if before else inline(data)[1:-1] + ", " * bool(children)
    elif not children:
        at, added = len(text), "\n" * (text[-1:] not in "\n") + "\n".join(lines) + "\n"
    else:
        gap = "\n" + layout.indent_at(text, children[0].start)
        at = layout.last_line_end(text, before) if before else children[0].start
        added = gap + gap.join(lines) if before else gap.join(lines) + gap
    meanings = _children(node)
    meanings[index:index] = _children_of(data)
    return _verified(outline, [text[:at] + added + text[at:]], node, (node.kind, meanings))


def remove(outline: Outline, path: ValuePath, *, keeps_comments: bool) -> Outline:
    """Take a key or an item out. The last one of a mapping or a list leaves an empty value."""
    node, index = _position(outline, path)
    child, text = node.children[index], outline.text
    if len(node.children) == 1 and len(path) > 1 and (keeps_comments or node.is_flow):
        return replace(outline, path[:-1], "")
    following = node.children[index + 1] if index + 1 < len(node.children) else None
    if node.is_flow or not layout.starts_line(text, child.start):
        start = child.start if following or not index else node.children[index - 1].end
        end = following.start if following else child.end
    else:
        start = layout.line_start(text, child.start)
        end = (
            layout.line_end(text, child.end)
            if keeps_comments
            else layout.last_line_end(text, child)
        )
        end = min(end + 1, len(text))
    comments = layout.comments_between(outline, start, end) if keeps_comments else []
    if start == layout.line_start(text, start):
        indent = layout.indent_at(text, child.start)
        new = text[:start] + "".join(f"{indent}{each}\n" for each in comments) + text[end:]
    else:
        new = layout.with_comments_above(text[:start] + text[end:], start, comments)
    meanings = _children(node)
    del meanings[index]
    return _verified(
        outline, [new], node, (node.kind, meanings) if meanings or not path[1:] else ""
    )


def swap_with_next(outline: Outline, path: ValuePath) -> Outline:
    """Let a key or an item change places with the one after it. Their comments go with them."""
    node, index = _position(outline, path)
    if index + 1 >= len(node.children):
        raise Fault("edit.refused")
    first, second, text = *node.children[index : index + 2], outline.text
    a, b, c, d = first.start, first.end, second.start, second.end
    if not node.is_flow:
        limit = node.children[index - 1].end if index else 0
        b, d = layout.last_line_end(text, first), layout.last_line_end(text, second)
        if layout.starts_line(text, a):
            a, c = (
                layout.first_line_start(text, first, limit),
                layout.first_line_start(text, second, b),
            )
    meanings = _children(node)
    meanings[index : index + 2] = meanings[index + 1], meanings[index]
    new = text[:a] + text[c:d] + text[b:c] + text[a:b] + text[d:]
    return _verified(outline, [new], node, (node.kind, meanings))


def rename(outline: Outline, path: ValuePath, name: str) -> Outline:
    """Give a key another name."""
    node, index = _position(outline, path)
    key, text = node.children[index].key, outline.text
    if key is None:
        raise Fault("edit.refused")
    heads = (each.head for each in spellings(name, in_brackets=True))
    return _verified(outline, (text[: key.start] + x + text[key.end :] for x in heads), key, name)


def _existing(outline: Outline, path: ValuePath) -> Located:
    if (node := outline.at(path)) is None:
        raise Fault("edit.refused")
    return node


def _position(outline: Outline, path: ValuePath) -> tuple[Located, int]:
    """Return the mapping or list that has the last step of a path as its own, and the position."""
    node = _existing(outline, path[:-1])
    child = node.by_step().get(path[-1]) if path else None
    if child is None or child not in node.children:
        raise Fault("edit.shared" if child else "edit.refused")
    return node, node.children.index(child)


def _origin(outline: Outline, path: ValuePath) -> tuple[Located, Child]:
    """Return the place at which the value of a path is typed, and what holds it."""
    node = _existing(outline, path)
    holders = ((x, child) for x in outline.root.walk() for child in x.children)
    if (found := next((each for each in holders if each[1].value is node), None)) is None:
        raise Fault("edit.refused")
    return found


def _spliced(outline: Outline, child: Child, new: Spelling, *, keeps_comments: bool = True) -> str:
    """Return the text with another value. Comments inside the old one move above its key."""
    text, old = outline.text, child.value
    start, head = old.start, new.head
    opening = child.key.end if child.key else child.start
    stays_below = not new.body and (old.is_flow or old.kind == "scalar")
    if (
        "\n" in text[opening:start] and not stays_below
    ) or not head:  # the new value starts on the line of its key
        signs = text[opening:start].partition("\n")[0].partition(" #")[0]
        start = opening + len(signs.rstrip())
    is_in_place = old.end > start == old.start
    if head and not is_in_place and start > opening and not text[start - 1].isspace():
        head = f" {head}"
    comments = layout.comments_between(outline, start, old.end) if keeps_comments else []
    gap, line_end = f"\n{layout.indent_at(text, child.start)}  ", layout.line_end(text, old.end)
    body = "".join(gap + line if line else "\n" for line in new.body)
    changed = text[:start] + head + text[old.end : line_end] + body + text[line_end:]
    return layout.with_comments_above(changed, child.start, comments)


def _verified(outline: Outline, texts: Iterable[str], node: Located, meant: _Meaning) -> Outline:
    """Return the first text in which `node` means this, and all else means what it did."""
    expected = _meaning(outline.root, (node, meant))
    for text in texts:
        with suppress(Fault):
            if _meaning((new := outline.of(text)).root) == expected:
                return new
    is_shared = any(each.is_shared for each in node.walk())
    raise Fault("edit.shared" if is_shared else "edit.refused")


def _meaning(node: Located, change: tuple[Located, _Meaning] | None = None) -> _Meaning:
    if change and node is change[0]:
        return change[1]
    if node.kind == "scalar":
        return node.text.rstrip("\n")
    return node.kind, node.text if node.kind == "alias" else _children(node, change)


def _children(node: Located, change: tuple[Located, _Meaning] | None = None) -> list[_Meaning]:
    return [(x.key and _meaning(x.key, change), _meaning(x.value, change)) for x in node.children]


def _meaning_of(data: Data) -> _Meaning:
    if isinstance(data, str):
        return data
    return "mapping" if isinstance(data, Mapping) else "list", _children_of(data)


def _children_of(data: "Sequence[Data] | Mapping[str, Data]") -> list[_Meaning]:
    pairs = data.items() if isinstance(data, Mapping) else ((None, item) for item in data)
    return [(key, _meaning_of(value)) for key, value in pairs]
