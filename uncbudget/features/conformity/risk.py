"""The global risks of JCGM 106 9.5, over the spread of the parts that a process makes."""

import math
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from uncbudget.budget.types import Process, Series
from uncbudget.engine import type_a
from uncbudget.engine.quantiles import upper_tail
from uncbudget.engine.roots import narrow, widen
from uncbudget.features.conformity.errors import Limits
from uncbudget.features.conformity.measurement import Measurement
from uncbudget.features.conformity.scatter import scatter_of_results
from uncbudget.problems import Fault

_REACH = 10  # in standard deviations
_FEWEST_ACCEPTED = 1e-9  # the integral is not accurate for a smaller share
_ROOT_TAU = math.sqrt(math.tau)
_INNER, _OUTER = (math.sqrt(5 + sign * 2 * math.sqrt(10 / 7)) / 3 for sign in (-1, 1))
_NEAR, _FAR = ((322 + sign * 13 * math.sqrt(70)) / 900 for sign in (1, -1))
_GAUSS_LEGENDRE = (
    (-_OUTER, _FAR),
    (-_INNER, _NEAR),
    (0, 128 / 225),
    (_INNER, _NEAR),
    (_OUTER, _FAR),
)


class Production(NamedTuple):
    """The true values of the parts, in SI units."""

    distribution: str
    mean: Decimal
    sd: float
    n: int | None  # of the readings or the parts that it was found from
    scatter: float  # the part of their standard deviation that the measurement caused

    def deviation(self, z: float) -> float:
        """Return the distance from the mean of the part that has the normal score z."""
        if self.distribution == "normal":
            return z * self.sd
        if self.distribution == "rectangular":
            return math.sqrt(3) * self.sd * math.erf(z / math.sqrt(2))
        from scipy.special import gammainccinv, gammaincinv

        inverse, shape = gammainccinv if z > 0 else gammaincinv, (float(self.mean) / self.sd) ** 2
        return float(self.mean) * (float(inverse(shape, upper_tail(abs(z)))) / shape - 1)

    def score(self, deviation: float) -> float:
        """Return the normal score of the part that lies this far from the mean."""
        if self.distribution == "normal":
            return deviation / self.sd
        half = deviation / (2 * math.sqrt(3) * self.sd)
        below, above = 0.5 + half, 0.5 - half
        if self.distribution == "gamma":
            from scipy.special import gammainc, gammaincc

            shape = (float(self.mean) / self.sd) ** 2
            x = max(shape * (1 + deviation / float(self.mean)), 0.0)
            below, above = float(gammainc(shape, x)), float(gammaincc(shape, x))
        from statistics import NormalDist

        tail = min(below, above)
        return math.copysign(NormalDist().inv_cdf(tail) if tail > 0 else math.inf, below - above)


def production(process: Process, measurement: Measurement) -> Production:
    """Return the distribution of the parts. The measurement's scatter is removed from readings."""
    mean = type_a.best_estimate(process.mean) if process.mean else _middle(process, measurement)
    evaluation, n, scatter = measurement.at(mean), None, 0.0
    if isinstance(process.mean, Series):
        n, scale, scatter = process.mean.n, process.mean.unit.scale, scatter_of_results(evaluation)
        s = float(type_a.standard_deviation(process.mean.kept) * scale)
        if s <= scatter:
            s_text, u_text = (f"{x / float(scale):.3g}" for x in (s, scatter))
            unit = process.mean.unit.symbol
            raise Fault("process.hidden", process.place, s=s_text, u=u_text, unit=unit)
        sd = math.sqrt((s - scatter) * (s + scatter))
    elif process.study:
        n, sd = len(process.study.crossed.parts), process.study.pv
    elif process.in_tolerance:
        sd = _sd_for_share(process, mean, measurement)
    else:
        assert process.sd
        sd = float(evaluation.scope.at_result(mean, evaluation.budget.units.value).size(process.sd))
        if not sd:
            raise Fault("number.positive", process.sd.place, text=process.sd.formula.text)
    if process.distribution == "gamma" and not 1e-2 < float(mean) / sd < 1e6:
        raise Fault("process.gamma", process.place)
    return Production(process.distribution, mean, sd, n, scatter)


def _middle(process: Process, measurement: Measurement) -> Decimal:
    lower, upper = measurement.tolerance.lower, measurement.tolerance.upper
    if lower is None or upper is None:
        raise Fault("process.no_middle", process.place)
    return (lower + upper) / 2


def _sd_for_share(process: Process, mean: Decimal, measurement: Measurement) -> float:
    """Return the smallest standard deviation that leaves only `in_tolerance` inside the limits."""
    centre = float(mean - measurement.origin)
    below, above = (limit - centre for limit in measurement.limits)
    if process.distribution == "gamma" and mean <= 0:
        raise Fault("process.gamma", process.place)

    def is_wide(sd: float) -> bool:
        parts = Production(process.distribution, mean, sd, None, 0.0)
        tails = (
            upper_tail(sign * parts.score(gap))
            for sign, gap in ((-1, below), (1, above))
            if math.isfinite(gap)
        )
        return sum(tails) >= 1 - (process.in_tolerance or 0)

    bracket = widen(is_wide, min(-below, above) / _REACH) if below < 0 < above else None
    if bracket is None:
        raise Fault("process.no_spread", process.place)
    return narrow(is_wide, *bracket, trials=60)[1]


class GlobalRisks(NamedTuple):
    consumer: float  # the share of all parts that are bad but accepted
    producer: float  # of all parts, good but rejected
    conditional: float | None  # of the accepted parts, bad; None if none is accepted


def global_risks(
    parts: Production, measurement: Measurement, acceptance: Limits | None
) -> GlobalRisks:
    """Return the risks of wrong decisions.

    The integral runs over the parts' normal score, in which every process is smooth and bounded.
    It is split at each limit, and at each step of u around it, however small u is.
    """
    centre, tolerance = float(parts.mean - measurement.origin), measurement.limits
    cuts = {step / 2 for step in range(-2 * _REACH, 2 * _REACH + 1)}
    for limit in filter(math.isfinite, (*tolerance, *(acceptance or ()))):
        cuts |= {parts.score(limit + step - centre) for step in measurement.error(limit).steps()}
    # A part that is truly x measures x less the error, so both are mirrored.
    mirrored = acceptance and (-acceptance[1], -acceptance[0])
    consumer = producer = rightly_accepted = 0.0
    for start, end in pairwise(sorted(z for z in cuts if abs(z) <= _REACH)):
        middle, half = (start + end) / 2, (end - start) / 2
        is_good = tolerance[0] <= centre + parts.deviation(middle) <= tolerance[1]
        for node, weight in _GAUSS_LEGENDRE:
            z = middle + half * node
            x, share = centre + parts.deviation(z), half * weight * math.exp(-z * z / 2) / _ROOT_TAU
            if is_good:
                rejected = measurement.error(x).outside(-x, mirrored) if mirrored else 1
                producer += share * rejected
                rightly_accepted += share * (1 - rejected)
            elif mirrored:
                consumer += share * measurement.error(x).inside(-x, mirrored)
    accepted = consumer + rightly_accepted
    conditional = consumer / accepted if accepted > _FEWEST_ACCEPTED else None
    return GlobalRisks(min(consumer, 1.0), min(producer, 1.0), conditional)
