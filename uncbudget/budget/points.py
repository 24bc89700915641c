"""The points of a budget: their names in messages, and choosing some of them."""

import copy
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import TypeVar

from uncbudget.budget.types import Budget, Coordinate, Point
from uncbudget.messages import Message, say
from uncbudget.notation.numbers import ZERO
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import LENGTH
from uncbudget.notation.units.inch_marks import marks_as_inches
from uncbudget.problems import Fault, Faults

K = TypeVar("K")
T = TypeVar("T")
R = TypeVar("R")

VALUE = "value"  # stands for the budget's value, where a parameter or an input could be named
MOST_POINTS = 1000
MOST_NAMED = 5


def point_name(point: Point) -> str:
    """Return `L = 25 mm`, or `L = 25 mm, t = 20 °C`."""
    return ", ".join(f"{each.name} = {each.text}" for each in point)


def point_names(points: Sequence[Point]) -> Message:
    """Return `L = 25 mm, 50 mm`. Of many points, it names the first few and counts the rest."""
    first, *others = points[:MOST_NAMED]
    names = say("points.one", name=point_name(first))
    for point in others:
        if len(point) == 1:
            names = say("points.and_value", names=names, name=point[0].text)
        else:
            names = say("points.and", names=names, name=point_name(point))
    more = len(points) - MOST_NAMED
    return say("points.and_more", names=names, n=more) if more > 0 else names


def named_by_some(
    found: Sequence[tuple[K, Iterable[Fault]]], name: Callable[[Fault, list[K]], None]
) -> list[Fault]:
    """Return each fault once. If only some items have it, `name` writes them into a copy."""
    same: dict[object, tuple[Fault, dict[int, K]]] = {}
    for index, (label, faults) in enumerate(found):
        for fault in faults:
            place = fault.place and (fault.place.source.name, *fault.place[1:])
            key = place, fault.in_context().render("en")
            same.setdefault(key, (fault, {}))[1][index] = label
    named = []
    for fault, labels in same.values():
        if len(labels) < len(found):
            fault = copy.copy(fault)
            name(fault, list(labels.values()))
        named.append(fault)
    return named


def named_by_point(found: Sequence[tuple[Point, Iterable[Fault]]]) -> list[Fault]:
    """Return each fault once, with the points that have it. One that all have names no point."""

    def name(fault: Fault, points: list[Point]) -> None:
        fault.points = point_names(points)

    return named_by_some(found, name)


def at_each(points: Iterable[tuple[Point, T]], work: Callable[[T], R]) -> list[R]:
    """Return the result of the work at each point. Raise `Faults` that name their points."""
    return on_each(points, work, named_by_point)


def on_each(
    items: Iterable[tuple[K, T]],
    work: Callable[[T], R],
    named: Callable[[Sequence[tuple[K, Iterable[Fault]]]], list[Fault]],
) -> list[R]:
    """Return the result of the work on each item. `named` joins the faults of all of them."""
    results, errors = [], list[tuple[K, Sequence[Fault]]]()
    for label, each in items:
        try:
            results.append(work(each))
            errors.append((label, ()))
        except (Fault, Faults) as error:
            errors.append((label, error.faults))
    if len(results) < len(errors):
        raise Faults(named(errors))
    return results


def each_point(budget: Budget) -> list[Budget]:
    """Return the budget at each point, with the warnings about the file as a whole."""
    return [replace(each, warnings=(*each.warnings, *budget.warnings)) for each in budget.points]


def lengths_at(point: Point) -> dict[str, Quantity]:
    """Return the point's L. As with `--set`, formulas use it even if it is a model's input."""
    return {x.name: x.quantity for x in point if (x.name, x.quantity.dimension) == ("L", LENGTH)}


def is_at(coordinate: Coordinate, value: Quantity, within: Decimal = ZERO) -> bool:
    """Return True if a point has this value, or is `within` this distance. A bare 0 fits."""
    own = coordinate.quantity
    is_alike = (own.dimension, own.unit.zero) == (value.dimension, value.unit.zero)
    is_bare_zero = not (value.si or value.unit.symbol)
    return (is_alike or is_bare_zero) and abs(own.si - value.si) <= within + abs(own.si).scaleb(-12)


def chosen_points(budget: Budget, overrides: Mapping[str, str]) -> Budget:
    """Return the budget with only the points that `--set` names. One alone is a plain budget."""
    given = {normalise(name): text for name, text in overrides.items()}
    if not budget.points or given.keys().isdisjoint(each.name for each in budget.at):
        return budget
    kept = each_point(budget)
    for index, (name, _, own) in enumerate(budget.at):
        if name in given:
            text = given[name]
            value = parse_quantity(marks_as_inches(text) if own.dimension == LENGTH else text)
            listed = point_names([each.at for each in kept])
            kept = [each for each in kept if is_at(each.at[index], value)]
            if not kept:
                place = budget.places["points"]
                raise Fault("points.no_such", place, at=f"{name} = {text}", points=listed)
    return kept[0] if len(kept) == 1 else replace(budget, points=tuple(kept), warnings=())


def one_point(budget: Budget, overrides: Mapping[str, str]) -> Budget:
    """Return a budget that has no points, or the one point that `--set` names."""
    budget = chosen_points(budget, overrides)
    if len(budget.points) > 1:
        options = " ".join(f'--set "{x.name}={x.text}"' for x in budget.points[0].at)
        raise Fault("points.choose", budget.places["points"], options=options)
    return each_point(budget)[0] if budget.points else budget
