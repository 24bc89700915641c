"""Translates a shipped example. Its numbers and its layout stay, and its words are replaced.

The words come from `messages/LANGUAGE/examples.txt`, whose first lines describe its format.
"""

import json
import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import yaml

from uncbudget.document.render.wrapping import text_width
from uncbudget.fileformat import keys

_MESSAGES = Path(__file__).parent.parent / "messages"
_ANY_NUMBER = "{}"
_NUMBER = r"([0-9]+(?:\.[0-9]+)?)"
_COMMENT = re.compile(r"# (.*)")
_HEAD = re.compile(r"(?:#.*\n)*")
_NEEDS_QUOTES = re.compile(r"""^[-?&*!|>'"%@`#]|[,\[\]{}]|: | #""")
_COMMENT_COLUMN = 37
_BEFORE_COMMENT = "\0"


class Entry(NamedTuple):
    """A text and its translation, for the files that match one of the patterns."""

    files: tuple[str, ...]
    english: str
    translated: str

    def applied_to(self, text: str) -> str | None:
        """Return the translation with the numbers of `text`, or None if that is another text."""
        if _ANY_NUMBER not in self.english:
            return self.translated if text == self.english else None
        found = re.fullmatch(_NUMBER.join(map(re.escape, self.english.split(_ANY_NUMBER))), text)
        return self.translated.format(*found.groups()) if found else None


class Span(NamedTuple):
    """A key, a value or a comment, and where it stands in its file."""

    start: int
    end: int
    text: str
    key: str | None = None  # the key whose value this is
    is_comment: bool = False


@cache
def entries(language: str) -> tuple[Entry, ...]:
    """Return the translations into a language. There are none for English."""
    path = _MESSAGES / language / "examples.txt"
    lines = path.read_text(encoding="utf-8").splitlines() if path.is_file() else []
    found: list[Entry] = []
    files: tuple[str, ...] = ()
    english = ""
    for line in lines:
        if line.startswith("["):
            files = tuple(line.strip("[]").split())
        elif line.startswith(" "):
            found.append(Entry(files, english, line.strip()))
        elif not line.startswith("#"):
            english = line
    return tuple(found)


def spans(name: str, text: str) -> Iterator[Span]:
    """Yield the keys, values and comments of a YAML file, or the cells of a CSV file, in order."""
    if name.endswith(".csv"):
        yield from (Span(*cell.span(), cell[0]) for cell in re.finditer(r"[^,\n]+", text))
        return
    done = 0
    for scalar in _scalars(text):
        yield from _comments(text, done, scalar.start)
        yield scalar
        done = scalar.end
    yield from _comments(text, done, len(text))


def _scalars(text: str) -> Iterator[Span]:
    key, is_key = None, False
    for token in yaml.scan(text, yaml.SafeLoader):
        if isinstance(token, yaml.ScalarToken):
            start = token.start_mark.index
            end = start + len(text[start : token.end_mark.index].rstrip())
            yield Span(start, end, token.value, None if is_key else key)
            key = token.value if is_key else key
        is_key = isinstance(token, yaml.KeyToken)


def _comments(text: str, start: int, end: int) -> Iterator[Span]:
    for found in _COMMENT.finditer(text, start, end):
        yield Span(*found.span(), found[1], is_comment=True)


class Translator:
    """Translates one file of `budgets/`, which is named by its path in that folder."""

    def __init__(self, name: str, language: str) -> None:
        self.name = name
        self.language = language
        self.entries = [
            entry
            for entry in reversed(entries(language))
            if any(fnmatchcase(name, pattern) for pattern in entry.files)
        ]

    def entry_for(self, text: str) -> Entry | None:
        """Return the last entry of the catalogue that translates this text in this file."""
        return next((entry for entry in self.entries if entry.applied_to(text)), None)

    def words(self, text: str) -> str:
        """Return the translation of a text, or the text itself if it has none."""
        entry = self.entry_for(text)
        return (entry and entry.applied_to(text)) or text

    def path(self, typed: str) -> str:
        """Return the name of a translated file. It can stand beside the English one."""
        path = PurePosixPath(typed)
        return str(path.with_stem(f"{path.stem}-{self.language}"))

    def file(self, text: str) -> bytes:
        """Return the whole file in translation."""
        pieces, done = [], 0
        for span in spans(self.name, text):
            pieces += [text[done : span.start], self._typed(span) or text[span.start : span.end]]
            done = span.end
        text = _aligned("".join(pieces) + text[done:])
        if self.name.endswith(".csv"):
            return text.encode("utf-8-sig")  # Excel needs the mark to recognise UTF-8
        if not self.name.startswith("instruments/"):
            text = _HEAD.sub(rf"\g<0>language: {self.language}\n", text, count=1)
        return text.encode()

    def _typed(self, span: Span) -> str | None:
        """Return what to write in place of a span, or None to leave it."""
        if span.key in keys.PATHS:
            return self.path(span.text)
        words = self.words(span.text)
        if span.is_comment:
            return f"{_BEFORE_COMMENT}# {words}"
        if words == span.text:
            return None
        # A text stays on one line: YAML would put a space wherever it was folded.
        return json.dumps(words, ensure_ascii=False) if _NEEDS_QUOTES.search(words) else words


def _aligned(text: str) -> str:
    """Start the comments at the ends of lines in one column."""
    lines = [line.partition(_BEFORE_COMMENT) for line in text.split("\n")]
    widths = [text_width(code.rstrip()) + 2 for code, _, comment in lines if comment]
    column = max([_COMMENT_COLUMN, *widths])
    aligned = []
    for code, _, comment in lines:
        if comment and (kept := code.rstrip()):
            code = kept + " " * (column - text_width(kept))
        aligned.append(code + comment)
    return "\n".join(aligned)
