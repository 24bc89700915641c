"""The lines, the indentation and the comments around a position in a YAML text."""

import re

from uncbudget.fileformat.editing.outline import Child, Outline

_COMMENT = re.compile(r"(?<!\S)#.*")


def line_start(text: str, position: int) -> int:
    return text.rfind("\n", 0, position) + 1


def line_end(text: str, position: int) -> int:
    """Return the position of the line feed that ends the line, or that of the end of the text."""
    found = text.find("\n", position)
    return len(text) if found < 0 else found


def indent_at(text: str, position: int) -> str:
    """Return the spaces that reach this position. A full-width space counts as two."""
    before = text[line_start(text, position) : position]
    return " " * (len(before) + before.count("\u3000"))


def starts_line(text: str, position: int) -> bool:
    return not text[line_start(text, position) : position].strip()


def last_line_end(text: str, child: Child) -> int:
    """Return the end of a child's last line, or of the comments that are indented under it."""
    deeper = re.compile(rf"(?:\n{indent_at(text, child.start)} +#.*)*")
    end = line_end(text, child.end)
    found = deeper.match(text, end)
    return found.end() if found else end


def first_line_start(text: str, child: Child, limit: int) -> int:
    """Return the start of a child's first line, or of the comments straight above it."""
    start, mark = line_start(text, child.start), indent_at(text, child.start) + "#"
    while start > limit and text.startswith(mark, above := line_start(text, start - 1)):
        if above < limit:
            break
        start = above
    return start


def comments_between(outline: Outline, start: int, end: int) -> list[str]:
    """Return the comments in a part of the text. A # inside a value starts no comment."""
    if "#" not in outline.text[start:end]:
        return []
    characters = list(outline.text[start:end])
    for node in outline.root.walk():
        if node.kind == "scalar" and start <= node.start < end:
            is_block = node.style in ("|", ">")  # its first line may have a comment
            first = line_end(outline.text, node.start) + 1 if is_block else node.start
            for position in range(first, min(node.end, end)):
                characters[position - start] = "_"
    return _COMMENT.findall("".join(characters))


def with_comments_above(text: str, position: int, comments: list[str]) -> str:
    """Return the text with these comments on lines of their own, above a position."""
    start = line_start(text, position)
    line = text[start : line_end(text, position)]
    indent = " " * (len(line) - len(line.lstrip(" ")))
    return text[:start] + "".join(f"{indent}{each}\n" for each in comments) + text[start:]
