"""Keeps a value that a line or a linked budget gives in step with the budget's parameters."""

from collections.abc import Mapping
from dataclasses import replace

from uncbudget.budget.types import Budget, GivenValue, Line, Link, Value
from uncbudget.engine.parameters import budget_parameters
from uncbudget.engine.scope import Scope


def given_values(budget: Budget) -> list[GivenValue]:
    """Return those of the result and of the inputs."""
    return [x for x in (budget.given_by, *(each.given_by for each in budget.inputs)) if x]


def names_followed(budget: Budget) -> set[str]:
    """Return the parameters that those values depend on."""
    return {name for each in given_values(budget) for name in _names(each)}


def with_values_given_again(budget: Budget, overrides: Mapping[str, str]) -> Budget:
    """Return the budget with those values for these parameters. One that was moved stays."""
    if not names_followed(budget):
        return budget
    scope = Scope.of(budget_parameters(budget, overrides))

    def again(value: Value | None, given: GivenValue | None) -> GivenValue | None:
        if given is None or value != given.value or not _names(given):
            return None
        return _given_again(given, budget, scope)

    inputs = tuple(
        x._replace(value=new.value, given_by=new) if (new := again(x.value, x.given_by)) else x
        for x in budget.inputs
    )
    if new := again(budget.value, budget.given_by):
        return replace(budget, inputs=inputs, value=new.value, given_by=new)
    return replace(budget, inputs=inputs)


def _names(given: GivenValue) -> list[str]:
    if isinstance(basis := given.component.basis, Line):
        return [basis.at] if isinstance(basis.at, str) else []
    return list(_link(given).passed.values())


def _link(given: GivenValue) -> Link:
    assert isinstance(given.component.basis, Link)
    return given.component.basis


def _given_again(given: GivenValue, budget: Budget, scope: Scope) -> GivenValue:
    from uncbudget.engine.lines import line_value
    from uncbudget.engine.links.rows import upstream_of

    component = given.component
    for each in budget.every_component:
        if each.address == component.address[: len(each.address)]:
            scope = scope.with_parameters(each.parameters)
    if isinstance(component.basis, Line):
        return given._replace(value=line_value(component.basis, scope, component.place))
    value = upstream_of(_link(given), scope, component.place).value
    return given._replace(value=value or given.value)
