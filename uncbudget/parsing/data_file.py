"""Reads the readings that a budget names as `{file: run.csv, column: D}`."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, TypeVar, cast

from uncbudget.datafiles.cells import Cells
from uncbudget.datafiles.selected_cells import cells_with_unit
from uncbudget.datafiles.sheet_checks import hidden_warnings
from uncbudget.datafiles.sheets import Sheet, open_sheet
from uncbudget.datafiles.tables.point_rows import point_column
from uncbudget.datafiles.tables.selection import Selection, parse_rows, select
from uncbudget.datafiles.types import DataColumn
from uncbudget.files.reading import resolve_path
from uncbudget.notation.units.stated_units import ExpectedUnit
from uncbudget.notation.units.table import Unit
from uncbudget.parsing import fields
from uncbudget.parsing.fields import AtPoint, Fields, Log
from uncbudget.parsing.nodes import Node
from uncbudget.parsing.point_labels import grouped_by_point
from uncbudget.parsing.shapes import DATA_FILE
from uncbudget.problems import Fault, Faults, Place

T = TypeVar("T")


class _Readings(NamedTuple):
    cells: Cells
    unit: Unit | None  # of the bare numbers
    origin: DataColumn
    warnings: Sequence[Fault]

    def only(self, indices: Sequence[int]) -> "_Readings":
        """Return the readings at these indices."""
        cells, rows = self.cells, self.origin.rows
        place_of = partial(_place_among, cells.place_of, indices)
        return self._replace(
            cells=cells._replace(texts=[cells.texts[i] for i in indices], place_of=place_of),
            origin=self.origin._replace(rows=[rows[i] for i in indices]),
        )


def _place_among(place_of: Callable[[int], Place], indices: Sequence[int], index: int) -> Place:
    return place_of(indices[index])


def read_column(
    node: Node, expected: ExpectedUnit, log: Log, *, may_count: bool
) -> tuple[Cells, Unit | None, DataColumn]:
    """Return the cells that a budget names, the unit of their bare numbers, and their origin."""
    source = _DataFile(Fields(node, DATA_FILE, log), expected)
    with source.own.nodes["file"].place:
        sheet = _once(
            log, (source.path, source.sheet), partial(open_sheet, source.path, source.sheet)
        )
    log.files[source.path] = sheet.source
    key = node.place, source.path, source.sheet, source.column, source.span, expected
    if source.by is None:
        found = _once(log, key, partial(source.whole, sheet, may_count=may_count))
    elif log.at is None:
        raise Fault("key.needs", source.own.key_places["by"], key="by", other="points")
    else:
        found = _once(log, key, partial(source.by_point, sheet, log.at))(log.at.number)
    log.warnings += found.warnings
    return found.cells, found.unit, found.origin


def _once(log: Log, key: object, read: Callable[[], T]) -> T:
    """Return what `read` returns or raises. All the points of a budget share one call."""
    if log.at is None:
        return read()
    if key not in log.at.shared:
        try:
            log.at.shared[key] = read()
        except (Fault, Faults) as error:
            log.at.shared[key] = error
    if isinstance(found := log.at.shared[key], Exception):
        raise found.with_traceback(None)
    return cast(T, found)


class _DataFile:
    def __init__(self, own: Fields, expected: ExpectedUnit) -> None:
        self.own, self.expected = own, expected
        self.typed = own.require("file", fields.text)
        self.path = resolve_path(own.place.source, self.typed)
        self.span = own.get("rows", lambda node: parse_rows(fields.text(node)))
        self.column, self.sheet, self.by = (
            own.get(x, fields.text) for x in ("column", "sheet", "by")
        )
        self.place = own.nodes.get("column", own.nodes["file"]).place

    def whole(self, sheet: Sheet, *, may_count: bool) -> _Readings:
        with self.place:
            selection = select(sheet, self.column, self.span, may_count=may_count)
        return self.readings(selection)

    def readings(self, selection: Selection) -> _Readings:
        warnings: list[Fault] = []
        cells, unit = cells_with_unit(selection, self.expected, self.own.place, warnings)
        warnings += hidden_warnings(selection, self.column, self.sheet)
        return _Readings(cells, unit, selection.origin(self.typed), warnings)

    def by_point(self, sheet: Sheet, at: AtPoint) -> Callable[[int], _Readings]:
        """Return the function that gives the readings of the point with an index."""
        with (place := self.own.nodes["by"].place):
            labels = point_column(sheet, self.by or "", self.span)
        with self.place:
            selection = labels.down(self.column, self.span)
        rows = labels.labels(selection.rows if selection else list(labels.rows))
        with place:
            groups, warnings = grouped_by_point(labels.column, rows, at.points)
        every = selection and self.readings(selection)

        def of_point(number: int) -> _Readings:
            if not groups[number]:
                raise Fault("data.no_rows_of_point", place, file=self.typed)
            if every:
                found = every.only(groups[number])
            elif len(groups[number]) > 1:
                raise Fault(
                    "data.point_row", sheet.place(rows[groups[number][1]], labels.column.number)
                )
            else:
                found = self.readings(labels.across(rows[groups[number][0]]))
            return found._replace(warnings=(*found.warnings, *warnings))

        return of_point
