"""Dimensions: products of powers of base units, such as m·K⁻¹."""

from dataclasses import dataclass
from fractions import Fraction

from uncbudget.notation.text import superscript
from uncbudget.problems import Fault, Place
from uncbudget.words import Message, say

Exponent = int | Fraction


@dataclass(frozen=True, slots=True)
class Dimension:
    """The radian counts as a base, so that a bare number is never taken for an angle."""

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
        """The dimension once its angles are read as plain numbers of radians."""
        return Dimension(tuple(power for power in self.powers if power[0] != "rad"))

    def describe(self) -> Message:
        if self in _NAMES:
            return say(f"dimension.{_NAMES[self]}")
        return say("dimension.other", unit=self.symbol())

    def symbol(self) -> str:
        return "·".join(name + superscript(power) for name, power in self.powers)


def dimension(**powers: Exponent) -> Dimension:
    return Dimension(tuple(sorted(item for item in powers.items() if item[1])))


PURE = Dimension()
LENGTH = dimension(m=1)
ANGLE = dimension(rad=1)
TEMPERATURE = dimension(K=1)
EXPANSION = dimension(K=-1)
MASS = dimension(kg=1)
TIME = dimension(s=1)
VOLUME = dimension(m=3)
FLUX_DENSITY = dimension(kg=1, s=-2, A=-1)

_NAMES = {
    PURE: "pure",
    LENGTH: "length",
    ANGLE: "angle",
    TEMPERATURE: "temperature",
    EXPANSION: "expansion",
    MASS: "mass",
    TIME: "time",
    VOLUME: "volume",
}


def expect_dimension(
    found: Dimension, expected: Dimension, example: str, place: Place | None = None
) -> None:
    if found != expected:
        raise Fault(
            "dimension.expected",
            place,
            found=found.describe(),
            expected=expected.describe(),
            example=example,
        )
