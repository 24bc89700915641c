"""The decision rule and its risks: the public figures, and the sections that show them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from uncbudget.assess.conformity.inspection import Inspection, Judged, Risks
from uncbudget.assess.conformity.limits import Zone
from uncbudget.engine.evaluation import Evaluation
from uncbudget.notation.quantities import Quantity
from uncbudget.report import figures, statement
from uncbudget.report.document import (
    Block,
    Cell,
    Column,
    Heading,
    Scale,
    Span,
    Table,
    facts,
    paragraph,
)
from uncbudget.report.figures import Pair
from uncbudget.report.rounding import as_decimal, last_place, round_significant
from uncbudget.words import phrase, say


@dataclass(frozen=True, kw_only=True)
class Conformity:
    """The decision rule at work. `acceptance` is in `value_unit`, and None if no zone is left.

    `guard_band` is in `unit`: the wider one, where the two differ. The risks need a `process`.
    """

    rule: str
    acceptance: Pair | None
    guard_band: float | None
    probability: float | None
    accepted: bool | None
    consumer_risk: float | None
    producer_risk: float | None


@dataclass(frozen=True, kw_only=True)
class Risk:
    """The risks with a guard band of `r` times u: inward, or outward where `r` is negative.

    The global ones are shares of all parts. The specific ones are of a part on a limit.
    """

    r: float
    acceptance: Pair | None
    consumer_risk: float | None
    producer_risk: float | None
    specific_consumer_risk: float | None
    specific_producer_risk: float | None


@dataclass(frozen=True, kw_only=True)
class Part:
    """A decision on one part. `value` and `U` are both in the result's `value_unit`.

    `probability` is that it conforms. It `straddles` where ±U reaches across a tolerance limit.
    """

    value: float
    U: float
    probability: float
    accepted: bool
    straddles: bool


def public_part(part: Judged, evaluation: Evaluation) -> Part:
    scale = evaluation.budget.units.value.scale
    return Part(
        value=float(part.value / scale),
        U=part.U / float(scale),
        probability=part.probability,
        accepted=part.accepted,
        straddles=part.straddles,
    )


def public_conformity(inspection: Inspection) -> Conformity:
    evaluation, measured = inspection.measurement.evaluation, inspection.measured
    scale, in_fractions = evaluation.total.kind.scale, evaluation.scope.in_fractions
    bands = [
        float(width / (abs(limit) or 1) if in_fractions else width) / scale
        for limit, width in inspection.bands
    ]
    return Conformity(
        rule=inspection.decision.rule,
        acceptance=_pair(inspection.zone, evaluation),
        guard_band=max(bands, default=None),
        probability=measured.probability if measured else None,
        accepted=measured.accepted if measured else None,
        consumer_risk=inspection.risks.consumer,
        producer_risk=inspection.risks.producer,
    )


def public_risk(row: Risks, evaluation: Evaluation) -> Risk:
    return Risk(
        r=row.r or 0.0,
        acceptance=_pair(row.zone, evaluation),
        consumer_risk=row.consumer,
        producer_risk=row.producer,
        specific_consumer_risk=row.specific_consumer,
        specific_producer_risk=row.specific_producer,
    )


def _pair(zone: Zone, evaluation: Evaluation) -> Pair | None:
    return figures.in_unit(zone, evaluation.budget.units.value) if zone else None


def zone_text(zone: Zone, inspection: Inspection, language: str, finest: int | None = None) -> str:
    """Rounded inward, so that what the printed limits accept, the exact ones do."""
    if zone is None:
        return phrase(language, "conformity.no_zone")
    measurement = inspection.measurement
    evaluation = measurement.evaluation
    scale = statement.value_step(evaluation).scale
    exact = [None if limit is None else as_decimal(limit / scale) for limit in zone]
    given = [limit for limit in exact if limit is not None]
    u = min(measurement.u(x) for x in measurement.limits if math.isfinite(x)) / float(scale)
    place = last_place(round_significant(min(u, float(given[-1] - given[0]) or u), 3)) if u else -30
    place = place if finest is None else min(place, finest)
    place = min(max(place, min(last_place(limit.normalize()) for limit in given)), 0)
    lower, upper = (
        None if limit is None else limit.quantize(Decimal(1).scaleb(place), mode) + 0
        for limit, mode in zip(exact, (ROUND_CEILING, ROUND_FLOOR), strict=True)
    )
    if lower is not None and upper is not None:
        low = statement.in_value_unit(lower, evaluation, unit=False)
        return phrase(language, "span", low=low, high=statement.in_value_unit(upper, evaluation))
    sign, limit = ("≤", upper) if lower is None else ("≥", lower)
    assert limit is not None
    return f"{sign} {statement.in_value_unit(limit, evaluation)}"


def rule_text(inspection: Inspection, language: str) -> str:
    decision, evaluation = inspection.decision, inspection.measurement.evaluation
    name = phrase(language, f"rule.{decision.rule}")
    if decision.rule == "simple":
        return name
    widths = [statement.absolute(float(width), evaluation, 4) for _, width in inspection.bands]
    bands = phrase(language, "pause").join(dict.fromkeys(widths))
    if decision.guard_band:
        typed = decision.guard_band.formula.text
        bands = f"{typed} = {bands}" if bands and bands != typed else typed
        return phrase(language, "rule.band", rule=name, bands=bands)
    key = "rule.risk" if decision.max_consumer_risk else f"rule.probability.{decision.rule}"
    aim = decision.max_consumer_risk or decision.min_probability or 0
    target = phrase(language, key, rule=name, share=figures.typed_percent(aim))
    if not widths:
        return target
    if not any(width for _, width in inspection.bands):
        return phrase(language, "rule.needless", rule=target)
    return phrase(language, "rule.band", rule=target, bands=bands)


def section(inspection: Inspection, language: str) -> Iterator[Block]:
    evaluation, risks = inspection.measurement.evaluation, inspection.risks
    texts = {
        "conformity.rule": rule_text(inspection, language),
        "conformity.acceptance": zone_text(inspection.zone, inspection, language),
    }
    if measured := inspection.measured:
        texts["conformity.measured"] = phrase(
            language,
            "conformity.accepted" if measured.accepted else "conformity.rejected",
            probability=figures.probability(measured.probability),
        )
    if parts := inspection.parts:
        step = float(statement.value_step(evaluation).scale)
        digits = (
            12
            if parts.n is None
            else (parts.mean / Decimal(step)).adjusted() - Decimal(parts.sd / step).adjusted() + 3
        )
        texts["conformity.process"] = phrase(
            language,
            "conformity.spread" if parts.n is None else "conformity.spread_of_readings",
            distribution=say(f"distribution.{parts.distribution}"),
            mean=figures.quantity(
                Quantity(parts.mean, evaluation.budget.units.value), max(digits, 3)
            ),
            sd=statement.absolute(parts.sd, evaluation, 4),
            n=parts.n,
        )
    for who, risk in (("consumer", risks.consumer), ("producer", risks.producer)):
        if risk is not None:
            texts[f"risk.{who}"] = phrase(language, f"risk.{who}.is", risk=figures.risk(risk))
    yield Heading(phrase(language, "conformity.title"), 2)
    yield facts({phrase(language, key): text for key, text in texts.items()}, math=True)


def shown_risks(row: Risks, inspection: Inspection) -> Pair:
    if inspection.parts:
        return row.consumer, row.producer
    return row.specific_consumer, row.specific_producer


def risk_section(inspection: Inspection, rows: Sequence[Risks], language: str) -> Iterator[Block]:
    kind = "global" if inspection.parts else "specific"

    def cells(row: Risks) -> list[Cell]:
        return [
            Cell(f"{row.r:+.1f}u" if row.r else "0", math=True),
            Cell(zone_text(row.zone, inspection, language)),
            *(
                Cell(figures.risk(risk) if risk is not None else "")
                for risk in shown_risks(row, inspection)
            ),
        ]

    columns = [
        Column(phrase(language, "risk.band"), "number"),
        Column(phrase(language, "conformity.acceptance")),
        *(Column(phrase(language, f"risk.{who}"), "number") for who in ("consumer", "producer")),
    ]
    yield Heading(phrase(language, "risk.title"), 2)
    yield Table(columns, [cells(row) for row in rows])
    yield paragraph(phrase(language, f"risk.{kind}"))


def zones(inspection: Inspection, language: str, *, acceptance: bool = True) -> Scale:
    """The tolerance, the acceptance zone, and the value ± U."""
    measurement, measured = inspection.measurement, inspection.measured
    evaluation, origin = measurement.evaluation, measurement.origin
    unit = evaluation.budget.units.value
    spans = {"T": measurement.limits}
    if inspection.zone and acceptance:
        spans["A"] = measurement.floats(inspection.zone)
    if measured:
        x = float(measured.value - origin)
        spans["y ± U"] = x - measured.U, x + measured.U
    ends = [end for span in spans.values() for end in span if math.isfinite(end)]
    is_zone = measurement.tolerance.width and measurement.tolerance.lower is None
    ends += [-float(origin)] if is_zone else []
    margin = (max(ends) - min(ends)) / 8 or 4 * measurement.u(ends[0]) or 1.0

    axis, zero = figures.over("y", unit), Decimal(0)
    if unit.sexagesimal:  # 44.8 on an axis would be read as minutes
        zero = measurement.tolerance.nominal or origin
        label, unit = figures.quantity(Quantity(zero, unit)), statement.value_step(evaluation)
        axis = figures.over(f"(y - {label})", unit)

    def placed(x: float) -> float | None:
        return float((origin - zero + Decimal(x)) / unit.scale) if math.isfinite(x) else None

    return Scale(
        caption=phrase(language, "conformity.picture" if "A" in spans else "conformity.result"),
        axis=axis,
        low=placed(min(ends) - margin) or 0.0,
        high=placed(max(ends) + margin) or 0.0,
        ends=("", ""),
        spans=[Span(label, placed(low), placed(high)) for label, (low, high) in spans.items()],
    )
