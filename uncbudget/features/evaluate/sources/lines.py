"""A calibration line: what it was used for, its numbers, and its chart."""

import math
from decimal import Decimal

from uncbudget.budget.types import Line
from uncbudget.document import numbers
from uncbudget.document.blocks import Cell, Column, Fitted, Table
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Numeral, Text, WithUnit, equation, join
from uncbudget.document.numbers import reading_text
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.engine.type_a import absolute_readings, best_estimate
from uncbudget.features.evaluate import arithmetic
from uncbudget.messages import phrase
from uncbudget.notation.numbers import ZERO
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.table import MINUTE, Unit, difference_unit


def _digits(value: Decimal, u: Decimal | float) -> int:
    """Return the number of digits that reach down to the third digit of the value's u."""
    return min(max(value.adjusted() - Decimal(u).adjusted(), 0) + 3, 20) if u and value else 10


def _quantity(value: Decimal, unit: Unit, u: Decimal | float = ZERO) -> Text:
    return numbers.quantity(
        Quantity(value, unit), _digits(value / unit.scale, Decimal(u) / unit.scale)
    )


def _small_unit(line: Line) -> RowUnit:
    """Return the unit of the residuals."""
    unit = line.y.unit
    return RowUnit.of(MINUTE if unit.sexagesimal else difference_unit(unit))


def use_text(line: Line, row: EvaluatedRow, language: str) -> Text:
    """Return where the line is used and what it gives there."""
    x, fit = row.line_x, line.fit
    assert x is not None
    key, sizes = ("line.inverse", (row.u, fit.s)) if line.inverse else ("line.at", (ZERO, row.u))
    return sentence(
        language,
        key,
        n=fit.n,
        x=_quantity(x, line.x.unit, sizes[0]),
        y=_quantity(fit.at(x), line.y.unit, sizes[1]),
    )


def points_table(line: Line, language: str) -> Table:
    """Return the points with their residuals."""
    sizes, unit = _residuals(line), _small_unit(line).unit
    largest = max(map(abs, sizes))
    decimals = max(2 - math.floor(math.log10(largest)), 0) if largest else 0
    rows = [
        [str(number), reading_text(x, line.x), reading_text(y, line.y), numbers.fixed(v, decimals)]
        for number, (x, y, v) in enumerate(zip(line.x.typed, line.y.typed, sizes, strict=True), 1)
    ]
    titles = [
        phrase(language, "detail.number"),
        *(
            symbol(name) if own.sexagesimal else numbers.per_unit_title(symbol(name), own)
            for name, own in (("xᵢ", line.x.unit), ("yᵢ", line.y.unit))
        ),
        sentence(language, "detail.residual", symbol=numbers.per_unit_title(symbol("vᵢ"), unit)),
    ]
    return Table([Column(x, "number") for x in titles], [list(map(Cell, row)) for row in rows])


def _residuals(line: Line) -> list[float]:
    points = zip(absolute_readings(line.x), absolute_readings(line.y), strict=True)
    scale = _small_unit(line).scale
    return [float(y - line.fit.at(x)) / scale if line.fit.s else 0.0 for x, y in points]


def law(line: Line) -> Text:
    """Return `y = a + b·x`, with the origin of x if it has one."""
    if line.x_origin is None:
        return formula("y = a + b·x")
    origin = numbers.quantity(line.x_origin._replace(si=abs(line.x_origin.si)))
    return formula(
        "y = a + b·(x + {x})" if line.x_origin.si < 0 else "y = a + b·(x - {x})", x=origin
    )


def coefficients(line: Line) -> list[Text]:
    """Return the intercept and the slope with their u, their correlation, and the scatter."""
    fit, x_unit, y_unit = line.fit, difference_unit(line.x.unit), difference_unit(line.y.unit)
    origin, small = line.x_origin.si if line.x_origin else ZERO, _small_unit(line)
    slope, u_slope = (x * x_unit.scale / y_unit.scale for x in (fit.slope, fit.u_slope))
    per = numbers.sensitivity(1, y_unit, x_unit)

    def sloped(number: Numeral) -> Text:
        return per._replace(number=number) if isinstance(per, WithUnit) else number

    return [
        formula(
            "a = {a}, u(a) = {u}",
            a=_quantity(fit.at(origin), line.y.unit, fit.u_at(origin)),
            u=numbers.in_row_unit(float(fit.u_at(origin)), small),
        ),
        formula(
            "b = {b}, u(b) = {u}",
            b=sloped(numbers.trimmed(slope, _digits(slope, u_slope))),
            u=sloped(numbers.trimmed(u_slope)),
        ),
        formula("r(a, b) = {r}", r=numbers.trimmed(fit.r_with_slope(origin), 6)),
        formula(
            "s = √(Σvᵢ²/(n - 2)) = {s}, n = {n}",
            s=numbers.in_row_unit(float(fit.s), small),
            n=fit.n,
        ),
        formula(
            "x_m = {mean}, S_xx = Σ(xᵢ - x_m)² = {squares}",
            mean=numbers.quantity(Quantity(fit.x_mean, line.x.unit), 10),
            squares=formula(
                "({root})²",
                root=numbers.with_unit(
                    numbers.trimmed(fit.squares.sqrt() / x_unit.scale, 6), x_unit
                ),
            ),
        ),
    ]


def uncertainty(line: Line, row: EvaluatedRow, u: Text) -> list[Text]:
    """Return the formulas that lead from the line to the row's u."""
    size, said = numbers.in_row_unit(row.u, row.row_unit), []
    if line.inverse:
        mean = _quantity(best_estimate(line.inverse), line.y.unit, line.fit.s)
        said = [join(", ", [named("y", mean), named("m", Numeral(str(line.inverse.n)))])]
    steps = formula(
        "s/|b|·√(1/m + 1/n + (x - x_m)²/S_xx)" if line.inverse else "s·√(1/n + (x - x_m)²/S_xx)"
    )
    return [*said, equation(u, arithmetic.over_base(steps, row), size)]


def chart(line: Line, row: EvaluatedRow, language: str) -> Fitted:
    """Return the chart of the points, the line, where it is used, and the residuals."""
    assert row.line_x is not None
    x_unit, y_unit = line.x.unit, line.y.unit

    def on_line(x: Decimal) -> tuple[float, float]:
        return float(x / x_unit.scale), float(line.fit.at(x) / y_unit.scale)

    ends = (*line.fit.span, row.line_x)
    return Fitted(
        caption=phrase(language, "line.chart"),
        axis=numbers.per_unit_title(symbol("x"), x_unit),
        y_axis=numbers.per_unit_title(symbol("y"), y_unit),
        residual_axis=numbers.per_unit_title(symbol("v"), _small_unit(line).unit),
        marks=[(float(x), float(y)) for x, y in zip(line.x.typed, line.y.typed, strict=True)],
        residuals=_residuals(line),
        line=[on_line(min(ends)), on_line(max(ends))],
        use=on_line(row.line_x),
    )
