"""Warnings for what does not fit the points of a budget, such as a size that stays the same."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from uncbudget.budget.points import VALUE
from uncbudget.budget.types import Budget, Line, Series, TypeAData, names_used
from uncbudget.checks.instrument.measuring_range import past_range_warning
from uncbudget.engine.boundary import covers
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.parameters import NO_SIZES, input_values
from uncbudget.engine.type_a import absolute_readings, best_estimate
from uncbudget.notation.name_conventions import names_an_error
from uncbudget.notation.numbers import is_near
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import LENGTH
from uncbudget.problems import Fault, Place


def point_warnings(evaluations: Sequence[Evaluation]) -> list[list[Fault]]:
    """Return, for each point, the warnings that only the points together show."""
    unmoved = list(_unmoved(evaluations))
    both = zip(_past_range([each.budget for each in evaluations]), _far(evaluations), strict=True)
    return [[*unmoved, *past, *far] for past, far in both]


def with_point_in_mind(warnings: Iterable[Fault], evaluation: Evaluation) -> list[Fault]:
    """Return the warnings of one point. A share of zero is no mistake at a point that is zero."""
    budget, found = evaluation.budget, list(warnings)
    if not all(each.quantity.si for each in budget.at):
        found = [x for x in found if x.message.key != "warning.relative_to_zero"]
    name, _, (x, unit) = budget.at[0]
    value, tolerance = evaluation.value, budget.tolerance
    is_indication = value and is_near(value, x) and unit.dimension == budget.units.dimension
    is_far = any(each.message.key == "warning.far" for each in found)
    wants_error = (
        (is_far and not tolerance.nominal) if tolerance else names_an_error(budget.measurand)
    )
    if not (value and is_indication and wants_error) or budget.equations:
        return found
    place = budget.places["tolerance" if tolerance else "measurand"]
    found = [each for each in found if each.message.key != "warning.far"]
    return [*found, Fault("warning.indication", place, name=name)]


def _far(evaluations: Sequence[Evaluation]) -> list[list[Fault]]:
    """Warn of readings that miss their point, if the same quantity is at a point elsewhere."""
    points = [each.budget.at[0].quantity for each in evaluations]
    sizes, unit = [each.si for each in points], points[0].unit
    # On a temperature scale and at zero, a share of the point is no measure of distance.
    slack = (max(sizes) - min(sizes)) / 20
    means: dict[str, list[tuple[int, Series, Decimal]]] = {}
    for index, each in enumerate(evaluations):
        for name, series in _read_values(each.budget).items():
            if series.unit.dimension == unit.dimension:
                means.setdefault(name, []).append((index, series, best_estimate(series)))
    found: list[list[Fault]] = [[] for _ in points]
    largest = max(sizes, key=abs)
    for own in means.values():
        follows = any(
            mean and (is_near(mean, sizes[i]) or is_near(mean, largest)) for i, _, mean in own
        )
        for index, series, mean in own if follows and len({x for _, _, x in own}) > 1 else ():
            size = sizes[index]
            if not is_near(mean, size) and ((size and not unit.zero) or abs(mean - size) > slack):
                text = series.value_unit.text(mean)
                found[index].append(Fault("warning.far_from_point", series.place_of(0), mean=text))
    return found


def _read_values(budget: Budget) -> dict[str, Series]:
    values = {VALUE: budget.value, **{each.symbol: each.value for each in budget.inputs}}
    return {name: each for name, each in values.items() if isinstance(each, Series)}


def _past_range(budgets: Sequence[Budget]) -> Iterator[list[Fault]]:
    """Warn where the check `range` sees only the limits of an error, and not its point.

    A comparator for lengths may rightly cover none of the points.
    """
    found = []
    for budget in budgets:
        span, (x, unit) = budget.instrument.range, budget.at[0].quantity
        is_seen = budget.equations or (budget.tolerance and budget.tolerance.nominal)
        is_alike = span and span.unit.dimension == unit.dimension == budget.units.dimension
        found.append(
            covers(span.on_scale_of(unit), x) if span and is_alike and not is_seen else None
        )
    is_on_their_scale = any(found) or budgets[0].units.dimension != LENGTH
    for budget, is_covered in zip(budgets, found, strict=True):
        is_past = is_covered is False and is_on_their_scale
        yield [past_range_warning(budget.at[0].quantity.si, budget)] if is_past else []


def _unmoved(evaluations: Sequence[Evaluation]) -> Iterator[Fault]:
    """A quantity that was typed as a list is meant to be as it is."""
    first, budget = evaluations[0], evaluations[0].budget
    if len(evaluations) < 2:
        return
    columns = list(
        zip(*([x.quantity for x in each.budget.at] for each in evaluations), strict=True)
    )
    sizes, given = list(map(_sizes, evaluations)), {each.name for each in budget.at}
    for name, (held, place) in sizes[0].items():
        stays = all(name in each and each[name][0].si == held.si for each in sizes)
        if stays and name not in given and any(_is_one_of(held, x) for x in columns):
            yield _warning(name, held, place, budget)
    for value in (budget.value, *(each.value for each in budget.inputs)):
        if isinstance(value, Series) and _has_one_for_each(value, evaluations, columns):
            yield Fault("warning.reading_for_each_point", value.place_of(0))
    for one, last in zip(_new_readings(first), _new_readings(evaluations[-1]), strict=False):
        if one.n == len(evaluations) and one.typed == last.typed:
            yield Fault("warning.reading_for_each_point", one.place_of(0))
    used = {VALUE, *first.scope.used, *names_used(budget.equations)}
    is_flat = len({(each.value, each.u_c) for each in evaluations}) == 1
    if is_flat and not budget.listed and given.isdisjoint(used):
        yield Fault("warning.flat", budget.places["points"], name=budget.at[0].name)


def _new_readings(evaluation: Evaluation) -> list[Series]:
    """Return the readings for which lines are used inversely."""
    bases = (each.basis for each in evaluation.budget.every_component)
    return [basis.inverse for basis in bases if isinstance(basis, Line) and basis.inverse]


def _sizes(evaluation: Evaluation) -> dict[str, tuple[Quantity, Place | None]]:
    """Return each quantity that may stand for the size, and that has no list of its own."""
    budget, found = evaluation.budget, dict[str, tuple[Quantity, Place | None]]()
    tolerance, in_model = budget.tolerance, names_used(budget.equations)
    for name, each in evaluation.scope.used.items():
        is_reference = name in in_model and each.unit.zero  # as 20 °C is
        if name in budget.parameters and name not in NO_SIZES and not is_reference:
            found[name] = each, budget.places.get("parameters")
    values = input_values(budget.inputs)
    found |= {x.symbol: (values[x.symbol], x.place) for x in budget.inputs if x.symbol in in_model}
    if budget.value and evaluation.value is not None:
        found[VALUE] = Quantity(evaluation.value, budget.units.value), budget.places.get(VALUE)
    if tolerance and tolerance.nominal:
        found["tolerance"] = Quantity(tolerance.nominal, tolerance.unit), budget.places["tolerance"]
    return {
        name: each
        for name, each in found.items()
        if budget.listed.isdisjoint([(name,), ("parameters", name), ("inputs", name, VALUE)])
    }


def _is_one_of(held: Quantity, points: Sequence[Quantity]) -> bool:
    """Return True if the quantity has the size of some of the points, but not of all."""
    near = [is_near(held.si, each.si) for each in points]
    return bool(held.si) and held.dimension == points[0].dimension and any(near) and not all(near)


def _warning(name: str, held: Quantity, place: Place | None, budget: Budget) -> Fault:
    text = held.unit.text(held.si)
    if series := _read_values(budget).get(name):
        place = series.place_of(0) if name == VALUE else place
        return Fault("warning.same_readings", place, held=text)
    if name == "tolerance":
        return Fault("warning.same_nominal", place, held=text)
    return Fault("warning.same_size", place, name=name, held=text)


def _has_one_for_each(
    series: Series, evaluations: Sequence[Evaluation], columns: Sequence[Sequence[Quantity]]
) -> bool:
    """Return True for one flat list of readings that seems to have a reading for each point."""
    if len(series.typed) != len(evaluations) or series.excluded:
        return False
    budget = evaluations[0].budget
    bases = (x.basis for x in budget.every_component if isinstance(x.basis, TypeAData))
    gives_only_value = any(basis.value_readings is series for basis in bases)
    readings = absolute_readings(series)
    follows = any(
        all(
            abs(x - at.si) <= (max(readings) - min(readings)) / 10
            for x, at in zip(readings, column, strict=True)
        )
        for column in columns
    )
    return _is_shared(series, evaluations) and (follows or gives_only_value)


def _is_shared(series: Series, evaluations: Sequence[Evaluation]) -> bool:
    last = (each.series for each in evaluations[-1].budget.every_component)
    return any(each and each.typed == series.typed for each in last)
