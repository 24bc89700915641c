"""The public numbers of a decision rule."""

from dataclasses import dataclass

from uncbudget.document import numbers
from uncbudget.document.numbers import LimitPair
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.conformity.inspection import Inspection
from uncbudget.features.conformity.limits import Zone


@dataclass(frozen=True, kw_only=True)
class Conformity:
    """The decision rule, applied. `acceptance` is in `value_unit`, or None if it is empty.

    `guard_band` is in `unit`; if the two differ, it is the wider one. The risks need a `process`.
    The numbers that start with `mc_` come from Monte Carlo, and are None without it.
    """

    rule: str
    acceptance: LimitPair | None
    guard_band: float | None
    probability: float | None
    accepted: bool | None
    consumer_risk: float | None
    producer_risk: float | None
    conditional_consumer_risk: float | None = None
    mc_probability: float | None = None
    mc_consumer_risk: float | None = None
    mc_producer_risk: float | None = None


def public_conformity(inspection: Inspection) -> Conformity:
    """Return the decision on the budget's own value, and the risks."""
    evaluation, measured = inspection.measurement.evaluation, inspection.measured
    scale, in_fractions = evaluation.total.row_unit.scale, evaluation.scope.in_fractions
    bands = [
        float(width / (abs(limit) or 1) if in_fractions else width) / scale
        for limit, width in inspection.bands
    ]
    by_trials = (inspection.parts and inspection.risks.by_trials) or (None, None)
    return Conformity(
        rule=inspection.decision.rule,
        acceptance=zone_limits(inspection.zone, evaluation),
        guard_band=max(bands, default=None),
        probability=measured.probability if measured else None,
        accepted=measured.accepted if measured else None,
        consumer_risk=inspection.risks.consumer,
        producer_risk=inspection.risks.producer,
        conditional_consumer_risk=inspection.risks.conditional,
        mc_probability=measured.by_trials if measured else None,
        mc_consumer_risk=by_trials[0],
        mc_producer_risk=by_trials[1],
    )


def zone_limits(zone: Zone, evaluation: Evaluation) -> LimitPair | None:
    """Return the limits of an acceptance zone in the unit of the value, or None."""
    return numbers.in_unit(zone, evaluation.budget.units.value) if zone else None
