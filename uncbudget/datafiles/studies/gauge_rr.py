"""Reads the sheet of a Gauge R&R study."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from uncbudget.datafiles.sheets import Row, Sheet
from uncbudget.datafiles.studies.axes import CROSSED, Axes, find_axes
from uncbudget.datafiles.studies.body import Body, LabelledCell
from uncbudget.datafiles.studies.crossed import Crossed, Labels, cross
from uncbudget.datafiles.studies.headings import Choices, Headings, find_headings
from uncbudget.datafiles.studies.sheet_data import (
    grouping_warnings,
    left_out_warnings,
    place_of,
    unused_warnings,
    where_found,
)
from uncbudget.datafiles.studies.words import short_label
from uncbudget.messages import Message
from uncbudget.problems import Fault


class CrossedSheet(NamedTuple):
    found: Headings
    cells: Sequence[LabelledCell]  # in the order of the sheet
    crossed: Crossed
    where: tuple[Message, ...]


def read_crossed(
    sheet: Sheet, rows: Sequence[Row], choices: Choices, warnings: list[Fault]
) -> CrossedSheet:
    """Return the study in a sheet, and add to the warnings."""
    found = find_headings(rows, choices)
    axes = find_axes(sheet, rows, found, choices) if found else Axes({}, {})
    if found is None or "part" not in (*axes.down, *axes.across):
        raise Fault("study.no_parts")
    body = Body(sheet, found, axes)
    body.read(rows, choices.span)
    cells = [cell for cell in body.cells if cell.text]
    if not cells:
        raise Fault("study.no_readings", sheet.place(found.header, found.values[0]))
    gaps = [(_labels(x), partial(place_of, sheet, x)) for x in body.cells if not x.text]
    crossed = cross(list(map(_labels, cells)), lambda i: place_of(sheet, cells[i]), gaps)
    if axes.is_inferred and len(crossed.cells[0][0]) > len(crossed.parts):
        place = sheet.place(found.header, found.values[0])
        raise Fault("study.which_across", place, names=found.named(found.values))
    warnings += left_out_warnings(body, rows, has_span=bool(choices.span))
    warnings += unused_warnings(sheet, body.cells)
    if len(crossed.operators) == 1:
        warnings += grouping_warnings(sheet, found, cells)
    return CrossedSheet(found, cells, crossed, tuple(where_found(body)))


def _labels(cell: LabelledCell) -> Labels:
    return Labels(*(short_label(cell.labels.get(role, "")) for role in CROSSED))
