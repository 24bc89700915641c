"""The two thermal kinds of component (guide A.3 and A.4)."""

import re
from decimal import Decimal
from functools import lru_cache

from uncbudget.budget.types import Amount, ThermalForm, ThermalTerm
from uncbudget.kinds.distributions import BOUND_KEYS, bound_shape
from uncbudget.kinds.record import KindRecord
from uncbudget.notation.units.dimensions import (
    EXPANSION,
    LENGTH,
    PURE,
    TEMPERATURE,
    Dimension,
    expect_dimension,
)
from uncbudget.notation.units.parsing import parse_unit
from uncbudget.notation.units.table import CELSIUS
from uncbudget.parsing.context import Context, Owner, read_amount, read_size
from uncbudget.parsing.fields import AlreadyReported, Fields
from uncbudget.parsing.nodes import Node
from uncbudget.parsing.shapes import VALUE
from uncbudget.problems import Fault

REFERENCE_CELSIUS = 20  # ISO 1
FAHRENHEIT = re.compile("° ?F|℉|deg ?F")
_EXAMPLES = {EXPANSION: "11.5e-6 /K", TEMPERATURE: "0.2 K"}


def _read_expansion_difference(own: Fields, context: Context) -> ThermalTerm:
    """Return the term L·δα·Δt. Δt is `offset`, or else comes from the room's temperature."""
    alpha = own.require("expansion_difference", _factor, EXPANSION, context, signed=False)
    offset = own.get("offset", _factor, TEMPERATURE, context._replace(unit=None), signed=True)
    _claim_length(own, "expansion_difference", context)
    temperature = offset or _room_offset(own, context)
    return ThermalTerm(
        alpha, temperature, bound_shape(own, alpha, "triangular", context), _OFFSET_FORM
    )


_OFFSET_FORM = ThermalForm(
    law="a = L·|t - {t0}|·Δα",
    alpha_is_last=True,
    labels=("Δα", "|t - 20 °C|"),
    temperature_key="offset",
    smallest_alpha=1e-9,
    temperature_warning="warning.offset",
)
EXPANSION_DIFFERENCE = KindRecord(
    key="expansion_difference",
    read=_read_expansion_difference,
    companions={"offset": VALUE, **BOUND_KEYS},
    advice="adjustment.offset",
    basis="basis.expansion_difference",
)


def _read_temperature_difference(own: Fields, context: Context) -> ThermalTerm:
    """Return the term L·α·δt."""
    difference = own.require("temperature_difference", _factor, TEMPERATURE, context, signed=False)
    if "alpha" not in own:
        raise own.missing(Fault("thermal.alpha", own.key_places["temperature_difference"]))
    alpha = own.require("alpha", _factor, EXPANSION, context._replace(unit=None), signed=True)
    _claim_length(own, "temperature_difference", context)
    shape = bound_shape(own, difference, "rectangular", context)
    return ThermalTerm(alpha, difference, shape, _DIFFERENCE_FORM)


_DIFFERENCE_FORM = ThermalForm(
    law="a = L·α·Δt",
    alpha_is_last=False,
    labels=("α", "Δt"),
    temperature_key="temperature_difference",
    smallest_alpha=2e-8,
    temperature_warning="warning.difference",
)
TEMPERATURE_DIFFERENCE = KindRecord(
    key="temperature_difference",
    read=_read_temperature_difference,
    companions={"alpha": VALUE, **BOUND_KEYS},
    advice="adjustment.temperature_difference",
    basis="basis.temperature_difference",
)


@lru_cache(maxsize=1)  # each thermal term of a file asks
def _has_fahrenheit(text: str) -> bool:
    return bool(FAHRENHEIT.search(text))


def _factor(node: Node, expected: Dimension, context: Context, *, signed: bool) -> Amount:
    """Return α or a temperature. An α with no unit is per kelvin, unless the file contains °F."""
    may_be_bare = expected == EXPANSION and not _has_fahrenheit(node.place.source.text)
    unit = context.unit or (parse_unit("/K") if may_be_bare else None)
    own = context._replace(owner=Owner(), unit=unit)
    amount = (
        read_amount(node, own, is_factor=True) if signed else read_size(node, own, is_bound=True)
    )
    found = PURE if amount.formula.relative else amount.formula.dimension or expected
    example = _EXAMPLES[expected]
    if found == PURE and expected == EXPANSION and not may_be_bare:
        raise Fault("thermal.alpha_unit", node.place, text=amount.formula.text)
    expect_dimension(found, expected, example, node.place)
    return amount


def _claim_length(own: Fields, key: str, context: Context) -> None:
    if context.parameters["L"] != LENGTH:
        raise Fault("thermal.length", own.key_places[key])
    context.owner.claim(LENGTH, own.key_places[key])


def _room_offset(own: Fields, context: Context) -> Decimal:
    if context.environment is None:
        raise AlreadyReported
    room = context.environment.temperature
    lower, upper = room.on_scale_of(CELSIUS) if room else (None, None)
    if lower is not None and upper is not None:
        offset = max(abs(lower - REFERENCE_CELSIUS), abs(upper - REFERENCE_CELSIUS))
        if offset > Decimal("1e-20"):  # 68 °F is 20 °C only to the last digit of 5/9
            return offset
    raise own.missing(Fault("thermal.offset", own.key_places["expansion_difference"]))
