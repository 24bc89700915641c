"""Tolerances as drawings give them: `Φ130 +0.059/+0.037 mm`, `max 40 HRC`, `zone 2.5 µm`."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from uncbudget.notation.parser import refuse_long
from uncbudget.notation.ranges import Figures, match_range, split_figures
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault

_FEATURE = re.compile(r"(?:S?[ΦφϕØø⌀∅]|^S?R) ?(?=[0-9.])")  # diameter and radius signs
_ZONE = re.compile(r"zone ?", re.IGNORECASE)
_FIT_CODE = re.compile(
    r"[0-9.]+(?: ?mm)?(?: |(?![eE]))[A-Za-z]{1,2}(?<!m)[0-9]{1,2}\b|[0-9.]+ ?m[4-9]\b"
)


class Tolerance(NamedTuple):
    """Limits in SI units. A zone has an upper limit and a width, but its zero is no limit."""

    text: str
    lower: Decimal | None
    upper: Decimal | None
    nominal: Decimal | None
    width: Decimal | None
    unit: Unit


@lru_cache(maxsize=1024)
def parse_tolerance(text: str) -> Tolerance:
    refuse_long(text)
    body = _FEATURE.sub("", normalise(text))
    if _FIT_CODE.match(body):
        raise Fault("tolerance.fit_code", text=text)
    tolerance = _zone(text, body) or _limits(text, body) or _deviations(text, split_figures(body))
    if tolerance.width is not None and tolerance.width <= 0:
        raise Fault("tolerance.empty", text=text)
    return tolerance


def _zone(text: str, body: str) -> Tolerance | None:
    word = _ZONE.match(body)
    if not word:
        return None
    figures = split_figures(body[word.end() :])
    if figures is None or figures.shape not in (("",), ("-",)):
        raise Fault("tolerance.expected", text=text)
    return Tolerance(text, None, figures.alike(0), None, figures.alike(0), figures.unit)


def _limits(text: str, body: str) -> Tolerance | None:
    span = match_range(text, body)
    if span is None:
        return None
    width = None if span.lower is None or span.upper is None else span.upper - span.lower
    return Tolerance(text, span.lower, span.upper, span.centre, width, span.unit)


def _deviations(text: str, figures: Figures | None) -> Tolerance:
    """An upper and a lower deviation, each signed or zero, after a nominal size or alone."""
    if figures is None or len(figures.items) < 2:
        raise Fault("tolerance.expected", text=text)
    *size, upper_lead, lower_lead = figures.shape
    if not size and not lower_lead.startswith("/"):
        raise Fault("tolerance.one_deviation", text=text)
    leads = (upper_lead, lower_lead.removeprefix("/"))
    signed = all(
        lead in ("+", "-") or (not lead and not figure.number)
        for lead, figure in zip(leads, figures.items[-2:], strict=True)
    )
    if not signed or size not in ([], [""], ["+"], ["-"]):
        raise Fault("tolerance.expected", text=text)
    nominal = figures.alike(0) if size else None
    upper, lower = (figures.deviation(i) if size else figures.alike(i) for i in (-2, -1))
    if upper < lower:
        raise Fault("tolerance.reversed", text=text)
    origin = nominal or 0
    return Tolerance(text, origin + lower, origin + upper, nominal, upper - lower, figures.unit)
