"""The outputs of a budget that has several: choosing one, and naming them in messages."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from uncbudget.budget.points import named_by_some, on_each
from uncbudget.budget.types import Budget
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault, suggestion

T = TypeVar("T")
R = TypeVar("R")


def one_output(
    budget: Budget, name: str | None, how: str, *, needs_tolerance: bool = False
) -> Budget:
    """Return the output with this name, or the only one that can be meant.

    `how` shows the user how to name one. A budget with no `outputs` is its own only output.
    """
    every = budget.outputs or (budget,)
    names = [each.measurand for each in every]
    if name is not None:
        typed = normalise(name)
        found = next((each for each in every if normalise(each.measurand) == typed), None)
        if found is None:
            raise Fault("outputs.no_such", name=name, hint=suggestion(typed, names))
        return found
    fitting = [each for each in every if each.tolerance and needs_tolerance] or every
    if len(fitting) > 1:
        example = how.format(fitting[0].measurand)
        raise Fault("outputs.choose", names=names, example=example)
    return fitting[0]


def named_by_output(found: Sequence[tuple[str, Iterable[Fault]]]) -> list[Fault]:
    """Return each fault once, with the outputs that have it. One that all have names none."""

    def name(fault: Fault, names: list[str]) -> None:
        fault.outputs = tuple(names)

    return named_by_some(found, name)


def for_each_output(outputs: Iterable[tuple[str, T]], work: Callable[[T], R]) -> list[R]:
    """Return the result of the work on each output. Raise `Faults` that name their outputs."""
    return on_each(outputs, work, named_by_output)
