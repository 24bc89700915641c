"""The temperature and the humidity must lie within the required ranges (guide 5.2.4)."""

from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from uncbudget.budget.types import Budget, Environment
from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.record import (
    CheckRecord,
    CheckText,
    EvaluatedCheck,
    Requirement,
    SideBySide,
    pass_if,
)
from uncbudget.document.maths.limits import range_text
from uncbudget.document.numbers import in_unit
from uncbudget.engine.boundary import covers
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import say
from uncbudget.notation.ranges import Range, parse_range
from uncbudget.notation.units import dimensions
from uncbudget.notation.units.dimensions import expect_dimension
from uncbudget.notation.units.table import CELSIUS, PERCENT, Unit
from uncbudget.parsing import fields
from uncbudget.parsing.nodes import Node
from uncbudget.problems import Fault

_COLDEST_ROOM_CELSIUS = -200


def read_temperature(node: Node) -> Range:
    """Return a range of room temperatures."""
    span = parse_range(fields.text(node))
    example = say("temperature.about", middle=20, half=2)
    expect_dimension(span.unit.dimension, dimensions.TEMPERATURE, example, node.place)
    limits = [limit for limit in span.on_scale_of(CELSIUS) if limit is not None]
    # `±2 °C` would be a room about 0 °C, and `20 ± 2 K` one at −253 °C.
    if (len(limits) == 2 and span.centre is None) or min(limits) < _COLDEST_ROOM_CELSIUS:
        raise Fault("environment.temperature", text=span.text)
    return span


def read_humidity(node: Node) -> Range:
    """Return a range of relative humidity."""
    span = parse_range(fields.text(node))
    limits = [limit for limit in (span.lower, span.upper) if limit is not None]
    if span.unit.symbol != PERCENT.symbol or not all(0 <= limit <= 1 for limit in limits):
        raise Fault("environment.humidity", text=span.text)
    return span


_TEMPERATURE: Requirement[Range | None] = Requirement(
    "temperature", lambda node, context: read_temperature(node), None
)
_HUMIDITY: Requirement[Range | None] = Requirement(
    "humidity", lambda node, context: read_humidity(node), None
)


def required_environment(budget: Budget) -> Environment:
    """Return the temperature and the humidity that the budget requires."""
    return Environment(_TEMPERATURE.of(budget), _HUMIDITY.of(budget))


def lies_within(actual: Range, required: Range) -> bool:
    """Return True if the actual range lies inside the required one."""
    if actual.unit.is_fraction:  # an open end of a relative humidity is 0 % or 100 %
        upper = Decimal(1) if actual.upper is None else actual.upper
        actual = actual._replace(lower=actual.lower or Decimal(0), upper=upper)
    limits = required.on_scale_of(actual.unit)
    return all(
        limit is None if end is None else covers(limits, end)
        for end, limit in zip((actual.lower, actual.upper), limits, strict=True)
    )


class _Condition(NamedTuple):
    id: Literal["temperature", "humidity"]  # its key too, under `environment` and `requirements`
    unit: Unit  # of its numbers in JSON
    no_requirement: str  # the keys of the messages that say what is missing
    no_value: str

    def ranges(self, budget: Budget) -> tuple[Range, Range]:
        """Return the actual and the required range. Raise `MissingInformation` without both."""
        actual = getattr(budget.environment, self.id)
        required = getattr(required_environment(budget), self.id)
        if required is None or actual is None:
            raise MissingInformation(self.no_requirement if required is None else self.no_value)
        return actual, required

    def rule(self, evaluation: Evaluation, day: date) -> EvaluatedCheck:
        return EvaluatedCheck(self.id, pass_if(lies_within(*self.ranges(evaluation.budget))))

    def describe(self, check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
        actual, required = self.ranges(evaluation.budget)
        key = "check.condition.pass" if check.status == "pass" else "check.condition.fail"
        return CheckText(
            say(key, actual=actual.text, required=required.text),
            in_unit(actual.on_scale_of(self.unit), self.unit),
            in_unit(required.on_scale_of(self.unit), self.unit),
        )

    def side_by_side(
        self, check: EvaluatedCheck, evaluation: Evaluation, language: str
    ) -> SideBySide:
        both = required_environment(evaluation.budget), evaluation.budget.environment
        spans = (getattr(each, self.id) for each in both)
        return SideBySide._make(range_text(span, language) if span else "" for span in spans)


_OF_TEMPERATURE = _Condition(
    "temperature", CELSIUS, "missing.required_temperature", "missing.temperature"
)
TEMPERATURE = CheckRecord(
    id="temperature",
    name="check.temperature",
    rule=_OF_TEMPERATURE.rule,
    describe=_OF_TEMPERATURE.describe,
    side_by_side=_OF_TEMPERATURE.side_by_side,
    clause="5.2.4",
    requirement=_TEMPERATURE,
    advice="improvement.fix.temperature",
)
_OF_HUMIDITY = _Condition("humidity", PERCENT, "missing.required_humidity", "missing.humidity")
HUMIDITY = CheckRecord(
    id="humidity",
    name="check.humidity",
    rule=_OF_HUMIDITY.rule,
    describe=_OF_HUMIDITY.describe,
    side_by_side=_OF_HUMIDITY.side_by_side,
    requirement=_HUMIDITY,
    advice="improvement.fix.humidity",
)
