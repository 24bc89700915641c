"""A budget file as a whole: its sections, read in the order in which they depend on each other."""

from collections.abc import Mapping
from pathlib import PurePath

from uncbudget.budget import fields, keys, read_settings
from uncbudget.budget.context import Context, InstrumentFigures, Owner, read_parameters, read_unit
from uncbudget.budget.fields import Fields, Log, Reported
from uncbudget.budget.instrument_files import follow
from uncbudget.budget.nodes import Node
from uncbudget.budget.read_components import read_components, value_readings
from uncbudget.budget.read_conformity import read_decision, read_process
from uncbudget.budget.read_correlations import read_correlations
from uncbudget.budget.read_instrument import open_instrument, read_instrument, warn_of_idle_mpe
from uncbudget.budget.read_model import (
    DEFAULT_MEASURAND,
    check_sets,
    claim_result,
    model_dimension,
    read_equations,
    read_inputs,
    refuse_mixed_scales,
)
from uncbudget.budget.result_units import choose_units
from uncbudget.budget.types import (
    Budget,
    Component,
    Coverage,
    Environment,
    Equation,
    Input,
    Instrument,
    Requirements,
    ResultUnits,
    Rounding,
    Value,
    names_used,
    unit_of,
    walk,
)
from uncbudget.notation.dimensions import LENGTH
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault


def read_sections(root: Node, log: Log, language: str | None) -> Budget:
    own, source = Fields(root, keys.BUDGET, log), root.place.source
    declared = own.get("parameters", read_parameters, log) or {}
    context, value, unit = _read_result(own, declared)
    instrument_fields = own.attempt("instrument", _open_instrument, context)
    equations, inputs = log.attempt(_read_model, own, context, declared, unit) or ((), ())
    components = own.attempt("components", read_components, context, "u", (), len(inputs)) or ()
    instrument = instrument_fields and log.attempt(read_instrument, instrument_fields, context)
    requirements = own.attempt("requirements", read_settings.read_requirements, context)
    decision = own.attempt("decision", read_decision, context, has_process="process" in own)
    process = own.attempt("process", read_process, context)
    coverage = own.attempt("coverage", read_settings.read_coverage, log)
    rounding = own.attempt("rounding", read_settings.read_rounding, log)
    overview = own.attempt("overview", read_settings.read_overview, log)
    stated = own.attempt("stated", read_settings.read_stated, log, unit)
    per_set = own.attempt("estimate", fields.word, keys.ESTIMATES) == "per_set"
    title, measurand = (own.attempt(key, fields.text) for key in ("title", "measurand"))
    log.stop_if_errors()

    every = list(walk([*(c for i in inputs for c in i.components), *components]))
    if not every:
        raise Fault("budget.no_components", own.key_places.get("inputs", own.place))
    if measurand in [equation.symbol for equation in equations[:-1]]:
        raise Fault("model.measurand", own.nodes["measurand"].place, name=measurand)
    warn_of_idle_mpe(instrument or Instrument(), every, context)
    if per_set:
        check_sets(inputs, own.nodes["estimate"].place)
    found = _value(value, components, equations)
    _check_scales(own, context, declared, found, equations, inputs)
    return Budget(
        source=source,
        title=title or PurePath(source.name).name,
        measurand=measurand or (equations[-1].symbol if equations else DEFAULT_MEASURAND),
        language=language,
        tolerance=context.tolerance,
        value=found,
        units=_units(own, context, unit, found, inputs),
        parameters=declared,
        instrument=instrument or Instrument(),
        environment=context.environment or Environment(),
        equations=equations,
        inputs=inputs,
        components=components,
        correlations=own.get("correlations", read_correlations, [*inputs, *every], log) or (),
        per_set=per_set,
        coverage=coverage or Coverage(),
        rounding=rounding or Rounding(),
        requirements=requirements or Requirements({}),
        decision=decision,
        process=process,
        overview=overview or {},
        stated=stated or {},
        warnings=tuple(log.warnings),
        places={key: node.place for key, node in own.nodes.items()},
        files=tuple(log.files.values()),
    )


def _read_result(
    own: Fields, declared: Mapping[str, Quantity]
) -> tuple[Context, Quantity | None, Unit | None]:
    """What the file says outright about the measurand, and the context that this sets."""
    log, owner = own.log, Owner()
    tolerance = own.attempt("tolerance", read_settings.read_tolerance, log)
    value = own.attempt("value", fields.quantity, log)
    unit = own.attempt("unit", read_unit, log)
    for key, found in (
        ("tolerance", tolerance and tolerance.unit),
        ("value", value and value.unit),
        ("unit", None if unit and unit.is_fraction else unit),
    ):
        if found:
            log.attempt(owner.claim, found.dimension, own.nodes[key].place)
    environment: Environment | None = Environment()
    if "environment" in own:
        environment = own.attempt("environment", read_settings.read_environment, log)
    parameters = {"L": LENGTH, "T": owner.dimension or LENGTH}
    parameters |= {name: quantity.dimension for name, quantity in declared.items()}
    return Context(log, owner, parameters, tolerance, environment, InstrumentFigures()), value, unit


def _open_instrument(node: Node, context: Context) -> Fields:
    context.instrument.broken = True
    return open_instrument(follow(node, context.log), context.instrument, context.log)


def _read_model(
    own: Fields, context: Context, declared: Mapping[str, Quantity], unit: Unit | None
) -> tuple[tuple[Equation, ...], tuple[Input, ...]]:
    if "model" not in own and "inputs" not in own:
        return (), ()
    for key, other in (("model", "inputs"), ("inputs", "model")):
        if other not in own:
            raise own.missing(Fault("key.needs", own.key_places[key], key=key, other=other))
    own.refuse_both("model", "value")
    equations = own.attempt("model", read_equations)
    inputs = own.require("inputs", read_inputs, context, declared)
    if equations is None:
        raise Reported
    dimension = model_dimension(equations, inputs, context, declared)
    claim_result(dimension, context.owner, unit, equations[-1].place)
    return equations, inputs


def _value(
    typed: Quantity | None, components: tuple[Component, ...], equations: tuple[Equation, ...]
) -> Value | None:
    return value_readings(components, has_value=bool(typed or equations)) or typed


def _units(
    own: Fields, context: Context, unit: Unit | None, value: Value | None, inputs: tuple[Input, ...]
) -> ResultUnits:
    # A correction in % does not put the result in %, unless every input is.
    of_inputs = [unit_of(each.value) for each in inputs]
    if not all(each.is_fraction for each in of_inputs):
        of_inputs = [each for each in of_inputs if not each.is_fraction]
    candidates = [
        value.unit if isinstance(value, Quantity) else None,
        context.tolerance.unit if context.tolerance else None,
        unit_of(value) if value else None,
        *of_inputs,
    ]
    with own.key_places.get("model", own.place):
        typed = [candidate for candidate in candidates if candidate]
        return choose_units(context.owner.dimension, unit, typed, own.log.first_unit)


def _check_scales(
    own: Fields,
    context: Context,
    declared: Mapping[str, Quantity],
    value: Value | None,
    equations: tuple[Equation, ...],
    inputs: tuple[Input, ...],
) -> None:
    used = names_used(equations)
    units = [(unit_of(i.value), i.place) for i in inputs if i.symbol in used]
    units += [(q.unit, own.nodes["parameters"].place) for n, q in declared.items() if n in used]
    if value:
        units.append((unit_of(value), own.key_places.get("value", own.place)))
    if context.tolerance:
        units.append((context.tolerance.unit, own.nodes["tolerance"].place))
    refuse_mixed_scales(units)
