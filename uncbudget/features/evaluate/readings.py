"""The data of a type A component: the guide's table of readings and residuals."""

import math
from collections.abc import Iterator
from decimal import Decimal

from uncbudget.budget.types import Sample, Series, TypeAData
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Cell, Column, Table, paragraph
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Numeral, Text, equation, join
from uncbudget.document.numbers import reading_text
from uncbudget.engine import type_a
from uncbudget.engine.estimate import Estimate, Spread
from uncbudget.engine.rows import RowUnit
from uncbudget.messages import phrase
from uncbudget.notation.quantities import Quantity


def sample_blocks(
    scatter: TypeAData, estimate: Estimate, row_unit: RowUnit, language: str
) -> Iterator[Block]:
    """Yield each sample's table of readings, its mean and its standard deviation."""
    if series := scatter.value_readings:
        yield _table(series, row_unit, language)
        mean = mean_text(series, estimate.a)
        yield paragraph(sentence(language, "detail.mean", n=_count("n", series.n), mean=mean))
    for sample, spread, mark in marked_samples(scatter, estimate):
        if not isinstance(sample, Series):
            given = known_s(scatter, spread, mark, row_unit)
            yield paragraph(sentence(language, "detail.study", figures=given))
            continue
        yield _table(sample, row_unit, language)
        lines = []
        if sample.origin:
            lines.append(
                sentence(language, "detail.origin", origin=numbers.quantity(sample.origin))
            )
        mean = mean_text(sample, spread.s)
        lines.append(sentence(language, "detail.mean", n=_count(f"n{mark}", sample.n), mean=mean))
        if not scatter.by_range:
            lines.append(bessel(sample, spread, mark, row_unit))
        yield paragraph(*lines)


def marked_samples(scatter: TypeAData, estimate: Estimate) -> Iterator[tuple[Sample, Spread, str]]:
    """Yield each sample with its spread and the index of its s and n, which is 0 for a prior."""
    samples = scatter.samples_and_prior
    marks = [str(number) for number in range(1, len(samples) + 1)] if len(samples) > 1 else [""]
    return zip(samples, estimate.spreads, ["1", "0"] if scatter.prior else marks, strict=True)


def known_s(scatter: TypeAData, spread: Spread, mark: str, row_unit: RowUnit) -> Text:
    """Return `s = 0.5 µm, n = 10` for a standard deviation that was given."""
    name = f"n{mark or '0' * bool(scatter.value_readings)}"
    s = named(f"s{mark}", numbers.in_row_unit(spread.s, row_unit))
    return join(", ", [s, _count(name, spread.n) if spread.n else ""])


def bessel(series: Series, spread: Spread, mark: str, row_unit: RowUnit) -> Text:
    """Return Bessel's formula with its numbers."""
    squares = numbers.trimmed((spread.s / row_unit.scale) ** 2 * (series.n - 1))
    root = formula("√({squares}/{dof})", squares=squares, dof=series.n - 1)
    steps = numbers.with_unit(root, row_unit.unit), numbers.in_row_unit(spread.s, row_unit)
    return named(f"s{mark}", equation(formula("√(Σvᵢ²/(n - 1))"), *steps))


def mean_text(series: Series, s: float) -> Text:
    """Return the mean, shown down to the fourth digit of s."""
    mean = type_a.best_estimate(series)
    digits = min(max(mean.adjusted() - Decimal(s).adjusted(), 0) + 4, 20) if s else 12
    return numbers.quantity(Quantity(mean, series.value_unit), digits)


def residuals(series: Series, row_unit: RowUnit) -> tuple[list[float], int]:
    """Return the residual of each reading in the row's unit, and the decimals that suit them."""
    mean, factor = type_a.mean(series.kept), float(series.unit.scale) / row_unit.scale
    largest = max(abs(float(reading - mean)) for reading in series.kept) * factor
    decimals = max(2 - math.floor(math.log10(largest)), 0) if largest else 0
    return [float(reading - mean) * factor for reading in series.typed], decimals


def titles(series: Series, row_unit: RowUnit, language: str) -> tuple[Text, Text]:
    """Return the titles of the readings and of the residuals, with their units."""
    x = symbol("xᵢ")
    x = x if series.unit.sexagesimal else numbers.per_unit_title(x, series.unit)
    v = numbers.per_unit_title(symbol("vᵢ"), row_unit.unit)
    return (
        sentence(language, "detail.reading", symbol=x),
        sentence(language, "detail.residual", symbol=v),
    )


def _count(name: str, n: int) -> Text:
    return named(name, Numeral(str(n)))


def _table(series: Series, row_unit: RowUnit, language: str) -> Table:
    sizes, decimals = residuals(series, row_unit)
    rows = []
    for position, (reading, v) in enumerate(zip(series.typed, sizes, strict=True), 1):
        texts: list[Text] = [
            numbers.fixed(v, decimals),
            numbers.fixed(v * v, max(2 * decimals - 1, 0)),
            "",
        ]
        if position in series.excluded:
            texts = ["", "", phrase(language, "detail.excluded", reason=series.excluded[position])]
        rows.append([Cell(x) for x in (str(position), reading_text(reading, series), *texts)])
    headings = phrase(language, "detail.number"), *titles(series, row_unit, language)
    columns = [Column(title, "number") for title in (*headings, formula("vᵢ²"))]
    return Table([*columns, Column("", "prose")], rows)
