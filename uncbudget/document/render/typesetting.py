"""Typesetting a tree on one line (ISO 80000-1): quantities in italics, and units upright."""

import re
from itertools import groupby
from typing import Literal, NamedTuple

from uncbudget.document.maths import tree
from uncbudget.document.maths.tree import Text
from uncbudget.document.render.characters import printable
from uncbudget.notation.units.table import UNITS

NO_BREAK_SPACE = "\u00a0"
_QUANTITY = re.compile("(?<=[0-9)]) ([A-Za-zµμΩ°℃℉%]+)")
_LONGEST_UNBROKEN = 40  # characters in a number with its unit, or a formula of numbers with one


class Run(NamedTuple):
    """A piece of text that is all in one style."""

    text: str
    italic: bool = False
    shift: Literal["", "sub", "sup"] = ""


def runs(text: Text) -> list[Run]:
    """Return a text as runs on one line. Neighbours in the same style become one run."""
    styled = groupby((run for run in _runs(text) if run.text), lambda run: (run.italic, run.shift))
    return [
        Run(printable("".join(run.text for run in group), "utf-8"), *style)
        for style, group in styled
    ]


def with_true_minus(text: str) -> str:
    """Return a number or a sign with the minus sign in place of the hyphen."""
    return text.replace("-", "−")


def is_italic(symbol: tree.Symbol) -> bool:
    """Return True unless the symbol is an abbreviation such as MPE."""
    return len(symbol.letters) == 1 or bool(symbol.subscript)


def stays_unbroken(quantity: tree.WithUnit) -> bool:
    """Return True unless the unit follows a formula that may need more than one line."""
    return len(str(quantity)) <= _LONGEST_UNBROKEN


def bracketed_if_needed(text: Text) -> Text:
    """Put a number with a power of ten in brackets: a/2×10³ would read as (a/2)×10³."""
    number = text.number if isinstance(text, tree.WithUnit) else text
    return tree.Brackets(text) if isinstance(number, tree.Numeral) and number.power else text


def linear_parts(node: Text) -> tuple[Text, ...]:
    """Return the parts that stand side by side when a node is on one line, or () for a leaf."""
    match node:
        case tree.WithUnit(number, unit, gap):
            return number, (gap + unit).replace(" ", NO_BREAK_SPACE)
        case tree.Fraction(top, bottom, slash):
            return top, slash, bracketed_if_needed(bottom)
        case tree.Root(inner):
            return "√", bracketed_if_needed(inner)
        case tree.Brackets(inner, left, right):
            return left, inner, right
        case tree.Function(name, arguments):
            return name, "(", tree.join(", ", arguments), ")"
        case tree.Deviations(size, upper, lower):
            return size, NO_BREAK_SPACE if size else "", upper, "/", lower
        case tree.Joined(parts):
            return parts
        case tree.AsTyped(_, parsed):
            return (parsed,)
    return ()


def _runs(*texts: Text) -> list[Run]:
    return [run for text in texts for run in _node_runs(text)]


def _node_runs(node: Text) -> list[Run]:
    match node:
        case str():
            return [Run(_QUANTITY.sub(_unbroken, node))]
        case tree.Symbol(_, letters, subscript, has_running_index):
            return [Run(letters, is_italic(node)), Run(subscript, has_running_index, "sub")]
        case tree.Numeral(digits, power, is_compact):
            times = "×10" if is_compact else f"{NO_BREAK_SPACE}×{NO_BREAK_SPACE}10"
            return [Run(with_true_minus(digits)), *([Run(times), _raised(power)] if power else [])]
        case tree.Operator(sign):
            return [Run(with_true_minus(sign))]
        case tree.Power(base, exponent):
            return _runs(bracketed_if_needed(base)) + _exponent(exponent)
        case tree.WithUnit() if stays_unbroken(node):
            spaced = _runs(*linear_parts(node))
            return [run._replace(text=run.text.replace(" ", NO_BREAK_SPACE)) for run in spaced]
    return _runs(*linear_parts(node))


def _unbroken(found: re.Match[str]) -> str:
    """Keep a number with its unit in a user's text too. `in` may be an ordinary word."""
    is_unit = found[1] in UNITS or found[1] in ("℃", "℉", "μm", "%")
    return NO_BREAK_SPACE + found[1] if is_unit and found[1] != "in" else found[0]


def _exponent(exponent: Text | int) -> list[Run]:
    if isinstance(exponent, int):
        # Every font has ², but many have only some of the other superscript digits.
        return [Run("²") if exponent == 2 else _raised(exponent)]
    bare = exponent.inner if isinstance(exponent, tree.Brackets) and exponent.left == "(" else None
    inner = runs(exponent if bare is None else bare)
    if any(run.shift for run in inner):  # a run cannot be shifted twice
        return [Run("^"), *_runs(bracketed_if_needed(exponent))]
    return [run._replace(shift="sup") for run in inner]


def _raised(power: int) -> Run:
    return Run(with_true_minus(str(power)), shift="sup")
