"""What a tolerance requires of a measurement process (guide 5.2)."""

from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.types import Budget
from uncbudget.checks import capability
from uncbudget.checks.instrument.demands import Demands, demands
from uncbudget.checks.instrument.measuring_range import limits_to_cover
from uncbudget.checks.rules.cp import MIN_CP
from uncbudget.checks.rules.mpe import MPE_RATIO
from uncbudget.checks.rules.resolution import coarsest_ratio
from uncbudget.checks.rules.tur import JJF_1094, LEAST_TUR, Z540
from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.engine.moving.rewriter import BudgetRewriter
from uncbudget.features.assessment import Settings
from uncbudget.features.derive.trial_budgets import budget_of_tolerance
from uncbudget.notation.quantities import parse_quantity
from uncbudget.problems import Fault

_USUAL_CP = (1.0, 1.33, 1.67)


class Derived(NamedTuple):
    """The requirements, in SI units. Those that need a missing width or value are left empty."""

    evaluation: Evaluation
    value: Decimal | None
    mpe: tuple[float, float] | None
    resolution: float | None
    largest_u_c: dict[float, float]  # by Cp
    largest_U: dict[float, float]  # by TUR
    to_cover: list[Decimal]  # the results that the range must cover
    demands: Demands | None  # where the instrument reads something other than the result


def derive_from(budget: Budget, value: str | None, settings: Settings, language: str) -> Derived:
    """Return the requirements at `value`. A setting may be for an instrument's parameter only."""
    overrides = settings.parameters
    known = {*budget.parameters, *(each.symbol for each in budget.inputs if each.symbol != "L")}
    known |= {each.name for each in budget.at}
    new = {name: parse_quantity(text) for name, text in overrides.items() if name not in known}
    budget = replace(budget, parameters={**budget.parameters, **new})
    if value and budget.tolerance:
        stand_in = f"±1 {budget.tolerance.unit.symbol}"
        expected = evaluate_budget(budget_of_tolerance(stand_in, value, language, {}), {}).value
        budget = BudgetRewriter(budget, overrides).at(expected)
    evaluation = evaluate_budget(budget, overrides)
    return derive(evaluation, evaluation.value)


def derive(evaluation: Evaluation, value: Decimal | None) -> Derived:
    """Return the requirements that follow from the tolerance. Raise `Fault` if there are none."""
    budget = evaluation.budget
    tolerance = budget.tolerance
    if tolerance is None:
        raise Fault("derive.no_tolerance")
    room, width = capability.margin(tolerance, value), float(tolerance.width or 0)
    if room is None and not width:
        raise Fault("derive.no_value")
    if room is not None and room <= 0:
        raise Fault("derive.outside")
    lower, upper = MPE_RATIO.of(budget)
    levels = sorted({*_USUAL_CP, MIN_CP.of(budget)}) if room else ()
    ratios = sorted({JJF_1094, Z540, LEAST_TUR.of(budget) or JJF_1094}) if width else ()
    to_cover = limits_to_cover(tolerance) + ([] if value is None or width else [value])
    return Derived(
        evaluation,
        value,
        mpe=(lower * width, upper * width) if width else None,
        resolution=coarsest_ratio(evaluation) * width or None,
        largest_u_c={cp: float(room or 0) / (3 * cp) for cp in levels},
        largest_U={tur: width / (2 * tur) for tur in ratios},
        to_cover=sorted(to_cover),
        demands=demands(evaluation, to_cover),
    )
