"""Writing a file: all of it or nothing, and never over an input."""

import os
import stat
from collections.abc import Iterable
from pathlib import Path

from uncbudget.cli.search import YAML_SUFFIXES
from uncbudget.problems import Fault, Place, Source


def refuse_input(name: str, inputs: Iterable[str]) -> None:
    """No output is YAML, so such a name is a budget's, even if this run leaves it out."""
    identity = _identity(name)
    is_input = identity is not None and identity in map(_identity, inputs)
    if is_input or name.lower().endswith(YAML_SUFFIXES):
        raise Fault("output.input", Place(Source(name)))


def save(name: str, chunks: Iterable[bytes], inputs: Iterable[str]) -> None:
    refuse_input(name, inputs)
    target = Path(name)
    try:
        if target.exists() and not target.is_file():  # a device, or a folder, which will fail
            with target.open("wb") as file:
                file.writelines(chunks)
        else:
            _replace(target.resolve(), chunks)
    except OSError as error:
        raise Fault("file.unwritable", Place(Source(name)), reason=error.strerror) from None


def _replace(target: Path, chunks: Iterable[bytes]) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".uncbudget-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def _identity(name: str) -> tuple[int, int] | None:
    try:
        status = Path(name).stat()
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino
