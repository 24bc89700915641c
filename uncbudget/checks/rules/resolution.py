"""The resolution should be at most a tenth of the tolerance. A coarser one only warns.

ISO 22514-7 demands a twentieth, and there a coarser one fails.
"""

from datetime import date

from uncbudget.checks.instrument import carried_to_result
from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.ratios import (
    fraction,
    over_width,
    ratio_text,
    share_of_width,
    size_and_ratio,
    with_sensitivity,
)
from uncbudget.checks.record import (
    CheckRecord,
    CheckText,
    EvaluatedCheck,
    SideBySide,
    Status,
    width_of,
)
from uncbudget.document.maths.specifications import specification
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import Text
from uncbudget.document.statement import absolute
from uncbudget.engine.boundary import above
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import say

_RULE_OF_TEN = 1 / 10
_BY_ISO_22514 = 1 / 20


def coarsest_ratio(evaluation: Evaluation) -> float:
    """Return the largest resolution that passes, as a share of T."""
    return _BY_ISO_22514 if evaluation.budget.follows_iso else _RULE_OF_TEN


def _rule(evaluation: Evaluation, day: date) -> EvaluatedCheck:
    """Apply the rule of ten to the instrument's resolution, or else to the budget's coarsest."""
    stated = evaluation.budget.instrument.resolution
    own = (
        []
        if stated or evaluation.scope.in_fractions
        else carried_to_result.own_resolutions(evaluation)
    )
    if stated is None and not own:
        raise MissingInformation("missing.resolution")
    width = width_of(evaluation)
    step = carried_to_result.largest(
        [carried_to_result.carried_amount(stated, evaluation)] if stated else own
    )
    status: Status = "pass"
    if above(step.on_result / width, coarsest_ratio(evaluation)):
        status = "fail" if evaluation.budget.follows_iso else "warn"
    return EvaluatedCheck("resolution", status, step.on_result, carried=step)


def _describe(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    size, limit = check.value or 0.0, coarsest_ratio(evaluation)
    ratio = share_of_width(size, (limit,), evaluation)
    key = "check.resolution.pass" if check.status == "pass" else "check.resolution.warn"
    message = say(key, ratio=ratio, limit=fraction(limit))
    message = with_sensitivity(message, check, evaluation)
    return CheckText(message, over_width(size, evaluation), (None, limit))


def _short_value(size: float, evaluation: Evaluation) -> Text:
    return ratio_text(over_width(size, evaluation), (coarsest_ratio(evaluation),))[0]


def _side_by_side(check: EvaluatedCheck, evaluation: Evaluation, language: str) -> SideBySide:
    budget, limit = evaluation.budget, coarsest_ratio(evaluation)
    demand: Text = ""
    if budget.tolerance and budget.tolerance.width:
        size = absolute(limit * width_of(evaluation), evaluation, 3)
        key = "demand.iso_resolution" if budget.follows_iso else "demand.resolution"
        demand = sentence(language, key, size=size, limit=fraction(limit))
    if check.value is None:
        step = budget.instrument.resolution
        return SideBySide(demand, specification(step.formula) if step and demand else "")
    return SideBySide(demand, size_and_ratio(check, (limit,), evaluation, language))


RESOLUTION = CheckRecord(
    id="resolution",
    name="check.resolution",
    rule=_rule,
    describe=_describe,
    side_by_side=_side_by_side,
    caution="caution.resolution",
    subject="resolution",
    advice="improvement.fix.resolution",
    short_value=_short_value,
)
