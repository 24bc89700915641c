"""The validation of the GUM's result by Monte Carlo (JCGM 101 clause 8), and of its checks."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from uncbudget.checks.record import EvaluatedCheck
from uncbudget.checks.rules.cp import CP, MIN_CP
from uncbudget.checks.rules.target import TARGET
from uncbudget.checks.rules.tur import TUR, largest_U
from uncbudget.engine.boundary import above
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.monte_carlo.assumptions import AsDrawn, as_drawn
from uncbudget.engine.monte_carlo.outcome import Simulation, Trials, numerical_tolerance
from uncbudget.engine.quantiles import coverage_factor, upper_tail
from uncbudget.problems import Fault

_NOTABLE_SHIFT = 0.05  # of U, which is about the rounding of its second digit


class Validation(NamedTuple):
    """The comparison of the two intervals, in SI units."""

    simulation: Simulation
    gum: AsDrawn
    half_width: float  # of the GUM's interval, with the same probability and assumptions
    d_low: float
    d_high: float
    delta: float
    covers: bool  # the budget's own U has the probability that it claims
    gives_U: bool  # the budget takes its U from the trials

    @property
    def validated(self) -> bool:
        """Return True if both ends agree within δ, and every trial had a value."""
        return max(self.d_low, self.d_high) <= self.delta and not self.simulation.undefined

    @property
    def is_close(self) -> bool:
        """Return True if another seed could easily give the opposite answer."""
        gap = abs(max(self.d_low, self.d_high) - self.delta)
        return gap < 2 * self.simulation.end_error and not self.simulation.undefined

    @property
    def confirms_budget(self) -> bool:
        """Return True if the budget's own statement is the one to report."""
        if self.gives_U:
            return self.recommended == "monte_carlo" and not _is_shifted(self.simulation)
        return self.recommended == "gum"

    @property
    def recommended(self) -> str | None:
        """Return which result to report: `gum`, `gum_with_p` or `monte_carlo` (JCGM 101 8).

        `gum_with_p` is the GUM's interval, where a fixed k falls short of it.
        """
        if self.simulation.undefined:
            return None
        if self.gives_U or not (self.validated or self.is_close):
            return "monte_carlo"
        return "gum" if self.covers else "gum_with_p"


def validate(evaluation: Evaluation, trials: Trials) -> Validation:
    """Run Monte Carlo, and return the comparison of its interval with the GUM's."""
    from uncbudget.engine.monte_carlo.run import simulate

    simulation = simulate(evaluation, trials)
    gum = as_drawn(evaluation)
    half_width, (low, high) = gum.half_width(simulation.p), simulation.symmetric
    u = evaluation.u_c or simulation.u or simulation.half_width
    delta = numerical_tolerance(
        u, evaluation.total.row_unit.scale, evaluation.budget.rounding.digits
    )
    k, by_trials = evaluation.budget.coverage.k, evaluation.budget.coverage.by_trials
    claimed = half_width if k in (None, 2) else gum.half_width(1 - 2 * upper_tail(min(k or 0, 7)))
    covers = k is None or claimed <= evaluation.U + delta
    d_low, d_high = abs(low + half_width), abs(high - half_width)
    return Validation(simulation, gum, half_width, d_low, d_high, delta, covers, by_trials)


def use_trials_for_k(evaluation: Evaluation, trials: Trials | None) -> None:
    """Let the trials that were asked for give k, if that comes from Monte Carlo."""
    if trials and evaluation.budget.coverage.by_trials:
        from uncbudget.engine.monte_carlo.run import simulate

        keeps = bool(evaluation.budget.tolerance)
        evaluation.runs.append(simulate(evaluation, trials._replace(keeps_distribution=keeps)))


def coverage_warnings(evaluation: Evaluation) -> Iterator[Fault]:
    """Yield the warnings of the run that gives U, and one if y ± U is not its interval."""
    run, (_, unit, scale) = evaluation.simulation, evaluation.total.row_unit
    yield from run.warnings
    if _is_shifted(run):
        low, high = (f"{end / scale:+.3g} {unit.symbol}".rstrip() for end in run.symmetric)
        yield Fault("warning.mc_shifted", evaluation.budget.coverage.place, low=low, high=high)


def _is_shifted(run: Simulation) -> bool:
    return abs(sum(run.symmetric)) / 2 > max(_NOTABLE_SHIFT * run.half_width, 3 * run.end_error)


def failed_check_warnings(
    simulation: Simulation, evaluation: Evaluation, checks: Sequence[EvaluatedCheck]
) -> Iterator[Fault]:
    """Yield a warning for each check that passes, but that the trials fail."""
    budget, row_unit = evaluation.budget, evaluation.total.row_unit
    passed = {check.id: check for check in checks if check.status == "pass"}
    cp = passed[CP.id].value if CP.id in passed else None
    target = passed[TARGET.id].limit if TARGET.id in passed else None
    least = MIN_CP.of(budget)
    if cp is not None:
        # Without a u, that of a normal distribution with the same interval stands in for it.
        u = simulation.u or simulation.half_width / coverage_factor(simulation.p)
        if u and not above(cp * evaluation.u_c / u, least):
            key = "warning.mc_cp" if simulation.u else "warning.mc_cp_interval"
            shown = f"{int(cp * evaluation.u_c / u * 1000) / 1000:g}"
            yield Fault(key, budget.places["tolerance"], cp=shown, least=f"{least:g}")
    # The 95 % interval corresponds to k = 2, but not to another fixed k.
    k = budget.coverage.k
    sizes = [simulation.half_width] * (k in (None, 2)) + [(k or 0) * (simulation.u or 0)]
    if target is not None and above(max(sizes), target):
        size, limit = (
            f"{x / row_unit.scale:.4g} {row_unit.unit.symbol}".rstrip()
            for x in (max(sizes), target)
        )
        place = budget.requirements.places.get(TARGET.id)
        yield Fault("warning.mc_target", place, U=size, limit=limit)
    if (tur := passed.get(TUR.id)) and above(max(sizes), largest_U(tur, evaluation)):
        shown = f"{int((tur.value or 0) * evaluation.U / max(sizes) * 1000) / 1000:g}"
        place = budget.requirements.places.get(TUR.id)
        yield Fault("warning.mc_tur", place, tur=shown, least=f"{tur.limit:g}")
