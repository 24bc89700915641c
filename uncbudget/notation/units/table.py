"""The common units, which do not need Pint. A test compares this table with Pint."""

import re
from decimal import Decimal
from typing import NamedTuple

from uncbudget.notation.numbers import CONTEXT, ONE, PI, ZERO
from uncbudget.notation.units.dimensions import (
    ANGLE,
    CURRENT,
    FLUX_DENSITY,
    FORCE,
    FREQUENCY,
    LENGTH,
    LEVEL,
    MASS,
    POWER,
    PRESSURE,
    PURE,
    RESISTANCE,
    TEMPERATURE,
    TIME,
    TORQUE,
    VOLTAGE,
    VOLUME,
    Dimension,
    dimension,
)


class UnitAmbiguity(NamedTuple):
    """A unit name that may mean something other than the meaning it was given."""

    typed: str
    meaning: str
    instead: str = ""  # unambiguous names to use instead


class Unit(NamedTuple):
    symbol: str
    scale: Decimal  # its size in SI units
    dimension: Dimension
    zero: Decimal = ZERO  # the zero of a temperature scale, in kelvins
    ratio: bool = False  # it is, or is built on, %, ppm or the like
    sexagesimal: int = 0  # for degrees: 1 if minutes were typed too, 2 if seconds were
    ratio_of: Dimension | None = None  # for µV/V, the dimension of V
    reference: str = ""  # what its values refer to: 1 mW for dBm, the load for HV10, RH for %RH
    ambiguity: UnitAmbiguity | None = None

    def text(self, si: Decimal) -> str:
        """Return an SI value as text in this unit, for a message."""
        return f"{float(si / self.scale):.10g} {self.symbol}".rstrip()

    @property
    def metric(self) -> bool:
        """Return True if the unit is a power of ten times the SI unit."""
        return self.scale.normalize().as_tuple().digits == (1,)

    @property
    def is_fraction(self) -> bool:
        """Return True for %, ppm and similar units, but not for ppm/K."""
        return self.ratio and self.dimension == PURE

    @property
    def allows_shares(self) -> bool:
        """Return False for °C, dB and %: a relative uncertainty of such a value would mislead."""
        return not (self.zero or self.dimension == LEVEL or self.is_fraction)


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
    ("Hz", "1", FREQUENCY, "mkMG"),
    ("Bq", "1", FREQUENCY, "mkMG"),
    ("Ci", "3.7e10", FREQUENCY, "pnµm"),
    ("A", "1", CURRENT, "pnµmk"),
    ("V", "1", VOLTAGE, "nµmk"),
    ("Ω", "1", RESISTANCE, "µmkMG"),
    ("W", "1", POWER, "µmkM"),
    ("J", "1", TORQUE, "mk"),
    ("N", "1", FORCE, "µmcdkM"),
    ("kgf", "9.80665", FORCE, ""),
    ("lbf", "4.4482216152605", FORCE, ""),
    ("ozf", "0.27801385095378125", FORCE, ""),
    ("N·m", "1", TORQUE, "µmcdkM"),
    ("Pa", "1", PRESSURE, "mhkMG"),
    ("Pa·s", "1", PRESSURE * TIME, "m"),
    ("bar", "1e5", PRESSURE, "m"),
    ("psi", "6894.757293168361336722673445346891", PRESSURE, ""),
    ("Torr", "133.3223684210526315789473684210526", PRESSURE, "m"),
    ("inH2O", "249.08891", PRESSURE, ""),
    ("T", "1", FLUX_DENSITY, "nµm"),
)

# Scales that cannot be converted to any other unit.
OWN_SCALES = ("HRA", "HRB", "HRC", "HA", "HD", "HV", "HBW", "dB")
# `respell` writes a hardness with its load as HV0_5 for HV0.5, and HBW10__3000 for HBW 10/3000.
_HARDNESS = re.compile(r"(HR[A-K]|HR(?:15|30|45)[NT])W?|(H[VK]|HBW?)([0-9][0-9_]*)?|HLD?|HSD?")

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
        Unit("daN·m", Decimal(10), TORQUE),
        Unit("rpm", CONTEXT.divide(PI, 30), ANGLE / TIME),
        DEGREE,
        MINUTE,
        SECOND,
        CELSIUS,
        _FAHRENHEIT,
    )
}
MICROMETRE = UNITS["µm"]
MILLIMETRE = UNITS["mm"]
INCH = UNITS["in"]
KELVIN = UNITS["K"]
DECIBEL = UNITS["dB"]

_OTHER_NAMES = {
    "µm": "micron microns",
    "mm": "millimeter millimeters millimetre millimetres",
    "km": "公里 Km KM",
    "in": "inch inches 英寸",
    "µin": "microinch microinches µinch uinch",
    "ft": "feet",
    "°": "deg degree degrees 度",
    "′": "arcmin 角分",
    "″": "arcsec 角秒",
    "°C": "degC 摄氏度",
    "°F": "degF",
    "K": "开尔文",
    "kg": "公斤 Kg KG",
    "t": "吨",
    "min": "分钟",
    "h": "小时",
    "ms": "毫秒",
    "µs": "微秒",
    "mL": "ml",
    "L": "l",
    "Ω": "ohm Ohm ohms Ohms",
    "kΩ": "kohm kOhm Kohm KOhm KΩ",
    "MΩ": "MOhm",
    "mΩ": "mOhm",
    "mV": "mv",
    "kV": "KV Kv kv",
    "kW": "KW Kw kw",
    "kN": "KN",
    "kgf": "Kgf 千克力 公斤力",
    "Hz": "HZ hz",
    "kHz": "KHz KHZ Khz khz",
    "MHz": "MHZ Mhz",
    "GHz": "GHZ Ghz",
    "hPa": "hpa",
    "kPa": "KPa Kpa kpa KPA",
    "MPa": "Mpa MPA",
    "GPa": "Gpa",
    "mbar": "mBar",
    "psi": "PSI psid",
    "inH2O": "inWC inwc inWG inH₂O",
    "dB": "分贝",
    "rpm": "RPM",
    "%": "percent pct",
    "ppm": "PPM",
    "N·m": "牛米",
    "Pa·s": "Pas",
    "mPa·s": "mPas",
}
_CHINESE_PREFIXES = {"": "", "纳": "n", "微": "µ", "毫": "m", "厘": "c", "千": "k", "兆": "M"}
_CHINESE = {
    "米": "m",
    "克": "g",
    "升": "L",
    "弧度": "rad",
    "帕": "Pa",
    "帕斯卡": "Pa",
    "牛": "N",
    "牛顿": "N",
    "伏": "V",
    "伏特": "V",
    "安": "A",
    "安培": "A",
    "欧": "Ω",
    "欧姆": "Ω",
    "瓦": "W",
    "赫": "Hz",
    "赫兹": "Hz",
}
# Units that keep their own symbol: the name, a unit of the same size, and the reference.
_WITH_REFERENCE = (
    *((name, "dB", name) for name in ("dBm", "dBW", "dBV", "dBmV", "dBµV", "dBu", "dBc", "dBi")),
    *((name, "dB", name) for name in ("dBA", "dBC", "dBZ", "dBSPL", "dBµV/m")),
    *((base + "g", base, "gauge") for base in ("psi", "bar", "kPa", "MPa")),
    *((base + "a", base, "absolute") for base in ("psi", "bar", "kPa", "MPa")),
)
PERCENTAGE_POINT = PERCENT._replace(reference="points")  # never a share of the value
POINTS = "%RH"  # its name among the fractions
FRACTIONS = ("%", "‰", "ppm", "ppb")

SPELLINGS = {
    **UNITS,
    **{"u" + symbol[1:]: unit for symbol, unit in UNITS.items() if symbol[0] == "µ"},
    **{symbol.replace("·", ""): unit for symbol, unit in UNITS.items() if "N·m" in symbol},
    **{name: UNITS[symbol] for symbol, names in _OTHER_NAMES.items() for name in names.split()},
    **{
        chinese_prefix + name: UNITS[prefix + symbol]
        for name, symbol in _CHINESE.items()
        for chinese_prefix, prefix in _CHINESE_PREFIXES.items()
        if prefix + symbol in UNITS
    },
    **{
        typed: UNITS[size]._replace(symbol=name, reference=reference)
        for name, size, reference in _WITH_REFERENCE
        for typed in (
            name,
            name.replace("µ", "u"),
            name.replace("/", "_"),
            name.upper() if size == "psi" else name,
        )
    },
    "r_min": UNITS["rpm"]._replace(symbol="r/min"),
    **dict.fromkeys(("%RH", "%rh"), PERCENTAGE_POINT),
}
# These are units only after a number. In a column's heading they are more often words.
AFTER_A_NUMBER = {
    **dict.fromkeys(("meter", "meters", "metre", "metres"), UNITS["m"]),
    "v": UNITS["V"],
    "pa": UNITS["Pa"],
    "Bar": UNITS["bar"],
    "IN": INCH,
    "foot": UNITS["ft"],
}

# A mil is a length or an angle; Mm and MM are typing mistakes for mm that Pint would accept.
AMBIGUOUS = {
    **dict.fromkeys(("mil", "mils"), "µm, µin, mrad"),
    "Mm": "mm, km",
    "MM": "mm",
    "分": "′, min",
    "秒": "″, s",
    "丝": "µm, mm",
    "mpa": "MPa, mPa",
}
# Pint has one meaning for these, and industry has others. They are read with a warning.
READ_WITH_WARNING = {
    **dict.fromkeys(("ton", "tons"), ("907.18 kg", "t, short_ton, long_ton")),
    "gr": ("64.799 mg", "g, grain"),
    "mt": ("1 kg", "t, kg"),
    "ppt": ("picopint", "‰, ng/kg, ng/L"),
}


def hardness(name: str) -> Unit | None:
    """Return the scale that a name such as HV10 or HRBW stands for, or None."""
    found = _HARDNESS.fullmatch(name)
    if not found:
        return None
    scale = {"HB": "HBW"}.get(found[2], found[1] or found[2] or name)
    symbol = name.replace("__", "/").replace("_", ".")
    return Unit(symbol, ONE, dimension(**{scale: 1}), reference=symbol if found[3] else "")


def difference_unit(unit: Unit) -> Unit:
    """Return the unit of a difference of two values: dB for dBm, and psi for psig."""
    if unit.dimension == LEVEL:
        return DECIBEL
    if unit.dimension == PRESSURE and unit.reference:
        return UNITS[unit.symbol[:-1]]
    return unit


def have_same_reference(first: Unit, second: Unit) -> bool:
    """Return False for units that have different references, such as HV10 and HV30."""
    return not first.reference or not second.reference or first.reference == second.reference


def is_absolute(fraction: str, value_unit: Unit | None) -> bool:
    """Return True if `%` or `ppm` is not relative: the value is in that unit or a larger one."""
    if fraction in FRACTIONS and value_unit and value_unit.is_fraction:
        return UNITS[fraction].scale <= value_unit.scale
    return fraction == POINTS


def is_share_of(unit: Unit, value_unit: Unit | None) -> bool:
    """Return True if a number in `unit`, such as %, is a share of a value in `value_unit`."""
    return unit.is_fraction and not unit.reference and not is_absolute(unit.symbol, value_unit)


def coherent_unit(kind: Dimension) -> Unit:
    """Return the SI unit of a dimension: a named unit, or else a product of base units."""
    named = (unit for unit in UNITS.values() if unit.dimension == kind and unit.scale == 1)
    return next(named, Unit(kind.symbol(), ONE, kind))
