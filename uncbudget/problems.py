"""Errors and warnings, and the place in a file that each one refers to."""

import copy
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from types import TracebackType
from typing import NamedTuple

from uncbudget.messages import Message, default_language, say

_LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")  # as YAML counts lines
_LONGEST_QUOTE = 200


class Source:
    """The name and text of a file, and the bytes that it was read from."""

    def __init__(self, name: str, text: str = "", content: bytes | None = None) -> None:
        self.name = name
        self.text = text
        self.content = content

    @cached_property
    def lines(self) -> list[str]:
        return _LINE_BREAK.split(self.text)

    def line(self, number: int) -> str:
        """Return the line with this number, counted from 1, or "" if there is none."""
        return self.lines[number - 1] if 0 < number <= len(self.lines) else ""

    def place_of(self, offset: int) -> "Place":
        """Return the line and column of the character at `offset` in the text."""
        before = _LINE_BREAK.split(self.text[:offset])
        return Place(self, len(before), len(before[-1]) + 1)


class Excerpt(Source):
    """One row of a data file. It replaces the whole file in a message about that row."""

    def line(self, number: int) -> str:
        return self.text


class Place(NamedTuple):
    """A part of one line. Lines and columns count from 1, and line 0 means the whole file.

    In a `with` statement, it becomes the place of any `Fault` that is raised without one.
    """

    source: Source
    line: int = 0
    column: int = 0
    length: int = 1

    def __enter__(self) -> None:
        return None

    def __exit__(
        self, kind: object, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        if isinstance(error, Fault) and error.place is None:
            error.place = self


class Fault(Exception):
    """One error or warning about the input, before it is translated into a language."""

    def __init__(self, key: str, place: Place | None = None, /, **values: object) -> None:
        super().__init__(key)
        self.place = place
        self.points: Message | None = None  # those that it is about, unless that is all of them
        self.outputs: tuple[str, ...] = ()  # likewise
        self.path: tuple[str, ...] = ()  # the files that lead to it, if it is in a linked budget
        self.message: Message = say(key, **{k: _shortened(v) for k, v in values.items()})

    @classmethod
    def of(cls, message: Message, place: Place | None) -> "Fault":
        """Return a fault with this message and place."""
        return cls(message.key, place, **message.values)

    @property
    def faults(self) -> tuple["Fault", ...]:
        """Return this fault in a tuple, so that one handler serves `Fault` and `Faults`."""
        return (self,)

    def reached_by(self, path: Iterable[str], source: Source) -> "Fault":
        """Return a copy whose path starts with these files. `source` is the last of them."""
        fault = copy.copy(self)
        *before, last = path
        fault.path, fault.place = (*before, *(self.path or [last])), self.place or Place(source)
        return fault

    def in_context(self) -> Message:
        """Return the message, after the points, the outputs and the path that it is about."""
        message = self.message
        if self.path:
            message = say("chain.reached_by", path=path_text(self.path), text=message)
        if self.points:
            message = say("points.at", at=self.points, text=message)
        if self.outputs:
            message = say("outputs.about", names=", ".join(self.outputs), text=message)
        return message

    def problem(self, source: Source, language: str, *, advice: bool = True) -> "Problem":
        """Return the fault in a language. If it has no place, it refers to all of `source`."""
        place, key = self.place or Place(source), self.message.key
        return Problem(
            file=place.source.name,
            line=place.line or None,
            column=place.column or None,
            message=self.in_context().render(language, advice),
            id=key.removeprefix("warning.") if key.startswith("warning.") else None,
            _text=place.source.line(place.line),
            _length=place.length,
        )


class Faults(Exception):
    """Several faults, found together."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        super().__init__()
        self.faults = tuple(faults)


def path_text(files: Iterable[str]) -> str:
    """Return `bore.yaml → ring.yaml → blocks.yaml`."""
    return " → ".join(short_names(files))


def short_names(files: Iterable[str]) -> list[str]:
    """Return the names of files, with only as many of their folders as tell them apart."""
    paths = [re.split(r"[/\\]", name) for name in files]
    names = []
    for path in paths:
        n = 1
        while n < len(path) and any(x != path and x[-n:] == path[-n:] for x in paths):
            n += 1
        names.append("/".join(path[-n:]))
    return names


def _shortened(value: object) -> object:
    if isinstance(value, list):  # a list of the file format's own keywords
        return ", ".join(value)
    if isinstance(value, str) and len(value) > _LONGEST_QUOTE:
        return value[:_LONGEST_QUOTE] + "…"
    return value


@dataclass(frozen=True, kw_only=True)
class Problem:
    """An error or a warning. `line` and `column` count from 1; None means the whole file.

    A warning's `id` names its kind, and stays the same in every language and release.
    """

    file: str
    line: int | None
    column: int | None
    message: str
    id: str | None = None
    _text: str = field(default="", repr=False, compare=False)
    _length: int = field(default=1, repr=False, compare=False)
    _OPTIONAL = ("id",)  # in JSON, only a warning has one

    def __str__(self) -> str:
        return f"{location(self)}: {self.message}"


def location(problem: Problem) -> str:
    """Return `file:line:column`, or only the file name if the problem has no line."""
    if problem.line is None:
        return problem.file
    return f"{problem.file}:{problem.line}:{problem.column}"


def in_file_order(
    faults: Iterable[Fault], source: Source, language: str, *, advice: bool = True
) -> tuple[Problem, ...]:
    """Return the faults as sorted problems, without the duplicates that YAML aliases cause.

    Without `advice`, each message says only what was found, as a signed document needs.
    """
    problems = dict.fromkeys(fault.problem(source, language, advice=advice) for fault in faults)

    def order(problem: Problem) -> tuple[bool, str, int, int]:
        return problem.file != source.name, problem.file, problem.line or 0, problem.column or 0

    return tuple(sorted(problems, key=order))


class BudgetError(Exception):
    """A budget cannot be read or evaluated. `errors` holds each `Problem`, in file order."""

    def __init__(self, errors: tuple[Problem, ...], language: str = "en") -> None:
        super().__init__(errors, language)
        self._files: tuple[str, ...] = ()  # the other files that the budget names
        self._budget: str | None = None  # the name of the budget that could not be evaluated
        self.errors = errors
        self._language = language

    def __str__(self) -> str:
        return "\n".join(map(str, self.errors))


def budget_error(faults: Iterable[Fault], source: Source, language: str | None) -> BudgetError:
    """Return a `BudgetError` that lists the faults."""
    language = language or default_language()
    return BudgetError(in_file_order(faults, source, language), language)


@contextmanager
def as_budget_error(source: Source, language: str | None) -> Iterator[None]:
    """Raise a `BudgetError` for any `Fault` or `Faults` raised inside the `with` block."""
    try:
        yield
    except (Fault, Faults) as error:
        raise budget_error(error.faults, source, language) from None


def suggestion(word: str, known: Iterable[str]) -> Message:
    """Return the hint for an unknown word: the word that was probably meant, or the choices."""
    by_lower_case = {name.lower(): name for name in known}
    typed = word[:_LONGEST_QUOTE].lower()
    close = [name for name in by_lower_case if _is_mistyped(typed, name)]
    if typed in by_lower_case or len(close) == 1:
        return say("hint.did_you_mean", word=by_lower_case.get(typed) or by_lower_case[close[0]])
    if not by_lower_case:
        return say("hint.none")
    return say(
        "hint.choose", words=", ".join([by_lower_case[x] for x in close or by_lower_case][:30])
    )


def _is_mistyped(typed: str, name: str) -> bool:
    """Return True if one letter is missing, extra, swapped or wrong, or the end is missing.

    Short words that differ by a letter count as different words. So do words that differ by a
    digit or by a suffix such as `_max`.
    """
    if re.sub(r"(\D)\1", r"\1", typed) == name or typed == name + "s":
        return True
    if len(typed) < 3 or re.findall("[0-9]", typed) != re.findall("[0-9]", name):
        return False
    if name.startswith(typed):
        return "_" not in name[len(typed) :]
    start = sum(name.startswith(typed[:end]) for end in range(1, len(typed) + 1))
    a, b = typed[start:], name[start:]
    is_swap = a[:2] == b[1::-1] and a[2:] == b[2:]
    is_one_key = a[1:] in (b, b[1:]) or a == b[1:]
    return is_swap or (is_one_key and bool(b) and (max(len(typed), len(name)) > 4 or a == b[1:]))


def to_budget_error(error: Exception, file: str, language: str | None) -> BudgetError:
    """Return any exception as a `BudgetError`. An unexpected one becomes an internal error."""
    if isinstance(error, BudgetError):
        return error
    if isinstance(error, Fault | Faults):
        return budget_error(error.faults, Source(file), language)
    return budget_error([Fault("internal", error=repr(error))], Source(file), language)
