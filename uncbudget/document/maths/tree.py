"""The nodes of a formula. `str()` of a node returns its plain text.

A `str` in a tree is plain text, and no renderer looks into it. Users' names, notes and reasons
are always plain text.

A tree has every bracket that it needs on one line. A renderer that stacks fractions and draws
roots can leave out the `Brackets` directly inside a `Fraction`, a `Root` or an exponent.
"""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from uncbudget.notation.text import superscript


class Symbol(NamedTuple):
    """The symbol of a quantity. `name` is its plain text, such as `u_c`, `Cp` or `theta`."""

    name: str
    letters: str
    subscript: str = ""
    has_running_index: bool = False  # the index is a variable, as the i of xᵢ is

    def __str__(self) -> str:
        return self.name


class Numeral(NamedTuple):
    """A number that is already rounded, times a power of ten."""

    digits: str
    power: int = 0
    is_compact: bool = True  # its plain text is 1.2e-9, and not 1.2 × 10⁻⁹

    def __str__(self) -> str:
        if not self.power:
            return self.digits
        if self.is_compact:
            return f"{self.digits}e{self.power}"
        return f"{self.digits} × 10{superscript(self.power)}"

    @property
    def value(self) -> Decimal:
        """Return the rounded number, with the same last place."""
        return Decimal(f"{self.digits}e{self.power}")


class WithUnit(NamedTuple):
    """A number, or a formula of numbers, with its unit."""

    number: "Text"
    unit: str
    gap: str = " "

    def __str__(self) -> str:
        return f"{self.number!s}{self.gap}{self.unit}"


class Operator(NamedTuple):
    """A sign such as ` = `, `·` or `Σ`, with the spaces that it has in plain text."""

    sign: str

    def __str__(self) -> str:
        return self.sign


class Fraction(NamedTuple):
    top: "Text"
    bottom: "Text"
    slash: str = "/"  # with the spaces that it has in plain text

    def __str__(self) -> str:
        return f"{self.top!s}{self.slash}{self.bottom!s}"


class Root(NamedTuple):
    """A square root."""

    inner: "Text"

    def __str__(self) -> str:
        return f"√{self.inner}"


class Power(NamedTuple):
    """A power. In plain text, an `int` exponent is a superscript, and any other follows a `^`."""

    base: "Text"
    exponent: "Text | int"

    def __str__(self) -> str:
        if isinstance(self.exponent, int):
            return f"{self.base}{superscript(self.exponent)}"
        return f"{self.base}^{self.exponent}"


class Brackets(NamedTuple):
    inner: "Text"
    left: str = "("
    right: str = ")"

    def __str__(self) -> str:
        return f"{self.left}{self.inner!s}{self.right}"


class Function(NamedTuple):
    """A named function such as cos or max, with its arguments."""

    name: str
    arguments: tuple["Text", ...]

    def __str__(self) -> str:
        return f"{self.name}({', '.join(map(str, self.arguments))})"


class Deviations(NamedTuple):
    """A size with its upper and lower deviation, which a drawing sets one above the other."""

    size: "Text"
    upper: Numeral
    lower: Numeral

    def __str__(self) -> str:
        return f"{self.size!s} {self.upper}/{self.lower}".lstrip()


class Joined(NamedTuple):
    """Nodes and plain text, one after another."""

    parts: tuple["Text", ...]

    def __str__(self) -> str:
        return "".join(map(str, self.parts))


class AsTyped(NamedTuple):
    """A user's formula. Plain text shows it as it was typed, and a page shows its tree."""

    typed: str
    tree: "Text"

    def __str__(self) -> str:
        return self.typed


Text = (
    str
    | Symbol
    | Numeral
    | WithUnit
    | Operator
    | Fraction
    | Root
    | Power
    | Brackets
    | Function
    | Deviations
    | Joined
    | AsTyped
)

EQUALS, PLUS, MINUS, TIMES, PLUS_MINUS = (Operator(f" {sign} ") for sign in "=+-×±")


def joined(*parts: Text) -> Text:
    """Return the parts one after another. The result is "" if they are all empty."""
    kept = tuple(filter(None, parts))
    return Joined(kept) if len(kept) > 1 else kept[0] if kept else ""


def join(separator: Text, parts: Iterable[Text]) -> Text:
    """Return the parts that are not empty, with the separator between them."""
    return joined(*[each for part in parts if part for each in (separator, part)][1:])


def equation(*sides: Text) -> Text:
    """Return `a = b = c`."""
    return join(EQUALS, sides)


def distinct(parts: Iterable[Text]) -> list[Text]:
    """Return the parts without those that have the same plain text as an earlier one."""
    first: dict[str, Text] = {}
    for part in parts:
        first.setdefault(str(part), part)
    return list(first.values())


def divided(factors: list[Text], bottom: Text) -> list[Text]:
    """Return the parts of a product, with its last factor divided by `bottom`.

    A second division stays on the line, so a long chain of them does not make a deep tree.
    """
    *others, last = factors
    slash = Operator("/")
    if isinstance(last, Fraction) or others[-1:] == [slash]:
        return [*factors, slash, bottom]
    return [*others, Fraction(last, bottom)]
