"""Amounts that may depend on parameters or on the value.

`1.8 µm`, `±(5.9 + L/350) µm`, `(0.7 + 6L) µm, L in m`, `0.11 µm + 1.1e-6 L`, `0.5 % + 2 µm`.
"""

import re
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from uncbudget.notation.dimensions import LENGTH, PURE, Dimension
from uncbudget.notation.expression import Expression, Step
from uncbudget.notation.formula_parser import FormulaParser
from uncbudget.notation.numbers import NUMBER, ONE, ZERO, tidy_numbers, to_number
from uncbudget.notation.operations import FUNCTIONS
from uncbudget.notation.parser import refuse_long
from uncbudget.notation.quantities import fold_angles
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import SPELLINGS, Unit
from uncbudget.notation.units import parse_unit
from uncbudget.problems import Fault

Parameters = tuple[tuple[str, Dimension], ...]

_NAMES = r"[^\W\d]\w*(?:(?: ?, ?| and )[^\W\d]\w*){0,9}"
_ENTRY_CLAUSE = re.compile(rf" ?[,;] ?({_NAMES}) (?i:in) ([^\s,;]+)$")
_PLAIN = re.compile(rf"±?({NUMBER}) (/?(?!pp)([a-zA-Zµ°]{{1,3}}))")
_CALL = re.compile("|".join(name for name, rule in FUNCTIONS.items() if len(rule.partials) > 1))
_STEEPEST_SLOPE = Decimal("1e-4")  # 0.1 µm per mm


class Formula(NamedTuple):
    """A term that is relative to the value reads it under the name of its unit, such as `%`."""

    text: str
    expression: Expression
    unit: Unit | None  # the first that was typed, absolute ones before relative ones
    parameters: frozenset[str]
    relative: frozenset[str]  # the units of its relative terms
    assumes_millimetres: bool
    dimension: Dimension | None  # None if it is wholly relative, and so fits any quantity

    def constant(self) -> Decimal:
        """The value of a formula without parameters, with `%` as a plain hundredth."""
        return self.expression.value(dict.fromkeys(self.relative, ONE))


@lru_cache(maxsize=4096)
def parse_formula(text: str, parameters: Parameters = (), bare: Unit | None = None) -> Formula:
    """`parameters` are the names that it may use. A bare number takes the unit `bare`."""
    refuse_long(text)
    dimensions = dict(parameters)
    if (plain := _PLAIN.fullmatch(text)) and plain[3] in SPELLINGS and plain[3] not in dimensions:
        return _quantity(text, to_number(plain[1]), parse_unit(plain[2]))
    body, entry_units = _split_clauses(normalise(text))
    body = tidy_numbers(body.removeprefix("±").removeprefix("+-"), commas=not _CALL.search(body))
    parser = FormulaParser(fold_angles(body)[0], dimensions, entry_units)
    is_bare = not parser.parse().names and not parser.units
    if bare and is_bare:
        parser.attach_unit(len(parser.steps) - 1, bare)
    if unused := entry_units.keys() - parser.entered:
        raise Fault("formula.idle_clause", name=min(unused))
    expression, relative = _relative_terms(parser.steps, parser.fractions, dimensions)
    absolute_units = [unit for unit in parser.units if unit.symbol not in relative]
    formula = Formula(
        text=text,
        expression=expression,
        unit=next(iter(absolute_units or parser.units), None),
        parameters=expression.names - relative,
        relative=relative,
        assumes_millimetres=bool(parser.assumed_millimetres),
        dimension=_dimension(expression, relative, dimensions, absolute_units),
    )
    _check_millimetres(formula, parser.assumed_millimetres, entry_units)
    return formula


def _quantity(text: str, number: Decimal, unit: Unit) -> Formula:
    """Most amounts are a number and a unit, which need no parser."""
    steps = (Step(number=number * unit.scale, dimension=unit.dimension),)
    return Formula(text, Expression(steps), unit, frozenset(), frozenset(), False, unit.dimension)


def parse_constant(text: str) -> Decimal:
    """A pure number, which may be written as `1/3`, `√3` or `95 %`."""
    formula = parse_formula(text)
    if formula.dimension not in (PURE, None):
        raise Fault("number.expected", text=text)
    return formula.constant()


def _split_clauses(text: str) -> tuple[str, dict[str, Unit]]:
    """Take `, L in m` and `; L, H in mm` off the end."""
    entry_units: dict[str, Unit] = {}
    while match := _ENTRY_CLAUSE.search(text):
        for name in re.split(r" ?, ?| and ", match[1]):
            if name in entry_units:
                raise Fault("formula.idle_clause", name=name)
            entry_units[name] = parse_unit(match[2])
        text = text[: match.start()]
    return text, entry_units


def _relative_terms(
    steps: list[Step], fractions: Mapping[int, Unit], dimensions: Mapping[str, Dimension]
) -> tuple[Expression, frozenset[str]]:
    """Make `5 %` relative to the value, unless it multiplies a quantity, as in `2 ppm L`."""
    plain: list[bool] = []
    for index, step in enumerate(steps):
        own = step.dimension * dimensions[step.name] if step.name else step.dimension
        plain.append(
            own == PURE and index not in fractions and all(plain[i] for i in step.operands)
        )
    relative = set()
    pending = [len(steps) - 1]
    while pending:
        index = pending.pop()
        step = steps[index]
        if index in fractions:
            steps[index] = step._replace(name=fractions[index].symbol)
            relative.add(fractions[index].symbol)
        elif step.operation in ("*", "/", "^"):
            left, right = step.operands
            pending += [left] if plain[right] else []
            pending += [right] if plain[left] and step.operation == "*" else []
        elif step.operation in ("+", "-", "negate", "abs", "sqrt", "hypot"):
            pending += step.operands
    return Expression(tuple(steps)), frozenset(relative)


def _dimension(
    expression: Expression,
    relative: frozenset[str],
    dimensions: Mapping[str, Dimension],
    absolute_units: list[Unit],
) -> Dimension | None:
    if not relative:
        return expression.dimension(dimensions)
    # The value must be of a kind that can be added to the other terms: try what they hold.
    used = sorted(expression.names - relative)
    candidates = [unit.dimension for unit in absolute_units] + [dimensions[name] for name in used]
    failure = None
    for candidate in dict.fromkeys([*candidates, PURE]):
        try:
            found = expression.dimension({**dimensions, **dict.fromkeys(relative, candidate)})
        except Fault as fault:
            failure = failure or fault
            continue
        at_zero = dict.fromkeys(used, ONE) | dict.fromkeys(relative, ZERO)
        return found if absolute_units or expression.value(at_zero) else None
    raise failure or Fault("math.overflow")


def _check_millimetres(formula: Formula, assumed: set[str], stated: Mapping[str, Unit]) -> None:
    """Refuse to assume millimetres where metres are likelier: the slip is a factor of 1000."""
    other = [u for u in stated.values() if u.dimension == LENGTH and u.symbol != "mm"]
    for name in sorted(assumed):
        if other:
            raise Fault("formula.which_unit", name=name, unit=other[0].symbol)
        if formula.dimension == LENGTH and _slope(formula, name) > _STEEPEST_SLOPE:
            raise Fault("formula.steep", name=name, text=formula.text)


def _slope(formula: Formula, name: str) -> Decimal:
    """The mean slope from 1 mm to 1001 mm."""
    start = Decimal("0.001")
    values = dict.fromkeys(formula.parameters, start) | dict.fromkeys(formula.relative, ZERO)
    try:
        return abs(
            formula.expression.value(values | {name: start + 1}) - formula.expression.value(values)
        )
    except Fault:
        return ZERO
