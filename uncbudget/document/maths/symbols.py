"""The name of a quantity as a symbol with its index."""

import re
from functools import lru_cache

from uncbudget.document.maths.tree import EQUALS, Brackets, Joined, Operator, Symbol, Text, joined

_NAME = re.compile(
    r"(?P<change>Δ?)(?P<name>(?P<letters>[A-Za-zΑ-Ωα-ωµ]+)"
    r"(?:_(?P<index>\w+)|(?P<running>[ᵢⱼ]+)|(?P<number>[0-9]+(?:\.[0-9]+)*))?)"
    r"(?P<tail>[′″]?(?:\.[0-9]+)*)(?:\((?P<of>[^()]+)\))?"
)
_RUNNING = str.maketrans("ᵢⱼ", "ij")
_GREEK_NAMES = "alpha beta gamma delta epsilon eta theta lambda rho sigma tau phi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεηθλρστφω", strict=True))


def named(name: str, value: Text) -> Text:
    """Return `name = value`, with the name as a symbol."""
    return Joined((symbol(name), EQUALS, value))


@lru_cache(maxsize=1024)
def symbol(name: str) -> Text:
    """Return the symbol for a name such as `L_d`, `u1.2`, `xᵢ`, `Δt`, `alpha_s` or `u(x)`.

    Any other name, such as a measurand in words, is returned as plain text.
    """
    if name in ("Cp", "Cg", "Cgk"):
        return Symbol(name, "C", name[1:])
    found = _NAME.fullmatch(name)
    if not found:
        return name
    letters, running = found["letters"], found["running"] or ""
    index = found["index"] or found["number"] or running.translate(_RUNNING)
    letters, index = (_GREEK.get(part, part) for part in (letters, index))
    return joined(
        Operator("Δ") if found["change"] else "",
        Symbol(found["name"], letters, index, bool(running)),
        found["tail"],
        Brackets(symbol(found["of"])) if found["of"] else "",
    )
