"""The instrument's MPE must be a suitable fraction of the tolerance (guide 5.2.2)."""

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
    Requirement,
    SideBySide,
    Status,
    width_of,
)
from uncbudget.document.maths.limits import span_text
from uncbudget.document.maths.specifications import instrument_mpes
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import Text
from uncbudget.document.statement import absolute
from uncbudget.engine.boundary import above
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import say
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context
from uncbudget.parsing.nodes import Items, Node
from uncbudget.parsing.shapes import VALUE, ListOf
from uncbudget.problems import Fault

_MESSAGES = {"pass": "check.mpe.pass", "warn": "check.mpe.warn", "fail": "check.mpe.fail"}


def _read(node: Node, context: Context) -> tuple[float, float]:
    if isinstance(node, Items) and len(node.items) == 2:
        lower, upper = (float(fields.number(item)) for item in node.items)
        if 0 <= lower <= upper <= 1 and upper > 1e-60:
            return lower, upper
    raise Fault("requirements.ratio")


MPE_RATIO = Requirement("mpe_ratio", _read, (1 / 10, 1 / 3), ListOf(VALUE))


def _rule(evaluation: Evaluation, day: date) -> EvaluatedCheck:
    unused = evaluation.budget.instrument.unused_mpes
    picked = [row for row in evaluation.total.walk() if row.picks_mpe]
    if not picked and not unused:
        raise MissingInformation("missing.mpe")
    width = width_of(evaluation)
    if picked:
        acting = [row for row in picked if row.sensitivity] or picked
        mpe = carried_to_result.largest(
            carried_to_result.picked_mpe(row, evaluation) for row in acting
        )
    else:
        mpe = carried_to_result.largest(
            carried_to_result.carried_amount(x, evaluation) for x in unused
        )
    lower, upper = MPE_RATIO.of(evaluation.budget)
    ratio = mpe.on_result / width
    status: Status = "fail" if above(ratio, upper) else "warn" if above(lower, ratio) else "pass"
    return EvaluatedCheck("mpe", status, mpe.on_result, upper * width, carried=mpe)


def _describe(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    size, limits = check.value or 0.0, MPE_RATIO.of(evaluation.budget)
    message = say(
        _MESSAGES[check.status],
        ratio=share_of_width(size, limits, evaluation),
        lower=fraction(limits[0]),
        upper=fraction(limits[1]),
    )
    return CheckText(
        with_sensitivity(message, check, evaluation), over_width(size, evaluation), limits
    )


def mpe_text(size: float, evaluation: Evaluation) -> Text:
    """Return MPE/T, such as `1/4.4`."""
    return ratio_text(over_width(size, evaluation), MPE_RATIO.of(evaluation.budget))[0]


def _side_by_side(check: EvaluatedCheck, evaluation: Evaluation, language: str) -> SideBySide:
    tolerance, limits = evaluation.budget.tolerance, MPE_RATIO.of(evaluation.budget)
    demand = sentence(language, "demand.one_sided") if tolerance else ""
    if tolerance and tolerance.width:
        low, high = (absolute(x * width_of(evaluation), evaluation, 3) for x in limits)
        span = span_text(low, high, language)
        lower, upper = map(fraction, limits)
        demand = sentence(language, "demand.mpe", span=span, lower=lower, upper=upper)
    if check.value is None:
        unknown = sentence(language, "actual.no_mpe") if tolerance else ""
        return SideBySide(demand, instrument_mpes(evaluation.budget, language) or unknown)
    return SideBySide(demand, size_and_ratio(check, limits, evaluation, language))


MPE = CheckRecord(
    id="mpe",
    name="check.mpe",
    full_name="demand.name.mpe",
    rule=_rule,
    describe=_describe,
    side_by_side=_side_by_side,
    clause="5.2.2",
    caution="caution.mpe",
    warns_of_excess=True,
    requirement=MPE_RATIO,
    subject="mpe",
    short_value=mpe_text,
)
