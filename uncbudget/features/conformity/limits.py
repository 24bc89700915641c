"""Acceptance limits (JCGM 106 8.3): from a guard band, or from the risk that is allowed."""

import math
from collections.abc import Callable
from decimal import Decimal

from uncbudget.budget.types import Amount, Decision
from uncbudget.engine.roots import least_distance
from uncbudget.features.conformity.measurement import Measurement
from uncbudget.features.conformity.risk import Production, global_risks
from uncbudget.notation.quantities import Quantity
from uncbudget.problems import Fault

Zone = tuple[Decimal | None, Decimal | None] | None  # None: nothing can be accepted
_Move = Callable[[Decimal, int], Decimal | None]  # from a limit, given the way inward as ±1

_STEPS_TO_MINIMUM = 110


def acceptance_zone(decision: Decision, measurement: Measurement, parts: Production | None) -> Zone:
    """Return the acceptance limits of a rule, or None if nothing can be accepted."""
    sign = -1 if decision.rule == "guarded_rejection" else 1
    if band := decision.guard_band:
        with band.place:
            return _guarded(measurement, lambda value: _width(band, measurement, value), sign)
    if decision.min_probability:
        return _by_probability(measurement, decision.min_probability, sign)
    if decision.max_consumer_risk and parts:
        return _by_risk(measurement, parts, decision.max_consumer_risk)
    return measurement.tolerance.lower, measurement.tolerance.upper


def zone_at(measurement: Measurement, r: float) -> Zone:
    """Return the limits for a guard band of r·u: inward, or outward if r is negative."""

    def width(value: Decimal) -> Decimal:
        return _decimal(abs(r) * measurement.u(float(value - measurement.origin)))

    return _guarded(measurement, width, -1 if r < 0 else 1)


def _decimal(number: float) -> Decimal:
    """Drop the rounding error in a float's last digits, so that 2u of 1.5 µm is 3 µm."""
    return Decimal(f"{number:.13g}")


def _width(band: Amount, measurement: Measurement, value: Decimal) -> Decimal:
    evaluation = measurement.at(value) if "L" in band.formula.parameters else measurement.evaluation
    unit, x = evaluation.budget.units.value, float(value - measurement.origin)
    sizes = measurement.u(x), measurement.expanded(x)
    u, expanded = (Quantity(_decimal(size), unit) for size in sizes)
    scope = evaluation.scope.with_parameters({"u": u, "u_c": u, "uc": u, "U": expanded})
    return scope.at_result(value, unit)._replace(warnings=[]).size(band)


def _guarded(measurement: Measurement, width: Callable[[Decimal], Decimal], sign: int) -> Zone:
    """Move each limit by the width that the guard band has at the moved limit."""

    def move(limit: Decimal, inward: int) -> Decimal | None:
        way, first = sign * inward, width(limit)
        if width(limit + way * first) == first:
            return limit + way * first
        distance = least_distance(lambda d: d >= width(limit + way * Decimal(d)), float(first))
        if distance is None and sign < 0:
            raise Fault("decision.endless")
        return None if distance is None else limit + way * _decimal(distance)

    return _zone(measurement, move)


def _by_probability(measurement: Measurement, p: float, sign: int) -> Zone:
    """Accept only what conforms with probability p, or reject only what fails with it."""
    low, high = measurement.limits
    risk = measurement.nonconforming if sign > 0 else measurement.conforming
    safest = _lowest(measurement.nonconforming, low, high) if math.isfinite(high - low) else None

    def move(limit: Decimal, inward: int) -> Decimal | None:
        start, way = float(limit - measurement.origin), sign * inward
        farthest = abs(safest - start) if safest is not None and sign > 0 else math.inf
        step = measurement.u(start) or 1e-30
        distance = least_distance(lambda d: risk(start + way * min(d, farthest)) <= 1 - p, step)
        if distance is None and sign < 0:
            raise Fault("decision.endless")
        return None if distance is None else limit + way * _decimal(distance)

    return _zone(measurement, move)


def _by_risk(measurement: Measurement, parts: Production, target: float) -> Zone:
    def is_enough(r: float) -> bool:
        zone = zone_at(measurement, r)
        return not zone or global_risks(parts, measurement, measurement.floats(zone))[0] <= target

    r = least_distance(is_enough, 1.0)
    # Slightly more, so that rounding the limit cannot put the risk over its target.
    return None if r is None else zone_at(measurement, r * (1 + 1e-10))


def _zone(measurement: Measurement, move: _Move) -> Zone:
    tolerance = measurement.tolerance
    lower = None if tolerance.lower is None else move(tolerance.lower, 1)
    upper = None if tolerance.upper is None else move(tolerance.upper, -1)
    if (lower is None, upper is None) != (tolerance.lower is None, tolerance.upper is None):
        return None
    # A zone's zero is no limit, but nothing can be measured below it either.
    floor = lower if lower is not None else Decimal(0) if tolerance.width else None
    return None if floor is not None and upper is not None and upper <= floor else (lower, upper)


def _lowest(function: Callable[[float], float], low: float, high: float) -> float:
    """Return where a function has its only minimum. Of equal values, the middle ones are kept."""
    for _ in range(_STEPS_TO_MINIMUM):
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        first, second = function(left), function(right)
        low, high = left if first >= second else low, right if first <= second else high
    return (low + high) / 2
