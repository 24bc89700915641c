"""Turns an edited text back into bytes, with the encoding and the line ends of its file."""

import re
from collections import Counter
from contextlib import suppress
from difflib import SequenceMatcher

from uncbudget.files.encodings import decode
from uncbudget.problems import Fault

_MARK = "\ufeff"
# Python's `gbk` comes before `gb18030`, whose longer codes Notepad cannot show.
_ENCODINGS = (
    *("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"),
    *("gbk", "gb18030", "cp1252"),
)
_LINE_END = re.compile("\r\n|\r|\n")
_LINE = re.compile("[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")


def with_plain_line_ends(text: str) -> str:
    """Return the text with a line feed at the end of each line, as a browser holds it."""
    return _LINE_END.sub("\n", text)


def encoded_like(text: str, content: bytes, *, allows_utf8: bool = False) -> bytes:
    """Return a text as the file with this content would hold it.

    Raise `OtherEncodingNeeded` if its encoding would not give the text back, unless `allows_utf8`.
    """
    old = decode(content, "")
    new = _with_line_ends_of(old, text)
    if new == old:
        return content
    for encoding in _ENCODINGS:
        for mark in ("", _MARK):
            with suppress(UnicodeError, Fault):
                if (mark + old).encode(encoding) == content:
                    return _checked(new, mark, encoding, allows_utf8)
    return _as_utf8(new, allows_utf8)


class OtherEncodingNeeded(Exception):
    """The text has a character that the file's encoding cannot hold."""


def _checked(text: str, mark: str, encoding: str, allows_utf8: bool) -> bytes:
    with suppress(UnicodeError, Fault):
        if decode(content := (mark + text).encode(encoding), "") == text:
            return content
    return _as_utf8(text, allows_utf8 or encoding == "utf-8")


def _as_utf8(text: str, is_allowed: bool) -> bytes:
    if not is_allowed:
        raise OtherEncodingNeeded
    return (_MARK + text).encode()  # the mark leaves no doubt about the encoding


def _with_line_ends_of(old: str, text: str) -> str:
    """Let each line keep its own end, and give a new line the most common one."""
    counts = Counter(_LINE_END.findall(old))
    usual = counts.most_common(1)[0][0] if counts else "\n"
    if len(counts) < 2:
        return text.replace("\n", usual)
    before, after = _LINE.findall(old), _LINE.findall(text)
    lines = [line.replace("\n", usual) for line in after]
    matcher = SequenceMatcher(None, list(map(with_plain_line_ends, before)), after)
    for _, start, end, new_start, new_end in matcher.get_opcodes():
        for was, index in zip(before[start:end], range(new_start, new_end), strict=False):
            lines[index] = after[index].replace("\n", was[len(was.rstrip("\r\n")) :] or usual)
    mixed = "".join(lines)  # in which a lone \r and a lone \n may have met
    return mixed if with_plain_line_ends(mixed) == text else text.replace("\n", usual)
