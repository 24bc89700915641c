"""The results of a calibration (T/SZMS 0010-2024, 7.3), each with its U and its verdict."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.calibration import Calibration, CalibrationPoint
from uncbudget.budget.types import Budget, Environment, PercentOf, TypeAData
from uncbudget.checks.instrument.measuring_range import judge_range, past_range_warning
from uncbudget.checks.listing import check_text
from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.rules.calibration import CALIBRATION
from uncbudget.checks.rules.environment import lies_within, required_environment
from uncbudget.checks.warnings.misplaced_values import far_warning, is_far
from uncbudget.checks.warnings.mistakes import outlier
from uncbudget.checks.warnings.plausibility import absurd_for_point
from uncbudget.engine import type_a
from uncbudget.engine.boundary import covers
from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.engine.moving.rewriter import BudgetRewriter
from uncbudget.engine.parameters import MPEV, budget_parameters
from uncbudget.features.assessment import Assessment, Settings, assess
from uncbudget.features.certificate.point_scatter import (
    Excess,
    excess_scatter,
    with_own_repeatability,
)
from uncbudget.notation.numbers import ZERO, is_near
from uncbudget.notation.tolerances import Tolerance
from uncbudget.notation.units.dimensions import expect_dimension
from uncbudget.notation.units.table import MINUTE, SECOND, difference_unit
from uncbudget.problems import Fault, Faults

_UNMOVED = ("warning.held_size", "warning.unreachable")


class Calibrated(NamedTuple):
    """In SI units, and unrounded. A verdict is None where there is no limit."""

    point: CalibrationPoint
    assessment: Assessment  # of its budget, at this point
    mean: Decimal
    result: Decimal
    conforms: bool | None
    repeatability: Decimal | None
    repeats_well: bool | None
    excess: Excess | None  # where the readings scatter more than the budget allows
    averaged: int  # how many readings the budget's U is for
    warnings: tuple[Fault, ...]


def calibrate(calibration: Calibration) -> list[Calibrated]:
    """Return the result at each point. Raise `Faults` with all that prevents a certificate."""
    errors = list(_outside(calibration, calibration.conditions, "certificate.conditions", ""))
    results = []
    for point in calibration.points:
        budget = point.budget
        for assumed in (budget.environment, required_environment(budget)):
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


def _calibrated(point: CalibrationPoint, calibration: Calibration) -> Calibrated:
    mean, nominal = type_a.best_estimate(point.readings), point.nominal
    budget = _at(point, mean)
    settings = Settings(as_of=calibration.day, inspects=bool(point.tolerance), parts=[mean])
    assessment = assess(
        replace(budget, instrument=budget.instrument._replace(range=None)), settings
    )
    evaluation = assessment.evaluation
    warnings = list(_past_range(evaluation._replace(budget=budget), mean, point))
    if (check := assessment.check(CALIBRATION)).status == "fail":
        finding = check_text(check, evaluation).message
        raise Fault("chain.lapsed", point.place, day=calibration.day, finding=finding)
    if not evaluation.u_c:
        raise Fault("point.no_uncertainty")
    measured = assessment.inspection.measured if assessment.inspection else None
    repeatability = well = None
    if point.has_repeatability:  # 7.3.6
        kept = point.readings.kept
        coefficient = Decimal(str(type_a.RANGE_METHOD[len(kept)][0]))
        repeatability = (max(kept) - min(kept)) * point.readings.unit.scale / coefficient
        if point.repeatability_limit:
            well = covers((None, point.repeatability_limit.si), repeatability)
    error = mean - nominal.si if point.reads_item else nominal.si - mean
    result = {"value": mean, "deviation": mean - nominal.si, "error": error}
    excess = excess_scatter(point.readings, evaluation)
    every = budget.every_component
    averaged = max((c.basis.averaged for c in every if isinstance(c.basis, TypeAData)), default=1)
    if excess:
        own, allowed = (_size_text(size, point) for size in excess)
        warnings.append(Fault("warning.point_scatter", point.place, s=own, allowed=allowed))
    if point.readings.n < averaged:
        warnings.append(
            Fault("warning.point_averaged", point.place, n=point.readings.n, m=averaged)
        )
    return Calibrated(
        point=point,
        assessment=assessment,
        mean=mean,
        result=result[point.result],
        conforms=measured.accepted if measured else None,
        repeatability=repeatability,
        repeats_well=well,
        excess=excess,
        averaged=averaged,
        warnings=(*warnings, *_warnings(point, mean, assessment)),
    )


def _at(point: CalibrationPoint, mean: Decimal) -> Budget:
    """Return the budget at the point's size and value, with its limits as the tolerance."""
    budget, nominal = point.budget, point.nominal
    if budget.decision and budget.decision.max_consumer_risk and point.tolerance:
        raise Fault("point.risk", budget.places["decision"])
    rewriter = BudgetRewriter(
        replace(budget, units=budget.units._replace(value=nominal.unit, degrees=None)), {}
    )
    units = budget.units
    is_at_point = any(each.dimension == nominal.dimension for each in rewriter.point.values())
    if not is_at_point and not (units.relative and units.value.is_fraction):
        expect_dimension(
            nominal.dimension, units.dimension, f"10 {units.value.symbol}", point.place
        )
    if not rewriter.point:
        moved = rewriter.at(mean, size=nominal.si, given=point.parameters)
        base = budget.percent_of
        if (
            point.reads_item
            and nominal.si
            and not (budget.equations or (base and (base.name or base.typed)))
        ):
            # The budget's shares are of the standard's value, and the mean is the item's.
            moved = replace(moved, percent_of=PercentOf(None, nominal, nominal.unit, point.place))
    elif _is_the_error(point, rewriter):
        moved = rewriter.at(mean, given=rewriter.with_point(point.parameters))
    else:
        reads_standard = point.result == "error" and not point.reads_item
        moved = rewriter.at_point(mean if reads_standard else nominal.si, mean, point.parameters)
    new_warnings = moved.warnings[len(budget.warnings) :]
    _refuse_other_size(rewriter, mean, point, new_warnings)
    parameters = budget_parameters(moved, {})
    if point.tolerance and point.tolerance.width:
        for name in {"T", MPEV} - moved.parameters.keys():
            parameters.pop(name, None)
    moved = replace(
        moved,
        tolerance=point.tolerance,
        parameters=parameters,
        decision=budget.decision if point.tolerance else None,
        process=None,
        requirements=budget.requirements._replace(places={}),
        places={**budget.places, "tolerance": point.place},
        warnings=(
            *budget.warnings,
            *(Fault.of(each.message, point.place) for each in new_warnings),
        ),
    )
    return with_own_repeatability(moved, point) if point.has_own_repeatability else moved


def _is_the_error(point: CalibrationPoint, rewriter: BudgetRewriter) -> bool:
    """Return True if the readings are errors of indication, as the budget's own value is."""
    nominal, own = point.nominal, abs(rewriter.value or ZERO)
    indication = next(iter(rewriter.point.values()))
    is_other_kind = indication.dimension != nominal.dimension
    if is_other_kind or (nominal.unit.symbol == "%" and indication.unit.symbol != "%"):
        return True
    if nominal.si:
        return own < 3 * abs(nominal.si) < 9 * own
    return point.result == "value" or any(
        each.si for name, each in point.parameters.items() if name in rewriter.point
    )


def _refuse_other_size(
    rewriter: BudgetRewriter, mean: Decimal, point: CalibrationPoint, new_warnings: Sequence[Fault]
) -> None:
    """Raise `Fault` if the model cannot be moved to this size, since its U would be wrong."""
    if not any(warning.message.key in _UNMOVED for warning in new_warnings):
        return
    own = rewriter.value_with(point.parameters)
    if own is None or is_near(mean, own):
        return
    if abs(mean - own) > 100 * evaluate_budget(rewriter.at(given=point.parameters), {}).u_c:
        unit = point.nominal.unit
        raise Fault("point.other_size", value=f"{own / unit.scale:.6g} {unit.symbol}".rstrip())


def _past_range(evaluation: Evaluation, mean: Decimal, point: CalibrationPoint) -> Iterator[Fault]:
    """Warn of a point outside the range. Raise `Fault` if the standard reads the result itself."""
    with contextlib.suppress(MissingInformation):
        is_covered, needed = judge_range(evaluation, [mean])
        span = evaluation.budget.instrument.range
        if span and not is_covered and needed.is_result and not evaluation.model:
            raise Fault("point.past_range", range=span.text)
        if not is_covered:
            yield Fault.of(past_range_warning(mean, evaluation.budget).message, point.place)


def _size_text(size: float, point: CalibrationPoint) -> str:
    unit = difference_unit(point.readings.unit)
    unit = (unit, MINUTE, SECOND)[unit.sexagesimal]
    return unit.text(Decimal(f"{size / float(unit.scale):.2g}") * unit.scale)


def _warnings(point: CalibrationPoint, mean: Decimal, assessment: Assessment) -> Iterator[Fault]:
    inspection = assessment.inspection
    # A certificate states a probability only near a limit, or where its rule asks for one.
    has_probability = inspection and (
        inspection.decision.min_probability
        or (inspection.measured and inspection.measured.straddles)
    )
    for warning in assessment.warnings:
        if has_probability or warning.message.key != "warning.probability_dof":
            yield warning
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
    if readings.n > 1 and not point.has_own_repeatability:
        s = float(type_a.standard_deviation(readings.kept) * readings.unit.scale)
        yield from outlier(readings, s, 0.0, can_exclude=True)
    yield from absurd_for_point(point.mpe, assessment.evaluation, nominal, point.place)
