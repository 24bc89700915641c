"""From components up to the combined standard uncertainty (GUM 5, guide 6.4)."""

import contextlib
import math
from collections.abc import Container, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from uncbudget.budget.types import (
    Bound,
    Component,
    Correlation,
    Group,
    Line,
    Link,
    RowAddress,
    SecondOrderTerm,
    Sensitivity,
    StudyTerm,
    ThermalTerm,
    TypeAData,
)
from uncbudget.engine import type_a, type_b
from uncbudget.engine.covariance import Correlations, is_shared
from uncbudget.engine.degrees_of_freedom import effective_dof, with_sets_joined, without_repeats
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.rows import EvaluatedRow, JoinedParts, RowUnit, Term
from uncbudget.engine.scope import NeedsValue, Scope
from uncbudget.notation.units.dimensions import PURE
from uncbudget.notation.units.table import PERCENT, coherent_unit
from uncbudget.problems import Fault, Faults, Place

_LARGEST = 1e100  # so that squares and ratios of any two numbers stay finite
_CANCELLED = 1e-14  # what floating point leaves of a weight that is added and taken away again


class Coefficient(NamedTuple):
    names: tuple[str, str]
    r: float
    is_stated: bool = True  # or else it follows from a source that both rows have


def in_range(number: float, place: Place) -> float:
    """Return the number. Raise `Fault` if it is too large or too small to calculate with."""
    if number and not 1 / _LARGEST < abs(number) < _LARGEST:
        raise Fault("math.overflow", place)
    return number


class Propagation:
    def __init__(
        self,
        correlations: Sequence[Correlation],
        given_u: Mapping[RowAddress, float],
        give_values: Container[RowAddress],
        left_out: Container[RowAddress],
    ) -> None:
        self.given_u, self.give_values, self.left_out = given_u, give_values, left_out
        self.shared_rows: list[EvaluatedRow] = []  # of lines and of linked budgets
        self.has_studies = False
        self.matrix = Correlations()
        self.coefficients: list[Coefficient] = []
        self.errors: list[Fault] = []
        self._rows: dict[RowAddress, EvaluatedRow] = {}
        self._meeting_in: dict[RowAddress, list[Correlation]] = {}
        for stated in correlations:
            first, second = stated.rows
            depth = next(i for i, (a, b) in enumerate(zip(first, second, strict=False)) if a != b)
            self._meeting_in.setdefault(first[:depth], []).append(stated)

    def components(
        self, components: Sequence[Component], row_unit: RowUnit, scope: Scope
    ) -> list[EvaluatedRow]:
        """Return a row for each component. One that fails is noted in `errors`."""
        rows = []
        for component in components:
            row = self._rows[component.address] = EvaluatedRow(component, row_unit)
            try:
                self._evaluate(row, component, scope.with_parameters(component.parameters))
            except (Fault, Faults) as error:
                self.errors += error.faults
            row.counted &= row.address not in self.left_out
            rows.append(row)
        return rows

    def _evaluate(self, row: EvaluatedRow, component: Component, scope: Scope) -> None:
        if component.sensitivity:
            scope = _apply_sensitivity(row, component.sensitivity, scope)
        basis, row.scope = component.basis, scope
        self.has_studies |= component.kind.is_study
        if row.picks_mpe and isinstance(basis, Bound):
            with contextlib.suppress(NeedsValue):
                absolute = scope._replace(in_fractions=False)
                row.instrument_mpe = float(absolute.size(basis.amount))
        if component.negligible_reason is not None or basis is None:
            row.counted = False
            if isinstance(basis, Group):
                row.parts = [self._negligible(part, row.row_unit, scope) for part in basis.parts]
            return
        if isinstance(basis, Group):
            row.parts = self.components(basis.parts, row.row_unit, scope)
            if component.kind.takes_largest:
                _keep_largest(row.parts)
            self.combine(row, component.place)
            if component.dof:
                row.dof = component.dof
                row.terms = [Term(frozenset(row.weights), row.dof, is_stated=True)]
            return
        assert not isinstance(basis, SecondOrderTerm)
        if isinstance(basis, Link | Line):
            self._evaluate_shared(row, basis, scope, component.place)
            return
        row.estimate = _estimate(basis, component, scope)
        row.u, row.dof = in_range(row.estimate.u, component.place), row.estimate.dof
        row.weights = {row.address: row.u}
        row.terms = [Term(frozenset(row.weights), row.dof)]
        self._use_given_u(row)

    def _evaluate_shared(
        self, row: EvaluatedRow, basis: Link | Line, scope: Scope, place: Place
    ) -> None:
        """The imports are here because most budgets have neither kind."""
        gives_value = row.address in self.give_values
        if isinstance(basis, Link):
            from uncbudget.engine.links.rows import fill_link_row

            fill_link_row(row, basis, scope, self.matrix, place, gives_value=gives_value)
        else:
            from uncbudget.engine.lines import fill_line_row

            fill_line_row(row, basis, scope, place, gives_value=gives_value)
        in_range(row.u, place)
        self.shared_rows.append(row)
        self._use_given_u(row)

    def _use_given_u(self, row: EvaluatedRow) -> None:
        """Replace the row's u if one is given. Its proportions and correlations stay."""
        if row.address in self.given_u:
            u = self.given_u[row.address]
            scaled = (
                {address: weight * u / row.u for address, weight in row.weights.items()}
                if row.u
                else {}
            )
            row.weights, row.u = scaled or {**row.weights, row.address: u}, u

    def _negligible(self, part: Component, row_unit: RowUnit, scope: Scope) -> EvaluatedRow:
        return self.components(
            [part._replace(negligible_reason=part.negligible_reason or "")], row_unit, scope
        )[0]

    def combine(self, row: EvaluatedRow, place: Place) -> None:
        """Sum a row's parts, with the correlations that join one of them to another."""
        self._rows[row.address] = row
        for part in row.parts:
            if part.counted and part.factor:
                for address, weight in part.weights.items():
                    own = in_range(part.factor * weight, place)
                    total = row.weights.get(address, 0.0) + own
                    row.weights[address] = total if abs(total) > _CANCELLED * abs(own) else 0.0
                row.terms += part.terms
        if self.shared_rows:
            row.terms = without_repeats(row.terms)
        joined = [self._correlate(stated, row) for stated in self._meeting_in.get(row.address, ())]
        row.terms = with_sets_joined(row, [pair for pair in joined if pair])
        if self.shared_rows and not self.errors:
            self._join_shared(row)
        row.u = self.matrix.uncertainty(row.weights)
        row.dof = effective_dof(row.terms, row.weights, self.matrix)
        self._use_given_u(row)

    def _join_shared(self, row: EvaluatedRow) -> None:
        """Note the correlations that lines and linked budgets make between the row's parts."""
        parts = [(x, is_shared(x.weights)) for x in row.parts if x.counted and x.factor and x.u]
        stated = {frozenset(each.rows) for each in self._meeting_in.get(row.address, ())}
        for (a, is_a), (b, is_b) in combinations(parts, 2):
            if (is_a or is_b) and (r := self.matrix.correlation(a.weights, b.weights)):
                assert a.origin
                assert b.origin
                row.joined.append(JoinedParts(a.address, b.address, r))
                if is_a and is_b and frozenset((a.address, b.address)) not in stated:
                    names = a.origin.symbol, b.origin.symbol
                    self.coefficients.append(Coefficient(names, r, is_stated=False))

    def _correlate(
        self, stated: Correlation, within: EvaluatedRow
    ) -> tuple[EvaluatedRow, EvaluatedRow] | None:
        """Enter one correlation. Its two rows are returned if it ties their degrees of freedom."""
        if self.errors:
            return None
        first, second = (self._rows[address] for address in stated.rows)
        r = stated.r if isinstance(stated.r, float) else type_a.correlation(*stated.r)
        self.coefficients.append(Coefficient(stated.names, r))
        # An exact row adds nothing, but its coefficients must still be possible.
        a, b = (x.weights if x.u else {(*x.address, -1): 1.0} for x in (first, second))
        self.matrix.add(a, b, r, stated)
        both_count = all(
            each.u and each.weights.keys() <= within.weights.keys() for each in (first, second)
        )
        return (first, second) if both_count and stated.r != 0 else None


def _estimate(
    basis: TypeAData | Bound | ThermalTerm | StudyTerm, component: Component, scope: Scope
) -> Estimate:
    match basis:
        case TypeAData():
            return type_a.evaluate_scatter(basis, component.dof, scope, component.place)
        case ThermalTerm():
            return type_b.evaluate_thermal(basis, component.dof, scope, component.place)
        case Bound():
            return type_b.evaluate_bound(basis, component.kind, component.dof, scope)
        case StudyTerm():
            from uncbudget.engine.studies.rows import term_estimate

            scope.refuse_absolute(component.place)
            return term_estimate(basis)


def _apply_sensitivity(row: EvaluatedRow, sensitivity: Sensitivity, scope: Scope) -> Scope:
    """Set the row's factor, and give the scope of the quantity that it multiplies."""
    amount, acts_on = sensitivity.amount, sensitivity.acts_on
    factor = scope.number(amount)
    if sensitivity.relative_to:
        row.factor_base = scope.base(sensitivity.relative_to, amount.place)
        factor *= abs(row.factor_base.si)
    elif acts_on:
        scope.refuse_absolute(amount.place)
    row.factor = in_range(float(factor), amount.place)
    if acts_on is None:
        return scope
    is_pure = acts_on == PURE
    row.row_unit = RowUnit.of(
        sensitivity.acts_on_unit or (PERCENT if is_pure else coherent_unit(acts_on))
    )
    return scope.about(None, PERCENT if is_pure else None)


def _keep_largest(parts: Sequence[EvaluatedRow]) -> None:
    """Count only the largest part. Of equal parts, that is the one with the lowest ν."""
    counted = [part for part in parts if part.counted]
    largest = max(counted, key=lambda p: (abs(p.factor or 0) * p.u, -p.dof), default=None)
    for part in parts:
        part.counted = part is largest


def pass_down(row: EvaluatedRow) -> None:
    """Give each row below this one its sensitivity into the result."""
    for part in row.parts:
        if part.factor is None or row.sensitivity is None:
            part.sensitivity = None
        else:
            part.sensitivity = row.sensitivity * part.factor
            if not math.isfinite(part.sensitivity) or abs(part.sensitivity) > _LARGEST:
                raise Fault("math.overflow", part.origin.place if part.origin else None)
        part.counted &= row.counted
        pass_down(part)
