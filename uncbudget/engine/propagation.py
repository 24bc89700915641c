"""From components up to the combined standard uncertainty (GUM 5, guide 6.4)."""

import contextlib
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from uncbudget.budget.types import (
    Address,
    Bound,
    Component,
    Correlation,
    Group,
    Scatter,
    Sensitivity,
    Thermal,
)
from uncbudget.engine import type_a, type_b
from uncbudget.engine.covariance import Correlations
from uncbudget.engine.degrees_of_freedom import effective_dof, with_sets_joined
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.lines import Kind, Line, Term
from uncbudget.engine.scope import NeedsValue, Scope
from uncbudget.notation.dimensions import PURE
from uncbudget.notation.unit_table import PERCENT, coherent_unit
from uncbudget.problems import Fault, Place

_LARGEST = 1e100  # so that squares and ratios of any two figures stay finite


class Coefficient(NamedTuple):
    names: tuple[str, str]
    r: float


def in_range(figure: float, place: Place) -> float:
    if figure and not 1 / _LARGEST < abs(figure) < _LARGEST:
        raise Fault("math.overflow", place)
    return figure


class Propagation:
    def __init__(
        self, correlations: Sequence[Correlation], figures: Mapping[Address, float]
    ) -> None:
        self.figures = figures
        self.matrix = Correlations()
        self.coefficients: list[Coefficient] = []
        self.errors: list[Fault] = []
        self._lines: dict[Address, Line] = {}
        self._meeting_in: dict[Address, list[Correlation]] = {}
        for stated in correlations:
            first, second = stated.rows
            depth = next(i for i, (a, b) in enumerate(zip(first, second, strict=False)) if a != b)
            self._meeting_in.setdefault(first[:depth], []).append(stated)

    def components(self, components: Sequence[Component], kind: Kind, scope: Scope) -> list[Line]:
        """A component that cannot be evaluated is noted in `errors`, and the rest still are."""
        lines = []
        for component in components:
            line = self._lines[component.address] = Line(component, kind)
            try:
                self._evaluate(line, component, scope.with_parameters(component.parameters))
            except Fault as fault:
                self.errors.append(fault)
            lines.append(line)
        return lines

    def _evaluate(self, line: Line, component: Component, scope: Scope) -> None:
        if component.sensitivity:
            scope = _apply_sensitivity(line, component.sensitivity, scope)
        basis, line.scope = component.basis, scope
        if line.picks_mpe and isinstance(basis, Bound):
            with contextlib.suppress(NeedsValue):
                absolute = scope._replace(in_fractions=False)
                line.instrument_figure = float(absolute.size(basis.amount))
        if component.waiver is not None or basis is None:
            line.counted = False
            if isinstance(basis, Group):
                line.parts = [self._waived(part, line.kind, scope) for part in basis.parts]
            return
        if isinstance(basis, Group):
            line.parts = self.components(basis.parts, line.kind, scope)
            if component.kind == "larger_of":
                _keep_largest(line.parts)
            self.combine(line, component.place)
            if component.dof:
                line.dof, line.terms = (
                    component.dof,
                    [Term(line.address, frozenset(line.weights), component.dof)],
                )
            return
        line.estimate = _estimate(basis, component, scope)
        line.u, line.dof = in_range(line.estimate.u, component.place), line.estimate.dof
        line.weights = {line.address: line.u}
        line.terms = [Term(line.address, frozenset(line.weights), line.dof)]
        self._take_figure(line)

    def _take_figure(self, line: Line) -> None:
        """Where its u is given from outside, a line keeps its proportions and its correlations."""
        if line.address in self.figures:
            u = self.figures[line.address]
            scaled = (
                {address: weight * u / line.u for address, weight in line.weights.items()}
                if line.u
                else {}
            )
            line.weights, line.u = scaled or {**line.weights, line.address: u}, u

    def _waived(self, part: Component, kind: Kind, scope: Scope) -> Line:
        return self.components([part._replace(waiver=part.waiver or "")], kind, scope)[0]

    def combine(self, line: Line, place: Place) -> None:
        """Sum a line's parts, with the correlations that join one of them to another."""
        self._lines[line.address] = line
        for part in line.parts:
            if part.counted and part.factor:
                for address, weight in part.weights.items():
                    line.weights[address] = in_range(part.factor * weight, place)
                line.terms += part.terms
        joined = [
            self._correlate(stated, line) for stated in self._meeting_in.get(line.address, ())
        ]
        line.terms = with_sets_joined(line, [pair for pair in joined if pair])
        line.u = self.matrix.uncertainty(line.weights)
        line.dof = effective_dof(line.terms, line.weights, self.matrix)
        self._take_figure(line)

    def _correlate(self, stated: Correlation, within: Line) -> tuple[Line, Line] | None:
        """Enter one correlation. Its two lines are returned if it ties their degrees of freedom."""
        if self.errors:
            return None
        first, second = (self._lines[address] for address in stated.rows)
        r = stated.r if isinstance(stated.r, float) else type_a.correlation(*stated.r)
        self.coefficients.append(Coefficient(stated.names, r))
        # An exact line adds nothing, but its coefficients must still be possible.
        a, b = (x.weights if x.u else {(*x.address, -1): 1.0} for x in (first, second))
        self.matrix.add(a, b, r, stated)
        both_count = all(
            each.u and each.weights.keys() <= within.weights.keys() for each in (first, second)
        )
        return (first, second) if both_count and stated.r != 0 else None


def _estimate(basis: Scatter | Bound | Thermal, component: Component, scope: Scope) -> Estimate:
    if isinstance(basis, Scatter):
        return type_a.evaluate_scatter(basis, component.dof, scope, component.place)
    if isinstance(basis, Thermal):
        return type_b.evaluate_thermal(basis, component.dof, scope, component.place)
    return type_b.evaluate_bound(basis, component.kind, component.dof, scope)


def _apply_sensitivity(line: Line, sensitivity: Sensitivity, scope: Scope) -> Scope:
    """Set the line's factor, and give the scope of the quantity that it multiplies."""
    amount, acts_on = sensitivity.amount, sensitivity.acts_on
    factor = scope.number(amount)
    if sensitivity.relative_to:
        line.factor_base = scope.base(sensitivity.relative_to, amount.place)
        factor *= abs(line.factor_base.si)
    elif acts_on:
        scope.refuse_absolute(amount.place)
    line.factor = in_range(float(factor), amount.place)
    if acts_on is None:
        return scope
    is_pure = acts_on == PURE
    line.kind = Kind.of(
        sensitivity.acts_on_unit or (PERCENT if is_pure else coherent_unit(acts_on))
    )
    return scope.about(None, PERCENT if is_pure else None)


def _keep_largest(parts: Sequence[Line]) -> None:
    """Of two that are equal, the one with fewer degrees of freedom, whichever comes first."""
    counted = [part for part in parts if part.counted]
    largest = max(counted, key=lambda p: (abs(p.factor or 0) * p.u, -p.dof), default=None)
    for part in parts:
        part.counted = part is largest


def pass_down(line: Line) -> None:
    """Give each line below this one its sensitivity into the result."""
    for part in line.parts:
        if part.factor is None or line.sensitivity is None:
            part.sensitivity = None
        else:
            part.sensitivity = line.sensitivity * part.factor
            if not math.isfinite(part.sensitivity) or abs(part.sensitivity) > _LARGEST:
                raise Fault("math.overflow", part.origin.place if part.origin else None)
        part.counted &= line.counted
        pass_down(part)
