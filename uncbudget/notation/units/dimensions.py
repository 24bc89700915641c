"""Dimensions: products of powers of base units, such as m·K⁻¹."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from uncbudget.messages import Message, say
from uncbudget.notation.text import superscript
from uncbudget.problems import Fault, Place

Exponent = int | Fraction


@dataclass(frozen=True, slots=True)
class Dimension:
    """The radian counts as a base unit, so that a plain number is never read as an angle."""

    powers: tuple[tuple[str, Exponent], ...] = ()

    def __mul__(self, other: "Dimension") -> "Dimension":
        if not other.powers:
            return self
        powers = dict(self.powers)
        for name, exponent in other.powers:
            powers[name] = powers.get(name, 0) + exponent
        return dimension(**powers)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Exponent) -> "Dimension":
        return dimension(**{name: power * exponent for name, power in self.powers})

    def exponent(self, base: str) -> Exponent:
        return dict(self.powers).get(base, 0)

    def in_radians(self) -> "Dimension":
        """Return the dimension with angles counted as plain numbers."""
        return Dimension(tuple(power for power in self.powers if power[0] != "rad"))

    def describe(self) -> Message:
        """Return its name for a message, or its SI unit if it has no name."""
        if self in _NAMES:
            return say(f"dimension.{_NAMES[self]}")
        return say("dimension.other", unit=self.usual_symbol())

    def usual_symbol(self) -> str:
        """Return its SI unit with the fewest factors: V/K, not A⁻¹·K⁻¹·kg·m²·s⁻³."""
        forms = [list(self.powers)]
        for symbol, derived in _DERIVED.items():
            forms += [[(symbol, n), *(self / derived**n).powers] for n in (1, -1)]
        shortest = min(forms, key=lambda form: (len(form), sum(abs(float(n)) for _, n in form)))
        return product_symbol(shortest)

    def symbol(self) -> str:
        """Return it as a product of base units, such as K⁻¹·m."""
        return "·".join(name + superscript(power) for name, power in self.powers)


def dimension(**powers: Exponent) -> Dimension:
    """Return the dimension with these powers of base units, as in `dimension(m=1, s=-1)`."""
    return Dimension(tuple(sorted(item for item in powers.items() if item[1])))


def product_symbol(factors: Sequence[tuple[str, Exponent]]) -> str:
    """Return the symbol of a product of units, such as `µm/(m·K)`."""
    above = [symbol + superscript(power) for symbol, power in factors if power > 0]
    if not above:
        return "·".join(symbol + superscript(power) for symbol, power in factors)
    below = [symbol + superscript(-power) for symbol, power in factors if power < 0]
    if len(below) > 1:
        return f"{'·'.join(above)}/({'·'.join(below)})"
    return "/".join(["·".join(above), *below])


PURE = Dimension()
LENGTH = dimension(m=1)
ANGLE = dimension(rad=1)
TEMPERATURE = dimension(K=1)
EXPANSION = dimension(K=-1)
MASS = dimension(kg=1)
TIME = dimension(s=1)
VOLUME = dimension(m=3)
FLUX_DENSITY = dimension(kg=1, s=-2, A=-1)
FORCE = dimension(kg=1, m=1, s=-2)
PRESSURE = FORCE / LENGTH**2
TORQUE = FORCE * LENGTH
POWER = TORQUE / TIME
CURRENT = dimension(A=1)
VOLTAGE = POWER / CURRENT
RESISTANCE = VOLTAGE / CURRENT
FREQUENCY = dimension(s=-1)
CONCENTRATION = MASS / VOLUME
LEVEL = dimension(dB=1)

_DERIVED = {
    "V": VOLTAGE,
    "Ω": RESISTANCE,
    "N": FORCE,
    "Pa": PRESSURE,
    "W": POWER,
    "J": TORQUE,
    "T": FLUX_DENSITY,
    "F": TIME / RESISTANCE,
    "H": TIME * RESISTANCE,
}
_NAMES = {
    PURE: "pure",
    LENGTH: "length",
    ANGLE: "angle",
    TEMPERATURE: "temperature",
    EXPANSION: "expansion",
    MASS: "mass",
    TIME: "time",
    VOLUME: "volume",
    LENGTH**2: "area",
    FORCE: "force",
    PRESSURE: "pressure",
    TORQUE: "torque",
    POWER: "power",
    CURRENT: "current",
    VOLTAGE: "voltage",
    RESISTANCE: "resistance",
    FREQUENCY: "frequency",
    CONCENTRATION: "concentration",
}


def expect_dimension(
    found: Dimension, expected: Dimension, example: str | Message, place: Place | None = None
) -> None:
    """Raise `Fault` if the dimensions differ. The message shows `example` as a valid input."""
    if found != expected:
        actual, wanted = found.describe(), expected.describe()
        raise Fault("dimension.expected", place, found=actual, expected=wanted, example=example)
