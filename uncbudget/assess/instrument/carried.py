"""The instrument's MPE and resolution, carried to the result through their sensitivities."""

from collections.abc import Iterable
from typing import NamedTuple

from uncbudget.assess.instrument.channels import channels, shared_sensitivity
from uncbudget.assess.lacks import Lacks
from uncbudget.budget.types import Amount, Bound, Component
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.lines import Kind, Line
from uncbudget.engine.scope import NeedsValue
from uncbudget.notation.dimensions import TEMPERATURE
from uncbudget.problems import Place


class Carried(NamedTuple):
    """In SI units. `size` is the instrument's own figure, which is of the `kind`."""

    size: float
    kind: Kind
    sensitivity: float  # without its sign

    @property
    def on_result(self) -> float:
        return self.size * self.sensitivity


def picked_mpe(line: Line, evaluation: Evaluation) -> Carried:
    """Return the MPE that a component takes from the instrument. Raises `Lacks`."""
    if line.instrument_figure is None:
        raise Lacks("value")
    return _carried(line.instrument_figure, line, evaluation)


def instrument_figure(amount: Amount, evaluation: Evaluation) -> Carried | None:
    """Return a figure that no component takes, or None if the result does not depend on it."""
    found = []
    every = channels(evaluation, amount.formula.dimension)
    own = [each for each in every if _place(each.line) == amount.place] or every
    for line, scope in [each for each in own if each.line.sensitivity] or own:
        try:
            size = float(scope._replace(in_fractions=False).size(amount))
        except NeedsValue:
            raise Lacks("value") from None
        found.append(_carried(size, line, evaluation))
    return max(found, key=lambda each: each.on_result, default=None)


def own_resolutions(evaluation: Evaluation) -> list[Carried]:
    """Return those of the `resolution` components, less that of the room's thermometer."""
    lines = [
        (line, line.estimate.factors["d"])
        for line in evaluation.total.walk()
        if isinstance(line.origin, Component) and line.origin.kind == "resolution" and line.estimate
        if line.sensitivity
    ]
    is_thermal = evaluation.budget.units.dimension == TEMPERATURE
    return [
        _carried(step, line, evaluation)
        for line, step in lines
        if step and (is_thermal or line.kind.dimension != TEMPERATURE)
    ]


def largest(figures: Iterable[Carried | None]) -> Carried:
    found = [each for each in figures if each is not None]
    if not found:
        raise Lacks("same_kind")
    return max(found, key=lambda each: each.on_result)


def _carried(size: float, line: Line, evaluation: Evaluation) -> Carried:
    if not line.sensitivity:
        raise Lacks("sensitivity")
    kind, units = line.kind, evaluation.budget.units
    if kind.dimension != units.dimension and evaluation.scope.in_fractions:
        raise Lacks("value")
    if kind is evaluation.total.kind:
        kind = Kind.of(units.absolute)
    return Carried(size, kind, shared_sensitivity(line, evaluation))


def _place(line: Line) -> Place | None:
    """Return where its figure is typed, which is the same for all that take one MPE."""
    basis = line.origin.basis if isinstance(line.origin, Component) else None
    return basis.amount.place if isinstance(basis, Bound) else None
