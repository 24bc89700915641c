"""Two budgets side by side, their rows matched by name."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from uncbudget.checks.listing import CheckId
from uncbudget.checks.record import Status
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.assessment import Assessment
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault

Both = tuple[Assessment, Assessment]


class NamedRow(NamedTuple):
    path: tuple[str, ...]  # the names above it, and its own
    row: EvaluatedRow


class Match(NamedTuple):
    before: NamedRow | None
    after: NamedRow | None


def named_rows(row: EvaluatedRow, language: str, above: tuple[str, ...] = ()) -> Iterator[NamedRow]:
    """Yield each row below this one, with the path of names that leads to it."""
    for part in row.parts:
        assert part.origin
        path = (*above, part.origin.name_in(language) or part.origin.symbol)
        yield NamedRow(path, part)
        yield from named_rows(part, language, path)


def matches(before: Evaluation, after: Evaluation, language: str) -> list[Match]:
    """Return the matched rows in the first budget's order. A new row stays after its neighbour."""
    first, second = before.budget.units, after.budget.units
    if first.relative != second.relative or (
        not first.relative and first.dimension != second.dimension
    ):
        units = first.uncertainty.symbol or "1", second.uncertainty.symbol or "1"
        raise Fault("compare.unlike", first=units[0], second=units[1])
    old, new = (list(named_rows(each.total, language)) for each in (before, after))
    partner = _pairs([_key(each.path) for each in old], [_key(each.path) for each in new])
    # A component that was moved into a group, or out of one, is still known by its name.
    names = [
        [
            _key(each.path[-1:]) if index not in taken else (side, index)
            for index, each in enumerate(rows)
        ]
        for side, rows, taken in ((0, old, set(partner.values())), (1, new, set(partner)))
    ]
    partner |= _pairs(*names)
    after_old = {at: new[index] for index, at in partner.items()}
    keyed = [((at, 0), Match(each, after_old.get(at))) for at, each in enumerate(old)]
    last = -1
    for index, each in enumerate(new):
        last = partner.get(index, last)
        if index not in partner:
            keyed.append(((last, 1 + index), Match(None, each)))
    return [match for _, match in sorted(keyed, key=lambda pair: pair[0])]


def _key(path: tuple[str, ...]) -> tuple[object, ...]:
    return tuple(normalise(name).casefold() for name in path)


def _pairs(old: list[tuple[object, ...]], new: list[tuple[object, ...]]) -> dict[int, int]:
    """Map each new index to the old one. A name that occurs twice is matched in order."""

    def numbered(keys: list[tuple[object, ...]]) -> Iterator[tuple[tuple[object, int], int]]:
        seen: Counter[object] = Counter()
        for index, key in enumerate(keys):
            seen[key] += 1
            yield (key, seen[key]), index

    known = dict(numbered(old))
    return {index: known[key] for key, index in numbered(new) if key in known}


def contributions(match: Match, both: Both) -> list[float | None]:
    """Return the row's contribution in each budget, in the unit of the first."""
    return [
        None if side is None or side.row.contribution is None else side.row.contribution / scale
        for side, scale in zip(match, _scales(both), strict=True)
    ]


def totals(both: Both) -> dict[str, list[float | None]]:
    """Return u_c and U of each budget, in the unit of the first."""
    scaled = list(zip(both, _scales(both), strict=True))
    return {
        "u_c": [each.evaluation.u_c / scale for each, scale in scaled],
        "U": [each.evaluation.U / scale for each, scale in scaled],
    }


def statuses(both: Both) -> dict[CheckId, list[Status]]:
    """Return the status of each check in each budget, by its id."""
    each = [{check.id: check.status for check in side.checks} for side in both]
    return {check: [side.get(check, "skipped") for side in each] for check in each[0] | each[1]}


def path_of(match: Match) -> tuple[str, ...]:
    """Return the names of the row and of the rows above it."""
    named = match.before or match.after
    assert named
    return named.path


def _scales(both: Both) -> tuple[float, float]:
    first, second = (each.evaluation.total.row_unit for each in both)
    return first.scale, second.scale * float(first.unit.scale / second.unit.scale)
