"""Reads the budget at each point, and joins the points into one budget."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from uncbudget.budget.points import lengths_at, named_by_point
from uncbudget.budget.types import Budget
from uncbudget.fileformat.points.lists import PerPointLists
from uncbudget.fileformat.points.section import read_points
from uncbudget.parsing import fields
from uncbudget.parsing.fields import AtPoint, Log
from uncbudget.parsing.nodes import Items, Node, Pairs, Scalar
from uncbudget.problems import Fault, Faults

_MOST_WORK = 2_000_000  # readings at all points together
_READINGS_PER_COMPONENT = 20  # that take as long


def read_with_points(root: Pairs, log: Log, read: Callable[[Node, Log], Budget]) -> Budget:
    """Return the budget with all its points. `read` reads the file as typed for one of them."""
    points, moved = read_points(root, log)
    listed, lists = frozenset(PerPointLists(root, points).found), PerPointLists(moved, points)
    if lists.errors:
        raise Faults(lists.errors)

    def read_one(index: int, own: Log) -> Budget:
        budget, point = read(lists.at(index), own), points[index]
        parameters = {**budget.parameters, **lengths_at(point)}
        return replace(budget, at=point, listed=listed, parameters=parameters)

    shared: dict[object, object] = {}
    budgets, logs, work = [], [], 0
    for index in range(len(points)):
        logs.append(own := Log(AtPoint(points, index, shared)))
        if budget := own.attempt(read_one, index, own):
            budgets.append(budget)
            work += _work(budget)
        if work > _MOST_WORK and len(points) > 1:
            raise Fault("points.too_large", fields.by_key(root)["points"].place, n=len(points))
        log.files |= own.files
        log.merge_units(own)
    both = list(zip(points, logs, strict=True))
    log.errors += named_by_point([(point, own.errors) for point, own in both])
    if log.errors:  # the caller looks among the warnings for the cause
        log.warnings += named_by_point([(point, own.warnings) for point, own in both])
    log.stop_if_errors()
    _refuse_unlike(budgets)
    files = tuple(log.files.values())
    budgets = [replace(each, files=files) for each in budgets]
    # Any other warning about the lists comes again when a point is read.
    commas = tuple(x for x in log.warnings if x.message.key == "warning.point_comma")
    return replace(budgets[0], points=tuple(budgets), warnings=commas)


def _work(budget: Budget) -> int:
    components = list(budget.every_component)
    readings = sum(len(column.rows) for column in budget.data_columns)
    readings += sum(x.series.n for x in components if x.series and not x.series.data)
    return readings + _READINGS_PER_COMPONENT * len(components)


def _refuse_unlike(budgets: Sequence[Budget]) -> None:
    """Raise `Fault` if the points' results are not quantities of one kind."""
    first = budgets[0].units
    for each in budgets:
        if (each.units.dimension, each.units.relative) != (first.dimension, first.relative):
            found, expected = each.units.dimension.describe(), first.dimension.describe()
            fault = Fault(
                "points.other_result", each.places["points"], found=found, expected=expected
            )
            raise Faults(named_by_point([(x.at, [fault] * (x is each)) for x in budgets]))


def with_hints_at_lists(errors: Sequence[Fault], root: Node) -> list[Fault]:
    """Return the errors of a budget with no `points`. Those at a list say how to add the key."""
    hints = {}
    for path, nodes in PerPointLists(root, ()).found.items():
        for node in nodes:
            if len(node.items) > 1 and all(isinstance(x, Scalar) for x in node.items):
                hints[node.place] = Fault("points.missing", node.place, n=len(node.items))
            elif path[-1] == "readings" and all(isinstance(x, Items) for x in node.items):
                hint = Fault("points.missing_for_series", node.place)
                hints[node.items[0].place] = hint
    is_unexpected = [each.message.key == "expected.single" for each in errors]
    return [
        hints.get(each.place, each) if each.place and at_list else each
        for each, at_list in zip(errors, is_unexpected, strict=True)
    ]
