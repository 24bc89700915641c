"""From a path to text."""

import codecs
import stat
from pathlib import Path

from uncbudget.problems import Fault, Source

LARGEST_MEGABYTES = 5
_LARGEST = LARGEST_MEGABYTES * 1024 * 1024


def read_source(name: str) -> Source:
    path = Path(name)
    try:
        mode = path.stat().st_mode
        if not stat.S_ISREG(mode):
            raise Fault("file.folder" if stat.S_ISDIR(mode) else "file.irregular")
        with path.open("rb") as file:
            data = file.read(_LARGEST + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise Fault("file.missing") from None
    except OSError as error:
        raise Fault("file.unreadable", reason=error.strerror) from None
    if len(data) > _LARGEST:
        raise Fault("file.too_large", limit=LARGEST_MEGABYTES)
    return Source(name, _decode(data, name))


def _decode(data: bytes, name: str) -> str:
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    encoding = "utf-16" if is_utf16 else "utf-8"
    try:
        return data.decode(encoding).removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        legible = Source(name, data.decode(encoding, "replace"))
        offset = len(data[: error.start].decode(encoding, "replace"))
        raise Fault("file.encoding", legible.place_of(offset)) from None
