"""Finds out whether a budget depends on a file or on an instrument, and by which path."""

from collections.abc import Iterator, Sequence

from uncbudget.budget.types import Budget, Link
from uncbudget.files.reading import expand_home, real_path
from uncbudget.notation.text import normalise
from uncbudget.problems import path_text


def path_to(budget: Budget, wanted: Sequence[str]) -> str | None:
    """Return the shortest path to the first of these that the budget depends on, or None.

    Each is the path of a file, or the id or the name of an instrument.
    """
    return next(filter(None, (_path_to(budget, each) for each in wanted)), None)


def _path_to(start: Budget, wanted: str) -> str | None:
    file, name = real_path(expand_home(wanted)), _folded(wanted)
    paths = {start: [start.source.name]}
    for budget in (waiting := [start]):
        linked = list(dict.fromkeys(_linked(budget)))
        of_others = {source for each in linked for source in each.files}
        for source in budget.files:
            is_own = source not in of_others or any(source is each.source for each in linked)
            if is_own and real_path(source.name) == file:
                return path_text([*paths[budget], source.name])
        if name in (_folded(x) for x in (budget.instrument.id, budget.instrument.name) if x):
            return path_text(paths[budget])
        waiting += [each for each in linked if each not in paths]
        paths = {each: [*paths[budget], each.source.name] for each in linked} | paths
    return None


def _linked(budget: Budget) -> Iterator[Budget]:
    for output in budget.outputs or (budget,):
        for point in output.points or (output,):
            bases = (component.basis for component in point.every_component)
            yield from (basis.file.budget for basis in bases if isinstance(basis, Link))


def _folded(text: str) -> str:
    return normalise(text).casefold()
