"""Reads `percent_of`, and a tolerance that is a share of it or of an input's readings."""

import re

from uncbudget.budget.types import PercentOf
from uncbudget.engine.parameters import input_values, named_base
from uncbudget.fileformat.sections.inputs import typed_values
from uncbudget.fileformat.sections.model import Model
from uncbudget.fileformat.sections.settings import read_tolerance
from uncbudget.notation.numbers import ONE
from uncbudget.notation.specifications.tree import PERCENT_OF
from uncbudget.notation.specifications.unclear_terms import with_base_named
from uncbudget.notation.text import normalise
from uncbudget.notation.tolerances import Tolerance, parse_tolerance
from uncbudget.notation.units.dimensions import PURE
from uncbudget.notation.units.table import NO_UNIT, coherent_unit
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Node, Scalar
from uncbudget.problems import Fault, suggestion

_SHARE_ALONE = re.compile(r"[^0-9]*(?:±|\+/?-).*(?:[%‰]|pp[mb])", re.IGNORECASE)


def read_percent_of(node: Node, context: Context, model: Model) -> PercentOf:
    """Return what the key names. It must be a quantity of the same kind as the result."""
    text, owner = normalise(fields.text(node)), context.owner
    units = {x.symbol: coherent_unit(model.dimensions[x.symbol]) for x in model.equations[:-1]}
    units = {
        k: owner.unit if owner.unit and owner.kind == x.dimension else x for k, x in units.items()
    }
    units |= {name: x.unit for name, x in {**context.values, **input_values(model.inputs)}.items()}
    if text in units:
        found = PercentOf(text, None, units[text], node.place)
    elif text in ("value", owner.name):
        return PercentOf(None, None, owner.unit or NO_UNIT, node.place)
    elif text[0].isalpha():
        raise Fault("percent_of.unknown", name=text, hint=suggestion(text, [*units, "value"]))
    else:
        typed = fields.quantity(node, context.log)
        found = PercentOf(None, typed, typed.unit, node.place)
    kind = found.unit.dimension
    if owner.dimension == PURE != kind:
        raise Fault("percent_of.relative", name=text)
    if owner.dimension not in (None, kind):
        raise Fault(
            "percent_of.unlike",
            name=text,
            found=kind.describe(),
            expected=owner.dimension.describe(),
        )
    owner.claim_value(found.unit, node.place)
    return found


def tolerance_waits(own: Fields) -> bool:
    """Return True for a tolerance such as `±4 %`, whose base is known only after the model."""
    node = own.nodes.get("tolerance")
    if not isinstance(node, Scalar) or not ("percent_of" in own or "inputs" in own):
        return False
    is_symmetric = _SHARE_ALONE.match(text := normalise(node.text))
    if "percent_of" in own:
        return bool(is_symmetric or _in_shares(node))
    inputs = own.nodes["inputs"]
    from_readings = set(fields.typed_keys(inputs)) - typed_values(inputs).keys()
    names = (rf"{re.escape(name)}(?![A-Za-z0-9_])" for name in from_readings)
    return bool(is_symmetric) and any(re.search(name, text) for name in names)


def _in_shares(node: Scalar) -> Tolerance | None:
    """Return limits such as `+6/-4 %`, or None for any other tolerance."""
    try:
        found = parse_tolerance(node.text)
    except Fault:
        return None
    is_share = found.unit.is_fraction and not (found.unit.reference or found.formula)
    is_about_zero = not found.nominal or (found.lower or 0) <= 0
    return found if is_share and is_about_zero else None


def read_waiting_tolerance(
    node: Node, context: Context, model: Model, percent_of: PercentOf | None
) -> Tolerance:
    """Return such a tolerance. A share that names no base is of `percent_of`."""
    typed, inputs = fields.scalar(node), input_values(model.inputs)
    base = named_base(percent_of, context.values, model.inputs, model.equations)
    if percent_of and base and (base.dimension != PURE or base.unit.scale == ONE):
        name = percent_of.name if percent_of.name in {*inputs, *context.values} else None
        text = normalise(typed.text)
        if _SHARE_ALONE.match(text) or not (shares := _in_shares(typed)):
            text = with_base_named(text, name or "reading", only_unnamed=not percent_of.is_reading)
            if name is None:
                context = context._replace(values={**context.values, PERCENT_OF: base})
            found = read_tolerance(typed._replace(text=text), context, inputs)
        else:
            found = Tolerance(
                text, None, None, None, None, NO_UNIT, is_implied=True, of_base=shares
            )
            found = found.at({PERCENT_OF: base})
        unit = base.unit if found.unit == NO_UNIT else found.unit
        found = found._replace(text=typed.text.strip(), unit=unit)
    else:
        found = read_tolerance(node, context, inputs)
        if (
            percent_of
            and not base
            and found.unit.is_fraction
            and context.owner.kind not in (None, PURE)
        ):
            raise Fault("percent_of.tolerance", text=found.text)
    context.owner.claim_value(found.unit, node.place)
    return found
