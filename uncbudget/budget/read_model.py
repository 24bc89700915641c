"""The measurement model and its inputs."""

import re
from collections.abc import Iterable, Mapping, Sequence

from uncbudget.budget import fields, keys
from uncbudget.budget.context import Context, Owner
from uncbudget.budget.fields import Fields
from uncbudget.budget.model_angles import degree_warnings, refuse_turns
from uncbudget.budget.nodes import Items, Node, Scalar, is_empty, place_within
from uncbudget.budget.read_components import own_readings, read_components, value_readings
from uncbudget.budget.types import Component, Equation, Input, Series, names_used, unit_of
from uncbudget.notation.dimensions import ANGLE, PURE, TEMPERATURE, Dimension
from uncbudget.notation.equations import parse_equation, parse_name
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault, Place, suggestion

DEFAULT_MEASURAND = "Y"


def read_inputs(node: Node, context: Context, declared: Iterable[str]) -> tuple[Input, ...]:
    log, errors_before = context.log, len(context.log.errors)
    taken = set(declared)
    inputs = [
        log.attempt(_input, key, value, index, context._replace(owner=Owner()), taken)
        for index, (key, value) in enumerate(fields.entries(node, log))
    ]
    log.stop_if_errors(errors_before)
    return tuple(found for found in inputs if found)


def _input(key: Scalar, node: Node, index: int, context: Context, taken: set[str]) -> Input:
    with key.place:
        symbol = parse_name(key.text)
    if symbol in taken:
        raise Fault("name.taken", key.place, name=symbol)
    own = Fields(node, keys.INPUT, context.log)
    value = own.get("value", fields.quantity, context.log)
    if value:
        context.owner.claim(value.dimension, own.nodes["value"].place)
    components: tuple[Component, ...] = ()
    if "components" in own and not is_empty(own.nodes["components"]):
        components = own.require("components", read_components, context, f"{symbol}.", (index,))
    found = value_readings(components, has_value=value is not None) or value
    if found is None:
        several = any(own_readings(components))
        raise own.missing(
            Fault("value.which" if several else "value.input", key.place, name=symbol)
        )
    return Input(
        symbol=symbol,
        name=own.get("name", fields.text),
        value=found,
        components=components,
        address=(index,),
        place=key.place,
        first_unit=context.owner.first_unit,
        stated=own.get("stated", fields.stated),
    )


def read_equations(node: Node) -> tuple[Equation, ...]:
    lines = (
        [fields.scalar(item) for item in node.items] if isinstance(node, Items) else _lines(node)
    )
    if not lines:
        raise Fault("key.empty", node.place, key="model")
    equations = []
    for line in lines:
        with line.place:
            symbol, expression = parse_equation(line.text)
        if symbol is None and line is not lines[-1]:
            raise Fault("model.unnamed", line.place)
        equations.append(Equation(symbol or DEFAULT_MEASURAND, expression, line.text, line.place))
    return tuple(equations)


def _lines(node: Node) -> list[Scalar]:
    """The equations of one text: a `|` block may hold one on each line."""
    block = fields.scalar(node)
    if block.style != "|":
        return [Scalar(block.text.strip(), block.place)]
    lines = [line.strip() for line in block.text.split("\n")]
    return [Scalar(text, place_within(block, row, text)) for row, text in enumerate(lines) if text]


def model_dimension(
    equations: Sequence[Equation],
    inputs: Sequence[Input],
    context: Context,
    declared: Mapping[str, Quantity],
) -> Dimension:
    """Check each equation's names and dimension, and give the dimension of the last."""
    by_name = {each.symbol: each for each in inputs}
    units = {name: quantity.unit for name, quantity in declared.items()}
    units |= {each.symbol: unit_of(each.value) for each in inputs}
    known = {**context.parameters, **{name: unit.dimension for name, unit in units.items()}}
    taken = set(units)
    for equation in equations:
        if unknown := [name for name in equation.expression.names if name not in known]:
            name = min(unknown)
            hint = suggestion(name, sorted(taken))
            raise Fault("model.unknown_name", _place_of(name, equation), name=name, hint=hint)
        if equation.symbol in taken:
            raise Fault("name.taken", _place_of(equation.symbol, equation), name=equation.symbol)
        with equation.place:
            known[equation.symbol] = equation.expression.dimension(known, radians=True)
        taken.add(equation.symbol)
        for name in sorted(equation.expression.names & units.keys()):
            refuse_turns(name, units[name], equation.place)
        gives_angle = equation is equations[-1] and context.owner.dimension == ANGLE
        context.log.warnings += degree_warnings(equation, by_name, known, gives_angle=gives_angle)
    used = names_used(equations)
    context.log.warnings += [
        Fault("warning.unused_input", i.place, name=i.symbol)
        for i in inputs
        if i.symbol not in used
    ]
    return known[equations[-1].symbol]


def _place_of(name: str, equation: Equation) -> Place:
    place = equation.place
    line = place.source.lines[place.line - 1]
    found = re.search(rf"(?<!\w){re.escape(name)}(?!\w)", line[place.column - 1 :])
    return place._replace(column=place.column + found.start(), length=len(name)) if found else place


def claim_result(found: Dimension, owner: Owner, unit: Unit | None, place: Place) -> None:
    """Angles enter a model as radians, so r·θ is a length and h/L may be an angle."""
    plain, expected = found.in_radians(), owner.dimension
    is_rate = plain.exponent("s") and not plain.exponent("m")
    if expected is not None and expected.in_radians() == plain:
        # Not so for rates, where a turn is 2π, nor for an angle against bare numbers.
        in_radians = unit is not None and "rad" in unit.symbol
        bare_limits = found == ANGLE and expected == PURE and unit is None
        if (in_radians or not is_rate) and not bare_limits:
            return
    owner.claim(found if found == ANGLE or is_rate else plain, place)


def refuse_mixed_scales(temperatures: Iterable[tuple[Unit, Place]]) -> None:
    """Temperatures are never shifted, so °C beside K would be 273.15 out."""
    first = None
    for unit, place in temperatures:
        if unit.dimension == TEMPERATURE:
            first = first or unit
            if unit.zero != first.zero:
                raise Fault("model.scales", place, first=first.symbol, second=unit.symbol)


def check_sets(inputs: Sequence[Input], place: Place) -> None:
    paired = [i.value for i in inputs if isinstance(i.value, Series)]
    if not paired:
        raise Fault("model.no_sets", place)
    refuse_unpaired(paired, place)


def refuse_unpaired(series: Sequence[Series], place: Place) -> None:
    if len({(len(each.typed), frozenset(each.excluded)) for each in series}) > 1:
        raise Fault("readings.unpaired", place, counts=", ".join(str(each.n) for each in series))
