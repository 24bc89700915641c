"""The coverage factor from Monte Carlo at any value, from runs at only a few of them."""

import math
from collections.abc import Callable, Sequence
from decimal import Decimal

from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.monte_carlo.between_runs import between_runs
from uncbudget.problems import Fault

_RUNS_PER_DOUBLING = 4


class DrawnFactors:
    """There is a run at the budget's own value, at each limit, and on a fine grid where needed.

    `at` gives the budget at another value. It is None if u_c is the same everywhere.
    """

    def __init__(
        self,
        own: Evaluation,
        at: Callable[[Decimal], Evaluation] | None,
        limits: Sequence[Decimal],
    ) -> None:
        self.own, self.at = own, at
        self.anchors = [*limits, *([] if own.value is None else [own.value])]
        self._runs: dict[Decimal, Evaluation] = {}

    def k(self, value: Decimal) -> float:
        """Return k, interpolated between the two nearest runs."""
        if self.at is None:
            return self.own.k
        return between_runs(lambda x: self._run(x).k, [*self.anchors, *_grid_around(value)], value)

    def nearest(self, value: Decimal) -> Evaluation:
        """Return the budget at the limit, or at its own value, that is nearest to this one."""
        if self.at is None:
            return self.own
        return self._run(min(self.anchors, key=lambda anchor: abs(anchor - value)))

    def _run(self, value: Decimal) -> Evaluation:
        if value not in self._runs:
            assert self.at
            try:
                evaluation = self.at(value)
                self._runs[value] = evaluation if evaluation.k else self.own
            except Fault:  # the model ends there
                self._runs[value] = self.own
        return self._runs[value]


def _grid_around(value: Decimal) -> list[Decimal]:
    if not value:
        return [value]
    step = math.floor(_RUNS_PER_DOUBLING * math.log2(abs(value)))
    steps = range(step - 1, step + 3)
    return [Decimal(2 ** (each / _RUNS_PER_DOUBLING)).copy_sign(value) for each in steps]
