"""Trees for tolerances and ranges: `Φ130` with stacked deviations, and `(20 ± 5) °C`.

A form that is not known here, or that has a remark, stays as it was typed.
"""

import re
from decimal import Decimal

from uncbudget.document import numbers
from uncbudget.document.maths.specifications import (
    VALUE_DIGITS,
    as_bounds,
    explained,
    specification,
)
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import (
    AsTyped,
    Brackets,
    Deviations,
    Numeral,
    Operator,
    Text,
    WithUnit,
    joined,
)
from uncbudget.document.rounding import last_place
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.ranges import Range
from uncbudget.notation.text import normalise, normalise_wording
from uncbudget.notation.tolerances import DIAMETER_SIGNS, Tolerance, parse_tolerance
from uncbudget.notation.units.table import SPELLINGS, Unit
from uncbudget.problems import Fault

_NUMBER = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)"
_DEVIATIONS = re.compile(
    rf"(?P<size>.*?[0-9](?: ?[µumc]m)?)?(?:^| \(?|\(|(?=[-+]))(?P<upper>[-+]{_NUMBER}|0(?:\.0+)?)"
    rf"(?: ?/ ?| |(?=[-+]))(?P<lower>[-+]{_NUMBER}|0(?:\.0+)?)\)? ?(?P<unit>[^\d\s]*)"
)
_DIAMETER = re.compile(f"^{DIAMETER_SIGNS} ?")
_NUMBERS_AND_SIGNS = re.compile(rf"{_NUMBER}|\b(?:to|max|min)\b(?!$)|[-+±~≤≥()至到 ]")
_WITH_UNIT = re.compile(rf"(?<![\w.])({_NUMBER}) ?([A-Za-zµμ]+)(?![\w/^·*])")


def range_text(span: Range, language: str) -> Text:
    """Return a range as a standard writes it, such as `(20 ± 5) °C` or `≤ 65 %`."""
    typed, unit = normalise_wording(span.text), span.unit
    if not _is_simple(typed, unit):
        return _with_units(span.text)

    def number(si: Decimal) -> Numeral:
        """Return the number with the digits that were typed."""
        size = numbers.trimmed(si / unit.scale, 12)
        same = (x for x in map(Decimal, re.findall(_NUMBER, typed)) if x == abs(size.value))
        return numbers.plain(next(same, size.value).copy_sign(size.value))

    lower, upper = span.lower, span.upper
    if lower is None or upper is None:
        limit = numbers.with_unit(number(lower or upper or Decimal(0)), unit)
        return formula("≤ {x}" if lower is None else "≥ {x}", x=limit)
    if lower == upper:
        return numbers.with_unit(number(lower), unit)
    if "±" not in typed:
        low, high = (numbers.with_unit(number(limit), unit) for limit in (lower, upper))
        return span_text(low, high, language)
    half = number((upper - lower) / 2)
    if span.centre is None:
        return joined(Operator("±"), numbers.with_unit(half, unit))
    around = sentence(language, "range.around", centre=number(span.centre), half=half)
    return numbers.with_unit(Brackets(around), unit)


def span_text(low: Text, high: Text, language: str) -> Text:
    """Return `5 to 7 mm`, or in Chinese `(5～7) mm`."""
    if not (isinstance(low, WithUnit) and isinstance(high, WithUnit) and high.gap):
        return sentence(language, "span", low=low, high=high)
    both = sentence(language, "span", low=low.number, high=high.number)
    return high._replace(number=sentence(language, "range.between", span=both))


def tolerance_as_drawn(tolerance: Tolerance, language: str) -> Text:
    """Return a tolerance. Its plain text is as typed, but with `zone` in the reader's language."""
    typed = tolerance.text_in(language)
    return AsTyped(typed, _drawn(tolerance, language) or _with_units(typed))


def typed_limits(tolerance: Tolerance, language: str) -> Text:
    """Return a certificate point's limits as they were given, before they moved to its size."""
    try:
        alone = parse_tolerance(tolerance.text)
    except Fault:  # it can be read only beside its point
        return _with_units(tolerance.text_in(language))
    return tolerance_as_drawn(alone, language)


def limit_texts(lower: Decimal | None, upper: Decimal | None, unit: Unit) -> list[Text]:
    """Return the limits with the same decimals, as on a drawing. An open limit is ""."""
    if unit.sexagesimal:
        return [
            "" if x is None else numbers.quantity(Quantity(x, unit), VALUE_DIGITS)
            for x in (lower, upper)
        ]
    values = [
        None if x is None else numbers.trimmed(x / unit.scale, 10).value for x in (lower, upper)
    ]
    decimals = max(0, *(-last_place(x) for x in values if x is not None))
    return [
        "" if x is None else numbers.with_unit(numbers.fixed(x, decimals if x else 0), unit)
        for x in values
    ]


def subtracted(first: Text, second: Text) -> Text:
    """Return `first - second`, with a negative `second` in brackets."""
    is_negative = str(second).startswith("-")
    return formula("{a} - {b}", a=first, b=Brackets(second) if is_negative else second)


def _drawn(tolerance: Tolerance, language: str) -> Text:
    typed, unit = normalise_wording(tolerance.text), tolerance.unit
    sign = "Φ" if _DIAMETER.match(typed) else ""
    typed = _DIAMETER.sub("", typed)
    if tolerance.formula and tolerance.is_zone:
        size = joined(" ", specification(tolerance.formula))
        return sentence(language, "tolerance.zone", before="", after=size)
    if tolerance.formula:
        size = numbers.quantity(Quantity(tolerance.nominal, unit)) if tolerance.nominal else ""
        whole = joined(sign, size, " " if size else "", as_bounds(tolerance.formula, language))
        x = "symbols.nominal" if tolerance.nominal else "symbols.base"
        return explained(whole, tolerance.formula, language, x=x)
    if found := _DEVIATIONS.fullmatch(typed):
        return _stacked(sign, found, tolerance)
    if tolerance.is_zone or not _is_simple(typed, unit):
        return ""
    span = Range(typed, tolerance.lower, tolerance.upper, unit, tolerance.nominal)
    return joined(sign, range_text(span, language))


def _stacked(sign: str, found: re.Match[str], tolerance: Tolerance) -> Text:
    """Return the size with its deviations, if those give the limits as they are written."""
    unit, origin = SPELLINGS.get(found["unit"], tolerance.unit), tolerance.nominal or 0
    lower, upper = sorted((found["upper"], found["lower"]), key=Decimal)
    limits = tuple(origin + Decimal(each) * unit.scale for each in (lower, upper))
    if limits != (tolerance.lower, tolerance.upper) or unit.sexagesimal:
        return ""
    typed = found["size"] or ""
    size = joined(
        sign, Numeral(typed) if re.fullmatch(f"-?{_NUMBER}", typed) else _with_units(typed)
    )
    return numbers.with_unit(Deviations(size, Numeral(upper), Numeral(lower)), unit)


def _is_simple(typed: str, unit: Unit) -> bool:
    """Return True if a text has only numbers, signs and this unit, so that no remark is lost."""
    typed = re.sub(rf"(?<![^\W\d]){re.escape(normalise(unit.symbol))}(?!\w)", " ", typed)
    words = [word for word in _NUMBERS_AND_SIGNS.split(typed) if word]
    return not unit.sexagesimal and all(SPELLINGS.get(x) == unit for x in words)


def _with_units(typed: str) -> Text:
    """Return a text in which each number keeps its unit beside it."""
    parts: list[Text] = []
    done = 0
    for found in _WITH_UNIT.finditer(typed):
        known = SPELLINGS.get(found[2].replace("μ", "µ"))
        # A single letter may be that of a fit, as in `25 h 6`.
        if known and len(found[2]) > 1:
            parts += [typed[done : found.start()], numbers.with_unit(Numeral(found[1]), known)]
            done = found.end()
    return joined(*parts, typed[done:])
