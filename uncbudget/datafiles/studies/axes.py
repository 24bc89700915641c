"""Works out which rows and columns of a Gauge R&R sheet are the parts, operators and trials.

The sheet's words decide. What is left over is taken only if no other reading is possible.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from uncbudget.datafiles.sheets import Row, Sheet, is_reading, text_at
from uncbudget.datafiles.studies import words
from uncbudget.datafiles.studies.headings import Choices, Headings
from uncbudget.datafiles.studies.words import Role
from uncbudget.notation.readings.headings import are_serial_numbers
from uncbudget.problems import Fault

CROSSED: tuple[Role, ...] = ("part", "operator", "trial")


class Axes(NamedTuple):
    """Where the labels are. Two roles share a column if its labels are like `A 1`."""

    down: dict[Role, int]  # the column of the labels
    across: dict[Role, Sequence[str]]  # the label of each column of readings
    is_inferred: bool = False  # no word says which are the parts and which the trials


@dataclass
class _Axis:
    labels: Sequence[str]
    column: int | None = None  # None if it runs across
    role: Role | None = None

    @property
    def are_names(self) -> bool:
        return not any(map(words.is_numbered, self.labels))


def find_axes(sheet: Sheet, rows: Sequence[Row], found: Headings, choices: Choices) -> Axes:
    """Return the axes. Raise `Fault` if the sheet can be read in more than one way."""
    if len(found.values) == 1:
        return Axes(headed_columns(rows, found, CROSSED), {})
    place = sheet.place(found.header, found.values[0])
    if choices.column:
        raise Fault("study.which_column", place, names=found.named(found.values))
    down, spare = _down(found)
    across = _across(found, has_operator=any(x.role == "operator" for x in down))
    if choices.across:
        across[-1].role = choices.across
        for axis in down:
            axis.role = None if axis.role == choices.across else axis.role
    is_inferred = across[-1].role is None and not any(_worded(x.labels) for x in down)
    every = [*down, *across]
    _use_hints(found, down, across, spare)
    if len(across) > 1 and across[0].role == "operator" and len(down) == 1 and not across[1].role:
        across[1].role = "part" if down[0].role == "trial" else "trial"
    taken = [axis.role for axis in every if axis.role]
    unknown = [axis for axis in every if axis.role is None]
    missing = [role for role in ("part", "trial") if role not in taken]
    if not found.is_clear and across[-1].role is None and missing != ["part"]:
        raise Fault("study.which_column", place, names=found.named(found.values))
    if len(unknown) == 1 and (len(missing) == 1 or (missing and unknown[0].column is not None)):
        unknown[0].role = "part" if "part" in missing else "trial"
    elif len(unknown) == 1 and not missing and len(across) > 1 and "operator" not in taken:
        unknown[0].role = "operator"
    elif unknown or len(set(taken)) < len(taken):
        key = "study.which_across" if missing else "study.which_column"
        raise Fault(key, place, names=found.named(found.values))
    return Axes(
        {x.role: x.column for x in down if x.role and x.column is not None},
        {x.role: x.labels for x in across if x.role},
        is_inferred,
    )


def headed_columns(rows: Sequence[Row], found: Headings, roles: Sequence[Role]) -> dict[Role, int]:
    """Return the column of each role. Raise `Fault` if two with one heading's meaning differ."""
    body = [row for row in rows if row[0] > found.header[0]]
    chosen: dict[Role, int] = {}
    for role in roles:
        columns = [x for x, own in found.roles.items() if own == (role,)]
        if len(columns) > 1:
            columns = [x for x in columns if len({text_at(y, x) for y in body}) > 1] or columns[:1]
            if role == "reference":
                columns = [x for x in columns if not words.is_nominal(found.text(x))] or columns
            kinds = len({tuple(text_at(row, x) for x in columns) for row in body})
            is_unclear = role == "reference" and len(columns) > 1
            if is_unclear or any(len({text_at(row, x) for row in body}) < kinds for x in columns):
                raise Fault("study.two_columns", names=found.named(columns), key=role)
        chosen |= {role: columns[0]} if columns else {}
    return chosen


def _worded(labels: Sequence[str]) -> Role | None:
    """Return the role that most of these labels name."""
    roles = [words.label_role(text) for text in labels[:50]]
    return next((x for x in CROSSED if 2 * roles.count(x) > len(roles)), None)


def _split(labels: Sequence[str]) -> tuple[list[str], list[str]] | None:
    """Return the names and the numbers of labels such as `A-1, A-2, B-1, B-2`, or None."""
    pairs = [words.split_label(text) for text in labels]
    names, numbers = [name for name, _ in pairs], [number for _, number in pairs]
    is_crossed = len(set(names) - {""}) > 1 and len(set(numbers)) < len(numbers)
    return (names, numbers) if is_crossed and all(numbers) and names[0] else None


def _down(found: Headings) -> tuple[list[_Axis], list[Role]]:
    """Return the columns of labels, and the roles in their headings that none of them has."""
    filled = [x for x in found.sample if any(is_reading(text_at(x, y)) for y in found.values[:30])]
    axes: list[_Axis] = []
    spare: list[Role] = []
    for column in sorted({*range(found.values[0]), *found.roles}):
        headed = [role for role in found.roles.get(column, ()) if role in CROSSED]
        texts = (text_at(row, column) for row in filled)
        labels = [x for x in texts if x and (headed == ["operator"] or not words.is_summary(x))]
        is_counter = found.values[0] == 1 and words.is_other_column(found.text(column))
        is_other = (
            not headed and bool(found.text(column)) and not _worded(labels) and not is_counter
        )
        if labels and not is_other:
            axes.append(_Axis(labels, column, _worded(labels)))
            if not axes[-1].role and len(headed) == 1:
                axes[-1].role = headed.pop()
        spare += headed
    axes = [x for x in axes if x.role or len(set(x.labels)) > 1]
    if len(axes) > 1 and not axes[0].role and _are_line_numbers(axes[0], axes[1:]):
        del axes[0]
    if len(axes) == 1 and axes[0].role != "part" and (both := _split(axes[0].labels)):
        shared, role = axes[0].column, _worded(both[1]) or "trial"
        axes = [_Axis(both[0], shared, "operator"), _Axis(both[1], shared, role)]
    return axes, [role for role in spare if all(x.role != role for x in axes)]


def _are_line_numbers(axis: _Axis, others: Sequence[_Axis]) -> bool:
    is_rising = len(set(axis.labels)) == len(axis.labels) >= max(len(x.labels) for x in others)
    return is_rising and are_serial_numbers(axis.labels[:2], 2)


def _across(found: Headings, *, has_operator: bool) -> list[_Axis]:
    """Return the one or two levels of headings over the readings, the upper one first."""
    labels = [text_at(found.header, x) for x in found.values]
    if both := _split(labels):
        return [_Axis(x, None, _worded(x)) for x in both]
    lower = _Axis(labels, None, _worded(labels))
    groups: list[list[int]] = []
    seen: set[str] = set()
    for column, label in zip(found.values, labels, strict=True):
        if not groups or label in seen:
            groups, seen = [*groups, []], set()
        groups[-1].append(column)
        seen.add(label)
    if len(groups) == 1 and not has_operator and found.above:
        groups = _under_names(found.above[0], found.values) or groups
    if len(groups) == 1:
        return [lower]
    for row in found.above:
        names = [_name_over(row, group) for group in groups]
        if len(set(names)) > 1:
            upper = [
                x for name, group in zip(names, groups, strict=True) for x in [name] * len(group)
            ]
            corners = (words.heading_roles(text) for text in row[1][: found.values[-1]])
            role = _worded(names) or next((x[-1] for x in corners if x == ("operator",)), None)
            return [_Axis(upper, None, role), lower]
    raise Fault("study.no_groups", names=found.named(found.values))


def _name_over(row: Row, columns: Sequence[int]) -> str:
    texts = (text_at(row, x) for x in columns)
    return next((x for x in texts if x and not words.heading_roles(x)), "")


def _under_names(row: Row, columns: Sequence[int]) -> list[list[int]]:
    """Return the columns under each name of a row, if they form groups of one size."""
    names = [text_at(row, x) for x in columns]
    for index in range(1, len(names)):
        names[index] = names[index] or names[index - 1]
    pairs = groupby(zip(names, columns, strict=True), lambda pair: pair[0])
    groups = [[column for _, column in own] for _, own in pairs]
    is_even = len({len(group) for group in groups}) == 1 and len(groups[0]) > 1
    return (
        groups if is_even and names[0] and not any(x.endswith((":", "：")) for x in names) else []
    )


def _use_hints(
    found: Headings, down: Sequence[_Axis], across: Sequence[_Axis], spare: Sequence[Role]
) -> None:
    """Give roles by a title over the columns, by a heading like `Operator/Trial`, and by names."""
    every = [*down, *across]

    def give(axes: Sequence[_Axis], role: Role) -> None:
        free = [axis for axis in axes if axis.role is None]
        if free and role in CROSSED and all(axis.role != role for axis in every):
            free[0].role = role

    over = (text for row in found.above for text in row[1][found.values[0] : found.values[-1] + 1])
    for roles in filter(None, map(words.heading_roles, over)):
        give(across[:1] if roles[0] == "operator" else across[-1:], roles[0])
    for role in spare:
        give(every, role)
    are_letters = all(len(text) == 1 or text in "甲乙丙丁" for text in across[-1].labels)
    named = [*down, *(across if are_letters or len(across) > 1 else ())]
    give([axis for axis in named if axis.are_names], "operator")
