"""A budget as a source of trials: what to draw, and where each draw goes."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from uncbudget.budget.types import Address, Bound, Component, Thermal
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.lines import Line
from uncbudget.engine.monte_carlo.copula import Blend, Joint
from uncbudget.engine.monte_carlo.marginals import NORMAL, Array, Marginal, add_draws
from uncbudget.engine.monte_carlo.model import model_values
from uncbudget.problems import Fault

_RESULT = ""  # the name under which direct components are summed
_NOTABLE_SHORTFALL = 0.005


class _Source(NamedTuple):
    """A line that is drawn as one quantity."""

    line: Line
    target: str  # an input's symbol, or _RESULT
    weight: float  # its u, in the target's unit and with its sign


class Sampler:
    def __init__(self, evaluation: Evaluation) -> None:
        budget, total = evaluation.budget, evaluation.total
        self.model, self.matrix = evaluation.model, evaluation.matrix
        self.named = {row for each in budget.correlations if each.r != 0 for row in each.rows}
        self.warnings: list[Fault] = []
        self.value = float(evaluation.value or 0)
        # Where the errors cancel exactly, what floating point leaves of them is no scatter.
        self.noise = 0.0 if evaluation.u_c else finest_error(evaluation)
        sources: list[_Source] = []
        for each, line in zip(budget.inputs, total.parts, strict=False):
            if self.model and each.symbol in self.model.used:
                sources += self._sources(line, each.symbol, 1.0)
        for line in _counted(total.parts[len(budget.inputs) :]):
            sources += self._sources(line, _RESULT, line.factor or 0.0)
        self.leaves = [leaf for source in sources for leaf, _ in _leaves(source.line, 1.0)]
        self.joints = [(members, self._joint(members)) for members in self._sets(sources)]
        joined = {source.line.address for members, _ in self.joints for source in members}
        parts: dict[str, list[tuple[Line, float]]] = {s.target: [] for s in sources}
        for line, target, weight in sources:
            if line.address not in joined:
                parts[target] += _leaves(line, weight / line.u)
        self.sums = {target: _blend(leaves) for target, leaves in parts.items()}

    def draw(self, seed: int, block: int, size: int) -> Array:
        """The errors of the result. Each block has its own stream, so no order of work matters."""
        rng = np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=(block,))))
        errors = {target: np.zeros(size) for target in (_RESULT, *self.sums)}
        scratch = np.empty(size)
        with np.errstate(all="ignore"):
            for target, blend in self.sums.items():
                for marginal, weight in blend:
                    add_draws(errors[target], marginal, weight, rng, scratch)
            for members, joint in self.joints:
                for source, draws in zip(members, joint.draw(rng, size), strict=True):
                    errors[source.target] += source.weight * draws
            result = errors.pop(_RESULT)
            if self.model:
                result += model_values(self.model, errors) - self.value
            if self.noise:
                result[np.abs(result) < self.noise] = 0.0
        return result

    def _sources(self, line: Line, target: str, factor: float) -> Iterator[_Source]:
        """A line that a correlation names stays whole, unless another names a part of it."""
        is_whole = line.address in self.named and not any(
            part.address in self.named for part in line.walk()
        )
        if is_whole or not line.parts:
            if line.u:
                yield _Source(line, target, factor * line.u)
            return
        for part in _counted(line.parts):
            yield from self._sources(part, target, factor * (part.factor or 0.0))

    def _r(self, first: Line, second: Line) -> float:
        return self.matrix.covariance(first.weights, second.weights) / first.u / second.u

    def _sets(self, sources: Sequence[_Source]) -> list[list[_Source]]:
        sets: list[list[_Source]] = []
        for source in sources:
            if self.matrix.r.keys().isdisjoint(source.line.weights):
                continue
            tied = [s for s in sets if any(self._r(source.line, other.line) for other in s)]
            sets = [each for each in sets if each not in tied]
            sets.append([*(member for each in tied for member in each), source])
        return [members for members in sets if len(members) > 1]

    def _joint(self, members: Sequence[_Source]) -> Joint:
        lines = [source.line for source in members]
        r = np.array([[1.0 if a is b else self._r(a, b) for b in lines] for a in lines])
        joint = Joint([_shape(line) for line in lines], r)
        i, j = max(combinations(range(len(lines)), 2), key=lambda at: abs(joint.reached - r)[at])
        if abs(joint.reached[i, j] - r[i, j]) > _NOTABLE_SHORTFALL:
            fault = Fault(
                "warning.mc_correlation",
                self.matrix.places[_first_leaf(lines[i])],
                first=_symbol(lines[i]),
                second=_symbol(lines[j]),
                r=f"{r[i, j]:.3g}",
                reached=f"{joint.reached[i, j]:.3g}",
            )
            self.warnings.append(fault)
        return joint

    def heaviest_tail(self) -> tuple[str, float] | None:
        """The t with the fewest degrees of freedom, if they are too few for a variance."""
        tails = [(m.parameter, _symbol(x)) for x in self.leaves if (m := _marginal(x)).name == "t"]
        dof, symbol = min(tails, default=(math.inf, ""))
        return (symbol, dof) if dof <= 2 else None


def finest_error(evaluation: Evaluation) -> float:
    """Trials go through the model as floats: this is a hundred steps of their last bit."""
    lines = zip(evaluation.budget.inputs, evaluation.total.parts, strict=False)
    sizes = [float(evaluation.estimates[i.symbol]) * (x.sensitivity or 0) for i, x in lines if x.u]
    sizes += [float(evaluation.value or 0)] * bool(evaluation.model)
    sizes += [line.contribution or 0.0 for line in evaluation.total.parts]
    return 2e-14 * max(map(abs, sizes), default=0.0)


def _counted(lines: Sequence[Line]) -> list[Line]:
    return [line for line in lines if line.counted and line.factor]


def _leaves(line: Line, factor: float) -> Iterator[tuple[Line, float]]:
    if line.estimate and line.u:
        yield line, abs(factor) * line.u
    for part in _counted(line.parts):
        yield from _leaves(part, factor * (part.factor or 0.0))


def _first_leaf(line: Line) -> Address:
    return next(iter(line.weights))


def _symbol(line: Line) -> str:
    return line.origin.symbol if line.origin else ""


def _marginal(line: Line) -> Marginal:
    assert line.estimate
    assert isinstance(line.origin, Component)
    name, basis = line.estimate.distribution, line.origin.basis
    if name == "t":
        return Marginal(name, line.estimate.dof, line.t_scale)
    return Marginal(name, basis.shape.beta if isinstance(basis, Bound | Thermal) else 0.0)


def _blend(leaves: Sequence[tuple[Line, float]]) -> Blend:
    """Independent normal parts are drawn as one."""
    parts = [(_marginal(line), weight) for line, weight in leaves]
    normal = math.hypot(*(weight for marginal, weight in parts if marginal == NORMAL))
    return tuple([part for part in parts if part[0] != NORMAL] + [(NORMAL, normal)] * bool(normal))


def _shape(line: Line) -> Blend:
    """Scaled to u = 1, and spelt alike for lines of one shape."""
    parts = _blend(list(_leaves(line, 1 / line.u)))
    return tuple(sorted((marginal, round(weight, 12)) for marginal, weight in parts))
