"""A whole budget, evaluated: value, u_c, degrees of freedom, k and U."""

import decimal
import math
from collections.abc import Mapping
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from uncbudget.budget.result_units import usual_unit
from uncbudget.budget.types import Budget, Input, RowAddress, unit_of
from uncbudget.engine.covariance import Correlations
from uncbudget.engine.given_values import given_values, with_values_given_again
from uncbudget.engine.model import EvaluatedModel
from uncbudget.engine.monte_carlo.outcome import Simulation, Trials
from uncbudget.engine.overrides import with_input_overrides
from uncbudget.engine.parameters import (
    budget_parameters,
    named_base,
    override_warnings,
    with_tolerance_at,
)
from uncbudget.engine.propagation import Coefficient, Propagation, in_range, pass_down
from uncbudget.engine.quantiles import coverage_factor
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.engine.scope import NeedsValue, Scope
from uncbudget.engine.type_a import best_estimate
from uncbudget.messages import Message
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import ANGLE
from uncbudget.notation.units.table import Unit
from uncbudget.problems import Fault, Faults, Place

if TYPE_CHECKING:
    from uncbudget.engine.studies.iso_22514 import MeasuringSystem

_FEWEST_DOF_FOR_FIXED_K = 4


class Evaluation(NamedTuple):
    """An evaluated budget, in SI units. A relative budget with no value has shares instead."""

    budget: Budget
    scope: Scope
    value: Decimal | None
    model: EvaluatedModel | None
    matrix: Correlations
    total: EvaluatedRow
    correlation_share: float
    coefficients: tuple[Coefficient, ...]
    shared_rows: tuple[EvaluatedRow, ...]  # of lines and of linked budgets
    gum_k: float  # as the budget fixes it, or from Student's t
    runs: list[Simulation]  # the one that gives k, once it has been needed
    has_studies: bool = False
    system: "MeasuringSystem | None" = None  # if the budget follows ISO 22514-7

    @property
    def simulation(self) -> Simulation:
        """Return the Monte Carlo run that gives k. Many evaluations never need one."""
        if not self.runs:
            from uncbudget.engine.monte_carlo.run import simulate

            self.runs.append(simulate(self, Trials(keeps_distribution=bool(self.budget.tolerance))))
        return self.runs[0]

    @property
    def k(self) -> float:
        coverage = self.budget.coverage
        if not coverage.by_trials:
            return self.gum_k
        half_width = self.simulation.half_width
        if half_width and not self.u_c:
            raise Fault("coverage.no_u_c", coverage.place)
        return half_width / self.u_c if self.u_c else self.gum_k

    @property
    def estimates(self) -> Mapping[str, Decimal]:
        """Return the value of each input, by its symbol."""
        return self.model.estimates if self.model else {}

    @property
    def u_c(self) -> float:
        return self.total.u

    @property
    def U(self) -> float:
        return self.k * self.total.u

    @property
    def U_over_T(self) -> float | None:
        """Return U over the tolerance's width, or None if the two cannot be compared."""
        tolerance = self.budget.tolerance
        if tolerance is None or tolerance.width is None or self.scope.in_fractions:
            return None
        return self.U / float(tolerance.width)

    @property
    def tur(self) -> float | None:
        """Return the test uncertainty ratio T/(2U) (ANSI/NCSL Z540.3), or None if it has none."""
        return 1 / (2 * share) if (share := self.U_over_T) else None

    @property
    def U_rel(self) -> float | None:
        """Return U as a share of what `percent_of` names or of the value, unless that is zero."""
        if self.scope.in_fractions:
            return self.U
        return self.U / abs(float(self.scope.value)) if self.scope.value else None


def whole_dof(dof: float) -> float:
    """Return the degrees of freedom truncated (GUM G.4.1). 3.9999999999999996 counts as 4."""
    return dof if math.isinf(dof) else max(math.floor(dof * (1 + 1e-12)), 1)


def evaluate_budget(
    budget: Budget,
    overrides: Mapping[str, str],
    *,
    given_u: Mapping[RowAddress, float] = {},
    warns: bool = True,
) -> Evaluation:
    """Return the evaluation. Raise `Fault`, or `Faults` if components cannot be evaluated.

    `overrides` set parameters and inputs, and `given_u` replaces the u of some rows. If `warns` is
    False, the slow test of whether first order is enough is left out.
    """
    try:
        evaluation = _evaluate(budget, overrides, given_u)
        if budget.follows_iso:
            from uncbudget.engine.studies.iso_22514 import by_the_standard

            evaluation = by_the_standard(evaluation, partial(_evaluate, budget, overrides, given_u))
        if warns:
            _warn(evaluation)
    except decimal.Overflow:
        raise Fault("math.overflow") from None
    return evaluation


def _evaluate(
    budget: Budget,
    overrides: Mapping[str, str],
    given_u: Mapping[RowAddress, float],
    left_out: frozenset[RowAddress] = frozenset(),
) -> Evaluation:
    assert not budget.points
    assert not budget.outputs
    budget, of_parameters = with_input_overrides(budget, overrides)
    budget = with_tolerance_at(with_values_given_again(budget, of_parameters), of_parameters)
    parameters = budget_parameters(budget, of_parameters)
    warnings = [*budget.warnings, *override_warnings(overrides)]
    scope = Scope(parameters, None, None, {}, warnings, set(), step=budget.instrument.resolution)
    if budget.tolerance and budget.tolerance.formula:
        scope.used.update(
            (name, parameters[name]) for name in sorted(budget.tolerance.formula.parameters)
        )
    model = EvaluatedModel(budget, scope) if budget.equations else None
    place = _place(budget)
    value = _value(budget, model, place)
    give_values = [each.component.address for each in given_values(budget)]
    propagation = Propagation(budget.correlations, given_u, give_values, left_out)
    units = budget.units
    if model:
        at = {
            i.symbol: Quantity(model.estimates[i.symbol], unit_of(i.value)) for i in budget.inputs
        }
        scope = scope._replace(inputs=at)
    scope = _of_result(scope, budget, value, place)
    base = abs(scope.value) if units.relative and scope.value is not None else 1
    total = EvaluatedRow(
        None, RowUnit(units.dimension, units.uncertainty, float(units.uncertainty.scale * base))
    )
    if model:
        total.parts = [_input(each, budget, model, propagation, scope) for each in budget.inputs]
    total.parts += propagation.components(budget.components, total.row_unit, scope)
    if propagation.errors:
        raise Faults(propagation.errors)
    if model and budget.order > 1:
        from uncbudget.engine.second_order.terms import second_order_rows

        total.parts += second_order_rows(budget, model, total)
        propagation.matrix.negative.update(row.address for row in total.parts if row.is_negative)
    propagation.combine(total, place)
    propagation.matrix.refuse_impossible()
    if any(x.is_negative for x in total.parts) and propagation.matrix.variance(total.weights) <= 0:
        raise Fault("order.negative", budget.places["order"])
    pass_down(total)

    coverage = budget.coverage
    k = coverage.k or coverage_factor(coverage.p or 0.0, whole_dof(total.dof))
    in_range(k * total.u, coverage.place or place)
    return Evaluation(
        budget=budget,
        scope=scope,
        value=value,
        model=model,
        matrix=propagation.matrix,
        total=total,
        correlation_share=_correlation_share(total, propagation),
        coefficients=tuple(propagation.coefficients),
        shared_rows=tuple(propagation.shared_rows),
        gum_k=k,
        runs=[],
        has_studies=propagation.has_studies,
    )


def _value(budget: Budget, model: EvaluatedModel | None, place: Place) -> Decimal | None:
    if budget.value:  # beside a model, the value that its inputs were solved for
        value = best_estimate(budget.value)
    elif model:
        value = model.result
    else:
        return None
    in_range(float(value), place)
    return value


def _of_result(scope: Scope, budget: Budget, value: Decimal | None, place: Place) -> Scope:
    """Return the scope of the components that act on the result directly."""
    units, percent_of = budget.units, budget.percent_of
    scope = scope.about(value, units.value)._replace(in_fractions=units.relative and value is None)
    if budget.tolerance and budget.tolerance.nominal:
        scope = scope._replace(nominal=Quantity(budget.tolerance.nominal, budget.tolerance.unit))
    base = named_base(percent_of, scope.parameters, budget.inputs, budget.equations)
    if percent_of and base:
        if percent_of.name in scope.parameters.keys() - scope.inputs.keys():
            scope.parameter(percent_of.name or "", percent_of.place)
        in_range(float(base.si), percent_of.place)
        if units.relative and not base.si:
            raise Fault("percent_of.zero", percent_of.place)
        return scope.with_base(base, is_reading=percent_of.is_reading)
    if percent_of and value is None:
        raise NeedsValue("percent_of.no_value", percent_of.place)
    if units.relative and value == 0:
        raise Fault("value.zero", place)
    return scope


def _input(
    each: Input, budget: Budget, model: EvaluatedModel, propagation: Propagation, scope: Scope
) -> EvaluatedRow:
    row = EvaluatedRow(each, RowUnit.of(_input_unit(each, budget)))
    own_scope = scope.about(model.estimates[each.symbol], unit_of(each.value))
    row.parts = propagation.components(each.components, row.row_unit, own_scope)
    propagation.combine(row, each.place)
    row.factor = model.sensitivity(each.symbol)
    return row


def _input_unit(each: Input, budget: Budget) -> Unit:
    value, result = unit_of(each.value), budget.units.uncertainty
    if value.dimension == result.dimension and not (result.ratio or value.ratio):
        return result
    if value.dimension == ANGLE and each.first_unit and not each.first_unit.sexagesimal:
        return each.first_unit
    return usual_unit(value.dimension, value, each.first_unit) or value


def _correlation_share(total: EvaluatedRow, propagation: Propagation) -> float:
    """Return the share of u_c² that correlations between the top rows add."""
    matrix = propagation.matrix
    if total.joined and total.u:
        return 1 - math.fsum(row.share_of(total) or 0.0 for row in total.parts)
    if not total.u or not matrix.r:
        return 0.0
    within_rows = math.fsum(
        matrix.cross_terms({i: total.weights[i] for i in row.weights if i in total.weights})
        for row in total.parts
    )
    return (matrix.cross_terms(total.weights) - within_rows) / total.u**2


def _place(budget: Budget) -> Place:
    """Return where a message about the result as a whole points."""
    return budget.equations[-1].place if budget.equations else budget.components[0].place


def _what_is_missing(evaluation: Evaluation, name: str) -> Message:
    from uncbudget.engine.second_order.warnings import what_is_missing

    return what_is_missing(evaluation, name)


def _warn(evaluation: Evaluation) -> None:
    budget, model, total = evaluation.budget, evaluation.model, evaluation.total
    warnings, place = evaluation.scope.warnings, _place(budget)
    u = {each.symbol: row.u for each, row in zip(budget.inputs, total.parts, strict=False)}
    of_model = []
    if model and budget.order > 1:
        from uncbudget.engine.second_order.warnings import second_order_warnings

        of_model = list(second_order_warnings(evaluation))
    elif model:
        missing = partial(_what_is_missing, evaluation)
        of_model = list(model.first_order_warnings(budget.inputs, u, total.u, missing))
    warnings += of_model
    if not total.u and not of_model:
        warnings.append(Fault("warning.zero", place))
    if budget.coverage.k and whole_dof(total.dof) < _FEWEST_DOF_FOR_FIXED_K:
        k, dof = f"{budget.coverage.k:g}", f"{math.floor(total.dof * 100 + 1e-9) / 100:g}"
        warnings.append(Fault("warning.few_dof", budget.coverage.place or place, k=k, dof=dof))
