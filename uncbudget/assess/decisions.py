"""A budget's decision rule applied to measured parts."""

from collections.abc import Callable
from functools import cache
from statistics import median_low
from typing import NamedTuple

from uncbudget.assess.assessment import Assessment, Settings, assess
from uncbudget.assess.conformity.inspection import Inspection, Judged
from uncbudget.assess.slips import far_warning, is_far
from uncbudget.budget.data_types import Parts
from uncbudget.budget.types import Budget
from uncbudget.engine.scope import NeedsValue
from uncbudget.problems import Fault, Faults


class Decisions(NamedTuple):
    assessment: Assessment
    inspection: Inspection
    parts: Parts
    judged: list[Judged]


def decide_parts(budget: Budget, read: Callable[[Budget], Parts], settings: Settings) -> Decisions:
    if budget.tolerance is None:
        raise Fault("decision.no_tolerance")
    parts, settings = read(budget), settings._replace(inspects=True)
    typical = median_low(parts.values)
    try:
        assessment = assess(budget, settings)
    except Faults as several:  # a budget in % needs no value of its own here
        if not all(isinstance(fault, NeedsValue) for fault in several.faults):
            raise
        assessment = assess(budget, settings._replace(value=max(parts.values, key=abs)))
    if is_far(typical, budget.tolerance):
        far = far_warning(typical, budget.units.value, budget.tolerance, budget.places["tolerance"])
        assessment = assessment._replace(warnings=(*assessment.warnings, far))
    assessment = assessment._replace(warnings=(*assessment.warnings, *parts.warnings))
    assert assessment.inspection
    judge = cache(assessment.inspection.judge)
    return Decisions(assessment, assessment.inspection, parts, list(map(judge, parts.values)))
