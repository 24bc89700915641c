"""Finds and reads files."""

import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from uncbudget.files.confinement import exists, is_outside, refuse_outside
from uncbudget.files.encodings import decode
from uncbudget.problems import Fault, Source

MEGABYTE = 1024 * 1024
LARGEST_MEGABYTES = 5
LARGEST_DATA_MEGABYTES = 50
CONTROL_CHARACTER = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_KEPT_MEGABYTES = 64
_INVALID_NAME = 123  # Windows' error for a name with a sign such as " or ?


class KeptFiles:
    """The bytes of the files that one run has read, so that it reads each only once."""

    def __init__(self) -> None:
        self.contents: dict[str, bytes] = {}
        self.room = _KEPT_MEGABYTES * MEGABYTE

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Let `read_bytes` use these inside the `with` block."""
        token = _kept.set(self)
        try:
            yield
        finally:
            _kept.reset(token)


_kept = ContextVar[KeptFiles | None]("kept", default=None)


def read_source(name: str) -> Source:
    """Return the text file at this path. A leading `~` means the home folder."""
    name = _unless_it_exists(name, expand_home(name))
    return source_from_bytes(name, read_bytes(name, LARGEST_MEGABYTES))


def source_from_bytes(name: str, content: bytes) -> Source:
    """Return the decoded text of a file. Raise `Fault` if the file is too large."""
    if len(content) > LARGEST_MEGABYTES * MEGABYTE:
        raise Fault("file.too_large", limit=LARGEST_MEGABYTES)
    return Source(name, decode(content, name), content)


def read_bytes(name: str, megabytes: int) -> bytes:
    """Return the bytes of an ordinary file. Raise `Fault` if it is unreadable or too large."""
    refuse_outside(name)
    path = Path(name)
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise Fault("file.folder" if stat.S_ISDIR(status.st_mode) else "file.irregular")
        if status.st_size > megabytes * MEGABYTE:
            raise Fault("file.too_large", limit=megabytes)
        return _content(path, status.st_size)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise _missing(name) from None
    except OSError as error:
        if getattr(error, "winerror", None) == _INVALID_NAME:
            raise _missing(name) from None
        raise Fault("file.unreadable", reason=error.strerror) from None


def _content(path: Path, size: int) -> bytes:
    kept = _kept.get()
    key = real_path(str(path)) if kept else ""
    if kept and key in kept.contents:
        return kept.contents[key]
    with path.open("rb") as file:
        content = file.read(size)
    if kept and len(content) < kept.room:
        kept.contents[key], kept.room = content, kept.room - len(content)
    return content


def _missing(name: str) -> Fault:
    if CONTROL_CHARACTER.search(name):
        return Fault("file.backslash")
    return Fault("file.missing", path=name)


def resolve_path(source: Source, typed: str) -> str:
    """Return the path that `source` names, relative to its folder. Backslashes work too."""
    path = typed.strip().replace("\\", "/")
    folder = Path(_unless_it_exists(source.name, expand_home(source.name))).parent
    return _unless_it_exists(str(folder / path), str(folder / expand_home(path)))


def real_path(name: str) -> str:
    """Return the path that is the same for all the names of one file."""
    try:
        return name if is_outside(name) else os.path.normcase(os.path.realpath(name))
    except ValueError:  # reading the file says what is wrong with its name
        return name


def expand_home(typed: str) -> str:
    """Expand a leading `~` folder, as Windows shells do not. `~$a.yaml` is an ordinary name."""
    if typed[:2] not in ("~", "~/", "~\\"):
        return typed
    try:
        return str(Path.home() / typed[1:].replace("\\", "/").lstrip("/"))
    except RuntimeError:  # this user has no home folder
        return typed


def _unless_it_exists(name: str, expanded: str) -> str:
    """Return `expanded`, unless `name` exists: a folder may really be named `~`."""
    return name if name == expanded or exists(name) else expanded
