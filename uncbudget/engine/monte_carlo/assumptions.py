"""The GUM's interval under the assumptions of the trials, so that the two can be compared.

The trials draw Student's t only for components with that distribution. The degrees of freedom of
any other, such as a bound with a `reliability`, widen the GUM's U but not the trials.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from uncbudget.budget.types import RowAddress
from uncbudget.engine.degrees_of_freedom import effective_dof
from uncbudget.engine.evaluation import Evaluation, whole_dof
from uncbudget.engine.quantiles import coverage_factor, upper_tail
from uncbudget.engine.rows import EvaluatedRow, Term


class AsDrawn(NamedTuple):
    """The result as `scale`, in SI units, times Student's t."""

    scale: float
    dof: float

    def half_width(self, p: float) -> float:
        return coverage_factor(p, self.dof) * self.scale

    def coverage(self, half_width: float) -> float | None:
        """Return the probability within ± a half-width, or None if the scale is zero."""
        return 1 - 2 * upper_tail(half_width / self.scale, self.dof) if self.scale else None


def as_drawn(evaluation: Evaluation) -> AsDrawn:
    """Return the GUM's result with only the degrees of freedom that the trials use."""
    total = evaluation.total
    drawn = {
        address: row
        for address, row in _components(evaluation)
        if row.estimate and row.estimate.distribution == "t" and address in total.weights
    }
    weights = {x: w * (drawn[x].t_scale if x in drawn else 1) for x, w in total.weights.items()}
    terms = []
    for term in total.terms:
        if term.members <= drawn.keys() and not term.is_stated:  # a correlated set stays one term
            terms.append(term)
        else:
            terms += [Term(frozenset([x]), drawn[x].dof) for x in term.members & drawn.keys()]
    dof = effective_dof(terms, weights, evaluation.matrix) if terms else math.inf
    return AsDrawn(evaluation.matrix.uncertainty(weights), whole_dof(dof))


def _components(evaluation: Evaluation) -> Iterator[tuple[RowAddress, EvaluatedRow]]:
    """Yield each elementary component with its row, which may be in a linked budget."""
    yield from ((x, row) for row in evaluation.total.walk() if not row.parts for x in row.weights)
    if evaluation.shared_rows:
        from uncbudget.engine.links.upstream import chain_of

        for each in chain_of(evaluation):
            rows = (row for row in each.evaluation.total.walk() if not (row.parts or row.upstream))
            yield from ((each.address_of(x), row) for row in rows for x in row.weights)
