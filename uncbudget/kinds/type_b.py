"""The Type B kinds of component that are one amount: half-widths, certificates, resolution."""

from uncbudget.budget.types import Amount, Bound
from uncbudget.kinds.distributions import (
    BOUND_KEYS,
    CERTIFICATE_KEYS,
    STANDARD_KEYS,
    bound_shape,
    certificate_shape,
    standard_shape,
    step_shape,
)
from uncbudget.kinds.record import KindRecord
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import PURE
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, read_owner_size, read_size, read_size_without_k
from uncbudget.parsing.fields import AlreadyReported, Fields
from uncbudget.parsing.nodes import Node
from uncbudget.parsing.shapes import Words, distribution_key, value_keys
from uncbudget.problems import Fault, suggestion

_OR_INSTRUMENT = Words("instrument", or_value=True)


def _read_half_width(own: Fields, context: Context) -> Bound:
    """Return a half-width. The default distribution is rectangular."""
    amount = own.require("half_width", read_owner_size, context, is_bound=True)
    return Bound(amount, bound_shape(own, amount, "rectangular", context))


HALF_WIDTH = KindRecord(
    key="half_width",
    read=_read_half_width,
    companions=BOUND_KEYS,
    advice="adjustment.half_width",
    basis="basis.half_width",
    may_repeat_mpe=True,
    may_be_bare_alpha=True,
)


def _read_mpe(own: Fields, context: Context) -> Bound:
    """Return an MPE, which is typed in the component or taken from the instrument."""
    picked = own.require("mpe", _picked_mpe, context)
    if picked is None:
        amount = own.require("mpe", read_owner_size, context, is_bound=True)
    else:
        amount = _from_instrument(picked, own.nodes["mpe"], context)
    return Bound(amount, bound_shape(own, amount, "rectangular", context), picked is not None)


MPE = KindRecord(
    key="mpe",
    stage="system",
    read=_read_mpe,
    shape=_OR_INSTRUMENT,
    companions=BOUND_KEYS,
    advice="adjustment.mpe",
    basis="basis.mpe",
    is_mpe=True,
    may_repeat_mpe=True,
    may_be_bare_alpha=True,
)


def _read_expanded(own: Fields, context: Context) -> Bound:
    """Return an expanded uncertainty, with its k or p."""
    amount = own.require("expanded", read_owner_size, context)
    return Bound(amount, certificate_shape(own, amount))


EXPANDED = KindRecord(
    key="expanded",
    stage="system",
    read=_read_expanded,
    companions=CERTIFICATE_KEYS,
    advice="adjustment.expanded",
    basis="basis.expanded",
    letter="U",
    is_certificate=True,
    may_be_bare_alpha=True,
)


def _read_standard(own: Fields, context: Context) -> Bound:
    """Return a standard uncertainty."""
    return Bound(own.require("standard", read_size_without_k, context), standard_shape(own))


STANDARD = KindRecord(
    key="standard",
    read=_read_standard,
    companions=STANDARD_KEYS,
    advice="adjustment.standard",
    basis="basis.standard",
    is_u=True,
    may_be_bare_alpha=True,
)


def _read_resolution(own: Fields, context: Context) -> Bound:
    """Return a resolution, which is typed in the component or taken from the instrument."""
    node, shape = own.nodes["resolution"], step_shape(own)
    if not fields.is_word(node, "instrument"):
        return Bound(own.require("resolution", read_size_without_k, context), shape)
    if context.instrument.resolution is None:
        raise _not_in_instrument("resolution", node, context)
    return Bound(_from_instrument(context.instrument.resolution, node, context), shape, True)


RESOLUTION = KindRecord(
    key="resolution",
    stage="system",
    read=_read_resolution,
    shape=_OR_INSTRUMENT,
    companions={**distribution_key("rectangular"), **value_keys("k", "divisor")},
    advice="adjustment.resolution",
    basis="basis.resolution",
    letter="d",
    half_widths=2,  # GUM F.2.2.1
    u_formula="d/(2√3)",
    is_step=True,
    scatters=True,
)


def _picked_mpe(node: Node, context: Context) -> Node | None:
    """Return the MPE that `instrument` or `instrument.P` refers to, or None for other text."""
    first, _, name = normalise(fields.text(node)).partition(".")
    if first.lower() != "instrument":
        return None
    mpes = context.instrument.mpes
    if not mpes:
        raise _not_in_instrument("mpe", node, context)
    if not name and len(mpes) == 1:
        (name,) = mpes
    if name not in mpes:
        context.instrument.picked.update(mpes)
        choices = [f"instrument.{known}".rstrip(".") for known in mpes]
        raise Fault("instrument.which_mpe", hint=suggestion("", choices))
    context.instrument.picked.add(name)
    return mpes[name]


def _not_in_instrument(key: str, node: Node, context: Context) -> Exception:
    return (
        AlreadyReported()
        if context.instrument.has_errors
        else Fault("instrument.lacks", node.place, key=key)
    )


def _from_instrument(node: Node, reference: Node, context: Context) -> Amount:
    amount = read_size(node, context._replace(unit=None), is_bound=True)
    bare = amount.formula.dimension == PURE
    place = node.place if bare else reference.place
    context.owner.claim_amount(amount, place)
    return amount
