"""The part of u_c that differs from one measurement to the next."""

from uncbudget.budget.types import Component, Scatter
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.lines import Line
from uncbudget.notation.names import names_a_standard


def scatters(line: Line) -> bool:
    """Return True for a type A component and for a resolution, unless it is a standard's."""
    origin = line.origin
    if not isinstance(origin, Component) or names_a_standard(origin.name):
        return False
    return isinstance(origin.basis, Scatter) or origin.kind == "resolution"


def scattering_lines(evaluation: Evaluation) -> list[Line]:
    return [line for line in evaluation.total.walk() if scatters(line) and line.contribution]


def scatter_of_results(evaluation: Evaluation) -> float:
    """Return the standard deviation of repeated results, in SI units."""
    weights = evaluation.total.weights
    return evaluation.matrix.uncertainty(
        {line.address: weights[line.address] for line in scattering_lines(evaluation)}
    )
