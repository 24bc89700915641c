"""Finds the row of headings of a study's table, and the columns of its labels and readings."""

import re
from collections.abc import Mapping, Sequence
from itertools import takewhile
from typing import NamedTuple

from uncbudget.datafiles.sheets import NO_ROW, Row, filled_width, is_reading, text_at
from uncbudget.datafiles.studies import words
from uncbudget.datafiles.studies.words import Role
from uncbudget.datafiles.workbooks.layout import letter
from uncbudget.notation.readings.headings import has_name
from uncbudget.problems import Fault, Place, suggestion

SEARCHED_ROWS = 60
_SAMPLE_ROWS = 40
_WIDEST_LABELS = 30


class Choices(NamedTuple):
    """What the user has said about the sheet. A name is a heading, or a column's letter."""

    column: str | None = None
    names: Mapping[Role, str] = {}
    across: Role | None = None  # what the columns of readings stand for
    span: range | None = None
    places: Mapping[str, Place] = {}  # of `column` and of each name


class Headings(NamedTuple):
    """The top of a study's table."""

    header: Row
    above: Sequence[Row]  # the rows directly over it, the nearest first
    sample: Sequence[Row]  # the first rows under it, without summaries
    roles: Mapping[int, tuple[Role, ...]]  # what the heading of each column of labels says
    values: Sequence[int]  # the columns of the readings
    others: Sequence[int]  # columns with numbers whose meaning is not known
    is_clear: bool = True  # or else any one of `values` may hold all the readings
    spare: Sequence[int] = ()  # columns with numbers beside one that is headed as the readings
    corner: int | None = None  # the column of a heading that is about the whole row of headings

    def text(self, column: int) -> str:
        """Return a column's heading, which may be merged with the cells above it."""
        texts = [text_at(self.header, column)]
        for row in self.above:
            beside = text_at(row, column + 1)
            is_field = (
                beside and not words.heading_roles(beside) and not text_at(self.header, column + 1)
            )
            if is_field and text_at(row, column):  # such as `Part no., 4711`, or a row of readings
                break
            texts.append(text_at(row, column))
        filled = [" ".join(text.split()) for text in texts if text]
        is_split = len(filled) > 1 and words.is_other_column(filled[0])  # `Part` over `No.`
        return (
            filled[1]
            if is_split and words.heading_roles(filled[1]) == ("part",)
            else next(iter(filled), "")
        )

    def named(self, columns: Sequence[int]) -> str:
        """Return a list of these columns, by their headings or else their letters."""
        return ", ".join(self.text(x) or letter(x) for x in columns[:_WIDEST_LABELS])


def find_headings(rows: Sequence[Row], choices: Choices) -> Headings | None:
    """Return the first table that is not much smaller than the largest, or None.

    With `span`, it is the nearest such table above those rows.
    """
    start = next((i for i, x in enumerate(rows) if choices.span and x[0] in choices.span), 0)
    near = range(max(start - SEARCHED_ROWS, 0), start + SEARCHED_ROWS)
    positions = sorted(x for x in {*range(SEARCHED_ROWS), *near} if x < len(rows))
    finder = _Finder(rows, choices, [rows[x] for x in positions])
    found = [each for x in (-1, *positions) if (each := finder.at(x))]
    best = max(map(_size, found), default=0)
    found = [each for each in found if 2 * _size(each) >= best]
    over = [x for x in found if choices.span and x.header[0] <= choices.span.start + 2]
    return over[-1] if over else found[0] if found else None


def _size(headings: Headings) -> int:
    """Return the number of readings in the first rows, as far as the first row of text."""

    def is_data(row: Row) -> bool:
        texts = [text_at(row, x) for x in columns]
        return any(map(is_reading, texts)) or all(map(words.is_blank, texts))

    columns = headings.values[:_WIDEST_LABELS]
    rows = [*headings.sample[:1], *takewhile(is_data, headings.sample[1:])]
    return sum(is_reading(text_at(row, x)) for row in rows for x in columns)


class _Finder:
    def __init__(self, rows: Sequence[Row], choices: Choices, top: Sequence[Row]) -> None:
        self.rows, self.choices = rows, choices
        named: dict[str, str] = {"column": choices.column} if choices.column else {}
        named.update(choices.names.items())
        self.letters = {
            key: number
            for key, name in named.items()
            if (number := _letter(name, top, choices.places.get(key))) is not None
        }

    def at(self, position: int) -> Headings | None:
        """Return the table that this row heads, or None. The row -1 stands for no headings."""
        if position < 0 and "column" not in self.letters:
            return None
        header, rows = self.rows[position] if position >= 0 else NO_ROW, self.rows
        earlier = reversed(rows[max(position - 2, 0) : max(position, 0)])
        above = [row for gap, row in enumerate(earlier, 1) if row[0] == header[0] - gap]
        below = rows[position + 1 : position + 1 + _SAMPLE_ROWS]
        found = Headings(header, above, below, {}, (), ())
        width = max((filled_width(row[1]) for row in (header, *below[:3])), default=0)
        roles = {x: own for x in range(min(width, _WIDEST_LABELS)) if (own := self.roles(found, x))}
        numbered = [
            x
            for x in range(min(width, 2 * _WIDEST_LABELS))
            if words.is_numbered(text_at(header, x))
        ]
        if not roles and not self.is_form(found, numbered):
            return None
        first = min(set(numbered) - roles.keys(), default=max(roles, default=0) + 1)
        sample = [
            x for x in below if not any(len(y) > 3 and words.is_summary(y) for y in x[1][:first])
        ]
        found = self.with_values(found._replace(roles=roles, sample=sample), width)
        return found if found.values and _is_table(found) else None

    def roles(self, found: Headings, column: int) -> tuple[Role, ...]:
        names, text = self.choices.names, found.text(column)
        for role, name in names.items():
            if self.letters[role] == column if role in self.letters else is_named(text, name):
                return (role,)
        if self.is_chosen(found, column):
            return ()
        return tuple(role for role in words.heading_roles(text) if role not in names)

    def is_chosen(self, found: Headings, column: int) -> bool:
        if "column" in self.letters:
            return self.letters["column"] == column
        return is_named(found.text(column), self.choices.column or "")

    def is_form(self, found: Headings, numbered: Sequence[int]) -> bool:
        """Return True for a row such as `, , 1, 2, 3`, which has no heading that says more."""
        if self.choices.across and not any(map(is_reading, found.header[1])):
            return True
        texts = [words.split_label(text_at(found.header, x))[1] for x in numbered[:2]]
        return [re.sub(r"\D", "", x) for x in texts] == ["1", "2"] and numbered[0] > 0

    def with_values(self, found: Headings, width: int) -> Headings:
        def has_numbers(column: int) -> bool:
            texts = [x for row in found.sample if (x := text_at(row, column))]
            return 2 * sum(map(is_reading, texts)) > len(texts)

        if self.choices.column:
            chosen = [x for x in range(width) if self.is_chosen(found, x)]
            return found._replace(values=chosen, is_clear=len(chosen) == 1)
        free = [
            x
            for x in range(width)
            if x not in found.roles and not words.is_other_column(text := found.text(x))
            if not words.is_summary(text) or (len(text) < 4 and _is_a_name(found, x))
        ]
        numbered = [x for x in free if words.is_numbered(text_at(found.header, x))]
        if len(numbered) > 1:
            known = set(numbered)
            others = [x for x in free if x > numbered[0] and x not in known and has_numbers(x)]
            return found._replace(values=numbered, others=others)
        filled = [x for x in free if has_numbers(x)]
        headed = [x for x in filled if found.text(x)] or filled[-1:]
        worded = [x for x in headed or free if words.is_value_heading(found.text(x))]
        if len(worded) == 1:
            return found._replace(values=worded, spare=[x for x in filled if x not in worded])
        others = [x for x in filled if x > headed[0] and x not in headed]
        return found._replace(values=headed, others=others, is_clear=len(headed) == 1)


def _is_a_name(found: Headings, column: int) -> bool:
    """Return True for an operator such as `R` or `Max`, in a row of headings without numbers."""
    is_operator = any("trial" in roles for roles in found.roles.values())
    return is_operator and not any(map(words.is_numbered, found.header[1][:_WIDEST_LABELS]))


def _is_table(found: Headings) -> bool:
    """Return False for a row of readings, and for the upper one of two rows of headings."""
    titles = [text_at(found.header, x) for x in found.values]
    if any(is_reading(x) and (len(titles) == 1 or not words.is_numbered(x)) for x in titles):
        return False
    if not found.sample or (len(titles) > 1 and any(map(words.is_blank, titles))):
        return False
    first = found.sample[0]
    under = [text for x in found.values if (text := text_at(first, x))]
    labels = [text for x in range(found.values[0]) if (text := text_at(first, x))]
    if under and not any(map(is_reading, under)):  # units, or more headings
        return bool(found.roles) and not (len(under) > 1 and all(map(words.is_numbered, under)))
    is_unlabelled = all(words.heading_roles(text) or words.is_other_column(text) for text in labels)
    is_inside = found.values[0] > min(found.roles, default=0)
    return not (is_inside and is_unlabelled and under and all(map(words.is_numbered, under)))


def is_named(heading: str, name: str) -> bool:
    """Return True if this is the heading that the user has named."""
    pairs = [(heading, name), *[(heading.casefold(), name.casefold())] * (len(name) > 2)]
    return any(has_name(*pair, loosely=True) for pair in pairs)


def _letter(name: str, top: Sequence[Row], place: Place | None) -> int | None:
    """Return the column of a letter, or None for a heading. Raise `Fault` if it is neither."""
    is_letter = re.fullmatch("[A-Z]{1,2}", name)
    of_words = [row for row in top if not any(map(is_reading, row[1]))]
    if any(is_named(x, name) for row in (of_words if is_letter else top) for x in row[1][:500]):
        return None
    if is_letter:
        return next(number for number in range(26 * 27) if letter(number) == name)
    widest = max(of_words, key=lambda row: filled_width(row[1]), default=NO_ROW)
    hint = suggestion(name, [cell.strip() for cell in widest[1] if cell.strip()])
    raise Fault("data.no_column", place, name=name, hint=hint)
