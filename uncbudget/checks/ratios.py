"""The texts of sizes that are compared with the width of the tolerance."""

import math
from functools import lru_cache

from uncbudget.checks.record import EvaluatedCheck, width_of
from uncbudget.document import numbers
from uncbudget.document.maths.templates import message_text
from uncbudget.document.maths.tree import EQUALS, Fraction, Joined, Numeral, Text
from uncbudget.document.statement import absolute
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import RowUnit
from uncbudget.messages import Message, say
from uncbudget.notation.units.table import Unit


def width_text(evaluation: Evaluation) -> Text:
    """Return T with its unit. There must be a T."""
    return absolute(width_of(evaluation), evaluation, 10)


@lru_cache(maxsize=64)
def fraction(ratio: float) -> Text:
    """Return `1/3` for a unit fraction, and a decimal number for any other."""
    below = round(1 / ratio) if 1 / 1001 < ratio < 1 else 0
    if 1 < below <= 1000 and abs(1 / below - ratio) < 1e-15:
        return Fraction(Numeral("1"), Numeral(str(below)))
    return numbers.trimmed(ratio, 6)


def over_width(size: float, evaluation: Evaluation) -> float:
    """Return a size divided by T. There must be a T."""
    return size / width_of(evaluation)


def ratio_text(ratio: float, limits: tuple[float, ...]) -> tuple[Text, int]:
    """Return a text such as `1/4.4`, and the digits that tell it from its limits."""
    if not 0 < ratio < 1:
        return numbers.trimmed(ratio, 3), 3
    inverses = [1 / limit for limit in (*limits, 1) if limit]
    digits = numbers.distinguishing_digits(1 / ratio, inverses, numbers.significant, 2)
    return Fraction(Numeral("1"), numbers.trimmed(1 / ratio, digits)), digits


def share_of_width(size: float, limits: tuple[float, ...], evaluation: Evaluation) -> Text:
    """Return a text such as `5 µm / 22 µm = 1/4.4`."""
    text, digits = ratio_text(over_width(size, evaluation), limits)
    share = Fraction(absolute(size, evaluation, max(digits, 3)), width_text(evaluation), " / ")
    return Joined((share, EQUALS, text))


def size_and_ratio(
    check: EvaluatedCheck, limits: tuple[float, ...], evaluation: Evaluation, language: str
) -> Text:
    """Return an MPE or a resolution for a report: `5 µm, which is 1/4.4 of T`."""
    size = check.value or 0.0
    share = over_width(size, evaluation)
    ratio, digits = ratio_text(share, limits)
    key = "actual.ratio" if share < 1 else "actual.multiple"
    message = say(key, size=absolute(size, evaluation, max(digits, 3)), ratio=ratio)
    return message_text(with_sensitivity(message, check, evaluation), language)


def sensitivity_text(sensitivity: float, of: RowUnit, into: Unit) -> Text:
    """Return a sensitivity in the unit `into` per the unit `of`."""
    return numbers.sensitivity(sensitivity * of.scale / float(into.scale), into, of.unit)


def with_sensitivity(message: Message, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
    """Return the message with how the instrument's number affects the result, if not 1:1."""
    step, unit = check.carried, evaluation.budget.units.absolute
    assert step
    is_alike = step.row_unit.dimension == unit.dimension
    if is_alike and math.isclose(step.sensitivity, 1, rel_tol=5e-4):
        return message
    return say(
        "check.carried",
        finding=message,
        own=numbers.in_row_unit(step.size, step.row_unit),
        c=sensitivity_text(step.sensitivity, step.row_unit, unit),
        size=absolute(step.on_result, evaluation, 3),
    )
