"""The quantities that a budget's formulas may name: declared, implied or overridden."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import (
    Budget,
    Equation,
    Input,
    Line,
    PercentOf,
    names_used,
    result_of,
    unit_of,
)
from uncbudget.engine.type_a import best_estimate
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.specifications.tree import INPUT, PERCENT_OF, STEP
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import LENGTH, expect_dimension
from uncbudget.notation.units.inch_marks import marks_as_inches
from uncbudget.notation.units.parsing import ambiguous_unit_warning
from uncbudget.notation.units.table import NO_UNIT
from uncbudget.problems import Fault, suggestion

MPEV = "MPEV"  # half of T: the MPE of what is calibrated, without its sign (JJF 1094)
NO_SIZES = ("T", MPEV, "FS", "e", "resolution")  # parameters that never stand for the size


def budget_parameters(budget: Budget, overrides: Mapping[str, str]) -> dict[str, Quantity]:
    """Return the parameters. Overrides win over declared ones, and those over implied L and T."""
    parameters = {}
    if tolerance := budget.tolerance:
        if length := tolerance.length:
            parameters["L"] = length
        if tolerance.width is not None:
            parameters["T"] = Quantity(tolerance.width, tolerance.unit)
            if any(MPEV in x.formula.parameters for x in budget.requirements.amounts.values()):
                parameters[MPEV] = Quantity(tolerance.width / 2, tolerance.unit)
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
    if tolerance is None or not (tolerance.formula or tolerance.of_base):
        return budget
    with budget.places["tolerance"]:
        known = tolerance_names(budget, budget_parameters(budget, overrides))
        return replace(budget, tolerance=tolerance.at(known))


def tolerance_names(budget: Budget, parameters: Mapping[str, Quantity]) -> dict[str, Quantity]:
    """Return what a tolerance's formula may refer to."""
    known, step = dict(parameters), budget.instrument.resolution
    known |= {INPUT + name: x for name, x in input_values(budget.inputs).items()}
    if base := named_base(budget.percent_of, parameters, budget.inputs, budget.equations):
        known[PERCENT_OF] = base
    if step and step.formula.is_fixed:
        known[STEP] = Quantity(step.formula.constant(), step.formula.unit or NO_UNIT)
    return known


def input_values(inputs: Sequence[Input]) -> dict[str, Quantity]:
    """Return the best estimate of each input, by its symbol."""
    return {x.symbol: Quantity(best_estimate(x.value), unit_of(x.value)) for x in inputs}


def named_base(
    percent_of: PercentOf | None,
    parameters: Mapping[str, Quantity],
    inputs: Sequence[Input],
    equations: Sequence[Equation],
) -> Quantity | None:
    """Return the quantity that `percent_of` names, or None if shares are of the value."""
    if percent_of is None or percent_of.name is None:
        return percent_of and percent_of.typed
    known = {**parameters, **input_values(inputs)}
    if percent_of.name in known:
        return known[percent_of.name]
    last = [equation.symbol for equation in equations].index(percent_of.name)
    start = {name: each.si for name, each in known.items()}
    return Quantity(result_of(equations[: last + 1], start), percent_of.unit)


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
    lines = (each.basis for each in budget.every_component if isinstance(each.basis, Line))
    if old and (name in names_used(budget.equations) or any(x.at == name for x in lines)):
        refuse_other_scale(old.unit, quantity.unit, None)
    return quantity
