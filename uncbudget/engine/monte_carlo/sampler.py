"""A budget as a source of trials: what to draw, and where each draw goes."""

import math
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from itertools import combinations, compress
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from uncbudget.budget.types import SKEWED, RowAddress
from uncbudget.engine.covariance import Weights, is_shared
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.monte_carlo.copula import Alone, Blend, Joint
from uncbudget.engine.monte_carlo.marginals import NORMAL, Array, Marginal, add_draws
from uncbudget.engine.monte_carlo.model import model_values
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.problems import Fault

if TYPE_CHECKING:
    from uncbudget.engine.links.upstream import Upstream

_RESULT = ""  # the name under which direct components are summed
_NOTABLE_SHORTFALL = 0.005

# A budget (None for the one that is simulated), and an input's symbol or _RESULT.
_Target = tuple["Upstream | None", str]


class _Source(NamedTuple):
    """A row that is drawn as one quantity."""

    row: EvaluatedRow
    target: _Target
    weight: float  # its u, in the target's unit and with its sign
    weights: Weights  # the row's, under the addresses of the budget that is simulated


class Sampler:
    """Linked budgets are drawn once each, through their own models, before those that use them."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.matrix, self.warnings = evaluation.matrix, list[Fault]()
        # Where the errors cancel exactly, what floating point leaves of them is no scatter.
        self.noise = 0.0 if evaluation.u_c else finest_error(evaluation)
        self.budgets: dict[Upstream | None, Evaluation] = {}
        if evaluation.shared_rows:
            from uncbudget.engine.links.upstream import chain_of

            self.budgets = {each: each.evaluation for each in chain_of(evaluation)}
        self.budgets[None] = evaluation
        self.links: dict[Upstream | None, list[tuple[Upstream, str, float]]] = {}
        sources: list[_Source] = []
        for owner in reversed(self.budgets):
            if owner is None or any(owner is x for own in self.links.values() for x, _, _ in own):
                sources += self._sources_of(owner)
        self.leaves = [leaf for source in sources for leaf, _ in _leaves(source.row, 1.0)]
        self.joints = [self._joined(members) for members in self._sets(sources)]
        joined = {id(source) for groups, _ in self.joints for group in groups for source in group}
        parts: dict[_Target, list[tuple[EvaluatedRow, float]]] = {s.target: [] for s in sources}
        for source in sources:
            if id(source) not in joined:
                parts[source.target] += _leaves(source.row, source.weight / source.row.u)
        self.sums = {target: _blend(leaves) for target, leaves in parts.items()}

    def draw(self, seed: int, block: int, size: int) -> Array:
        """Return errors of the result. Each block has its own stream, so order does not matter."""
        rng = np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=(block,))))
        errors: dict[Upstream | None, dict[str, Array]] = {
            owner: defaultdict(lambda: np.zeros(size)) for owner in self.links
        }
        scratch, results = np.empty(size), dict["Upstream | None", Array]()
        with np.errstate(all="ignore"):
            for (owner, name), blend in self.sums.items():
                for marginal, weight in blend:
                    add_draws(errors[owner][name], marginal, weight, rng, scratch)
            for groups, joint in self.joints:
                for group, draws in zip(groups, joint.draw(rng, size), strict=True):
                    for source in group:
                        owner, name = source.target
                        errors[owner][name] += source.weight * draws
            for owner in (each for each in self.budgets if each in self.links):
                own, evaluation = errors.pop(owner), self.budgets[owner]
                for upstream, name, factor in self.links[owner]:
                    own[name] += factor * results[upstream]
                result = results[owner] = own[_RESULT]
                del own[_RESULT]
                if evaluation.model:
                    result += model_values(evaluation.model, own) - float(evaluation.model.result)
            if self.noise:
                results[None][np.abs(results[None]) < self.noise] = 0.0
        return results[None]

    def _sources_of(self, owner: "Upstream | None") -> list[_Source]:
        evaluation, self.links[owner] = self.budgets[owner], []
        budget, model, rows = evaluation.budget, evaluation.model, evaluation.total.parts
        named = {row for each in budget.correlations if each.r != 0 for row in each.rows}
        sources: list[_Source] = []
        for each, row in zip(budget.inputs, rows, strict=False):
            if model and each.symbol in model.used:
                sources += self._sources(row, (owner, each.symbol), 1.0, named)
        for row in _counted(rows[len(budget.inputs) :]):
            if not row.second_order:  # the trials have all orders
                sources += self._sources(row, (owner, _RESULT), row.factor or 0.0, named)
        return sources

    def _sources(
        self, row: EvaluatedRow, target: _Target, factor: float, named: Container[RowAddress]
    ) -> Iterator[_Source]:
        """A row that a correlation names stays whole, unless a part of it is named or shared."""
        owner, name = target
        if row.upstream:
            self.links[owner].append((row.upstream, name, factor * row.upstream_base))
            return
        is_whole = row.address in named and not is_shared(row.weights)
        if not row.parts or (is_whole and not any(x.address in named for x in row.walk())):
            weights = {owner.address_of(x) if owner else x: w for x, w in row.weights.items()}
            if row.u:
                yield _Source(row, target, factor * row.u, weights)
            return
        for part in _counted(row.parts):
            yield from self._sources(part, target, factor * (part.factor or 0.0), named)

    def _r(self, first: _Source, second: _Source) -> float:
        return self.matrix.covariance(first.weights, second.weights) / first.row.u / second.row.u

    def _sets(self, sources: Sequence[_Source]) -> list[list[_Source]]:
        uses = Counter(address for source in sources for address in source.weights)
        tied_addresses = self.matrix.r.keys() | {x for x, count in uses.items() if count > 1}
        sets: list[list[_Source]] = []
        for source in sources:
            if tied_addresses.isdisjoint(source.weights):
                continue
            is_tied = [any(self._are_tied(source, other) for other in each) for each in sets]
            tied = [member for each in compress(sets, is_tied) for member in each]
            sets = [each for each, is_own in zip(sets, is_tied, strict=True) if not is_own]
            sets.append([*tied, source])
        return [members for members in sets if len(members) > 1]

    def _are_tied(self, first: _Source, second: _Source) -> bool:
        return bool(self._r(first, second)) or not first.weights.keys().isdisjoint(second.weights)

    def _joined(self, members: Sequence[_Source]) -> tuple[list[list[_Source]], Joint | Alone]:
        """Return the sources in groups that are one quantity, and what draws those quantities.

        Two outputs of one linked budget have the same components.
        """
        by_row: dict[object, list[_Source]] = {}
        for source in members:
            owner = source.target[0]
            by_row.setdefault((owner and owner.identity, source.row.address), []).append(source)
        groups = list(by_row.values())
        firsts = [group[0] for group in groups]
        rows, shapes = [x.row for x in firsts], [_shape(x.row) for x in firsts]
        if len(groups) == 1:
            return groups, Alone(shapes[0])
        for row, shape in zip(rows, shapes, strict=True):
            if any(marginal.name in SKEWED for marginal, _ in shape):
                raise Fault("mc.skewed", row.origin and row.origin.place, name=_symbol(row))
        r = np.array([[1.0 if a is b else self._r(a, b) for b in firsts] for a in firsts])
        joint = Joint(shapes, r)
        i, j = max(combinations(range(len(rows)), 2), key=lambda at: abs(joint.reached - r)[at])
        if abs(joint.reached[i, j] - r[i, j]) > _NOTABLE_SHORTFALL:
            fault = Fault(
                "warning.mc_correlation",
                self.matrix.places.get(next(iter(firsts[i].weights))),
                first=_symbol(rows[i]),
                second=_symbol(rows[j]),
                r=f"{r[i, j]:.3g}",
                reached=f"{joint.reached[i, j]:.3g}",
            )
            self.warnings.append(fault)
        return groups, joint

    def heaviest_tail(self) -> tuple[str, float] | None:
        """Return the symbol and ν of the t with the lowest ν, if it has no variance."""
        tails = [(m.parameter, _symbol(x)) for x in self.leaves if (m := _marginal(x)).name == "t"]
        dof, symbol = min(tails, default=(math.inf, ""))
        return (symbol, dof) if dof <= 2 else None


def finest_error(evaluation: Evaluation) -> float:
    """Return the smallest error that trials can show: a hundred steps of a float's last bit."""
    rows = zip(evaluation.budget.inputs, evaluation.total.parts, strict=False)
    sizes = [float(evaluation.estimates[i.symbol]) * (x.sensitivity or 0) for i, x in rows if x.u]
    sizes += [float(evaluation.value or 0)] * bool(evaluation.model)
    sizes += [row.contribution or 0.0 for row in evaluation.total.parts]
    for row in evaluation.shared_rows:  # a linked budget's model calculates with its own values
        sizes += [row.upstream.magnitude * (row.sensitivity or 0)] if row.upstream else []
    return 2e-14 * max(map(abs, sizes), default=0.0)


def _counted(rows: Sequence[EvaluatedRow]) -> list[EvaluatedRow]:
    return [row for row in rows if row.counted and row.factor]


def _leaves(row: EvaluatedRow, factor: float) -> Iterator[tuple[EvaluatedRow, float]]:
    if row.estimate and row.u:
        yield row, (factor if row.estimate.distribution in SKEWED else abs(factor)) * row.u
    for part in _counted(row.parts):
        yield from _leaves(part, factor * (part.factor or 0.0))


def _symbol(row: EvaluatedRow) -> str:
    return row.origin.symbol if row.origin else ""


def _marginal(row: EvaluatedRow) -> Marginal:
    assert row.estimate
    if (name := row.estimate.distribution) == "t":
        return Marginal(name, row.estimate.parameter or row.estimate.dof, row.t_scale)
    return NORMAL if name == "normal" else Marginal(name, row.estimate.parameter)


def _blend(leaves: Sequence[tuple[EvaluatedRow, float]]) -> Blend:
    """Independent normal parts are drawn as one."""
    parts = [(_marginal(row), weight) for row, weight in leaves]
    normal = math.hypot(*(weight for marginal, weight in parts if marginal == NORMAL))
    return tuple([part for part in parts if part[0] != NORMAL] + [(NORMAL, normal)] * bool(normal))


def _shape(row: EvaluatedRow) -> Blend:
    """Return the row's distribution with u = 1. Rows of the same shape give equal results."""
    parts = _blend(list(_leaves(row, 1 / row.u)))
    return tuple(sorted((marginal, round(weight, 12)) for marginal, weight in parts))
