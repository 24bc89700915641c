"""Reads a calibration line, and fits it."""

from uncbudget.budget.line_fit import fit_line
from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import Line, Series
from uncbudget.engine.lines import line_value
from uncbudget.engine.scope import Scope
from uncbudget.engine.type_a import absolute_readings
from uncbudget.kinds.shared import LINE_KEYS
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import expect_dimension
from uncbudget.notation.units.table import NO_UNIT, Unit
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, Owner, read_unit
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Node
from uncbudget.parsing.series import read_series
from uncbudget.problems import Fault, Place, suggestion

_FEWEST_POINTS = 3


def read_line(node: Node, component: Fields, context: Context) -> Line:
    """Return the line. `component` has the keys beside `line`."""
    own = Fields(node, LINE_KEYS, context.log)
    own.refuse_both("at", "inverse")
    if "at" not in own and "inverse" not in own:
        raise own.missing(Fault("line.no_use", component.key_places["line"]))
    of_result = "x" if "inverse" in own else "y"
    x, y = (_axis(key, own, component, context, is_result=key == of_result) for key in "xy")
    _check_points(x, y, own.nodes["y"].place)
    fit = fit_line(absolute_readings(x), absolute_readings(y))
    inverse = own.get("inverse", _new_readings, y, context)
    if inverse and not fit.slope:
        raise Fault("line.flat", own.key_places["inverse"])
    at = own.get("at", _at, x, context)
    line = Line(x, y, fit, at, inverse, own.get("x_origin", _on_axis, x, context))
    unit, place = (x if inverse else y).unit, own.nodes[of_result].place
    if unit == NO_UNIT and context.owner.kind not in (None, NO_UNIT.dimension):
        raise Fault("line.no_unit", place, axis=of_result)
    context.owner.claim(unit.dimension, place, unit)
    scope = Scope.of(context.values)
    return line._replace(value=line_value(line, scope, place))


def _axis(key: str, own: Fields, component: Fields, context: Context, *, is_result: bool) -> Series:
    """Return x or y. The component's `unit` is that of the one which the result is."""
    unit_key = f"{key}_unit"
    if unit_key in own and unit_key in component:
        line = own.key_places[unit_key].line
        raise Fault("key.repeated", component.key_places[unit_key], key=unit_key, line=line)
    unit = (own if unit_key in own else component).get(unit_key, read_unit, context.log)
    tolerance = context.tolerance if is_result else None
    unit = unit or (context.unit if is_result else None)
    inner = context._replace(owner=Owner(), unit=unit, tolerance=tolerance)
    return own.require(key, read_series, inner, 1, may_count=True)


def _check_points(x: Series, y: Series, place: Place) -> None:
    if x.n != y.n:
        raise Fault("line.unpaired", place, x=x.n, y=y.n)
    if x.n < _FEWEST_POINTS:
        raise Fault("line.too_few", place, n=x.n)
    if len(set(x.typed)) == 1:
        raise Fault("line.one_x", x.place_of(0))
    a, b = x.data, y.data
    if not (a and b) or (a.file, a.sheet) != (b.file, b.sheet):
        return
    if (a.letter, list(a.rows)) == (b.letter, list(b.rows)):
        raise Fault("line.same_column", place)
    # With an empty cell in each column, every y after the first gap would go with the wrong x.
    is_down = ":" not in a.letter + b.letter
    if is_down and set(a.rows) & set(b.rows) and list(a.rows) != list(b.rows):
        raise Fault("line.other_rows", place, row=min(set(a.rows) ^ set(b.rows)))


def _new_readings(node: Node, y: Series, context: Context) -> Series:
    unit = None if y.unit == NO_UNIT else y.unit
    found = read_series(node, context._replace(owner=Owner(), unit=unit, tolerance=None), 1)
    _check_unit(found.unit, y, "y", node.place)
    return found


def _at(node: Node, x: Series, context: Context) -> Quantity | str:
    name = normalise(fields.text(node))
    if name in context.values:
        _check_unit(context.values[name].unit, x, "x", node.place)
        return name
    if name.isidentifier():
        key = "line.at_input" if name in context.inputs else "chain.no_parameter"
        raise Fault(key, name=name, hint=suggestion(name, context.values))
    return _on_axis(node, x, context)


def _on_axis(node: Node, x: Series, context: Context) -> Quantity:
    """Return an x. A bare number is in the unit of the others."""
    found = fields.quantity(node, context.log)
    if found.unit == NO_UNIT:
        return Quantity(found.si * x.unit.scale, x.unit)
    _check_unit(found.unit, x, "x", node.place)
    return found


def _check_unit(unit: Unit, axis: Series, name: str, place: Place) -> None:
    if axis.unit == NO_UNIT != unit:
        raise Fault("line.no_unit", place, axis=name)
    expect_dimension(unit.dimension, axis.unit.dimension, f"5 {axis.unit.symbol}", place)
    refuse_other_scale(axis.unit, unit, place)
