"""Reads `instrument` in two steps: one before the components and one after them."""

import contextlib

from uncbudget.budget.types import Amount, Bound, Component, Instrument
from uncbudget.fileformat import keys
from uncbudget.fileformat.sections.settings import read_range
from uncbudget.notation.formulas import parse_formula
from uncbudget.notation.numbers import ZERO
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.ranges import Range
from uncbudget.notation.units.dimensions import PURE, Dimension
from uncbudget.notation.units.table import NO_UNIT
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, InstrumentSpecs, read_size
from uncbudget.parsing.fields import Fields, Log
from uncbudget.parsing.nodes import Node, Pairs
from uncbudget.problems import Fault, Place


def open_instrument(node: Node, specs: InstrumentSpecs, log: Log) -> Fields:
    """Store what the components may use in `specs`, and return the section's fields."""
    own = Fields(node, keys.INSTRUMENT, log)
    specs.mpes = own.get("mpe", _mpes, log) or {}
    specs.resolution = own.get("resolution", fields.scalar)
    specs.has_errors = own.has_unknown
    specs.range = own.attempt("range", _range, log)
    specs.has_errors |= "range" in own and specs.range is None
    with contextlib.suppress(Fault):  # `read_instrument` reports a wrong resolution
        specs.step = own.get("resolution", _step)
    return own


def _range(node: Node, log: Log) -> Range:
    """Return the range. A single number, such as `420 g`, is the end of a range from zero."""
    span = read_range(node, log)
    is_capacity = span.upper is not None and span.lower == span.upper > 0 and not span.unit.zero
    return span._replace(lower=ZERO, centre=None) if is_capacity else span


def _step(node: Node) -> Quantity | None:
    formula = parse_formula(fields.text(node))
    unit = formula.unit or NO_UNIT
    is_plain = formula.is_plain or (formula.dimension == unit.dimension and not formula.relative)
    return Quantity(formula.constant(), unit) if is_plain else None


def _mpes(node: Node, log: Log) -> dict[str, Node]:
    if isinstance(node, Pairs):
        return {key.text: value for key, value in fields.entries(node, log)}
    return {"": fields.scalar(node)}


def read_instrument(own: Fields, context: Context) -> Instrument:
    """Return the instrument, after the components are read and the result's dimension is known."""
    specs = context.instrument
    unpicked = [node for name, node in specs.mpes.items() if name not in specs.picked]
    span = specs.range
    if span and span.unit.dimension == PURE and not span.unit.ratio:
        _refuse_bare(PURE, own.nodes["range"].place, context)
    return Instrument(
        name=own.attempt("name", fields.text),
        id=own.attempt("id", fields.text),
        certificate=own.attempt("certificate", fields.text),
        due=own.attempt("due", fields.day),
        range=span,
        resolution=own.attempt("resolution", _specified_size, context),
        mpe_text=", ".join(
            f"{name}: {fields.text(node)}".removeprefix(": ") for name, node in specs.mpes.items()
        )
        or None,
        mpe_names={node.place: name for name, node in specs.mpes.items()},
        places=own.key_places,
        unused_mpes=tuple(_specified_size(node, context) for node in unpicked),
    )


def _specified_size(node: Node, context: Context) -> Amount:
    amount = read_size(node, context, is_bound=True)
    _refuse_bare(amount.formula.dimension, node.place, context)
    return amount


def _refuse_bare(found: Dimension | None, place: Place, context: Context) -> None:
    """Raise `Fault` for a missing unit. The unit need not have the result's dimension."""
    if found == PURE and context.owner.dimension is not None:
        context.owner.claim(found, place)


def warn_of_unused_mpe(
    instrument: Instrument, components: list[Component], context: Context
) -> None:
    """Warn if the instrument has an MPE and no component uses or repeats any of its MPEs."""
    if context.instrument.picked or not instrument.unused_mpes:
        return
    retyped = {
        c.basis.amount.fingerprint
        for c in components
        if c.kind.may_repeat_mpe and isinstance(c.basis, Bound)
    }
    if retyped.isdisjoint(each.fingerprint for each in instrument.unused_mpes):
        context.log.warnings.append(Fault("warning.idle_mpe", instrument.unused_mpes[0].place))
