"""Reads the sections of a budget file, each after the sections that it depends on."""

from collections.abc import Mapping
from pathlib import PurePath
from typing import cast

from uncbudget.budget.points import lengths_at
from uncbudget.budget.result_units import choose_units, refuse_other_scale, with_degrees
from uncbudget.budget.types import (
    Budget,
    Coverage,
    Environment,
    Instrument,
    Layout,
    PercentOf,
    ReportDetails,
    Requirements,
    ResultUnits,
    Rounding,
    Value,
    names_used,
    steps_of,
    unit_of,
    walk,
)
from uncbudget.fileformat import keys
from uncbudget.fileformat.sections import settings
from uncbudget.fileformat.sections.components import read_components
from uncbudget.fileformat.sections.conformity import read_decision, read_process
from uncbudget.fileformat.sections.correlations import read_correlations
from uncbudget.fileformat.sections.inputs import typed_values
from uncbudget.fileformat.sections.instrument import (
    open_instrument,
    read_instrument,
    warn_of_unused_mpe,
)
from uncbudget.fileformat.sections.instrument_file import instrument_node
from uncbudget.fileformat.sections.model import (
    DEFAULT_MEASURAND,
    ChosenOutput,
    Model,
    check_sets,
    read_model,
)
from uncbudget.fileformat.sections.percent_of import (
    read_percent_of,
    read_waiting_tolerance,
    tolerance_waits,
)
from uncbudget.fileformat.sections.values import value_of_components
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import LENGTH, PURE, TEMPERATURE
from uncbudget.notation.units.table import Unit
from uncbudget.parsing import fields
from uncbudget.parsing.context import (
    Context,
    InstrumentSpecs,
    Links,
    Owner,
    is_bare_zero,
    read_parameters,
    read_unit,
    with_implied_unit,
)
from uncbudget.parsing.fields import Fields, Log
from uncbudget.parsing.nodes import Node, Scalar
from uncbudget.problems import Fault


def read_sections(
    root: Node,
    log: Log,
    language: str | None,
    drawn_in: Unit | None,
    links: Links,
    output: ChosenOutput | None = None,
) -> Budget:
    """Return the budget. `drawn_in` is the unit for a tolerance that has none."""
    own, source = Fields(root, keys.BUDGET, log), root.place.source
    declared = own.get("parameters", read_parameters, log) or {}
    specs = InstrumentSpecs()
    instrument_fields = own.attempt("instrument", _open_instrument, specs, log)
    waits = tolerance_waits(own)
    context, value, unit = _read_result(own, declared, specs, drawn_in, has_tolerance=not waits)
    context = context._replace(links=links)
    model = log.attempt(read_model, own, context, declared, unit, output) or Model()
    percent_of = None
    if model.equations or not ("model" in own or "inputs" in own):
        percent_of = own.attempt("percent_of", read_percent_of, context, model)
        if waits and (percent_of or "percent_of" not in own):
            tolerance = own.attempt("tolerance", read_waiting_tolerance, context, model, percent_of)
            kinds = {"T": context.owner.dimension or LENGTH} if "T" not in declared else {}
            context = context._replace(
                tolerance=tolerance, parameters={**context.parameters, **kinds}
            )
    equations, inputs = model.equations, model.inputs
    context = context._replace(inputs={i.symbol: unit_of(i.value).dimension for i in inputs})
    components = own.attempt("components", read_components, context, "u", (), len(inputs)) or ()
    value = value and with_implied_unit(value, context.owner)
    instrument = instrument_fields and log.attempt(read_instrument, instrument_fields, context)
    requirements = own.attempt("requirements", settings.read_requirements, context)
    decision = own.attempt("decision", read_decision, context, has_process="process" in own)
    process = own.attempt("process", read_process, context, components)
    coverage = own.attempt("coverage", settings.read_coverage, log)
    rounding = own.attempt("rounding", settings.read_rounding, log)
    overview = own.attempt("overview", settings.read_overview, log)
    layout = cast("Layout | None", log.attempt(own.word, "layout"))
    report = own.attempt("report", settings.read_report, log)
    stated = own.attempt("stated", settings.read_stated, log, unit)
    per_set = log.attempt(own.word, "estimate") == "per_set"
    order = int(log.attempt(own.word, "order") or 1)
    title, measurand = (own.attempt(key, fields.text) for key in ("title", "measurand"))
    log.stop_if_errors()

    every = list(walk([*(c for i in inputs for c in i.components), *components]))
    if not every:
        raise Fault("budget.no_components", own.key_places.get("inputs", own.place))
    if measurand in [equation.symbol for equation in equations[:-1]]:
        raise Fault("model.measurand", own.nodes["measurand"].place, name=measurand)
    warn_of_unused_mpe(instrument or Instrument(), every, context)
    if per_set:
        check_sets(inputs, own.nodes["estimate"].place)
    if order > 1 and not equations:
        raise Fault("key.needs", own.key_places["order"], key="order", other="model")
    found, given_by = value_of_components(components, log, has_value=bool(value or equations))
    found = found or value
    _check_scales(own, context, found)
    return Budget(
        source=source,
        title=title or PurePath(source.name).name,
        measurand=measurand or (equations[-1].symbol if equations else DEFAULT_MEASURAND),
        language=language,
        tolerance=context.tolerance,
        value=found,
        percent_of=percent_of,
        units=_units(own, context, unit, found, model, percent_of),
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
        requirements=requirements or Requirements(),
        decision=decision,
        process=process,
        overview=overview or {},
        layout=layout,
        report=report or ReportDetails(),
        stated=stated or {},
        warnings=tuple(log.warnings),
        places={key: node.place for key, node in own.nodes.items()},
        files=tuple(log.files.values()),
        given_by=given_by,
        order=order,
        follows_iso=bool(requirements and "standard" in requirements.values),
        is_output=output is not None,
        used_by_outputs=model.used if output else frozenset(),
    )


def _read_result(
    own: Fields,
    declared: Mapping[str, Quantity],
    specs: InstrumentSpecs,
    drawn_in: Unit | None,
    *,
    has_tolerance: bool,
) -> tuple[Context, Quantity | None, Unit | None]:
    """Return the measurand's context, and its `value` and `unit` if the file gives them."""
    log, named = own.log, own.nodes.get("measurand")
    unnamed = "" if "model" in own else DEFAULT_MEASURAND
    owner = Owner(normalise(named.text) if isinstance(named, Scalar) else unnamed)
    context = Context(log, owner, {}, None, None, specs).with_parameters(declared)
    context = context.with_parameters(lengths_at(log.at.points[log.at.number]) if log.at else {})
    tolerance = None
    if has_tolerance and "tolerance" in own:
        inputs = typed_values(own.nodes["inputs"]) if "inputs" in own else {}
        tolerance = own.attempt(
            "tolerance", settings.read_tolerance, context._replace(unit=drawn_in), inputs
        )
    value = owner.value = own.attempt("value", fields.quantity, log)
    unit = own.attempt("unit", read_unit, log)
    if tolerance and value and tolerance.unit.is_fraction and value.dimension != PURE:
        place, typed = own.nodes["tolerance"].place, fields.text(own.nodes["value"])
        if tolerance.nominal:
            raise Fault("tolerance.nominal_unit", place, text=tolerance.text)
        raise Fault("tolerance.share_alone", place, text=tolerance.text, value=typed)
    for key, found in (
        ("tolerance", tolerance and tolerance.unit),
        ("value", None if value is None or is_bare_zero(value) else value.unit),
        ("unit", None if unit and unit.is_fraction else unit),
    ):
        if found:
            log.attempt(owner.claim_value, found, own.nodes[key].place)
    if value and not is_bare_zero(value):
        owner.unit = value.unit
    environment: Environment | None = Environment()
    if "environment" in own:
        environment = own.attempt("environment", settings.read_environment, log)
    implied = {"L": LENGTH, "T": owner.dimension or LENGTH}
    values = dict(context.values)
    if tolerance and (length := tolerance.length):
        values.setdefault("L", length)
    context = context._replace(
        parameters={**implied, **context.parameters},
        tolerance=tolerance,
        environment=environment,
        values=values,
    )
    return context, value, unit


def _open_instrument(node: Node, specs: InstrumentSpecs, log: Log) -> Fields:
    specs.has_errors = True
    return open_instrument(instrument_node(node, log), specs, log)


def _units(
    own: Fields,
    context: Context,
    unit: Unit | None,
    value: Value | None,
    model: Model,
    percent_of: PercentOf | None,
) -> ResultUnits:
    # A correction in % does not put the result in %, unless every input is.
    of_inputs = [unit_of(each.value) for each in model.inputs]
    if not all(each.is_fraction for each in of_inputs):
        of_inputs = [each for each in of_inputs if not each.is_fraction]
    candidates = [
        value.unit if isinstance(value, Quantity) else None,
        context.tolerance.unit if context.tolerance else None,
        unit_of(value) if value else model.unit,
        *of_inputs,
        percent_of.unit if percent_of and (percent_of.name or percent_of.typed) else None,
    ]
    with own.key_places.get("model", own.place):
        typed = [candidate for candidate in candidates if candidate]
        if unit is None and model.unit and model.unit.dimension == TEMPERATURE:
            unit = model.unit
        units = choose_units(context.owner.dimension, unit, typed, own.log.first_unit)
    return with_degrees(units, [value] if value else _model_values(model, context))


def _model_values(model: Model, context: Context) -> list[Value]:
    """Return the inputs, parameters and numbers with a unit that the model calculates with."""
    values = {**context.values, **{each.symbol: each.value for each in model.inputs}}
    steps = steps_of(model.equations)
    return [
        *(values[name] for name in names_used(model.equations) if name in values),
        *(Quantity(step.number, step.unit) for step in steps if step.unit),
    ]


def _check_scales(own: Fields, context: Context, value: Value | None) -> None:
    if value and context.tolerance:
        refuse_other_scale(unit_of(value), context.tolerance.unit, own.nodes["tolerance"].place)
