"""The public result of `certificate`."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial

from uncbudget.budget.calibration import Calibration
from uncbudget.document.numbers import LimitPair, in_unit
from uncbudget.document.render.formats import document_formats
from uncbudget.features.certificate.calculation import Calibrated, calibrate
from uncbudget.features.certificate.point_texts import (
    expanded_text,
    repeatability_text,
    result_text,
)
from uncbudget.features.certificate.view import certificate_document
from uncbudget.features.evaluate.view import diagnostic
from uncbudget.features.register.view import failures
from uncbudget.features.report.closing import digest
from uncbudget.features.results import Saveable, with_view
from uncbudget.notation.name_conventions import names_an_indicator
from uncbudget.problems import Fault, Problem, in_file_order


@dataclass(frozen=True, kw_only=True)
class Party:
    """The laboratory or the customer."""

    name: str
    address: str


@dataclass(frozen=True, kw_only=True)
class Item:
    """What was calibrated."""

    name: str
    id: str
    type: str | None = None
    maker: str | None = None
    _OPTIONAL = ("type", "maker")


@dataclass(frozen=True, kw_only=True)
class Specification:
    """The document that the calibration followed."""

    code: str
    name: str


@dataclass(frozen=True, kw_only=True)
class Signatory:
    """Who signs the certificate."""

    position: str
    name: str | None = None
    _OPTIONAL = ("name",)


@dataclass(frozen=True, kw_only=True)
class Room:
    """The conditions during the calibration, as they were typed."""

    temperature: str
    humidity: str


@dataclass(frozen=True, kw_only=True)
class UsedStandard:
    """A measurement standard that the calibration used."""

    name: str
    id: str
    certificate: str
    due: datetime.date
    accuracy: str | None


@dataclass(frozen=True, kw_only=True)
class CertifiedPoint:
    """One point. `U` is in `unit`, and the other numbers in `value_unit`.

    `reference` repeats `nominal` if the readings are the item's own.
    The attributes that start with `reported` are the rounded texts on the certificate.
    """

    name: str
    value_unit: str
    nominal: float
    reference: float | None = None
    n: int
    mean: float
    kind: str
    result: float
    reported: str
    limits: LimitPair | None
    U: float
    U_rel: float | None = None
    unit: str
    k: float
    reported_U: str
    rule: str | None
    conforms: bool | None
    repeatability: float | None
    reported_repeatability: str | None
    repeatability_conforms: bool | None
    budget: str


@dataclass(frozen=True, kw_only=True)
class FileDigest:
    """A file that the certificate was made from."""

    file: str
    sha256: str


@dataclass(frozen=True, kw_only=True)
class Certificate(Saveable):
    """A calibration certificate. `save` writes it. `conforms` is None if no point has a limit."""

    title: str | None
    number: str
    place: str | None
    sampling: str | None
    traceability: str
    deviations: str
    laboratory: Party
    customer: Party
    item: Item
    specification: Specification
    signatory: Signatory
    environment: Room
    date: datetime.date
    received: datetime.date | None
    recalibration: datetime.date
    standards: tuple[UsedStandard, ...]
    conforms: bool | None
    points: tuple[CertifiedPoint, ...]
    files: tuple[FileDigest, ...]
    warnings: tuple[Problem, ...]
    _OPTIONAL = ("title", "place", "sampling")


def build_certificate(calibration: Calibration, language: str) -> Certificate:
    """Return the certificate. Raise `Faults` for everything that prevents one."""
    results, texts = calibrate(calibration), calibration.texts
    sources = calibration.source, *calibration.files

    def section(name: str) -> dict[str, str]:
        start = f"{name}."
        return {key.removeprefix(start): x for key, x in texts.items() if key.startswith(start)}

    judged = [x for each in results for x in (each.conforms, each.repeats_well) if x is not None]
    warnings = in_file_order(_warnings(calibration, results), calibration.source, language)
    certificate = Certificate(
        title=texts.get("title"),
        number=texts["number"],
        place=texts.get("place"),
        sampling=texts.get("sampling"),
        traceability=texts["traceability"],
        deviations=texts["deviations"],
        laboratory=Party(**section("laboratory")),
        customer=Party(**section("customer")),
        item=Item(**section("item")),
        specification=Specification(**section("specification")),
        signatory=Signatory(**section("signatory")),
        environment=Room(**section("environment")),
        date=calibration.day,
        received=calibration.received,
        recalibration=calibration.recalibration,
        standards=tuple(UsedStandard(**each._asdict()) for each in calibration.standards),
        conforms=all(judged) if judged else None,
        points=tuple(map(_point, results)),
        files=tuple(FileDigest(file=source.name, sha256=digest(source)) for source in sources),
        warnings=warnings,
    )
    document = cache(partial(certificate_document, calibration, results, language))
    return with_view(
        certificate,
        language,
        lambda: document().blocks,
        notes=[diagnostic(warning, "warning", language) for warning in warnings],
        files=[source.name for source in sources],
        formats=document_formats(document),
    )


def _warnings(calibration: Calibration, results: Sequence[Calibrated]) -> Iterator[Fault]:
    yield from calibration.warnings
    if calibration.day > datetime.date.today():
        yield Fault("warning.future", day=calibration.day)
    item = calibration.texts["item.name"]
    for found in results:
        point = found.point
        is_read = names_an_indicator(item) or names_an_indicator(point.name)
        if is_read and point.result == "error" and not point.reads_item:
            yield Fault("warning.whose_readings", point.place)
        yield from found.warnings
        for failure in failures(found.assessment):
            yield Fault("warning.point", found.point.place, why=failure.message)


def _point(found: Calibrated) -> CertifiedPoint:
    point, evaluation = found.point, found.assessment.evaluation
    unit, inspection = point.nominal.unit, found.assessment.inspection
    small, repeatability = evaluation.budget.units.absolute, repeatability_text(found)
    return CertifiedPoint(
        name=point.name,
        value_unit=unit.symbol,
        nominal=float(point.nominal.si / unit.scale),
        reference=float(point.nominal.si / unit.scale) if point.reads_item else None,
        n=point.readings.n,
        mean=float(found.mean / unit.scale),
        kind=point.result,
        result=float(found.result / unit.scale),
        reported=str(result_text(found)),
        limits=point.tolerance and in_unit((point.tolerance.lower, point.tolerance.upper), unit),
        U=evaluation.U / float(small.scale),
        U_rel=evaluation.U_rel if point.budget.percent_of else None,
        unit=small.symbol,
        k=evaluation.k,
        reported_U=str(expanded_text(found)),
        rule=inspection.decision.rule if inspection else None,
        conforms=found.conforms,
        repeatability=in_unit((found.repeatability, None), unit)[0],
        reported_repeatability=str(repeatability) if repeatability else None,
        repeatability_conforms=found.repeats_well,
        budget=point.budget.source.name,
    )
