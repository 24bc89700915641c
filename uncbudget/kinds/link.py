"""Reads a link to another budget."""

from uncbudget.budget.linked_file import LinkedFile
from uncbudget.budget.points import VALUE
from uncbudget.budget.types import Link
from uncbudget.engine.links.rows import upstream_of
from uncbudget.engine.scope import Scope
from uncbudget.notation.equations import parse_name
from uncbudget.notation.text import normalise
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Node
from uncbudget.problems import Fault, Faults, suggestion


def read_link(own: Fields, context: Context) -> Link:
    """Return the link. The other budget is evaluated here, for its value and its dimension."""
    own.require("budget", fields.text)
    place = own.nodes["budget"].place
    file = context.links[place]
    if not isinstance(file, LinkedFile):
        raise Faults(file)
    typed, passed = own.get("parameters", _parameters, context) or ({}, {})
    follows_value = VALUE not in context.values and passed.get(VALUE) == VALUE
    if follows_value:
        del passed[VALUE]
    link = Link(file, own.get("output", fields.text), typed, passed, follows_value)
    upstream = upstream_of(link, Scope.of(context.values), place)
    units = upstream.evaluation.budget.units
    if not upstream.evaluation.scope.in_fractions:
        context.owner.claim(units.dimension, place, units.absolute)
        context.log.note_unit(units.absolute, place)
    return link._replace(value=upstream.value)


def _parameters(node: Node, context: Context) -> tuple[dict[str, str], dict[str, str]]:
    """Return the values that are typed, and those that name a parameter of this budget."""
    typed, passed = {}, {}
    for key, value in fields.entries(node, context.log):
        with key.place:
            name = parse_name(key.text)
        text = normalise(fields.text(value))
        if text in context.values or text == name == VALUE:
            passed[name] = text
        elif text.isidentifier():
            hint = suggestion(text, context.values)
            raise Fault("chain.no_parameter", value.place, name=text, hint=hint)
        else:
            fields.quantity(value, context.log)
            typed[name] = fields.text(value)
    return typed, passed
