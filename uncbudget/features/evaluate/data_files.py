"""Where readings came from, for programs and in words."""

from dataclasses import dataclass

from uncbudget.datafiles.types import DataColumn
from uncbudget.messages import phrase


@dataclass(frozen=True, kw_only=True)
class DataFile:
    """Readings that were taken from a data file: `n` of them, from the `column` of that letter.

    For readings in several columns, `column` has the first and the last letter, as in `B:G`.
    """

    file: str
    sheet: str | None
    column: str
    heading: str | None
    first_row: int
    last_row: int
    n: int


def data_file(column: DataColumn) -> DataFile:
    """Return the public description of the readings."""
    return DataFile(
        file=column.file,
        sheet=column.sheet,
        column=column.letter,
        heading=column.heading,
        first_row=column.rows[0],
        last_row=column.rows[-1],
        n=len(column.rows),
    )


def data_text(column: DataColumn, language: str) -> str:
    """Return a text such as `10 from run.csv, column B (D/mm), rows 2 to 11`."""
    file = column.file
    if column.sheet is not None:
        file = phrase(language, "data.sheet", file=file, sheet=column.sheet)
    left, _, right = column.letter.partition(":")
    if right and column.rows[0] != column.rows[-1]:
        first, last = f"{left}{column.rows[0]}", f"{right}{column.rows[-1]}"
        return phrase(
            language, "data.taken_block", n=len(column.rows), file=file, first=first, last=last
        )
    if right:
        row = f"{column.rows[0]} “{column.heading}”" if column.heading else column.rows[0]
        n = len(column.rows)
        return phrase(
            language, "data.taken_across", n=n, file=file, row=row, first=left, last=right
        )
    return phrase(
        language,
        "data.taken",
        n=len(column.rows),
        file=file,
        column=f"{column.letter} “{column.heading}”" if column.heading else column.letter,
        first=column.rows[0],
        last=column.rows[-1],
    )
