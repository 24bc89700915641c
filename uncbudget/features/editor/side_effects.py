"""Notices when a move or a new name changes the result, which the user will not expect.

A formula may use the old name, which can then mean something else, and the first of several outputs
has the budget's tolerance.
"""

import math
from contextlib import suppress

from uncbudget.features.assessment import assess, settings_for
from uncbudget.features.register.view import entry_of
from uncbudget.fileformat.editing.outline import Outline, ValuePath
from uncbudget.fileformat.loading import read_budget
from uncbudget.problems import BudgetError, Fault, Faults

_Results = dict[str, tuple[list[float], str]]


def changed_results(
    before: Outline, after: Outline, action: str, path: ValuePath
) -> list[tuple[str, str]]:
    """Return each result that differs, before and after. A text with an error has none."""
    removes_output = action == "remove" and str(path[0]).lower() == "outputs" and len(path) == 2
    if not (removes_output or action in ("move_down", "rename")):
        return []
    with suppress(BudgetError, Fault, Faults):
        old, new = _results(before), _results(after)
        if len(old) == len(new) == 1:  # the last equation of a model names it
            new = dict(zip(old, new.values(), strict=True))
        return [
            (text, new[name][1])
            for name, (numbers, text) in old.items()
            if name in new and not _are_same(numbers, new[name][0])
        ]
    return []


def _results(outline: Outline) -> _Results:
    """Return the numbers of each output at all its points, and its result as text."""
    found = {}
    for output in assess(read_budget(outline.source), settings_for(None)).each_output:
        figures = ((x.evaluation.value, x.evaluation.u_c, x.cp) for x in output.each_point)
        entry = entry_of(output, "en")
        assert entry.values
        text = entry.values.statement + (f", Cp = {entry.shown[2]}" if entry.shown[2] else "")
        numbers = [float(number or 0) for each in figures for number in each]
        found[output.evaluation.budget.measurand] = numbers, text
    return found


def _are_same(first: list[float], second: list[float]) -> bool:
    return len(first) == len(second) and all(map(math.isclose, first, second))
