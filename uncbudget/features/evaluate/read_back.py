"""Shows how each specification was understood: `0.3 % × 500 °C + 1 °C = 2.5 °C`."""

import re
from collections.abc import Iterator

from uncbudget.budget.types import Amount, Bound, Component, StudyTerm, ThermalTerm, TypeAData
from uncbudget.checks.listing import BY_REQUIREMENT
from uncbudget.document import numbers
from uncbudget.document.maths.limits import limit_texts, tolerance_as_drawn
from uncbudget.document.maths.specifications import VALUE_DIGITS, specification, with_values
from uncbudget.document.maths.symbols import named
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import (
    PLUS_MINUS,
    Brackets,
    Operator,
    Text,
    WithUnit,
    distinct,
    equation,
    join,
    joined,
)
from uncbudget.document.row_symbols import symbol_of
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.parameters import tolerance_names
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.engine.scope import Scope
from uncbudget.messages import phrase
from uncbudget.notation.formulas import WHOLE
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.specifications.tree import Number, is_call
from uncbudget.notation.units.table import difference_unit
from uncbudget.problems import Fault


def lines(evaluation: Evaluation, language: str) -> Iterator[Text]:
    """Yield a line for each number that was not typed as a plain quantity."""
    budget = evaluation.budget
    for row in evaluation.total.walk():
        if isinstance(row.origin, Component):
            said = list(of_component(row, row.origin, language))
            if row.origin.kind.is_shared and row.estimate:
                from uncbudget.features.evaluate.sources.detail import use_text

                said.insert(0, use_text(row, evaluation, language))
            if said:
                yield sentence(
                    language,
                    "read.line",
                    symbol=symbol_of(row, evaluation),
                    text=join(phrase(language, "semicolon"), said),
                )
    picked = {amount.place for row in evaluation.total.walk() for amount in row.amounts}
    instrument, row_unit = budget.instrument, evaluation.total.row_unit
    others = [
        *(("derive.mpe_label", amount) for amount in instrument.unused_mpes),
        ("check.resolution", instrument.resolution),
        *((BY_REQUIREMENT[key].name, x) for key, x in budget.requirements.amounts.items()),
    ]
    for key, amount in others:
        if not amount or amount.place in picked:
            continue
        fits = amount.formula.dimension in (None, budget.units.dimension)
        if fits and (text := with_result(amount, evaluation.scope, row_unit, language)):
            yield sentence(language, "read.line", symbol=phrase(language, key), text=text)


def tolerance(evaluation: Evaluation, language: str) -> Text:
    """Return the tolerance as typed, and with its limits if the text does not show them."""
    budget = evaluation.budget
    own = budget.tolerance
    assert own
    steps = [tolerance_as_drawn(own, language)]
    if not own.is_implied:
        return steps[0]
    if own.formula:
        values = own.bind(tolerance_names(budget, evaluation.scope.parameters))
        half = with_values(own.formula.tree, values)
        half = Brackets(half) if is_call(own.formula.tree, "+") else half
        if own.lower is not None and own.nominal:
            half = joined(_quantity(Quantity(own.nominal, own.unit)), PLUS_MINUS, half)
        elif own.lower is not None:
            half = joined(Operator("±"), half)
        steps.append(half)
    low, high = limit_texts(*own.ends, own.unit)
    if not (low and high):
        limit = formula("≥ {x}" if low else "≤ {x}", x=low or high)
        return joined(equation(*steps), " ", Brackets(limit))
    span = sentence(language, "span", low=numbers.start_of_span(low), high=high)
    return equation(*distinct(steps), span)


def worked(amount: Amount, scope: Scope) -> Text | None:
    """Return an amount with its numbers put in, or None if that shows nothing new."""
    values = scope.unrecorded().bound(amount)
    if amount.formula.is_plain and all(each is WHOLE for each in values.values()):
        return None
    return with_values(amount.formula.tree, values)


def of_component(row: EvaluatedRow, origin: Component, language: str) -> Iterator[Text]:
    """Yield how each number of a component was read, unless it is a plain quantity."""
    basis, scope, estimate = origin.basis, row.scope, row.estimate
    negligible = (
        [basis.amount] if row.instrument_mpe and not estimate and isinstance(basis, Bound) else []
    )
    for amount in (*row.amounts, *negligible):
        if scope and (text := with_result(amount, scope, row.row_unit, language)):
            yield text
    if (
        isinstance(basis, Bound)
        and estimate
        and basis.amount.formula.labels.label_p
        and basis.shape.p
    ):
        k = numbers.significant(estimate.divisor)
        yield formula("p = {p}, k = {k}", p=numbers.typed_percent(basis.shape.p), k=k)
    if isinstance(basis, ThermalTerm) and estimate and scope:
        yield from _of_thermal(basis, scope)
    if (
        isinstance(basis, TypeAData) or (isinstance(basis, StudyTerm) and basis.averaged > 1)
    ) and estimate:
        m = basis.averaged
        yield phrase(language, "read.single") if m == 1 else phrase(language, "read.mean", m=m)
    if origin.sensitivity and row.factor_base not in (None, WHOLE) and row.factor_base:
        base = _quantity(row.factor_base._replace(si=abs(row.factor_base.si)))
        yield formula("c = {c} × {x}", c=specification(origin.sensitivity.amount.formula), x=base)


def _of_thermal(basis: ThermalTerm, scope: Scope) -> Iterator[Text]:
    typed = basis.alpha.formula.text
    if "10-" in typed or not re.search("[KCF℃℉]", typed):
        alpha = scope.number(basis.alpha)
        shown = numbers.per_kelvin(alpha) if alpha < 1 else WithUnit(numbers.trimmed(alpha), "/K")
        yield named("α", shown)
    if isinstance(basis.temperature, Amount) and basis.temperature.formula.limits:
        yield named("Δt", with_values(basis.temperature.formula.tree, {}))


def with_result(amount: Amount, scope: Scope, row_unit: RowUnit, language: str) -> Text | None:
    """Return an amount with its numbers put in and its size, or None for a plain quantity."""
    read = amount.formula
    try:
        text, size = worked(amount, scope), scope.unrecorded().size(amount)
    except Fault:  # no check needed it, and a value for it is missing
        return None
    if text is None:
        return None
    unit = read.unit
    is_own_unit = unit and unit.dimension == read.dimension == row_unit.dimension and not unit.ratio
    shown = RowUnit.of(difference_unit(unit)) if unit and is_own_unit else row_unit
    if (
        row_unit.unit.is_fraction
        and row_unit.scale != float(row_unit.unit.scale)
        and scope.value_unit
        and not is_own_unit
    ):
        shown = RowUnit.of(scope.value_unit)  # a share is no clearer as another share
    result = numbers.in_row_unit(float(size), shown)
    if isinstance(read.tree, Number) and not read.is_plain:
        text = specification(read, read.text.lstrip("± "))
    return joined(equation(*distinct([text, result])), midpoint(amount, scope, shown, language))


def midpoint(amount: Amount, scope: Scope, row_unit: RowUnit, language: str) -> Text:
    """Return the end of a sentence about a bound with two deviations, or nothing."""
    middle = scope.midpoint(amount)
    text = joined(Operator("+") if middle > 0 else "", numbers.in_row_unit(middle, row_unit))
    return sentence(language, "read.midpoint", midpoint=text) if middle else ""


def _quantity(value: Quantity) -> Text:
    return numbers.quantity(value, VALUE_DIGITS)
