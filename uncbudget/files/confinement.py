"""Keeps all reading inside one folder, for a caller that takes paths from someone else."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import PurePath

from uncbudget.problems import Fault

# The folder as it was given, and its real path. On Windows, a mapped drive has both.
_folder = ContextVar[tuple[str, str] | None]("folder", default=None)


@contextmanager
def confined_to(folder: str) -> Iterator[None]:
    """Refuse to read a file outside this folder, inside the `with` block."""
    token = _folder.set((_absolute(folder), os.path.realpath(folder)))
    try:
        yield
    finally:
        _folder.reset(token)


def is_outside(name: str) -> bool:
    """Return True if reading is confined, and the path leaves the folder, also by a link.

    The text is judged first, because on Windows even a look at a path may call another computer.
    """
    folder = _folder.get()
    if folder is None:
        return False
    try:
        if not any(map(PurePath(_absolute(name)).is_relative_to, folder)):
            return True
        return not PurePath(os.path.realpath(name)).is_relative_to(folder[1])
    except (OSError, ValueError):
        return True


def refuse_outside(name: str) -> None:
    """Raise `Fault` if the path leaves the folder."""
    if is_outside(name):
        raise Fault("file.outside")


def exists(name: str) -> bool:
    """Return True if there is anything at this path. Nothing is known about the outside."""
    return not is_outside(name) and os.path.lexists(name)


def _absolute(name: str) -> str:
    return os.path.abspath(name)  # noqa: PTH100 - `resolve` would look at the disk
