"""What Monte Carlo says of the GUM's result (JCGM 101 clause 8), and of the checks on it."""

from collections.abc import Iterator
from typing import NamedTuple

from uncbudget.assess.boundary import above
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.monte_carlo.outcome import Simulation, Trials, numerical_tolerance
from uncbudget.engine.quantiles import coverage_factor
from uncbudget.problems import Fault


class Validation(NamedTuple):
    """In SI units."""

    simulation: Simulation
    half_width: float  # of the GUM's interval at the same probability
    d_low: float
    d_high: float
    delta: float

    @property
    def validated(self) -> bool:
        return max(self.d_low, self.d_high) <= self.delta and not self.simulation.undefined

    @property
    def is_close(self) -> bool:
        """Whether another seed might well give the other verdict."""
        gap = abs(max(self.d_low, self.d_high) - self.delta)
        return gap < 2 * self.simulation.end_error and not self.simulation.undefined


def validate(evaluation: Evaluation, trials: Trials) -> Validation:
    from uncbudget.engine.monte_carlo.run import simulate

    simulation = simulate(evaluation, trials)
    half_width, (low, high) = evaluation.half_width(simulation.p), simulation.symmetric
    u = evaluation.u_c or simulation.u or simulation.half_width
    delta = numerical_tolerance(u, evaluation.total.kind.scale, evaluation.budget.rounding.digits)
    return Validation(simulation, half_width, abs(low + half_width), abs(high - half_width), delta)


def reversals(
    simulation: Simulation, evaluation: Evaluation, cp: float | None, target: float | None
) -> Iterator[Fault]:
    """`cp` and `target` are those of the checks, where they passed."""
    budget, kind = evaluation.budget, evaluation.total.kind
    least = budget.requirements.min_cp
    if cp is not None:
        # Without a u, that of a normal distribution with the same interval stands in for it.
        u = simulation.u or simulation.half_width / coverage_factor(simulation.p)
        if u and not above(cp * evaluation.u_c / u, least):
            key = "warning.mc_cp" if simulation.u else "warning.mc_cp_interval"
            shown = f"{int(cp * evaluation.u_c / u * 1000) / 1000:g}"
            yield Fault(key, budget.places["tolerance"], cp=shown, least=f"{least:g}")
    # The 95 % interval answers to k = 2, but not to another fixed k.
    k = budget.coverage.k
    sizes = [simulation.half_width] * (k in (None, 2)) + [(k or 0) * (simulation.u or 0)]
    if target is not None and above(max(sizes), target):
        size, limit = (
            f"{x / kind.scale:.4g} {kind.unit.symbol}".rstrip() for x in (max(sizes), target)
        )
        place = budget.requirements.places.get("target")
        yield Fault("warning.mc_target", place, U=size, limit=limit)
