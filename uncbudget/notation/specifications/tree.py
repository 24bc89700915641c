"""A specification as a tree. The same tree is evaluated and shown to the user."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple, TypeGuard

from uncbudget.notation.expression import Expression, Step
from uncbudget.notation.units.dimensions import Dimension
from uncbudget.notation.units.table import NO_UNIT, Unit

# Placeholders: what a term may refer to, other than parameters. A user's name cannot start with §.
READING = "§reading"
RESULT = "§result"  # the value, called by its own name
STEP = "§step"
PERCENT_OF = "§percent_of"  # what that key names
FULL_SCALE, SPAN, UPPER_LIMIT = "§full_scale", "§span", "§upper_limit"
SPAN_OR_RANGE = "§span_or_range"  # 量程
INPUT = "§§"  # before the name of a model's input


class Number(NamedTuple):
    value: Decimal
    unit: Unit = NO_UNIT


class Name(NamedTuple):
    name: str
    entry: Unit | None = None  # it enters as a plain number of this unit
    unsigned: bool = False


class Call(NamedTuple):
    """`+` and `*` have any number of operands, and `negate` and `invert` give `-` and `/`."""

    operation: str
    operands: tuple["Node", ...]


class InUnit(NamedTuple):
    inner: "Node"
    unit: Unit


Node = Number | Name | Call | InUnit
JOINS = ("+", "max", "min", "hypot")
_INVERSES = {"+": ("negate", "-"), "*": ("invert", "/")}


def is_call(node: Node, *operations: str) -> TypeGuard[Call]:
    return isinstance(node, Call) and node.operation in operations


def is_placeholder(name: str) -> bool:
    """Return True if the name stands for the reading, the range, a step or a model's input."""
    return name.startswith("§")


def has_placeholder(node: Node) -> bool:
    return any(map(is_placeholder, names_in(node)))


def joined_terms(node: Node) -> tuple[str, list[Node]]:
    """Return the operation that joins a node's terms, and the terms. Most nodes are one term."""
    if isinstance(node, Call) and node.operation in JOINS:
        return node.operation, list(node.operands)
    return "+", [node]


def join(operation: str, terms: Sequence[Node]) -> Node:
    return terms[0] if len(terms) == 1 else Call(operation, tuple(terms))


def product(*factors: Node) -> Call:
    return Call("*", factors)


def walk(node: Node) -> Iterator[Node]:
    """Yield every node, with operands from left to right and before their operation."""
    if isinstance(node, Call):
        for operand in node.operands:
            yield from walk(operand)
    elif isinstance(node, InUnit):
        yield from walk(node.inner)
    yield node


def names_in(node: Node) -> list[str]:
    return [each.name for each in walk(node) if isinstance(each, Name)]


def units_in(node: Node) -> list[Unit]:
    found = (each.unit for each in walk(node) if isinstance(each, (Number, InUnit)))
    return [unit for unit in found if unit is not NO_UNIT]


def expression_of(node: Node) -> Expression:
    """Return the tree as an `Expression` in SI units, which can be evaluated."""
    steps: list[Step] = []
    _emit(node, steps)
    return Expression(tuple(steps))


def dimension_of(node: Node, dimensions: Mapping[str, Dimension]) -> Dimension:
    return expression_of(node).dimension(dimensions)


def _emit(node: Node, steps: list[Step]) -> int:
    def add(step: Step) -> int:
        steps.append(step)
        return len(steps) - 1

    if isinstance(node, Number):
        return add(Step(number=node.value * node.unit.scale, dimension=node.unit.dimension))
    if isinstance(node, Name):
        entry = node.entry or NO_UNIT
        index = add(Step(name=node.name, number=1 / entry.scale, dimension=entry.dimension**-1))
        return add(Step("abs", (index,))) if node.unsigned else index
    if isinstance(node, InUnit):
        return _emit(product(node.inner, Number(Decimal(1), node.unit)), steps)
    first, *rest = node.operands
    left = _emit(first, steps)
    if not rest:
        return add(Step(node.operation, (left,)))
    wrapper, inverse = _INVERSES.get(node.operation, ("", ""))
    for operand in rest:
        if isinstance(operand, Call) and operand.operation == wrapper:
            left = add(Step(inverse, (left, _emit(operand.operands[0], steps))))
        else:
            left = add(Step(node.operation, (left, _emit(operand, steps))))
    return left
