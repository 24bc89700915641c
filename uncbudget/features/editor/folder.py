"""Opens and saves the files of one folder. Call these with reading confined to that folder."""

import difflib
import hashlib
import re
import threading
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from uncbudget.files import saving
from uncbudget.files.confinement import exists, refuse_outside
from uncbudget.files.encodings import decode
from uncbudget.files.reading import LARGEST_MEGABYTES, read_bytes, real_path, source_from_bytes
from uncbudget.files.rewriting import encoded_like, with_plain_line_ends
from uncbudget.files.search import YAML_SUFFIXES
from uncbudget.problems import Fault

DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")

# Windows refuses these names, or takes them for a device or for a hidden part of a file.
_UNUSABLE = re.compile(
    r'[<>:"|?*\x00-\x1f\ud800-\udfff]|^\.|[. ]$|^(?:con|prn|aux|nul|com[0-9]|lpt[0-9])(?:\.|$)',
    re.IGNORECASE,
)
_saving = threading.Lock()  # so that no other save comes between a comparison and its write


class Opened(NamedTuple):
    """A file's text with plain line ends. `version` is None if there is no such file."""

    text: str
    version: str | None


class Conflict(Exception):
    """The file is no longer the one that was opened."""

    def __init__(self, on_disk: Opened) -> None:
        super().__init__()
        self.on_disk = on_disk


def budget_path(folder: str, name: str) -> str:
    """Return the path of a YAML file in the folder. Raise `Fault` for any other name."""
    path = str(Path(folder, name))
    refuse_outside(path)
    if not name.lower().endswith(YAML_SUFFIXES) or not _is_yaml_itself(path):
        raise Fault("serve.not_yaml")
    return path


def _is_yaml_itself(path: str) -> bool:
    """Return False for a link that leads to another kind of file."""
    return real_path(path).lower().endswith(YAML_SUFFIXES)


def new_name(folder: str, typed: str) -> str:
    """Return the name of a budget that does not exist yet, with its suffix."""
    name = typed.strip().replace("\\", "/")
    _refuse_unusable(folder, name)
    name += "" if name.lower().endswith(YAML_SUFFIXES) else ".yaml"
    if exists(budget_path(folder, name)):
        raise Fault("init.exists")
    return PurePosixPath(name).as_posix()


def _refuse_unusable(folder: str, name: str) -> None:
    refuse_outside(str(Path(folder, name)))
    if not all(part and len(part.encode(errors="replace")) < 240 for part in name.split("/")):
        raise Fault("serve.name")
    if any(map(_UNUSABLE.search, name.split("/"))):
        raise Fault("serve.name")


def opened(path: str) -> Opened:
    """Return a file as it is on the disk now."""
    return _opened(path, _content(path))


def _content(path: str) -> bytes | None:
    return read_bytes(path, LARGEST_MEGABYTES) if exists(path) else None


def _opened(path: str, content: bytes | None) -> Opened:
    if content is None:
        return Opened("", None)
    return Opened(with_plain_line_ends(decode(content, path)), hashlib.sha256(content).hexdigest())


def save_text(
    folder: str, name: str, text: str, version: str | None, *, allows_utf8: bool, like: str | None
) -> Opened:
    """Write the text in place of the file of this version. Raise `Conflict` if that has changed.

    A new file takes the encoding and the line ends of the file `like`.
    """
    path = budget_path(folder, name)
    if broken := re.search("[\ud800-\udfff]", text):
        raise Fault("yaml.control", code=f"U+{ord(broken[0]):04X}")
    with _saving:
        old = _content(path)
        now = _opened(path, old)
        if now.version != version and not (now.version and now.text == text):
            raise Conflict(now)
        model = _content(budget_path(folder, like)) if like and old is None else old
        content = encoded_like(text, model or b"", allows_utf8=allows_utf8)
        source_from_bytes(path, content)  # a file that is too large could not be opened again
        if old is None:
            _refuse_unusable(folder, name)
        if content != old:
            saving.overwrite(path, [content])
    return _opened(path, content)


def differences(on_disk: str, mine: str) -> list[str]:
    """Return the lines that differ, with `-` before those on the disk and `+` before the others."""
    lines = difflib.unified_diff(on_disk.split("\n"), mine.split("\n"), n=1, lineterm="")
    return [" …" if line.startswith("@@") else line for line in list(lines)[3:]]


def copy_data_file(folder: str, budget: str, name: str, content: bytes) -> str:
    """Put a data file beside a budget, and return its name there. No file is overwritten."""
    beside, typed = Path(budget_path(folder, budget)).parent, PurePosixPath(name)
    _refuse_unusable(str(beside), name)
    if typed.suffix.lower() not in DATA_SUFFIXES or typed.name != name or "\\" in name:
        raise Fault("serve.not_data", suffixes=list(DATA_SUFFIXES))
    number = 1
    while (path := beside / name).is_symlink() or path.exists():
        is_file = not path.is_symlink() and path.is_file()
        if is_file and path.stat().st_size == len(content) and path.read_bytes() == content:
            return name
        number += 1
        name = f"{typed.stem}-{number}{typed.suffix}"
    saving.create(str(path), content)
    return name
