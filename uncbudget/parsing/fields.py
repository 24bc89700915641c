"""Reads typed values from YAML nodes, and collects the errors and warnings."""

import re
from collections.abc import Callable, Collection, Container, Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from uncbudget.budget.types import Point, StatedNumber
from uncbudget.messages import Message, say
from uncbudget.notation.dates import parse_date
from uncbudget.notation.formulas import parse_constant
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.text import normalise, normalise_wording
from uncbudget.notation.units.dimensions import Dimension
from uncbudget.notation.units.parsing import ambiguous_unit_warning
from uncbudget.notation.units.table import Unit
from uncbudget.parsing.nodes import Items, Node, Pairs, Scalar, is_empty
from uncbudget.parsing.shapes import SectionKeys, Words
from uncbudget.parsing.synonyms import KEY_SYNONYMS, WORD_SYNONYMS
from uncbudget.problems import Fault, Faults, Place, Source, suggestion
from uncbudget.version import BUDGET_FORMAT

T = TypeVar("T")
P = ParamSpec("P")

_LARGEST_COUNT = 10**9
_COVERAGE = re.compile(r"([kp]) ?[=＝] ?(.+)", re.IGNORECASE)  # `{expanded: 1.8 µm, k=2}`
_PROBABILITY = re.compile(r"9[0-9](?:\.[0-9]+)? ?[%％]")  # `{expanded: 1.8 µm, k=2, 95 %}`


class AlreadyReported(Exception):
    """Reading cannot continue here, and the reason is already in the log."""


class AtPoint(NamedTuple):
    """Which of a budget's points is being read."""

    points: Sequence[Point]
    number: int  # counted from 0
    shared: dict[object, Any]  # what is read once for all the points, such as a data file


class Log:
    """The errors, warnings, units and other files that are found while one file is read."""

    def __init__(self, at: AtPoint | None = None) -> None:
        self.at = at
        self.left_out: set[str] = set()  # the symbols of the components that this point lacks
        self.errors: list[Fault] = []
        self.warnings: list[Fault] = []
        self.files: dict[str, Source] = {}  # the other files that it names
        self._units: list[tuple[int, int, Unit]] = []

    def attempt(self, read: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T | None:
        """Return the result of `read`. If it fails, log the error and return None."""
        try:
            return read(*args, **kwargs)
        except (Fault, Faults) as error:
            self.errors += error.faults
        except AlreadyReported:
            pass
        return None

    def stop_if_errors(self, since: int = 0) -> None:
        """Raise `AlreadyReported` if the log has more than `since` errors."""
        if len(self.errors) > since:
            raise AlreadyReported

    def note_unit(self, unit: Unit, place: Place) -> None:
        """Record that the file uses a unit, and warn if the unit has two meanings."""
        self._units.append((place.line, place.column, unit))
        if unit.ambiguity:
            self.warnings.append(ambiguous_unit_warning(unit.ambiguity, place))

    def units(self, dimension: Dimension) -> list[Unit]:
        """Return the units of this dimension that the file uses."""
        return [unit for _, _, unit in self._units if unit.dimension == dimension]

    def merge(self, other: "Log") -> None:
        """Add the errors, warnings and files of another log."""
        self.errors += other.errors
        self.warnings += other.warnings
        self.files |= other.files

    def merge_units(self, other: "Log") -> None:
        """Add the units of another log."""
        self._units += other._units

    def first_unit(self, dimension: Dimension) -> Unit | None:
        """Return the unit of this dimension that comes first in the file, or None."""
        found = [entry for entry in self._units if entry[2].dimension == dimension]
        return min(found, key=lambda entry: entry[:2])[2] if found else None


class Fields:
    """The keys and values of one section. Unknown and repeated keys are logged as errors."""

    def __init__(self, node: Node, section: SectionKeys, log: Log) -> None:
        self.shapes = known = section.shapes
        self.required = section.required
        self.log = log
        self.place = node.place
        self.key_places: dict[str, Place] = {}
        self.nodes: dict[str, Node] = {}
        self.has_unknown = False
        for key, value in entries(node, log, known):
            if key.text in known:
                self.add(key.text, key.place, value)
            elif "k" in known and is_empty(value) and (found := _COVERAGE.fullmatch(key.text)):
                self.add(found[1].lower(), key.place, Scalar(found[2], key.place))
            elif "k" in self.nodes and is_empty(value) and _PROBABILITY.fullmatch(key.text):
                self.add("p", key.place, key)
            else:
                self.has_unknown = True
                hint = _hint(key, value, node, known)
                log.errors.append(Fault("key.unknown", key.place, key=key.text, hint=hint))

    def add(self, key: str, place: Place, value: Node) -> None:
        """Add a key, and log an error if it is already there."""
        if key in self.nodes:
            line = self.key_places[key].line
            self.log.errors.append(Fault("key.repeated", place, key=key, line=line))
        self.key_places[key], self.nodes[key] = place, value

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    def get(
        self,
        key: str,
        read: Callable[Concatenate[Node, P], T],
        *args: P.args,
        **kwargs: P.kwargs,
    ) -> T | None:
        """Return a key's value, or None if it is absent. Raise if it is declared as required."""
        if key not in self.nodes and key not in self.required:
            return None
        return self.require(key, read, *args, **kwargs)

    def attempt(
        self,
        key: str,
        read: Callable[Concatenate[Node, P], T],
        *args: P.args,
        **kwargs: P.kwargs,
    ) -> T | None:
        """Return what `get` returns, but log any error and return None."""
        if key not in self.nodes and key not in self.required:
            return None
        return self.log.attempt(lambda: self.require(key, read, *args, **kwargs))

    def require(
        self,
        key: str,
        read: Callable[Concatenate[Node, P], T],
        *args: P.args,
        **kwargs: P.kwargs,
    ) -> T:
        """Return a key's value, read by `read`. Raise if it is absent, empty or wrong."""
        if key not in self.nodes:
            raise self.missing(Fault("key.missing", self.place, key=key))
        node = self.nodes[key]
        if is_empty(node):
            raise Fault("key.empty", self.key_places[key], key=key)
        with node.place:
            return read(node, *args, **kwargs)

    def word(self, key: str) -> str | None:
        """Return which of its declared words a key has, or None if the key is absent."""
        words = self.shapes[key]
        assert isinstance(words, Words)
        return self.get(key, _word_or_synonym if words.synonyms else word, words.choices)

    def missing(self, fault: Fault) -> Exception:
        """Return what to raise for a missing key. It adds no error if a key was misspelled."""
        return AlreadyReported() if self.has_unknown else fault

    def refuse_both(self, first: str, second: str) -> None:
        """Raise `Fault` if both keys are given."""
        if first in self and second in self:
            raise Fault("key.conflict", self.key_places[second], first=first, second=second)


def known_spelling(text: str, known: Collection[str]) -> str:
    """Return a key as the format spells it. Letter case is free, except that u is not U."""
    plain = normalise(text)
    lower = plain.lower()
    if lower in known and (lower != "u_c" or plain[0] == "u"):
        return lower
    return plain if plain in known else text


def _hint(key: Scalar, value: Node, mapping: Node, known: Collection[str]) -> Message:
    if ":" in key.text or "：" in key.text:
        return say("hint.colon")
    if re.match(r"-\w", key.text):
        return say("hint.dash")
    if meant := [name for name in known if key.text in KEY_SYNONYMS.get(name, ())]:
        return say("hint.did_you_mean", word=meant[0])
    cut_at_comma = isinstance(mapping, Pairs) and mapping.braces and is_empty(value)
    return say("hint.comma") if cut_at_comma else suggestion(key.text, known)


def entries(node: Node, log: Log, known: Collection[str] = ()) -> list[tuple[Scalar, Node]]:
    """Return the pairs of a mapping, without the user's `x-` keys. Repeated keys are logged.

    A key that is one of `known` in another letter case is returned as it is spelled there.
    """
    if not isinstance(node, Pairs):
        typed = node.text if isinstance(node, Scalar) else ""
        raise Fault("expected.colon" if ":" in normalise(typed) else "expected.keys", node.place)
    found: dict[str, tuple[Scalar, Node]] = {}
    for key, value in node.pairs:
        typed_key = scalar(key)
        name = typed_key.text if typed_key.text in known else known_spelling(typed_key.text, known)
        if name.startswith(("x-", "X-")):
            continue
        if name in found:
            line = found[name][0].place.line
            log.errors.append(Fault("key.repeated", key.place, key=name, line=line))
        else:
            found[name] = (typed_key if name == typed_key.text else Scalar(name, key.place)), value
    return list(found.values())


def key_names(node: Node) -> set[str]:
    """Return the keys of a mapping in lower case, without the user's `x-` keys."""
    return {key.lower() for key in typed_keys(node) if not key.startswith(("x-", "X-"))}


def typed_keys(node: Node) -> list[str]:
    """Return all the keys of a mapping in their typed case, without checking them."""
    pairs = node.pairs if isinstance(node, Pairs) else []
    return [normalise(key.text) for key, _ in pairs if isinstance(key, Scalar)]


def by_key(node: Node) -> dict[str, Node]:
    """Return the values of a mapping by their keys in lower case, without checking them."""
    pairs = node.pairs if isinstance(node, Pairs) else []
    return {key.text.lower(): value for key, value in pairs if isinstance(key, Scalar)}


def texts_under(node: Node, names: Container[str]) -> Iterator[str]:
    """Yield the text of each of these keys, at any depth."""
    for item in node.items if isinstance(node, Items) else ():
        yield from texts_under(item, names)
    for key, value in node.pairs if isinstance(node, Pairs) else ():
        if not isinstance(value, Scalar):
            yield from texts_under(value, names)
        elif isinstance(key, Scalar) and key.text.lower() in names:
            yield value.text


def refuse_newer(root: Node) -> None:
    """Raise `Fault` if the file's format is newer. Call this before its keys are checked."""
    for key, node in root.pairs if isinstance(root, Pairs) else ():
        if is_word(key, "format") and count(node, 1) > BUDGET_FORMAT:
            raise Fault("file.newer", node.place, found=text(node), known=BUDGET_FORMAT)


def scalar(node: Node) -> Scalar:
    """Return the node. Raise `Fault` if it is a list or a mapping."""
    if not isinstance(node, Scalar):
        raise Fault("expected.single", node.place)
    return node


def items(node: Node) -> list[Node]:
    """Return the items of a list. Raise `Fault` for any other node."""
    if not isinstance(node, Items):
        raise Fault("expected.list", node.place)
    return node.items


def text(node: Node) -> str:
    """Return the text as typed. Raise `Fault` if it is empty or is not a single value."""
    if is_empty(node):
        raise Fault("expected.single", node.place)
    return scalar(node).text.rstrip("\n")


def stated(node: Node, unit: Unit | None = None) -> StatedNumber:
    """Return a stated number as typed. `unit` applies if it has no unit of its own."""
    return StatedNumber(text(node), node.place, unit)


def is_word(node: Node, expected: str) -> bool:
    """Return True if the node is this word, in any letter case."""
    return isinstance(node, Scalar) and normalise(node.text).lower() == expected


def word(node: Node, choices: Sequence[str]) -> str:
    """Return the word in lower case. Raise `Fault` if it is not one of the choices."""
    typed = normalise(text(node)).lower()
    if typed not in choices:
        raise Fault("word.unknown", node.place, word=text(node), hint=suggestion(typed, choices))
    return typed


def _word_or_synonym(node: Node, choices: Sequence[str]) -> str:
    """Return a choice. It may be typed as a synonym, or with a space or dash for `_`."""

    def plain(name: str) -> str:
        return re.sub(r"[-_ ]|[性型]?分[布佈]$|distribution$", "", name)

    typed = plain(normalise_wording(text(node)).lower())
    for choice in choices:
        if typed in map(plain, (choice, *WORD_SYNONYMS.get(choice, ()))):
            return choice
    return word(node, choices)


def boolean(node: Node) -> bool:
    """Return True for `true` or `yes`, and False for `false` or `no`."""
    return word(node, ("true", "false", "yes", "no")) in ("true", "yes")


def number(node: Node) -> Decimal:
    """Return the value of a number, or of arithmetic such as `1/3`."""
    with node.place:
        return parse_constant(text(node))


def positive(node: Node) -> float:
    """Return a positive number. A percentage is refused."""
    if "%" in normalise(text(node)):  # a probability was given instead of k
        raise Fault("number.expected", node.place, text=text(node))
    return within(node, lambda x: x > 1e-60, "number.positive")


def probability(node: Node) -> float:
    """Return a coverage probability, which is at least 0.5 and less than 1."""
    return within(node, lambda p: 0.5 <= p <= 1 - 1e-12, "number.probability")


def within(node: Node, allowed: Callable[[float], bool], key: str) -> float:
    """Return a number. Raise `Fault` with the message `key` if it is not allowed."""
    value = float(number(node))
    if not allowed(value):
        raise Fault(key, node.place, text=text(node))
    return value


def count(node: Node, least: int) -> int:
    """Return a whole number that is at least `least`."""
    typed = normalise(text(node))
    is_count = typed.isascii() and typed.isdigit() and len(typed) <= 10
    if not is_count or not least <= int(typed) <= _LARGEST_COUNT:
        raise Fault("number.count", node.place, text=typed, least=least)
    return int(typed)


def day(node: Node) -> date:
    """Return a date."""
    return parse_date(text(node))


def quantity(node: Node, log: Log) -> Quantity:
    """Return a number with its unit, and record the unit in the log."""
    with node.place:
        found = parse_quantity(text(node))
    log.note_unit(found.unit, node.place)
    return found
