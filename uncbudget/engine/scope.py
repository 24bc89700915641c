"""What formulas see when they are evaluated: the parameters, and the value for `%` and `ppm`."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import Amount, Budget, names_used
from uncbudget.notation.formulas import WHOLE
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.specifications.tree import INPUT, READING, STEP, expression_of
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import LENGTH, PURE, expect_dimension
from uncbudget.notation.units.inch_marks import marks_as_inches
from uncbudget.notation.units.parsing import ambiguous_unit_warning
from uncbudget.notation.units.table import NO_UNIT, POINTS, Unit, is_absolute
from uncbudget.problems import Fault, Place, suggestion

NO_SIZES = ("T", "FS", "e", "resolution")  # parameters that never stand for the size


class Scope(NamedTuple):
    parameters: Mapping[str, Quantity]
    value: Decimal | None
    value_unit: Unit | None
    used: dict[str, Quantity]  # filled with those of the budget's own parameters that are read
    warnings: list[Fault]
    shares: set[str]  # filled with the units, such as %, that are read as a share of a value
    shadowed: frozenset[str] = frozenset()
    in_fractions: bool = False  # a relative budget with no value: everything is a share of it
    inputs: Mapping[str, Quantity] = {}  # the model's, at their estimates
    nominal: Quantity | None = None  # the tolerance's, for the result's own components
    step: Amount | None = None  # the instrument's resolution

    def with_parameters(self, own: Mapping[str, Quantity]) -> "Scope":
        """Return the scope with a component's own parameters, which hide those of the budget."""
        if not own:
            return self
        return self._replace(parameters={**self.parameters, **own}, shadowed=self.shadowed | {*own})

    def about(self, value: Decimal | None, unit: Unit | None) -> "Scope":
        """Return the scope for the components of another quantity."""
        return self._replace(value=value, value_unit=unit, in_fractions=False, nominal=None)

    def unrecorded(self) -> "Scope":
        """Return a copy that records no warnings and no used names in this scope."""
        return self._replace(used={}, warnings=[], shares=set())

    def parameter(self, name: str, place: Place) -> Decimal:
        """Return a parameter in SI units and note its use. Raise `Fault` if it has no value."""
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

    def base(self, fraction: str, place: Place) -> Quantity:
        """Return what a `%`, a `ppm` or a share of the reading is taken of."""
        unit = self.value_unit
        if fraction == POINTS and unit and unit.dimension != PURE:
            raise Fault("value.points", place, found=unit.dimension.describe())
        if self.in_fractions or is_absolute(fraction, unit):
            return WHOLE
        if self.value is None:
            raise NeedsValue("value.relative" if unit else "value.influence", place)
        self.shares.add(fraction)
        if not self.value:
            self.warnings.append(Fault("warning.relative_to_zero", place))
        return Quantity(self.value, unit or NO_UNIT)

    def number(self, amount: Amount) -> Decimal:
        """Return an amount in SI units, with `%` as a plain hundredth."""
        with amount.place:
            return amount.formula.value(self.bound(amount, as_factor=True))

    def size(self, amount: Amount) -> Decimal:
        """Return an amount as an uncertainty of the quantity, in SI units."""
        formula = amount.formula
        if formula.dimension is not None and not (
            formula.unit and formula.unit.ratio_of and formula.dimension == PURE
        ):
            self.refuse_absolute(amount.place)
        with amount.place:
            value = formula.value(self.bound(amount))
        amount.refuse_negative(value)
        return value

    def midpoint(self, amount: Amount) -> float:
        """Return the middle of a bound that has two deviations, or else zero."""
        if not amount.formula.limits:
            return 0.0
        values = {name: each.si for name, each in self.unrecorded().bound(amount).items()}
        return float(sum(expression_of(x).value(values) for x in amount.formula.limits) / 2)

    def bound(self, amount: Amount, *, as_factor: bool = False) -> dict[str, Quantity]:
        """Return the quantity that each name in an amount stands for."""
        formula, place = amount
        quantities = {}
        for name in sorted(formula.parameters):
            self.parameter(name, place)
            quantities[name] = self.parameters[name]
        for name in formula.relative:
            if formula.bracket_unit and self.value is None and not self.in_fractions:
                quantities[name] = self._without_value(formula.bracket_unit, place)
            else:
                quantities[name] = WHOLE if as_factor else self.base(name, place)
        for name in formula.others:
            if name == STEP and self.step:
                size = self.about(None, None).number(self.step)
                quantities[name] = Quantity(size, self.step.formula.unit or NO_UNIT)
            else:
                self.shares.add(name)
                quantities[name] = self.inputs[name.removeprefix(INPUT)]
        return formula.bind(quantities) if quantities else quantities

    def _without_value(self, unit: Unit, place: Place) -> Quantity:
        """Return the base of a share in `(…) unit`, which format 1 allows without a value."""
        self.shares.add(READING)
        if self.nominal:
            return self.nominal
        self.warnings.append(Fault("warning.share_without_value", place, unit=unit.symbol))
        return Quantity(unit.scale, unit)

    def refuse_absolute(self, place: Place) -> None:
        """Raise `NeedsValue` if the budget is relative and has no value."""
        if self.in_fractions:
            raise NeedsValue("value.absolute", place)


class NeedsValue(Fault):
    """An amount cannot be calculated, only because the budget has no value."""


def budget_parameters(budget: Budget, overrides: Mapping[str, str]) -> dict[str, Quantity]:
    """Return the parameters. Overrides win over declared ones, and those over implied L and T."""
    parameters = {}
    if tolerance := budget.tolerance:
        if length := tolerance.length:
            parameters["L"] = length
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


def with_tolerance_at(budget: Budget, overrides: Mapping[str, str]) -> Budget:
    """Return the budget with its tolerance's formula, if any, evaluated for these parameters."""
    tolerance = budget.tolerance
    if tolerance is None or tolerance.formula is None:
        return budget
    with budget.places["tolerance"]:
        known = tolerance_names(budget, budget_parameters(budget, overrides))
        return replace(budget, tolerance=tolerance.at(known))


def tolerance_names(budget: Budget, parameters: Mapping[str, Quantity]) -> dict[str, Quantity]:
    """Return what a tolerance's formula may refer to."""
    known, step = dict(parameters), budget.instrument.resolution
    known |= {INPUT + x.symbol: x.value for x in budget.inputs if isinstance(x.value, Quantity)}
    if step and step.formula.is_fixed:
        known[STEP] = Quantity(step.formula.constant(), step.formula.unit or NO_UNIT)
    return known


def override_warnings(overrides: Mapping[str, str]) -> list[Fault]:
    """Return a warning for each override whose unit may be misread."""
    doubts = (parse_quantity(text).unit.ambiguity for text in overrides.values())
    return [ambiguous_unit_warning(doubt, None) for doubt in doubts if doubt]


def _override(budget: Budget, name: str, text: str, known: Mapping[str, Quantity]) -> Quantity:
    if name not in known and name != "L":
        names = dict.fromkeys([*known, "L", *(each.symbol for each in budget.inputs)])
        raise Fault("set.unknown", name=name, hint=suggestion(name, names))
    old = known.get(name)
    is_length = old is None or old.dimension == LENGTH
    quantity = parse_quantity(marks_as_inches(text) if is_length else text)
    if old and quantity.unit == NO_UNIT and (not quantity.si or old.unit.symbol in ("K⁻¹", "°C⁻¹")):
        quantity = quantity._replace(unit=old.unit)
    example = f"{name}=500{old.unit.symbol if old else 'mm'}"
    expect_dimension(quantity.dimension, old.dimension if old else LENGTH, example)
    if old and name in names_used(budget.equations):
        refuse_other_scale(old.unit, quantity.unit, None)
    return quantity
