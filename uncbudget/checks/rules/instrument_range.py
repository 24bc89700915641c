"""The instrument's range must cover the tolerance (guide 5.2.1)."""

from datetime import date

from uncbudget.checks.instrument.measuring_range import NeededReadings, judge_range, limits_to_cover
from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.record import (
    CheckRecord,
    CheckText,
    EvaluatedCheck,
    SideBySide,
    pass_if,
    tolerance_of,
)
from uncbudget.document import numbers
from uncbudget.document.maths.limits import limit_texts, range_text, span_text
from uncbudget.document.maths.symbols import named
from uncbudget.document.maths.templates import message_text, sentence
from uncbudget.document.numbers import in_unit
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import Message, say
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.table import Unit


def _rule(evaluation: Evaluation, day: date) -> EvaluatedCheck:
    if evaluation.budget.instrument.range is None:
        raise MissingInformation("missing.range")
    is_covered, needed = judge_range(evaluation, limits_to_cover(tolerance_of(evaluation)))
    return EvaluatedCheck("range", pass_if(is_covered), needed=needed)


def _describe(check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
    budget, needed = evaluation.budget, check.needed
    span, tolerance, unit = budget.instrument.range, budget.tolerance, budget.units.value
    assert span
    assert tolerance
    assert needed
    if needed.is_result:
        failure = "check.range.zone" if tolerance.is_zone else "check.range.fail"
        message = say("check.range.pass" if check.status == "pass" else failure, range=span.text)
        ends = tolerance.ends
    else:
        readings = needed_text(needed, span.unit)
        key = "check.readings.pass" if check.status == "pass" else "check.readings.fail"
        message = say(key, range=span.text, readings=readings)
        message = say("check.proportional", finding=message) if needed.is_scaled else message
        unit = unit if unit.dimension == span.unit.dimension else span.unit
        shift = needed.unit.zero - unit.zero
        ends = min(needed.readings) + shift, max(needed.readings) + shift
    return CheckText(message, in_unit(ends, unit), in_unit(span.on_scale_of(unit), unit))


def needed_text(needed: NeededReadings, unit: Unit) -> Message:
    """Return the readings that the tolerance comes to: `C = 62.8 to 62.863 mm`."""
    ends = [x + needed.unit.zero - unit.zero for x in (min(needed.readings), max(needed.readings))]
    width = ends[1] - ends[0]
    digits = max(map(abs, ends)).adjusted() - width.adjusted() + 3 if width else 6
    low, high = (numbers.quantity(Quantity(x, unit), min(digits, 12)) for x in ends)
    start = numbers.start_of_span(low) if width else high
    start = named(needed.symbol, start) if needed.symbol else start
    return say("span", low=start, high=high) if width else say("label.name", it=start)


def _side_by_side(check: EvaluatedCheck, evaluation: Evaluation, language: str) -> SideBySide:
    span, tolerance = evaluation.budget.instrument.range, evaluation.budget.tolerance
    actual = range_text(span, language) if span else ""
    if span and check.needed and not check.needed.is_result:
        readings = needed_text(check.needed, span.unit)
        message = say("demand.readings", readings=readings)
        message = say("check.proportional", finding=message) if check.needed.is_scaled else message
        return SideBySide(message_text(message, language), actual)
    if tolerance is None:
        return SideBySide("", actual)
    low, high = limit_texts(*tolerance.ends, tolerance.unit)
    ends = span_text(low, high, language) if low and high else low or high
    sizes = [
        x.quantity for x in evaluation.budget.at if x.quantity.dimension == tolerance.unit.dimension
    ]
    if sizes and check.needed is None and tolerance.nominal is None and not tolerance.is_zone:
        ends = numbers.quantity(sizes[0])  # the limits are those of an error at this point
    return SideBySide(sentence(language, "demand.range", span=ends), actual)


RANGE = CheckRecord(
    id="range",
    name="check.range",
    rule=_rule,
    describe=_describe,
    side_by_side=_side_by_side,
    clause="5.2.1",
    subject="range",
    advice="improvement.fix.range",
)
