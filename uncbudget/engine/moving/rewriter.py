"""A budget, rewritten as its author would for another part or another nominal size."""

import contextlib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import cached_property

from uncbudget.budget.types import Budget, Series, Value, unit_of
from uncbudget.engine.evaluation import evaluate_budget
from uncbudget.engine.moving.carriers import Carriers
from uncbudget.engine.moving.error_models import (
    MeasuredPoint,
    in_units_of_the_point,
    moved_point,
    point_of,
)
from uncbudget.engine.moving.rewriting import (
    ALMOST_ZERO,
    model_of,
    value_of,
    with_model_at,
    with_values,
)
from uncbudget.engine.overrides import with_input_overrides
from uncbudget.engine.parameters import NO_SIZES, budget_parameters, override_warnings
from uncbudget.engine.type_a import best_estimate
from uncbudget.notation.numbers import ZERO, is_near
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import LENGTH
from uncbudget.problems import Fault, Faults


class BudgetRewriter:
    """Rewrites a budget. `overrides` are written into it, so evaluate the result without them."""

    def __init__(self, budget: Budget, overrides: Mapping[str, str]) -> None:
        budget, of_parameters = with_input_overrides(budget, overrides)
        self.parameters = budget_parameters(budget, of_parameters)
        self.overridden = {name: self.parameters[name] for name in map(normalise, of_parameters)}
        self.budget = replace(
            budget,
            parameters={**budget.parameters, **self.overridden},
            warnings=(*budget.warnings, *override_warnings(overrides)),
        )
        self.model = model_of(self.budget)
        self.value = value_of(self.budget, self.model)
        self.length = self.parameters["L"].si if "L" in self.parameters else None
        self.nominal = (budget.tolerance and budget.tolerance.nominal) or None

    @cached_property
    def carriers(self) -> Carriers | None:
        """Return the inputs that may move, or None if no model can be evaluated yet."""
        return Carriers(self.budget, self.model) if self.model else None

    @cached_property
    def point(self) -> MeasuredPoint:
        """Return the quantities at the measured point, if the value is an error of indication."""
        return point_of(self.budget, self.model, self.parameters) if self.model else {}

    @cached_property
    def is_its_length(self) -> bool:
        """Return True if L is the measurand, and not the size of a part whose form is measured."""
        if self.budget.units.dimension != LENGTH or self.is_about_deviations or self.point:
            return False
        return self.value is None or self.length is None or is_near(abs(self.value), self.length)

    @cached_property
    def length_follows(self) -> bool:
        """Return True if L is each part's own length, as the tolerance has no nominal size."""
        tolerance = self.budget.tolerance
        if self.nominal or "L" in self.overridden or not (self.length and self.is_its_length):
            return False
        limit = tolerance and (tolerance.upper or tolerance.lower)
        return self.value is not None or bool(limit and is_near(abs(limit), self.length))

    @cached_property
    def size(self) -> Decimal | None:
        """Return the nominal size that the budget is written for."""
        if self.nominal:
            return self.nominal
        if self.model and self.carriers and self.carriers.deviations:
            with contextlib.suppress(Fault):
                return self.model.value(dict.fromkeys(self.carriers.deviations, ZERO))
        if self.is_its_length and self.length is not None and (self.value or 0) >= 0:
            return self.length
        return self.value

    @property
    def is_about_deviations(self) -> bool:
        """Return True if the tolerance is a zone, or deviations from a size that is not given."""
        tolerance = self.budget.tolerance
        return bool(tolerance and tolerance.width and not tolerance.nominal)

    def is_another_size(self, value: Decimal | None) -> bool:
        """Return False for a value that a part of the budget's nominal size could have."""
        tolerance = self.budget.tolerance
        if value is None or self.is_about_deviations or self.point:
            return False
        if tolerance and tolerance.width:
            lower, upper = tolerance.lower or 0, tolerance.upper or 0
            return not lower - tolerance.width <= value <= upper + tolerance.width
        return self.value is None or not is_near(value, self.value)

    def at(
        self,
        value: Decimal | None = None,
        *,
        size: Decimal | None = None,
        given: Mapping[str, Quantity] = {},
        moves_tolerance: bool = False,
    ) -> Budget:
        """Return the budget for a part that measures `value`, of the nominal size `size`.

        What is None stays as it is. `given` are new values of parameters and inputs. If it is
        not clear how to move the budget, the returned budget has a warning about that.
        """
        budget = with_values(self.budget, given)
        if (length := self._length_at(value, size)) is not None and "L" not in given:
            unit = self.parameters["L"].unit if "L" in self.parameters else budget.units.value
            budget = replace(budget, parameters={**budget.parameters, "L": Quantity(length, unit)})
        if moves_tolerance and budget.tolerance and size is not None and self.size is not None:
            least = self.size.scaleb(-20) * budget.tolerance.depends_on_size  # zero has no width
            shift = (size or least) - self.size
            budget = replace(budget, tolerance=budget.tolerance.moved(shift))
        if value is not None:
            budget = self._solved(budget, value, size, given)
            budget = replace(budget, value=self._as_typed(value, size), per_set=False)
        warnings = list(self._left_behind(budget, size, given))
        return replace(budget, warnings=(*budget.warnings, *warnings)) if warnings else budget

    def at_point(self, point: Decimal, value: Decimal, given: Mapping[str, Quantity]) -> Budget:
        """Return the budget of an error of indication at another point, which measures `value`."""
        indication, standard, *_ = self.point
        moved = self.with_point({standard: self.point[standard]._replace(si=point)})
        budget = self.at(given={**moved, **self.with_point(given)})
        if model := model_of(budget):
            budget = in_units_of_the_point(budget, model, indication)
        return replace(budget, value=Quantity(value, budget.units.value), per_set=False)

    def with_point(self, given: Mapping[str, Quantity]) -> dict[str, Quantity]:
        """Return the values, and the rest of the point where they move a part of it."""
        name = next((name for name in self.point if name in given), None)
        if name is None:
            return dict(given)
        moved, old = moved_point(self.point, name, given[name].si), self.point[name]
        if old.dimension == LENGTH and self.length and is_near(abs(old.si), self.length):
            moved["L"] = given[name]._replace(si=abs(given[name].si))
        return {**moved, **given}

    def value_with(self, given: Mapping[str, Quantity]) -> Decimal | None:
        """Return the value that the budget has with these parameters and inputs."""
        budget = with_values(self.budget, given)
        return value_of(budget, model_of(budget))

    def _as_typed(self, value: Decimal, size: Decimal | None) -> Value:
        """Return the value in the budget's form. Readings get the new size as their origin."""
        own = self.budget.value
        if not isinstance(own, Series) or abs(value) <= ALMOST_ZERO:
            return Quantity(value, self.budget.units.value)
        origin = own.origin
        if origin and origin.si and size is not None:
            origin = origin._replace(si=origin.si + size - (self.nominal or origin.si))
        reading = (value - (origin.si if origin else 0)) / own.unit.scale
        return own._replace(typed=(reading,), excluded={}, origin=origin)

    def _length_at(self, value: Decimal | None, size: Decimal | None) -> Decimal | None:
        if size is None:
            if value is None or not self.length_follows:
                return None
            return abs(value + (self.length or 0) - (self.value or self.length or 0))
        tolerance, length, own = self.budget.tolerance, self.length, self.value
        if self.budget.units.dimension != LENGTH:
            return None
        if length is not None and tolerance and tolerance.is_zone:
            return None
        # Beside a value of 10 µm and L = 100 mm, 5 µm is another value and 50 mm is another L.
        is_a_value = length and own and not self.is_its_length and _is_nearer(size, own, length)
        return None if is_a_value else abs(size)

    def _solved(
        self, budget: Budget, value: Decimal, size: Decimal | None, given: Mapping[str, Quantity]
    ) -> Budget:
        """Move the inputs that make up the size, and then the measured input, to give `value`."""
        model = model_of(budget)
        if model is None:
            return budget
        carriers = Carriers(budget, model) if given or not self.carriers else self.carriers
        # With `per_set`, or at a point, the value is not that of the model at the inputs' values.
        offset = model.at_estimates - (value_of(budget, model) or ZERO)
        is_resized = size is not None and given.keys().isdisjoint(carriers.main)
        if is_resized and carriers.deviations and self.model and self.size is not None:
            target = self.model.at_estimates + (size or ZERO) - self.size
            choices = carriers.choices(of_size=True)
            budget = with_model_at(budget, model, choices, target, value, of_size=True)
            model, is_resized = model_of(budget) or model, False
        choices = carriers.choices(of_size=is_resized)
        choices = [names for names in choices if given.keys().isdisjoint(names)] or choices
        # An error is that of the indication: the standard stays where it was set.
        if indication := next((name for name in self.point if name in model.estimates), None):
            choices = [(indication,)]
        return with_model_at(budget, model, choices, value + offset, value, of_size=is_resized)

    def _left_behind(
        self, budget: Budget, size: Decimal | None, given: Mapping[str, Quantity]
    ) -> Iterator[Fault]:
        """Warn of a parameter or an input that may stand for the size, and has not followed."""
        value = best_estimate(budget.value) if budget.value else self.value_with(given)
        own, kind = self.nominal or self.value, self.budget.units.dimension
        if self.point:
            name, old = next(iter(self.point.items()))
            value, own, kind = given.get(name, old).si, old.si, old.dimension
        if value is None or value == self.value:
            return
        held = {
            name: each
            for name, each in self.parameters.items()
            if budget.parameters.get(name, each) == each and name not in (*given, *self.overridden)
            if each.dimension == kind and name not in NO_SIZES
            if self._may_be_the_size(name, each, own, value if size is None else size, size)
        }
        if held:
            with contextlib.suppress(Fault, Faults):
                used = evaluate_budget(budget, {}, warns=False).scope.used
                held = {name: each for name, each in held.items() if name in used}
        base = budget.percent_of.typed if budget.percent_of else None
        if base and base.dimension == kind and (size is not None or self.point):
            new = value if size is None or self.point else size
            held |= {} if is_near(abs(new), abs(base.si)) else {"percent_of": base}
        for name, each in (held | self._twins_left(given)).items():
            yield Fault(
                "warning.point_parameter",
                budget.places.get("parameters") or budget.places.get("tolerance"),
                name=name,
                held=each.unit.text(each.si),
            )

    def _may_be_the_size(
        self, name: str, held: Quantity, own: Decimal | None, new: Decimal, size: Decimal | None
    ) -> bool:
        """`own` is the size that the budget is written for, and `new` the one that it has now."""
        is_size = size is not None or bool(self.point)
        if is_near(abs(new), abs(held.si)) or (self.is_about_deviations and not is_size):
            return False
        if own is not None:
            return bool(own) and is_near(abs(own), abs(held.si))
        if held.unit.zero or (held.dimension == LENGTH and name != "L" and self.length):
            return False
        return is_size or abs(held.si) / 100 < abs(new) < abs(held.si) * 100

    def _twins_left(self, given: Mapping[str, Quantity]) -> dict[str, Quantity]:
        carriers = self.carriers
        if carriers is None or carriers.marked or self.point:
            return {}
        estimates = carriers.model.estimates
        return {
            twin: Quantity(estimates[twin], unit_of(carriers.inputs[twin].value))
            for name, each in given.items()
            if name in carriers.main and not is_near(each.si, estimates[name])
            for twin in carriers.twins(name, of_size=False)
            if twin not in given
        }


def _is_nearer(size: Decimal, first: Decimal, second: Decimal) -> bool:
    """Return True if the size is nearer to the first than to the second, going by their ratios."""
    return (size * size < abs(first * second)) == (abs(first) < abs(second))
