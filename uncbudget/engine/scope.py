"""What formulas see when they are evaluated: the parameters, and the value for `%` and `ppm`."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.result_units import is_absolute
from uncbudget.budget.types import Amount, Budget, names_used
from uncbudget.notation.dimensions import LENGTH, PURE, expect_dimension
from uncbudget.notation.numbers import ONE
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import PERCENT, Unit
from uncbudget.problems import Fault, Place, suggestion


class Scope(NamedTuple):
    parameters: Mapping[str, Quantity]
    value: Decimal | None
    value_unit: Unit | None
    used: dict[str, Quantity]  # filled with those of the budget's own parameters that are read
    warnings: list[Fault]
    shares: set[str]  # filled with the units, such as %, that are read as a share of a value
    shadowed: frozenset[str] = frozenset()
    in_fractions: bool = False  # a relative budget with no value: everything is a share of it

    def with_parameters(self, own: Mapping[str, Quantity]) -> "Scope":
        if not own:
            return self
        return self._replace(parameters={**self.parameters, **own}, shadowed=self.shadowed | {*own})

    def about(self, value: Decimal | None, unit: Unit | None) -> "Scope":
        """The scope for the components of another quantity."""
        return self._replace(value=value, value_unit=unit, in_fractions=False)

    def parameter(self, name: str, place: Place) -> Decimal:
        if name not in self.parameters:
            raise Fault("parameter.no_length" if name == "L" else "parameter.no_width", place)
        if (
            name == "L"
            and self.parameters[name].dimension == LENGTH
            and self.parameters[name].si < 0
        ):
            raise Fault("parameter.negative", place)
        if name not in self.shadowed:
            self.used[name] = self.parameters[name]
        return self.parameters[name].si

    def base(self, fraction: str, place: Place) -> Decimal:
        """What a `%` or `ppm` is a share of."""
        if self.in_fractions or is_absolute(fraction, self.value_unit):
            return ONE
        if self.value is None:
            raise NeedsValue("value.relative" if self.value_unit else "value.influence", place)
        self.shares.add(fraction)
        unit = self.value_unit
        if fraction != PERCENT.symbol and unit and unit.dimension == PURE and unit.scale < 1:
            self.warnings.append(
                Fault("warning.share_of_ratio", place, fraction=fraction, unit=unit.symbol)
            )
        if not self.value:
            self.warnings.append(Fault("warning.relative_to_zero", place))
        return abs(self.value)

    def number(self, amount: Amount) -> Decimal:
        """An amount in SI units, with `%` as a plain hundredth."""
        return self._evaluate(amount, dict.fromkeys(amount.formula.relative, ONE))

    def size(self, amount: Amount) -> Decimal:
        """An uncertainty of the quantity, in SI units."""
        if amount.formula.dimension is not None:
            self.refuse_absolute(amount.place)
        bases = {name: self.base(name, amount.place) for name in amount.formula.relative}
        value = self._evaluate(amount, bases)
        amount.refuse_negative(value)
        return value

    def refuse_absolute(self, place: Place) -> None:
        if self.in_fractions:
            raise NeedsValue("value.absolute", place)

    def _evaluate(self, amount: Amount, bases: Mapping[str, Decimal]) -> Decimal:
        formula, place = amount
        values = {name: self.parameter(name, place) for name in sorted(formula.parameters)}
        with place:
            return formula.expression.value(values | {**bases})


class NeedsValue(Fault):
    """An amount cannot be worked out, only because the budget has no value."""


def budget_parameters(budget: Budget, overrides: Mapping[str, str]) -> dict[str, Quantity]:
    """The tolerance's L and T, under the declared parameters, under those that are set."""
    parameters = {}
    if tolerance := budget.tolerance:
        if tolerance.nominal and tolerance.unit.dimension == LENGTH:
            parameters["L"] = Quantity(abs(tolerance.nominal), tolerance.unit)
        if tolerance.width is not None:
            parameters["T"] = Quantity(tolerance.width, tolerance.unit)
    parameters.update(budget.parameters)
    for typed_name, text in overrides.items():
        name = normalise(typed_name)
        try:
            parameters[name] = _override(budget, name, text, parameters)
        except Fault as fault:
            raise Fault("set.failed", name=typed_name, text=text, why=fault.message) from None
    return parameters


def _override(budget: Budget, name: str, text: str, known: Mapping[str, Quantity]) -> Quantity:
    if name not in known and name != "L":
        if any(name == each.symbol for each in budget.inputs):
            raise Fault("set.input", name=name)
        raise Fault("set.unknown", name=name, hint=suggestion(name, dict.fromkeys([*known, "L"])))
    quantity, old = parse_quantity(text), known.get(name)
    example = f"{name}=500{old.unit.symbol if old else 'mm'}"
    expect_dimension(quantity.dimension, old.dimension if old else LENGTH, example)
    if old and old.unit.zero != quantity.unit.zero and name in names_used(budget.equations):
        raise Fault("model.scales", first=old.unit.symbol, second=quantity.unit.symbol)
    return quantity
