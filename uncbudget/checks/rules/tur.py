"""The test uncertainty ratio T/(2U) must be high enough (ANSI/NCSL Z540.3, JJF 1094)."""

import re
from datetime import date

from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.ratios import width_text
from uncbudget.checks.record import (
    CheckRecord,
    CheckText,
    EvaluatedCheck,
    Requirement,
    SideBySide,
    pass_if,
    u_c_of,
    width_of,
)
from uncbudget.document import numbers, statement
from uncbudget.document.maths.symbols import named
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Text, equation
from uncbudget.engine.boundary import above
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.parameters import MPEV
from uncbudget.messages import say
from uncbudget.notation.text import normalise
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context
from uncbudget.parsing.nodes import Node
from uncbudget.problems import Fault

JJF_1094 = 3.0  # its U ≤ MPEV/3
Z540 = 4.0
_AROUND_THE_NUMBER = re.compile(r"^(?:TUR ?)?(?:≥|>=|不小于) ?| ?: ?1$")


def _read(node: Node, context: Context) -> float:
    """Return the number in `4`, `4:1` or `≥ 4`."""
    text = _AROUND_THE_NUMBER.sub("", normalise(fields.text(node)))
    try:
        least = fields.positive(fields.scalar(node)._replace(text=text))
    except Fault:
        least = 0.0
    if least < 1:
        raise Fault("requirements.tur", text=fields.text(node))
    return least


LEAST_TUR: Requirement[float | None] = Requirement("tur", _read, None)


def _rule(evaluation: Evaluation, day: date) -> EvaluatedCheck | None:
    least = LEAST_TUR.of(evaluation.budget)
    if least is None:
        return None
    tur = width_of(evaluation) / (2 * evaluation.k * u_c_of(evaluation))
    if evaluation.scope.in_fractions:
        raise MissingInformation("missing.value")
    return EvaluatedCheck("tur", pass_if(not above(least, tur)), tur, least)


def has_other_ratio(evaluation: Evaluation) -> bool:
    """Return True if another ratio is required, so the guide's advice on a high Cp is unfit."""
    is_calibration = bool(LEAST_TUR.of(evaluation.budget)) or MPEV in evaluation.scope.used
    return is_calibration or evaluation.has_studies or evaluation.budget.follows_iso


def tur_text(tur: float, evaluation: Evaluation) -> Text:
    """Return the ratio, with enough digits to tell it from its minimum."""
    limits = [LEAST_TUR.of(evaluation.budget) or 0.0]
    return numbers.significant(
        tur, numbers.distinguishing_digits(tur, limits, numbers.significant, 3)
    )


def tur_formula(evaluation: Evaluation) -> Text:
    """Return the formula of the ratio, with its numbers."""
    return formula(
        "TUR = T/(2{name}) = ({T})/(2 × {U}) = {tur}",
        name=_name(evaluation),
        T=width_text(evaluation),
        U=statement.absolute(evaluation.U, evaluation, 4),
        tur=tur_text(evaluation.tur or 0.0, evaluation),
    )


def _name(evaluation: Evaluation) -> Text:
    return statement.symbol_with_p(evaluation.budget.coverage.p)


def largest_U(check: EvaluatedCheck, evaluation: Evaluation) -> float:
    """Return the largest U that passes, in SI units."""
    return width_of(evaluation) / (2 * (check.limit or 1))


def _describe(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    message = say(
        "check.tur.pass" if check.status == "pass" else "check.tur.fail",
        name=_name(evaluation),
        tur=tur_text(check.value or 0.0, evaluation),
        least=numbers.trimmed(check.limit or 0, 12),
    )
    return CheckText(message, check.value, (check.limit, None))


def _side_by_side(check: EvaluatedCheck, evaluation: Evaluation, language: str) -> SideBySide:
    if check.value is None:
        return SideBySide("", "")
    unit, name = evaluation.budget.units.absolute, _name(evaluation)
    own, limit = (x / float(unit.scale) for x in (evaluation.U, largest_U(check, evaluation)))
    digits = numbers.distinguishing_digits(own, [limit], numbers.significant, 3)
    U, most = (numbers.with_unit(numbers.significant(x, digits), unit) for x in (own, limit))
    least, tur = numbers.trimmed(check.limit or 0, 12), tur_text(check.value, evaluation)
    return SideBySide(
        sentence(language, "demand.tur", least=least, name=name, limit=most),
        sentence(language, "actual.tur", U=equation(name, U), tur=tur),
    )


TUR = CheckRecord(
    id="tur",
    name="check.tur",
    full_name="demand.name.tur",
    rule=_rule,
    describe=_describe,
    side_by_side=_side_by_side,
    requirement=LEAST_TUR,
    short_value=lambda tur, evaluation: named("TUR", tur_text(tur, evaluation)),
    counts_as_checked=True,
    largest_u_c=lambda check, evaluation: largest_U(check, evaluation) / evaluation.k,
    limits_U=True,
    alternative="improvement.guard_band",
    remark="remark.tur",
)
