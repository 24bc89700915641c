"""The table of a budget, with the sums from its components up to u_c."""

import math
from collections.abc import Iterator, Sequence

from uncbudget.budget.types import Component, Correlation, Input, RowAddress
from uncbudget.document.row_symbols import symbol_of
from uncbudget.engine import type_a
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.report.sheet.amounts import Amounts
from uncbudget.features.report.sheet.calculation import Calculation, call, constant, quoted
from uncbudget.features.report.sheet.components import Components
from uncbudget.features.report.sheet.functions import square
from uncbudget.features.report.sheet.grid import (
    COLUMNS,
    TABLE_ROW,
    Section,
    SheetBlock,
    SheetCell,
    SheetFormula,
)
from uncbudget.messages import phrase

_TEXT_COLUMNS = ("symbol", "source", "how", "unit")


class SheetTable:
    """Writes the table of a budget."""

    def __init__(self, amounts: Amounts) -> None:
        self.amounts, self.grid = amounts, amounts.grid
        self.evaluation, self.total = self.grid.evaluation, self.grid.evaluation.total
        self.components = Components(amounts)
        # What takes each row into the row above: its c and, under `larger_of`, a 1 or a 0.
        self._factors: dict[RowAddress, Calculation] = {}
        self._left_out: set[RowAddress] = set()  # by the rule of ISO 22514-7

    def write(self) -> None:
        """Write the headings, every row and the total."""
        grid, total = self.grid, self.total
        for key, letter in COLUMNS.items():
            style = "words" if key in _TEXT_COLUMNS else "figures"
            indent = int(key == "unit")  # as the units below it
            grid.place(SheetCell(TABLE_ROW, letter, self._heading(key), style, indent))
        for row in total.walk():
            self._describe(row)
            self._sensitivity(row)
        for rivals in self.evaluation.system.rivals if self.evaluation.system else ():
            self._only_largest([grid.rows[address] for address in rivals])
        for row in grid.rows.values():
            if _is_larger_of(row):
                self._largest(row)
        for row in grid.rows.values():
            if row.second_order:
                self._second_order(row)
            elif not row.estimate and not _is_larger_of(row):
                self._sum(row)
        for row in total.walk():
            self._contribution(row)
        grid.write(total, "symbol", "u_c", "strong")
        grid.write(total, "source", phrase(grid.language, "table.u_c"), "strong")
        grid.write(total, "unit", total.row_unit.unit.symbol, indent=1)

    def _heading(self, key: str) -> str:
        """Return a column's heading. That of c says where c is not the guide's plain ∂f/∂xᵢ."""
        grid = self.grid
        if key != "c":
            return grid.words(key, unit=self.total.row_unit.unit.symbol or "1")
        c = grid.words("relative_c" if self.evaluation.budget.units.relative else "c")
        is_nested = any(row.parts for row in self.total.parts)
        return grid.words("nested_c", c=c) if is_nested else c

    def _describe(self, row: EvaluatedRow) -> None:
        grid, origin = self.grid, row.origin
        assert origin
        grid.write(row, "symbol", str(symbol_of(row, self.evaluation)))
        name = (
            phrase(grid.language, "order.term")
            if row.second_order
            else origin.name_in(grid.language)
        )
        grid.write(row, "source", name or origin.symbol, indent=len(row.address) - 1)
        grid.write(row, "unit", row.row_unit.unit.symbol, indent=1)
        if isinstance(origin, Component) and origin.negligible_reason is not None:
            grid.write(
                row,
                "how",
                phrase(grid.language, "detail.negligible", reason=origin.negligible_reason),
            )
        elif isinstance(origin, Component) and row.estimate:
            self.components.write(row, origin, row.estimate)

    def _sensitivity(self, row: EvaluatedRow) -> None:
        grid, c, size = self.grid, self.amounts.sensitivity(row), self._c(row)
        cell, is_input = grid.at(row, "c", size), isinstance(row.origin, Input)
        if c.is_constant and not is_input:
            grid.write(row, "c", size, "input")
        elif is_input and (row.factor is None or not (row.parts or c.is_constant)):
            # As in the engine, an input with no derivative adds nothing. An exact one needs none.
            note = grid.words("no_derivative")
            text = f"IFERROR({c.text},{quoted(note)})"
            grid.write(row, "c", SheetFormula(text, note if row.factor is None else size))
            cell = call("N", cell, value=size)
        else:
            grid.write(row, "c", SheetFormula(c.text, size))
        self._factors[row.address] = cell
        term = abs(cell) * self._u(row)
        grid.write(row, "term", SheetFormula(term.text, term.value))

    def _c(self, row: EvaluatedRow) -> float:
        above = self.grid.rows[row.address[:-1]]
        return (row.factor or 0.0) * row.row_unit.scale / above.row_unit.scale

    def _u(self, row: EvaluatedRow) -> Calculation:
        return self.grid.at(row, "u", row.u / row.row_unit.scale)

    def _term(self, row: EvaluatedRow) -> Calculation:
        size = 0.0 if row.address in self._left_out else row.u / row.row_unit.scale
        return self.grid.at(row, "term", abs(self._c(row)) * size)

    def _into(self, row: EvaluatedRow, depth: int) -> Calculation:
        """Return what a row adds, with its sign, to the row above it at this depth."""
        path = [row.address[:end] for end in range(len(row.address), depth, -1)]
        return self.grid.product([self._u(row), *(self._factors[each] for each in path)])

    def _contribution(self, row: EvaluatedRow) -> None:
        grid, total = self.grid, self.total
        size = row.contribution or 0.0
        part = abs(self._into(row, 0))
        grid.write(row, "contribution", SheetFormula(part.text, size / total.row_unit.scale))
        own, u_c = grid.at(row, "contribution").text, self._u(total).text
        text = f"IF({u_c}=0,0,{'0-' * row.is_negative}({own}/{u_c})^2)"
        grid.write(row, "share", SheetFormula(text, row.share_of(total) or 0.0), "share")

    def _only_largest(self, rivals: Sequence[EvaluatedRow]) -> None:
        """Apply the rule of ISO 22514-7. Of equal rows, the first one counts."""
        for position, row in enumerate(rivals):
            own = self._u(row)
            tests = (
                f"{own.text}{'>' if index < position else '>='}{self._u(other).text}"
                for index, other in enumerate(rivals)
                if other is not row
            )
            counts = call("IF", f"AND({','.join(tests)})", "1", "0", value=not position)
            cell = self.grid.block_of(row).put(self.grid.words("counts"), counts, style="whole")
            self._factors[row.address] *= cell
            term = abs(self._factors[row.address]) * own
            self.grid.write(row, "term", SheetFormula(term.text, term.value))
            self._left_out |= {row.address} if position else set()

    def _largest(self, group: EvaluatedRow) -> None:
        """Write the u of a `larger_of`. Of equal parts, the one with the lower ν counts."""
        block = self.grid.block_of(group)
        parts, first = sorted(group.parts, key=lambda part: part.dof), block.length
        for part in parts:
            block.put(
                str(symbol_of(part, self.evaluation)), self._term(part), group.row_unit.unit.symbol
            )
        span, u = block.span_from(first), self._u(group)
        self.grid.write(group, "u", SheetFormula(f"MAX({span})", u.value))
        sizes = [self._term(part).value for part in parts]
        found = call("MATCH", u, span, "0", value=sizes.index(max(sizes)) + 1)
        largest = block.put(self.grid.words("largest"), found, style="whole")
        for position, part in enumerate(parts, 1):
            is_largest = f"({largest.text}={position})"
            self._factors[part.address] *= Calculation(is_largest, position == largest.value)

    def _second_order(self, row: EvaluatedRow) -> None:
        """Write u = √|C|·u(xᵢ)·u(xⱼ). C stays as it is, whatever the inputs' values."""
        assert row.second_order
        first, second = (self.total.parts[index] for index in row.second_order.inputs)
        scale = first.row_unit.scale * second.row_unit.scale / row.row_unit.scale
        root = self._fixed(
            self.grid.block_of(row), "√|C|", math.sqrt(abs(row.second_order.coefficient)) * scale
        )
        u = (
            root
            * self._u(first)
            * self._u(second)
            * (constant(row.row_unit.scale) / self.amounts.scale(row))
        )
        self.grid.write(row, "u", SheetFormula(u.text, self._u(row).value))

    def _fixed(self, block: SheetBlock, label: str, value: float) -> Calculation:
        return Calculation(block.add(label, value, self.grid.words("fixed"), "fixed"), value)

    def _sum(self, row: EvaluatedRow) -> None:
        squares = self.grid.sum_of_squares([self._term(part) for part in row.parts])
        crossed = self.grid.sum(self._cross_terms(row))
        if not crossed.is_constant:
            text = f"SQRT(MAX({(squares + crossed).text},0))"
        else:
            text = f"SQRT({squares.text})" if row.parts else "0"
        formula = SheetFormula(text, self._u(row).value)
        self.grid.write(row, "u", formula, "" if row.origin else "strong")

    def _cross_terms(self, within: EvaluatedRow) -> Iterator[Calculation]:
        """Yield the terms of the correlations between the row's parts."""
        depth, rows = len(within.address), self.grid.rows
        yield from (square(self._term(x)) * -2 for x in within.parts if x.is_negative)
        for first, second, r in within.joined:
            names = ", ".join(str(symbol_of(rows[x], self.evaluation)) for x in (first, second))
            coefficient = self._fixed(self.grid.block(Section.CORRELATIONS), f"r({names})", r)
            yield coefficient * self._into(rows[first], depth) * self._into(rows[second], depth) * 2
        # Each of those coefficients includes what the file states for the same two parts.
        included = [{each.first, each.second} for each in within.joined]
        for stated in self.evaluation.budget.correlations:
            is_included = {address[: depth + 1] for address in stated.rows} in included
            if stated.joins_parts_of(within.address) and not is_included:
                a, b = (self._into(self.grid.rows[address], depth) for address in stated.rows)
                yield self._coefficient(stated) * a * b * 2

    def _coefficient(self, stated: Correlation) -> Calculation:
        block, label = self.grid.block(Section.CORRELATIONS), f"r({', '.join(stated.names)})"
        if isinstance(stated.r, float):
            return block.put(label, constant(stated.r))
        a, b = (self.amounts.quantities.readings.cells(series).span for series in stated.r)
        is_steady, r = f"STDEV({a})*STDEV({b})=0", type_a.correlation(*stated.r)
        return block.put(label, call("IF", is_steady, "0", f"CORREL({a},{b})", value=r))


def _is_larger_of(row: EvaluatedRow) -> bool:
    origin = row.origin
    return isinstance(origin, Component) and origin.kind.takes_largest and bool(row.parts)
