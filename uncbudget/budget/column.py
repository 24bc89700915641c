"""Reading down one column of a sheet, and what must not be taken for a reading on the way."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from uncbudget.budget.cells import agreed_unit
from uncbudget.budget.sheets import Row, Sheet
from uncbudget.notation.text import normalise
from uncbudget.notation.unit_table import Unit
from uncbudget.problems import Fault, Place

# The label of a row that holds a figure about the readings, not one of them.
_SUMMARY = re.compile(
    r"(?:mean|average|avg|ave|x-?bar|x̄|median|std\.? ?dev|stdev|std|sd|s|sigma|min|max|m..imum"
    r"|range|sum|total|count|nominal|tolerance|(?:upper|lower) (?:tol|limit)\w*|[ul]sl|mittelwert"
    r"|standard deviation|nennmaß)(?: value)?\.?(?: ?[s:]| ?[(\[/].*)?"
    r"|.{0,4}(?:平 ?均|均值|标准偏?差|极差|最[大小]值|合计|总计"
    r"|标称值|名义值|公差|[上下](?:限|偏差)).*",
    re.IGNORECASE,
)


class Column(NamedTuple):
    sheet: Sheet
    number: int  # from 0
    header: Row | None
    unit: Unit | None  # in its heading
    first_row: int
    counter: int | None  # the column that numbers the rows
    noted_units: Sequence[Unit] = ()  # elsewhere on the sheet

    @property
    def heading(self) -> str | None:
        return " ".join(text_at(self.header, self.number).split()) if self.header else None

    def unit_beside(self, typed: Unit | None, place: Place | None) -> Unit | None:
        """The unit of its bare numbers. What the sheet says and what is `typed` must agree."""
        noted = [x for x in self.noted_units if not typed or x.dimension == typed.dimension]
        if self.unit or not noted:
            return agreed_unit(typed, self.unit, place)
        if len(noted) > 1 and typed not in noted:
            raise Fault("data.units", place, units=", ".join(unit.symbol for unit in noted))
        return typed if typed in noted else agreed_unit(typed, noted[0], place)

    def rows(self, span: range | None = None) -> Iterator[Row]:
        sheet = self.sheet
        sheet.refuse_too_many(self.first_row)
        is_fragile = self.header and sheet.separator in (",", " ")
        width = filled_width(self.header[1]) if self.header and is_fragile else None
        for row in sheet.rows():
            number, cells = row
            if number < self.first_row or (span and number not in span):
                continue
            if len(cells) > 1 or width:
                self._refuse_split(row, width)
                self._refuse_summary(row)
            yield row

    def _refuse_split(self, row: Row, width: int | None) -> None:
        """A decimal comma or a digit group that the separator has cut in two."""
        cells, separator = row[1], self.sheet.separator
        if width and len(cells) != width and (separator == " " or filled_width(cells) > width):
            raise Fault("data.ragged", self.sheet.place(row, 0), found=len(cells), expected=width)
        own, following = text_at(row, self.number), text_at(row, self.number + 1)
        is_cut = separator == "," and own.lstrip("+-").isdigit() and following.isdigit()
        if is_cut and len(following) > 1 and following[0] == "0":
            place = self.sheet.place(row, self.number)
            raise Fault("data.cut", place, text=f"{own},{following}")

    def _refuse_summary(self, row: Row) -> None:
        for index in range(min(self.number, 2)):
            label = text_at(row, index)
            is_unnumbered = index == self.counter and not label.rstrip(".)").isdigit()
            is_named = label[:1] > "9" and _SUMMARY.fullmatch(normalise(label))
            if (is_unnumbered or is_named) and text_at(row, self.number):
                number = row[0]
                is_early = number < self.first_row + 2
                ends = (number + 1, number + 10) if is_early else (self.first_row, number - 1)
                place = self.sheet.place(row, index)
                raise Fault("data.summary", place, rows="{} to {}".format(*ends))


def letter(number: int) -> str:
    whole, rest = divmod(number, 26)
    return (letter(whole - 1) if whole else "") + chr(ord("A") + rest)


def text_at(row: Row, number: int) -> str:
    return row[1][number].strip() if number < len(row[1]) else ""


def filled_width(cells: Sequence[str]) -> int:
    return max((i for i, cell in enumerate(cells, 1) if cell.strip()), default=0)
