"""The model at the estimates: its value, its sensitivities, and whether first order is enough."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal

from uncbudget.budget.types import (
    Budget,
    Equation,
    Input,
    Series,
    names_used,
    result_of,
    steps_of,
    unit_of,
)
from uncbudget.engine.scope import Scope
from uncbudget.engine.type_a import absolute_readings, best_estimate, mean
from uncbudget.messages import Message
from uncbudget.notation.numbers import ONE, ZERO
from uncbudget.problems import Fault

# A term of this size beside u_c would raise it by 10 %.
NOTABLE_SHARE = math.sqrt(1.1**2 - 1)


class EvaluatedModel:
    def __init__(self, budget: Budget, scope: Scope) -> None:
        self.equations = budget.equations
        self.used = names_used(self.equations)
        self.estimates = {each.symbol: best_estimate(each.value) for each in budget.inputs}
        self.dimensions = {each.symbol: unit_of(each.value).dimension for each in budget.inputs}
        self.start = dict(self.estimates)
        defined = set(self.start)
        for equation in self.equations:
            for name in sorted(equation.expression.names - defined):
                self.start[name] = scope.parameter(name, equation.place)
            defined.add(equation.symbol)
        self.at_estimates, self.sensitivities = self.linearised({})
        self.result = self._mean_over_sets(budget.inputs) if budget.per_set else self.at_estimates

    def linearised(self, changed: Mapping[str, Decimal]) -> tuple[Decimal, dict[str, Decimal]]:
        """Return the value and the sensitivities with some inputs changed."""
        return _linearised(self.equations, {**self.start, **changed})

    @property
    def bends(self) -> bool:
        """Return True if the sensitivities depend on the inputs' values."""
        steps = steps_of(self.equations)
        if any(step.operation in ("max", "min", "abs") for step in steps):
            return True
        sizes = {name: float(abs(x) or 1) / 1000 for name, x in self.estimates.items()}
        return not self._is_linear({name: x for name, x in sizes.items() if name in self.used})

    def value(self, changed: Mapping[str, Decimal]) -> Decimal:
        """Return the result with some inputs changed."""
        return result_of(self.equations, {**self.start, **changed})

    def _mean_over_sets(self, inputs: Sequence[Input]) -> Decimal:
        """Return the mean of the model over the sets of paired readings (guide formula 9)."""
        paired = {
            i.symbol: absolute_readings(i.value) for i in inputs if isinstance(i.value, Series)
        }
        sets = zip(*paired.values(), strict=True)
        return mean([self.value(dict(zip(paired, each, strict=True))) for each in sets])

    def sensitivity(self, symbol: str) -> float | None:
        """Return the derivative by this input, or None if the model has none."""
        slope = self.sensitivities.get(symbol, ZERO)
        return float(slope) if slope.is_finite() else None

    def first_order_warnings(
        self,
        inputs: Sequence[Input],
        uncertainties: Mapping[str, float],
        u_c: float,
        missing: Callable[[str], Message],
    ) -> Iterator[Fault]:
        """Yield a warning for each input in which the model is not linear (GUM 5.1.2, note).

        `missing` says what second order would add for an input.
        """
        uncertain = {name: u for name, u in uncertainties.items() if u and name in self.used}
        bends = not self._is_linear(uncertain)
        for each in inputs:
            if (name := each.symbol) not in uncertain:
                continue
            slope = self.sensitivity(name)
            if slope is None:
                yield Fault("warning.no_sensitivity", each.place, name=name)
            elif not slope and not self.is_passed_over(name, uncertain):
                yield Fault(
                    "warning.zero_sensitivity", each.place, name=name, missing=missing(name)
                )
            elif bends and self._second_order(name, uncertain) > NOTABLE_SHARE * u_c:
                yield Fault("warning.nonlinear", each.place, name=name, missing=missing(name))

    def is_passed_over(self, name: str, uncertain: Mapping[str, float]) -> bool:
        """Return True if `max` or `min` takes another argument wherever this input may lie."""
        steps = steps_of(self.equations)
        if not any(step.operation in ("max", "min") for step in steps):
            return False
        ends = [self.slopes_after({name: far * uncertain[name]}) for far in (3, -3)]
        return all(end == self.sensitivities for end in ends)

    def slopes_after(self, steps: Mapping[str, float]) -> dict[str, Decimal] | None:
        """Return the sensitivities away from the estimates, or None outside the model's domain."""
        moved = {name: self.estimates[name] + Decimal(step) for name, step in steps.items()}
        try:
            return self.linearised(moved)[1]
        except Fault:
            return None

    def _is_linear(self, uncertain: Mapping[str, float]) -> bool:
        """Test all inputs at once, for speed. The steps are uneven, so that none cancel."""
        steps = {name: u * (2 + math.sin(i)) for i, (name, u) in enumerate(uncertain.items())}
        ends = (self.slopes_after({n: sign * s for n, s in steps.items()}) for sign in (1, -1))
        return all(end and all(end[n] == self.sensitivities[n] for n in steps) for end in ends)

    def _second_order(self, name: str, uncertain: Mapping[str, float]) -> float:
        """Return √Σⱼ(fᵢⱼuᵢuⱼ)², with the term j = i halved, from the slopes at ±uᵢ."""
        above, below = (self.slopes_after({name: sign * uncertain[name]}) for sign in (1, -1))
        if above is None or below is None:
            return math.inf
        terms = [
            float(above[other] - below[other]) / 2 * u / math.sqrt(1 + (other == name))
            for other, u in uncertain.items()
            if self.sensitivity(other) is not None
        ]
        size = math.hypot(*terms)
        return math.inf if math.isnan(size) else size


def _linearised(
    equations: Sequence[Equation], start: Mapping[str, Decimal]
) -> tuple[Decimal, dict[str, Decimal]]:
    """Apply the chain rule, from the last equation back to the inputs."""
    values = dict(start)
    gradients = []
    for equation in equations:
        with equation.place:
            values[equation.symbol], gradient = equation.expression.linearise(values)
        gradients.append(gradient)
    slopes = {equations[-1].symbol: ONE}
    for equation, gradient in zip(reversed(equations), reversed(gradients), strict=True):
        if equation.symbol in slopes:
            outer = slopes.pop(equation.symbol)
            for name, inner in gradient.items():
                slopes[name] = slopes.get(name, ZERO) + outer * inner
    return values[equations[-1].symbol], slopes
