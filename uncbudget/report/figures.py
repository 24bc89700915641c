"""Figures as text."""

import math
from collections.abc import Callable, Iterable
from decimal import Decimal

from uncbudget.assess.boundary import above
from uncbudget.engine.lines import Kind
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.text import superscript
from uncbudget.notation.unit_table import DEGREE, MINUTE, SECOND, Unit
from uncbudget.report.rounding import as_decimal, last_place, round_at, round_significant

Pair = tuple[float | None, float | None]

_CLOSE_UP = ("°", "′", "″", "")
_MOST_DIGITS = 13
_MOST_WHOLE_DIGITS = 6
_PLAIN_POWERS = range(-5, 15)  # outside these, a reader would have to count zeros
_MOST_FILLING_ZEROS = 2  # that only fill the places after the last significant digit


def in_unit(limits: tuple[Decimal | None, Decimal | None], unit: Unit) -> Pair:
    lower, upper = (None if limit is None else float(limit / unit.scale) for limit in limits)
    return lower, upper


def plain(number: Decimal) -> str:
    """With all its digits, and with an exponent only where zeros would have to be counted."""
    is_plain = not number or number.adjusted() in _PLAIN_POWERS
    return f"{number:f}" if is_plain else _with_exponent(number)


def stated(number: Decimal) -> str:
    """Return a rounded number as a result is stated: `0.0062`, or `1.2 × 10⁻⁹`."""
    power = _power_of_ten(number)
    return _shifted(number, power) + _times_ten_to(power)


def stated_pair(value: Decimal, bound: Decimal, unit: Unit) -> str:
    """Return a value and its U, rounded at the same place: `(1.234 ± 0.012) × 10⁻¹² F`."""
    power = _power_of_ten(max(value.copy_abs(), bound))
    both = f"{_shifted(value, power)} ± {_shifted(bound, power)}"
    return with_unit(f"({both}){_times_ten_to(power)}", unit) if power or unit.symbol else both


def without_long_zeros(limit: Decimal) -> Decimal:
    """Return an exact number, such as a limit, without its last zeros if it is very large."""
    return limit.normalize() if limit.adjusted() >= _PLAIN_POWERS.stop else limit


def _power_of_ten(number: Decimal) -> int:
    """Return the power of ten to write a rounded number with, or 0 if it needs none."""
    is_small = number.adjusted() < _PLAIN_POWERS.start
    is_filled = bool(number) and last_place(number) > _MOST_FILLING_ZEROS
    return number.adjusted() if is_small or is_filled else 0


def _shifted(number: Decimal, power: int) -> str:
    sign, digits, _ = number.as_tuple()
    return f"{Decimal((sign, digits, last_place(number) - power)):f}"


def _times_ten_to(power: int) -> str:
    return f" × 10{superscript(power)}" if power else ""


def significant(figure: float | Decimal, digits: int = 3) -> str:
    """Trailing zeros are kept, and whole digits are never turned into zeros."""
    whole_digits = as_decimal(figure).adjusted() + 1
    if whole_digits > max(digits, _MOST_WHOLE_DIGITS):
        return _with_exponent(round_significant(figure, digits))
    return plain(round_significant(figure, max(digits, whole_digits)))


def trimmed(figure: float | Decimal, digits: int = 4) -> str:
    """Without trailing zeros: for figures that are often exact, such as k or a tolerance."""
    number, e, exponent = significant(figure, digits).partition("e")
    return (number.rstrip("0").rstrip(".") if "." in number else number) + e + exponent


def _with_exponent(number: Decimal) -> str:
    return f"{number:e}".replace("e+", "e")


def fixed(figure: float | Decimal, decimals: int) -> str:
    return f"{round_at(figure, -decimals):f}"


def percent(share: float) -> str:
    return f"{fixed(100 * share, 1)} %"


def typed_percent(share: float) -> str:
    """With all the digits that it was given: `99.73 %`."""
    return f"{trimmed(100 * share, 12)} %"


def signed_percent(share: float) -> str:
    text = percent(share)
    return text if text.startswith(("-", "0.0 ")) else f"+{text}"


def probability(p: float) -> str:
    """With three digits of its distance from 0 or 100 %, so that it never looks certain."""
    gap = min(p, 1 - p)
    if gap < 1e-6:
        return "< 0.0001 %" if p < 0.5 else "> 99.9999 %"
    return f"{fixed(100 * p, min(2 - as_decimal(100 * gap).adjusted(), 4))} %"


def risk(share: float) -> str:
    return f"{significant(100 * share, 4)} %" if share >= 1e-7 else "< 0.00001 %"


def degrees_of_freedom(dof: float) -> str:
    return "∞" if math.isinf(dof) else trimmed(dof, 3)


def divisor(figure: float) -> str:
    square = round(figure * figure)
    is_root = math.isclose(figure * figure, square, rel_tol=1e-14) and not figure.is_integer()
    return f"√{square}" if is_root else trimmed(figure)


def with_unit(number: str, unit: Unit) -> str:
    return number + unit.symbol if unit.symbol in _CLOSE_UP else f"{number} {unit.symbol}"


def measure(si: float, kind: Kind) -> str:
    """To four digits, so that a reader who repeats the arithmetic gets the table's three."""
    return with_unit(trimmed(si / kind.scale), kind.unit)


def quantity(value: Quantity, digits: int = 12) -> str:
    if value.unit.sexagesimal:
        step = SECOND if value.unit.sexagesimal == 2 else MINUTE
        return sexagesimal(Decimal(trimmed(value.si / step.scale, digits)), step)
    return with_unit(trimmed(value.si / value.unit.scale, digits), value.unit)


def sexagesimal(number: Decimal, step: Unit) -> str:
    """A rounded number of minutes or seconds, as `44°52.1′` or `44°52′06″`."""
    decimals = max(-last_place(number), 0)
    whole, last = divmod(abs(number), 60)
    text = f"{last:0{decimals + 3 if decimals else 2}.{decimals}f}{step.symbol}"
    if step == SECOND:
        whole, minutes = divmod(whole, 60)
        text = f"{int(minutes):02}{MINUTE.symbol}{text}"
    return f"{'-' if number < 0 else ''}{int(whole)}{DEGREE.symbol}{text}"


def over(symbol: str, unit: Unit) -> str:
    """A column heading such as `uᵢ/µm`."""
    if not unit.symbol:
        return symbol
    return f"{symbol}/{unit.symbol}" if _is_simple(unit) else f"{symbol}/({unit.symbol})"


def per(top: Unit, bottom: Unit) -> str:
    """The unit of a sensitivity."""
    if top.symbol == bottom.symbol:
        return ""
    if bottom.symbol.endswith("⁻¹") and "·" not in bottom.symbol:
        return "·".join(filter(None, [top.symbol, bottom.symbol.removesuffix("⁻¹")]))
    return over(top.symbol, bottom)


def _is_simple(unit: Unit) -> bool:
    return unit.symbol not in _CLOSE_UP and not {"/", "·"} & set(unit.symbol)


def telling_digits(
    figure: float, limits: Iterable[float], show: Callable[[float, int], str], digits: int
) -> int:
    """Enough digits that a figure off a limit does not look as if it were on it or past it."""
    apart = [limit for limit in limits if above(figure, limit) or above(limit, figure)]
    while digits < _MOST_DIGITS and any(show(figure, digits) == show(x, digits) for x in apart):
        digits += 1
    return digits
