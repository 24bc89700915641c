"""The results of a calibration (T/SZMS 0010-2024, 7.3), each with its U and its verdict."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from uncbudget.assess.assessment import Assessment, Settings, assess
from uncbudget.assess.boundary import covers
from uncbudget.assess.requirements import lies_within
from uncbudget.assess.slips import far_warning, is_far, outlier
from uncbudget.budget.calibration import Calibration, Point
from uncbudget.budget.types import Budget, Environment, Scatter
from uncbudget.engine import type_a
from uncbudget.engine.evaluation import evaluate_budget
from uncbudget.engine.scope import budget_parameters
from uncbudget.notation.dimensions import LENGTH
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.tolerances import Tolerance
from uncbudget.problems import Fault, Faults


class Calibrated(NamedTuple):
    """In SI units, and unrounded. A verdict is None where there is no limit."""

    point: Point
    assessment: Assessment  # of its budget, at this point
    mean: Decimal
    result: Decimal
    conforms: bool | None
    repeatability: Decimal | None
    repeats_well: bool | None
    warnings: tuple[Fault, ...]


def calibrate(calibration: Calibration) -> list[Calibrated]:
    """Raises `Faults` for all that stands in the way of a certificate."""
    errors = list(_outside(calibration, calibration.conditions, "certificate.conditions", ""))
    results = []
    for point in calibration.points:
        budget = point.budget
        for assumed in (budget.environment, budget.requirements.environment):
            errors += _outside(calibration, assumed, "certificate.assumed", budget.source.name)
        try:
            results.append(_calibrated(point, calibration))
        except (Fault, Faults) as error:
            for fault in error.faults:
                fault.place = fault.place or point.place
                errors.append(fault)
    if errors:
        raise Faults(errors)
    return results


def _outside(
    calibration: Calibration, allowed: Environment, key: str, file: str
) -> Iterator[Fault]:
    for actual, limits in zip(calibration.environment, allowed, strict=True):
        if actual and limits and not lies_within(actual, limits):
            place = calibration.environment_place
            yield Fault(key, place, actual=actual.text, allowed=limits.text, file=file)


def _calibrated(point: Point, calibration: Calibration) -> Calibrated:
    mean, nominal = type_a.best_estimate(point.readings), point.nominal
    span = point.budget.instrument.range
    is_comparable = span and span.unit.dimension == nominal.dimension and not point.budget.equations
    if span and is_comparable and not covers(span.on_scale_of(nominal.unit), mean):
        raise Fault("point.past_range", range=span.text)
    budget = _at(point)
    _refuse_other_size(budget, mean)
    assessment = assess(
        budget, Settings(as_of=calibration.day, inspects=bool(point.tolerance), value=mean)
    )
    if not assessment.evaluation.u_c:
        raise Fault("point.no_uncertainty")
    measured = assessment.inspection.measured if assessment.inspection else None
    repeatability = well = None
    if point.has_repeatability:  # 7.3.6
        kept = point.readings.kept
        coefficient = Decimal(str(type_a.RANGE_METHOD[len(kept)][0]))
        repeatability = (max(kept) - min(kept)) * point.readings.unit.scale / coefficient
        if point.repeatability_limit:
            well = covers((None, point.repeatability_limit.si), repeatability)
    result = {"value": mean, "deviation": mean - nominal.si, "error": nominal.si - mean}
    return Calibrated(
        point=point,
        assessment=assessment,
        mean=mean,
        result=result[point.result],
        conforms=measured.accepted if measured else None,
        repeatability=repeatability,
        repeats_well=well,
        warnings=tuple(_warnings(point, mean, assessment)),
    )


def _at(point: Point) -> Budget:
    """The point's limits take the place of the budget's tolerance."""
    budget, nominal = point.budget, point.nominal
    if budget.decision and budget.decision.max_consumer_risk and point.tolerance:
        raise Fault("point.risk", budget.places["decision"])
    parameters = budget_parameters(budget, {})
    is_form = budget.tolerance and budget.tolerance.width and budget.tolerance.lower is None
    if nominal.dimension == LENGTH and not (is_form and "L" in parameters):
        parameters["L"] = Quantity(abs(nominal.si), nominal.unit)
    if point.tolerance and point.tolerance.width and "T" not in budget.parameters:
        parameters.pop("T", None)
    inputs = {each.symbol: each for each in budget.inputs}
    for name, given in point.parameters.items():
        if name in inputs:
            inputs[name] = inputs[name]._replace(value=given)
        else:
            parameters[name] = given
    return replace(
        budget,
        inputs=tuple(inputs.values()),
        per_set=False,
        tolerance=point.tolerance,
        parameters=parameters,
        units=budget.units._replace(value=nominal.unit),
        instrument=budget.instrument._replace(range=None),
        decision=budget.decision if point.tolerance else None,
        process=None,
        requirements=budget.requirements._replace(places={}),
        places={**budget.places, "tolerance": point.place},
    )


def _refuse_other_size(budget: Budget, mean: Decimal) -> None:
    """A model whose inputs are those of another size would give the U of that size."""
    if not budget.equations:
        return
    own = evaluate_budget(budget, {})
    assert own.model
    assert own.value is not None
    is_near = abs(mean - own.value) <= max(abs(own.value) / 10, Decimal(100 * own.u_c))
    if not is_near and not own.model.move_to(mean):
        unit = budget.units.value
        raise Fault(
            "point.other_size", value=f"{own.value / unit.scale:.6g} {unit.symbol}".rstrip()
        )


def _warnings(point: Point, mean: Decimal, assessment: Assessment) -> Iterator[Fault]:
    yield from assessment.warnings
    nominal = point.nominal
    if point.tolerance is None and nominal.si:
        about = Tolerance(
            f"{nominal.si / nominal.unit.scale:.10g} {nominal.unit.symbol}",
            nominal.si,
            nominal.si,
            nominal.si,
            None,
            nominal.unit,
        )
        if is_far(mean, about):
            yield far_warning(mean, nominal.unit, about, point.place)
    readings = point.readings
    if readings.n > 1:
        s = float(type_a.standard_deviation(readings.kept) * readings.unit.scale)
        yield from outlier(readings, s, 0.0, can_exclude=True)
    used = assessment.evaluation.scope.used
    for name, held in used.items() if nominal.dimension != LENGTH or "L" not in used else ():
        is_other = (
            held.dimension == nominal.dimension and abs(held.si - nominal.si) > abs(held.si) / 10
        )
        if is_other and name not in (*point.parameters, "T") and not nominal.unit.zero:
            yield Fault("warning.point_parameter", point.place, name=name)
    every = point.budget.every_component
    averaged = max((c.basis.averaged for c in every if isinstance(c.basis, Scatter)), default=1)
    if point.readings.n < averaged:
        yield Fault("warning.point_averaged", point.place, n=point.readings.n, m=averaged)
