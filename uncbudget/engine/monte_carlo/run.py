"""Trials in blocks that fit the cache, on several threads, until there are enough."""

import math
import os
from collections import deque
from collections.abc import Callable, Generator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import NamedTuple, TypeVar

import numpy as np

from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.monte_carlo import tally
from uncbudget.engine.monte_carlo.assumptions import as_drawn
from uncbudget.engine.monte_carlo.marginals import Array
from uncbudget.engine.monte_carlo.outcome import (
    MOST_TRIALS,
    USUAL_PROBABILITY,
    Simulation,
    Trials,
    numerical_tolerance,
)
from uncbudget.engine.monte_carlo.sampler import Sampler, finest_error
from uncbudget.problems import Fault

R = TypeVar("R")

_BATCH = 10_000  # JCGM 101 7.9.4
_BLOCK = 50_000
_MOST_INPUTS_FOR_A_BLOCK = 40
_MOST_THREADS = 8
_FEWEST_OUTSIDE = 2
_LARGEST_TRIAL_SHARE = 0.1  # the share of the variance that one trial may have
_FEWEST_TO_TEST_SHARE = 1000


class _Block(NamedTuple):
    tally: tally.Tally
    batches: list[tuple[float, ...]]  # the mean, u and the interval's ends, if the run adapts


def simulate(evaluation: Evaluation, trials: Trials) -> Simulation:
    """Return the result of a Monte Carlo run. Raise `Fault` if the trials cannot give one."""
    if 0 < evaluation.u_c < finest_error(evaluation):
        raise Fault("mc.too_fine", evaluation.budget.places.get("model"))
    run = _TrialRunner(evaluation, trials)
    sieve = tally.sieve_for(run.pilot, run.p, run.bounds, as_drawn(evaluation).half_width(run.p))
    if trials.keeps_distribution:
        sieve = sieve._replace(marks=tally.marks_for(run.pilot))
    tallies, done, converged = run.tallies(sieve)
    n = sum(each.n for each in tallies)
    if n * (1 - run.p) < _FEWEST_OUTSIDE:
        raise Fault("mc.too_few", n=n, least=math.ceil(_FEWEST_OUTSIDE / (1 - run.p)))
    while (found := tally.intervals(tallies, run.p)) is None:  # a chance of one in 10¹²
        tallies = run.tallies(sieve._replace(low=math.inf, high=-math.inf))[0]
    mean, u = tally.moments(tallies, sieve.centre)
    heavy_tail, warnings = run.sampler.heaviest_tail(), run.sampler.warnings
    farthest = max(abs(end - mean) for end in found.extremes)
    is_dominated = (
        n >= _FEWEST_TO_TEST_SHARE and farthest > math.sqrt(_LARGEST_TRIAL_SHARE * n) * u > 0
    )
    is_erratic = not heavy_tail and (is_dominated or not math.isfinite(mean + u))
    if n < done:
        place, share = evaluation.budget.places.get("model"), f"{100 * (done - n) / done:.3g}"
        warnings.append(Fault("warning.mc_domain", place, n=done - n, trials=done, share=share))
    if converged is False:
        warnings.append(Fault("warning.mc_limit", trials=done))
    within = [sum(counts) / n for counts in zip(*(each.within for each in tallies), strict=True)]
    return Simulation(
        trials=done,
        undefined=done - n,
        seed=trials.seed,
        p=run.p,
        converged=converged,
        mean=None if is_erratic or (heavy_tail and heavy_tail[1] <= 1) else mean,
        u=None if heavy_tail or is_erratic else u,
        heavy_tail=heavy_tail,
        symmetric=found.symmetric,
        shortest=found.shortest,
        end_error=found.end_error,
        within_u_c=within[0],
        within_U=within[1],
        histogram=tally.histogram(tallies, sieve),
        distribution=tally.distribution(tallies, sieve),
        warnings=tuple(warnings),
    )


class _TrialRunner:
    def __init__(self, evaluation: Evaluation, trials: Trials) -> None:
        self.evaluation, self.trials = evaluation, trials
        self.sampler = Sampler(evaluation)
        self.p = evaluation.budget.coverage.p or USUAL_PROBABILITY
        k = evaluation.k if evaluation.runs else evaluation.gum_k  # this run may be the one for k
        self.bounds = tuple(x * (1 + 1e-12) for x in (evaluation.u_c, k * evaluation.u_c))
        self.limit = trials.number or MOST_TRIALS
        self.batch = min(max(math.ceil(100 / (1 - self.p) - 1e-6), _BATCH), 100 * _BATCH)
        is_wide = len(self.sampler.sums) > _MOST_INPUTS_FOR_A_BLOCK
        self.size = self.batch * (1 if is_wide else math.ceil(_BLOCK / self.batch))
        self.first = self.draw(0)
        self.pilot = np.sort(tally.defined(self.first))

    def draw(self, index: int) -> Array:
        size = min(self.size, self.limit - index * self.size)
        return self.sampler.draw(self.trials.seed, index, size)

    def block(self, index: int, sieve: tally.Sieve) -> _Block:
        errors = self.draw(index) if index else self.first
        starts = range(0, len(errors), self.batch) if self.trials.number is None else ()
        batches = [tally.defined(errors[start : start + self.batch]) for start in starts]
        summaries = [self.summary(batch) for batch in batches if len(batch) > 1]
        return _Block(tally.tally(tally.defined(errors), sieve), summaries)

    def summary(self, batch: Array) -> tuple[float, ...]:
        at = int(len(batch) * (1 - self.p) / 2)
        ordered = np.partition(batch, [at, len(batch) - 1 - at])
        with np.errstate(all="ignore"):
            return batch.mean(), batch.std(ddof=1), ordered[at], ordered[-1 - at]

    def tallies(self, sieve: tally.Sieve) -> tuple[list[tally.Tally], int, bool | None]:
        """Return the tallies, the number of trials, and whether an adaptive run became stable."""
        tallies, done, batches = [], 0, np.empty((0, 4))
        count = math.ceil(self.limit / self.size)
        blocks = _in_order(lambda index: self.block(index, sieve), count, self.trials.threads)
        with closing(blocks):
            for block in blocks:
                tallies.append(block.tally)
                done = min(done + self.size, self.limit)
                expected = self.limit
                if self.trials.number is None:
                    batches = np.vstack([batches, *block.batches])
                    excess = self.instability(batches)
                    if excess <= 1:
                        return tallies, done, True
                    expected = math.ceil(min(done * excess * excess, self.limit))
                if self.trials.advance:
                    self.trials.advance(done, expected)
        return tallies, done, None if self.trials.number else False

    def instability(self, batches: Array) -> float:
        """Return twice the standard error of the results, over their tolerance (JCGM 101 7.9.4).

        The tolerance is δ/5, which 8.2 requires of a run that validates the GUM's interval.
        """
        if len(batches) < _BLOCK // _BATCH:
            return math.inf
        evaluation, sizes = self.evaluation, [self.evaluation.u_c]
        with np.errstate(all="ignore"):
            if self.sampler.heaviest_tail():
                batches = batches[:, 2:]
                sizes.append(float(np.mean(batches[:, 1] - batches[:, 0])) / 4)
            else:
                sizes.append(math.sqrt(np.mean(batches[:, 1] ** 2)))
            error = 2 * float(batches.std(axis=0, ddof=1).max()) / math.sqrt(len(batches))
        if not error or not math.isfinite(error + sum(sizes)):
            return math.inf if error else 0.0
        scale, digits = evaluation.total.row_unit.scale, evaluation.budget.rounding.digits
        # Where first order has failed, u_c is no measure of how well the result need be known.
        u = min(size for size in sizes if size >= max(sizes) / 10)
        return error / (numerical_tolerance(u, scale, digits) / 5)


def _in_order(
    work: Callable[[int], R], count: int, threads: int | None
) -> Generator[R, None, None]:
    """Yield the results in order. Only a few run ahead, so stopping early wastes little."""
    threads = min(threads or os.cpu_count() or 1, _MOST_THREADS, count)
    with ThreadPoolExecutor(threads) as pool:
        ahead = deque(pool.submit(work, index) for index in range(min(2 * threads, count)))
        for index in range(len(ahead), count + len(ahead)):
            result = ahead.popleft().result()
            if index < count:
                ahead.append(pool.submit(work, index))
            yield result
