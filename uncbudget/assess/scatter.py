"""The part of u_c that differs from one measurement to the next."""

from uncbudget.budget.types import Component, Scatter
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.lines import Line


def scatters(line: Line) -> bool:
    """Return True for a type A component and for a resolution. The rest are alike each time."""
    origin = line.origin
    if not isinstance(origin, Component):
        return False
    return isinstance(origin.basis, Scatter) or origin.kind == "resolution"


def scatter_of_results(evaluation: Evaluation) -> float:
    """Return the standard deviation of repeated results, in SI units."""
    weights = evaluation.total.weights
    own = (line.address for line in evaluation.total.walk() if scatters(line))
    return evaluation.matrix.uncertainty({x: weights[x] for x in own if x in weights})
