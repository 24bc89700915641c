"""Units outside the everyday table. Pint takes half a second to load, so it comes last."""

from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any

from uncbudget.notation.dimensions import PURE, dimension
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import SPELLINGS, Unit

_BASES = {
    "meter": "m",
    "kilogram": "kg",
    "second": "s",
    "ampere": "A",
    "kelvin": "K",
    "mole": "mol",
    "candela": "cd",
    "radian": "rad",
}


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def look_up(name: str) -> Unit | None:
    import pint

    registry = _registry()
    try:
        full_name = registry.get_name(name)
        if everyday := SPELLINGS.get(normalise(registry.get_symbol(full_name))):
            return everyday
        one, zero = (registry.Quantity(x, full_name).to_base_units() for x in (1.0, 0.0))
        kind = dimension(**{_BASES[base]: Fraction(power) for base, power in one.unit_items()})
    except (pint.PintError, KeyError, ValueError):
        return None
    # Offset and logarithmic units do not multiply. Pint's pure numbers include constants such
    # as `alpha`, which would stand in silently for a parameter that was never declared.
    if zero.magnitude != 0 or kind == PURE:
        return None
    return Unit(name, Decimal(f"{one.magnitude:.15g}"), kind)
