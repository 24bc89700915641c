"""Reads the data of a Gauge R&R or a linearity study: a file, a pasted table, or lists."""

from collections.abc import Sequence
from typing import cast

from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import Series
from uncbudget.datafiles.sheets import Row, Sheet, open_sheet, text_sheet
from uncbudget.datafiles.studies.blocks import readings_in_block
from uncbudget.datafiles.studies.body import LabelledCell
from uncbudget.datafiles.studies.crossed import Crossed, Labels, cross
from uncbudget.datafiles.studies.gauge_rr import read_crossed
from uncbudget.datafiles.studies.headings import Choices, Headings
from uncbudget.datafiles.studies.references import read_references
from uncbudget.datafiles.studies.sheet_data import readings_of
from uncbudget.datafiles.studies.words import ROLES, Role
from uncbudget.datafiles.tables.selection import parse_rows
from uncbudget.files.reading import resolve_path
from uncbudget.kinds.studies.records import FILE_KEYS
from uncbudget.messages import Message, say
from uncbudget.notation.units.dimensions import expect_dimension
from uncbudget.notation.units.stated_units import ExpectedUnit
from uncbudget.notation.units.table import NO_UNIT
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, Owner
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Items, Node, Pairs, Scalar
from uncbudget.parsing.series import expected_unit, read_series, series_of
from uncbudget.problems import Fault

_NO_OPERATORS = ("none", "无")

Where = tuple[Message, ...]


def readings_in_file(own: Fields, context: Context) -> Series:
    """Return the readings of a type 1 study: a block of them, or else one column or row."""
    pairs: list[tuple[Node, Node]] = [
        (Scalar(key, own.key_places[key]), own.nodes[key]) for key in FILE_KEYS if key in own
    ]
    if "column" in own or "rows" in own:
        return read_series(Pairs(pairs, own.place), context)
    table = _Table(own, context, without="reference")
    if block := readings_in_block(table.sheet, table.rows):
        return table.readings(*block)
    try:
        return read_series(Pairs(pairs, own.place), context)
    except Fault:  # fields such as `Reference, 25` may stand above the column
        if block := readings_in_block(table.sheet, table.rows, fewest=1):
            return table.readings(*block)
        raise


def crossed_data(own: Fields, context: Context) -> tuple[Series, Crossed, Where]:
    """Return the readings, how they are arranged, and the words that say how they were found."""
    is_refused = "operator" in own and any(
        fields.is_word(own.nodes["operator"], x) for x in _NO_OPERATORS
    )
    if _has_lists(own):
        readings = own.require("readings", read_series, context)
        parts = own.require("part", _labels, readings)
        operators = None if is_refused else own.get("operator", _labels, readings)
        trials, blank = own.get("trial", _labels, readings), [""] * readings.n
        labels = list(map(Labels, parts, operators or blank, trials or blank))
        return readings, cross(labels, readings.place_of), ()
    table = _Table(own, context, without="operator" if is_refused else None)
    found = read_crossed(table.sheet, table.rows, table.choices, context.log.warnings)
    readings, crossed, where = table.readings(found.found, found.cells), found.crossed, found.where
    if len(crossed.operators) > 1 and (is_refused or ("part" in own and "operator" not in own)):
        if not is_refused:
            names = ", ".join(crossed.operators)
            context.log.warnings.append(Fault("warning.study_operators", own.place, names=names))
        cells = tuple((sum(part, ()),) for part in crossed.cells)
        return readings, Crossed(crossed.parts, ("",), cells), (*where, say("study.as_one"))
    return readings, crossed, where


def reference_data(own: Fields, context: Context) -> tuple[Series, Series, Where]:
    """Return the readings, the reference of each, and the words that say how they were found."""
    where: Where = ()
    if _has_lists(own):
        readings = own.require("readings", read_series, context)
        own.require("reference", _labels, readings)
        unit = None if readings.unit == NO_UNIT else readings.unit
        references = own.require(
            "reference", read_series, context._replace(owner=Owner(), unit=unit)
        )
    else:
        table = _Table(own, context)
        found = read_references(table.sheet, table.rows, table.choices, context.log.warnings)
        readings, references = table.with_references(found.found, found.cells, found.references)
        where = found.where
    place, unit = references.place_of(0), readings.unit
    expect_dimension(references.unit.dimension, unit.dimension, f"25 {unit.symbol}", place)
    refuse_other_scale(unit, references.unit, place)
    return readings, references, where


def _has_lists(own: Fields) -> bool:
    """Return True if the labels are lists beside the readings, and not columns of a table."""
    listed = [key for key in ("readings", *ROLES) if isinstance(own.nodes.get(key), Items)]
    for key in (*FILE_KEYS, "across") if listed else ():
        own.refuse_both(listed[0], key)
    return bool(listed)


def _labels(node: Node, readings: Series) -> list[str]:
    labels = [fields.text(item) for item in fields.items(node)]
    if len(labels) != readings.n:
        raise Fault("study.lengths", found=len(labels), n=readings.n)
    return labels


class _Table:
    """A data file or a pasted table, with what the study's keys say about it."""

    def __init__(self, own: Fields, context: Context, without: Role | None = None) -> None:
        self.context, self.file = context, own.get("file", fields.text)
        self.place = own.nodes["file" if self.file else "readings"].place
        if self.file:
            path = resolve_path(own.place.source, self.file)
            self.sheet = open_sheet(path, own.get("sheet", fields.text))
            context.log.files[path] = self.sheet.source
        else:
            self.sheet = _pasted(own.require("readings", fields.scalar))
        self.sheet.refuse_too_many(1)
        self.rows: list[Row] = list(self.sheet.rows())
        across = own.word("across") if "across" in own else None
        self.choices = Choices(
            own.get("column", fields.text),
            {x: own.require(x, fields.text) for x in ROLES if x in own and x != without},
            cast("Role | None", across and across.removesuffix("s")),
            own.get("rows", lambda node: parse_rows(fields.text(node))),
            {key: node.place for key, node in own.nodes.items()},
        )

    def readings(self, found: Headings, cells: Sequence[LabelledCell]) -> Series:
        """Return the readings in these cells."""
        context = self.context
        read, unit, origin = readings_of(
            self.sheet, found, cells, expected_unit(context), self.file or "", context.log.warnings
        )
        return series_of(read, unit, origin if self.file else None, self.place, context)

    def with_references(
        self, found: Headings, cells: Sequence[LabelledCell], references: Sequence[LabelledCell]
    ) -> tuple[Series, Series]:
        """Return both. If only one of them states a unit, the other is in that unit too."""
        context, any_unit = self.context, ExpectedUnit(None, expected_unit(self.context).dimension)
        read, unit, _ = readings_of(self.sheet, found, references, any_unit, "", [])
        if (
            unit
            and not context.unit
            and not readings_of(self.sheet, found, cells, any_unit, "", []).unit
        ):
            self.context = context._replace(unit=unit)
        readings = self.readings(found, cells)
        unit = unit or (None if readings.unit == NO_UNIT else readings.unit)
        return readings, series_of(read, unit, None, self.place, context._replace(owner=Owner()))


def _pasted(block: Scalar) -> Sheet:
    """Return the sheet in a `|` block. Its rows have the numbers of their lines in the file."""
    return text_sheet("\n" * block.place.line + block.text, block.place.source)
