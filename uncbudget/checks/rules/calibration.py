"""The instrument's calibration must not be overdue."""

from datetime import date

from uncbudget.checks.record import CheckRecord, CheckText, EvaluatedCheck, SideBySide, pass_if
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import phrase, say


def _rule(evaluation: Evaluation, day: date) -> EvaluatedCheck | None:
    due = evaluation.budget.instrument.due
    return EvaluatedCheck("calibration", pass_if(day <= due), day=day) if due else None


def _describe(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    key = "check.calibration.pass" if check.status == "pass" else "check.calibration.fail"
    return CheckText(say(key, due=evaluation.budget.instrument.due))


def _side_by_side(check: EvaluatedCheck, evaluation: Evaluation, language: str) -> SideBySide:
    actual = _describe(check, evaluation).message.render(language)
    return SideBySide(phrase(language, "demand.calibration", day=check.day), actual)


CALIBRATION = CheckRecord(
    id="calibration",
    name="check.calibration",
    rule=_rule,
    describe=_describe,
    side_by_side=_side_by_side,
    subject="due",
    advice="improvement.fix.calibration",
)
