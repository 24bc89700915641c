"""A budget's decision rule, applied to the measured value, to parts, and with other guard bands."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.types import Decision
from uncbudget.checks.warnings.misplaced_values import misplaced
from uncbudget.features.conformity.limits import Zone, acceptance_zone, zone_at
from uncbudget.features.conformity.measurement import Measurement
from uncbudget.features.conformity.risk import global_risks, production
from uncbudget.problems import Fault

_NOISE = 1e-9  # of u: what is nearer to a limit than this is on it
_FEWEST_DOF_FOR_NORMAL = 10
_BANDS = [half / 2 for half in range(-6, 7)]


class Judged(NamedTuple):
    value: Decimal
    U: float
    probability: float
    accepted: bool
    straddles: bool  # the value ± U reaches across a limit of the tolerance
    by_trials: float | None  # the probability, from Monte Carlo


class BandRisks(NamedTuple):
    """The global risks need a process. The specific ones are the worst: at the limits."""

    r: float | None  # the guard band over u, or None for the budget's own
    zone: Zone
    consumer: float | None
    producer: float | None
    conditional: float | None
    specific_consumer: float | None
    specific_producer: float | None
    by_trials: tuple[float | None, float | None] | None  # the global ones, else the specific


class Inspection:
    """`drawn` is the same measurement with the errors of Monte Carlo. It decides nothing."""

    def __init__(self, measurement: Measurement, drawn: Measurement | None = None) -> None:
        self.measurement, self.drawn = measurement, drawn
        evaluation = measurement.evaluation
        budget = evaluation.budget
        self.decision = budget.decision or Decision()
        self.parts = production(budget.process, self.measurement) if budget.process else None
        self.zone = acceptance_zone(self.decision, self.measurement, self.parts)
        self.risks = self._risks(None, self.zone)
        self.measured = None if evaluation.value is None else self.judge(evaluation.value)

    def warnings(self, values: Sequence[Decimal] = ()) -> Iterator[Fault]:
        """Yield the warnings about the rule's limits and about these measured values."""
        measurement = self.measurement
        budget, tolerance = measurement.evaluation.budget, measurement.tolerance
        places = [(value, True) for value in values]
        if self.parts and budget.process:
            places.append((self.parts.mean, True))
            yield from misplaced(self.parts.mean, budget, budget.process.place)
        if not values or self.parts or self.decision.rule != "simple":
            places += [(x, False) for x in (tolerance.lower, tolerance.upper) if x is not None]
        for value, is_measured in places:
            yield from measurement.warnings_at(value, is_measured=is_measured)
        evaluations = [measurement.evaluation, *(measurement.at(value) for value, _ in places)]
        dof = min(each.total.dof for each in evaluations) * (1 + 1e-9)
        is_warned = any(x.message.key == "warning.few_dof" for x in evaluations[0].scope.warnings)
        if budget.coverage.k and dof < _FEWEST_DOF_FOR_NORMAL and not is_warned:
            place = budget.coverage.place or budget.places["tolerance"]
            yield Fault("warning.probability_dof", place, dof=f"{math.floor(10 * dof) / 10:g}")

    @property
    def bands(self) -> list[tuple[Decimal, Decimal]]:
        """Return each acceptance limit, with its distance from the tolerance limit."""
        tolerance = self.measurement.tolerance
        pairs = zip(self.zone or (None, None), (tolerance.lower, tolerance.upper), strict=True)
        return [(a, abs(a - t)) for a, t in pairs if a is not None and t is not None]

    def judge(self, value: Decimal) -> Judged:
        """Return the decision on a measured value, with its probability of conforming."""
        measurement = self.measurement
        x = float(value - measurement.origin)
        u = measurement.u(x)
        expanded = measurement.expanded(x)
        # Decimals are exact but for π and 5/9; a limit that was solved for is not.
        noise = abs(value).scaleb(-25) + Decimal(_NOISE * u) * (self.decision.rule != "simple")
        lower, upper = self.zone or (None, None)
        accepted = (lower is None or value >= lower - noise) and (
            upper is None or value <= upper + noise
        )
        nearest = min(abs(x - limit) for limit in measurement.limits)
        straddles = nearest < expanded * (1 - _NOISE)
        accepted = accepted and self.zone is not None
        by_trials = self.drawn.conforming(x) if self.drawn else None
        return Judged(value, expanded, measurement.conforming(x), accepted, straddles, by_trials)

    def risk_table(self) -> Iterator[BandRisks]:
        """Yield the risks for guard bands from −3u to 3u, in steps of u/2."""
        for r in _BANDS:
            try:
                yield self._risks(r, zone_at(self.measurement, r))
            except Fault as fault:
                if fault.message.key != "decision.endless":
                    raise

    def _risks(self, r: float | None, zone: Zone) -> BandRisks:
        limits = self.measurement.floats(zone) if zone else None
        ends = [limit for limit in limits or () if math.isfinite(limit)]

        def specific(measurement: Measurement) -> tuple[float | None, float | None]:
            chances = measurement.nonconforming, measurement.conforming
            consumer, producer = (max(map(chance, ends), default=None) for chance in chances)
            return consumer, producer

        parts, by_trials = self.parts, None
        consumer, producer, conditional = (
            global_risks(parts, self.measurement, limits) if parts else (None, None, None)
        )
        if self.drawn:
            by_trials = (
                global_risks(parts, self.drawn, limits)[:2] if parts else specific(self.drawn)
            )
        return BandRisks(
            r, zone, consumer, producer, conditional, *specific(self.measurement), by_trials
        )
