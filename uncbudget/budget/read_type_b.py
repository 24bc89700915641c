"""The kinds that start from a bound: half-widths, certificates, resolution and thermal terms."""

import re
from decimal import Decimal

from uncbudget.budget import fields, keys
from uncbudget.budget.context import Context, read_amount, read_claimed, read_size
from uncbudget.budget.fields import Fields, Reported
from uncbudget.budget.nodes import Node, Scalar
from uncbudget.budget.types import Amount, Bound, Shape, Thermal
from uncbudget.notation.dimensions import (
    EXPANSION,
    LENGTH,
    PURE,
    TEMPERATURE,
    Dimension,
    expect_dimension,
)
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import CELSIUS
from uncbudget.problems import Fault, suggestion

REFERENCE_CELSIUS = 20  # ISO 1
_SYMBOL = re.compile(r"^U(?:_?rel|_?[0-9]{2})? ?= ?")
_COVERAGE_TAIL = re.compile(r" ?(?:[,;(] ?| )([kKpP]) ?= ?([0-9]+(?:[.,][0-9]+)?(?: ?%)?) ?\)?$")
_EXAMPLES = {EXPANSION: "11.5e-6 /K", TEMPERATURE: "0.2 K"}


def read_half_width(own: Fields, context: Context) -> Bound:
    return Bound(own.require("half_width", read_claimed, context), _shape(own, "rectangular"))


def read_mpe(own: Fields, context: Context) -> Bound:
    picked = own.require("mpe", _picked_mpe, context)
    if picked is None:
        return Bound(own.require("mpe", read_claimed, context), _shape(own, "rectangular"))
    return Bound(
        _from_instrument(picked, own.nodes["mpe"], context), _shape(own, "rectangular"), True
    )


def read_expanded(own: Fields, context: Context) -> Bound:
    _split_coverage(own)
    amount = own.require("expanded", read_claimed, context)
    normal = own.get("distribution", fields.spelt, keys.SAMPLED_DISTRIBUTIONS) == "normal"
    return Bound(amount, _covered(own, "normal" if normal else None, "expanded"))


def _split_coverage(own: Fields) -> None:
    """A certificate's `U = 1.8 µm, k = 2`, copied whole."""
    node = own.nodes["expanded"]
    if not isinstance(node, Scalar) or not {"=", "＝"} & set(node.text):
        return
    text = _SYMBOL.sub("", normalise(node.text))
    found = {}
    while tail := _COVERAGE_TAIL.search(text):
        if tail[1].lower() in found:
            break
        found[tail[1].lower()], text = tail[2], text[: tail.start()]
    if "k" in found:  # `k = 2, p = 95 %`: it was k that multiplied u
        found.pop("p", None)
    for key, figure in found.items():
        own.add(key, node.place, Scalar(figure, node.place))
    own.nodes["expanded"] = node._replace(text=text)


def read_standard(own: Fields, context: Context) -> Bound:
    amount = own.require("standard", read_claimed, context)
    distribution = own.get("distribution", fields.spelt, keys.DISTRIBUTIONS) or "normal"
    return Bound(amount, Shape(distribution, k=1.0, beta=_beta(own, distribution)))


def read_resolution(own: Fields, context: Context) -> Bound:
    node, shape = own.nodes["resolution"], Shape("rectangular")
    if not fields.is_word(node, "instrument"):
        return Bound(own.require("resolution", read_claimed, context), shape)
    if context.instrument.resolution is None:
        raise _not_in_instrument("resolution", node, context)
    return Bound(_from_instrument(context.instrument.resolution, node, context), shape, True)


def read_expansion_difference(own: Fields, context: Context) -> Thermal:
    alpha = own.require("expansion_difference", _factor, EXPANSION, context, signed=False)
    offset = own.get("offset", _factor, TEMPERATURE, context._replace(unit=None), signed=True)
    _claim_length(own, "expansion_difference", context)
    return Thermal(alpha, offset or _room_offset(own, context), _shape(own, "triangular"))


def read_temperature_difference(own: Fields, context: Context) -> Thermal:
    difference = own.require("temperature_difference", _factor, TEMPERATURE, context, signed=False)
    if "alpha" not in own:
        raise own.missing(Fault("thermal.alpha", own.key_places["temperature_difference"]))
    alpha = own.require("alpha", _factor, EXPANSION, context._replace(unit=None), signed=True)
    _claim_length(own, "temperature_difference", context)
    return Thermal(alpha, difference, _shape(own, "rectangular"))


def _shape(own: Fields, default: str) -> Shape:
    distribution = own.get("distribution", fields.spelt, keys.DISTRIBUTIONS) or default
    beta = _beta(own, distribution)
    if distribution == "normal":
        return _covered(own, distribution, "distribution")
    for key in keys.COVERAGE:
        if key in own:
            raise Fault("key.needs", own.key_places[key], key=key, other="distribution: normal")
    return Shape(distribution, beta=beta)


def _covered(own: Fields, distribution: str | None, because_of: str) -> Shape:
    own.refuse_both("k", "p")
    if "k" not in own and "p" not in own:
        raise own.missing(Fault("component.no_k", own.key_places[because_of]))
    return Shape(distribution, own.get("k", fields.positive), own.get("p", fields.probability))


def _beta(own: Fields, distribution: str) -> float:
    if distribution == "trapezoidal":
        return own.require("beta", fields.within, lambda beta: 0 <= beta <= 1, "number.beta")
    if "beta" in own:
        other = "distribution: trapezoidal"
        raise Fault("key.needs", own.key_places["beta"], key="beta", other=other)
    return 0.0


def _picked_mpe(node: Node, context: Context) -> Node | None:
    """The MPE that `instrument` or `instrument.P` stands for."""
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
        Reported() if context.instrument.broken else Fault("instrument.lacks", node.place, key=key)
    )


def _from_instrument(figure: Node, reference: Node, context: Context) -> Amount:
    amount = read_size(figure, context._replace(unit=None))
    bare = amount.formula.dimension == PURE
    place = figure.place if bare else reference.place
    context.owner.claim_amount(amount, place)
    return amount


def _factor(node: Node, expected: Dimension, context: Context, *, signed: bool) -> Amount:
    amount = (read_amount if signed else read_size)(node, context)
    found = PURE if amount.formula.relative else amount.formula.dimension
    expect_dimension(found or PURE, expected, _EXAMPLES[expected], node.place)
    return amount


def _claim_length(own: Fields, kind: str, context: Context) -> None:
    if context.parameters["L"] != LENGTH:
        raise Fault("thermal.length", own.key_places[kind])
    context.owner.claim(LENGTH, own.key_places[kind])


def _room_offset(own: Fields, context: Context) -> Decimal:
    if context.environment is None:
        raise Reported
    room = context.environment.temperature
    lower, upper = room.on_scale_of(CELSIUS) if room else (None, None)
    if lower is not None and upper is not None:
        offset = max(abs(lower - REFERENCE_CELSIUS), abs(upper - REFERENCE_CELSIUS))
        if offset > Decimal("1e-20"):  # 68 °F is 20 °C only to the last digit of 5/9
            return offset
    raise own.missing(Fault("thermal.offset", own.key_places["expansion_difference"]))
