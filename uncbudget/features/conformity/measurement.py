"""How a part is measured: with an error whose size may depend on the value."""

import copy
import math
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cached_property

from uncbudget.engine.evaluation import Evaluation, evaluate_budget, whole_dof
from uncbudget.engine.monte_carlo.outcome import Distribution
from uncbudget.engine.moving.rewriter import BudgetRewriter
from uncbudget.engine.moving.rewriting import ALMOST_ZERO
from uncbudget.engine.quantiles import coverage_factor
from uncbudget.features.conformity.drawn_factors import DrawnFactors
from uncbudget.features.conformity.errors import BellError, ErrorDistribution, Limits, TrialsError
from uncbudget.features.conformity.interpolation import Interpolation
from uncbudget.notation.tolerances import Tolerance
from uncbudget.problems import Fault, Faults

_OF_THE_MODEL = (
    *("warning.nonlinear", "warning.zero_sensitivity", "warning.no_sensitivity"),
    *("warning.higher_order", "warning.order_shape"),
)


class Measurement:
    """Floats here count from `origin`, a limit of the tolerance, so they keep their digits."""

    def __init__(self, evaluation: Evaluation, overrides: Mapping[str, str]) -> None:
        places = evaluation.budget.places
        if evaluation.budget.tolerance is None:
            raise Fault("decision.no_tolerance", places.get("decision") or places.get("process"))
        self.evaluation, self.rewriter = evaluation, BudgetRewriter(evaluation.budget, overrides)
        self.tolerance: Tolerance = evaluation.budget.tolerance
        self.origin = self.tolerance.upper or self.tolerance.lower or Decimal(0)
        self.limits = self.floats((self.tolerance.lower, self.tolerance.upper))
        scope, model = evaluation.scope, evaluation.model
        self.varies = bool(
            scope.shares
            or scope.in_fractions
            or (model and model.bends)
            or ("L" in scope.used and self.rewriter.length_follows)
        )
        self._evaluations: dict[Decimal, Evaluation] = {}
        self._reach = [Decimal("-Infinity"), Decimal("Infinity")]  # the model gives none beyond
        own = float(evaluation.value or 1)  # where it is unclear which input moves, u_c bends here
        self._variance = Interpolation(lambda size: self.at(Decimal(size)).u_c ** 2, own)
        self._inverse_dof = Interpolation(lambda size: 1 / self.at(Decimal(size)).total.dof, own)
        self._drawn: dict[float, tuple[Distribution, float]] = {}

    def by_trials(self, drawn: Mapping[Decimal | None, Distribution]) -> "Measurement":
        """Return a copy with the errors that Monte Carlo drew at some values. None is its own."""
        other = copy.copy(self)
        other._drawn = {}
        for value, distribution in drawn.items():
            evaluation = self.evaluation if value is None else self.at(value)
            x = math.inf if evaluation.value is None else float(evaluation.value - self.origin)
            other._drawn[x] = distribution, evaluation.u_c
        return other

    def floats(self, limits: tuple[Decimal | None, Decimal | None]) -> Limits:
        """Return limits as distances from `origin`. An open end is infinite."""
        lower, upper = limits
        return (
            -math.inf if lower is None else float(lower - self.origin),
            math.inf if upper is None else float(upper - self.origin),
        )

    def at(self, value: Decimal) -> Evaluation:
        """Return the budget, evaluated for a part of this size.

        Where the model cannot give that value, it is the budget's own evaluation.
        """
        own = self.evaluation
        if not self.varies or value == own.value or not self._reach[0] < value < self._reach[1]:
            return own
        if value not in self._evaluations:
            if len(self._evaluations) > 1000:
                self._evaluations.clear()
            self._evaluations[value] = self._evaluated(value) or own
        return self._evaluations[value]

    def _evaluated(self, value: Decimal) -> Evaluation | None:
        budget, own = self.rewriter.at(value or ALMOST_ZERO), self.evaluation
        if own.value is None or own.model is None:
            return evaluate_budget(budget, {}, warns=False)
        new = budget.warnings[len(self.rewriter.budget.warnings) :]
        if any(fault.message.key == "warning.unreachable" for fault in new):
            self._reach[value > own.value] = value
            return None
        try:
            return evaluate_budget(budget, {}, warns=False)
        except (Fault, Faults):  # a sensitivity overflows at the end of the model's domain
            return None

    def warnings_at(self, value: Decimal, *, is_measured: bool) -> Iterator[Fault]:
        """Yield the warnings about u_c at a value. A limit may lie outside the model's range."""
        budget = self.rewriter.at(value or ALMOST_ZERO)
        for fault in budget.warnings[len(self.rewriter.budget.warnings) :]:
            if fault.message.key != "warning.unreachable" or (self.varies and is_measured):
                yield fault
        own = self.evaluation
        moved = self.at(value) if is_measured and (own.model or own.shared_rows) else own
        if moved is own:
            return
        if moved.model:
            warnings = evaluate_budget(budget, {}).scope.warnings
            yield from (fault for fault in warnings if fault.message.key in _OF_THE_MODEL)
        if moved.shared_rows:
            from uncbudget.checks.chain import upstream_warnings
            from uncbudget.checks.warnings.shared_sources import shared_source_warnings

            yield from shared_source_warnings(moved)
            yield from upstream_warnings(moved, None)

    def u(self, x: float) -> float:
        """Return u_c at x. An integral needs thousands of these, so u_c² is interpolated."""
        if not self.varies:
            return self.evaluation.u_c
        u = math.sqrt(max(self._variance(float(self.origin) + x), 0.0))
        return u if u > 1e-30 else 0.0

    def dof(self, x: float) -> float:
        """Return the degrees of freedom of the coverage factor: infinite where k is fixed."""
        if not self.evaluation.budget.coverage.p:
            return math.inf
        if not self.varies:
            return whole_dof(self.evaluation.total.dof)
        inverse = self._inverse_dof(float(self.origin) + x)
        return whole_dof((1 + 1e-9) / inverse) if inverse > 1e-15 else math.inf

    def expanded(self, x: float) -> float:
        """Return U at x."""
        coverage = self.evaluation.budget.coverage
        if coverage.by_trials:
            return self.u(x) * self._factors.k(self.origin + Decimal(x))
        return self.u(x) * (coverage.k or coverage_factor(coverage.p or 0.0, self.dof(x)))

    @cached_property
    def _factors(self) -> DrawnFactors:
        limits = [x for x in (self.tolerance.lower, self.tolerance.upper) if x is not None]
        return DrawnFactors(self.evaluation, self.at if self.varies else None, limits)

    def error(self, x: float) -> ErrorDistribution:
        """Return the distribution of the error at x."""
        if not self._drawn and self.evaluation.budget.coverage.by_trials:
            nearest = self._factors.nearest(self.origin + Decimal(x))
            assert nearest.simulation.distribution
            stretch = self.u(x) / nearest.u_c if self.varies and nearest.u_c else 1.0
            return TrialsError(nearest.simulation.distribution, stretch)
        if not self._drawn:
            return BellError(self.u(x), self.dof(x))
        drawn, u = self._drawn[min(self._drawn, key=lambda at: abs(at - x))]
        return TrialsError(drawn, self.u(x) / u if self.varies and u else 1.0)

    def conforming(self, x: float) -> float:
        """Return the conformance probability of a measured value (JCGM 106 7.2)."""
        return self.error(x).inside(x, self.limits)

    def nonconforming(self, x: float) -> float:
        return self.error(x).outside(x, self.limits)
