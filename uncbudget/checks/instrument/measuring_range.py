"""The readings that some results need, compared with the instrument's range (guide 5.2.1)."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.types import Budget, Series, unit_of
from uncbudget.checks import capability
from uncbudget.checks.instrument.channels import channels
from uncbudget.checks.missing import MissingInformation
from uncbudget.engine.boundary import covers
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.model import EvaluatedModel
from uncbudget.engine.moving.carriers import Carriers
from uncbudget.engine.moving.error_models import point_of
from uncbudget.engine.moving.solving import solve
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.notation.numbers import ZERO
from uncbudget.notation.ranges import Range
from uncbudget.notation.tolerances import Tolerance
from uncbudget.notation.units.dimensions import LEVEL, TEMPERATURE, Dimension
from uncbudget.notation.units.table import Unit
from uncbudget.problems import Fault


class NeededReadings(NamedTuple):
    """What the instrument reads for each result, in SI units and on the scale of `unit`."""

    readings: Sequence[Decimal]
    unit: Unit
    is_result: bool = False  # it reads the result itself
    symbol: str = ""  # of the input that it reads
    no_zero: str = ""  # the message key of what is missing to place these on the instrument's scale
    is_scaled: bool = False  # they are taken to be proportional to the results

    def lies_in(self, span: Range) -> bool:
        outer = span.on_scale_of(self.unit)
        return all(covers(outer, reading) for reading in self.readings)


def limits_to_cover(tolerance: Tolerance) -> list[Decimal]:
    return [limit for limit in tolerance.ends if limit is not None]


def judge_range(evaluation: Evaluation, results: Sequence[Decimal]) -> tuple[bool, NeededReadings]:
    """Return whether the range covers the results, and the readings that they need."""
    span = evaluation.budget.instrument.range
    if span is None:
        raise MissingInformation("missing.range")
    ways = needed_readings(evaluation, span.unit.dimension, results)
    if not ways:
        raise MissingInformation("missing.same_kind")
    zeros = [_zero_of_comparator(each, span, evaluation.budget) for each in ways]
    ways = [
        x._replace(readings=[y - zero for y in x.readings])
        for x, zero in zip(ways, zeros, strict=True)
    ]
    # Every input that it reads must lie in the range, as the budget has it.
    for each, zero in zip(ways, zeros, strict=True):
        own = each._replace(readings=[evaluation.estimates.get(each.symbol, ZERO) - zero])
        if each.symbol and not each.no_zero and not own.lies_in(span) and not each.lies_in(span):
            return False, each
    first = ways[0]
    if covered := [each for each in ways if each.lies_in(span)]:
        return True, covered[0]
    if first.no_zero and _may_be_zeroed(first, span):
        raise MissingInformation(first.no_zero)
    return False, first


def _zero_of_comparator(needed: NeededReadings, span: Range, budget: Budget) -> Decimal:
    """Return what an input's readings are relative to, if the range lies around that zero."""
    value = next((each.value for each in budget.inputs if each.symbol == needed.symbol), None)
    is_comparator = span.lower is not None and span.lower < 0 and not span.unit.zero
    if not (is_comparator and isinstance(value, Series) and value.origin):
        return ZERO
    return ZERO if covers(span.on_scale_of(needed.unit), value.origin.si) else value.origin.si


def is_past_range(evaluation: Evaluation, value: Decimal) -> bool:
    """Return True if the value is known to lie outside the instrument's range."""
    try:
        return not judge_range(evaluation, [value])[0]
    except MissingInformation:
        return False


def past_range_warning(value: Decimal, budget: Budget) -> Fault:
    assert budget.instrument.range
    text, place = budget.units.display(value).text(value), budget.places["instrument"]
    return Fault("warning.past_range", place, value=text, range=budget.instrument.range.text)


def needed_readings(
    evaluation: Evaluation, dimension: Dimension, results: Sequence[Decimal]
) -> list[NeededReadings]:
    """Return each way in which an instrument for this kind of quantity may give the results."""
    budget, model = evaluation.budget, evaluation.model
    rows = [channel.row for channel in channels(evaluation, dimension)]
    inputs = len(budget.inputs)
    direct = [row for row in rows if not row.address or row.address[0] >= inputs]
    if model and ((rows and not direct) or any(each.is_measured for each in budget.inputs)):
        names = [budget.inputs[x.address[0]].symbol for x in rows if x not in direct]
        if ways := _of_inputs(evaluation, model, names, dimension, results):
            return ways
    if direct and all(abs(row.sensitivity or 0) != 1 or _converts(row, budget) for row in direct):
        return _through_sensitivity(evaluation, direct[0], results)
    return _of_result(budget, results) if dimension == budget.units.dimension else []


def _converts(row: EvaluatedRow, budget: Budget) -> bool:
    return row.row_unit.dimension != budget.units.dimension


def _of_result(budget: Budget, results: Sequence[Decimal]) -> list[NeededReadings]:
    """A comparator reads the deviation from the size that its readings are relative to."""
    tolerance = budget.tolerance
    unit = tolerance.unit if tolerance else budget.units.value
    ways = [NeededReadings(results, unit, is_result=True, no_zero=_missing_nominal(tolerance))]
    if isinstance(budget.value, Series) and (origin := budget.value.origin) and origin.si:
        ways.append(NeededReadings([x - origin.si for x in results], budget.value.unit))
    return ways


def _missing_nominal(tolerance: Tolerance | None) -> str:
    is_deviation = tolerance and tolerance.nominal is None and capability.is_two_sided(tolerance)
    return "missing.nominal" if is_deviation else ""


def _of_inputs(
    evaluation: Evaluation,
    model: EvaluatedModel,
    named: Sequence[str],
    dimension: Dimension,
    results: Sequence[Decimal],
) -> list[NeededReadings]:
    """Return the readings of inputs. `named` are those with the instrument's components."""
    budget, carriers = evaluation.budget, Carriers(evaluation.budget, model)
    fitting = [x for x in carriers.inputs if model.dimensions[x] == dimension]
    read = [x for x in fitting if x in named and (x in carriers.names or x in carriers.main)]
    likely = [x for x in fitting if x in carriers.names]
    names = read or likely or [x for x in fitting if x in named]
    point = point_of(budget, model, evaluation.scope.parameters)
    offset = model.at_estimates - (evaluation.value or ZERO)
    ways = []
    for name in names:
        unit = unit_of(carriers.inputs[name].value)
        moving = carriers.names if carriers.are_together and name in carriers.names else [name]
        # An influence, such as the room's, stays as it is. So does a standard that is set.
        if name not in (*carriers.names, *carriers.main) or name in list(point)[1:]:
            ways.append(NeededReadings([model.estimates[name]], unit, symbol=name))
            continue
        solved = (solve(model, [name] if point else moving, x + offset) for x in results)
        if readings := [_round_off(each[name]) for each in solved if each]:
            no_zero = "missing.deviation" if name in carriers.deviations else ""
            ways.append(NeededReadings(readings, unit, False, name, no_zero))
    if ways and ways[0].no_zero and dimension == budget.units.dimension:
        ways += _of_result(budget, results)  # a measuring machine may serve as a comparator
    return ways


def _round_off(reading: Decimal) -> Decimal:
    """Drop the error that solving leaves in the last digits."""
    return Decimal(f"{reading:.14g}") if abs(reading) > Decimal("1e-18") else ZERO


def _through_sensitivity(
    evaluation: Evaluation, row: EvaluatedRow, results: Sequence[Decimal]
) -> list[NeededReadings]:
    """With no model, the result is taken to be proportional to the reading."""
    budget, unit = evaluation.budget, row.row_unit.unit
    converts = _converts(row, budget)
    is_offset = budget.units.value.zero or {unit.dimension, budget.units.dimension} & {LEVEL}
    is_influence = converts and (unit.dimension == TEMPERATURE or evaluation.scope.in_fractions)
    if not row.sensitivity or is_influence or (converts and is_offset):
        return []
    factor = _round_off(Decimal(abs(row.sensitivity)))
    if is_offset or (not converts and _counts_readings(factor)):
        return _of_result(budget, results)
    no_zero = _missing_nominal(budget.tolerance) or ("missing.zero" if converts else "")
    shown = unit if converts else budget.units.value
    ways = [
        NeededReadings(
            [_round_off(x / factor) for x in results], shown, no_zero=no_zero, is_scaled=True
        )
    ]
    is_read_directly = isinstance(budget.value, Series) and not converts  # it gives the value
    return ways + _of_result(budget, results) if is_read_directly else ways


def _counts_readings(factor: Decimal) -> bool:
    """Return True for √2 or 1/√3, which combine several readings and convert none."""
    digits = min(max(len(factor.normalize().as_tuple().digits), 2), 9)
    step = Decimal(10) ** (factor.adjusted() - digits + 1)  # of its last digit: 0.318 is 1/π
    roots = [Decimal(count).sqrt() for count in (2, 3, 5, 6, 10)]
    return any(
        min(abs(factor - root), abs(factor - 1 / root)) < step * Decimal("0.6") for root in roots
    )


def _may_be_zeroed(needed: NeededReadings, span: Range) -> bool:
    """Return True if the range is wide enough, and only its zero is unknown."""
    lower, upper = span.lower, span.upper
    if lower is None or (
        upper is not None and upper - lower < max(needed.readings) - min(needed.readings)
    ):
        return False
    if (
        needed.no_zero == "missing.zero"
    ):  # 4 to 20 mA, a sensor of deviations, or a zero that is far off
        least = min(needed.readings)
        return lower != 0 or least < 0 or (upper is not None and least > 10 * upper)
    return lower >= 0
