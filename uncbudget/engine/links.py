"""Linked budgets. Each is evaluated once, and its components keep their identity in every use."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from uncbudget.budget.identity import identity_of
from uncbudget.budget.linked_file import LinkedFile
from uncbudget.budget.outputs import one_output
from uncbudget.budget.points import chosen_points, each_point, point_names
from uncbudget.budget.types import Budget, Link, RowAddress
from uncbudget.engine.covariance import Correlations
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.engine.parameters import budget_parameters, input_values
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.scope import Scope
from uncbudget.notation.quantities import Quantity
from uncbudget.problems import Fault, Faults, Place

COMBINED = "combined"  # the distribution of a link: that of all its components together
_MOST_KEPT = 2000  # evaluations of one file, as a sweep makes them
_MOST_ANCESTORS = 1000
Path = tuple["Upstream", ...]


class Upstream:
    """A linked budget, evaluated. One file with one set of parameters has one `identity`."""

    def __init__(self, file: LinkedFile, budget: Budget, overrides: Mapping[str, str]) -> None:
        self.file, self.overrides = file, overrides
        self.evaluation = evaluate_budget(budget, overrides)
        self.name = budget.source.name
        before = _named_values(budget, budget_parameters(budget, {}))
        now = _named_values(self.evaluation.budget, self.evaluation.scope.parameters)
        self.settings = {each.name: each.quantity for each in budget.at}
        self.settings |= {x: now[x] for x in overrides if x in now and _differ(before, now, x)}
        self.replaced = {name: before[name] for name in self.settings if name in before}
        numbers = (f"{name} {_rounded(x)}" for name, x in sorted(self.settings.items()))
        self.identity = identity_of([file.path, *numbers])
        total = self.evaluation.total
        self.weights = {self.address_of(x): weight for x, weight in total.weights.items()}
        self.terms = [
            x._replace(members=frozenset(map(self.address_of, x.members))) for x in total.terms
        ]
        self.kept: dict[object, Any] = {}  # what the checks have found out about it

    def address_of(self, address: RowAddress) -> RowAddress:
        """Return the address that one of its components has in the budgets that link to it."""
        return address if address[0] < 0 else (self.identity, *address)

    @property
    def value(self) -> Quantity | None:
        own = self.evaluation.value
        return None if own is None else Quantity(own, self.evaluation.budget.units.value)

    @property
    def magnitude(self) -> float:
        """Return the size of the numbers that its model calculates with, or 0 if it has none."""
        return abs(float(self.evaluation.value or 0)) if self.evaluation.model else 0.0

    @cached_property
    def ancestors(self) -> dict["Upstream", Path]:
        return chain_of(self.evaluation)


def links_of(evaluation: Evaluation) -> list[Upstream]:
    """Return the budgets that this one links to directly."""
    return list(dict.fromkeys(row.upstream for row in evaluation.shared_rows if row.upstream))


def chain_of(evaluation: Evaluation) -> dict[Upstream, Path]:
    """Return every budget above this one, each after its own ancestors, with the shortest path."""
    found: dict[Upstream, Path] = {}
    for link in links_of(evaluation):
        for each, path in (*link.ancestors.items(), (link, ())):
            if each not in found or len(path) + 1 < len(found[each]):
                found[each] = (link, *path)
    if len(found) > _MOST_ANCESTORS:
        raise Fault("chain.too_wide", limit=_MOST_ANCESTORS)
    return found


def files_on(evaluation: Evaluation, path: Iterable[Upstream]) -> list[str]:
    """Return the names of the budget's own file and of those on a path from it."""
    return [evaluation.budget.source.name, *(each.name for each in path)]


def upstream_of(link: Link, scope: Scope, place: Place) -> Upstream:
    """Return the linked budget, evaluated. Raise `Faults` with the path to each error."""
    overrides = dict(link.typed)
    for name, own in link.passed.items():
        size, unit = scope.parameter(own, place), scope.parameters[own].unit
        overrides[name] = f"{(size / unit.scale).normalize():.25g} {unit.symbol}".rstrip()
    kept, key = link.file.evaluated, (link.output, *sorted(overrides.items()))
    if key not in kept:
        if len(kept) > _MOST_KEPT:
            kept.clear()
        new = _evaluated(link, overrides, place)
        kept[key] = kept.setdefault((new.identity, new.evaluation.budget.measurand), new)
    found: Upstream = kept[key]
    return found


def _evaluated(link: Link, overrides: Mapping[str, str], place: Place) -> Upstream:
    source = link.file.budget.source
    try:
        budget = chosen_points(one_output(link.file.budget, link.output, "output: {}"), overrides)
        if len(budget.points) > 1:
            example = ", ".join(f"{x.name}: {x.text}" for x in budget.points[0].at)
            points = point_names([each.at for each in budget.points])
            raise Fault("chain.choose_point", points=points, example=f"parameters: {{{example}}}")
        if len(link.file.budget.outputs) > 1 and budget.order > 1:
            raise Fault("chain.second_order_outputs")
        return Upstream(link.file, each_point(budget)[0] if budget.points else budget, overrides)
    except (Fault, Faults) as error:
        for fault in error.faults:  # what has no place there is a mistake of the link itself
            fault.place = fault.place or place
        path = place.source.name, source.name
        raise Faults(fault.reached_by(path, source) for fault in error.faults) from None


def fill_link_row(
    row: EvaluatedRow, link: Link, scope: Scope, matrix: Correlations, place: Place
) -> None:
    """Write the row as the sum of the linked budget's own components."""
    row.upstream = upstream = upstream_of(link, scope, place)
    evaluation = upstream.evaluation
    if evaluation.scope.in_fractions:
        row.upstream_base = float(scope.base("%", place).si)
    else:
        scope.refuse_absolute(place)
    matrix.adopt(evaluation.matrix, upstream.address_of)
    row.weights = {x: weight * row.upstream_base for x, weight in upstream.weights.items()}
    row.terms = list(upstream.terms)
    row.u, row.dof = evaluation.u_c * abs(row.upstream_base), evaluation.total.dof
    row.estimate = Estimate("B", COMBINED, row.u, 1.0, row.dof)


def _named_values(budget: Budget, parameters: Mapping[str, Quantity]) -> dict[str, Quantity]:
    return {**parameters, **input_values(budget.inputs)}


def _differ(before: Mapping[str, Quantity], now: Mapping[str, Quantity], name: str) -> bool:
    return name not in before or _rounded(before[name]) != _rounded(now[name])


def _rounded(value: Quantity) -> str:
    return f"{float(value.si) + 0:.14g}"
