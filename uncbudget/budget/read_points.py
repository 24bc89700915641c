"""One point of a calibration."""

from collections.abc import Callable

from uncbudget.budget import fields, keys
from uncbudget.budget.calibration import Point
from uncbudget.budget.context import (
    Context,
    InstrumentFigures,
    Owner,
    read_claimed,
    read_parameters,
    read_unit,
)
from uncbudget.budget.fields import Fields, Log
from uncbudget.budget.nodes import Node
from uncbudget.budget.read_type_a import MOST_FOR_RANGE, read_placed_series
from uncbudget.budget.types import Budget, unit_of
from uncbudget.notation.dimensions import ANGLE, LENGTH, expect_dimension
from uncbudget.notation.numbers import PI
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.tolerances import Tolerance, parse_tolerance
from uncbudget.problems import Fault, suggestion

_FEWEST_FOR_RANGE = 3


def read_point(node: Node, log: Log, budget_of: Callable[[Node], Budget]) -> Point:
    own = Fields(node, keys.POINT, log)
    own.refuse_both("mpe", "limits")
    nominal, place = own.require("nominal", fields.quantity, log), own.nodes["nominal"].place
    budget = own.require("budget", budget_of)
    units = budget.units
    if not (units.relative and units.value.is_fraction):
        expect_dimension(nominal.dimension, units.dimension, f"10 {units.value.symbol}", place)
    owner = Owner()
    owner.claim(nominal.dimension, place)
    # The nominal value stands in as a tolerance, for `relative_to: nominal` and decimal commas.
    about = Tolerance("", nominal.si, nominal.si, nominal.si, None, nominal.unit)
    unit = own.get("unit", read_unit, log)
    lengths = {"L": LENGTH} if nominal.dimension == LENGTH else {}
    context = Context(log, owner, lengths, about, None, InstrumentFigures(), unit)
    readings = read_placed_series(own, context, fewest=1)
    if readings.value_unit.zero != nominal.unit.zero:
        second = readings.value_unit.symbol
        raise Fault("model.scales", place, first=nominal.unit.symbol, second=second)
    result = own.get("result", fields.spelt, keys.RESULTS) or "value"
    mpe = own.get("mpe", _size, context, nominal)
    tolerance, bounds_mean = own.get("limits", _limits, nominal, result) or (None, False)
    if mpe:
        text = "±" + fields.text(own.nodes["mpe"]).lstrip("± ").removeprefix("+/-")
        lower, upper = nominal.si - mpe.si, nominal.si + mpe.si
        tolerance = Tolerance(text, lower, upper, nominal.si, upper - lower, nominal.unit)
    if (
        nominal.dimension == ANGLE
        and (max(readings.kept) - min(readings.kept)) * readings.unit.scale > PI
    ):
        raise Fault("point.turn", own.nodes["readings"].place)
    wanted, limit = own.get("repeatability", _repeatability, context, nominal) or (False, None)
    if wanted and not _FEWEST_FOR_RANGE <= readings.n <= MOST_FOR_RANGE:
        raise Fault("point.range", own.key_places["repeatability"], n=readings.n)
    parameters = own.get("parameters", _parameters, log, budget) or {}
    name = own.require("name", fields.text)
    return Point(
        name,
        nominal,
        readings,
        result,
        tolerance,
        bounds_mean,
        mpe,
        limit,
        wanted,
        budget,
        parameters,
        place,
    )


def _size(node: Node, context: Context, nominal: Quantity) -> Quantity:
    """`L` is the nominal value, and `%` a share of it."""
    formula = read_claimed(node, context).formula
    size = formula.expression.value(dict.fromkeys(formula.expression.names, abs(nominal.si)))
    if size <= 0:
        raise Fault("number.positive", text=formula.text)
    unit = formula.unit if formula.unit and formula.unit.dimension == formula.dimension else None
    return Quantity(size, unit or context.unit or nominal.unit)


def _limits(node: Node, nominal: Quantity, result: str) -> tuple[Tolerance, bool]:
    """Deviations with no size before them are those of the result, which an error turns round."""
    typed = parse_tolerance(fields.text(node))
    expect_dimension(typed.unit.dimension, nominal.dimension, f"+0.1/0 {nominal.unit.symbol}")
    if typed.nominal is None and typed.lower is not None and typed.upper is not None:
        low, high = (
            (-typed.upper, -typed.lower) if result == "error" else (typed.lower, typed.upper)
        )
        lower, upper = nominal.si + low, nominal.si + high
        return typed._replace(
            lower=lower, upper=upper, nominal=nominal.si, unit=nominal.unit
        ), False
    # Any other form bounds the mean. Near zero, it could as well be meant for the deviation.
    gaps = [abs(limit - nominal.si) for limit in (typed.lower, typed.upper) if limit is not None]
    is_unclear = result != "value" and 2 * max(gaps) >= abs(nominal.si)
    is_far = typed.lower is not None and typed.width and min(gaps) > 10 * typed.width
    if is_unclear or is_far or typed.unit.zero != nominal.unit.zero:
        raise Fault("point.limits", text=typed.text)
    return typed, True


def _repeatability(node: Node, context: Context, nominal: Quantity) -> tuple[bool, Quantity | None]:
    if any(map(str.isdigit, fields.text(node))):
        return True, _size(node, context, nominal)
    return fields.boolean(node), None


def _parameters(node: Node, log: Log, budget: Budget) -> dict[str, Quantity]:
    parameters = read_parameters(node, log)
    known = {"L": LENGTH} | {name: each.dimension for name, each in budget.parameters.items()}
    known |= {each.symbol: unit_of(each.value).dimension for each in budget.inputs}
    for name, quantity in parameters.items():
        if name not in known:
            raise Fault("set.unknown", name=name, hint=suggestion(name, known))
        expect_dimension(quantity.dimension, known[name], f"{name}: 5 {known[name].symbol()}")
    return parameters
