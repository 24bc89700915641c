"""The read-backs: how the text of each field was understood."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any

from uncbudget.budget.types import (
    Amount,
    Bound,
    Budget,
    Component,
    Input,
    Series,
    ThermalTerm,
    TypeAData,
    Value,
)
from uncbudget.checks.ratios import width_text
from uncbudget.document import numbers
from uncbudget.document.conventions import understood
from uncbudget.document.maths.limits import limit_texts, span_text
from uncbudget.document.maths.symbols import named
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Numeral, Text, equation, join, joined
from uncbudget.document.maths.typed import model_equations
from uncbudget.document.point_labels import at_points
from uncbudget.document.render.html import text_html
from uncbudget.document.row_symbols import symbol_of
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.features.evaluate import read_back
from uncbudget.features.evaluate.data_files import data_text
from uncbudget.features.evaluate.readings import mean_text
from uncbudget.features.evaluate.tables import sensitivity_text
from uncbudget.fileformat.editing.outline import Outline, ValuePath
from uncbudget.messages import phrase
from uncbudget.messages.page import page_words
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.ranges import Range, parse_range
from uncbudget.notation.tolerances import Tolerance, parse_tolerance
from uncbudget.problems import Fault, Place

_ALL_DIGITS = 15
_OWN_LIMITS: dict[ValuePath, Callable[[str], Range | Tolerance]] = {
    ("tolerance",): parse_tolerance,
    ("instrument", "range"): parse_range,
    ("environment", "temperature"): parse_range,
}


def read_backs(
    evaluation: Evaluation, outline: Outline, language: str
) -> Iterator[tuple[ValuePath, Text]]:
    """Yield how each field was read, with its path. With points, that is at the point shown."""
    budget = evaluation.budget
    for place, text in (*_of_head(evaluation, language), *_of_rows(evaluation, language)):
        if text and place and place.source.name == outline.source.name:
            path = outline.path_at(outline.offset(place.line - 1, place.column - 1))
            yield (
                _field_of(path, outline),
                at_points([budget], text, language) if budget.at else text,
            )
    for key, span in budget.environment._asdict().items():
        if span:
            yield ("environment", key), _limits(span, language)
    varied = {each.name for each in budget.at}
    values: list[tuple[ValuePath, str, Value]]
    values = [(("parameters", name), name, x) for name, x in budget.parameters.items()]
    values += [(("inputs", x.symbol, "value"), x.symbol, x.value) for x in budget.inputs]
    for path, name, value in values:
        typed = outline.at(path)
        if typed and typed.text and name in varied:
            yield path, page_words(language)["replaced_by_points"]
        elif typed and typed.text and isinstance(value, Quantity):
            yield path, named(name, numbers.quantity(value, _ALL_DIGITS))


def equations(budget: Budget, outline: Outline) -> Iterator[tuple[ValuePath, Text]]:
    """Yield each equation of the model as it was understood."""
    model, texts = outline.at(("model",)), list(map(understood, model_equations(budget)))
    if model and model.kind == "list" and len(texts) == len(model.children):
        yield from ((("model", index), text) for index, text in enumerate(texts))
    elif model:
        yield ("model",), join("\n", texts)


def limits_as_typed(outline: Outline, language: str) -> Iterator[tuple[ValuePath, Text]]:
    """Yield the limits that need nothing else to be read, for a budget that has errors."""
    for path, parse in _OWN_LIMITS.items():
        if (node := outline.at(path)) and node.text:
            with suppress(Fault):
                span = parse(node.text)
                if span.unit.symbol and not getattr(span, "formula", None):
                    yield path, _limits(span, language)


def _field_of(path: ValuePath, outline: Outline) -> ValuePath:
    """Return the path of the list in brackets, for an entry in it: they share one field."""
    while path and isinstance(path[-1], int) and (x := outline.at(path[:-1])) and x.is_flow:
        path = path[:-1]
    return path


def _of_head(evaluation: Evaluation, language: str) -> Iterator[tuple[Place | None, Text]]:
    budget, instrument = evaluation.budget, evaluation.budget.instrument
    if tolerance := budget.tolerance:
        width = named("T", width_text(evaluation)) if tolerance.width else ""
        yield budget.places.get("tolerance"), join(", ", [_limits(tolerance, language), width])
    if isinstance(budget.value, Quantity):
        yield budget.places.get("value"), numbers.quantity(budget.value, _ALL_DIGITS)
    if instrument.range:
        yield instrument.places.get("range"), _limits(instrument.range, language)
    if instrument.due:
        yield instrument.places.get("due"), instrument.due.isoformat()
    amounts = [
        *instrument.unused_mpes,
        instrument.resolution,
        *budget.requirements.amounts.values(),
    ]
    for amount in filter(None, amounts):
        yield amount.place, _size(amount, evaluation, language)


def _limits(span: Range | Tolerance, language: str) -> Text:
    ends = span.ends if isinstance(span, Tolerance) else (span.lower, span.upper)
    low, high = limit_texts(*ends, span.unit)
    if low and high:
        return span_text(numbers.start_of_span(low), high, language)
    return formula("≥ {x}" if low else "≤ {x}", x=low or high)


def _size(amount: Amount, evaluation: Evaluation, language: str) -> Text:
    read, row_unit = amount.formula, evaluation.total.row_unit
    if read.dimension not in (None, evaluation.budget.units.dimension):
        if read.unit is None or read.unit.dimension != read.dimension:
            return ""
        row_unit = RowUnit.of(read.unit)
    try:
        size = numbers.in_row_unit(float(evaluation.scope.unrecorded().size(amount)), row_unit)
    except Fault:  # no check needed it, and a value for it is missing
        return ""
    return read_back.with_result(amount, evaluation.scope, row_unit, language) or size


def _of_rows(evaluation: Evaluation, language: str) -> Iterator[tuple[Place, Text]]:
    semicolon = phrase(language, "semicolon")
    for row in evaluation.total.walk():
        origin = row.origin
        if origin is None or row.study_term or row.second_order:
            continue
        u = equation(symbol_of(row, evaluation), numbers.in_row_unit(row.u, row.row_unit))
        if isinstance(origin, Input):
            c = named("c", sensitivity_text(row, evaluation.total))
            yield origin.place, u if evaluation.budget.is_output else join(", ", [u, c])
            continue
        said = [*_data(row, origin, language), *read_back.of_component(row, origin, language)]
        basis, estimate = origin.basis, row.estimate
        if isinstance(basis, Bound) and estimate:
            size = numbers.in_row_unit(estimate.amount, row.row_unit)
            if basis.from_instrument:
                yield basis.amount.place, join(semicolon, said) or size
            said = said or [named(origin.kind.letter, size)] * (not origin.kind.is_u)
        if isinstance(basis, ThermalTerm) and estimate:
            said.append(named("a", numbers.in_row_unit(estimate.a, row.row_unit)))
        if estimate and isinstance(basis, Bound | ThermalTerm) and not origin.kind.is_u:
            law = sentence(language, f"distribution.{estimate.distribution}")
            said.append(joined(law, ", ", named("k", numbers.divisor(estimate.divisor))))
        if origin.negligible_reason is None:
            yield origin.place, join(semicolon, [*said, u])


def _data(row: EvaluatedRow, origin: Component, language: str) -> Iterator[Text]:
    """Yield where readings came from, how many there are, their mean and their s."""
    if origin.study:
        data, n = origin.study.readings.data, Numeral(str(origin.study.readings.n))
        yield data_text(data, language) if data else named("n", n)
    if isinstance(origin.basis, TypeAData) and row.estimate:
        for sample, spread in zip(origin.basis.samples, row.estimate.spreads, strict=False):
            s = named("s", numbers.in_row_unit(spread.s, row.row_unit))
            series = sample if isinstance(sample, Series) else origin.basis.value_readings
            if series is None:
                yield s
                continue
            yield data_text(series.data, language) if series.data else ""
            mean = joined(
                page_words(language)["key.mean"].lower(), " ", mean_text(series, spread.s)
            )
            yield join(", ", [named("n", Numeral(str(series.n))), mean, s])
            for position in series.excluded:
                reading = numbers.with_unit(
                    numbers.reading_text(series.typed[position - 1], series), series.unit
                )
                yield joined(page_words(language)["left_out"].format(position=position), reading)


def as_notes(notes: Iterable[tuple[ValuePath, Text]]) -> list[dict[str, Any]]:
    """Return read-backs as the page gets them."""
    return [{"path": path, "html": text_html(text)} for path, text in notes]
