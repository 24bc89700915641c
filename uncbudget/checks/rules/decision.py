"""The decision rule must leave an acceptance zone."""

from uncbudget.checks.record import CheckRecord, CheckText, EvaluatedCheck, SideBySide, pass_if
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import phrase, say


def decision_check(*, has_zone: bool) -> EvaluatedCheck:
    """Return the check. The zone is found later than the other checks, and only when needed."""
    return EvaluatedCheck("decision", pass_if(has_zone))


def _describe(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    key = "check.decision.pass" if check.status == "pass" else "check.decision.fail"
    return CheckText(say(key))


def _side_by_side(check: EvaluatedCheck, evaluation: Evaluation, language: str) -> SideBySide:
    key = "check.decision.pass" if check.status == "pass" else "actual.no_acceptance"
    return SideBySide(phrase(language, "demand.decision"), phrase(language, key))


DECISION = CheckRecord(
    id="decision",
    name="check.decision",
    rule=lambda evaluation, day: None,
    describe=_describe,
    side_by_side=_side_by_side,
    subject="decision",
)
