"""Number formats such as `0.0" µm"` (ECMA-376 part 1, 18.8.31), and the text of a cell."""

import operator
import re
from datetime import datetime, time
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from uncbudget.budget.workbooks.layout import Shown
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import SPELLINGS

_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|(?i:general)|G/通用格式|[eE][+-](?=[0#])|.', re.S)
_DIGIT = re.compile(r"[0#?@]|(?i:general)|G/通用格式")
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_UNIT_IN_FRONT = re.compile(r"H[RVBK][A-Z0-9./]*|.*\b(?:[µunmc]m|[µumk]g|[毫微]米)\b.*")
_SHOWN_IN_TEXT = ("nm", "µm", "mm", "cm", "µg", "mg", "kg")


class _Section(NamedTuple):
    shown: Shown
    condition: tuple[str, float] | None


def cell_text(value: object, code: str) -> tuple[str, Shown | None]:
    """Return a cell with every digit that Excel holds, and what its format adds, if anything.

    If the format adds something, the text is a number, then perhaps a space and a unit.
    """
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat(), None
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value), None
    number = Decimal(f"{value:.15g}")
    shown = _applying(code, value)
    if shown.is_percent:
        return f"{number.scaleb(2):f} %", shown
    if shown.label or shown.thousands or shown.is_split:
        unit = None if shown.thousands else SPELLINGS.get(shown.label)
        symbol = unit.symbol if unit and unit.symbol in _SHOWN_IN_TEXT else ""
        return f"{number:f} {symbol}".rstrip(), shown
    if isinstance(value, int) and re.fullmatch("0+", code):  # a serial number such as 007
        return f"{value:0{len(code)}}", None
    return f"{number:f}", None


def _applying(code: str, value: float) -> Shown:
    """Return the section for a value. One with no unit, as that for zero often is, borrows one."""
    sections = _sections(code)
    if len(sections) == 1:
        return sections[0].shown
    if any(section.condition for section in sections):
        fitting = (
            shown
            for shown, condition in sections
            if not condition or _COMPARISONS[condition[0]](value, condition[1])
        )
        own = next(fitting, Shown(code))
    else:
        own = sections[1 if value < 0 else 2 if value == 0 and len(sections) > 2 else 0].shown
    adding = (shown for shown in (own, *(x.shown for x in sections)) if shown != Shown(code))
    return next(adding, own)


@lru_cache(maxsize=256)
def _sections(code: str) -> list[_Section]:
    """Those for positive numbers, negative numbers and zero. A fourth one is for text."""
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    sections = []
    for tokens in groups[:3]:
        found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
        sections.append(
            _Section(_shown(code, tokens), (found[1], float(found[2])) if found else None)
        )
    return sections


def _shown(code: str, tokens: list[str]) -> Shown:
    digits = [index for index, token in enumerate(tokens) if _DIGIT.fullmatch(token)]
    if not digits:
        return Shown(code)
    before, among, after = (
        tokens[: digits[0]],
        tokens[digits[0] : digits[-1]],
        tokens[digits[-1] + 1 :],
    )
    if after[:1] == ["."]:
        del after[0]
    # Commas that end the digits, or stand before the decimal point, each divide by 1000.
    commas = re.findall(r"(?<=[0#?]),+(?![0#?,])", "".join(x[0] for x in tokens[digits[0] :]))
    label = _literal([token for token in after if token != ","])
    if not label and _UNIT_IN_FRONT.fullmatch(front := _literal(before)):
        label = front
    between = _literal([x for x in among if x[0] in '"\\' or not x.isascii()])
    return Shown(code, label, sum(map(len, commas)), "%" in tokens, bool(between.strip("/,")))


def _literal(tokens: list[str]) -> str:
    """Return the text that tokens show, without signs and the brackets of negative numbers."""
    pieces = []
    for token in tokens:
        if token.startswith("[$"):  # a currency, with or without a language
            pieces.append(re.sub(r"-[0-9A-Fa-f]+$|^-.*", "", token[2:-1]))
        elif token[0] in '"\\':
            pieces.append(token[1:] if token[0] == "\\" else token.strip('"'))
        elif token[0] not in "[_*":
            pieces.append(token)
    text = normalise("".join(pieces)).strip(" +-")
    if text.startswith("(") and text.endswith(")"):
        return text[1:-1].strip()
    return text if "(" in text else text.rstrip(") ")
