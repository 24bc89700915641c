"""One spelling for each sign that keyboards, input methods and PDF files spell in several ways.

Unicode's own NFKC will not do: it turns 10⁻⁶ into 10−6, and ″ into two primes.
"""

import re

_SIGNS = {
    **{code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},  # full-width ASCII
    **str.maketrans(dict.fromkeys("\u3000\u00a0\u2002\u2003\u2007\u2009\u202f", " ")),
    **str.maketrans(dict.fromkeys("\u200b\ufeff", "")),
    **str.maketrans(dict.fromkeys("−–—‐‑", "-")),
    **str.maketrans(dict.fromkeys("×·⋅∙", "*")),
    **str.maketrans(dict.fromkeys("'’‘ʹ＇", "′")),
    **str.maketrans(dict.fromkeys('"”“ʺ＂', "″")),
    **str.maketrans(dict.fromkeys("º˚", "°")),
    **str.maketrans(dict.fromkeys("〜∼", "~")),
    **str.maketrans({"\u03bc": "µ", "\u2126": "Ω", "\u212a": "K", "℃": "°C", "℉": "°F"}),
    **str.maketrans({"÷": "/", "⩽": "≤", "≦": "≤", "⩾": "≥", "≧": "≥"}),
}
_PAIRS = (("+/-", "±"), ("′′", "″"), ("**", "^"), ("<=", "≤"), (">=", "≥"))
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWER = str.maketrans(_RAISED, "0123456789+-")
_RAISE = str.maketrans("0123456789+-", _RAISED)
_SUPERSCRIPT = re.compile(f"[{_RAISED}]+")
_WIDE_POINT = re.compile("(?<=[0-9])。(?=[0-9])")
_PLAIN = re.compile(
    r"[-.0-9A-Za-z_µ±°]+(?: [-./0-9A-Za-z_µ±°%]+)*"
)  # nearly all, and spelt already


def normalise(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    text = text.translate(_SIGNS)
    if "。" in text:
        text = _WIDE_POINT.sub(".", text)
    for pair, sign in _PAIRS:
        text = text.replace(pair, sign)
    text = _SUPERSCRIPT.sub(lambda match: "^" + match[0].translate(_LOWER), text)
    return " ".join(text.split())


def superscript(exponent: object) -> str:
    """An exponent as it is written after a symbol: nothing for 1."""
    text = str(exponent)
    if text == "1":
        return ""
    return text.translate(_RAISE) if text.lstrip("-").isdigit() else f"^({text})"
