"""Reads the small sections of a budget, such as tolerance, coverage and requirements."""

import re
from collections.abc import Mapping

from uncbudget.budget.types import (
    Coverage,
    Environment,
    ReportDetails,
    Requirements,
    Rounding,
    StatedNumber,
)
from uncbudget.checks.listing import BY_REQUIREMENT
from uncbudget.checks.rules.environment import read_humidity, read_temperature
from uncbudget.fileformat import keys
from uncbudget.messages import LANGUAGES, language_code
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.ranges import Range, parse_range
from uncbudget.notation.specifications.tree import INPUT, STEP
from uncbudget.notation.text import normalise
from uncbudget.notation.tolerances import Tolerance, parse_tolerance
from uncbudget.notation.units.table import Unit
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, note_formula
from uncbudget.parsing.fields import Fields, Log
from uncbudget.parsing.nodes import Node, is_empty
from uncbudget.problems import Fault, Place

_ISO_22514_7 = re.compile(r"ISO[ _]?22514[-_ ]7(?: ?[:-] ?2012)?", re.IGNORECASE)


def read_language(node: Node) -> str:
    """Return the code of a supported language."""
    return language_code(fields.text(node)) or fields.word(node, LANGUAGES)


def read_tolerance(node: Node, context: Context, inputs: Mapping[str, Quantity]) -> Tolerance:
    """Return the tolerance. `context.unit` applies if the drawing leaves the unit out."""
    text, step = fields.text(node), context.instrument.step
    values = {**context.values, **{INPUT + name: each for name, each in inputs.items()}}
    kinds = {name: each.dimension for name, each in inputs.items()}
    setting = context._replace(inputs=kinds, values=values).setting()
    tolerance = parse_tolerance(text, setting._replace(dimension=None, unit=None))
    context.log.note_unit(tolerance.unit, node.place)
    context.log.warnings += [Fault.of(warning, node.place) for warning in tolerance.warnings]
    if tolerance.formula:
        note_formula(tolerance.formula, node.place, context.log)
    return tolerance.at(values | ({STEP: step} if step else {}))


def read_range(node: Node, log: Log) -> Range:
    """Return a range, and record its unit in the log."""
    span = parse_range(fields.text(node))
    log.note_unit(span.unit, node.place)
    return span


def read_environment(node: Node, log: Log) -> Environment:
    """Return the budget's environment. Raise `Reported` if any part of it is wrong."""
    errors_before = len(log.errors)
    environment = read_conditions(Fields(node, keys.ENVIRONMENT, log))
    log.stop_if_errors(errors_before)
    return environment


def read_conditions(own: Fields) -> Environment:
    """Return the temperature and humidity of a section. A wrong one is logged and left out."""
    return Environment(
        own.attempt("temperature", read_temperature), own.attempt("humidity", read_humidity)
    )


def read_coverage(node: Node, log: Log) -> Coverage:
    """Return the coverage, which has either k or p."""
    own = Fields(node, keys.COVERAGE, log)
    own.refuse_both("k", "p")
    if own.word("method") == "monte_carlo":
        own.refuse_both("method", "k")
        return Coverage(None, own.require("p", fields.probability), node.place, by_trials=True)
    if "p" in own:
        return Coverage(None, own.require("p", fields.probability), node.place)
    return Coverage(own.require("k", fields.positive), None, node.place)


def read_rounding(node: Node, log: Log) -> Rounding:
    """Return the rounding. The default is two digits, to the nearest."""
    own = Fields(node, keys.ROUNDING, log)
    return Rounding(
        digits=int(own.word("digits") or 2),
        up=own.word("mode") == "up",
    )


def read_requirements(node: Node, context: Context) -> Requirements:
    """Return the requirements. Each is read by the check that it belongs to."""
    own, values = Fields(node, keys.REQUIREMENTS, context.log), {}
    places: dict[str, Place] = {}
    for key, record in BY_REQUIREMENT.items():
        if key in own and record.requirement:
            places[record.id] = own.key_places[key]
            values[key] = own.attempt(key, record.requirement.read, context)
    if "standard" in own:
        values["standard"] = own.attempt("standard", _standard)
    return Requirements(places, values)


def _standard(node: Node) -> str:
    """Only the edition of 2012 is known, so another year is refused."""
    if not _ISO_22514_7.fullmatch(normalise(fields.text(node))):
        raise Fault("requirements.standard", text=fields.text(node))
    return "ISO 22514-7:2012"


def read_overview(node: Node, log: Log) -> dict[str, str]:
    """Return the texts of `overview`, by key."""
    own = Fields(node, keys.OVERVIEW, log)
    return {key: own.require(key, fields.text) for key in own.nodes}


def read_report(node: Node, log: Log) -> ReportDetails:
    """Return the details of the report. A key that is left blank is filled in by hand later."""
    own = Fields(node, keys.REPORT, log)
    given = [key for key, value in own.nodes.items() if not is_empty(value)]
    texts = {key: own.require(key, fields.text) for key in given if key != "date"}
    return ReportDetails(day=own.get("date", fields.day) if "date" in given else None, **texts)


def read_stated(node: Node, log: Log, unit: Unit | None) -> dict[str, StatedNumber]:
    """Return the stated u_c and U, by key. `unit` applies to a number that has none."""
    own = Fields(node, keys.STATED, log)
    return {key: own.require(key, fields.stated, unit) for key in own.nodes}
