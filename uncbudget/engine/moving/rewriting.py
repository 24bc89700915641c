"""Other values, written into the parameters and the inputs of a budget."""

import contextlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from uncbudget.budget.types import Budget, Series, unit_of
from uncbudget.engine.evaluation import evaluate_budget
from uncbudget.engine.given_values import with_values_given_again
from uncbudget.engine.model import EvaluatedModel
from uncbudget.engine.moving.solving import solve
from uncbudget.engine.parameters import budget_parameters
from uncbudget.engine.scope import Scope
from uncbudget.engine.type_a import best_estimate
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import LENGTH
from uncbudget.problems import Fault, Faults

ALMOST_ZERO = Decimal("1e-40")  # stands in for zero, of which nothing can be a share
_NOTABLE = 1.01  # two values of u_c differ if their ratio is above this


def model_of(budget: Budget) -> EvaluatedModel | None:
    """Return the budget's model, or None if it has none or it cannot be evaluated."""
    if not budget.equations:
        return None
    try:
        budget = with_values_given_again(budget, {})
        return EvaluatedModel(budget, Scope.of(budget_parameters(budget, {})))
    except (Fault, Faults):  # evaluating the budget says why, unless the move gives what is missing
        return None


def value_of(budget: Budget, model: EvaluatedModel | None) -> Decimal | None:
    """Return the budget's value, or else the model's result."""
    if value := budget.value and with_values_given_again(budget, {}).value:
        return best_estimate(value)
    return model.result if model else None


def with_values(budget: Budget, given: Mapping[str, Quantity]) -> Budget:
    """Return the budget with these parameters and inputs. An input L is also the L of formulas."""
    if not given:
        return budget
    inputs = {each.symbol: each for each in budget.inputs}
    parameters = {
        name: each
        for name, each in given.items()
        if name not in inputs or (name == "L" and each.dimension == LENGTH)
    }
    has_sets = not any(isinstance(inputs[x].value, Series) for x in given if x in inputs)
    inputs |= {name: inputs[name]._replace(value=x) for name, x in given.items() if name in inputs}
    return replace(
        budget,
        parameters={**budget.parameters, **parameters},
        inputs=tuple(inputs.values()),
        per_set=budget.per_set and has_sets,
    )


def with_model_at(
    budget: Budget,
    model: EvaluatedModel,
    choices: Sequence[tuple[str, ...]],
    target: Decimal,
    value: Decimal,
    *,
    of_size: bool,
) -> Budget:
    """Return the budget with the model at the target, by the choice that gives the largest u_c."""
    if target == model.at_estimates:
        return budget
    place, unit = budget.equations[-1].place, budget.units.value
    ways: dict[tuple[str, ...], Budget] = {}
    for names in choices:
        if solved := solve(model, names, target):
            inputs = (
                x._replace(value=Quantity(solved[x.symbol], unit_of(x.value)))
                if x.symbol in solved
                else x
                for x in budget.inputs
            )
            ways[names] = replace(budget, inputs=tuple(inputs), per_set=False)
    if len(ways) == 1:
        return next(iter(ways.values()))
    sizes = {}
    for names, way in ways.items():
        with contextlib.suppress(Fault, Faults):
            at_value = replace(way, value=Quantity(value or ALMOST_ZERO, unit))
            sizes[names] = evaluate_budget(at_value, {}, warns=False).u_c
    if not sizes:
        warning = Fault("warning.unreachable", place, value=unit.text(round(value, 30)))
        return replace(budget, warnings=(*budget.warnings, warning))
    largest = ways[max(sizes, key=sizes.__getitem__)]
    if max(sizes.values()) <= _NOTABLE * min(sizes.values()):
        return largest
    symbols = list(dict.fromkeys(name for names in sizes for name in names))
    warning = Fault("warning.held_size" if of_size else "warning.held", place, names=symbols)
    return replace(largest, warnings=(*budget.warnings, warning))
