"""What a sweep goes over, and what each of its points means for the budget."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from uncbudget.budget.points import VALUE
from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import Budget, names_used, unit_of
from uncbudget.engine.given_values import names_followed
from uncbudget.engine.moving.rewriter import BudgetRewriter
from uncbudget.notation.numbers import is_near
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import expect_dimension
from uncbudget.notation.units.table import MILLIMETRE, Unit
from uncbudget.problems import Fault, suggestion


class SweptQuantity:
    """`name` is that of a parameter or an input, or `VALUE`. `ends` are in `unit`."""

    def __init__(
        self,
        budget: Budget,
        name: str,
        unit: Unit,
        ends: Sequence[Decimal],
        overrides: Mapping[str, str],
    ) -> None:
        self.name, self.unit, self.rewriter = name, unit, BudgetRewriter(budget, overrides)
        inputs = {each.symbol: unit_of(each.value) for each in budget.inputs}
        parameters = {key: each.unit for key, each in self.rewriter.parameters.items()}
        known = {"L": MILLIMETRE, **parameters, **inputs}
        self.is_value = name == VALUE and name not in known
        known.setdefault(VALUE, budget.units.value)
        if name not in known:
            raise Fault("sweep.unknown", name=name, hint=suggestion(name, known))
        old = known[name]
        if not (self.is_value and budget.units.relative and old.is_fraction):
            expect_dimension(unit.dimension, old.dimension, f"{name}=10..50{old.symbol}")
        refuse_other_scale(old, unit, None)
        self.is_length = name == "L" and name not in inputs and self.rewriter.is_its_length
        is_in_model = name in names_used(budget.equations)
        self.moves_value = self.is_value or is_in_model or name in names_followed(budget)
        old_point = self.rewriter.point.get(name)
        self.moves_point = old_point is not None and not all(
            is_near(end * unit.scale, old_point.si) for end in ends
        )
        self.is_about_sizes = self.moves_value and any(
            self.rewriter.is_another_size(self._value(end * unit.scale)) for end in ends
        )

    def at(self, point: Decimal) -> Budget:
        """Return the budget at a point, which is in `unit`."""
        rewriter, moved = self.rewriter, Quantity(point * self.unit.scale, self.unit)
        if self.is_length:
            return self._at_length(moved)
        if self.moves_point:
            return rewriter.at(given=rewriter.with_point({self.name: moved}))
        given = {} if self.is_value else {self.name: moved}
        value = self._value(moved.si) if self.moves_value else None
        if self.name != "L" and "L" in rewriter.parameters:
            given["L"] = rewriter.parameters["L"]
        if self.name != "L" and value is not None and rewriter.is_its_length:
            length = Quantity(abs(value), rewriter.budget.units.value)
            if self.is_value or not self._is_a_term(length, given, value):
                given["L"] = length
        tolerance = rewriter.budget.tolerance
        return rewriter.at(
            value if self.is_value else None,
            size=value if self.is_about_sizes else None,
            given=given,
            moves_tolerance=bool(tolerance and tolerance.depends_on_size),
        )

    def _is_a_term(self, length: Quantity, given: Mapping[str, Quantity], value: Decimal) -> bool:
        """Return True if the value would move again with L, as in D = L + d.

        In a correction such as L·α·θ, L moves the value by far less than 1 % of its own step.
        """
        rewriter = self.rewriter
        if rewriter.length is None:
            return False
        again = rewriter.value_with({**given, "L": length})
        return again is not None and abs(again - value) > abs(length.si - rewriter.length) / 100

    def _at_length(self, length: Quantity) -> Budget:
        """The value and the tolerance keep their distances from L."""
        rewriter = self.rewriter
        start = rewriter.value if rewriter.length is None else rewriter.length
        shift = length.si - (length.si if start is None else start)
        budget, value = rewriter.budget, None if rewriter.value is None else rewriter.value + shift
        is_one_sided = budget.tolerance and not budget.tolerance.width
        if value is None and not (budget.units.relative or budget.equations or is_one_sided):
            value = length.si
        size = length.si if rewriter.size is None else rewriter.size + shift
        return rewriter.at(value, size=size, given={"L": length}, moves_tolerance=True)

    def _value(self, point: Decimal) -> Decimal | None:
        if self.is_value:
            return point
        return self.rewriter.value_with({self.name: Quantity(point, self.unit)})
