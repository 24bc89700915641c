"""The calibration of the instrument, and of those in linked budgets, must not be overdue."""

from datetime import date
from typing import NamedTuple

from uncbudget.checks.record import CheckRecord, CheckText, EvaluatedCheck, SideBySide, pass_if
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import Message, phrase, say
from uncbudget.problems import Place, path_text

_MOST_NAMED = 3


class _Due(NamedTuple):
    day: date
    instrument: str = ""  # the next three are for an instrument of a linked budget
    path: str = ""
    link: Place | None = None


def _due_dates(evaluation: Evaluation) -> list[_Due]:
    """Return the dates, the earliest first."""
    own = evaluation.budget.instrument.due
    found = [_Due(own)] if own else []
    if evaluation.shared_rows:
        from uncbudget.engine.links.upstream import chain_of, files_on

        places = {x.upstream: x.origin.place for x in reversed(evaluation.shared_rows) if x.origin}
        by_file = {each.file: (each, path) for each, path in reversed(chain_of(evaluation).items())}
        for each, path in by_file.values():
            if due := (instrument := each.evaluation.budget.instrument).due:
                name = ", ".join(filter(None, [instrument.name, instrument.id]))
                found.append(
                    _Due(due, name, path_text(files_on(evaluation, path)), places[path[0]])
                )
    return sorted(found, key=lambda each: each.day)


def _rule(evaluation: Evaluation, day: date) -> EvaluatedCheck | None:
    if not (dates := _due_dates(evaluation)):
        return None
    return EvaluatedCheck("calibration", pass_if(day <= dates[0].day), day=day, place=dates[0].link)


def _describe(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    key = "check.calibration.pass" if check.status == "pass" else "check.calibration.fail"
    first, *others = _due_dates(evaluation)
    message = _said(key, first)
    lapsed = [each for each in others if check.day and each.day < check.day]
    for each in lapsed[: _MOST_NAMED - 1]:
        message = say("points.and", names=message, name=_said(key, each))
    if len(lapsed) >= _MOST_NAMED:
        message = say("chain.more_lapsed", text=message, n=len(lapsed) + 1 - _MOST_NAMED)
    return CheckText(message)


def _said(key: str, due: _Due) -> Message:
    message = say(key, due=due.day)
    if not due.path:
        return message
    name = due.instrument or say("fact.instrument")
    return say("chain.instrument", text=message, name=name, path=due.path)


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
