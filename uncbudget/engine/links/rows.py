"""Linked budgets. Each is evaluated once, and its components keep their identity in every use."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal

from uncbudget.budget.outputs import one_output
from uncbudget.budget.points import VALUE, chosen_points, each_point, point_names
from uncbudget.budget.types import Link
from uncbudget.engine.covariance import Correlations
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.links.upstream import MOST_KEPT, Upstream
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.scope import MOVES_WITH_VALUE, NeedsValue, Scope
from uncbudget.notation.numbers import is_near
from uncbudget.notation.units.table import FRACTIONS, Unit, is_absolute
from uncbudget.problems import Fault, Faults, Place

COMBINED = "combined"  # the distribution of a link: that of all its components together


def upstream_of(link: Link, scope: Scope, place: Place) -> Upstream:
    """Return the linked budget, evaluated. Raise `Faults` with the path to each error."""
    overrides = dict(link.typed)
    for name, own in link.passed.items():
        overrides[name] = _text(scope.parameter(own, place), scope.parameters[own].unit)
    if link.follows_value and scope.value is not None and scope.value_unit:
        scope.shares.add(MOVES_WITH_VALUE)
        overrides[VALUE] = _text(scope.value, scope.value_unit)
    kept, key = link.file.evaluated, (link.output, *sorted(overrides.items()))
    if key not in kept:
        if len(kept) > MOST_KEPT:
            kept.clear()
        new = _evaluated(link, overrides, place)
        kept[key] = kept.setdefault((new.identity, new.evaluation.budget.measurand), new)
    found: Upstream = kept[key]
    return found


def _evaluated(link: Link, overrides: Mapping[str, str], place: Place) -> Upstream:
    with _through_link(link, place):
        budget = one_output(link.file.budget, link.output, "output: {}")
        try:
            budget = chosen_points(budget, overrides)
        except Fault as fault:
            fault.place = place  # the line to correct is the link's
            raise
        if len(budget.points) > 1:
            example = ", ".join(f"{x.name}: {x.text}" for x in budget.points[0].at)
            points = point_names([each.at for each in budget.points])
            raise Fault("chain.choose_point", points=points, example=f"parameters: {{{example}}}")
        if len(link.file.budget.outputs) > 1 and budget.order > 1:
            raise Fault("chain.second_order_outputs")
        return Upstream(link.file, each_point(budget)[0] if budget.points else budget, overrides)


@contextmanager
def _through_link(link: Link, place: Place) -> Iterator[None]:
    source = link.file.budget.source
    try:
        yield
    except (Fault, Faults) as error:
        for fault in error.faults:  # what has no place there is a mistake of the link itself
            fault.place = fault.place or place
        path = place.source.name, source.name
        raise Faults(fault.reached_by(path, source) for fault in error.faults) from None


def fill_link_row(
    row: EvaluatedRow,
    link: Link,
    scope: Scope,
    matrix: Correlations,
    place: Place,
    *,
    gives_value: bool,
) -> None:
    """Write the row as the sum of the linked budget's own components.

    If that budget gave the value and this has been moved, as for another part, it moves too.
    """
    upstream = upstream_of(link, scope, place)
    if upstream.changes_with_value:
        scope.shares.add(MOVES_WITH_VALUE)
        if gives_value and scope.own_value is not None:
            with _through_link(link, place):
                upstream = upstream.at(scope.own_value)
    row.upstream, evaluation = upstream, upstream.evaluation
    if evaluation.scope.in_fractions:
        row.upstream_base = _base_of_shares(evaluation.budget.units.uncertainty, scope, place)
    elif scope.in_fractions and upstream.value and evaluation.budget.units.relative:
        raise NeedsValue(
            "chain.relative_value", place, value=upstream.value.unit.text(upstream.value.si)
        )
    else:
        scope.refuse_absolute(place)
    matrix.adopt(evaluation.matrix, upstream.address_of)
    row.weights = {x: weight * row.upstream_base for x, weight in upstream.weights.items()}
    row.terms = list(upstream.terms)
    row.u, row.dof = evaluation.u_c * abs(row.upstream_base), evaluation.total.dof
    row.estimate = Estimate("B", COMBINED, row.u, 1.0, row.dof)


def _base_of_shares(fraction: Unit, scope: Scope, place: Place) -> float:
    """Return what a relative budget's u is multiplied by, as if it were typed here in its unit."""
    unit, name = scope.value_unit, fraction.symbol if fraction.symbol in FRACTIONS else "%"
    if unit and unit.is_fraction and not scope.value:  # a relative correction
        return 1.0
    if unit and scope.value and is_absolute(name, unit) and not is_near(scope.value, Decimal(1)):
        scope.warnings.append(Fault("warning.link_points", place, value=unit.text(scope.value)))
    return float(scope.base(name, place).si)


def _text(si: Decimal, unit: Unit) -> str:
    return f"{(si / unit.scale).normalize():.25g} {unit.symbol}".rstrip()
