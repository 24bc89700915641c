"""The model at the estimates: its value, its sensitivities, and whether first order will do."""

import math
from collections.abc import Mapping, Sequence
from decimal import Decimal

from uncbudget.budget.types import Budget, Equation, Input, Series, names_used
from uncbudget.engine.scope import Scope
from uncbudget.engine.type_a import absolute_readings, best_estimate, mean
from uncbudget.notation.numbers import ONE, ZERO
from uncbudget.problems import Fault

# How much a second-order term must add to u_c to be worth a warning.
_NOTABLE_GROWTH = 1.1


class Model:
    def __init__(self, budget: Budget, scope: Scope) -> None:
        self.equations = budget.equations
        self.used = names_used(self.equations)
        self.estimates = {each.symbol: best_estimate(each.value) for each in budget.inputs}
        self.start = dict(self.estimates)
        defined = set(self.start)
        for equation in self.equations:
            for name in sorted(equation.expression.names - defined):
                self.start[name] = scope.parameter(name, equation.place)
            defined.add(equation.symbol)
        self.at_estimates = self.value({})
        self.sensitivities = _sensitivities(self.equations, self.start)

    def value(self, changed: Mapping[str, Decimal]) -> Decimal:
        values = {**self.start, **changed}
        for equation in self.equations:
            with equation.place:
                values[equation.symbol] = equation.expression.value(values)
        return values[self.equations[-1].symbol]

    def mean_over_sets(self, inputs: Sequence[Input]) -> Decimal:
        """Guide formula 9."""
        paired = {
            i.symbol: absolute_readings(i.value) for i in inputs if isinstance(i.value, Series)
        }
        sets = zip(*paired.values(), strict=True)
        return mean([self.value(dict(zip(paired, each, strict=True))) for each in sets])

    def sensitivity(self, symbol: str) -> float | None:
        """None where the model has no derivative."""
        slope = self.sensitivities.get(symbol, ZERO)
        return float(slope) if slope.is_finite() else None

    def first_order_warning(self, each: Input, u: float, u_c: float) -> Fault | None:
        """GUM 5.1.2, note: where the model bends within ±u, u_c leaves something out."""
        if not u or each.symbol not in self.used:
            return None
        slope = self.sensitivity(each.symbol)
        if slope is None:
            return Fault("warning.no_sensitivity", each.place, name=each.symbol)
        if not slope:
            return Fault("warning.zero_sensitivity", each.place, name=each.symbol)
        x, step = self.estimates[each.symbol], Decimal(u)
        try:
            ends = self.value({each.symbol: x + step}) + self.value({each.symbol: x - step})
        except Fault:
            return Fault("warning.nonlinear", each.place, name=each.symbol)
        second_order = float(ends - 2 * self.at_estimates) / math.sqrt(2)  # f″u²/√2
        noise = 1e-14 * float(abs(self.at_estimates))
        if abs(second_order) > noise and math.hypot(u_c, second_order) > _NOTABLE_GROWTH * u_c:
            return Fault("warning.nonlinear", each.place, name=each.symbol)
        return None


def _sensitivities(
    equations: Sequence[Equation], start: Mapping[str, Decimal]
) -> dict[str, Decimal]:
    """The chain rule, from the last equation back to the inputs."""
    values = dict(start)
    gradients = []
    for equation in equations:
        with equation.place:
            gradients.append(equation.expression.gradient(values))
            values[equation.symbol] = equation.expression.value(values)
    slopes = {equations[-1].symbol: ONE}
    for equation, gradient in zip(reversed(equations), reversed(gradients), strict=True):
        if equation.symbol in slopes:
            outer = slopes.pop(equation.symbol)
            for name, inner in gradient.items():
                slopes[name] = slopes.get(name, ZERO) + outer * inner
    return slopes
