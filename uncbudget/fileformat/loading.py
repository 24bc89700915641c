"""Reads the text of a YAML file as a budget, an instrument or a calibration."""

import re
from collections.abc import Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

from uncbudget.budget.calibration import Calibration
from uncbudget.budget.types import Budget
from uncbudget.fileformat import keys
from uncbudget.fileformat.implied_units import (
    REWRITES,
    drawing_unit,
    with_inch_marks,
    with_mark_warning,
)
from uncbudget.fileformat.sections.budget_file import read_sections
from uncbudget.fileformat.sections.instrument_file import (
    InstrumentFile,
    is_instrument_file,
    read_instrument_file,
)
from uncbudget.fileformat.sections.model import ChosenOutput
from uncbudget.fileformat.sections.settings import read_language
from uncbudget.fileformat.yaml_text.nodes import parse_yaml
from uncbudget.fileformat.yaml_text.repaired_text import RepairedText
from uncbudget.files.reading import read_source, resolve_path
from uncbudget.messages import language_code
from uncbudget.notation.units.table import Unit
from uncbudget.parsing import fields
from uncbudget.parsing.context import Links
from uncbudget.parsing.fields import AlreadyReported, Log
from uncbudget.parsing.nodes import Items, Node, Pairs, Scalar, is_empty
from uncbudget.problems import BudgetError, Fault, Place, Source, budget_error

if TYPE_CHECKING:
    from uncbudget.fileformat.chains import Chains

Loaded = Budget | InstrumentFile | Calibration

# These find the language and the data files in text that is not valid YAML.
_LANGUAGE = re.compile(r"^language[:：]\W*([\w-]+)", re.MULTILINE | re.IGNORECASE)
_FILE = re.compile(r"""file[:：][\s"']*([^,，}"'#\r\n]+)""", re.IGNORECASE)


class Library:
    """What the files of one run share: the budgets that they link to."""

    @cached_property
    def chains(self) -> "Chains":
        from uncbudget.fileformat.chains import Chains

        return Chains(self._read_linked)

    def _read_linked(self, source: Source) -> tuple[Budget | None, Log]:
        reader = _read(source, self, budget_only=True)
        return (reader.found if isinstance(reader.found, Budget) else None), reader.log

    def known(self, source: Source) -> Budget | None:
        """Return the budget in this file, if a link has led to it already."""
        return self.chains.known(source) if "chains" in vars(self) else None


def read_budget(source: Source, language: str | None = None) -> Budget:
    """Return a budget. Raise `BudgetError` in `language`, or else in the file's language."""
    reader = _read(source, Library(), budget_only=True)
    if not isinstance(reader.found, Budget):
        raise reader.refusal(language)
    return reader.found


def read_any(source: Source, language: str | None = None, library: Library | None = None) -> Loaded:
    """Return a budget, an instrument or a calibration. Raise `BudgetError` if it is wrong."""
    if known := library and library.known(source):
        return known
    reader = _read(source, library or Library(), budget_only=False)
    if reader.found is None:
        raise reader.refusal(language)
    return reader.found


def is_valid_as_typed(source: Source) -> bool:
    """Return True if the file is a budget without any repair of its punctuation."""
    return _Reader(source, Library(), True, None).found is not None


def _read(source: Source, library: Library, *, budget_only: bool) -> "_Reader":
    """Read a file. Repair its punctuation only if it is wrong, so that no valid file changes."""
    reader = _Reader(source, library, budget_only, None)
    if reader.found is not None:
        return reader
    from uncbudget.fileformat.yaml_text.punctuation import repair_punctuation

    repaired = repair_punctuation(source.text)
    if repaired.text == source.text:
        return reader
    return _Reader(source, library, budget_only, repaired)


def _linked_paths(node: Node) -> Iterator[Scalar]:
    """Yield each path under a key `budget`. With points, that key may have a list."""
    for item in node.items if isinstance(node, Items) else ():
        if not isinstance(item, Scalar):
            yield from _linked_paths(item)
    for key, value in node.pairs if isinstance(node, Pairs) else ():
        name = key.text if isinstance(key, Scalar) else ""
        if len(name) >= len("budget") and fields.is_word(key, "budget"):
            given = value.items if isinstance(value, Items) else [value]
            yield from (x for x in given if isinstance(x, Scalar) and not is_empty(x))
        if not isinstance(value, Scalar) and not name.startswith(("x-", "X-")):
            yield from _linked_paths(value)


class _Attempt(NamedTuple):
    budget: Budget | None
    log: Log

    def is_better_than(self, other: "_Attempt") -> bool:
        """Return True if this attempt has fewer errors."""
        return len(self.log.errors) < len(other.log.errors)


class _Reader:
    def __init__(
        self, source: Source, library: Library, budget_only: bool, repaired: RepairedText | None
    ) -> None:
        self.source, self.library, self.log = source, library, Log()
        self.links: Links = {}
        self.language: str | None = None
        self.root: Node | None = None
        self.budgets: dict[str, Budget | None] = {}
        found = self.log.attempt(self.read, budget_only, repaired)
        self.found = None if self.log.errors else found

    def read(self, budget_only: bool, repaired: RepairedText | None) -> Loaded:
        """Return the contents of the file. Its top-level keys show what kind of file it is."""
        root = parse_yaml(self.source, repaired)
        if is_empty(root):
            raise Fault("file.empty")
        self.root = root
        for key, node in root.pairs if isinstance(root, Pairs) else ():
            if fields.is_word(key, "language"):
                self.language = self.log.attempt(read_language, node)
        fields.refuse_newer(root)
        names = fields.key_names(root)
        is_listed = "points" in names and not isinstance(fields.by_key(root).get("points"), Pairs)
        is_calibration = ("certificate" in names or is_listed) and not names & {
            "components",
            "model",
        }
        if not is_calibration and not is_instrument_file(names):
            return self.budget(root)
        if budget_only:
            raise Fault("file.not_budget")
        if not is_calibration:
            return read_instrument_file(root, self.log)
        from uncbudget.fileformat.sections.calibration_file import read_calibration

        return read_calibration(with_inch_marks(root), self.log, self.language, self.named_budget)

    def budget(self, root: Node) -> Budget:
        """Return the budget. If it is wrong as typed, try again with the units that it implies."""
        if paths := list(_linked_paths(root)):
            self.links = self.library.chains.links_in(self.source, paths, self.log)
        typed, root = root, with_inch_marks(root)
        best = self.attempt(root, None)
        if best.log.errors and root is not typed and (tried := self.attempt(typed, None)).budget:
            root, best = typed, tried
        for rewrite in REWRITES:
            if best.log.errors and (other := rewrite(root, best.log)) != root:
                tried = self.attempt(other, None)
                root, best = (other, tried) if tried.is_better_than(best) else (root, best)
        if best.log.errors and (unit := drawing_unit(root, best.log)):
            tried = self.attempt(root, unit)
            best = tried if tried.is_better_than(best) else best
        self.log.merge(best.log)
        if best.budget is None:
            # A unit that was read with an unusual meaning is a likely cause of the errors.
            unclear = [x for x in best.log.warnings if "meaning" in x.message.values]
            places = {warning.place for warning in unclear}
            self.log.errors = [x for x in self.log.errors if x.place not in places]
            self.log.errors += [Fault("unit.unclear", x.place, why=x.message) for x in unclear]
            raise AlreadyReported
        return with_mark_warning(best.budget, root)

    def attempt(self, root: Node, drawn_in: Unit | None) -> "_Attempt":
        """Read the budget with a new log."""
        log = Log()
        read = partial(self.one_output, drawn_in)
        if isinstance(root, Pairs) and "outputs" in fields.key_names(root):
            from uncbudget.fileformat.outputs import read_with_outputs

            budget = log.attempt(read_with_outputs, root, log, read)
        else:
            budget = log.attempt(read, root, log, None)
        return _Attempt(None if log.errors else budget, log)

    def one_output(
        self, drawn_in: Unit | None, root: Node, log: Log, output: ChosenOutput | None
    ) -> Budget:
        """Return the budget of one measurand, with its points."""
        log.files |= self.log.files
        read = partial(
            read_sections,
            language=self.language,
            drawn_in=drawn_in,
            links=self.links,
            output=output,
        )
        if isinstance(root, Pairs) and "points" in fields.by_key(root):
            from uncbudget.fileformat.points.reading import read_with_points

            return read_with_points(root, log, read)
        budget = log.attempt(read, root, log)
        if any(fault.message.key == "expected.single" for fault in log.errors):
            from uncbudget.fileformat.points.reading import with_hints_at_lists

            log.errors = with_hints_at_lists(log.errors, root)
        if budget is None:
            raise AlreadyReported
        return budget

    def named_budget(self, node: Node) -> Budget:
        """Return the budget that a calibration point names. Each file is read only once."""
        name = resolve_path(self.source, fields.text(node))
        if name not in self.budgets:
            source = self.log.files[name] = read_source(name)
            inner = _read(source, self.library, budget_only=True)
            for fault in inner.log.errors:
                fault.place = fault.place or Place(source)
            self.log.errors += inner.log.errors
            self.log.files |= inner.log.files
            self.budgets[name] = inner.found if isinstance(inner.found, Budget) else None
        if (budget := self.budgets[name]) is None:
            raise AlreadyReported
        return budget

    def refusal(self, chosen: str | None) -> BudgetError:
        """Return the logged errors as one exception."""
        text = self.source.text
        typed = _LANGUAGE.search(text)
        language = chosen or self.language or (language_code(typed[1]) if typed else None)
        error = budget_error(self.log.errors, self.source, language)
        named = fields.texts_under(self.root, keys.PATHS) if self.root else _FILE.findall(text)
        error._files = tuple(resolve_path(self.source, path) for path in named)
        error._files += tuple(self.log.files)
        return error
