"""All checks, in the order in which they are shown, and what is done with any of them."""

from collections.abc import Iterable
from datetime import date
from typing import Literal

from uncbudget.budget.types import Budget
from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.record import CheckText, EvaluatedCheck
from uncbudget.checks.rules import (
    calibration,
    cp,
    decision,
    environment,
    instrument_range,
    mpe,
    resolution,
    studies,
    target,
    tur,
)
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import Text, join
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import phrase, say
from uncbudget.problems import Fault, Faults, Place

CheckId = Literal[
    "range",
    "mpe",
    "cp",
    "resolution",
    "target",
    "tur",
    "cg",
    "cgk",
    "grr",
    "ndc",
    "linearity",
    "q_ms",
    "q_mp",
    "temperature",
    "humidity",
    "calibration",
    "decision",
]
_ALL = (
    instrument_range.RANGE,
    mpe.MPE,
    cp.CP,
    resolution.RESOLUTION,
    target.TARGET,
    tur.TUR,
    *studies.RECORDS,
    environment.TEMPERATURE,
    environment.HUMIDITY,
    calibration.CALIBRATION,
    decision.DECISION,
)
CHECKS = {record.id: record for record in _ALL}
# The checks that have a key under `requirements`, by that key. The most used one is named first.
BY_REQUIREMENT = {x.requirement.key: x for x in (cp.CP, *_ALL) if x.requirement}
FIXABLE_CHECKS = frozenset(record.id for record in _ALL if record.advice is None)


def run_checks(evaluation: Evaluation, as_of: date | None) -> list[EvaluatedCheck]:
    """Return the checks. Raise `Faults` if the file asks for a check that cannot be made."""
    checks, errors, day = [], [], as_of or date.today()
    for record in _ALL:
        try:
            if check := record.rule(evaluation, day):
                checks.append(check)
        except MissingInformation as missing:
            checks.append(EvaluatedCheck(record.id, "skipped", missing=str(missing)))
            if place := evaluation.budget.requirements.places.get(record.id):
                errors.append(Fault("requirements.unjudged", place, why=say(str(missing))))
    if errors:
        raise Faults(errors)
    return checks


def check_text(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    """Return a check's result in words and in the user's units."""
    if check.missing:
        return CheckText(say("check.skipped", why=say(check.missing)))
    return CHECKS[check.id].describe(check, evaluation)


def check_names(ids: Iterable[CheckId], language: str) -> Text:
    """Return the names of these checks, with commas between them."""
    return join(phrase(language, "comma"), (sentence(language, CHECKS[x].name) for x in ids))


def place_of(check: EvaluatedCheck, budget: Budget) -> Place | None:
    """Return the line that asks for the check, or else the line of what it checks."""
    key = CHECKS[check.id].subject
    of_instrument = budget.instrument.places.get(key)
    if of_instrument and of_instrument.source is not budget.source:
        of_instrument = budget.places["instrument"]
    return (
        check.place
        or budget.requirements.places.get(check.id)
        or of_instrument
        or budget.places.get(key)
        or budget.places.get("tolerance")
    )
