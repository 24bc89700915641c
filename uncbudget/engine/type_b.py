"""Type B evaluation: uncertainty from a bound and a distribution (GUM 4.3, guide 6.3.2)."""

import math
from decimal import Decimal

from uncbudget.budget.kind import Kind
from uncbudget.budget.types import Amount, Bound, DistributionShape, ThermalTerm
from uncbudget.engine.boundary import above
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.quantiles import coverage_factor
from uncbudget.engine.scope import NeedsValue, Scope
from uncbudget.problems import Fault, Place


def evaluate_bound(bound: Bound, kind: Kind, dof: float | None, scope: Scope) -> Estimate:
    """Return the estimate of a component that is one amount with a distribution."""
    size, shape = float(scope.size(bound.amount)), bound.shape
    if shape.student and shape.p:
        shape = shape._replace(k=coverage_factor(shape.p, dof or math.inf))
    parameter = shape.beta
    if shape.d:
        parameter = _share_of_limit(shape.d, size, scope)
    elif shape.distribution == "lognormal":
        parameter = _share_of_value(size, scope, bound.amount.place)
    elif shape.distribution == "exponential" and 0 < (scope.own_value or 0) < size * (1 - 1e-9):
        scope.warnings.append(Fault("warning.exponential_below_zero", bound.amount.place))
    return _estimate(size / kind.half_widths, shape, parameter, dof, {})._replace(amount=size)


def evaluate_thermal(
    thermal: ThermalTerm, dof: float | None, scope: Scope, place: Place
) -> Estimate:
    """Return the estimate of either thermal term, with a = L·α·Δt (guide A.3 and A.4)."""
    scope.refuse_absolute(place)
    length, shape = scope.parameter("L", place), thermal.shape
    alpha, temperature = (_magnitude(x, scope) for x in (thermal.alpha, thermal.temperature))
    factors = {"L": float(length), "α": float(alpha), "Δt": float(temperature)}
    unknown = alpha if thermal.form.alpha_is_last else temperature
    parameter = _share_of_limit(shape.d, float(unknown), scope) if shape.d else shape.beta
    return _estimate(float(length * alpha * temperature), shape, parameter, dof, factors)


def _magnitude(factor: Amount | Decimal, scope: Scope) -> Decimal:
    return abs(scope.number(factor)) if isinstance(factor, Amount) else factor


def _share_of_limit(d: Amount, limit: float, scope: Scope) -> float:
    """Return d/a of a curvilinear trapezoid. A `d` in % is that share already."""
    size = float(scope.number(d))
    share = size if d.formula.dimension is None else size / limit if limit else 0.0
    if above(share, 1):
        raise Fault("component.large_d", d.place)
    return min(share, 1.0)


def _share_of_value(u: float, scope: Scope, place: Place) -> float:
    """Return u/x, which sets the shape of a lognormal distribution with the mean x."""
    value = 1 if scope.in_fractions else scope.own_value
    if value is None:
        raise NeedsValue("component.lognormal", place)
    if value <= 0 or (scope.value_unit and scope.value_unit.zero):
        raise Fault("component.lognormal", place)
    return u / float(value)


def _estimate(
    a: float,
    shape: DistributionShape,
    parameter: float,
    dof: float | None,
    factors: dict[str, float],
) -> Estimate:
    dof = dof or math.inf
    distribution = shape.distribution or ("normal" if math.isinf(dof) else "t")
    divisor = _divisor(shape, parameter)
    return Estimate("B", distribution, a, divisor, dof, factors=factors, parameter=parameter)


def _divisor(shape: DistributionShape, parameter: float) -> float:
    if shape.k:
        return shape.k
    if shape.p:
        return coverage_factor(shape.p)
    if shape.d:  # u² = a²/3 + d²/9 (JCGM 101 6.4.3)
        return 3 / math.sqrt(3 + parameter**2)
    return shape.bound_divisor
