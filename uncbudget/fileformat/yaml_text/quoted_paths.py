r"""Reads Windows paths in double quotes. YAML would take `\r` in `"data\run.csv"` for an escape.

The backslashes of such a path are replaced with another character before parsing, and restored
afterwards. No character moves, so every place stays right. If the pattern matches text that is not
in double quotes, such as a line of a note, replacing and restoring change nothing.
"""

import re
from collections.abc import Callable
from typing import Any

import yaml

from uncbudget.fileformat import keys
from uncbudget.files.confinement import exists
from uncbudget.files.reading import CONTROL_CHARACTER, resolve_path
from uncbudget.problems import Source

_PATH = re.compile(
    rf"""(?<![\w-])(?:{"|".join(keys.PATHS)})["']?[ \t]*:\s*(?:&[\w-]+\s+)?"""
    r'"(?=(?P<typed>(?:[^"\\\r\n]|\\[^"\r\n])*)")',
    re.IGNORECASE,
)
_FILE_ENDING = re.compile(r"\.[A-Za-z]{3,4}\s*$")
_STAND_INS = [chr(code) for code in range(0xFDD0, 0xFDF0)]  # Unicode keeps these for internal use


class PathParser:
    """A YAML parser that returns paths as they were typed."""

    def __init__(self, parser: Callable[[str], Any], text: str, source: Source) -> None:
        self.stand_in = next((sign for sign in _STAND_INS if sign not in text), "\\")
        self.hides = False
        pieces, done = [], 0
        for found in _PATH.finditer(text):
            typed = found["typed"]
            if "\\" in typed and _is_meant_as_typed(typed, _unescaped(parser, typed), source):
                pieces += [text[done : found.end()], typed.replace("\\", self.stand_in)]
                done, self.hides = found.end("typed"), True
        self.parser = parser("".join(pieces) + text[done:])

    def get_event(self) -> Any:
        """Return the parser's next event, with the backslashes restored."""
        event = self.parser.get_event()
        if self.hides and isinstance(event, yaml.ScalarEvent):
            event.value = event.value.replace(self.stand_in, "\\")
        return event


def _unescaped(parser: Callable[[str], Any], typed: str) -> str | None:
    """Return what YAML makes of this text in double quotes, or None if it refuses it."""
    events = parser(f'"{typed}"')
    try:
        _stream, _document, scalar = (events.get_event() for _ in range(3))
    except yaml.MarkedYAMLError:
        return None
    return str(scalar.value)


def _is_meant_as_typed(typed: str, unescaped: str | None, source: Source) -> bool:
    r"""Return True for `"data\x64.csv"`, False for `"\u6570.csv"`. An existing file decides."""
    if unescaped is None:
        return True
    if "\\" not in typed.replace("\\\\", "") or exists(resolve_path(source, unescaped)):
        return False
    if exists(resolve_path(source, typed)):
        return True
    return bool(CONTROL_CHARACTER.search(unescaped) and _FILE_ENDING.search(typed))
