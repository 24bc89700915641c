"""A budget file that other budgets link to."""

from typing import Any

from uncbudget.budget.types import Budget

DEEPEST_CHAIN = 50


class LinkedFile:
    """One object for each file, however it is reached, so that it is evaluated only once."""

    def __init__(self, budget: Budget, path: str, depth: int) -> None:
        self.budget = budget
        self.path = path  # the real one, which is the same for all its names
        self.depth = depth  # the number of links in the longest chain above it
        self.evaluated: dict[object, Any] = {}  # filled by the engine

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "evaluated": {}}
