"""The register for spreadsheets and for CI systems."""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import PurePath
from xml.etree import ElementTree

from uncbudget.document.render.characters import printable
from uncbudget.document.render.csv_output import csv_text
from uncbudget.features.register.view import (
    Note,
    RegisterEntry,
    RegisterPoints,
    RegisterValues,
    counts,
    failing_statuses,
    register_language,
)
from uncbudget.problems import location

_ANNOTATIONS_SHOWN = 10  # by GitHub, of each level in each step


def _csv(entries: Sequence[RegisterEntry], strict: bool) -> str:
    more = RegisterPoints._fields if any(entry.points for entry in entries) else ()
    rows = [
        [
            *(entry.file, entry.title, entry.status),
            *(entry.values or [None] * len(RegisterValues._fields)),
            "; ".join(note.problem.message for note in entry.notes),
            *((*x[:2], "; ".join(x.points)) if (x := entry.points) else [None] * len(more)),
        ]
        for entry in entries
    ]
    return csv_text(
        [["file", "title", "status", *RegisterValues._fields, "problems", *more], *rows]
    )


def _junit(entries: Sequence[RegisterEntry], strict: bool) -> str:
    tags = {"unchecked": "skipped", "invalid": "error"}
    tags |= dict.fromkeys(failing_statuses(strict), "failure")
    found = [tags.get(entry.status) for entry in entries]
    totals = {
        "name": "uncbudget",
        "tests": str(len(entries)),
        "failures": str(found.count("failure")),
        "errors": str(found.count("error")),
        "skipped": str(found.count("skipped")),
    }
    root = ElementTree.Element("testsuites", totals)
    suite = ElementTree.SubElement(root, "testsuite", totals)
    for entry, tag in zip(entries, found, strict=True):
        file = _legal(PurePath(entry.file).as_posix())
        case = ElementTree.SubElement(
            suite, "testcase", classname="uncbudget", name=file, file=file
        )
        notes = [f"{location(note.problem)}: {note.problem.message}" for note in entry.notes]
        if tag:
            failed = [note for note in entry.notes if note.kind == "fail"] or entry.notes
            message = _legal("; ".join(note.problem.message for note in failed))
            ElementTree.SubElement(case, tag, message=message).text = _legal("\n".join(notes))
        if entry.values:
            results = [*x.points, x.capability] if (x := entry.points) else [entry.values.statement]
            results += entry.other_outputs
            lines = [entry.title, *filter(None, results), *([] if tag else notes)]
            ElementTree.SubElement(case, "system-out").text = _legal("\n".join(lines))
    ElementTree.indent(root)
    body = ElementTree.tostring(root, "us-ascii").decode()
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'


def _legal(text: str) -> str:
    return printable(text, "utf-8")


def _github(entries: Sequence[RegisterEntry], strict: bool) -> str:
    """Return workflow commands, which GitHub Actions shows at the lines that they name."""
    mild = "error" if strict else "warning"
    levels = {"warn": mild, "warning": mild, "unchecked": "error" if strict else "notice"}
    lines, path_of = [], cache(_repository_path)
    for entry, (kind, problem) in _failures_first(entries):
        properties = {
            "file": path_of(problem.file),
            "line": problem.line,
            "col": problem.column,
            "title": entry.title or path_of(entry.file),
        }
        listed = ",".join(
            f"{key}={_escaped(str(value)).replace(':', '%3A').replace(',', '%2C')}"
            for key, value in properties.items()
            if value
        )
        lines.append(f"::{levels.get(kind, 'error')} {listed}::{_escaped(problem.message)}")
    lines.append(counts([entry.status for entry in entries], register_language(entries, None)))
    return "\n".join(lines) + "\n"


def _failures_first(entries: Sequence[RegisterEntry]) -> list[tuple[RegisterEntry, Note]]:
    """Return the notes in order. If GitHub cannot show all, first notes come first.

    A mistake in a shared instrument file is a note of many budgets, so its repeats come last.
    """
    ordered: list[tuple[RegisterEntry, Note]] = []
    for kinds in (("error", "fail"), ("warn", "warning"), ("unchecked",)):
        ranked, seen = [], set()
        for entry in entries:
            for turn, note in enumerate(note for note in entry.notes if note.kind in kinds):
                problem = note.problem
                identity = os.path.normpath(problem.file), problem.line, problem.message
                ranked.append(((identity in seen, turn), entry, note))
                seen.add(identity)
        if len(ordered) + len(ranked) > _ANNOTATIONS_SHOWN:
            ranked.sort(key=lambda each: each[0])
        ordered += [(entry, note) for _, entry, note in ranked]
    return ordered


def _repository_path(name: str) -> str:
    """Return the path from the top of the repository, which is how GitHub finds a file."""
    if name == "<stdin>":
        return name
    path = name.replace("\\", "/")
    for root in filter(None, [os.environ.get("GITHUB_WORKSPACE"), os.curdir]):
        # After a link, `..` leads elsewhere than it seems to. A link may also lead out of the root.
        for absolute in (os.path.realpath, os.path.abspath):
            with suppress(ValueError, OSError):
                return PurePath(absolute(path)).relative_to(absolute(root)).as_posix()
    return PurePath(os.path.normpath(path)).as_posix()


def _escaped(text: str) -> str:
    return _legal(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))


WRITERS: dict[str, Callable[[Sequence[RegisterEntry], bool], str]] = {
    "csv": _csv,
    "junit": _junit,
    "github": _github,
}
