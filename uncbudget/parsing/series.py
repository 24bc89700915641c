"""Reads a series of readings: a YAML list, a block of pasted text, or a column of a data file."""

import contextlib
import re
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING

from uncbudget.budget.types import Series
from uncbudget.datafiles.cells import Cells, near_tolerance, to_readings
from uncbudget.datafiles.types import DataColumn
from uncbudget.notation.numbers import is_number, to_number
from uncbudget.notation.quantities import parse_quantity
from uncbudget.notation.readings.digit_groups import is_grouped, join_groups, run_together
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import PURE
from uncbudget.notation.units.table import NO_UNIT, SPELLINGS, Unit
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context
from uncbudget.parsing.nodes import Items, Node, Pairs, Scalar, place_within
from uncbudget.problems import Fault, Place

if TYPE_CHECKING:
    from uncbudget.notation.units.stated_units import ExpectedUnit

_WHOLE = re.compile(r"[+-]?[0-9]{1,30}")
_FEWEST_CLEAR_PAIRS = 3


def read_series(
    node: Node, context: Context, fewest: int = 2, *, may_count: bool = False
) -> Series:
    """Return the readings. Raise `Fault` if there are fewer than `fewest`.

    `may_count` lets a data file's column hold 1, 2, 3 …, which readings never do.
    """
    unit, data = context.unit, None
    if isinstance(node, Pairs):
        from uncbudget.parsing.data_file import read_column

        cells, unit, data = read_column(
            node, expected_unit(context), context.log, may_count=may_count
        )
    elif isinstance(node, Scalar):
        from uncbudget.notation.readings.pasted import split_pasted

        text, doubtful = join_groups(node.text)
        with node.place:
            pasted, heading, constant = split_pasted(text)
        if constant:
            context.log.warnings.append(Fault("warning.constant_column", node.place, text=constant))
        elif doubtful:
            context.log.warnings.append(Fault("warning.digit_groups", node.place, text=doubtful))
        elif together := next((x.text for x in pasted if run_together(x.text)), None):
            context.log.warnings.append(Fault("warning.run_together", node.place, text=together))
        cells = Cells([cell.text for cell in pasted], partial(_pasted_place, node, pasted))
        if heading:
            from uncbudget.datafiles.units.reading_units import (
                HeadingText,
                agreed_unit,
                unit_from_headings,
            )

            labels = [HeadingText(heading, node.place)]
            stated = unit_from_headings(labels, expected_unit(context), context.log.warnings)
            unit, step = agreed_unit(unit, stated, node.place)
            cells = cells._replace(step=step)
        if not unit and _only_last_has_unit(cells.texts):
            unit = SPELLINGS.get(cells.texts[-1].partition(" ")[2])
    else:
        cells = _listed(node, context)
    if len(cells.texts) < fewest:
        raise Fault("readings.too_few", node.place, n=len(cells.texts))
    return series_of(cells, unit, data, node.place, context)


def series_of(
    cells: Cells, unit: Unit | None, data: DataColumn | None, place: Place, context: Context
) -> Series:
    """Return the readings in these cells. `unit` is that of bare numbers."""
    typed, unit = to_readings(cells, unit, context.tolerance)
    if _only_last_has_unit(cells.texts):
        _warn_of_last_unit(cells, unit, context)
    if unit == NO_UNIT and context.owner.dimension not in (None, PURE):
        usual = context.tolerance.unit if context.tolerance else context.owner.first_unit
        raise Fault("readings.no_unit", place, unit=usual.symbol if usual else "mm")
    context.owner.claim(unit.dimension, place, unit)
    context.log.note_unit(unit, place)
    return Series(typed, unit, None, {}, cells.place_of, data)


def expected_unit(context: Context) -> "ExpectedUnit":
    """Return what the budget says about the unit of readings."""
    from uncbudget.notation.units.stated_units import ExpectedUnit

    unit = context.unit
    return ExpectedUnit(unit, unit.dimension if unit else context.owner.dimension)


def _only_last_has_unit(texts: Sequence[str]) -> bool:
    """Return True for readings such as `40.61, 40.72 and 40.55 HRC`."""
    return len(texts) > 1 and not is_number(texts[-1]) and all(map(is_number, texts[:-1]))


def _warn_of_last_unit(cells: Cells, unit: Unit, context: Context) -> None:
    """Warn if the last reading's unit is not that of the others, as it may be meant for all."""
    with contextlib.suppress(Fault):
        last = parse_quantity(cells.texts[-1]).unit
        if last != NO_UNIT and last.scale != unit.scale:
            place = cells.place_of(len(cells.texts) - 1)
            warning = Fault("warning.last_unit", place, last=last.symbol, unit=unit.symbol)
            context.log.warnings.append(warning)


def _pasted_place(block: Scalar, cells: Sequence[tuple[int, str]], index: int) -> Place:
    return place_within(block, *cells[index])


def _listed(node: Items, context: Context) -> Cells:
    items = [fields.scalar(item) for item in node.items]
    # A space in one item means that a comma is missing. A space in most items groups digits.
    if len(items) > 1 and 2 * sum(is_grouped(x.text) for x in items) > len(items):
        items = [
            x._replace(text=x.text.replace(" ", "")) if is_grouped(x.text) else x for x in items
        ]
    for item in items:
        if "，" in item.text:
            raise Fault("readings.not_a_number", item.place, text=item.text)
    if len(items) == 1 or any(";" in item.text or "；" in item.text for item in items):
        from uncbudget.notation.readings.pasted import split_pasted

        text = items[0].text + "".join(
            ("," if comma_before(item) else "; ") + item.text for item in items[1:]
        )
        with node.place:
            texts = [cell.text for cell in split_pasted(join_groups(text)[0]).cells]
        return Cells(texts, ([node.place] * len(texts)).__getitem__, decimal_commas=len(items) > 1)
    if not all("." in item.text for item in items):
        items = _with_decimal_commas(items, context)
    return Cells([item.text for item in items], [item.place for item in items].__getitem__)


def comma_before(item: Scalar) -> str:
    """Return the comma before an item if there is no space next to it, or else ""."""
    place = item.place
    before = place.source.line(place.line)[max(place.column - 3, 0) : place.column - 1]
    return before[1:] if before[1:] in (",", "，", "、") and not before[0].isspace() else ""


def _with_decimal_commas(items: list[Scalar], context: Context) -> list[Scalar]:
    """Rejoin `[130,051, 130,050]`, which YAML cuts at every comma. The spaces show how."""
    commas = [comma_before(item) for item in items[1:]]
    narrow = "," in commas  # among ASCII commas, a full-width comma counts as comma and space
    tight = [comma == "," if narrow else bool(comma) for comma in commas]
    texts = [normalise(item.text) for item in items]
    spaced = any(
        not close and a.place.line == b.place.line
        for close, (a, b) in zip(tight, pairwise(items), strict=True)
    )
    in_pairs = not all(tight) and not any(a and b for a, b in pairwise(tight))
    suspects = [
        index
        for index, (whole, fraction) in enumerate(pairwise(texts))
        if tight[index] and _WHOLE.fullmatch(whole) and fraction[:1].isdigit()
        if re.match("0[0-9]", fraction) or ("." not in fraction and (spaced or in_pairs))
    ] or ([0] if all(tight) and _alternate(texts) else [])
    if not suspects:
        return items
    joined = [
        Scalar(f"{a.text},{b.text}", a.place._replace(length=len(a.text + b.text) + 1))
        for a, b in ((items[index], items[index + 1]) for index in suspects)
    ]
    if in_pairs and 2 * len(joined) == len(items):
        first = ".".join(texts[:2])
        plausible = near_tolerance(context.tolerance, context.unit)
        if any(re.match("0[0-9]", fraction) for fraction in texts[1::2]) or (
            spaced
            and (
                len(joined) >= _FEWEST_CLEAR_PAIRS
                or (len(texts[1]) == 3 and texts[1].isdigit() and plausible(to_number(first)))
            )
        ):
            return joined
    raise Fault("readings.comma", joined[0].place, text=joined[0].text)


def _alternate(texts: Sequence[str]) -> bool:
    """Return True for a list like `[130,151,130,150]`, which may be 130.151 and 130.150."""
    wholes, fractions = set(texts[::2]), texts[1::2]
    is_even = len(texts) >= 4 and not len(texts) % 2
    if not is_even or len(wholes) > 1 or not all(map(_WHOLE.fullmatch, texts)):
        return False
    fewest_digits = 2 if wholes == {"0"} else 3
    return all(len(x) >= fewest_digits and abs(int(x) - int(texts[0])) > 9 for x in fractions)
