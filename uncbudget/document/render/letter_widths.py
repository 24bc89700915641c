"""The estimated width of text on a page, in ems of a font like Times New Roman."""

import unicodedata
from functools import cache

SCRIPT_SIZE = 0.7  # of an index or an exponent
_WIDTHS = {
    **dict.fromkeys(" \u00a0.,:;'|′", 0.25),
    **dict.fromkeys("ijlt/", 0.28),
    **dict.fromkeys("frI()[]-·²³¹", 0.34),
    **dict.fromkeys('acesz°″"', 0.44),
    **dict.fromkeys("+−=×±<>≤≥≈√µμ", 0.58),
    **dict.fromkeys("mw∞", 0.78),
    **dict.fromkeys("MW%@", 0.9),
    **dict.fromkeys("—…“”℃℉‰", 1.0),
}


def ems(text: str) -> float:
    """Return the width of a line of text."""
    return sum(map(_letter_ems, text))


@cache
def _letter_ems(letter: str) -> float:
    if letter in _WIDTHS:
        return _WIDTHS[letter]
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return 0.7 if letter.isupper() else 0.5 if letter.isascii() else 0.56
