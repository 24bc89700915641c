"""The capability index Cp must be above its minimum (guide 5.2.3)."""

from datetime import date

from uncbudget.checks import capability
from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.record import (
    CheckRecord,
    CheckText,
    EvaluatedCheck,
    Requirement,
    SideBySide,
    pass_if,
    tolerance_of,
    u_c_of,
)
from uncbudget.checks.rules.tur import has_other_ratio
from uncbudget.document import numbers, statement
from uncbudget.document.maths.limits import limit_texts, subtracted
from uncbudget.document.maths.symbols import named
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Text
from uncbudget.engine.boundary import above
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import say
from uncbudget.parsing import fields

MIN_CP = Requirement("min_cp", lambda node, context: fields.positive(node), 1.0)


def _rule(evaluation: Evaluation, day: date) -> EvaluatedCheck:
    room = capability.margin(tolerance_of(evaluation), evaluation.value)
    if room is None or evaluation.scope.in_fractions:
        raise MissingInformation("missing.value")
    cp = capability.capability_index(room, u_c_of(evaluation))
    return EvaluatedCheck("cp", pass_if(above(cp, MIN_CP.of(evaluation.budget))), cp)


def _describe(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    cp, least = check.value or 0.0, MIN_CP.of(evaluation.budget)
    if check.status == "pass" and has_other_ratio(evaluation):
        shown = say("check.cp.only", cp=cp_text(cp, evaluation), least=numbers.trimmed(least, 12))
        return CheckText(shown, cp, (least, None))
    grade = capability.grade(cp)
    message = say(
        "check.cp.pass" if check.status == "pass" else "check.cp.fail",
        cp=cp_text(cp, evaluation),
        least=numbers.trimmed(least, 12),
        grade=say(f"grade.{grade}"),
        # The guide's advice presumes its own minimum of 1.
        advice=say(
            "advice.stricter" if check.status == "fail" and least > 1 else f"advice.{grade}"
        ),
    )
    return CheckText(message, cp, (least, None))


def cp_text(cp: float, evaluation: Evaluation) -> Text:
    """Return Cp with enough decimals to tell it from its minimum and from the grades' limits."""
    limits = [MIN_CP.of(evaluation.budget), *capability.GRADES.values()]
    return numbers.fixed(cp, numbers.distinguishing_digits(cp, limits, numbers.fixed, 2))


def _largest_u_c(check: EvaluatedCheck, evaluation: Evaluation) -> float:
    return max(check.value or 0.0, 0) * evaluation.u_c / MIN_CP.of(evaluation.budget)


def cp_formula(cp: float, evaluation: Evaluation) -> Text:
    """Return the formula that gave Cp (guide formula 1, 3 or 4), with its numbers."""
    room, put_in, n = _room(evaluation)
    u_c = statement.absolute(evaluation.u_c, evaluation, 4)
    template = "Cp = ({room})/({n}u_c) = ({put_in})/({n} × {u_c}) = {cp}"
    return formula(template, room=room, put_in=put_in, n=n, u_c=u_c, cp=cp_text(cp, evaluation))


def largest_u_c_formula(check: EvaluatedCheck, evaluation: Evaluation) -> Text:
    """Return the limit of u_c that the smallest Cp gives (guide formula 2, 5 or 6)."""
    (room, _, n), least = _room(evaluation), MIN_CP.of(evaluation.budget)
    below = n if least == 1 else formula("({n} × {x})", n=n, x=numbers.trimmed(least, 12))
    limit = _u_c_texts(check, evaluation)[1]
    return formula("u_c < ({room})/{below} = {limit}", room=room, below=below, limit=limit)


def _room(evaluation: Evaluation) -> tuple[Text, Text, int]:
    """Return the top of Cp's fraction in symbols and in numbers, and the factor of u_c."""
    tolerance = tolerance_of(evaluation)
    lower, upper = limit_texts(tolerance.lower, tolerance.upper, tolerance.unit)
    if lower and upper:
        return formula("T_U - T_L"), subtracted(upper, lower), 6
    value = statement.near_value(evaluation, 0.0, evaluation.u_c)
    if upper:
        return formula("T_U - y"), subtracted(upper, value), 3
    return formula("y - T_L"), subtracted(value, lower), 3


def _u_c_texts(check: EvaluatedCheck, evaluation: Evaluation) -> tuple[Text, Text]:
    """Return u_c and its limit, with enough digits to tell them apart."""
    unit = evaluation.budget.units.absolute
    own, limit = (x / float(unit.scale) for x in (evaluation.u_c, _largest_u_c(check, evaluation)))
    digits = numbers.distinguishing_digits(own, [limit], numbers.significant, 3)
    first, second = (numbers.with_unit(numbers.significant(x, digits), unit) for x in (own, limit))
    return first, second


def _side_by_side(check: EvaluatedCheck, evaluation: Evaluation, language: str) -> SideBySide:
    demand = formula("Cp > {least}", least=numbers.trimmed(MIN_CP.of(evaluation.budget), 12))
    if check.value is None:
        is_unknown = check.missing == "missing.value"
        actual = sentence(language, "actual.no_value") if is_unknown else "–"
        return SideBySide(demand, actual) if evaluation.budget.tolerance else SideBySide("", "")
    own, limit = _u_c_texts(check, evaluation)
    if check.value > 0:
        demand = sentence(language, "demand.cp", least=demand, limit=limit)
    cp = cp_text(check.value, evaluation)
    return SideBySide(demand, sentence(language, "actual.cp", u_c=own, cp=cp))


CP = CheckRecord(
    id="cp",
    name="check.cp",
    full_name="demand.name.cp",
    rule=_rule,
    describe=_describe,
    side_by_side=_side_by_side,
    clause="5.2.3",
    requirement=MIN_CP,
    short_value=lambda cp, evaluation: named("Cp", cp_text(cp, evaluation)),
    counts_as_checked=True,
    largest_u_c=_largest_u_c,
)
