"""Writes values as YAML. Where a value has several spellings, the plainest comes first."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from uncbudget.fileformat.editing.outline import Located

Data: TypeAlias = "str | Sequence[Data] | Mapping[str, Data]"

_SAFE = re.compile(r"(?!null$)[\w±](?:[\w .()/*^=+±°·-]*[\w)°])?")
_ESCAPED = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


class Spelling(NamedTuple):
    """The text that follows the key, and the lines under it, which are not yet indented."""

    head: str
    body: Sequence[str] = ()


def spellings(data: Data, *, in_brackets: bool, style: str = "") -> Iterator[Spelling]:
    """Yield the ways to write a value. `style` is the quote that it had before, if any."""
    if not isinstance(data, str):
        if data and not in_brackets:
            yield Spelling("", block_lines(data))
        yield Spelling(inline(data))
        return
    lines = data.split("\n")
    if len(lines) > 1 and not in_brackets:
        yield Spelling("|2-" if data[0].isspace() else "|-", lines)
    elif len(lines) == 1:
        if style != '"' and style != "'" and data not in ("~", "null") and "\t" not in data:
            yield Spelling(data if data or not in_brackets else '""')
        if style == "'" or ("\\" in data or '"' in data):
            yield Spelling("'" + data.replace("'", "''") + "'")
    yield Spelling(_quoted(data))


def inline(data: Data) -> str:
    """Return a value on one line, in a form that is right in every place."""
    if isinstance(data, str):
        return data if _SAFE.fullmatch(data) else _quoted(data)
    if isinstance(data, Mapping):
        return "{" + ", ".join(f"{inline(k)}: {inline(x)}" for k, x in data.items()) + "}"
    return "[" + ", ".join(map(inline, data)) + "]"


def block_lines(data: Data) -> list[str]:
    """Return a value as indented lines."""
    if isinstance(data, str) or not data:
        return [inline(data) if data != "" else ""]
    lines = []
    if isinstance(data, Mapping):
        for key, value in data.items():
            own = block_lines(value)
            if isinstance(value, str) or not value:
                lines.append(f"{inline(key)}: {own[0]}".rstrip())
            else:
                lines += [f"{inline(key)}:", *(f"  {line}" for line in own)]
        return lines
    for first, *rest in map(block_lines, data):
        lines += [f"- {first}".rstrip(), *(f"  {line}" for line in rest)]
    return lines


def patched(typed: str, old: Located, new: str) -> Iterator[str]:
    """Yield a scalar of several lines with only its changed part replaced, so that it stays."""
    header, _, body = typed.partition("\n") if old.style in ("|", ">") else ("", "", typed)
    header += "\n" * bool(header)
    indent = re.match(" *", body.rpartition("\n")[2])
    margin = indent[0] if indent else ""
    if old.style == "|":
        margin = " " * min(len(x) - len(x.lstrip(" ")) for x in body.split("\n") if x or not body)
        yield header + "\n".join(line and margin + line for line in new.split("\n"))
        return
    before = old.text.rstrip("\n")
    same_start = _same_start(before, new)
    same_end = _same_start(before[same_start:][::-1], new[same_start:][::-1])
    quote = old.style if old.style in ("'", '"') else ""
    pieces = re.findall(r"\s*\n\s*|.", body.removeprefix(quote).removesuffix(quote).lstrip(" "))
    if len(pieces) == len(before):  # each line break is one character of the value
        middle = new[same_start : len(new) - same_end].replace("\n", f"\n\n{margin}")
        kept = "".join([*pieces[:same_start], middle, *pieces[len(pieces) - same_end :]])
        yield header + body[: len(body) - len(body.lstrip(" "))] + quote + kept + quote


def _same_start(first: str, second: str) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((index for index, (a, b) in pairs if a != b), min(len(first), len(second)))


def _quoted(text: str) -> str:
    return _ESCAPED.sub(lambda x: f"\\u{ord(x[0]):04x}", json.dumps(text, ensure_ascii=False))
