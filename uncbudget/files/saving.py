"""Saving a file completely or not at all, and never an output over an input file."""

import os
import stat
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from uncbudget.files.search import YAML_SUFFIXES
from uncbudget.problems import Fault, Place, Source

_WRITABLE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def refuse_input(name: str, inputs: Iterable[str]) -> None:
    """Raise `Fault` if the name is that of an input, or of any YAML file.

    No output is YAML, so a YAML file is a budget, even if this run does not read it.
    """
    stored = name.rstrip(". ")  # Windows drops these from the end of a name
    if stored.lower().endswith(YAML_SUFFIXES) or _is_among(name, inputs):
        raise Fault("output.input", Place(Source(name)))


def save(name: str, chunks: Iterable[bytes], inputs: Iterable[str]) -> None:
    """Write the file. Raise `Fault` if it is an input or cannot be written."""
    refuse_input(name, inputs)
    overwrite(name, chunks)


def overwrite(name: str, chunks: Iterable[bytes]) -> None:
    """Write any file, a budget too. Raise `Fault` if it cannot be written."""
    target, place = Path(name), Place(Source(name))
    try:
        if target.exists() and not target.is_file():  # a device, or a folder, which will fail
            with target.open("wb") as file:
                file.writelines(chunks)
        else:
            _replace(target.resolve(), chunks, place)
    except OSError as error:
        raise Fault("file.unwritable", place, reason=error.strerror) from None


def create(name: str, content: bytes) -> None:
    """Write a new file. Raise `Fault` if one with this name exists, or if it cannot be written."""
    target, place = Path(name), Place(Source(name))
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        if os.path.lexists(target):
            raise Fault("init.exists", place)
        with target.open("xb") as file:
            file.write(content)
    except OSError as error:
        raise Fault("file.unwritable", place, reason=error.strerror) from None


def _replace(target: Path, chunks: Iterable[bytes], place: Place) -> None:
    mode = stat.S_IMODE(target.stat().st_mode) if target.exists() else None
    if mode is not None and not (mode & _WRITABLE and os.access(target, os.W_OK)):
        raise Fault("file.read_only", place)
    target.parent.mkdir(parents=True, exist_ok=True)
    temporary = target.with_name(f".uncbudget-{os.urandom(6).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
        if mode is not None:
            temporary.chmod(mode)  # never read-only, so Windows can still delete it
        try:
            temporary.replace(target)
        except PermissionError:
            if mode is None:
                raise
            raise Fault("file.in_use", place) from None
    finally:
        with suppress(OSError):  # the reason why it was not saved matters more
            temporary.unlink()


def _is_among(name: str, others: Iterable[str]) -> bool:
    status = _status(name)
    return status is not None and any(_is_same(name, status, other) for other in set(others))


def _is_same(name: str, status: os.stat_result, other: str) -> bool:
    """Return True if both are one file. Some network drives give every file the inode 0."""
    other_status = _status(other)
    if other_status is None:
        return False
    if status.st_ino and other_status.st_ino:
        return os.path.samestat(status, other_status)
    if _resolved(name) == _resolved(other):
        return True
    # A hard link, or a second name of the server, leads to the same file by another path.
    if (status.st_size, status.st_mtime_ns) != (other_status.st_size, other_status.st_mtime_ns):
        return False
    try:
        return stat.S_ISREG(status.st_mode) and Path(name).read_bytes() == Path(other).read_bytes()
    except OSError:
        return True


def _resolved(name: str) -> str:
    """Return the real path in lower case, because network drives often ignore case."""
    return os.path.normcase(os.path.realpath(name)).casefold()


def _status(name: str) -> os.stat_result | None:
    try:
        return Path(name).stat()
    except (OSError, ValueError):
        return None
