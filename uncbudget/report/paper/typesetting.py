"""Formulas as print has them (ISO 80000-1): quantities in italics, units upright, indices low."""

import re
from typing import Literal, NamedTuple

from uncbudget.report.characters import lowered, printable

_LETTER = "A-Za-zΑ-Ωα-ω"
_RAISED = "⁻⁰¹²³⁴-⁹"
_POWER_OF_TEN = re.compile(rf"(?<= × 10)([{_RAISED}]+)")
_TOKEN = re.compile(
    rf"(?<![{_LETTER}_0-9.])(?P<digits>[0-9.]+)[eE](?P<power>[-+]?[0-9]+)(?![{_LETTER}])"
    rf"|(?P<indexed>[A-Za-zα-ω])(?P<marks>[ᵢⱼ]+)"
    rf"|(?<![{_LETTER}µ°'_])(?:(?P<prefix>[ΣΔ]?)(?P<base>[{_LETTER}]+)_(?P<index>[{_LETTER}0-9_]+)"
    rf"|(?P<cp>Cp)|(?P<change>Δ?)(?P<letter>[{_LETTER}])(?P<number>[0-9]+(?:\.[0-9]+)*)?)"
    rf"(?![{_LETTER}ᵢⱼ]|\.[a-z]\.)"
)
_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "epsilon": "ε",
    "eta": "η",
    "theta": "θ",
    "lambda": "λ",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "omega": "ω",
}
_SPELT_OUT = re.compile(rf"(?<![{_LETTER}])(?:{'|'.join(_GREEK)})(?![{_LETTER}]|, mean)")
_UNITS = frozenset("mgshtlKAVΩNWJFHCS")
_BEFORE_A_UNIT = re.compile(
    rf"(?:[0-9){_RAISED}] /?|[µn m]m[/·]\(?|\(m·|[0-9{_RAISED}] [gsKAVΩNWJ][/·]|/\()$"
)
# The unit of a statement, or of a U with a power of ten. Here even L and T are units.
_STATED_UNIT = re.compile(
    rf"(?:± [0-9.]+\)(?: × 10[{_RAISED}]+)?|= -?[0-9.]+ × 10[{_RAISED}]+(?= \S+, [Uk])) ([^ ,]+)"
)
_WORD = re.compile(r"(?:Type [AB]|[AB] 类|\b[aA] [a-z]{2}|\.f\.|GB/T)")


class Run(NamedTuple):
    text: str
    italic: bool = False
    shift: Literal["", "sub", "sup"] = ""


def runs(text: str, *, math: bool, heading: bool = False) -> list[Run]:
    """In a `heading` such as `uᵢ/µm`, what follows the last symbol's slash is a unit."""
    text = printable(text, "utf-8")
    if not math:
        return _upright(text)
    if heading and (found := re.search(r"(?<!MPE)(?<!∂\w)/(?!∂)", text)):
        return [*runs(text[: found.start()], math=True), Run(text[found.start() :])]
    text, done = text.replace("**", "^").replace("*", "·").replace(" - ", " − "), 0
    text = _SPELT_OUT.sub(lambda name: _GREEK[name[0]], text)
    units = [range(*found.span(1)) for found in _STATED_UNIT.finditer(text)]
    pieces = []
    for token in _TOKEN.finditer(text):
        if not any(token.start() in unit for unit in units):
            pieces += [*_upright(text[done : token.start()]), *_set(token, text)]
            done = token.end()
    return [run for run in (*pieces, *_upright(text[done:])) if run.text]


def _upright(text: str) -> list[Run]:
    """Raise each power of ten, because many fonts have only some of the superscript digits."""
    return [
        Run(lowered(piece).replace("-", "−"), shift="sup") if index % 2 else Run(piece)
        for index, piece in enumerate(_POWER_OF_TEN.split(text))
    ]


def _set(token: re.Match[str], text: str) -> list[Run]:
    if token["power"]:
        # As a divisor, a base or an exponent, 2×10³ would no longer be one number.
        before, after = text[: token.start()].rstrip(" -+")[-1:], text[token.end() :].lstrip()[:1]
        if before in ("/", "^") or after == "^":
            return [Run(token[0])]
        power = token["power"].replace("-", "−").lstrip("+")
        return [Run(f"{token['digits']}×10"), Run(power, shift="sup")]
    if token["indexed"]:
        marks = token["marks"].translate({ord("ᵢ"): "i", ord("ⱼ"): "j"})
        return [Run(token["indexed"], True), Run(marks, True, "sub")]
    if token["base"]:
        return [Run(token["prefix"]), Run(token["base"], True), Run(token["index"], shift="sub")]
    if token["cp"]:
        return [Run("C", True), Run("p", shift="sub")]
    letter, start = token["letter"], token.start()
    is_unit = letter in _UNITS and (letter == "Ω" or _BEFORE_A_UNIT.search(text[:start][-8:]))
    is_word = any(
        w.start() <= start < w.end() for w in _WORD.finditer(text, max(start - 5, 0), start + 4)
    )
    if is_unit or is_word or letter in "ΣΦ":
        return [Run(token[0])]
    return [Run(token["change"]), Run(letter, True), Run(token["number"] or "", shift="sub")]
