"""Numbers and quantities, rounded for display, as nodes of a formula's tree."""

import math
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import lru_cache

from uncbudget.budget.types import Series
from uncbudget.document.maths.tree import (
    PLUS_MINUS,
    TIMES,
    Brackets,
    Joined,
    Numeral,
    Operator,
    Power,
    Root,
    Text,
    WithUnit,
    joined,
)
from uncbudget.document.rounding import as_decimal, last_place, round_at, round_significant
from uncbudget.engine.boundary import above
from uncbudget.engine.rows import RowUnit
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.table import DEGREE, MINUTE, SECOND, Unit

LimitPair = tuple[float | None, float | None]

_UNITS_WITHOUT_SPACE = ("°", "′", "″", "")
_MOST_DIGITS = 13
_MOST_TYPED_DIGITS = 20
_MOST_WHOLE_DIGITS = 6
_PLAIN_POWERS = range(-5, 15)  # outside these powers, a reader would have to count zeros
_MOST_FILLING_ZEROS = 2  # zeros that only fill the places after the last significant digit

# The same limits and factors are rounded for the checks of every budget in a run.
_cached = lru_cache(maxsize=256, typed=True)


def in_unit(limits: tuple[Decimal | None, Decimal | None], unit: Unit) -> LimitPair:
    """Return two limits, given in SI units, as numbers of the unit. A missing one stays None."""
    lower, upper = (None if limit is None else float(limit / unit.scale) for limit in limits)
    return lower, upper


def plain(number: Decimal) -> Numeral:
    """Return all the digits of a number, with an exponent only if it is very large or small."""
    is_plain = not number or number.adjusted() in _PLAIN_POWERS
    return Numeral(f"{number:f}") if is_plain else with_exponent(number)


def as_typed(number: Decimal) -> Numeral:
    """Return a number with the digits that were typed, but not with all those of a conversion."""
    return trimmed(number, 12) if len(number.as_tuple().digits) > _MOST_DIGITS else plain(number)


def with_exponent(number: Decimal) -> Numeral:
    """Return a number with one digit before the decimal point: `1.2e-9`."""
    return Numeral(_mantissa(number, number.adjusted()), number.adjusted())


def stated(number: Decimal) -> Numeral:
    """Return a rounded number as a result is stated: `0.0062`, or `1.2 × 10⁻⁹`."""
    power = _power_of_ten(number)
    return Numeral(_mantissa(number, power), power, is_compact=False)


def stated_pair(value: Decimal, bound: Decimal, unit: Unit) -> Text:
    """Return a value and its U, rounded at the same place: `(1.234 ± 0.012) × 10⁻¹² F`."""
    power = _power_of_ten(max(value.copy_abs(), bound))
    both = Joined((Numeral(_mantissa(value, power)), PLUS_MINUS, Numeral(_mantissa(bound, power))))
    if power:
        return with_unit(joined(Brackets(both), TIMES, Power(Numeral("10"), power)), unit)
    return with_unit(Brackets(both), unit) if unit.symbol else both


def without_long_zeros(limit: Decimal) -> Decimal:
    """Return an exact number, such as a limit, without its last zeros if it is very large."""
    return limit.normalize() if limit.adjusted() >= _PLAIN_POWERS.stop else limit


def _power_of_ten(number: Decimal) -> int:
    """Return the power of ten to write a rounded number with, or 0 if it needs none."""
    is_small = number.adjusted() < _PLAIN_POWERS.start
    is_filled = bool(number) and last_place(number) > _MOST_FILLING_ZEROS
    return number.adjusted() if is_small or is_filled else 0


def _mantissa(number: Decimal, power: int) -> str:
    if not power:
        return f"{number:f}"
    sign, digits, _ = number.as_tuple()
    return f"{Decimal((sign, digits, last_place(number) - power)):f}"


@_cached
def significant(number: float | Decimal, digits: int = 3) -> Numeral:
    """Return a number rounded to significant digits. Whole digits never become zeros."""
    whole_digits = as_decimal(number).adjusted() + 1
    if whole_digits > max(digits, _MOST_WHOLE_DIGITS):
        return with_exponent(round_significant(number, digits))
    return plain(round_significant(number, max(digits, whole_digits)))


@_cached
def trimmed(number: float | Decimal, digits: int = 4) -> Numeral:
    """Return `significant` without trailing zeros, for a number that is often exact, such as k."""
    text, power, _ = significant(number, digits)
    return Numeral(text.rstrip("0").rstrip(".") if "." in text else text, power)


@_cached
def fixed(number: float | Decimal, decimals: int) -> Numeral:
    """Return a number rounded to a number of decimal places."""
    return Numeral(f"{round_at(number, -decimals):f}")


def percent(share: float) -> WithUnit:
    """Return a share as a percentage with one decimal place."""
    return WithUnit(fixed(100 * share, 1), "%")


def typed_percent(share: float) -> WithUnit:
    """Return a share as a percentage with all the digits that were typed: `99.73 %`."""
    return WithUnit(trimmed(100 * share, 12), "%")


def signed_percent(share: float) -> WithUnit:
    """Return a share as a percentage with its sign and one decimal place."""
    return WithUnit(signed(round_at(100 * share, -1)), "%")


def signed(number: Decimal) -> Numeral:
    """Return a rounded number with its sign. Zero has no sign."""
    return Numeral(f"{number:+f}" if number else f"{number:f}")


def probability(p: float) -> Text:
    """Return p in %, with three digits of its distance from 0 or 100 %.

    It has at most four decimal places, and it never looks certain.
    """
    gap = min(p, 1 - p)
    if gap < 1e-6:
        return percent_bound("<", "0.0001") if p < 0.5 else percent_bound(">", "99.9999")
    return WithUnit(fixed(100 * p, min(2 - as_decimal(100 * gap).adjusted(), 4)), "%")


def risk(share: float) -> Text:
    """Return a risk as a percentage with four digits, or as `< 0.00001 %`."""
    return (
        WithUnit(significant(100 * share, 4), "%")
        if share >= 1e-7
        else percent_bound("<", "0.00001")
    )


@lru_cache
def percent_bound(sign: str, percentage: str) -> Text:
    """Return the limit of what is shown, such as `< 0.0001 %`."""
    return joined(Operator(f"{sign} "), WithUnit(Numeral(percentage), "%"))


def degrees_of_freedom(dof: float) -> Text:
    """Return degrees of freedom with at most three digits, or ∞."""
    return "∞" if math.isinf(dof) else trimmed(dof, 3)


def whole_square(number: float) -> int | None:
    """Return n if the number is √n and is not whole itself."""
    square = round(number * number)
    is_root = math.isclose(number * number, square, rel_tol=1e-14) and not number.is_integer()
    return square if is_root else None


def divisor(number: float) -> Text:
    """Return a divisor, written as a root such as `√3` if it is the root of a whole number."""
    square = whole_square(number)
    return trimmed(number) if square is None else Root(Numeral(str(square)))


def with_unit(number: Text, unit: Unit) -> WithUnit:
    """Return a number with its unit. There is no space before °, ′ and ″."""
    return WithUnit(number, unit.symbol, "" if unit.symbol in _UNITS_WITHOUT_SPACE else " ")


def start_of_span(low: Text) -> Text:
    """Return the start of a range without its unit: `5 to 7 mm`. A sign such as ° stays."""
    return low.number if isinstance(low, WithUnit) and low.gap else low


def in_row_unit(si: float, row_unit: RowUnit) -> WithUnit:
    """Return a size with four digits, so that a hand calculation gives the table's three."""
    return with_unit(trimmed(si / row_unit.scale), row_unit.unit)


def per_kelvin(coefficient: float | Decimal) -> WithUnit:
    """Return a coefficient of expansion in millionths: `11.5e-6 /K`."""
    digits, power, _ = trimmed(coefficient * 10**6, 6)
    return WithUnit(Numeral(digits, power - 6), "/K")


def quantity(value: Quantity, digits: int = 12) -> Text:
    """Return a quantity in its own unit, without trailing zeros."""
    if value.unit.sexagesimal:
        step = SECOND if value.unit.sexagesimal == 2 else MINUTE
        return sexagesimal(trimmed(value.si / step.scale, digits).value, step)
    return with_unit(trimmed(value.si / value.unit.scale, digits), value.unit)


def reading_text(reading: Decimal, series: Series) -> Text:
    """Return one reading with the digits that were typed."""
    if series.unit.sexagesimal:
        return quantity(Quantity(reading * series.unit.scale, series.unit))
    was_converted = len(reading.as_tuple().digits) > _MOST_TYPED_DIGITS
    return trimmed(reading, 12) if was_converted else Numeral(f"{reading:f}")


def sexagesimal(number: Decimal, step: Unit) -> Text:
    """Return a rounded number of minutes or seconds as `44°52.1′` or `44°52′06″`."""
    decimals = max(-last_place(number), 0)
    whole, last = divmod(abs(number), 60)
    parts = [(f"{last:0{decimals + 3 if decimals else 2}.{decimals}f}", step)]
    if step == SECOND:
        whole, minutes = divmod(whole, 60)
        parts.insert(0, (f"{int(minutes):02}", MINUTE))
    parts.insert(0, (f"{'-' if number < 0 else ''}{int(whole)}", DEGREE))
    return joined(*(with_unit(Numeral(digits), unit) for digits, unit in parts))


def per_unit_title(symbol: Text, unit: Unit) -> Text:
    """Return the title of a column or an axis, such as `uᵢ/µm`."""
    if not unit.symbol:
        return symbol
    is_simple = unit.symbol not in _UNITS_WITHOUT_SPACE and not {"/", "·"} & set(unit.symbol)
    alone = WithUnit("", unit.symbol, "")
    return joined(symbol, Operator("/"), alone if is_simple else Brackets(alone))


def sensitivity(number: float, top: Unit, bottom: Unit) -> Text:
    """Return a sensitivity with its unit, which is `top` per `bottom`."""
    unit = _per(top, bottom)
    return WithUnit(trimmed(number), unit) if unit else trimmed(number)


def _per(top: Unit, bottom: Unit) -> str:
    if top.symbol == bottom.symbol:
        return ""
    if bottom.symbol.endswith("⁻¹") and "·" not in bottom.symbol:
        return "·".join(filter(None, [top.symbol, bottom.symbol.removesuffix("⁻¹")]))
    return str(per_unit_title(top.symbol, bottom))


def distinguishing_digits(
    number: float, limits: Iterable[float], show: Callable[[float, int], Numeral], digits: int
) -> int:
    """Return enough digits to show that a number differs from each limit that it is not on."""
    apart = [limit for limit in limits if above(number, limit) or above(limit, number)]
    while digits < _MOST_DIGITS and any(show(number, digits) == show(x, digits) for x in apart):
        digits += 1
    return digits
