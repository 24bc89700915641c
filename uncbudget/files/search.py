"""Finding the files that the paths and patterns on a command line mean, in a stable order."""

import os
import stat
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from uncbudget.files.confinement import is_outside
from uncbudget.problems import Fault

STANDARD_INPUT = "-"
YAML_SUFFIXES = (".yaml", ".yml")


class Found(NamedTuple):
    """A file to read, or a path that could not be searched."""

    name: str
    fault: Fault | None = None  # a pattern that matches nothing, or a folder that cannot be read


def find_files(paths: Sequence[str], excluded: Sequence[str] = ()) -> list[Found]:
    """Return the files that are named, and the YAML files in the folders, except `excluded`."""
    search = _Search(excluded)
    for typed in paths:
        path = Path(typed)
        if typed == STANDARD_INPUT:
            search.found.append(Found(typed))
        elif typed and _is_folder(path):
            search.folder(path)
        elif _is_pattern(typed) and not os.path.lexists(typed):
            search.pattern(typed)
        elif not search.is_excluded_within(path) and _identity(path) not in search.taken:
            search.found.append(Found(typed))
            search.named.add(_identity(path))
    return search.found


def files_ending_in(root: Path, suffixes: tuple[str, ...]) -> Iterator[Path]:
    """Yield the files with one of these suffixes in a folder and its subfolders."""
    for folder, _, names in _Search(()).walk(root, set()):
        yield from (folder / name for name in names if name.lower().endswith(suffixes))


class _Search:
    def __init__(self, excluded: Sequence[str]) -> None:
        self.excluded = [Path(text.replace("\\", "/")).as_posix().lower() for text in excluded]
        self.found: list[Found] = []
        self.named: set[tuple[str, str]] = set()
        self.taken: set[tuple[str, str]] = set()

    def is_excluded(self, path: Path) -> bool:
        """Return True if the path matches an `--exclude` pattern."""
        if not self.excluded:
            return False
        texts = [f"/{path.as_posix().lower()}", path.absolute().as_posix().lower()]
        return any(
            fnmatchcase(path.name.lower(), pattern)
            if "/" not in pattern
            else fnmatchcase(texts[0], f"*/{pattern.removeprefix('**/')}")
            or fnmatchcase(texts[1], pattern)
            for pattern in self.excluded
        )

    def is_excluded_within(self, path: Path) -> bool:
        """Return True if the path or a folder above it is excluded.

        A folder above an absolute path is excluded only by its own absolute path, such as `~/old`.
        """
        if not path.is_absolute():
            return any(map(self.is_excluded, (path, *path.parents)))
        folders = (folder.as_posix().lower() for folder in path.parents)
        return self.is_excluded(path) or any(folder in self.excluded for folder in folders)

    def add_file(self, path: Path, identity: tuple[str, str]) -> None:
        """Add a file, unless it has been added already."""
        if identity not in self.taken and identity not in self.named:
            self.taken.add(identity)
            self.found.append(Found(str(path)))

    def folder(self, root: Path) -> None:
        """Add the YAML files in a folder and its subfolders."""
        for folder, real, names in self.walk(root, set()):
            for name in names:
                path = folder / name
                if name.lower().endswith(YAML_SUFFIXES) and not self.is_excluded(path):
                    self.add_file(path, (real, name))

    def walk(self, folder: Path, seen: set[str]) -> Iterator[tuple[Path, str, list[str]]]:
        """Yield each folder's path, real path and file names, once even if links lead to it."""
        real = os.path.realpath(folder)
        if real in seen or is_outside(str(folder)):
            return
        seen.add(real)
        entries = self.entries(folder)
        inner = [entry for entry in entries if _is_folder(entry)]
        yield folder, real, [entry.name for entry in entries if not _is_folder(entry)]
        for entry in sorted(inner, key=lambda entry: entry.is_symlink()):
            if not _is_hidden(entry) and not self.is_excluded(folder / entry.name):
                yield from self.walk(folder / entry.name, seen)

    def entries(self, folder: Path) -> list[os.DirEntry[str]]:
        """Return a folder's sorted entries. Record a fault if it cannot be read."""
        try:
            with os.scandir(folder) as entries:
                return sorted(entries, key=lambda entry: (_sort_key(entry.name), entry.name))
        except OSError as error:
            self.found.append(Found(str(folder), Fault("file.unreadable", reason=error.strerror)))
            return []

    def pattern(self, typed: str) -> None:
        """Add what a pattern matches. Windows shells leave this to the program."""
        paths = [Path()]
        for part in Path(typed).parts:
            paths = [
                match for path in paths if _is_folder(path) for match in self.matches(path, part)
            ]
        if not paths:
            self.found.append(Found(typed, Fault("search.no_match")))
        for path in paths:
            if self.is_excluded_within(path):
                continue
            if _is_folder(path):
                self.folder(path)
            elif path.suffix.lower() in YAML_SUFFIXES or not typed.endswith("*"):
                self.add_file(path, _identity(path))

    def matches(self, folder: Path, part: str) -> list[Path]:
        """Return the paths in a folder that match one part of a pattern."""
        if part == "**":
            return [path for path, _, _ in self.walk(folder, set())]
        if not _is_pattern(part) or os.path.lexists(folder / part):
            return [folder / part] if os.path.lexists(folder / part) else []
        return [
            folder / entry.name
            for entry in self.entries(folder)
            if fnmatchcase(entry.name.lower(), part.lower())
            and (part.startswith(".") or not _is_hidden(entry))
        ]


def _sort_key(name: str) -> str:
    """Return a key that puts `ring.yaml` before `ring-2.yaml`."""
    return name.casefold().replace(".", " ")


def _is_pattern(text: str) -> bool:
    return any(sign in text for sign in "*?[")


def _is_folder(path: Path | os.DirEntry[str]) -> bool:
    try:
        return path.is_dir()
    except OSError:
        return False


def _is_hidden(entry: os.DirEntry[str]) -> bool:
    attributes = getattr(entry.stat(follow_symlinks=False), "st_file_attributes", 0)
    return entry.name.startswith(".") or bool(attributes & stat.FILE_ATTRIBUTE_HIDDEN)


def _identity(path: Path) -> tuple[str, str]:
    """Return the real folder and the name, without following a link to the file itself.

    A link to a budget is a separate budget, because the files that it names lie beside the link.
    """
    try:
        return os.path.realpath(path.parent), path.name
    except ValueError:
        return "", str(path)


def names_a_budget(text: str) -> bool:
    """Return True if a text that could also be a tolerance is the path of a budget."""
    return text.lower().endswith(YAML_SUFFIXES) or os.path.isfile(text[:200])  # noqa: PTH113
