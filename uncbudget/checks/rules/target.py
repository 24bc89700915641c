"""U must not be above the target uncertainty."""

import re
from datetime import date

from uncbudget.budget.types import Amount
from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.record import (
    CheckRecord,
    CheckText,
    EvaluatedCheck,
    Requirement,
    SideBySide,
    pass_if,
    u_c_of,
)
from uncbudget.document import numbers, statement
from uncbudget.document.maths.specifications import explained, specification
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Text, equation
from uncbudget.engine.boundary import above
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.parameters import MPEV
from uncbudget.engine.scope import NeedsValue
from uncbudget.messages import say
from uncbudget.notation.units.dimensions import PURE
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, read_owner_size
from uncbudget.parsing.nodes import Node
from uncbudget.problems import Fault

_ONE_PART = re.compile(rf"(?<![0-9.])1 ?/ ?([0-9]+) ?{MPEV}")  # as JJF 1094 is quoted


def _read(node: Node, context: Context) -> Amount:
    if "MPE" in (text := fields.text(node)):
        node = fields.scalar(node)._replace(text=_ONE_PART.sub(rf"{MPEV}/\1", text))
        context = context._replace(
            parameters={MPEV: context.owner.dimension or PURE, **context.parameters}
        )
    amount = read_owner_size(node, context)
    if amount.formula.labels.stated_as == "u":
        raise Fault("requirements.target_u")
    return amount


TARGET_U: Requirement[Amount | None] = Requirement("target", _read, None)


def _rule(evaluation: Evaluation, day: date) -> EvaluatedCheck:
    target = TARGET_U.of(evaluation.budget)
    if target is None:
        raise MissingInformation("missing.target")
    try:
        limit = float(evaluation.scope.size(target))
    except NeedsValue:
        raise MissingInformation("missing.value") from None
    expanded = evaluation.k * u_c_of(evaluation)
    return EvaluatedCheck("target", pass_if(not above(expanded, limit)), expanded, limit)


def _sizes(check: EvaluatedCheck, evaluation: Evaluation) -> tuple[float, float]:
    expanded, limit = (
        (x or 0.0) / evaluation.total.row_unit.scale for x in (check.value, check.limit)
    )
    return expanded, limit


def _texts(check: EvaluatedCheck, evaluation: Evaluation) -> tuple[Text, Text]:
    """Return U and its limit, with enough digits to tell them apart."""
    (expanded, limit), unit = _sizes(check, evaluation), evaluation.total.row_unit.unit
    digits = numbers.distinguishing_digits(expanded, [limit], numbers.significant, 3)
    return (
        numbers.with_unit(numbers.significant(expanded, digits), unit),
        numbers.with_unit(numbers.trimmed(limit, digits), unit),
    )


def _describe(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    (expanded, limit), (own, most) = _sizes(check, evaluation), _texts(check, evaluation)
    key = "check.target.pass" if check.status == "pass" else "check.target.fail"
    name = statement.expanded_symbol(evaluation)
    return CheckText(say(key, name=name, U=own, limit=most), expanded, (None, limit))


def _side_by_side(check: EvaluatedCheck, evaluation: Evaluation, language: str) -> SideBySide:
    target, name = TARGET_U.of(evaluation.budget), statement.expanded_symbol(evaluation)
    if target is None or check.value is None:
        return SideBySide("", "")
    own, most = _texts(check, evaluation)
    sides = (
        [most]
        if target.formula.is_fixed and target.formula.is_plain
        else [specification(target.formula), most]
    )
    demand = formula("{U} ≤ {limit}", U=name, limit=equation(*sides))
    actual = equation(name, own)
    expanded, limit = _sizes(check, evaluation)
    rounded = statement.rounded_as_U(expanded, evaluation)
    if above(float(rounded), limit) != (check.status == "fail"):
        reported = statement.reported(evaluation)
        actual = sentence(language, "actual.unrounded", U=actual, reported=reported)
    return SideBySide(explained(demand, target.formula, language), actual)


TARGET = CheckRecord(
    id="target",
    name="check.target",
    full_name="demand.name.target",
    rule=_rule,
    describe=_describe,
    side_by_side=_side_by_side,
    requirement=TARGET_U,
    short_value=lambda _, evaluation: statement.expanded(evaluation),
    counts_as_checked=True,
    largest_u_c=lambda check, evaluation: (check.limit or 0.0) / evaluation.k,
    limits_U=True,
    remark="remark.target",
)
