"""Warnings for a value that does not lie where its tolerance or its length L says it should."""

import contextlib
from collections.abc import Iterator
from decimal import Decimal

from uncbudget.budget.types import Budget, Series, names_used, unit_of
from uncbudget.checks import capability
from uncbudget.engine.boundary import covers
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.parameters import NO_SIZES
from uncbudget.engine.type_a import best_estimate
from uncbudget.notation.numbers import ZERO, is_near
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.tolerances import Tolerance
from uncbudget.notation.units.dimensions import LENGTH
from uncbudget.notation.units.table import Unit
from uncbudget.problems import Fault, Place

# A value is probably a deviation if it is below this share of its only limit, at a Cp above this.
_DEVIATIONS = ((Decimal("0.02"), 100), (Decimal("0.1"), 1000))


def misplaced(value: Decimal, budget: Budget, place: Place | None) -> Iterator[Fault]:
    """Yield a warning if a measured value is far from the tolerance, or below a zone's zero."""
    tolerance, unit = budget.tolerance, budget.units.display(value)
    if tolerance and is_far(value, tolerance):
        yield far_warning(value, unit, tolerance, place)
    elif tolerance and tolerance.is_zone and value < 0:
        yield Fault("warning.negative_zone", place, value=unit.text(value))


def misplaced_result(evaluation: Evaluation) -> Iterator[Fault]:
    """Yield warnings if the budget's own value does not fit its tolerance or its L."""
    budget, value = evaluation.budget, evaluation.value
    tolerance = budget.tolerance
    if tolerance is None or value is None:
        return
    place, unit = budget.places["tolerance"], budget.units.value
    found = list(misplaced(value, budget, place))
    has_origin = isinstance(budget.value, Series) and budget.value.origin is not None
    if not found and not has_origin and is_deviation(value, evaluation.u_c, tolerance):
        found.append(deviation_warning(value, budget))
    yield from found
    length = evaluation.scope.used.get("L")
    is_nominal = length and length == tolerance.length and "L" not in budget.parameters
    is_inside = covers((tolerance.lower, tolerance.upper), value)
    if length and is_nominal and is_inside and not is_near(abs(value), length.si):
        yield Fault("warning.point_parameter", place, name="L", held=unit.text(length.si))


def sizes_left_behind(evaluation: Evaluation) -> Iterator[Fault]:
    """Yield a warning for each constant that had the size of an input until `--set` moved it."""
    budget, model = evaluation.budget, evaluation.model
    old = {x.symbol: best_estimate(x.overridden) for x in budget.inputs if x.overridden}
    if not old or model is None:
        return
    inputs = {
        x.symbol: Quantity(model.estimates[x.symbol], unit_of(x.value)) for x in budget.inputs
    }
    moves = [(before, inputs[name]) for name, before in old.items()]
    with contextlib.suppress(Fault):  # the model may have no value at the file's own inputs
        moves.append((model.value(old), Quantity(model.result, budget.units.value)))
    constants = {x.symbol: inputs[x.symbol] for x in budget.inputs if not x.components}
    in_model = names_used(budget.equations)
    for name, held in {**evaluation.scope.used, **constants}.items():
        # A model's other constants, such as a reference temperature, are meant to stay.
        if name in (*old, *NO_SIZES) or (name in in_model and held.dimension != LENGTH):
            continue
        size = abs(held.si)
        if size and any(
            is_near(abs(before), size) and not is_near(abs(now.si), size)
            for before, now in moves
            if now.dimension == held.dimension
        ):
            yield Fault("warning.point_parameter", None, name=name, held=held.unit.text(held.si))


def is_deviation(value: Decimal, u_c: float, tolerance: Tolerance) -> bool:
    """Return True if a one-sided Cp is so large that the value's origin is probably missing."""
    room = capability.margin(tolerance, value)
    if tolerance.width or room is None or not u_c:
        return False
    cp, limit = (
        capability.capability_index(room, u_c),
        abs(tolerance.upper or tolerance.lower or ZERO),
    )
    return any(abs(value) < share * limit and cp > most for share, most in _DEVIATIONS)


def deviation_warning(value: Decimal, budget: Budget) -> Fault:
    text = budget.units.value.text(value)
    return Fault("warning.one_sided", budget.places["tolerance"], value=text)


def is_far(value: Decimal, tolerance: Tolerance) -> bool:
    """Return True if the value is so far from the tolerance that a unit is probably missing."""
    lower, upper, width = tolerance.lower, tolerance.upper, tolerance.width
    limits = [limit for limit in (lower, upper) if limit is not None]
    nearest = min(limits, key=lambda limit: abs(limit - value))
    inside = (lower is None or lower <= value) and (upper is None or value <= upper)
    if width and not inside and abs(value - nearest) > 10 * width:
        return True
    if tolerance.unit.zero or not nearest:  # a ratio of temperatures in °C means nothing
        return False
    ratio = abs(value / nearest)
    if len(limits) == 2:
        return not inside and limits[0] * limits[1] > 0 and not Decimal("0.1") < ratio < 10
    if width:  # a zone, where small values are the aim
        return 0 < ratio < Decimal("0.002")
    return not Decimal("0.01") < ratio < (100 if inside else 10) and (bool(value) or not inside)


def far_warning(value: Decimal, unit: Unit, tolerance: Tolerance, place: Place | None) -> Fault:
    return Fault("warning.far", place, value=unit.text(value), tolerance=tolerance.wording)
