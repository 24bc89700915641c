"""Formulas that were never calculated.

A program that writes a workbook without calculating it stores no result, or the placeholder 0.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from statistics import fmean

from uncbudget.budget.workbooks.layout import Address, Grid, Layout
from uncbudget.budget.workbooks.references import AREA, formula_at, parse_area

_EMPTY_IF_EMPTY = re.compile(
    rf'IF\((?:({AREA})="",""|ISBLANK\(({AREA})\),""|({AREA})<>"",.*,""\)$)', re.IGNORECASE
)
_AREA = re.compile(rf"(?<![\w.])(?:{AREA})(?![\w(])")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "SUM": math.fsum,
    "AVERAGE": fmean,
    "MAX": max,
    "MIN": min,
    "ABS": lambda numbers: abs(numbers[0]),
}
_MOST_CELLS = 200
_ROUNDING_ERROR = 1e-9


def show_missing_results(grid: Grid) -> None:
    """Put each formula with no result in its cell, where it would pass for an empty one."""
    layout = grid.layout
    missing = [address for address, formula in layout.formulas.items() if not formula.has_value]
    rows = dict(grid.rows) if missing else {}
    has_results = len(missing) < len(layout.formulas)
    for row, column in missing:
        formula = formula_at(layout, (row, column))
        if _text(rows, (row, column)) or row not in rows:
            continue
        if found := _EMPTY_IF_EMPTY.match(formula.replace(" ", "")):
            tested = parse_area(found[1] or found[2] or found[3])
            is_empty = not _text(rows, (tested.rows[0], tested.columns[0]))
        else:
            is_empty = has_results and '""' in formula
        if not is_empty:
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = f"={formula}"


def first_placeholder(grid: Grid, addresses: Iterable[Address]) -> Address | None:
    """Return the first of the cells whose formula stores a 0 that is not its result.

    Simple arithmetic is checked. Another 0 is believed if a spreadsheet program saved the file,
    or if a formula in the same line stores something else.
    """
    layout, rows = grid.layout, dict(grid.rows)
    formulas = [address for address in addresses if address in layout.formulas]
    zeros = [x for x in formulas if _text(rows, x).partition(" ")[0] == "0"]
    is_believed = layout.is_calculated or len(zeros) < len(formulas)
    for address in zeros:
        is_zero = None if layout.rounds_results else _Check(layout, rows).is_zero(address)
        if is_zero is False or (is_zero is None and not is_believed):
            return address
    return None


def _text(rows: Mapping[int, Sequence[str]], address: Address) -> str:
    cells = rows.get(address[0], ())
    return cells[address[1]] if address[1] < len(cells) else ""


class _Check:
    """Calculates a simple formula, only to see if it gives 0. The result is never a reading."""

    def __init__(self, layout: Layout, rows: Mapping[int, Sequence[str]]) -> None:
        self.layout = layout
        self.rows = rows
        self.seen: list[float] = []
        self.cells_left = _MOST_CELLS

    def is_zero(self, address: Address) -> bool | None:
        """Return None if the formula is not simple."""
        try:
            result = self._cell(address)
        except (ArithmeticError, LookupError, RecursionError, SyntaxError, ValueError):
            return None
        return abs(result) <= _ROUNDING_ERROR * max(map(abs, self.seen), default=0)

    def _cell(self, address: Address) -> float:
        self.cells_left -= 1
        number, _, unit = _text(self.rows, address).partition(" ")
        if self.cells_left < 0 or (unit and address not in self.layout.formats):
            raise ValueError(address)
        if number != "0" or address not in self.layout.formulas:
            return float(number) / (100 if unit == "%" else 1)
        formula = formula_at(self.layout, address).upper().strip()
        if not re.fullmatch(r"[-+*/(),.:$ A-Z0-9]{1,500}", formula) or re.search(
            r"\d[A-DF-Z]", formula
        ):
            raise ValueError(formula)
        (result,) = self._values(ast.parse(_AREA.sub(r'"\g<0>"', formula), mode="eval").body)
        return result

    def _values(self, node: ast.expr) -> list[float]:
        match node:
            case ast.Constant(str(area)):
                rows, columns = parse_area(area)
                if len(rows) * len(columns) > _MOST_CELLS:
                    raise ValueError(area)
                values = [self._cell(address) for address in product(rows, columns)]
            case ast.Constant(int(number) | float(number)):
                values = [float(number)]
            case ast.UnaryOp(sign, operand):
                values = [-x if isinstance(sign, ast.USub) else x for x in self._values(operand)]
            case ast.BinOp(left, sign, right):
                (a,), (b,) = self._values(left), self._values(right)
                values = [_OPERATORS[type(sign)](a, b)]
            case ast.Call(ast.Name(name), arguments):
                values = [_FUNCTIONS[name]([x for each in arguments for x in self._values(each)])]
            case _:
                raise ValueError(node)
        self.seen += values
        return values
