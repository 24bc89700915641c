"""How each specification was understood: `0.3 % × 500 °C + 1 °C = 2.5 °C`."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal

from uncbudget.budget.types import Amount, Bound, Component, Scatter, Thermal
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.lines import Kind, Line
from uncbudget.engine.scope import Scope, tolerance_names
from uncbudget.notation.formulas import WHOLE
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.specifications.tree import (
    Call,
    InUnit,
    Name,
    Node,
    Number,
    expression_of,
    is_call,
)
from uncbudget.notation.unit_table import Unit, difference_unit
from uncbudget.problems import Fault
from uncbudget.report import figures
from uncbudget.report.tables import symbol_of
from uncbudget.words import phrase

Values = Mapping[str, Quantity]

_DIGITS = 7


def lines(evaluation: Evaluation, language: str) -> Iterator[str]:
    """Return one line for each figure that was not typed as a plain quantity."""
    budget = evaluation.budget
    for line in evaluation.total.walk():
        if isinstance(line.origin, Component):
            said = list(_of_component(line, line.origin, language))
            if said:
                yield phrase(
                    language,
                    "read.line",
                    symbol=symbol_of(line, evaluation),
                    text=phrase(language, "semicolon").join(said),
                )
    picked = {amount.place for line in evaluation.total.walk() for amount in line.amounts}
    instrument, kind = budget.instrument, evaluation.total.kind
    others = [
        *(("derive.mpe_label", amount) for amount in instrument.unpicked_mpes),
        ("check.resolution", instrument.resolution),
        ("check.target", budget.requirements.target),
    ]
    for key, amount in others:
        if not amount or amount.place in picked:
            continue
        fits = amount.formula.dimension in (None, budget.units.dimension)
        if fits and (text := _with_result(amount, evaluation.scope, kind, language)):
            yield phrase(language, "read.line", symbol=phrase(language, key), text=text)


def tolerance(evaluation: Evaluation, language: str) -> str:
    """Return it as typed, and with its limits if the text does not show them."""
    budget = evaluation.budget
    own = budget.tolerance
    assert own
    if not own.is_implied:
        return own.text
    steps = [own.text]
    if own.formula:
        half = _text(
            own.formula.tree, own.bound(tolerance_names(budget, evaluation.scope.parameters))
        )
        centre = f"{_quantity(Quantity(own.nominal, own.unit))} " if own.nominal else ""
        half = f"({half})" if is_call(own.formula.tree, "+") else half
        steps.append(half if own.lower is None else f"{centre}±{' ' * bool(centre)}{half}")
    low, high = _limit_texts(*own.ends, own.unit)
    if low is None or high is None:
        return f"{' = '.join(steps)} ({'≤' if low is None else '≥'} {low or high})"
    span = phrase(language, "span", low=low.removesuffix(f" {own.unit.symbol}"), high=high)
    return " = ".join([*dict.fromkeys(steps), span])


def worked(amount: Amount, scope: Scope) -> str | None:
    """Return an amount with its figures put in, or None if that says nothing new."""
    formula = amount.formula
    values = scope.unrecorded().bound(amount)
    if formula.is_plain and all(each is WHOLE for each in values.values()):
        return None
    return _text(formula.tree, values)


def _of_component(line: Line, origin: Component, language: str) -> Iterator[str]:
    basis, scope, estimate = origin.basis, line.scope, line.estimate
    waived = (
        [basis.amount]
        if line.instrument_figure and not estimate and isinstance(basis, Bound)
        else []
    )
    for amount in (*line.amounts, *waived):
        if scope and (text := _with_result(amount, scope, line.kind, language)):
            yield text
    if (
        isinstance(basis, Bound)
        and estimate
        and basis.amount.formula.frame.label_p
        and basis.shape.p
    ):
        k = figures.significant(estimate.divisor)
        yield f"p = {figures.typed_percent(basis.shape.p)}, k = {k}"
    if isinstance(basis, Thermal) and estimate and scope:
        yield from _of_thermal(basis, scope)
    if isinstance(basis, Scatter) and estimate:
        m = basis.averaged
        yield phrase(language, "read.single") if m == 1 else phrase(language, "read.mean", m=m)
    if origin.sensitivity and line.factor_base not in (None, WHOLE) and line.factor_base:
        base = _quantity(line.factor_base._replace(si=abs(line.factor_base.si)))
        yield f"c = {origin.sensitivity.amount.formula.text} × {base}"


def _of_thermal(basis: Thermal, scope: Scope) -> Iterator[str]:
    typed = basis.alpha.formula.text
    if "10-" in typed or not re.search("[KCF℃℉]", typed):
        alpha = scope.number(basis.alpha)
        shown = figures.trimmed(alpha * 10**6, 6) + "e-6" if alpha < 1 else figures.trimmed(alpha)
        yield f"α = {shown} /K"
    if isinstance(basis.temperature, Amount) and basis.temperature.formula.limits:
        yield f"Δt = {_text(basis.temperature.formula.tree, {})}"


def _with_result(amount: Amount, scope: Scope, kind: Kind, language: str) -> str | None:
    formula = amount.formula
    try:
        text, size = worked(amount, scope), scope.unrecorded().size(amount)
    except Fault:  # no check needed it, and the budget lacks what it is worked out from
        return None
    if text is None:
        return None
    is_own_unit = (
        formula.unit
        and formula.unit.dimension == formula.dimension == kind.dimension
        and not formula.unit.ratio
    )
    shown = Kind.of(difference_unit(formula.unit)) if formula.unit and is_own_unit else kind
    if (
        kind.unit.is_fraction
        and kind.scale != float(kind.unit.scale)
        and scope.value_unit
        and not is_own_unit
    ):
        shown = Kind.of(scope.value_unit)  # a share is no clearer as another share
    result = figures.measure(float(size), shown)
    if isinstance(formula.tree, Number) and not formula.is_plain:
        text = formula.text.lstrip("± ")
    text = " = ".join(dict.fromkeys([text, result]))
    return text + midpoint(amount, scope, shown, language)


def midpoint(amount: Amount, scope: Scope, kind: Kind, language: str) -> str:
    """Return the end of a sentence about a bound with two deviations, or nothing."""
    if not amount.formula.limits:
        return ""
    values = {name: each.si for name, each in scope.unrecorded().bound(amount).items()}
    middle = float(sum(expression_of(x).value(values) for x in amount.formula.limits) / 2)
    text = "+" * (middle > 0) + figures.measure(middle, kind)
    return phrase(language, "read.midpoint", midpoint=text) if middle else ""


def _limit_texts(lower: Decimal | None, upper: Decimal | None, unit: Unit) -> list[str | None]:
    """With the same number of decimals, as a drawing has them."""
    numbers = [
        None if x is None else Decimal(figures.trimmed(x / unit.scale, 10)) for x in (lower, upper)
    ]
    if unit.sexagesimal:
        return [None if x is None else _quantity(Quantity(x, unit)) for x in (lower, upper)]
    decimals = max(0, *(-int(x.as_tuple().exponent) for x in numbers if x is not None))
    return [
        None if x is None else figures.with_unit(figures.fixed(x, decimals) if x else "0", unit)
        for x in numbers
    ]


def _quantity(value: Quantity) -> str:
    return figures.quantity(value, _DIGITS)


def _text(node: Node, values: Values) -> str:
    if isinstance(node, Number):
        return figures.with_unit(figures.trimmed(node.value, 12), node.unit)
    if isinstance(node, Name):
        value = values[node.name]
        size = abs(value.si) if node.unsigned else value.si
        text = (
            figures.trimmed(size / node.entry.scale, _DIGITS)
            if node.entry
            else _quantity(value._replace(si=size))
        )
        return f"({text})" if size < 0 else text
    if isinstance(node, InUnit):
        inner = _text(node.inner, values)
        return figures.with_unit(
            f"({inner})" if is_call(node.inner, "+", "*", "negate") else inner, node.unit
        )
    return _call_text(node, values)


def _call_text(node: Call, values: Values) -> str:
    def operand(each: Node, *looser: str) -> str:
        text = _text(each, values)
        return f"({text})" if is_call(each, *looser) else text

    def tight(each: Node) -> str:
        text = _text(each, values)
        return f"({text})" if is_call(each, "+", "*", "^", "negate") or " " in text else text

    first, *rest = node.operands
    if node.operation == "+":
        terms = [
            f"- {operand(x.operands[0], '+', 'negate')}"
            if isinstance(x, Call) and x.operation == "negate"
            else f"+ {operand(x, '+')}"
            for x in rest
        ]
        return " ".join([operand(first, "+"), *terms])
    if node.operation == "*":
        shown = [x for x in rest if not (isinstance(x, Name) and values[x.name] is WHOLE)]
        factors = [
            f"/{tight(x.operands[0])}"
            if isinstance(x, Call) and x.operation == "invert"
            else f" × {operand(x, '+', 'negate')}"
            for x in shown
        ]
        return operand(first, "+") + "".join(factors)
    if node.operation == "hypot":
        return f"√({' + '.join(f'{tight(x)}²' for x in node.operands)})"
    if node.operation == "negate":
        return "-" + operand(first, "+", "negate")
    forms = {"^": "{}^{}", "sqrt": "√{}"}
    if node.operation in forms:
        return forms[node.operation].format(*map(tight, node.operands))
    texts = [_text(x, values) for x in node.operands]
    return f"|{texts[0]}|" if node.operation == "abs" else f"{node.operation}({', '.join(texts)})"
