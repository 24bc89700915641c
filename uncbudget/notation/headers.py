"""The heading of a column of readings, and the unit in it: `D (mm)`, `直径/mm`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import AMBIGUOUS, SPELLINGS, Unit
from uncbudget.notation.units import UNIT_NAME, parse_unit
from uncbudget.problems import Fault

_SHORTEST_COUNT = 3
_WORD = re.compile(UNIT_NAME)
_LABEL = r"(?:(?:单位|units?) ?:? ?)?"
_FORMS = [
    re.compile(form, re.IGNORECASE)
    for form in (
        rf"(.*?) ?/? ?[(\[【] ?{_LABEL}(.+?) ?[)\]】]",
        r"([^/]+?) ?/ ?(.+)",
        r"(.+?)(?:, ?| in )(\S+)",
        r"(.+)[ _]([^\s_]{2,}|[%°′″])",  # a lone letter here is an index, as in `Point A`
    )
]
_SPOILT_NUMBER = re.compile(
    r"[-+]?[.,]?[0-9][\w.,]*\W*|[-#?*/<>].*|n/?a|nan|null|none|inf|err(?:or)?|无|缺失?", re.I
)


class Header(NamedTuple):
    name: str
    unit: Unit | None


def parse_header(text: str) -> Header:
    text = normalise(text)
    for form in _FORMS:
        if (found := form.fullmatch(text)) and (unit := everyday_unit(found[2])):
            return Header(found[1], unit)
    return Header(text, None)


def everyday_unit(text: str) -> Unit | None:
    """Pint would find a unit in most remarks, such as `(left)` or `(B)`, so it is not asked."""
    text = normalise(text)
    if text in ("MM", "UM", "µM", "uM", "IN", "INCH", "DEG", "KG"):  # as machines print them
        text = text.lower()
    words = _WORD.findall(text)
    if text in AMBIGUOUS:
        raise Fault("unit.ambiguous", text=text, instead=AMBIGUOUS[text])
    if not words or not all(word in SPELLINGS for word in words):
        return None
    try:
        return parse_unit(text)
    except Fault:
        return None


def is_heading(text: str) -> bool:
    """False for what is more likely a spoilt reading: `13O.05`, `n/a`, `#DIV/0!`."""
    text = normalise(text)
    is_spoilt = _SPOILT_NUMBER.fullmatch(text) and (text.isascii() or not text[0].isdigit())
    return any(map(str.isalpha, text)) and not is_spoilt


def counts_up(cells: Sequence[str], shortest: int = _SHORTEST_COUNT) -> bool:
    """Whether cells run 1, 2, 3 …, and so number the readings."""
    return len(cells) >= shortest and all(
        cell.rstrip(".)").lstrip("0") == str(number) for number, cell in enumerate(cells, 1)
    )
