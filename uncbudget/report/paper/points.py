"""The figures of a calibration's points, rounded (T/SZMS 0010-2024, 8.2) and as JSON."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from uncbudget.assess.calibration import Calibrated
from uncbudget.budget.calibration import Calibration
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.unit_table import DEGREE, MINUTE, OWN_SCALES, SECOND, Unit
from uncbudget.report import figures, statement
from uncbudget.report.paper.evaluation import digest
from uncbudget.report.rounding import as_decimal, last_place, round_at


def _place(found: Calibrated, limit: Quantity | None, unit: Unit) -> int:
    """The decimal place of a tenth of the limit, or else that of U."""
    evaluation = found.assessment.evaluation
    if unit.symbol in OWN_SCALES and unit.symbol != "dB":  # hardness: 7.3.5
        return -1
    if limit:
        return as_decimal(limit.si / unit.scale).adjusted() - 1
    return last_place(statement.rounded_as_U(evaluation.U / float(unit.scale), evaluation))


def _small_unit(found: Calibrated, limit: Quantity | None) -> Unit:
    """That of the limit beside which a figure stands, or else that of the readings."""
    unit = limit.unit if limit else found.point.readings.unit
    return (unit, MINUTE, SECOND)[unit.sexagesimal]


def result_text(found: Calibrated) -> str:
    point, unit = found.point, _small_unit(found, found.point.mpe)
    nominal = point.nominal.unit
    if point.result == "value":
        unit = (
            unit
            if point.mpe or not point.readings.origin
            else statement.value_step(found.assessment.evaluation)
        )
        is_decimal_multiple = nominal.metric and unit.metric
        unit = nominal if is_decimal_multiple or nominal.zero else unit
    number = round_at(found.result / unit.scale, _place(found, point.mpe, unit))
    if point.result != "value":
        return figures.with_unit(f"{number:+f}" if number else f"{number:f}", unit)
    if nominal.symbol == DEGREE.symbol and unit in (MINUTE, SECOND):
        return figures.sexagesimal(number, unit)
    return figures.with_unit(f"{number:f}", unit)


def repeatability_text(found: Calibrated) -> str | None:
    """With at least one digit of its own."""
    if found.repeatability is None:
        return None
    limit = found.point.repeatability_limit or found.point.mpe
    unit = _small_unit(found, limit)
    size, place = found.repeatability / unit.scale, _place(found, limit, unit)
    number = round_at(size, min(place, size.adjusted()) if size else place)
    return figures.with_unit(f"{number:f}", unit)


def expanded_text(found: Calibrated) -> str:
    """Never in %: beside a deviation, that would read as a share of the deviation."""
    return statement.reported_absolute(found.assessment.evaluation.U, found.assessment.evaluation)


def conforms(results: Sequence[Calibrated]) -> bool | None:
    verdicts = [
        x for found in results for x in (found.conforms, found.repeats_well) if x is not None
    ]
    return all(verdicts) if verdicts else None


def certificate_json(calibration: Calibration, results: Sequence[Calibrated]) -> dict[str, Any]:
    said: dict[str, Any] = {}
    for key, text in calibration.texts.items():
        section, _, name = key.rpartition(".")
        (said.setdefault(section, {}) if section else said)[name] = text
    return {
        **said,
        "date": str(calibration.day),
        "received": calibration.received and str(calibration.received),
        "recalibration": str(calibration.recalibration),
        "standards": [each._asdict() | {"due": str(each.due)} for each in calibration.standards],
        "conforms": conforms(results),
        "points": [_point_json(found) for found in results],
        "files": [
            {"file": x.name, "sha256": digest(x)} for x in (calibration.source, *calibration.files)
        ],
    }


def _point_json(found: Calibrated) -> dict[str, Any]:
    point, evaluation = found.point, found.assessment.evaluation
    unit, inspection = point.nominal.unit, found.assessment.inspection
    small = evaluation.budget.units.absolute

    def number(si: Decimal | None) -> float | None:
        return None if si is None else float(si / unit.scale)

    return {
        "name": point.name,
        "value_unit": unit.symbol,
        "nominal": number(point.nominal.si),
        "n": point.readings.n,
        "mean": number(found.mean),
        "kind": point.result,
        "result": number(found.result),
        "reported": result_text(found),
        "limits": point.tolerance
        and [number(point.tolerance.lower), number(point.tolerance.upper)],
        "U": evaluation.U / float(small.scale),
        "unit": small.symbol,
        "k": evaluation.k,
        "reported_U": expanded_text(found),
        "rule": inspection.decision.rule if inspection else None,
        "conforms": found.conforms,
        "repeatability": number(found.repeatability),
        "reported_repeatability": repeatability_text(found),
        "repeatability_conforms": found.repeats_well,
        "budget": point.budget.source.name,
    }
