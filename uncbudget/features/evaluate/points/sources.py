"""The rows of all the points, matched with each other."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from uncbudget.budget.types import Component, Input
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import Text, join
from uncbudget.document.row_symbols import symbol_of
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.evaluate.points.grid import ABSENT, Line
from uncbudget.features.evaluate.tables import repeats_its_part
from uncbudget.messages import phrase


class Source(NamedTuple):
    """A component, a group or an input. `rows` has None for each point that leaves it out."""

    symbol: Text
    name: Text
    depth: int
    rows: Sequence[tuple[EvaluatedRow, Evaluation] | None]

    @property
    def present(self) -> list[EvaluatedRow]:
        """Return its rows at the points that have it."""
        return [each[0] for each in self.rows if each]

    def line(self, cell: Callable[[EvaluatedRow, Evaluation], Text]) -> Line:
        """Return its line of a table."""
        cells = [cell(*each) if each else ABSENT for each in self.rows]
        is_counted = any(row.counted for row in self.present)
        return Line(self.symbol, self.name, cells, "" if is_counted else "faint", self.depth)


def sources(evaluations: Sequence[Evaluation], language: str) -> Iterator[Source]:
    """Yield each source in the order of the file. An input with one component is one source."""
    every = [each.total.by_position() for each in evaluations]
    merged = set()
    for key in sorted({key for rows in every for key in rows}):
        pairs = zip(every, evaluations, strict=True)
        rows = [(own[key], each) if key in own else None for own, each in pairs]
        first, evaluation = next(filter(None, rows))
        found = Source(symbol_of(first, evaluation), "", len(key) // 2 - 1, rows)
        if key[:2] in merged or not any(
            isinstance(x.origin, Component) or x.parts for x in found.present
        ):
            continue
        if all(map(repeats_its_part, found.present)):
            merged.add(key)
            first = first.parts[0]
            found = found._replace(rows=[x and (x[0].parts[0], x[1]) for x in rows])
        outer = evaluation.total.parts[first.address[0]].origin if key in merged else None
        yield found._replace(name=_name(found, outer, language))


def _name(source: Source, outer: Component | Input | None, language: str) -> Text:
    own = source.present[0].origin
    if source.present[0].second_order:
        return phrase(language, "order.term")
    name = join(
        phrase(language, "colon"),
        (x.name_in(language) or symbol(x.symbol) for x in (outer, own) if x),
    )
    components = [x.origin for x in source.present if isinstance(x.origin, Component)]
    if not components or not all(each.negligible_reason for each in components):
        return name
    key = "table.negligible" if components[0].has_reason else "table.no_reason"
    return sentence(language, key, name=name, reason=components[0].negligible_reason)
