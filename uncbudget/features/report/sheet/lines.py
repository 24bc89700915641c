"""The points of a calibration line, with the formulas of its fit, its value and its u."""

from typing import NamedTuple

from uncbudget.budget.types import Line, Series
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.type_a import mean
from uncbudget.features.report.sheet.calculation import Calculation, call, constant
from uncbudget.features.report.sheet.functions import ONE, sqrt, square
from uncbudget.features.report.sheet.grid import Grid, SheetBlock


class LineCells(NamedTuple):
    """In SI units."""

    value: Calculation
    u: Calculation
    dof: Calculation


def write_line(line: Line, row: EvaluatedRow, at: Calculation | None, grid: Grid) -> LineCells:
    """Write the line under its component. `at` is the cell of a parameter that it is used at."""
    block, fit, x_unit, y_unit = grid.block_of(row), line.fit, line.x.unit, line.y.unit
    xs, ys = _column("x", line.x, block), _column("y", line.y, block)
    x_scale, y_scale = float(x_unit.scale), float(y_unit.scale)

    def cell(label: str, function: str, *spans: str, value: float, unit: str = "") -> Calculation:
        return block.put(label, call(function, *spans, value=value), unit, "whole")

    n = cell("n", "COUNT", xs, value=fit.n)
    x_mean = cell("x_m", "AVERAGE", xs, value=float(fit.x_mean) / x_scale, unit=x_unit.symbol)
    y_mean = cell("y_m", "AVERAGE", ys, value=float(fit.y_mean) / y_scale, unit=y_unit.symbol)
    slope = cell("b", "SLOPE", ys, xs, value=float(fit.slope) * x_scale / y_scale)
    s = cell("s", "STEYX", ys, xs, value=float(fit.s) / y_scale, unit=y_unit.symbol)
    squares = cell("S_xx", "DEVSQ", xs, value=float(fit.squares) / x_scale**2)
    if line.inverse:
        new = _column(grid.words("new_y"), line.inverse, block)
        y = call("AVERAGE", new, value=float(mean(line.inverse.typed))) * (
            line.inverse.unit.scale / y_unit.scale
        )
        x = block.put("x", x_mean + (y - y_mean) / slope, x_unit.symbol, "whole")
        weight = ONE / call("COUNT", new, value=line.inverse.n) + ONE / n
        u = s / abs(slope) * sqrt(weight + square(x - x_mean) / squares) * x_scale
        return LineCells(x * x_scale, u, n - 2)
    assert row.line_x is not None
    x = at / x_scale if at else block.put("x", constant(row.line_x / x_unit.scale), x_unit.symbol)
    y = block.put("y", y_mean + slope * (x - x_mean), y_unit.symbol, "whole")
    return LineCells(y * y_scale, s * sqrt(ONE / n + square(x - x_mean) / squares) * y_scale, n - 2)


def _column(name: str, series: Series, block: SheetBlock) -> str:
    first = block.length
    for position, number in enumerate(series.typed, 1):
        block.put(f"{name}{position}", constant(number), series.unit.symbol)
    return block.span_from(first)
