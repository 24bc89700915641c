"""Trees for the equations that a user typed."""

from collections.abc import Iterator
from decimal import Decimal
from enum import IntEnum
from typing import NamedTuple

from uncbudget.budget.types import Budget
from uncbudget.document import numbers
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.tree import (
    MINUS,
    PLUS,
    AsTyped,
    Brackets,
    Function,
    Numeral,
    Operator,
    Power,
    Root,
    Text,
    divided,
    equation,
    joined,
)
from uncbudget.document.rounding import last_place
from uncbudget.notation.equations import parse_equation
from uncbudget.notation.expression import Expression, Step
from uncbudget.notation.numbers import PI
from uncbudget.notation.operations import TAKE_ANY_NUMBER


class _Precedence(IntEnum):
    """How tightly a part of an equation binds. A part with a lower one needs brackets sooner."""

    SUM = 1
    NEGATIVE = 2
    PRODUCT = 3
    POWER = 4
    WHOLE = 5


class _Operand(NamedTuple):
    parts: list[Text]
    precedence: _Precedence = _Precedence.WHOLE

    def parts_for(self, needed: _Precedence) -> list[Text]:
        """Return its parts, in brackets if it binds less tightly than is needed."""
        return self.parts if self.precedence >= needed else [Brackets(joined(*self.parts))]

    def text(self, needed: _Precedence = _Precedence.SUM) -> Text:
        """Return its parts as one tree, in brackets if it binds less tightly than is needed."""
        return joined(*self.parts_for(needed))


def model_equations(budget: Budget) -> Iterator[Text]:
    """Yield each equation of the model, built from its parsed steps."""
    for each in budget.equations:
        # The budget's own steps have bare temperatures in SI units: 37.8 for the 68 of `t - 68`.
        name, typed = parse_equation(each.text, each.expression.names)
        yield AsTyped(each.text, equation(symbol(name or budget.measurand), _expression(typed)))


def _expression(expression: Expression) -> Text:
    unused: dict[int, _Operand] = {}
    for index, step in enumerate(expression.steps):
        operands = [unused.pop(each) for each in step.operands]
        unused[index] = _operation(step.operation, operands) if operands else _leaf(step)
    return unused.popitem()[1].text()


def _leaf(step: Step) -> _Operand:
    if step.name:
        return _Operand([symbol(step.name)])
    if step.number == PI and not step.unit:
        return _Operand([Operator("π")])
    if step.unit:
        number = numbers.trimmed(step.number / step.unit.scale, 20)
        return _Operand([numbers.with_unit(number, step.unit)], _Precedence.PRODUCT)
    return _Operand([_constant(step.number)])


def _constant(number: Decimal) -> Numeral:
    has_many_zeros = number and (number.adjusted() < -3 or last_place(number) > 0)
    return numbers.with_exponent(number) if has_many_zeros else numbers.plain(number)


def _operation(operation: str, operands: list[_Operand]) -> _Operand:
    first, last = operands[0], operands[-1]
    product = (
        _Precedence.NEGATIVE if first.precedence == _Precedence.NEGATIVE else _Precedence.PRODUCT
    )
    match operation:
        case "+" | "-":
            sign = PLUS if operation == "+" else MINUS
            return _Operand(
                [*first.parts, sign, *last.parts_for(_Precedence.PRODUCT)], _Precedence.SUM
            )
        case "*":
            left, right = first.parts_for(_Precedence.NEGATIVE), last.parts_for(_Precedence.PRODUCT)
            return _Operand([*left, Operator("·"), *right], product)
        case "/":
            parts = divided(first.parts_for(_Precedence.NEGATIVE), last.text(_Precedence.POWER))
            return _Operand(parts, product)
        case "negate":
            return _Operand(
                [Operator("-"), *first.parts_for(_Precedence.PRODUCT)], _Precedence.NEGATIVE
            )
        case "^":
            power = Power(first.text(_Precedence.WHOLE), last.text(_Precedence.WHOLE))
            return _Operand([power], _Precedence.POWER)
        case "sqrt":  # on one line, √a·b would not show where the root ends
            inner = first.text()
            root = Root(inner if isinstance(inner, Numeral) else Brackets(inner))
            return _Operand([root], _Precedence.POWER)
        case "abs":
            return _Operand([Brackets(first.text(), "|", "|")])
        case "kelvin":  # the parser adds the second operand
            return _Operand([Function(operation, (first.text(),))])
    arguments = tuple(each.text() for each in operands)
    inner = arguments[0]
    if operation in TAKE_ANY_NUMBER and isinstance(inner, Function) and inner.name == operation:
        arguments = (*inner.arguments, *arguments[1:])  # the parser takes them two at a time
    return _Operand([Function(operation, arguments)])
