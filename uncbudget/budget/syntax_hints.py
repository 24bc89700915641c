"""What a file that YAML refuses most likely has wrong with it, and on which line."""

import re

import yaml

from uncbudget.budget import keys
from uncbudget.budget.mended import Mended
from uncbudget.problems import Fault, Place, Source

_KEY = "|".join({*keys.BUDGET, *keys.COMPONENT, *keys.INSTRUMENT})
_CAUSES = (
    (r"^[ -]*(\t)", "yaml.tab"),
    (r"^(```)", "yaml.fence"),
    (r"^ *(-)\w+:", "yaml.dash"),
    (rf"^[ -]*(?:{_KEY})( ?=| )[^:]*$", "yaml.no_colon"),
    (r"^[\s-]*\w+\s*(：)", "yaml.wide_colon"),
    (r"(?::\s+|[\[,]\s*)([%@`]|>\s*[=\d.])", "yaml.quote"),
    (r"^[\s-]*\w+:\s+[^\s\"'{\[#][^#]*?(:)(?:\s|$)", "yaml.second_colon"),
)
_INDENTATION = re.compile("mapping values are not|'-' indicator|expected key|<block end>")
_ESCAPE = re.compile("escape|hexdecimal")  # as libyaml spells it
_LAST_BACKSLASH = re.compile(
    r"""(?:^|[:\[{,-])\s*"[^"]*(?<!\\)(\\)"\s*(?:[,}\]][^"]*(?:"[^"]*"[^"]*)*|#[^"]*)?$"""
)


def syntax_fault(error: yaml.MarkedYAMLError, source: Source, mended: Mended) -> Fault:
    def place(line: int, column: int) -> Place:
        return Place(source, line + 1, mended.typed_column(line, column) + 1)

    marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
    lines, text = [mark.line for mark in marks], Source("", mended.text)
    if backslash := _misread_backslash(error, text):
        return Fault("yaml.backslash", place(*backslash))
    # A line without its `: ` runs on into the next, and that is where YAML complains.
    above = [line - back for line in lines[:1] for back in (1, 2, 3)]
    for line in (*lines, *above):
        for pattern, key in _CAUSES if line in (*lines, above[0]) else _CAUSES[:4]:
            if cause := re.search(pattern, text.line(line + 1)[:500]):
                return Fault(key, place(line, cause.start(1)), sign=cause[1][0])
    places = [place(mark.line, mark.column) for mark in marks] or [Place(source)]
    if "flow" in (error.context or "") or "quoted" in (error.context or ""):
        return Fault("yaml.unclosed", places[-1])
    if _INDENTATION.search(error.problem or "") and marks:
        typed = source.line(places[0].line)
        return Fault(
            "yaml.indentation", places[0]._replace(column=len(typed) - len(typed.lstrip()) + 1)
        )
    return Fault("yaml.syntax", places[0], detail=error.problem)


def _misread_backslash(error: yaml.MarkedYAMLError, text: Source) -> tuple[int, int] | None:
    """Return the line and column, from 0, of a backslash in double quotes that caused the error."""
    marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
    if not marks:
        return None
    # A backslash before the closing quote hides it, and the text runs on to the next quote.
    for line in range(marks[0].line + 1):
        typed = text.line(line + 1)[:500]
        is_value = '\\"' in typed and "#" not in typed.partition('"')[0]
        if is_value and (last := _LAST_BACKSLASH.search(typed)):
            return line, last.start(1)
    if "quoted" in (error.context or "") and _ESCAPE.search(error.problem or ""):
        line, column = marks[0].line, marks[0].column
        return line, max(text.line(line + 1).rfind("\\", 0, column + 1), 0)
    return None
