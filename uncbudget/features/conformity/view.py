"""The decision rule and its risks, as people read them."""

import math
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from uncbudget.document import numbers, statement
from uncbudget.document.blocks import (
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
from uncbudget.document.maths.specifications import specification
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import (
    Numeral,
    Operator,
    Text,
    WithUnit,
    distinct,
    equation,
    join,
    joined,
)
from uncbudget.document.rounding import as_decimal, last_place, round_significant
from uncbudget.engine.evaluation import whole_dof
from uncbudget.features.conformity.inspection import BandRisks, Inspection
from uncbudget.features.conformity.limits import Zone
from uncbudget.features.conformity.scatter import scattering_rows
from uncbudget.messages import phrase, say
from uncbudget.notation.quantities import Quantity

_MOST_DIGITS = 30  # that a decimal can be rounded to
_WHO = ("consumer", "producer")


def zone_text(zone: Zone, inspection: Inspection, language: str, finest: int | None = None) -> Text:
    """Return the zone, rounded inward so that it accepts no more than the exact one."""
    if zone is None:
        return phrase(language, "conformity.no_zone")
    evaluation, (lower, upper) = (
        inspection.measurement.evaluation,
        _rounded(zone, inspection, finest),
    )
    if lower is not None and upper is not None:
        low = statement.in_value_unit(lower, evaluation, unit=False)
        return sentence(language, "span", low=low, high=statement.in_value_unit(upper, evaluation))
    sign, limit = ("≤", upper) if lower is None else ("≥", lower)
    assert limit is not None
    return joined(Operator(f"{sign} "), statement.in_value_unit(limit, evaluation))


def limit_texts(zone: Zone, inspection: Inspection) -> list[Text]:
    """Return the lower and the upper limit of `zone_text`. One that it lacks is ""."""
    limits = _rounded(zone, inspection, None) if zone else (None, None)
    evaluation = inspection.measurement.evaluation
    return ["" if x is None else statement.in_value_unit(x, evaluation) for x in limits]


def _rounded(
    zone: Sequence[Decimal | None], inspection: Inspection, finest: int | None
) -> list[Decimal | None]:
    measurement = inspection.measurement
    scale = statement.value_step(measurement.evaluation).scale
    exact = [None if limit is None else as_decimal(limit / scale) for limit in zone]
    given = [limit for limit in exact if limit is not None]
    u = min(measurement.u(x) for x in measurement.limits if math.isfinite(x)) / float(scale)
    place = last_place(round_significant(min(u, float(given[-1] - given[0]) or u), 3)) if u else -30
    place = place if finest is None else min(place, finest)
    place = min(max(place, min(last_place(limit.normalize()) for limit in given)), 0)
    place = max(place, *(limit.adjusted() - _MOST_DIGITS for limit in given))
    return [
        None if limit is None else limit.quantize(Decimal(1).scaleb(place), mode) + 0
        for limit, mode in zip(exact, (ROUND_CEILING, ROUND_FLOOR), strict=True)
    ]


def rule_text(inspection: Inspection, language: str) -> Text:
    """Return the name of the decision rule, with its guard bands."""
    decision, evaluation = inspection.decision, inspection.measurement.evaluation
    name = phrase(language, f"rule.{decision.rule}")
    if decision.rule == "simple":
        return name
    widths = [statement.absolute(float(width), evaluation, 4) for _, width in inspection.bands]
    bands = join(phrase(language, "pause"), distinct(widths))
    if decision.guard_band:
        bands = equation(*distinct([specification(decision.guard_band.formula), bands]))
        return sentence(language, "rule.band", rule=name, bands=bands)
    key = "rule.risk" if decision.max_consumer_risk else f"rule.probability.{decision.rule}"
    aim = decision.max_consumer_risk or decision.min_probability or 0
    target = sentence(language, key, rule=name, share=numbers.typed_percent(aim))
    if not widths:
        return target
    if not any(width for _, width in inspection.bands):
        return sentence(language, "rule.needless", rule=target)
    return sentence(language, "rule.band", rule=target, bands=bands)


def assumptions(inspection: Inspection, language: str) -> dict[str, Text]:
    """Return what follows the part and which distribution is used, by the keys of their labels."""
    measurement, texts = inspection.measurement, {}
    evaluation, rewriter = measurement.evaluation, measurement.rewriter
    if measurement.varies:
        carriers, comma = rewriter.carriers, phrase(language, "comma")
        moved = list(rewriter.point)[:1] or (carriers.names if carriers else ())
        names = join(comma, map(symbol, moved))
        if carriers and len(carriers.names) > 1 and not (carriers.are_together or rewriter.point):
            names = sentence(language, "conformity.one_of", names=names)
        length = symbol("L") if rewriter.length_follows and "L" in evaluation.scope.used else ""
        texts["conformity.follows"] = join(comma, distinct([length, names]))
    if evaluation.budget.coverage.by_trials:
        texts["conformity.error"] = phrase(language, "mc.distribution")
    elif evaluation.budget.coverage.p and math.isfinite(evaluation.total.dof):
        dof = numbers.degrees_of_freedom(whole_dof(evaluation.total.dof))
        key = "conformity.student_varies" if measurement.varies else "conformity.student"
        texts["conformity.error"] = sentence(language, key, dof=dof)
    return texts


def _drawn_risk(risk: float | None) -> Text:
    """Return a risk from Monte Carlo with three digits, which is all that trials can give."""
    if risk is None:
        return ""
    if risk < 1e-6:
        return numbers.percent_bound("<", "0.0001")
    return WithUnit(numbers.significant(100 * risk), "%")


def section(inspection: Inspection, language: str) -> Iterator[Block]:
    """Yield the rule, the acceptance zone, the decision and the risks."""
    evaluation, risks = inspection.measurement.evaluation, inspection.risks
    texts = {
        "conformity.rule": rule_text(inspection, language),
        "conformity.acceptance": zone_text(inspection.zone, inspection, language),
        **assumptions(inspection, language),
    }

    def with_trials(text: Text, figure: Text | None) -> Text:
        return (
            sentence(language, "conformity.by_trials", text=text, figure=figure) if figure else text
        )

    if measured := inspection.measured:
        text = sentence(
            language,
            "conformity.accepted" if measured.accepted else "conformity.rejected",
            probability=numbers.probability(measured.probability),
        )
        drawn = None if measured.by_trials is None else numbers.probability(measured.by_trials)
        texts["conformity.measured"] = with_trials(text, drawn)
    if parts := inspection.parts:
        key = "conformity.spread_less_scatter" if parts.scatter else "conformity.spread_of_readings"
        process = evaluation.budget.process
        key = "conformity.spread_of_study" if process and process.study else key
        step = float(statement.value_step(evaluation).scale)
        digits = (
            12
            if parts.n is None
            else (parts.mean / Decimal(step)).adjusted() - Decimal(parts.sd / step).adjusted() + 3
        )
        texts["conformity.process"] = sentence(
            language,
            "conformity.spread" if parts.n is None else key,
            distribution=say(f"distribution.{parts.distribution}"),
            mean=numbers.quantity(
                Quantity(parts.mean, evaluation.budget.units.display(parts.mean)), max(digits, 3)
            ),
            sd=statement.absolute(parts.sd, evaluation, 4),
            n=parts.n,
            names=phrase(language, "comma").join(
                x.origin.name_in(language) for x in scattering_rows(evaluation) if x.origin
            ),
            scatter=statement.absolute(parts.scatter, evaluation, 4),
        )
        if process and process.in_tolerance:
            texts["conformity.process"] = sentence(
                language,
                "conformity.in_tolerance",
                share=numbers.typed_percent(process.in_tolerance),
                spread=texts["conformity.process"],
            )
    both = zip(_WHO, (risks.consumer, risks.producer), risks.by_trials or (None, None), strict=True)
    for who, risk, by_trials in both:
        if risk is not None:
            text = sentence(language, f"risk.{who}.is", risk=numbers.risk(risk))
            texts[f"risk.{who}"] = with_trials(text, _drawn_risk(by_trials))
    if risks.conditional is not None:
        share = numbers.risk(risks.conditional)
        texts["risk.conditional"] = sentence(language, "risk.conditional.is", risk=share)
    yield Heading(phrase(language, "conformity.title"), 2)
    yield facts({phrase(language, key): text for key, text in texts.items()})


def shown_risks(row: BandRisks, inspection: Inspection) -> tuple[float | None, float | None]:
    """Return the global risks if there is a process, and else the specific ones."""
    if inspection.parts:
        return row.consumer, row.producer
    return row.specific_consumer, row.specific_producer


def risk_section(
    inspection: Inspection, rows: Sequence[BandRisks], language: str
) -> Iterator[Block]:
    """Yield the table of risks for a range of guard bands."""
    kind = "global" if inspection.parts else "specific"

    def cells(row: BandRisks) -> list[Cell]:
        return [
            Cell(joined(Numeral(f"{row.r:+.1f}"), symbol("u")) if row.r else "0"),
            Cell(zone_text(row.zone, inspection, language)),
            *(
                Cell(numbers.risk(risk) if risk is not None else "")
                for risk in shown_risks(row, inspection)
            ),
        ]

    columns = [
        Column(phrase(language, "risk.band"), "number"),
        Column(phrase(language, "conformity.acceptance")),
        *(Column(phrase(language, f"risk.{who}"), "number") for who in _WHO),
    ]
    yield Heading(phrase(language, "risk.title"), 2)
    yield Table(columns, [cells(row) for row in rows])
    yield paragraph(phrase(language, f"risk.{kind}"))
    if inspection.drawn:
        drawn = [[*cells(x)[:2], *map(Cell, map(_drawn_risk, x.by_trials or ()))] for x in rows]
        yield Heading(phrase(language, "risk.by_trials"), 2)
        yield Table(columns, drawn)


def zones(inspection: Inspection, language: str, *, acceptance: bool = True) -> Scale:
    """Return a chart of the tolerance, the acceptance zone, and the value ± U."""
    measurement, measured = inspection.measurement, inspection.measured
    evaluation, origin = measurement.evaluation, measurement.origin
    unit = evaluation.budget.units.value
    spans = {symbol("T"): measurement.limits}
    if inspection.zone and acceptance:
        spans[symbol("A")] = measurement.floats(inspection.zone)
    if measured:
        x = float(measured.value - origin)
        spans[formula("y ± U")] = x - measured.U, x + measured.U
    start = -float(origin) if measurement.tolerance.is_zone else -math.inf  # a zone starts at zero
    spans = {name: (start if math.isinf(a) else a, b) for name, (a, b) in spans.items()}
    ends = [end for span in spans.values() for end in span if math.isfinite(end)]
    margin = (max(ends) - min(ends)) / 8 or 4 * measurement.u(ends[0]) or 1.0

    axis, zero = numbers.per_unit_title(symbol("y"), unit), Decimal(0)
    if unit.sexagesimal:  # 44.8 on an axis would be read as minutes
        zero = measurement.tolerance.nominal or origin
        label, unit = numbers.quantity(Quantity(zero, unit)), statement.value_step(evaluation)
        axis = numbers.per_unit_title(formula("(y - {zero})", zero=label), unit)

    def placed(x: float) -> float | None:
        if math.isfinite(x) and x == start:
            return 0.0
        return float((origin - zero + Decimal(x)) / unit.scale) if math.isfinite(x) else None

    key = "conformity.picture" if symbol("A") in spans else "conformity.result"
    return Scale(
        caption=sentence(language, key),
        axis=axis,
        low=placed(min(ends) - (0 if min(ends) == start else margin)) or 0.0,
        high=placed(max(ends) + margin) or 0.0,
        ends=("", ""),
        spans=[Span(label, placed(low), placed(high)) for label, (low, high) in spans.items()],
    )
