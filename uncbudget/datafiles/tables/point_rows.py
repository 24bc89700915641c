"""Finds the rows of each point, from the column that `by` names."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from uncbudget.datafiles.sheets import Row, Sheet, is_reading, text_at
from uncbudget.datafiles.tables.column import SheetColumn
from uncbudget.datafiles.tables.find_column import TOP_ROWS, column_by_heading, find_column
from uncbudget.datafiles.tables.find_row import read_across
from uncbudget.datafiles.tables.later_tables import under_nearest_heading
from uncbudget.datafiles.tables.selection import Selection, select
from uncbudget.datafiles.workbooks.layout import letter
from uncbudget.problems import Fault


class PointColumn(NamedTuple):
    """The column that names the points. `rows` has each row, by its number."""

    column: SheetColumn
    rows: dict[int, Row]
    top: Sequence[Row]

    def labels(self, numbers: Sequence[int]) -> list[Row]:
        """Return, for each of these rows, the row whose cell names its point.

        A point may be written once, above empty or merged cells. Then no label may be repeated.
        """
        index, sheet = self.column.number, self.column.sheet
        rows = [self.rows.get(number, (number, [])) for number in numbers]
        typed = [text for row in rows if (text := text_at(row, index))]
        is_written_once = len(set(typed)) == len(typed)
        found: list[Row] = []
        for row in rows:
            if text_at(row, index):
                found.append(row)
            elif found and (
                is_written_once or found[-1][0] in sheet.layout.merged_at(row[0], index).rows
            ):
                found.append(found[-1])
            else:
                raise Fault("data.no_point", sheet.place(row, index))
        return found

    def down(self, wanted: str | None, span: range | None) -> Selection | None:
        """Return the column of all the readings, or None if each point has its own row of them."""
        sheet, index, rows = self.column.sheet, self.column.number, list(self.rows.values())
        if wanted is None:
            others = [i for i, x in enumerate(rows[0][1]) if i != index and is_reading(x)]
            labels = {text_at(row, index) for row in rows} - {""}
            if len(others) == 1:
                wanted = letter(others[0])
            elif len(labels) == len(rows) or (
                others and read_across(sheet, self.top, rows[0], index)
            ):
                return None
        try:
            found = select(sheet, wanted, span)
        except Fault as fault:
            raise _for_points(fault) from None
        if not isinstance(found.line, SheetColumn) or found.line.number == index:
            raise Fault("data.by_itself")
        return found

    def across(self, row: Row) -> Selection:
        """Return the readings to the right of a point's label."""
        sheet, index = self.column.sheet, self.column.number
        has_readings = any(map(is_reading, row[1][index + 1 :]))
        line = read_across(sheet, self.top, row, index) if has_readings else None
        if line is None:
            raise Fault("data.point_row", sheet.place(row, index))
        texts = [text_at(row, each) for each in line.columns]
        return Selection(sheet, line._replace(label=None), [row[0]] * len(texts), texts)


def _for_points(fault: Fault) -> Fault:
    """Return the fault, without advice to choose rows that would hold only the first point."""
    return Fault("data.summary_by", fault.place) if fault.message.key == "data.summary" else fault


def point_column(sheet: Sheet, by: str, span: range | None) -> PointColumn:
    """Return the column with this heading or letter."""
    top = list(islice(sheet.rows(), TOP_ROWS))
    if not top:
        raise Fault("data.empty")
    column = column_by_heading(sheet, top, by) or find_column(sheet, top, by)
    column = under_nearest_heading(column, span, by) if span else column
    try:
        rows = {row[0]: row for row in column.rows(span) if any(map(is_reading, row[1]))}
    except Fault as fault:
        raise _for_points(fault) from None
    if not rows:
        raise Fault("data.empty")
    return PointColumn(column, rows, top)
