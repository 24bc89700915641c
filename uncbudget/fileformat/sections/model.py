"""Reads the measurement model and its inputs."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from uncbudget.budget.types import Equation, Input, Series, names_used, unit_of
from uncbudget.fileformat.model_units.angles import degree_warnings, refuse_turns
from uncbudget.fileformat.model_units.factors import factor_warnings, result_fraction, with_decibels
from uncbudget.fileformat.model_units.references import referred_unit
from uncbudget.fileformat.model_units.temperatures import Temperatures
from uncbudget.fileformat.sections.inputs import read_inputs
from uncbudget.notation.equations import parse_equation
from uncbudget.notation.expression import Expression, Step
from uncbudget.notation.numbers import ZERO
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import ANGLE, LEVEL, PURE, Dimension
from uncbudget.notation.units.table import NO_UNIT, Unit
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, Owner, is_bare_zero
from uncbudget.parsing.fields import AlreadyReported, Fields
from uncbudget.parsing.nodes import Items, Node, Scalar, place_within
from uncbudget.problems import Fault, Place, suggestion

DEFAULT_MEASURAND = "Y"


class Model(NamedTuple):
    equations: tuple[Equation, ...] = ()
    inputs: tuple[Input, ...] = ()
    unit: Unit | None = None  # the unit that the equations imply for the result, such as % or dB
    dimensions: Mapping[str, Dimension] = {}  # of each name
    used: frozenset[str] = frozenset()  # the inputs and parameters, by any of the outputs


class ChosenOutput(NamedTuple):
    """Which of a file's outputs is being read."""

    name: Scalar
    every: Sequence[str]


def read_model(
    own: Fields,
    context: Context,
    declared: Mapping[str, Quantity],
    unit: Unit | None,
    output: ChosenOutput | None,
) -> Model:
    """Return the model, which may be empty. `own` has the budget's keys, and `unit` is its unit."""
    if "model" not in own and "inputs" not in own:
        return Model()
    for key, other in (("model", "inputs"), ("inputs", "model")):
        if other not in own:
            raise own.missing(Fault("key.needs", own.key_places[key], key=key, other=other))
    own.refuse_both("model", "value")
    names = {*context.parameters, *fields.typed_keys(own.nodes["inputs"])}
    typed = own.attempt("model", _equations, names)
    inputs = own.require("inputs", read_inputs, context, declared)
    if typed is None:
        raise AlreadyReported
    values = {**declared, **{each.symbol: each.value for each in inputs}}
    _check_names(typed, values, context.parameters)
    used = names_used(typed)
    if output:
        used = {name for each in output.every for name in names_used(_needed_for(each, typed))}
        typed = _of_output(output.name, typed)
    temperatures = Temperatures(values, context.tolerance)
    equations = tuple(map(temperatures.read, typed))
    known = _claim(equations, inputs, context, {k: unit_of(x) for k, x in values.items()}, unit)
    found = known[equations[-1].symbol]
    implied = temperatures.result_unit(equations[-1], found, own.nodes.get("tolerance"))
    implied = implied or referred_unit(equations, values, found)
    owner, warnings = context.owner, context.log.warnings
    if found == PURE and (fraction := result_fraction(equations)):
        implied = owner.fraction = fraction
        if context.tolerance and context.tolerance.unit == NO_UNIT:
            raise Fault("model.bare_percentage", own.nodes["tolerance"].place, unit=fraction.symbol)
    owner.name, owner.unit = owner.name or equations[-1].symbol, owner.unit or implied
    by_name = {each.symbol: each for each in inputs}
    for equation in equations:
        gives_angle = (
            equation is equations[-1] and owner.dimension == ANGLE and owner.unit is not None
        )
        warnings += degree_warnings(equation, by_name, known, gives_angle=gives_angle)
        warnings += factor_warnings(equation, values, known, [x for x in (owner.unit, unit) if x])
    warnings += temperatures.warnings
    warnings += [
        Fault("warning.unused_input", i.place, name=i.symbol)
        for i in inputs
        if i.symbol not in used
    ]
    return Model(equations, inputs, implied, known, frozenset(used))


def _needed_for(name: str, equations: Sequence[Equation]) -> tuple[Equation, ...]:
    """Return the equation of this name, after the equations that it uses."""
    needed, names = [], {name}
    for equation in reversed(equations):
        if equation.symbol in names:
            needed.append(equation)
            names |= equation.expression.names
    return tuple(reversed(needed))


def _of_output(name: Scalar, equations: Sequence[Equation]) -> tuple[Equation, ...]:
    if found := _needed_for(name.text, equations):
        return found
    hint = suggestion(name.text, [each.symbol for each in equations])
    raise Fault("outputs.no_equation", name.place, name=name.text, hint=hint)


def _equations(node: Node, names: set[str]) -> tuple[Equation, ...]:
    lines = (
        [fields.scalar(item) for item in node.items] if isinstance(node, Items) else _lines(node)
    )
    if not lines:
        raise Fault("key.empty", node.place, key="model")
    equations = []
    for line in lines:
        with line.place:
            symbol, expression = parse_equation(line.text, names)
        if symbol is None and line is not lines[-1]:
            raise Fault("model.unnamed", line.place)
        equations.append(Equation(symbol or DEFAULT_MEASURAND, expression, line.text, line.place))
        names.add(equations[-1].symbol)
    return tuple(equations)


def _lines(node: Node) -> list[Scalar]:
    """Return the equations in one text. A `|` block may have one on each line."""
    block = fields.scalar(node)
    if block.style != "|":
        return [Scalar(block.text.strip(), block.place)]
    lines = [line.strip() for line in block.text.split("\n")]
    return [Scalar(text, place_within(block, row, text)) for row, text in enumerate(lines) if text]


def _check_names(
    equations: Sequence[Equation], given: Iterable[str], implied: Iterable[str]
) -> None:
    taken = set(given)
    for equation in equations:
        if unknown := equation.expression.names.difference(taken, implied):
            name = min(unknown)
            hint = suggestion(name, sorted(taken))
            raise Fault("model.unknown_name", _place_of(name, equation), name=name, hint=hint)
        if equation.symbol in taken:
            raise Fault("name.taken", _place_of(equation.symbol, equation), name=equation.symbol)
        taken.add(equation.symbol)


def _claim(
    equations: Sequence[Equation],
    inputs: Sequence[Input],
    context: Context,
    units: Mapping[str, Unit],
    unit: Unit | None,
) -> dict[str, Dimension]:
    """Return the dimension of every name, and claim that of the last equation for the result.

    `20*log10(…)` is in dB, unless the rest of the file takes it as a pure number.
    """
    start = {**context.parameters, **{name: each.dimension for name, each in units.items()}}
    zeros = {
        i.symbol
        for i in inputs
        if isinstance(i.value, Quantity) and is_bare_zero(i.value) and not i.components
    }
    plain = [_with_zeros(equation.expression, zeros) for equation in equations]
    in_decibels = list(map(with_decibels, plain))
    fitting, failure = [], None
    for expressions in [in_decibels, plain] if in_decibels != plain else [plain]:
        known = dict(start)
        try:
            for equation, expression in zip(equations, expressions, strict=True):
                with equation.place:
                    known[equation.symbol] = expression.dimension(known, radians=True)
            fitting.append(known)
        except Fault as fault:
            failure = failure or fault
    if failure and not fitting:
        raise failure
    for equation in equations:
        refuse_turns(equation, units, is_only=len(equations) == 1)
    owner, last = context.owner, equations[-1]
    is_open = owner.dimension is None
    wanted = owner.dimension or LEVEL
    known = next((x for x in fitting if x[last.symbol] == wanted), fitting[-1])
    _claim_result(known[last.symbol], owner, unit, last.place)
    if is_open and known is not fitting[-1]:
        owner.may_be = fitting[1][last.symbol]
    return known


def _with_zeros(expression: Expression, zeros: set[str]) -> Expression:
    """Replace each constant that is a bare 0 with the number 0, which fits any dimension."""
    if not zeros:
        return expression
    return Expression(tuple(Step(number=ZERO) if x.name in zeros else x for x in expression.steps))


def _place_of(name: str, equation: Equation) -> Place:
    place = equation.place
    line = place.source.lines[place.line - 1]
    found = re.search(rf"(?<!\w){re.escape(name)}(?!\w)", line[place.column - 1 :])
    return place._replace(column=place.column + found.start(), length=len(name)) if found else place


def _claim_result(found: Dimension, owner: Owner, unit: Unit | None, place: Place) -> None:
    """Claim the result's dimension. Angles are in radians: r·θ is a length, h/L may be an angle."""
    plain, expected = found.in_radians(), owner.dimension
    is_rate = plain.exponent("s") and not plain.exponent("m")
    if expected is not None and expected.in_radians() == plain:
        # This does not hold for rates, where a turn is 2π, or for an angle with bare limits.
        in_radians = unit is not None and "rad" in unit.symbol
        bare_limits = found == ANGLE and expected == PURE and unit is None
        if (in_radians or not is_rate) and not bare_limits:
            return
    owner.claim(found if found == ANGLE or is_rate else plain, place)


def check_sets(inputs: Sequence[Input], place: Place) -> None:
    """Raise `Fault` if the inputs have no readings that `estimate: per_set` can pair."""
    paired = [i.value for i in inputs if isinstance(i.value, Series)]
    if not paired:
        raise Fault("model.no_sets", place)
    refuse_unpaired(paired, place)


def refuse_unpaired(series: Sequence[Series], place: Place) -> None:
    """Raise `Fault` if the series differ in length or in their excluded positions."""
    if len({(len(each.typed), frozenset(each.excluded)) for each in series}) > 1:
        raise Fault("readings.unpaired", place, counts=", ".join(str(each.n) for each in series))
