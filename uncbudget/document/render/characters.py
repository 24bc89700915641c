"""Text that is safe for a terminal: it has no control codes, and all of it can be encoded."""

import re
import unicodedata
from functools import cache

# Control characters, and the marks that change the direction of writing.
_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]")

_EXPONENT = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")
_FROM_SUPERSCRIPT = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")

# What to write for a sign that an encoding does not have. The first one that it has is used.
_REPLACEMENTS = {
    "µ": ("μ", "u"),
    "μ": ("µ", "u"),
    "±": ("+/-",),
    "√": ("sqrt",),
    "′": ("'",),
    "″": ('"',),
    "°": ("deg",),
    "·": ("*",),
    "×": ("x",),
    "≤": ("<=",),
    "≥": (">=",),
    "–": ("-",),
    "−": ("-",),
    **dict.fromkeys("“”", ('"',)),
    "─": ("-",),
    "…": ("...",),
    "∞": ("inf",),
    "∂": ("d",),
    "Σ": ("sum ",),
    "Δ": ("d",),
    "Φ": ("Ø", "dia."),
    "Ω": ("ohm",),
    "α": ("alpha",),
    "β": ("beta",),
    "ν": ("nu",),
    **dict.fromkeys("▅▆▇█", ("#",)),
    **dict.fromkeys("▁▂▃▄", (".",)),
    **dict.fromkeys("├┤│└", ("|",)),
    "→": ("->",),
    "↑": ("^",),
    **dict.fromkeys("▏▎▍▌▋▊▉", ("",)),
}


def printable(text: str, encoding: str) -> str:
    """Return the text with control codes escaped, and signs outside the encoding replaced."""
    text = _CONTROLS.sub(lambda match: " " if match[0] == "\t" else _escaped(match[0]), text)
    if _encodes(text, encoding):
        return text
    # An exponent is replaced as a whole. Digit by digit, 10¹⁵ would become 1015.
    text = _EXPONENT.sub(lambda x: x[0] if _encodes(x[0], encoding) else _with_caret(x[0]), text)
    return "".join(_replacement(character, encoding) for character in text)


def all_printable(texts: list[str], encoding: str) -> list[str]:
    """Return `printable` of each text. This is fast if none of them needs a change."""
    whole = "".join(texts)
    if not _CONTROLS.search(whole) and _encodes(whole, encoding):
        return texts
    changed = {text: printable(text, encoding) for text in set(texts)}
    return [changed[text] for text in texts]


def legend_dash(language: str) -> str:
    """Return what stands between a symbol and its meaning, with the spaces around it."""
    return "——" if language == "zh" else " – "


def _with_caret(exponent: str) -> str:
    return "^" + exponent.translate(_FROM_SUPERSCRIPT)


@cache
def _replacement(character: str, encoding: str) -> str:
    options = (
        character,
        *_REPLACEMENTS.get(character, ()),
        unicodedata.normalize("NFKC", character),
    )
    return next((option for option in options if _encodes(option, encoding)), _escaped(character))


def _escaped(character: str) -> str:
    return character.encode("unicode_escape").decode()


def _encodes(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True
