"""Readings with grouped digits, such as `100.000 1`, where spaces also separate the readings."""

import re

_SPACE = "[ \u00a0\u2009\u202f]"
_DECIMALS = rf"(?:[.,][0-9]{{3}}(?:{_SPACE}[0-9]{{3}})*{_SPACE}[0-9]{{1,3}}|[.,][0-9]+)?"
# Three patterns: any number of spaces before the decimal point, at most one, and none.
_GROUPED = [
    rf"(?<![\w.,])[-+−]?(?:{whole}[0-9]+){_DECIMALS}(?![0-9]|[.,][0-9])"
    for whole in (
        rf"[1-9][0-9]{{0,2}}(?:{_SPACE}[0-9]{{3}})+|",
        rf"[1-9][0-9]{{0,2}}{_SPACE}[0-9]{{3}}|",
        "",
    )
]
_MAY_HAVE_GROUPS = re.compile(
    rf"[.,][0-9]{{3}}{_SPACE}[0-9]|(?<![0-9.,])[0-9]{{1,3}}{_SPACE}[0-9]{{3}}"
)
_WIDE_GAP = re.compile(r"[0-9](?:\s\s|[\t\n;；，、|]|, )\s*[-+−]?[0-9]")
_LARGEST_SPREAD = 0.2  # readings of one quantity lie within this share of the largest


def is_grouped(reading: str) -> bool:
    """Return True if the text is one reading with digit groups after its decimal point."""
    return (
        "." in reading
        and " " in reading.partition(".")[2]
        and bool(re.fullmatch(_GROUPED[0], reading))
    )


def join_groups(text: str) -> tuple[str, str | None]:
    """Return the text with digit groups joined, if the readings agree only when joined.

    Also return a piece of text that was left as two readings but may be one, or None.
    """
    ambiguous = None
    for pattern in map(re.compile, _GROUPED) if _MAY_HAVE_GROUPS.search(text) else ():
        found = pattern.findall(text)
        grouped = [each for each in found if len(each.split()) > 1]
        if len(found) < 2 or not grouped or _agree([x for each in found for x in each.split()]):
            continue
        all_grouped = len(grouped) == len(found)
        adds_digits = any(each.split()[-1].strip("0") for each in grouped)
        if _agree(found) and (_WIDE_GAP.search(text) or (all_grouped and adds_digits)):
            return pattern.sub(lambda each: "".join(each[0].split()), text), None
        counts = [each.split()[0] for each in found] == [str(n + 1) for n in range(len(found))]
        if all_grouped and not counts:
            ambiguous = ambiguous or grouped[0]
    return text, ambiguous


def run_together(reading: str) -> bool:
    """Return True for `101,102,103`, which is one number but looks like three similar ones."""
    return bool(re.fullmatch(r"[0-9]{3}(?:,[0-9]{3}){2,}", reading)) and _agree(reading.split(","))


def _agree(readings: list[str]) -> bool:
    sizes = [float("".join(x.split()).replace(",", ".").replace("−", "-")) for x in readings]
    return max(sizes) - min(sizes) <= _LARGEST_SPREAD * max(map(abs, sizes))
