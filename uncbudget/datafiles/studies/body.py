"""Reads the rows of a study's table, and gives each reading its labels."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from uncbudget.datafiles.sheets import Row, Sheet, filled_width, is_reading, text_at
from uncbudget.datafiles.studies import words
from uncbudget.datafiles.studies.axes import Axes
from uncbudget.datafiles.studies.headings import Headings
from uncbudget.datafiles.studies.words import Role
from uncbudget.datafiles.tables.column_headings import is_unit_cell
from uncbudget.datafiles.workbooks.references import formula_at
from uncbudget.datafiles.workbooks.summaries import STATISTIC
from uncbudget.notation.readings.headings import are_serial_numbers
from uncbudget.problems import Fault


class LabelledCell(NamedTuple):
    """A cell that should hold a reading. `text` is empty if it does not."""

    row: Row
    column: int
    text: str
    labels: Mapping[Role, str]


class Body:
    """The cells of a table, and the rows that were left out because they hold no readings."""

    def __init__(self, sheet: Sheet, found: Headings, axes: Axes) -> None:
        self.sheet, self.found, self.down, self.across = sheet, found, axes.down, dict(axes.across)
        self.cells: list[LabelledCell] = []
        self.summaries: list[int] = []  # rows of means, ranges and the like
        self.notes: list[Row] = []  # other rows with a few numbers
        self._labels: dict[Role, str] = {}
        self._shares_column = len(set(self.down.values())) < len(self.down)
        self._is_long = len(found.values) == 1
        first = found.values[0]
        self._beside = sorted(
            {*self.down.values(), *range(min(first, 2) if self._is_long else first)}
        )
        counted = (x for role, x in self.down.items() if role != "operator")
        self._numbered = [x for x in counted if self._mostly_numbered(x)]
        self._width = max(filled_width(row[1]) for row in (found.header, *found.above[:1]))
        self.has_blocks = {"operator", "reference"}.isdisjoint((*self.down, *self.across))

    def read(self, rows: Sequence[Row], span: range | None) -> None:
        """Read the rows under the headings. Raise `Fault` at one that is not understood."""
        for row in self.found.above[::-1]:
            self._read_block(row)
        title = None
        for row in rows:
            if row[0] <= self.found.header[0] or (span and row[0] not in span):
                continue
            count = len(self.cells)
            title = title or (row if self._is_second_table(row) else None)
            self._read_row(row)
            if title and any(cell.text for cell in self.cells[count:]):
                raise Fault("study.second_table", self.sheet.place(title, 0))

    def _is_second_table(self, row: Row) -> bool:
        """Return True for the title of a table of the biases, under that of a linearity study."""
        texts = [cell for cell in row[1] if cell.strip()]
        is_title = (
            bool(self.cells) and "reference" in self.cells[0].labels and words.is_bias(texts[0])
        )
        return is_title and self._has_no_readings(row)

    def _has_no_readings(self, row: Row) -> bool:
        texts = [x for column in self.found.values if (x := text_at(row, column))]
        return not any(map(is_reading, texts)) or are_serial_numbers(texts)

    def _mostly_numbered(self, column: int) -> bool:
        texts = [x for row in self.found.sample[:6] if (x := text_at(row, column))]
        is_numbered = is_reading if self.down.get("reference") == column else words.is_numbered
        return 2 * sum(map(is_numbered, texts)) > len(texts)

    def _read_block(self, row: Row) -> bool:
        name = words.operator_in(row[1]) if self.has_blocks else None
        if name:
            self._labels["operator"] = name
        return bool(name)

    def _read_row(self, row: Row) -> None:
        texts = [text_at(row, x) for x in self.found.values]
        if self._is_summary(row):
            self.summaries += [row[0]] if any(map(is_reading, texts)) else []
            return
        if self._is_heading(row, texts):
            return
        is_labelled = self._is_labelled(row)
        if not is_labelled or not any(map(is_reading, texts)):
            count = sum(map(is_reading, texts))
            if 2 * count < len(texts) and self._read_block(row):
                return
            if 2 * count > len(texts):
                raise Fault(
                    "study.unknown_row", self.sheet.place(row, min(self._beside, default=0))
                )
            self._take_labels(row)
            if count:
                self.notes.append(row)
            if not is_labelled or not self._expects_readings(row, texts):
                return
        self._refuse_split_numbers(row)
        self._take_labels(row)
        self.cells += self._cells(row, texts)

    def _is_summary(self, row: Row) -> bool:
        for column in self._beside:
            text = text_at(row, column)
            is_other = words.is_summary(text) or words.heading_roles(text) == ("reference",)
            if (
                is_other
                and text != self.found.text(column)
                and not (len(text) < 4 and self._is_name(row, column))
            ):
                return True
        layout, columns = self.sheet.layout, self.found.values
        if (
            not layout.formulas
            or (self._is_labelled(row) and "trial" in self.down)
            or self._is_long
        ):
            return False
        formulas = (
            formula_at(layout, (row[0], x)) for x in columns if (row[0], x) in layout.formulas
        )
        is_unnamed = not any(text_at(row, x) for x in self.down.values())
        return is_unnamed and sum(bool(STATISTIC.search(x)) for x in formulas) == len(columns)

    def _is_name(self, row: Row, column: int) -> bool:
        """Return True for an operator such as `Max`, or a part `R` that follows the part `Q`."""
        text = text_at(row, column)
        if self.down.get("operator") == column:
            return any(text_at(row, x) for x in self.down.values() if x != column)
        is_letter = self.down.get("part") == column and column not in self._numbered
        return is_letter and len(text) == 1 and (self._is_long or self._follows(text))

    def _follows(self, letter: str) -> bool:
        return self._labels.get("part") in (letter, chr(ord(letter) - 1))

    def _is_heading(self, row: Row, texts: Sequence[str]) -> bool:
        """Return True for headings that are repeated. They may go on with further parts."""
        header, filled = self.found.header, [x for x in self._beside if text_at(row, x)]
        if any(text_at(row, x) != self.found.text(x) for x in filled):
            return False
        if not filled:
            return texts == [text_at(header, x) for x in self.found.values]
        is_label = is_reading if "reference" in self.across else words.is_numbered
        if len(self.across) == 1 and all(is_label(x) for x in texts if x) and any(texts):
            self.across = dict.fromkeys(self.across, texts)
        return True

    def _is_labelled(self, row: Row) -> bool:
        """Return True if the row's labels are like those of the first rows."""
        has_trial = self._is_long and "trial" in self.down and self.down["trial"] in self._numbered
        for column in (
            [self.down["trial"]]
            if has_trial and text_at(row, self.down["trial"])
            else self._numbered
        ):
            text = text_at(row, column)
            is_reference = self.down.get("reference") == column
            if text and not (is_reading(text) if is_reference else words.is_numbered(text)):
                return False
        return "trial" not in self.down or any(text_at(row, x) for x in self.down.values())

    def _expects_readings(self, row: Row, texts: Sequence[str]) -> bool:
        """Return True for a row of the table that has no number, and False for a note."""
        if not self.cells and any(map(is_unit_cell, texts)):
            return False
        filled = [x for x in self.down.values() if text_at(row, x)]
        if not filled:  # a damaged reading, under a label that is written once
            return any(re.search("[0-9]", x) and len(x) < 15 for x in texts)
        return any(x in self._numbered for x in filled) or len(filled) == len(self.down) > 1

    def _take_labels(self, row: Row) -> None:
        """Keep the labels of the row above where a cell is empty, as under a merged cell."""
        own = {role: text for role, x in self.down.items() if (text := text_at(row, x))}
        if self._shares_column and own:
            pieces = words.split_label(own["operator"])
            own = {role: text for role, text in zip(self.down, pieces, strict=True) if text}
        self._labels |= own

    def _refuse_split_numbers(self, row: Row) -> None:
        """A decimal comma makes two cells of one, and an empty cell between spaces makes none."""
        separator, width, found = self.sheet.separator, self._width, filled_width(row[1])
        if self.found.header[0] and separator == " " and found != width:
            raise Fault("study.spaces", self.sheet.place(row, 0), found=found, expected=width)
        is_wide = separator == "," and found > width and any(map(is_reading, row[1][width:]))
        if (
            self.found.header[0]
            and is_wide
            and not any("." in x for x in row[1][self.found.values[0] :])
        ):
            raise Fault("data.ragged", self.sheet.place(row, 0), found=found, expected=width)

    def _cells(self, row: Row, texts: Sequence[str]) -> Iterator[LabelledCell]:
        for role, column in self.down.items():
            if role not in self._labels:
                raise Fault("study.no_label", self.sheet.place(row, column), key=role)
        labels = dict(self._labels)
        for index, (column, text) in enumerate(zip(self.found.values, texts, strict=True)):
            own = {role: each[index] for role, each in self.across.items()}
            if words.is_blank(text) and not all(own.values()):
                continue
            yield LabelledCell(row, column, "" if words.is_blank(text) else text, labels | own)
