"""A model's exact derivatives ∂f/∂xᵢ, ∂²f/∂xᵢ∂xⱼ and ∂³f/∂xᵢ∂xⱼ², by the chain rule."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.types import Equation
from uncbudget.notation.numbers import ONE, ZERO
from uncbudget.notation.operations import OPERATIONS
from uncbudget.problems import Fault

Pair = tuple[str, str]
Slopes = tuple[Decimal, Decimal, Decimal]  # the first three derivatives of a function of one x


class Derivatives(NamedTuple):
    """Those that are left out are zero. `second` has each pair in both orders."""

    value: Decimal
    first: Mapping[str, Decimal] = {}
    second: Mapping[Pair, Decimal] = {}
    third: Mapping[Pair, Decimal] = {}  # once by the first name, and twice by the second


def derivatives_of(
    equations: Sequence[Equation], start: Mapping[str, Decimal], by: Collection[str], most: int
) -> Derivatives:
    """Return the last equation's derivatives by these names.

    Raise `Fault` if it has none, or if more than `most` names meet in a step that is not linear.
    """
    known = {x: Derivatives(size, {x: ONE} if x in by else {}) for x, size in start.items()}
    for equation in equations:
        results: list[Derivatives] = []
        for step in equation.expression.steps:
            if not step.operation:
                own = known[step.name] if step.name else Derivatives(ONE)
                results.append(_sum((step.number, own)))
                continue
            operands = [results[index] for index in step.operands]
            if _is_too_wide(step.operation, operands, most):
                raise Fault("order.too_large", equation.place, limit=most)
            try:
                results.append(_apply(step.operation, *operands))
            except (ArithmeticError, ValueError):
                raise Fault("order.no_derivative", equation.place) from None
        known[equation.symbol] = results[-1]
    return known[equations[-1].symbol]


def _is_too_wide(operation: str, operands: Sequence[Derivatives], most: int) -> bool:
    is_scaled = not operands[-1].first or (operation == "*" and not operands[0].first)
    is_linear = operation in ("+", "-", "negate") or (operation in "*/" and is_scaled)
    return not is_linear and len({name for each in operands for name in each.first}) > most


def _apply(operation: str, a: Derivatives, b: Derivatives | None = None) -> Derivatives:
    arguments = (a,) if b is None else (a, b)
    value = OPERATIONS[operation].value(*(each.value for each in arguments))
    if not any(each.first for each in arguments):
        return Derivatives(value)
    if operation in _PIECEWISE_LINEAR:
        sizes = [each.value for each in arguments]
        slopes = (partial(*sizes) for partial in OPERATIONS[operation].partials)
        found = _sum(*zip(slopes, arguments, strict=True))
    else:
        found = _of(a, _FUNCTIONS[operation](a.value)) if b is None else _of_two(operation, a, b)
    return found._replace(value=value)


def _of_two(operation: str, a: Derivatives, b: Derivatives) -> Derivatives:
    match operation:
        case "*":
            return _product(a, b)
        case "/":
            return _product(a, _apply("^", b, Derivatives(-ONE)))
        case "hypot":
            return _apply("sqrt", _sum((ONE, _product(a, a)), (ONE, _product(b, b))))
        case "atan2" if abs(a.value) <= abs(b.value):
            return _apply("atan", _apply("/", a, b))
        case "atan2":
            return _apply("negate", _apply("atan", _apply("/", b, a)))
    assert operation == "^"
    if b.first:
        return _apply("exp", _product(b, _apply("ln", a)))
    return _of(a, _power(a.value, b.value))


def _sum(*terms: tuple[Decimal, Derivatives]) -> Derivatives:
    first: dict[str, Decimal] = defaultdict(Decimal)
    second: dict[Pair, Decimal] = defaultdict(Decimal)
    third: dict[Pair, Decimal] = defaultdict(Decimal)
    for factor, each in terms:
        for name, size in each.first.items():
            first[name] += factor * size
        for total, own in ((second, each.second), (third, each.third)):
            for pair, size in own.items():
                total[pair] += factor * size
    value = sum((factor * each.value for factor, each in terms), ZERO)
    return Derivatives(value, dict(first), dict(second), dict(third))


def _crossed(a: Derivatives, b: Derivatives) -> Derivatives:
    """Return the terms of a product's derivatives in which `a` is differentiated once."""
    second: dict[Pair, Decimal] = defaultdict(Decimal)
    third: dict[Pair, Decimal] = defaultdict(Decimal)
    for i, slope in a.first.items():
        for j, other in b.first.items():
            second[i, j] += slope * other
            second[j, i] += slope * other
            if (j, j) in b.second:
                third[i, j] += slope * b.second[j, j]
            if (j, i) in b.second:
                third[j, i] += 2 * slope * b.second[j, i]
    return Derivatives(ZERO, {}, second, third)


def _product(a: Derivatives, b: Derivatives) -> Derivatives:
    turned = _crossed(b, a)._replace(second={})
    terms = (b.value, a), (a.value, b), (ONE, _crossed(a, b)), (ONE, turned)
    return _sum(*terms)._replace(value=a.value * b.value)


def _of(a: Derivatives, slopes: Slopes) -> Derivatives:
    """Return the derivatives of a function of `a`, without its value."""
    crossed, items = _crossed(a, a), a.first.items()
    cubes = {(i, j): x * y * y for i, x in items for j, y in items} if slopes[2] else {}
    return _sum(
        (slopes[0], a),
        (slopes[1] / 2, crossed._replace(third={})),
        (slopes[1], crossed._replace(second={})),
        (slopes[2], Derivatives(ZERO, {}, {}, cubes)),
    )


def _power(x: Decimal, n: Decimal) -> Slopes:
    def term(factor: Decimal, exponent: Decimal) -> Decimal:
        found = factor * x**exponent if factor and exponent else factor
        if not found.is_finite():
            raise ValueError("zero has no negative power")
        return found

    return term(n, n - 1), term(n * (n - 1), n - 2), term(n * (n - 1) * (n - 2), n - 3)


def _value(function: str, x: Decimal) -> Decimal:
    return OPERATIONS[function].value(x)


def _tangent(t: Decimal, sign: int) -> Slopes:
    """Return the slopes of tan, or with the sign −1 of cot, from the function's value."""
    square = 1 + t * t
    return sign * square, 2 * t * square, sign * 2 * square * (1 + 3 * t * t)


def _arcsine(x: Decimal, sign: int) -> Slopes:
    root = sign / (1 - x * x).sqrt()
    return root, x * root**3, (1 + 2 * x * x) * root**5


def _arctangent(x: Decimal) -> Slopes:
    inverse = 1 / (1 + x * x)
    return inverse, -2 * x * inverse**2, (6 * x * x - 2) * inverse**3


def _logarithm(x: Decimal, factor: Decimal) -> Slopes:
    return factor / x, -factor / x**2, 2 * factor / x**3


_PIECEWISE_LINEAR = ("+", "-", "negate", "kelvin", "abs", "max", "min")
_FUNCTIONS: Mapping[str, Callable[[Decimal], Slopes]] = {
    "sqrt": lambda x: _power(x, ONE / 2),
    "exp": lambda x: (x.exp(), x.exp(), x.exp()),
    "ln": lambda x: _logarithm(x, ONE),
    "log10": lambda x: _logarithm(x, 1 / Decimal(10).ln()),
    "sin": lambda x: (_value("cos", x), -_value("sin", x), -_value("cos", x)),
    "cos": lambda x: (-_value("sin", x), -_value("cos", x), _value("sin", x)),
    "tan": lambda x: _tangent(_value("tan", x), 1),
    "cot": lambda x: _tangent(_value("cot", x), -1),
    "asin": lambda x: _arcsine(x, 1),
    "acos": lambda x: _arcsine(x, -1),
    "atan": _arctangent,
}
