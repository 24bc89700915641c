"""The everyday units, which need no Pint. A test holds this table against Pint."""

from decimal import Decimal
from typing import NamedTuple

from uncbudget.notation.dimensions import (
    ANGLE,
    FLUX_DENSITY,
    LENGTH,
    MASS,
    PURE,
    TEMPERATURE,
    TIME,
    VOLUME,
    Dimension,
    dimension,
)
from uncbudget.notation.numbers import CONTEXT, ONE, PI, ZERO


class Unit(NamedTuple):
    symbol: str
    scale: Decimal  # one of it, in SI units
    dimension: Dimension
    zero: Decimal = ZERO  # the zero of a temperature scale, in kelvins
    ratio: bool = False  # it is, or is built on, %, ppm or the like
    sexagesimal: int = 0  # for degrees: 1 if minutes were typed too, 2 if seconds were

    @property
    def metric(self) -> bool:
        return self.scale.normalize().as_tuple().digits == (1,)

    @property
    def is_fraction(self) -> bool:
        """True for %, ppm and the like themselves, but not for ppm/K."""
        return self.ratio and self.dimension == PURE


_PREFIXES = {"p": -12, "n": -9, "µ": -6, "m": -3, "c": -2, "d": -1, "h": 2, "k": 3, "M": 6, "G": 9}

# symbol, its size in SI units, dimension, the prefixes that it takes here
_FAMILIES = (
    ("m", "1", LENGTH, "pnµmcdk"),
    ("in", "0.0254", LENGTH, "µ"),
    ("ft", "0.3048", LENGTH, ""),
    ("rad", "1", ANGLE, "nµm"),
    ("g", "0.001", MASS, "µmk"),
    ("t", "1000", MASS, ""),
    ("s", "1", TIME, "pnµm"),
    ("min", "60", TIME, ""),
    ("h", "3600", TIME, ""),
    ("K", "1", TEMPERATURE, "m"),
    ("L", "0.001", VOLUME, "µm"),
    ("Hz", "1", dimension(s=-1), "mkMG"),
    ("A", "1", dimension(A=1), "pnµmk"),
    ("V", "1", dimension(kg=1, m=2, s=-3, A=-1), "nµmk"),
    ("Ω", "1", dimension(kg=1, m=2, s=-3, A=-2), "µmkMG"),
    ("W", "1", dimension(kg=1, m=2, s=-3), "µmkM"),
    ("J", "1", dimension(kg=1, m=2, s=-2), "mk"),
    ("N", "1", dimension(kg=1, m=1, s=-2), "µmkM"),
    ("Pa", "1", dimension(kg=1, m=-1, s=-2), "hkMG"),
    ("bar", "1e5", dimension(kg=1, m=-1, s=-2), "m"),
    ("T", "1", FLUX_DENSITY, "nµm"),
)

# Scales of their own, which convert to nothing.
OWN_SCALES = ("HRA", "HRB", "HRC", "HA", "HD", "HV", "HBW", "dB")

NO_UNIT = Unit("", ONE, PURE)
PERCENT = Unit("%", Decimal("0.01"), PURE, ratio=True)
DEGREE = Unit("°", CONTEXT.divide(PI, 180), ANGLE)
MINUTE = Unit("′", CONTEXT.divide(PI, 180 * 60), ANGLE)
SECOND = Unit("″", CONTEXT.divide(PI, 180 * 3600), ANGLE)
CELSIUS = Unit("°C", ONE, TEMPERATURE, zero=Decimal("273.15"))
_FAHRENHEIT = Unit(
    "°F", CONTEXT.divide(5, 9), TEMPERATURE, zero=CONTEXT.divide(Decimal("2298.35"), 9)
)

UNITS = {
    unit.symbol: unit
    for unit in (
        *(
            Unit(prefix + symbol, Decimal(size).scaleb(_PREFIXES.get(prefix, 0), CONTEXT), kind)
            for symbol, size, kind, prefixes in _FAMILIES
            for prefix in ("", *prefixes)
        ),
        *(Unit(symbol, ONE, dimension(**{symbol: 1})) for symbol in OWN_SCALES),
        PERCENT,
        Unit("‰", Decimal("1e-3"), PURE, ratio=True),
        Unit("ppm", Decimal("1e-6"), PURE, ratio=True),
        Unit("ppb", Decimal("1e-9"), PURE, ratio=True),
        Unit("N·m", ONE, dimension(kg=1, m=2, s=-2)),
        DEGREE,
        MINUTE,
        SECOND,
        CELSIUS,
        _FAHRENHEIT,
    )
}
MICROMETRE = UNITS["µm"]
MILLIMETRE = UNITS["mm"]

_OTHER_NAMES = {
    "nm": "纳米",
    "µm": "微米 micron microns",
    "mm": "毫米",
    "cm": "厘米",
    "m": "米",
    "in": "inch inches",
    "°": "deg degree degrees 度",
    "′": "arcmin 角分",
    "″": "arcsec 角秒",
    "°C": "degC 摄氏度",
    "°F": "degF",
    "mg": "毫克",
    "g": "克",
    "kg": "千克 公斤",
    "min": "分钟",
    "h": "小时",
    "rad": "弧度",
    "mL": "ml",
    "L": "l",
    "Ω": "ohm",
    "kΩ": "kohm",
    "%": "percent %RH %rh",
    "N·m": "Nm",  # Pint reads this as a count of yarn
}
SPELLINGS = {
    **UNITS,
    **{"u" + symbol[1:]: unit for symbol, unit in UNITS.items() if symbol[0] == "µ"},
    **{name: UNITS[symbol] for symbol, names in _OTHER_NAMES.items() for name in names.split()},
}

# A mil is a length or an angle; Mm and MM are slips for mm that Pint would accept.
AMBIGUOUS = {
    **dict.fromkeys(("mil", "mils"), "µm, µin, mrad"),
    "Mm": "mm, km",
    "MM": "mm",
    "分": "′, min",
    "秒": "″, s",
    "丝": "µm, mm",
}
