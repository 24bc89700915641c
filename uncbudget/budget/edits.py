"""Makes copies of a budget with something changed, to be evaluated again."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from uncbudget.budget.types import (
    Amount,
    Bound,
    Budget,
    Component,
    Group,
    KnownDeviation,
    ThermalTerm,
    TypeAData,
)


def with_components(
    budget: Budget, change: Callable[[Component], Component], **more: Any
) -> Budget:
    """Return the budget with `change` applied to every component, and `more` fields replaced."""

    def changed(components: Sequence[Component]) -> tuple[Component, ...]:
        return tuple(
            change(
                c._replace(basis=c.basis._replace(parts=changed(c.basis.parts)))
                if isinstance(c.basis, Group)
                else c
            )
            for c in components
        )

    inputs = tuple(each._replace(components=changed(each.components)) for each in budget.inputs)
    return replace(budget, inputs=inputs, components=changed(budget.components), **more)


def with_fixed_k(budget: Budget, k: float) -> Budget:
    """Return a budget whose k comes from Monte Carlo with this k, so that it needs no trials."""
    if not budget.coverage.by_trials:
        return budget
    return replace(budget, coverage=budget.coverage._replace(k=k, by_trials=False))


def with_amount(budget: Budget, new: Amount) -> Budget:
    """Return the budget with `new` in every component that uses the amount at `new.place`."""

    def swapped(old: Amount) -> Amount:
        return new if old.place == new.place else old

    def change(component: Component) -> Component:
        basis = component.basis
        if isinstance(basis, Bound) and basis.amount.place == new.place:
            basis = basis._replace(amount=new)
        elif isinstance(basis, ThermalTerm) and isinstance(typed := basis.temperature, Amount):
            basis = basis._replace(temperature=new) if typed.place == new.place else basis
        elif isinstance(basis, TypeAData) and isinstance(study := basis.samples[0], KnownDeviation):
            basis = basis._replace(samples=(study._replace(s=swapped(study.s)), *basis.samples[1:]))
        return component if basis is component.basis else component._replace(basis=basis)

    old = budget.instrument
    instrument = old._replace(
        unused_mpes=tuple(map(swapped, old.unused_mpes)),
        resolution=old.resolution and swapped(old.resolution),
    )
    return with_components(budget, change, instrument=instrument)
