"""Reads `correlations`, and finds the rows that they name."""

from collections.abc import Container, Sequence
from itertools import combinations

from uncbudget.budget.types import Component, Correlation, Input, Series, TypeAData, walk
from uncbudget.fileformat import keys
from uncbudget.fileformat.sections.model import refuse_unpaired
from uncbudget.fileformat.sections.values import own_readings
from uncbudget.notation.text import normalise
from uncbudget.parsing import fields
from uncbudget.parsing.fields import Fields, Log
from uncbudget.parsing.nodes import Node
from uncbudget.problems import Fault, Place, suggestion

_InputOrComponent = Input | Component


def read_correlations(
    node: Node, every: Sequence[_InputOrComponent], log: Log
) -> tuple[Correlation, ...]:
    """Return one correlation for each pair of rows in each entry."""
    rows: dict[str, list[_InputOrComponent]] = {}
    for row in every:
        rows.setdefault(normalise(row.symbol), []).append(row)
    for name, named in list(rows.items()):
        owner, point, number = name.partition(".")
        if point and owner in rows and not owner[-1].isdigit():  # tables show `d.1` as `d1`
            rows.setdefault(owner + number, named)
    found = [log.attempt(_entry, item, rows, log) or [] for item in fields.items(node)]
    return tuple(pair for entry in found for pair in entry)


def _entry(node: Node, rows: dict[str, list[_InputOrComponent]], log: Log) -> list[Correlation]:
    own = Fields(node, keys.CORRELATION, log)
    typed, place = own.require("between", fields.items), own.nodes["between"].place
    named = [_row(name, rows) for name in typed if not _is_left_out(name, rows, log)]
    if len(typed) < 2:
        raise Fault("correlation.too_few", place)
    if len(named) < 2:
        return []
    for a, b in combinations(named, 2):
        if all(i == j for i, j in zip(a.address, b.address, strict=False)):
            raise Fault("correlation.itself", place, first=a.symbol, second=b.symbol)
    if "r" in own and fields.is_word(own.nodes["r"], "readings"):
        return _from_readings(named, place)
    r = own.require("r", fields.within, lambda r: -1 <= r <= 1, "number.correlation")
    return [
        Correlation((a.symbol, b.symbol), (a.address, b.address), r, place)
        for a, b in combinations(named, 2)
    ]


def _is_left_out(node: Node, rows: Container[str], log: Log) -> bool:
    """Return True for the name of a component that only other points of the budget have."""
    name = normalise(fields.text(node))
    spellings = (
        x for each in map(normalise, log.left_out) for x in (each, each.replace(".", "", 1))
    )
    return name not in rows and any(name == x or name.startswith(f"{x}.") for x in spellings)


def _row(node: Node, rows: dict[str, list[_InputOrComponent]]) -> _InputOrComponent:
    name = normalise(fields.text(node))
    if name not in rows:
        raise Fault("correlation.unknown", node.place, name=name, hint=suggestion(name, rows))
    if len(rows[name]) > 1:
        raise Fault("correlation.ambiguous", node.place, name=name)
    return rows[name][0]


def _from_readings(named: Sequence[_InputOrComponent], place: Place) -> list[Correlation]:
    found = []
    for row in named:  # the input's name is used only if the readings are its only component
        component, series = _readings(row, place)
        is_all = isinstance(row, Input) and row.components == (component,)
        found.append((row.symbol if is_all else component.symbol, component, series))
    refuse_unpaired([series for _, _, series in found], place)
    scatters = [c.basis for _, c, _ in found if isinstance(c.basis, TypeAData)]
    if any(scatter.prior for scatter in scatters):
        raise Fault("correlation.prior", place)
    if any(scatter.value_readings for scatter in scatters):
        raise Fault("correlation.known_s", place)
    if len({scatter.averaged for scatter in scatters}) > 1:
        raise Fault("correlation.averaged", place)
    return [
        Correlation((name_a, name_b), (a.address, b.address), (series_a, series_b), place)
        for (name_a, a, series_a), (name_b, b, series_b) in combinations(found, 2)
    ]


def _readings(row: _InputOrComponent, place: Place) -> tuple[Component, Series]:
    candidates = list(own_readings(row.components) if isinstance(row, Input) else walk([row]))
    candidates = [c for c in candidates if c.gives_value] or [c for c in candidates if c.series]
    if len(candidates) == 1 and (series := candidates[0].series):
        return candidates[0], series
    raise Fault("correlation.no_readings", place, name=row.symbol)
