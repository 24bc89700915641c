"""Linked budgets: what a link takes from one, and the whole traceability chain."""

from collections.abc import Iterator
from pathlib import PurePath

from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Box, Diagram, Table
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import TIMES, Text, equation, join, joined
from uncbudget.document.row_symbols import total_name
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.links.upstream import Upstream, chain_of, links_of
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.evaluate import arithmetic
from uncbudget.features.evaluate.shown_units import in_suitable_units
from uncbudget.features.evaluate.tables import layout_of, summary_table
from uncbudget.messages import phrase
from uncbudget.notation.quantities import Quantity
from uncbudget.problems import short_names


def file_text(upstream: Upstream, language: str, *, whole_path: bool = False) -> Text:
    """Return the file's name, with its output and the parameters that make it this quantity."""
    budget = upstream.evaluation.budget
    settings = [named(name, numbers.quantity(x)) for name, x in upstream.settings.items()]
    notes = join(
        phrase(language, "comma"), [symbol(budget.measurand) if budget.is_output else "", *settings]
    )
    name = upstream.name if whole_path else PurePath(upstream.name).name
    return sentence(language, "symbols.explained", text=name, notes=notes) if notes else name


def u_c_text(evaluation: Evaluation) -> Text:
    """Return `u_c = 0.32 µm`."""
    evaluation = in_suitable_units(evaluation)
    row_unit = evaluation.total.row_unit
    size = numbers.with_unit(numbers.significant(evaluation.u_c / row_unit.scale), row_unit.unit)
    return named(total_name(evaluation), size)


def result_text(evaluation: Evaluation) -> Text:
    """Return the value if there is one, u_c and its degrees of freedom."""
    dof = named("ν_eff", numbers.degrees_of_freedom(evaluation.total.dof))
    return join(", ", [_value_text(evaluation), u_c_text(evaluation), dof])


def _value_text(evaluation: Evaluation) -> Text:
    if evaluation.value is None:
        return ""
    if evaluation.u_c:
        return named(
            evaluation.budget.measurand, statement.near_value(evaluation, 0, evaluation.u_c)
        )
    value = Quantity(evaluation.value, statement.display_unit(evaluation))
    return named(evaluation.budget.measurand, numbers.quantity(value))


def use_text(row: EvaluatedRow, language: str, *, gives_value: bool) -> Text:
    """Return what the row takes from which file."""
    assert row.upstream
    file, evaluation = file_text(row.upstream, language), row.upstream.evaluation
    if gives_value:
        return sentence(language, "chain.with_value", file=file, value=_value_text(evaluation))
    return sentence(language, "chain.only_u", file=file)


def uncertainty(row: EvaluatedRow, u: Text) -> Text:
    """Return the formula that leads from the linked budget's u_c to the row's u."""
    assert row.upstream
    assert row.scope
    evaluation = row.upstream.evaluation
    own = numbers.in_row_unit(evaluation.u_c, evaluation.total.row_unit)
    size, steps = numbers.in_row_unit(row.u, row.row_unit), list[Text]()
    if not evaluation.scope.in_fractions:
        is_scaled = arithmetic.share_base(row)
        steps = (
            [arithmetic.over_base(statement.absolute(row.u, evaluation, 4), row)]
            if is_scaled
            else []
        )
    elif row.upstream_base != 1 and row.scope.value and not arithmetic.share_base(row):
        base = Quantity(abs(row.scope.value), row.scope.value_unit or row.row_unit.unit)
        steps = [joined(own, TIMES, numbers.quantity(base, 10))]
    return equation(u, *steps, size)


def chain_diagram(evaluation: Evaluation, language: str) -> Diagram:
    """Return a box for each budget of the chain, and one for this budget."""
    positions = {each: position for position, each in enumerate(chain_of(evaluation))}
    every = [*(each.evaluation for each in positions), evaluation]
    boxes = [
        Box(name, u_c_text(x), [positions[y] for y in links_of(x)])
        for name, x in zip(short_names(x.budget.source.name for x in every), every, strict=True)
    ]
    return Diagram(phrase(language, "chain.diagram"), boxes)


def chain_tables(evaluation: Evaluation, language: str) -> Iterator[tuple[Upstream, Text, Table]]:
    """Yield each budget of the chain with its numbered title and its summary table."""
    for number, each in enumerate(chain_of(evaluation), 1):
        own = in_suitable_units(each.evaluation)
        title = f"[{number}] {own.budget.title}"
        yield each, title, summary_table(own, layout_of(own), language)
