"""A budget's decision rule, put to work on the measured value, on parts, and on other bands."""

import math
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from uncbudget.assess.conformity.limits import Zone, acceptance_zone, zone_at
from uncbudget.assess.conformity.measurement import Measurement, inside
from uncbudget.assess.conformity.risk import global_risks, production
from uncbudget.assess.slips import far_warning, is_far
from uncbudget.budget.types import Decision
from uncbudget.engine.evaluation import Evaluation
from uncbudget.problems import Fault

_NOISE = 1e-9  # of u: what is nearer to a limit than this is on it
_BANDS = [half / 2 for half in range(-6, 7)]


class Judged(NamedTuple):
    value: Decimal
    U: float
    probability: float
    accepted: bool
    straddles: bool  # the value ± U reaches across a limit of the tolerance


class Risks(NamedTuple):
    """The global risks need a process. The specific ones are the worst: at the limits."""

    r: float | None  # the guard band over u, or None for the budget's own
    zone: Zone
    consumer: float | None
    producer: float | None
    specific_consumer: float | None
    specific_producer: float | None


class Inspection:
    def __init__(self, evaluation: Evaluation, overrides: Mapping[str, str]) -> None:
        budget = evaluation.budget
        if budget.tolerance is None:
            place = budget.places.get("decision") or budget.places.get("process")
            raise Fault("decision.no_tolerance", place)
        self.measurement = Measurement(evaluation, overrides)
        self.decision = budget.decision or Decision()
        self.parts = production(budget.process, self.measurement) if budget.process else None
        self.zone = acceptance_zone(self.decision, self.measurement, self.parts)
        self.risks = self._risks(None, self.zone)
        self.measured = None if evaluation.value is None else self.judge(evaluation.value)
        at_limit = self.measurement.at(self.measurement.origin).scope.warnings
        self.warnings = [fault for fault in at_limit if fault.message.key == "warning.held"]
        if self.parts and budget.process and is_far(self.parts.mean, budget.tolerance):
            mean, place = self.parts.mean, budget.process.place
            self.warnings.append(far_warning(mean, budget.units.value, budget.tolerance, place))

    @property
    def bands(self) -> list[tuple[Decimal, Decimal]]:
        """Each acceptance limit, with its distance from the tolerance's."""
        tolerance = self.measurement.tolerance
        pairs = zip(self.zone or (None, None), (tolerance.lower, tolerance.upper), strict=True)
        return [(a, abs(a - t)) for a, t in pairs if a is not None and t is not None]

    def judge(self, value: Decimal) -> Judged:
        measurement = self.measurement
        x = float(value - measurement.origin)
        u = measurement.u(x)
        has_p = measurement.varies and measurement.evaluation.budget.coverage.p
        expanded = u * (measurement.at(value) if has_p else measurement.evaluation).k
        # Decimals are exact but for π and 5/9; a limit that was solved for is not.
        noise = abs(value).scaleb(-25) + Decimal(_NOISE * u) * (self.decision.rule != "simple")
        lower, upper = self.zone or (None, None)
        accepted = (lower is None or value >= lower - noise) and (
            upper is None or value <= upper + noise
        )
        nearest = min(abs(x - limit) for limit in measurement.limits)
        straddles = nearest < expanded * (1 - _NOISE)
        probability = inside(x, u, measurement.limits)
        return Judged(value, expanded, probability, accepted and self.zone is not None, straddles)

    def risk_table(self) -> Iterator[Risks]:
        for r in _BANDS:
            try:
                yield self._risks(r, zone_at(self.measurement, r))
            except Fault as fault:
                if fault.message.key != "decision.endless":
                    raise

    def _risks(self, r: float | None, zone: Zone) -> Risks:
        measurement = self.measurement
        limits = measurement.floats(zone) if zone else None
        consumer, producer = (
            global_risks(self.parts, measurement, limits) if self.parts else (None, None)
        )
        ends = [limit for limit in limits or () if math.isfinite(limit)]
        return Risks(
            r,
            zone,
            consumer,
            producer,
            max(map(measurement.nonconforming, ends), default=None),
            max(map(measurement.conforming, ends), default=None),
        )
