"""The text that YAML is given, which may differ from the file in its punctuation."""

from typing import NamedTuple


class Mended(NamedTuple):
    text: str
    shifts: dict[int, list[tuple[int, int]]]  # by line: a column, and how much was put in up to it

    def typed_column(self, line: int, column: int) -> int:
        """Where a character of the mended text stands in the file. Both count from 0."""
        shifts = self.shifts.get(line, ())
        return column - max((n for at, n in shifts if at <= column), default=0)
