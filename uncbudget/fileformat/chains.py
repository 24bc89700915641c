"""Reads the budgets that a file links to, before the file itself, and each only once."""

import os
from collections.abc import Callable, Sequence
from typing import NamedTuple

from uncbudget.budget.linked_file import DEEPEST_CHAIN, LinkedFile
from uncbudget.budget.types import Budget
from uncbudget.files.reading import read_source, real_path, resolve_path
from uncbudget.parsing.context import Links
from uncbudget.parsing.fields import Log
from uncbudget.parsing.nodes import Scalar
from uncbudget.problems import Fault, Place, Source, path_text


class _BrokenChain(Exception):
    """A chain is a circle or too deep. That depends on where it starts, so it is not kept."""

    def __init__(self, fault: Fault) -> None:
        super().__init__()
        self.fault = fault


class _Read(NamedTuple):
    source: Source
    found: LinkedFile | Sequence[Fault]
    files: dict[str, Source]  # all that were read for it


class Chains:
    """The linked files that have been read. `read` reads one as a budget, or returns None."""

    def __init__(self, read: Callable[[Source], tuple[Budget | None, Log]]) -> None:
        self._read_budget = read
        self._known: dict[str, _Read] = {}
        self._open: dict[str, str] = {}  # the name of each file on the way here, by its real path

    def known(self, source: Source) -> Budget | None:
        """Return the budget if it has been read under this name, as one that is linked to."""
        read = self._known.get(real_path(source.name))
        is_same = read and (read.source.name, read.source.text) == (source.name, source.text)
        return (
            read.found.budget if read and is_same and isinstance(read.found, LinkedFile) else None
        )

    def links_in(self, source: Source, paths: Sequence[Scalar], log: Log) -> Links:
        """Return what each path in a file leads to, and add the files that were read to the log."""
        self._open[own := real_path(source.name)] = source.name
        try:
            return {node.place: self._linked(node, source, log) for node in paths}
        except _BrokenChain as broken:
            if len(self._open) > 1:
                raise
            raise broken.fault from None
        finally:
            del self._open[own]

    def _linked(self, node: Scalar, source: Source, log: Log) -> LinkedFile | Sequence[Fault]:
        name = resolve_path(source, node.text)
        if (path := real_path(name)) in self._open:
            names = path_text([*self._open.values(), self._open[path]])
            raise _BrokenChain(Fault("chain.circle", node.place, path=names))
        self._refuse_deeper(0, node.place)
        if path not in self._known:
            try:
                self._known[path] = self._read(read_source(_tidy(name, path)), path)
            except Fault as fault:
                fault.place = fault.place or node.place
                return [fault]
        read = self._known[path]
        log.files |= read.files
        if isinstance(read.found, LinkedFile):
            self._refuse_deeper(read.found.depth, node.place)
            return read.found
        if [each.message.key for each in read.found] == ["file.not_budget"]:
            return [Fault("chain.not_budget", node.place, name=node.text)]
        return [
            each.reached_by((source.name, read.source.name), read.source) for each in read.found
        ]

    def _refuse_deeper(self, depth_above: int, place: Place) -> None:
        if len(self._open) + depth_above > DEEPEST_CHAIN:
            start = path_text(list(self._open.values())[:3])
            raise _BrokenChain(Fault("chain.too_deep", place, limit=DEEPEST_CHAIN, path=start))

    def _read(self, source: Source, path: str) -> _Read:
        budget, log = self._read_budget(source)
        files = {source.name: source, **log.files}
        if budget is None:  # an error that several paths lead to is kept once
            errors = {(x.place, x.message.render("en")): x for x in reversed(log.errors)}
            return _Read(source, list(reversed(errors.values())), files)
        above = (self._known.get(real_path(name)) for name in log.files)
        depths = (x.found.depth + 1 for x in above if x and isinstance(x.found, LinkedFile))
        return _Read(source, LinkedFile(budget, path, max(depths, default=0)), files)


def _tidy(name: str, real: str) -> str:
    """Return the name without `..` inside it, unless a symbolic link makes that another file."""
    short = os.path.normpath(name)
    return short if short == name or real_path(short) == real else name
