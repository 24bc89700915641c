"""Reads the inputs of a measurement model."""

import contextlib
from collections.abc import Iterable

from uncbudget.budget.types import Bound, Component, Input, Link, unit_of, walk
from uncbudget.fileformat import keys
from uncbudget.fileformat.sections.components import read_components, unit_of_readings
from uncbudget.fileformat.sections.values import own_readings, value_of_components
from uncbudget.notation.equations import parse_name
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import Dimension
from uncbudget.notation.units.table import FRACTIONS, UNITS
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, Owner, is_bare_zero, with_implied_unit
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Items, Node, Pairs, Scalar, is_empty
from uncbudget.problems import Fault, path_text


def read_inputs(node: Node, context: Context, declared: Iterable[str]) -> tuple[Input, ...]:
    """Return the inputs. `declared` are the parameters, whose names an input may not have."""
    log, errors_before = context.log, len(context.log.errors)
    entries, taken = fields.entries(node, log), set(declared)
    # A component may be a share of an input that comes later in the file.
    kinds = {key.text: kind for key, value in entries if (kind := _dimension_of_readings(value))}
    kinds |= {name: value.dimension for name, value in typed_values(node).items()}
    inputs = []
    for index, (key, value) in enumerate(entries):
        own = context._replace(owner=Owner(key.text), inputs=kinds)
        if found := log.attempt(_input, key, value, index, own, taken):
            inputs.append(found)
            kinds[found.symbol] = unit_of(found.value).dimension
    log.stop_if_errors(errors_before)
    return tuple(inputs)


def typed_values(inputs: Node) -> dict[str, Quantity]:
    """Return the `value` of each input that has a valid one, before the inputs are read."""
    found = {}
    for key, node in inputs.pairs if isinstance(inputs, Pairs) else ():
        with contextlib.suppress(Fault, KeyError):
            found[normalise(fields.text(key))] = parse_quantity(
                fields.text(fields.by_key(node)["value"])
            )
    return found


def _dimension_of_readings(node: Node) -> Dimension | None:
    own = fields.by_key(node)
    unit = unit_of_readings(own["components"]) if "components" in own else None
    return unit and unit.dimension


def _input(key: Scalar, node: Node, index: int, context: Context, taken: set[str]) -> Input:
    with key.place:
        symbol = parse_name(key.text)
    if symbol in taken:
        raise Fault("name.taken", key.place, name=symbol)
    own, owner = Fields(node, keys.INPUT, context.log), context.owner
    value = owner.value = own.get("value", fields.quantity, context.log)
    if value and not is_bare_zero(value):
        owner.claim_value(value.unit, own.nodes["value"].place)
    components: tuple[Component, ...] = ()
    listed = own.nodes.get("components")
    if listed := _with_link(own, None if listed is None or is_empty(listed) else listed, context):
        with listed.place:
            components = read_components(listed, context, f"{symbol}.", (index,))
    link = components[0].basis if "budget" in own else None
    name = own.get("name", fields.text)
    if isinstance(link, Link) and name is None and "title" in link.file.budget.places:
        name = link.file.budget.title
    if isinstance(link, Link) and link.value:
        if value:
            raise Fault("chain.two_values", own.key_places["value"])
        components = (components[0]._replace(gives_value=True), *components[1:])
    if value:
        value = (
            _in_fraction(value, components)
            if owner.dimension is None
            else with_implied_unit(value, owner)
        )
    found, given_by = value_of_components(components, context.log, has_value=value is not None)
    if (found := found or value) is None:
        if "budget" in own:
            raise own.missing(Fault("chain.no_value", own.key_places["budget"]))
        several = sum(each.gives_value is None for each in own_readings(components)) > 1
        raise own.missing(
            Fault("value.which" if several else "value.input", key.place, name=symbol)
        )
    return Input(
        symbol=symbol,
        name=name,
        value=found,
        components=components,
        address=(index,),
        place=key.place,
        first_unit=owner.first_unit,
        stated=own.get("stated", fields.stated),
        is_measured=bool(own.get("measured", fields.boolean)),
        given_by=given_by,
    )


def _with_link(own: Fields, listed: Node | None, context: Context) -> Node | None:
    """Return the input's components. Its `budget` is written out as the first of them."""
    keys = [key for key in ("budget", "parameters", "output") if key in own]
    if not keys:
        return listed
    if "budget" not in own:
        fault = Fault("key.needs", own.key_places[keys[0]], key=keys[0], other="budget")
        raise own.missing(fault)
    name, place = path_text([own.require("budget", fields.text)]), own.key_places["budget"]
    pairs: list[tuple[Node, Node]] = [(Scalar("name", place), Scalar(name, place, '"'))]
    pairs += [(Scalar(key, own.key_places[key]), own.nodes[key]) for key in keys]
    return Items([Pairs(pairs, place), *(fields.items(listed) if listed else ())], place)


def _in_fraction(zero: Quantity, components: tuple[Component, ...]) -> Quantity:
    """Return a bare 0 in % if its components are in %, because it is a relative correction."""
    bounds = [each.basis for each in walk(components) if isinstance(each.basis, Bound)]
    used = {name for bound in bounds for name in bound.amount.formula.relative}
    coarsest = next((name for name in FRACTIONS if name in used), None)
    return zero._replace(unit=UNITS[coarsest]) if coarsest else zero
