"""Finds the starter budgets and the shipped examples."""

from collections.abc import Iterator
from pathlib import Path

from uncbudget.fileformat import keys
from uncbudget.fileformat.translation import Translator, entries
from uncbudget.fileformat.yaml_text.nodes import parse_yaml
from uncbudget.files.reading import source_from_bytes
from uncbudget.messages import phrase
from uncbudget.parsing.fields import key_names, texts_under
from uncbudget.parsing.nodes import Node
from uncbudget.problems import Fault, suggestion

_PACKAGE = Path(__file__).parent.parent
# The wheel holds a copy of the repository's budgets/.
_FOLDER = _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent / "budgets"


def starter(language: str) -> bytes:
    """Return the starter budget in this language."""
    return (_PACKAGE / "messages" / language / "starter.yaml").read_bytes()


def example_names() -> list[str]:
    """Return the names of the examples."""
    return list(_paths())


def example_titles(language: str, *, budgets_only: bool = False) -> dict[str, str]:
    """Return the title of each example in this language, by its name."""
    roots = ((path, _root(path)) for path in _paths().values())
    return {
        path.stem: _title(path, root, language)
        for path, root in roots
        if not (budgets_only and "certificate" in key_names(root))
    }


def example_files(name: str, language: str) -> tuple[bytes, dict[str, bytes]]:
    """Return an example in this language, and the files that it names by their paths from it."""
    paths = _paths()
    path = paths.get(name.lower().removesuffix(".yaml"))
    if path is None:
        raise Fault("init.unknown", name=name, hint=suggestion(name, paths))
    # An example that names its language is a translation already.
    translates = entries(language) and not any(texts_under(_root(path), ("language",)))
    named = {}
    for other in _named_by(path):
        typed = other.relative_to(_FOLDER).as_posix()
        if translates:
            translator = Translator(typed, language)
            named[translator.path(typed)] = translator.file(other.read_text(encoding="utf-8"))
        else:
            named[typed] = other.read_bytes()
    if translates:
        return Translator(path.name, language).file(path.read_text(encoding="utf-8")), named
    return path.read_bytes(), named


def _title(path: Path, root: Node, language: str) -> str:
    """Return a budget's title. A calibration file has the title that its certificate gets."""
    title = next(texts_under(root, ("title",)), None)
    return Translator(path.name, language).words(title) if title else phrase(language, "form.title")


def _paths() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_FOLDER.glob("*.yaml"), key=lambda path: path.stem)}


def _root(path: Path) -> Node:
    return parse_yaml(source_from_bytes(str(path), path.read_bytes()))


def _named_by(path: Path) -> Iterator[Path]:
    for typed in texts_under(_root(path), keys.PATHS):
        yield path.parent / typed
        if typed.endswith(".yaml"):
            yield from _named_by(path.parent / typed)
