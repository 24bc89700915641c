"""Arranges readings by part, operator and trial, and refuses a study that is not complete."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from uncbudget.datafiles.studies.words import label_key, natural_order
from uncbudget.messages import Message, say
from uncbudget.problems import Fault, Faults, Place

_MOST_ERRORS = 10


class Labels(NamedTuple):
    """Those of one reading, as typed. Any but the part may be empty."""

    part: str
    operator: str
    trial: str

    def message(self) -> Message:
        """Return `part 3, operator B, trial 2`."""
        if self.operator:
            return say("study.cell", part=self.part, operator=self.operator, trial=self.trial)
        return say("study.cell_of_part", part=self.part, trial=self.trial)


class Crossed(NamedTuple):
    """`cells` has, for each part and each operator, the positions of the readings."""

    parts: tuple[str, ...]
    operators: tuple[str, ...]  # one empty name if the study has none
    cells: tuple[tuple[tuple[int, ...], ...], ...]


def cross(
    labels: Sequence[Labels],
    place_of: Callable[[int], Place],
    gaps: Sequence[tuple[Labels, Callable[[], Place]]] = (),
) -> Crossed:
    """Return the study. Raise `Faults` for missing and repeated readings.

    `gaps` are the empty cells. They only show where a missing reading belongs.
    """
    parts: dict[str, str] = {}
    operators: dict[str, str] = {}
    cells: dict[tuple[str, str], dict[str, int]] = defaultdict(dict)
    errors: list[Fault] = []
    for index, each in enumerate(labels):
        part, operator = label_key(each.part), label_key(each.operator)
        parts.setdefault(part, each.part)
        operators.setdefault(operator, each.operator)
        cell = cells[part, operator]
        first = cell.setdefault(label_key(each.trial) or str(len(cell) + 1), index)
        if first != index and len(errors) < _MOST_ERRORS:
            line = place_of(first).line
            errors.append(Fault("study.repeated", place_of(index), cell=each.message(), line=line))
    parts, operators = ({x: y[x] for x in sorted(y, key=natural_order)} for y in (parts, operators))
    counts = Counter(len(cell) for cell in cells.values())
    trials = max(counts, key=lambda count: (counts[count], count))
    if len(counts) > 1 or len(cells) < len(parts) * len(operators):
        found = _uneven(parts, operators, cells, trials, labels, place_of, gaps)
        errors += [fault for fault, _ in zip(found, range(_MOST_ERRORS), strict=False)]
    if errors:
        raise Faults(errors)
    if len(parts) < 2 or trials < 2:
        raise Fault("study.too_small", parts=len(parts), trials=trials)

    def in_order(cell: dict[str, int]) -> tuple[int, ...]:
        return tuple(cell[key] for key in sorted(cell, key=natural_order))

    return Crossed(
        tuple(parts.values()),
        tuple(operators.values()) if len(operators) > 1 else ("",),
        tuple(tuple(in_order(cells[part, x]) for x in operators) for part in parts),
    )


def _uneven(
    parts: dict[str, str],
    operators: dict[str, str],
    cells: dict[tuple[str, str], dict[str, int]],
    trials: int,
    labels: Sequence[Labels],
    place_of: Callable[[int], Place],
    gaps: Sequence[tuple[Labels, Callable[[], Place]]],
) -> Iterator[Fault]:
    """Yield an error for each reading that a cell has too few or too many."""
    if len(cells) == len(parts) and len(operators) > 1:
        yield Fault("study.nested", place_of(0))
        return
    seen = Counter(key for cell in cells.values() for key in cell)
    usual = sorted((key for key, _ in seen.most_common(trials)), key=natural_order)
    typed = {
        key: labels[index].trial or key for cell in cells.values() for key, index in cell.items()
    }
    if 2 * seen[usual[0]] <= len(cells):  # the trials are numbered through the whole study
        usual, typed = [], {}
    empty = {tuple(map(label_key, each)): place for each, place in gaps}
    for part, operator in ((x, y) for x in parts for y in operators):
        cell = cells.get((part, operator), {})
        own = Labels(parts[part], operators[operator], "")
        if len(cell) > trials:
            key = [*cell, *(x for x in cell if usual and x not in usual)][-1]
            extra = own._replace(trial=labels[cell[key]].trial or key).message()
            yield Fault("study.extra", place_of(cell[key]), cell=extra, n=trials)
        numbers = [str(x + 1) for x in range(len(cell), trials)]
        for key in [x for x in usual if x not in cell][: len(numbers)] or numbers:
            gap = empty.get((part, operator, key)) or empty.get((part, operator, ""))
            near = cell or next(own for (name, _), own in cells.items() if name == part)
            place = gap() if gap else place_of(max(near.values()))
            yield Fault(
                "study.missing", place, cell=own._replace(trial=typed.get(key, key)).message()
            )
