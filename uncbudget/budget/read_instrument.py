"""The measuring instrument."""

import contextlib

from uncbudget.budget import fields, keys
from uncbudget.budget.context import Context, InstrumentFigures, read_size
from uncbudget.budget.fields import Fields, Log
from uncbudget.budget.nodes import Node, Pairs
from uncbudget.budget.read_settings import read_range
from uncbudget.budget.types import Amount, Bound, Component, Instrument
from uncbudget.notation.dimensions import PURE, Dimension
from uncbudget.notation.formulas import parse_formula
from uncbudget.notation.numbers import ZERO
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.ranges import Range
from uncbudget.notation.unit_table import NO_UNIT
from uncbudget.problems import Fault, Place


def open_instrument(node: Node, figures: InstrumentFigures, log: Log) -> Fields:
    """The first half of reading it: what components may pick."""
    own = Fields(node, keys.INSTRUMENT, log)
    figures.mpes = own.get("mpe", _mpes, log) or {}
    figures.resolution = own.get("resolution", fields.scalar)
    figures.broken = own.has_unknown
    figures.range = own.attempt("range", _range, log)
    figures.broken |= "range" in own and figures.range is None
    with contextlib.suppress(Fault):  # a wrong one is reported when it is read in full
        figures.step = own.get("resolution", _step)
    return own


def _range(node: Node, log: Log) -> Range:
    """A single figure, as in `420 g` or `10 V`, is the end of a range from zero."""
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
    """The second half, once the components have picked and the result's dimension is known."""
    figures = context.instrument
    unpicked = [node for name, node in figures.mpes.items() if name not in figures.picked]
    span = figures.range
    if span and span.unit.dimension == PURE and not span.unit.ratio:
        _refuse_bare(PURE, own.nodes["range"].place, context)
    return Instrument(
        name=own.attempt("name", fields.text),
        id=own.attempt("id", fields.text),
        certificate=own.attempt("certificate", fields.text),
        due=own.attempt("due", fields.day),
        range=span,
        resolution=own.attempt("resolution", _figure, context),
        mpe_text=", ".join(
            f"{name}: {fields.text(node)}".removeprefix(": ") for name, node in figures.mpes.items()
        )
        or None,
        places=own.key_places,
        unpicked_mpes=tuple(_figure(node, context) for node in unpicked),
    )


def _figure(node: Node, context: Context) -> Amount:
    amount = read_size(node, context, is_bound=True)
    _refuse_bare(amount.formula.dimension, node.place, context)
    return amount


def _refuse_bare(found: Dimension | None, place: Place, context: Context) -> None:
    """An instrument may measure something other than the result, but not in no unit at all."""
    if found == PURE and context.owner.dimension is not None:
        context.owner.claim(found, place)


def warn_of_idle_mpe(instrument: Instrument, components: list[Component], context: Context) -> None:
    if context.instrument.picked or not instrument.unpicked_mpes:
        return
    retyped = {
        c.basis.amount.fingerprint
        for c in components
        if c.kind in ("mpe", "half_width") and isinstance(c.basis, Bound)
    }
    if retyped.isdisjoint(each.fingerprint for each in instrument.unpicked_mpes):
        context.log.warnings.append(Fault("warning.idle_mpe", instrument.unpicked_mpes[0].place))
