"""The values that `--set` gives to the inputs of a model."""

from collections.abc import Mapping
from dataclasses import replace

from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import Budget, Input, Series, unit_of
from uncbudget.engine.parameters import with_tolerance_at
from uncbudget.notation.numbers import ZERO
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import LENGTH, PURE, expect_dimension
from uncbudget.notation.units.inch_marks import marks_as_inches
from uncbudget.notation.units.table import NO_UNIT
from uncbudget.problems import Fault


def with_input_overrides(
    budget: Budget, overrides: Mapping[str, str]
) -> tuple[Budget, Mapping[str, str]]:
    """Return the budget with its inputs overridden, and the overrides that are for parameters.

    An input keeps its components and its unit. A length that is called L is also the L of formulas.
    """
    if not overrides:
        return budget, overrides
    chosen = [each.name for each in budget.at]  # these have only picked the point
    overrides = {name: text for name, text in overrides.items() if normalise(name) not in chosen}
    inputs = {each.symbol: each for each in budget.inputs}
    changed, of_parameters = {}, {}
    for typed_name, text in overrides.items():
        each = inputs.get(name := normalise(typed_name))
        if each is None or (name == "L" and unit_of(each.value).dimension == LENGTH):
            of_parameters[typed_name] = text
        # A model has a `value` only after it was moved there, which applied the overrides already.
        if each and budget.value is None:
            try:
                value = _new_value(each, text, per_set=budget.per_set)
            except Fault as fault:
                raise Fault("set.failed", name=typed_name, text=text, why=fault.message) from None
            changed[name] = each._replace(value=value, overridden=each.overridden or each.value)
    if changed:
        budget = replace(budget, inputs=tuple((inputs | changed).values()))
        budget = with_tolerance_at(budget, of_parameters)
    return budget, of_parameters


def _new_value(each: Input, text: str, *, per_set: bool) -> Quantity:
    if per_set and isinstance(each.value, Series):
        raise Fault("set.per_set", name=each.symbol)
    unit = unit_of(each.value)
    new = parse_quantity(marks_as_inches(text) if unit.dimension == LENGTH else text)
    is_bare_zero = not new.si and new.unit == NO_UNIT
    if not is_bare_zero:
        # The reader lets a constant 0 be added to any quantity, so its dimension is not known.
        if each.value == Quantity(ZERO, NO_UNIT) and not each.components:
            raise Fault("set.bare_zero", name=each.symbol)
        if new.unit == NO_UNIT and unit.dimension == PURE and unit.scale != 1:
            raise Fault("set.bare_number", name=each.symbol, unit=unit.symbol)
        expect_dimension(new.dimension, unit.dimension, f"{each.symbol}=5{unit.symbol}")
        if unit.zero != new.unit.zero:
            raise Fault("set.other_scale", name=each.symbol, unit=unit.symbol)
        refuse_other_scale(unit, new.unit, None)
    return Quantity(new.si, unit)
