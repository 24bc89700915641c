"""Finds the component that gives a quantity its value: readings, a line or a linked budget."""

from collections.abc import Iterator, Sequence

from uncbudget.budget.types import Component, GivenValue, Group, Line, Link, Series, Value, walk
from uncbudget.parsing.fields import Log
from uncbudget.problems import Fault


def own_readings(components: Sequence[Component]) -> Iterator[Component]:
    """Yield the `readings` components of the quantity itself, not those of an influence on it."""
    for component in components:
        if component.sensitivity and component.sensitivity.acts_on:
            continue
        if component.series:
            yield component
        elif isinstance(component.basis, Group):
            yield from own_readings(component.basis.parts)


def value_of_components(
    components: Sequence[Component], log: Log, *, has_value: bool
) -> tuple[Value | None, GivenValue | None]:
    """Return the value that the components give, and its origin unless that is readings."""
    if not any(each.kind.is_shared for each in walk(components)):
        return _value_readings(components, has_value=has_value), None
    given = _given_value(components, has_value=has_value)
    for each in walk(components):
        is_unused = each.gives_value is None and not (given and given.component is each)
        if is_unused and isinstance(each.basis, Line) and (value := each.basis.value):
            text = f"{float(value.si / value.unit.scale):.6g} {value.unit.symbol}".rstrip()
            log.warnings.append(Fault("warning.line_value", each.place, value=text))
    return (given.value if given else _value_readings(components, has_value=has_value)), given


def _value_readings(components: Sequence[Component], *, has_value: bool) -> Series | None:
    """Return the readings whose mean is the value: the marked ones, or else the only ones."""
    candidates = [each for each in own_readings(components) if each.gives_value is not False]
    marked = _marked(components, has_value=has_value)
    if marked and not any(marked is candidate for candidate in candidates):
        raise Fault("value.other_quantity", marked.place)
    chosen = [marked] if marked else candidates
    return chosen[0].series if len(chosen) == 1 and not has_value else None


def _marked(components: Sequence[Component], *, has_value: bool) -> Component | None:
    marked = [component for component in walk(components) if component.gives_value]
    if marked and (has_value or len(marked) > 1):
        raise Fault("value.twice", marked[-1].place)
    return marked[0] if marked else None


def _given_value(components: Sequence[Component], *, has_value: bool) -> GivenValue | None:
    """A line gives the value unless something else does. A link does only if it is marked."""
    direct, chosen = list(unscaled(components)), _marked(components, has_value=has_value)
    if chosen is None and not has_value:
        lines = [x for x in direct if isinstance(x.basis, Line) and x.gives_value is None]
        others = [x for x in own_readings(components) if x.gives_value is None]
        if lines and len(lines) + len(others) > 1:
            raise Fault("line.which_value", lines[-1].place)
        chosen = lines[0] if lines else None
    if chosen is None or not isinstance(chosen.basis, Line | Link):
        return None
    if not any(chosen is each for each in direct):
        raise Fault("value.scaled", chosen.place)
    if chosen.basis.value is None:
        raise Fault("chain.no_value", chosen.place)
    return GivenValue(chosen, chosen.basis.value)


def unscaled(components: Sequence[Component]) -> Iterator[Component]:
    """Yield the components, at any depth, that no sensitivity converts."""
    for component in components:
        if not component.sensitivity:
            yield component
            if isinstance(component.basis, Group):
                yield from unscaled(component.basis.parts)
