"""Tests for a result that is an error of indication, of which a share makes no sense."""

from decimal import Decimal

from uncbudget.budget.types import Budget, Series, steps_of
from uncbudget.engine.evaluation import Evaluation
from uncbudget.notation.name_conventions import is_about_an_error, names_an_error
from uncbudget.notation.units.dimensions import PRESSURE

_CANCELLATION = 3  # the terms of a small difference are at least this many times as large


def cancelling_terms(evaluation: Evaluation) -> dict[str, Decimal]:
    """Return each name's cᵢ·xᵢ if the result is a small difference of large terms, or else none."""
    model, value = evaluation.model, evaluation.value
    if model is None or value is None:
        return {}
    steps = steps_of(model.equations)
    if not any(step.operation in ("-", "negate") for step in steps):
        return {}
    slopes = model.sensitivities
    terms = {
        name: slopes[name] * x
        for name, x in model.start.items()
        if name in slopes and slopes[name].is_finite()
    }
    is_small = terms and min(max(terms.values()), -min(terms.values())) > _CANCELLATION * abs(value)
    return terms if is_small else {}


def measured_point(evaluation: Evaluation, terms: dict[str, Decimal]) -> str | None:
    """Return the name that a share is likely to be of: the subtracted one, if its kind fits."""
    assert evaluation.model
    kinds = {name: each.dimension for name, each in evaluation.scope.parameters.items()}
    kinds |= evaluation.model.dimensions
    largest = max(map(abs, terms.values()))
    fitting = [
        name
        for name, term in terms.items()
        if kinds.get(name) == evaluation.budget.units.dimension and 2 * abs(term) > largest
    ]
    return min(fitting, key=terms.__getitem__, default=None)


def is_called_an_error(budget: Budget) -> bool:
    """Return True if a budget with no model says that its value is an error."""
    tolerance, value = budget.tolerance, budget.value
    if budget.equations or (tolerance and tolerance.nominal):
        return False
    if isinstance(value, Series) and 20 * (max(value.kept) - min(value.kept)) < abs(value.kept[0]):
        return False  # readings that agree so well are of the measured point
    if tolerance:
        return (tolerance.lower or 0) < 0 < (tolerance.upper or 0)
    is_titled = is_about_an_error(budget.title) and "measurand" not in budget.places
    return (names_an_error(budget.measurand) and not is_modulus(budget)) or is_titled


def is_an_error(evaluation: Evaluation) -> bool:
    """Return True if the result is an error of indication, by its model or by its name."""
    budget = evaluation.budget
    is_named = names_an_error(budget.measurand) and not is_modulus(budget)
    return is_named or bool(cancelling_terms(evaluation)) or is_called_an_error(budget)


def is_modulus(budget: Budget) -> bool:
    """Return True if the measurand E is a modulus of elasticity, and not an error."""
    return budget.measurand == "E" and budget.units.dimension == PRESSURE
