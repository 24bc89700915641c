"""What formulas see when they are evaluated: the parameters, and the value for `%` and `ppm`."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.types import Amount
from uncbudget.notation.formulas import WHOLE
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.specifications.tree import INPUT, READING, RESULT, STEP, expression_of
from uncbudget.notation.units.dimensions import LENGTH, PURE
from uncbudget.notation.units.table import NO_UNIT, POINTS, Unit, is_absolute
from uncbudget.problems import Fault, Place

MOVES_WITH_VALUE = "line"  # among the shares, this says that a line or a link depends on the value


class Scope(NamedTuple):
    parameters: Mapping[str, Quantity]
    value: Decimal | None  # that shares are taken of
    value_unit: Unit | None
    used: dict[str, Quantity]  # filled with those of the budget's own parameters that are read
    warnings: list[Fault]
    shares: set[str]  # filled with the units, such as %, that are read as a share of a value
    shadowed: frozenset[str] = frozenset()
    in_fractions: bool = False  # a relative budget with no value: everything is a share of it
    inputs: Mapping[str, Quantity] = {}  # the model's, at their estimates
    nominal: Quantity | None = None  # the tolerance's, for the result's own components
    step: Amount | None = None  # the instrument's resolution
    of_result: Mapping[str, Quantity | None] = {}  # the shares that `percent_of` does not change

    @classmethod
    def of(cls, parameters: Mapping[str, Quantity]) -> "Scope":
        """Return a scope that has only these parameters, and no value."""
        return cls(parameters, None, None, {}, [], set())

    @property
    def own_value(self) -> Decimal | None:
        """Return the value of the quantity itself, whatever its shares are taken of."""
        if not self.of_result:
            return self.value
        own = self.of_result[RESULT]
        return None if own is None else own.si

    def with_parameters(self, own: Mapping[str, Quantity]) -> "Scope":
        """Return the scope with a component's own parameters, which hide those of the budget."""
        if not own:
            return self
        return self._replace(parameters={**self.parameters, **own}, shadowed=self.shadowed | {*own})

    def about(self, value: Decimal | None, unit: Unit | None) -> "Scope":
        """Return the scope for the components of another quantity."""
        return self._replace(
            value=value, value_unit=unit, in_fractions=False, nominal=None, of_result={}
        )

    def at_result(self, value: Decimal | None, unit: Unit) -> "Scope":
        """Return the scope for another value of the result. What `percent_of` names stays."""
        if not self.of_result:
            return self.about(value, unit)
        own = None if value is None else Quantity(value, unit)
        return self._replace(of_result=dict.fromkeys(self.of_result, own))

    def with_base(self, base: Quantity, *, is_reading: bool) -> "Scope":
        """Return the scope with shares of `base`. A share that names the result stays of that."""
        own = None if self.value is None else Quantity(self.value, self.value_unit or NO_UNIT)
        kept = (RESULT,) if is_reading else (RESULT, READING)
        return self._replace(
            value=base.si,
            value_unit=base.unit,
            in_fractions=False,
            of_result=dict.fromkeys(kept, own),
        )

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
        value, unit = self.value, self.value_unit
        if fraction in self.of_result:
            value, unit = self.of_result[fraction] or (None, unit)
        if fraction == POINTS and unit and unit.dimension != PURE:
            raise Fault("value.points", place, found=unit.dimension.describe())
        if self.in_fractions or is_absolute(fraction, unit):
            return WHOLE
        if value is None and fraction == READING and fraction in self.of_result:
            raise NeedsValue("percent_of.reading", place)
        if value is None:
            raise NeedsValue("value.relative" if unit else "value.influence", place)
        self.shares.add(fraction)
        if not value:
            self.warnings.append(Fault("warning.relative_to_zero", place))
        return Quantity(value, unit or NO_UNIT)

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
