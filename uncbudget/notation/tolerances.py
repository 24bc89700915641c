"""Tolerances as drawings give them: `Φ130 +0.059/+0.037 mm`, `25 h6`, `flatness 0.02 mm`."""

import contextlib
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from uncbudget.messages import Message, say
from uncbudget.notation.formulas import Formula, parse_formula
from uncbudget.notation.numbers import ZERO
from uncbudget.notation.parser import check_length
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.ranges import RangeNumbers, match_range, split_numbers, with_scale_last
from uncbudget.notation.remarks import without_repeats
from uncbudget.notation.specifications.context import FormulaContext
from uncbudget.notation.specifications.tree import PERCENT_OF, RESULT
from uncbudget.notation.text import normalise_wording
from uncbudget.notation.units.dimensions import LENGTH, PURE, TIME, expect_dimension
from uncbudget.notation.units.spellings import fold_fractions, respell
from uncbudget.notation.units.table import (
    MICROMETRE,
    MILLIMETRE,
    NO_UNIT,
    UNITS,
    Unit,
    coherent_unit,
    is_share_of,
)
from uncbudget.problems import Fault

DIAMETER_SIGNS = "[ΦφϕØø⌀∅Фф]"
_FEATURE = re.compile(
    rf"(?:(?:^[0-9]+ ?[-*xX] ?)?S?{DIAMETER_SIGNS}|^S?R|^(?i:dia\.?)) ?(?=[0-9.])| (?i:dia\.?)$"
)
_NOTES = re.compile(
    r"^[0-9]+X (?=[^0-9]|[0-9.]+ ?[-+±A-Za-z])| ?(?:Ⓔ|\(E\))| (?:THRU|通孔)$"
    r"|^(?:[≤<]|不大于|不超过) ?(?=±)"
)
_ZONE_WORD = re.compile("(?i)(?:tolerance )?zone")
_PLAIN = re.compile(r"(?:[-+±/~() .,0-9°′″≤≥<>]|to|max|min|zone|[µmc]m|°[CF])*")
_ONE_VALUE = re.compile(r"[- ]*[0-9.,]+ ?(?:[µmck]?[mK]|°[CF]?|[′″%])?\)?")
_VALUE_FAULTS = ("quantity.sexagesimal", "number.comma", "unit.ambiguous")
_LABEL = r"[A-Za-z_ ]+[:=] ?|(?![一-鿿]*(?:[不非无]|[上下]限))[一-鿿]+ ?[:=]? ?"


class Tolerance(NamedTuple):
    """Limits in SI units. A zone has an upper limit and a width, but no lower limit."""

    text: str
    lower: Decimal | None
    upper: Decimal | None
    nominal: Decimal | None
    width: Decimal | None
    unit: Unit
    is_implied: bool = False  # the text does not show its limits or their unit
    is_length: bool = False  # the text says so, as with a diameter sign, whatever its unit is
    takes_unit: bool = False  # it was typed without a unit
    formula: Formula | None = None  # of its half-width, or of a zone's width
    code: tuple[str, ...] = ()  # a fit's letters and grade, or the class of a general tolerance
    warnings: tuple[Message, ...] = ()
    shares: tuple[Decimal, Decimal] = (ZERO, ZERO)  # deviations typed in %, the lower one first
    of_base: "Tolerance | None" = None  # its limits as shares of what `percent_of` names

    @property
    def wording(self) -> Message | str:
        """Return the text for a message, which puts the word `zone` into its own language."""
        before, *after = _ZONE_WORD.split(self.text, maxsplit=1)
        return say("tolerance.zone", before=before, after=after[0]) if after else self.text

    def text_in(self, language: str) -> str:
        """Return the text as typed, but with the word `zone` in this language."""
        wording = self.wording
        return wording if isinstance(wording, str) else wording.render(language)

    @property
    def is_zone(self) -> bool:
        return self.lower is None and self.width is not None

    @property
    def ends(self) -> tuple[Decimal | None, Decimal | None]:
        """Return the lower and upper limits. A zone starts at zero, which is a perfect form."""
        return ZERO if self.is_zone else self.lower, self.upper

    @property
    def depends_on_size(self) -> bool:
        """Return True if the width changes with the nominal size."""
        formula = self.formula
        by_formula = formula and (formula.relative or "L" in formula.parameters)
        return bool(self.nominal and (self.code or any(self.shares) or by_formula))

    @property
    def length(self) -> Quantity | None:
        """Return the nominal size if it is a length, or None. It is the default value of L."""
        if not self.nominal or self.unit.dimension != LENGTH:
            return None
        return Quantity(abs(self.nominal), self.unit)

    def bind(self, known: Mapping[str, Quantity]) -> dict[str, Quantity]:
        """Return the quantity for each name in its formula. `L` defaults to the nominal size."""
        assert self.formula
        size = Quantity(self.nominal, self.unit) if self.nominal else known.get(PERCENT_OF)
        if self.formula.relative and (
            size is None or (RESULT in self.formula.relative and not self.nominal)
        ):
            raise Fault("tolerance.no_nominal", text=self.text)
        own = {"L": self.length} if self.length else {}
        return self.formula.bind_to(size or Quantity(ZERO, self.unit), {**own, **known})

    def at(self, known: Mapping[str, Quantity]) -> "Tolerance":
        """Return the tolerance with its formula, if any, evaluated for these parameters."""
        if shares := self.of_base:
            base = abs(known[PERCENT_OF].si)
            if not base:
                raise Fault("tolerance.empty", text=self.text)
            lower, upper, width = (
                x and x * base for x in (shares.lower, shares.upper, shares.width)
            )
            return self._replace(lower=lower, upper=upper, width=width)
        if self.formula is None:
            return self
        size, centre = self.formula.value(self.bind(known)), self.nominal or ZERO
        if size <= 0:
            raise Fault("tolerance.empty", text=self.text)
        if self.lower is None:
            return self._replace(upper=size, width=size)
        return self._replace(lower=centre - size, upper=centre + size, width=2 * size)

    def moved(self, by: Decimal) -> "Tolerance":
        """Return the tolerance moved `by` this much. A class or a share is calculated again."""
        lower, upper, nominal = (None if x is None else x + by for x in self[1:4])
        if self.code and nominal is not None and by:
            from uncbudget.notation.drawings import fits, general

            size = nominal / MILLIMETRE.scale
            if len(self.code) == 1:
                half = general.linear_half_width(size, self.code[0])
                return self._replace(
                    lower=nominal - half, upper=nominal + half, nominal=nominal, width=2 * half
                )
            return _of_fit(self.text, size, self.code, fits.deviations(size, *self.code))
        if any(self.shares) and self.nominal and nominal is not None:
            below, above = (
                share * abs(nominal) if share else (limit or ZERO) - self.nominal
                for share, limit in zip(self.shares, (self.lower, self.upper), strict=True)
            )
            if above <= below:
                raise Fault("tolerance.empty", text=self.text)
            lower, upper = nominal + below, nominal + above
            return self._replace(lower=lower, upper=upper, nominal=nominal, width=above - below)
        return self._replace(lower=lower, upper=upper, nominal=nominal)


@lru_cache(maxsize=1024)
def parse_tolerance(text: str, context: FormulaContext = FormulaContext()) -> Tolerance:  # noqa: B008
    """Return the tolerance in a text. If it has a `formula`, call `at` to get its limits.

    `context.bare` is the unit to use if the text has none.
    """
    check_length(text)
    whole = _NOTES.sub("", normalise_wording(text, dict(context.parameters)))
    typed = without_repeats(whole)
    try:
        found = _unlabelled(text, typed, context)
    except Fault:
        label = re.match(_LABEL, typed)  # the quantity's name, as in `硬度 190-240 HBW`
        if not label or _names_a_zone(typed):
            raise
        found = _unlabelled(text, typed[label.end() :], context)._replace(is_implied=True)
    if typed != whole:
        found = found._replace(is_implied=True)
    if found.unit == NO_UNIT and context.default_unit:
        found = _in_unit(found, context.default_unit)
    if found.width is not None and found.width <= 0 and not found.formula:
        raise Fault("tolerance.empty", text=text)
    return found


def _names_a_zone(typed: str) -> bool:
    from uncbudget.notation.drawings.zones import named_zone

    return named_zone(typed, typed) is not None


def _unlabelled(text: str, typed: str, context: FormulaContext) -> Tolerance:
    body = _FEATURE.sub("", typed)
    found = None if _PLAIN.fullmatch(body) else _from_code(text, body, typed, context)
    if found is None:
        found = _from_numbers(text, respell(with_scale_last(body)), context)
    if body != typed:
        found = found._replace(is_length=True)
    # In Φ50 ± 20 µm, the 50 takes the unit at the end, and is more likely to be in mm.
    is_fine = found.unit.dimension == LENGTH and found.unit.scale < MILLIMETRE.scale / 10
    if is_fine and found.nominal and found.width and re.match(r"[0-9.]+ ?[-+±]", body):
        is_wide = found.is_length and found.width > found.nominal / 4
        if is_wide or (found.lower or 0) < 0:
            return found._replace(warnings=(say("warning.nominal_unit", unit=found.unit.symbol),))
    return found


def _from_code(text: str, body: str, typed: str, context: FormulaContext) -> Tolerance | None:
    """Return a general tolerance, a fit or a named zone, or None."""
    from uncbudget.notation.drawings.fit_codes import read_fit
    from uncbudget.notation.drawings.general import general_tolerance
    from uncbudget.notation.drawings.zones import named_zone

    if general := general_tolerance(body, text):
        if re.match("S?R", typed):
            raise Fault("tolerance.radius", text=text)
        (size, unit), half, name = general
        code = (name,) if unit.dimension == LENGTH else ()
        return Tolerance(text, size - half, size + half, size, 2 * half, unit, True, code=code)
    if fit := read_fit(body, text, is_diameter=body != typed):
        return _of_fit(text, fit.size, (fit.letters, fit.grade), fit.deviations)
    zone = named_zone(body, text)
    if zone is None:
        return None
    found = _zone(text, respell(zone.size), context)
    found = found._replace(is_implied=True, is_length=zone.is_length)
    if zone.is_length and found.unit != NO_UNIT:
        example = say("tolerance.zone", before="", after=" 2.5 µm")
        expect_dimension(found.unit.dimension, LENGTH, example)
    elif zone.is_roughness and context.default_unit:
        return _in_unit(found, MICROMETRE if context.default_unit.metric else UNITS["µin"])
    return found


def _in_unit(bare: Tolerance, unit: Unit) -> Tolerance:
    lower, upper, nominal, width = (None if x is None else x * unit.scale for x in bare[1:5])
    sized = Tolerance(bare.text, lower, upper, nominal, width, unit, True, True, takes_unit=True)
    return sized._replace(shares=bare.shares)


def _of_fit(
    text: str, size: Decimal, code: tuple[str, ...], deviations: Iterable[Decimal]
) -> Tolerance:
    high, low = (deviation * MICROMETRE.scale for deviation in deviations)
    nominal = size * MILLIMETRE.scale
    limits = nominal + low, nominal + high
    return Tolerance(text, *limits, nominal, high - low, MILLIMETRE, True, True, code=code)


def _zone(text: str, size: str, context: FormulaContext) -> Tolerance:
    size = _folded(size)
    with contextlib.suppress(Fault):
        numbers = split_numbers(size)
        if numbers and numbers.shape in (("",), ("-",)):
            return Tolerance(text, None, numbers.si_at(0), None, numbers.si_at(0), numbers.unit)
        if numbers and numbers.shape in (("", "~"), ("", "-")):  # Ra 0.8~1.6 µm
            return _from_numbers(text, size.replace("-", "~"), context)
    if size.startswith("±") or not re.search(r"[0-9)] ?[+(*A-Za-z]", size):
        raise Fault("tolerance.expected", text=text)
    return _with_formula(Tolerance(text, None, ZERO, None, ZERO, NO_UNIT), size, context)


def _folded(body: str) -> str:
    has_unit = re.search(r"[^\W\d]|%", re.sub("(?i)to|max|min", "", body))
    return fold_fractions(body, in_inches=not has_unit)


def _from_numbers(text: str, typed: str, context: FormulaContext) -> Tolerance:
    body = _folded(typed)
    if zone := re.match("zone ?", body):
        return _zone(text, body[zone.end() :], context)
    nominal, sign, half = body.partition("±")
    words = set(re.findall(r"(?<=[0-9 ])[de]\b(?!/)", half))  # steps, and not days or charges
    is_days = context.step == TIME and re.search(r"\bd\b|[0-9]d", nominal)
    has_e = "e" in words and "e" in dict(context.parameters)
    has_steps = has_e or ("d" in words and context.step and not is_days)
    if sign and (has_steps or re.search("(?:%|ppm) ?[^\\W\\d]", half.replace("%RH", ""))):
        return _plus_or_minus(text, nominal.strip(), sign + half, context)
    try:
        found = _limits(text, body) or _deviations(text, split_numbers(body))
    except Fault as fault:
        if not sign or fault.message.key in _VALUE_FAULTS or _ONE_VALUE.fullmatch(half):
            raise
        return _plus_or_minus(text, nominal.strip(), sign + half, context)
    fractions = set(re.findall("[%‰]|pp[mb]", body))
    has_share = len(fractions) > found.unit.is_fraction
    if has_share and found.nominal:
        found = found._replace(shares=_shares(split_numbers(body)))
    return found._replace(is_implied=has_share or body != typed)


def _shares(numbers: RangeNumbers | None) -> tuple[Decimal, Decimal]:
    """Return the lower and upper deviations as shares of the size, or zero if not relative."""
    if numbers is None or "~" in "".join(numbers.shape):
        return ZERO, ZERO
    first, *rest = numbers.items
    shares = {
        numbers.deviation(index): each.si if is_share_of(each.unit, first.unit) else ZERO
        for index, each in enumerate(rest, 1)
    }
    lower, upper = shares[min(shares)], shares[max(shares)]
    return (-upper if numbers.shape[-1] == "±" else lower), upper


def _plus_or_minus(text: str, nominal: str, half: str, context: FormulaContext) -> Tolerance:
    """Return the tolerance for an optional nominal size plus or minus a formula."""
    if not nominal:
        return _with_formula(Tolerance(text, ZERO, ZERO, None, ZERO, NO_UNIT), half, context)
    try:
        size, unit = parse_quantity(nominal)
    except Fault:
        raise Fault("tolerance.expected", text=text) from None
    known = context._replace(dimension=unit.dimension, unit=unit) if unit.symbol else context
    found = _with_formula(Tolerance(text, size, size, size, ZERO, unit), half, known)
    return found if unit.symbol else found._replace(nominal=size * found.unit.scale)


def _with_formula(outline: Tolerance, half: str, context: FormulaContext) -> Tolerance:
    names = {"L": LENGTH, **dict(context.parameters)}
    typed = dict(context.parameter_units)
    if outline.unit.dimension == LENGTH:
        typed.setdefault("L", outline.unit)
    own = context._replace(
        parameters=tuple(names.items()), parameter_units=tuple(typed.items()), default_unit=None
    )
    formula = parse_formula(half, own)
    unit, kind = outline.unit, formula.dimension
    if unit == NO_UNIT and kind not in (None, PURE):
        units = (*formula.units, *typed.values(), coherent_unit(kind))
        fitting = [each for each in units if each.dimension == kind]
        # In 100 ± (2 + L/100) µm, the 100 is probably not in µm.
        if outline.nominal and (len(set(fitting[:-1])) != 1 or kind == LENGTH):
            raise Fault("tolerance.nominal_unit", text=outline.text)
        unit = fitting[0]
    if kind not in (None, unit.dimension):
        raise Fault("math.unlike", first=unit.dimension.describe(), second=kind.describe())
    return outline._replace(unit=unit, formula=formula, is_implied=True)


def _limits(text: str, body: str) -> Tolerance | None:
    span = match_range(text, body)
    if span is None:
        return None
    width = None if span.lower is None or span.upper is None else span.upper - span.lower
    return Tolerance(text, span.lower, span.upper, span.centre, width, span.unit)


def _deviations(text: str, numbers: RangeNumbers | None) -> Tolerance:
    """Read an upper and a lower deviation, each signed or zero, after an optional size."""
    if numbers is None or len(numbers.items) < 2:
        raise Fault("tolerance.expected", text=text)
    if limits := _two_limits(text, numbers):
        return limits
    *size, upper_lead, lower_lead = numbers.shape
    if not size and not lower_lead.startswith("/") and (upper_lead, lower_lead) != ("+", "-"):
        raise Fault("tolerance.one_deviation", text=text)
    leads = (upper_lead, lower_lead.removeprefix("/"))
    signed = all(
        lead in ("+", "-") or (not lead and not item.number)
        for lead, item in zip(leads, numbers.items[-2:], strict=True)
    )
    if not signed or size not in ([], [""], ["+"], ["-"]):
        raise Fault("tolerance.expected", text=text)
    nominal = numbers.si_at(0) if size else None
    upper, lower = (numbers.deviation(i) if size else numbers.si_at(i) for i in (-2, -1))
    if upper <= 0 <= lower:  # -.000/+.002, whose signs show which is which
        upper, lower = lower, upper
    if upper < lower:
        raise Fault("tolerance.reversed", text=text)
    origin = nominal or 0
    return Tolerance(text, origin + lower, origin + upper, nominal, upper - lower, numbers.unit)


def _two_limits(text: str, numbers: RangeNumbers) -> Tolerance | None:
    """Read `.4995/.5005 in` or `9.98-10.02 mm`, where neither number can be a deviation."""
    separator = "|".join(numbers.shape)
    if separator not in ("|/", "|-") or numbers.items[0].unit != numbers.items[1].unit:
        return None
    first, second = (abs(numbers.si_at(i)) for i in (0, 1))
    low, high = sorted((first, second))
    is_near = high < 2 * low
    if separator == "|-":  # 1 -5 V may be missing a deviation, but a length is never negative
        rises = 0 < first < second and (is_near or numbers.unit.dimension == LENGTH)
        is_near = rises or high < low * Decimal("1.05")
    middle = (low + high) / 2
    return Tolerance(text, low, high, middle, high - low, numbers.unit) if is_near else None
