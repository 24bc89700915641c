"""A linked budget, evaluated, and the chain of such budgets above one."""

import copy
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import cached_property
from typing import Any

from uncbudget.budget.identity import identity_of
from uncbudget.budget.linked_file import LinkedFile
from uncbudget.budget.points import VALUE
from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import Budget, RowAddress
from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.engine.parameters import budget_parameters, input_values
from uncbudget.engine.rows import Term
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.units.dimensions import expect_dimension
from uncbudget.problems import Fault

MOST_KEPT = 2000  # evaluations of one file, as a sweep makes them
_MOST_ANCESTORS = 1000
Path = tuple["Upstream", ...]


class Upstream:
    """A linked budget, evaluated. One file with one set of parameters has one `identity`."""

    def __init__(self, file: LinkedFile, budget: Budget, overrides: Mapping[str, str]) -> None:
        self.file, self.name = file, budget.source.name
        before = _named_values(budget, budget_parameters(budget, {}))
        sets_value = VALUE in overrides and VALUE not in (*before, *(x.name for x in budget.at))
        self._budget = budget
        self._overrides = {x: text for x, text in overrides.items() if x != VALUE or not sets_value}
        self._take(evaluate_budget(budget, self._overrides))
        now = _named_values(self.evaluation.budget, self.evaluation.scope.parameters)
        self.settings = {each.name: each.quantity for each in budget.at}
        self.settings |= {x: now[x] for x in overrides if x in now and _differ(before, now, x)}
        self.replaced = {name: before[name] for name in self.settings if name in before}
        if (
            sets_value
            and (new := _typed_value(overrides[VALUE], budget)).si != self.evaluation.value
        ):
            self.settings[VALUE] = new
            self._take(self._evaluated_at(new.si))
        numbers = (f"{name} {_rounded(x)}" for name, x in sorted(self.settings.items()))
        self.identity = identity_of([file.path, *numbers])
        self._moved: dict[Decimal, Upstream] = {}

    def at(self, value: Decimal) -> "Upstream":
        """Return the same quantity as it would be if it had come out at another value."""
        if value == self.evaluation.value:
            return self
        if value not in self._moved:
            if len(self._moved) > MOST_KEPT:
                self._moved.clear()
            moved = copy.copy(self)
            moved._take(self._evaluated_at(value))
            moved.settings = {**self.settings, VALUE: Quantity(value, self._budget.units.value)}
            self._moved[value] = moved
        return self._moved[value]

    def _evaluated_at(self, value: Decimal) -> Evaluation:
        from uncbudget.engine.moving.rewriter import BudgetRewriter

        rewriter = BudgetRewriter(self._budget, self._overrides)
        size = value if rewriter.is_another_size(value) else None
        kept = {name: each for name, each in rewriter.overridden.items() if name == "L"}
        return evaluate_budget(rewriter.at(value, size=size, given=kept, moves_tolerance=True), {})

    def _take(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.kept: dict[object, Any] = {}  # what the checks have found out about it
        for name in ("weights", "terms", "ancestors"):  # these are found from the evaluation
            vars(self).pop(name, None)

    @cached_property
    def weights(self) -> dict[RowAddress, float]:
        return {self.address_of(x): weight for x, weight in self.evaluation.total.weights.items()}

    @cached_property
    def terms(self) -> list[Term]:
        own = self.evaluation.total.terms
        return [x._replace(members=frozenset(map(self.address_of, x.members))) for x in own]

    @property
    def depends_on_size(self) -> bool:
        """Return True if it has terms in L or shares of a value, so its u holds at one size."""
        scope = self.evaluation.scope
        return self.evaluation.value is not None and bool(scope.shares or "L" in scope.used)

    @property
    def changes_with_value(self) -> bool:
        """Return True if its u may be different at another value."""
        model = self.evaluation.model
        return self.depends_on_size or bool(model and model.bends)

    def address_of(self, address: RowAddress) -> RowAddress:
        """Return the address that one of its components has in the budgets that link to it."""
        return address if address[0] < 0 else (self.identity, *address)

    @property
    def value(self) -> Quantity | None:
        own = self.evaluation.value
        return None if own is None else Quantity(own, self.evaluation.budget.units.value)

    @property
    def magnitude(self) -> float:
        """Return the size of the numbers that its model calculates with, or 0 if it has none."""
        return abs(float(self.evaluation.value or 0)) if self.evaluation.model else 0.0

    @cached_property
    def ancestors(self) -> dict["Upstream", Path]:
        return chain_of(self.evaluation)


def links_of(evaluation: Evaluation) -> list[Upstream]:
    """Return the budgets that this one links to directly."""
    return list(dict.fromkeys(row.upstream for row in evaluation.shared_rows if row.upstream))


def chain_of(evaluation: Evaluation) -> dict[Upstream, Path]:
    """Return every budget above this one, each after its own ancestors, with the shortest path."""
    found: dict[Upstream, Path] = {}
    for link in links_of(evaluation):
        for each, path in (*link.ancestors.items(), (link, ())):
            if each not in found or len(path) + 1 < len(found[each]):
                found[each] = (link, *path)
    if len(found) > _MOST_ANCESTORS:
        raise Fault("chain.too_wide", limit=_MOST_ANCESTORS)
    return found


def files_on(evaluation: Evaluation, path: Iterable[Upstream]) -> list[str]:
    """Return the names of the budget's own file and of those on a path from it."""
    return [evaluation.budget.source.name, *(each.name for each in path)]


def _typed_value(text: str, budget: Budget) -> Quantity:
    new, unit = parse_quantity(text), budget.units.value
    if not (budget.units.relative and unit.is_fraction):
        expect_dimension(new.dimension, unit.dimension, f"5 {unit.symbol}")
    refuse_other_scale(unit, new.unit, None)
    return new


def _named_values(budget: Budget, parameters: Mapping[str, Quantity]) -> dict[str, Quantity]:
    return {**parameters, **input_values(budget.inputs)}


def _differ(before: Mapping[str, Quantity], now: Mapping[str, Quantity], name: str) -> bool:
    return name not in before or _rounded(before[name]) != _rounded(now[name])


def _rounded(value: Quantity) -> str:
    return f"{float(value.si) + 0:.14g}"
