"""From a path to its bytes or its text."""

import stat
from pathlib import Path

from uncbudget.budget.encodings import decode
from uncbudget.problems import Fault, Source

MEGABYTE = 1024 * 1024
LARGEST_MEGABYTES = 5


def read_source(name: str) -> Source:
    return source_of(name, read_bytes(name, LARGEST_MEGABYTES))


def source_of(name: str, content: bytes) -> Source:
    if len(content) > LARGEST_MEGABYTES * MEGABYTE:
        raise Fault("file.too_large", limit=LARGEST_MEGABYTES)
    return Source(name, decode(content, name), content)


def read_bytes(name: str, megabytes: int) -> bytes:
    path = Path(name)
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise Fault("file.folder" if stat.S_ISDIR(status.st_mode) else "file.irregular")
        if status.st_size > megabytes * MEGABYTE:
            raise Fault("file.too_large", limit=megabytes)
        with path.open("rb") as file:
            return file.read(status.st_size)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise Fault("file.missing") from None
    except OSError as error:
        raise Fault("file.unreadable", reason=error.strerror) from None


def beside(source: Source, typed: str) -> str:
    """A path that a file names, which is relative to that file. Windows' backslash works too."""
    return str(Path(source.name).parent / typed.strip().replace("\\", "/"))
