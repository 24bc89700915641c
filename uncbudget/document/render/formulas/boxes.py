"""A tree as boxes in two dimensions. OMML and MathML are both written from these."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from uncbudget.document.maths import tree
from uncbudget.document.maths.tree import Text
from uncbudget.document.render.characters import printable
from uncbudget.document.render.letter_widths import SCRIPT_SIZE, ems
from uncbudget.document.render.typesetting import (
    NO_BREAK_SPACE,
    bracketed_if_needed,
    is_italic,
    linear_parts,
    with_true_minus,
)

RELATIONS = frozenset("=≈≠<>≤≥")
SIGNS = frozenset("+−±")
_OPERATORS = RELATIONS | SIGNS | frozenset("×·/")
_GROWING_BRACKETS = ("()", "[]", "||")
_UNIT_AND_POWER = re.compile("([^⁻⁰¹²³⁴-⁹]*)([⁻⁰¹²³⁴-⁹]*)")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")
_DEEPEST = 24  # levels of a tree. XML readers refuse elements that are nested very deeply.


@dataclass(frozen=True)
class Token:
    """A `sign` belongs to what follows it, and an `operator` stands between two things."""

    text: str
    kind: Literal["quantity", "number", "operator", "sign", "upright"]


@dataclass(frozen=True)
class Scripts:
    base: "Row"
    below: "Row" = ()
    above: "Row" = ()


@dataclass(frozen=True)
class Stacked:
    top: "Row"
    bottom: "Row"


@dataclass(frozen=True)
class Radical:
    inner: "Row"


@dataclass(frozen=True)
class Fenced:
    inner: "Row"
    left: str
    right: str


@dataclass(frozen=True)
class Sum:
    inner: "Row"


@dataclass(frozen=True)
class Folded:
    """The lines of a sum that is too long for one line under its root."""

    rows: Sequence["Row"]


Box = Token | Scripts | Stacked | Radical | Fenced | Sum | Folded
Row = Sequence[Box]


def side_by_side(text: Text) -> Iterator[Text]:
    """Yield the parts of a formula that are not inside brackets, fractions or the like."""
    waiting = [text]
    while waiting:
        part = waiting.pop()
        if isinstance(part, tree.Joined | tree.AsTyped):
            waiting += reversed(linear_parts(part))
        elif part:
            yield part


def sign_of(part: Text) -> str:
    """Return an operator's sign without its spaces, or "" for any other part."""
    return with_true_minus(part.sign.strip()) if isinstance(part, tree.Operator) else ""


def can_be_stacked(text: Text) -> bool:
    """Return False for a formula that is nested too deeply, or has several lines of text."""
    level = [text]
    for _ in range(_DEEPEST):
        if any(isinstance(node, str) and "\n" in node for node in level):
            return False
        level = [child for node in level for child in _children(node)]
        if not level:
            return True
    return False


def _children(node: Text) -> Sequence[Text]:
    if isinstance(node, tree.Power):
        return [part for part in node if not isinstance(part, int)]
    return linear_parts(node)


def row_of(text: Text, *, continues: bool = False) -> list[Box]:
    """Return the boxes of a formula. If it `continues` a line, a first + or − is an operator."""
    row: list[Box] = []
    for part in side_by_side(text):
        follows_operand = not _is_operator(row[-1]) if row else continues
        if sign_of(part) in SIGNS and not follows_operand:
            row.append(Token(sign_of(part), "sign"))
        else:
            row += _boxes(part)
    return _with_sums(row)


def _is_operator(box: Box) -> bool:
    return isinstance(box, Token) and box.kind in ("operator", "sign")


def _with_sums(row: list[Box]) -> list[Box]:
    """Give each summation sign the rest of its term."""
    backwards: list[Box] = []
    for box in reversed(row):
        term = []
        while box == Sum(()) and backwards and not ends_term(backwards[-1]):
            term.append(backwards.pop())
        backwards.append(Sum(term) if term else box)
    return backwards[::-1]


def ends_term(box: Box) -> bool:
    """Return True for =, + and the like, between two terms."""
    return isinstance(box, Token) and box.kind == "operator" and box.text in RELATIONS | SIGNS


def _boxes(node: Text) -> list[Box]:
    match node:
        case tree.Symbol():
            return [_symbol(node)]
        case tree.Numeral():
            return _numeral(node)
        case tree.Operator():
            return _operator(node)
        case tree.Power(base, exponent):
            return [_power(base, exponent)]
        case tree.WithUnit(number, unit, gap):
            return row_of(number) + _unit(gap + unit)
        case tree.Fraction(top, bottom):
            return [Stacked(_without_brackets(top), _without_brackets(bottom))]
        case tree.Root(inner):
            return [Radical(_without_brackets(inner))]
        case tree.Brackets(inner, left, right) if left + right in _GROWING_BRACKETS:
            return [Fenced(row_of(inner), left, right)]
        case tree.Function(name, arguments):
            return [*_upright(name), Fenced(row_of(tree.join(", ", arguments)), "(", ")")]
        case tree.Deviations(size, upper, lower):
            return [Scripts(row_of(size), _numeral(lower), _numeral(upper))]
    return _upright(node) if isinstance(node, str) else row_of(tree.Joined(linear_parts(node)))


def _upright(text: str) -> list[Box]:
    return [Token(printable(text, "utf-8").replace(" ", NO_BREAK_SPACE), "upright")] if text else []


def _symbol(symbol: tree.Symbol) -> Box:
    letters = Token(symbol.letters, "quantity" if is_italic(symbol) else "upright")
    index = Token(symbol.subscript, "quantity" if symbol.has_running_index else "upright")
    return Scripts([letters], [index]) if symbol.subscript else letters


def _numeral(numeral: tree.Numeral) -> list[Box]:
    digits = with_true_minus(numeral.digits)
    row: list[Box] = [Token(digits, "number")]
    if digits[:1] in SIGNS:
        row = [Token(digits[0], "sign"), Token(digits[1:], "number")]
    if numeral.power:
        row += [Token("×", "operator"), _power(tree.Numeral("10"), numeral.power)]
    return row


def _operator(operator: tree.Operator) -> list[Box]:
    sign = sign_of(operator)
    if sign in _OPERATORS:
        return [Token(sign, "operator")]
    return [Sum(())] if sign == "Σ" else _upright(with_true_minus(operator.sign))


def _power(base: Text, exponent: Text | int) -> Box:
    above = _without_brackets(
        tree.Numeral(str(exponent)) if isinstance(exponent, int) else exponent
    )
    *before, last = row_of(bracketed_if_needed(base)) or [Token("", "upright")]
    if isinstance(last, Scripts) and not last.above:
        return Scripts([*before, *last.base], last.below, above)
    return Scripts([*before, last], above=above)


def _unit(unit: str) -> list[Box]:
    row: list[Box] = []
    for letters, power in _UNIT_AND_POWER.findall(unit):
        above = _numeral(tree.Numeral(power.translate(_LOWERED)))
        row += [Scripts(_upright(letters), above=above)] if power else _upright(letters)
    return row


def _without_brackets(text: Text) -> list[Box]:
    row = row_of(text)
    if len(row) == 1 and isinstance(row[0], Fenced) and row[0].left == "(":
        return list(row[0].inner)
    return row


def row_ems(row: Row) -> float:
    """Return the estimated width of a row, in ems."""
    return sum(map(_box_ems, row))


def _box_ems(box: Box) -> float:
    match box:
        case Token(text, kind):
            return ems(text) + {"operator": 0.6, "sign": 0.2, "quantity": 0.12}.get(kind, 0.05)
        case Scripts(base, below, above):
            return row_ems(base) + SCRIPT_SIZE * max(row_ems(below), row_ems(above))
        case Stacked(top, bottom):
            return max(row_ems(top), row_ems(bottom)) + 0.4
        case Folded(rows):
            return max(map(row_ems, rows))
    return row_ems(box.inner) + (1.5 if isinstance(box, Sum) else 1.0)
