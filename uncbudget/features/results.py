"""What all public results share: they give their JSON, print as text and show in a notebook."""

import math
import os
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from functools import cached_property
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar

from uncbudget.document.blocks import Block
from uncbudget.document.conventions import with_celsius_sign
from uncbudget.document.render.formats import document_suffix
from uncbudget.files.reading import expand_home
from uncbudget.messages import phrase
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.problems import Source, as_budget_error

T = TypeVar("T")
R = TypeVar("R", bound="Printable")

_PLAIN = frozenset({str, bool, int, type(None)})


class Lazy(Generic[T]):
    """A value that is computed when it is first called for, or when it is pickled."""

    def __init__(self, language: str, compute: Callable[[], T]) -> None:
        self._language, self._compute = language, compute

    @cached_property
    def _value(self) -> T:
        with exact_arithmetic(), as_budget_error(Source("uncbudget"), self._language):
            return self._compute()

    def __call__(self) -> T:
        return self._value

    def __getstate__(self) -> dict[str, T]:
        return {"_value": self._value}


class View(NamedTuple):
    """How a result is shown. The command line prints from this too."""

    language: str
    blocks: Lazy[Sequence[Block]]
    notes: Sequence[Block]  # warnings and errors, which a command prints to standard error
    files: Sequence[str]  # that were read, and so must never be overwritten
    csv: Lazy[str]
    formats: Mapping[str, Lazy[bytes]]  # the content of a document's file, by its suffix


class Printable:
    """The base of a result. The view is no field, so `asdict` and `==` see only the numbers."""

    _view: View
    _NOT_IN_JSON: ClassVar[tuple[str, ...]] = ("result",)

    def to_dict(self) -> dict[str, Any]:
        """Return the keys that this result has in the output of `--format json`."""
        return _json_object(self, self._NOT_IN_JSON)

    def __str__(self) -> str:
        from uncbudget.document.render.terminal import as_text

        blocks = self._shown()
        encoding = getattr(sys.stdout, "encoding", None) or "utf-8"  # so that `print` can write it
        return as_text(blocks, encoding=encoding).rstrip("\n") if blocks else repr(self)

    def _repr_html_(self) -> str | None:
        from uncbudget.document.render.html import fragment

        blocks = self._shown()
        return fragment(blocks, self._view.language) if blocks else None

    def _shown(self) -> list[Block]:
        """Return no blocks for a result that the caller made, as with `dataclasses.replace`."""
        return [*self._view.blocks(), *self._view.notes] if "_view" in vars(self) else []


class Saveable(Printable):
    """The base of a result that is a document."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the document in the format that the suffix of `path` names.

        Raise `ValueError` for another suffix. Raise `BudgetError` if the file cannot be written,
        or is one that the document was made from. A file is replaced completely or not at all.
        """
        from uncbudget.files.saving import refuse_input, save

        name, view = expand_home(os.fspath(path)), self._view
        if document_suffix(name) not in view.formats:
            suffixes = ", ".join(view.formats)
            raise ValueError(phrase(view.language, "usage.suffix", suffixes=suffixes))
        with as_budget_error(Source(name), view.language):
            refuse_input(name, view.files)
            save(name, [view.formats[document_suffix(name)]()], view.files)


def with_view(
    result: R,
    language: str,
    blocks: Callable[[], Sequence[Block]],
    *,
    sources: Sequence[Source] = (),
    notes: Iterable[Block] = (),
    files: Iterable[str] = (),
    csv: Callable[[], str] = str,
    formats: Mapping[str, Callable[[], bytes]] = {},
) -> R:
    """Return the result, after attaching how it is shown.

    `sources` say how ℃ was typed. Leave them out if the blocks already have the right sign.
    """
    shown = Lazy(
        language, lambda: with_celsius_sign(blocks(), language, sources) if sources else blocks()
    )
    lazy = {suffix: Lazy(language, content) for suffix, content in formats.items()}
    # The program may change its folder before it saves the result.
    paths = tuple(os.path.abspath(name) for name in files)  # noqa: PTH100
    vars(result)["_view"] = View(language, shown, tuple(notes), paths, Lazy(language, csv), lazy)
    return result


def json_ready(value: object) -> Any:
    """Return a result, or a part of one, as plain lists and dictionaries."""
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, tuple):
        return [json_ready(item) for item in value]
    if value is None or isinstance(value, (str, int)):
        return value
    if isinstance(value, dict):
        return dict(value)
    return str(value) if isinstance(value, date) else _json_object(value, ())


def _json_object(value: object, left_out: Sequence[str]) -> dict[str, Any]:
    """Return the public attributes. Those in the class's `_OPTIONAL` are left out if None."""
    keys = {
        name: item if type(item) in _PLAIN else json_ready(item)
        for name, item in vars(value).items()
        if name[0] != "_" and name not in left_out
    }
    for name in getattr(value, "_OPTIONAL", ()):
        if name in keys and keys[name] is None:
            del keys[name]
    return keys
