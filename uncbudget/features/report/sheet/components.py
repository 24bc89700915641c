"""The half-width or s, the divisor, u and ν of each component that is not a group."""

import math
from pathlib import PurePath

from uncbudget.budget.kind import Kind
from uncbudget.budget.types import (
    Amount,
    Bound,
    Component,
    Group,
    Line,
    Link,
    Sample,
    SecondOrderTerm,
    Series,
    StudyTerm,
    ThermalTerm,
    TypeAData,
)
from uncbudget.document import numbers
from uncbudget.engine.estimate import Estimate, Spread
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.type_a import RANGE_METHOD
from uncbudget.features.report.sheet.amounts import Amounts
from uncbudget.features.report.sheet.calculation import Calculation, call, constant
from uncbudget.features.report.sheet.functions import sqrt, square
from uncbudget.features.report.sheet.grid import Grid, SheetFormula
from uncbudget.messages import phrase

INFINITE = "∞"


def dof_can_follow(grid: Grid) -> bool:
    """Return True if ν_eff is the plain Welch–Satterthwaite sum over the components."""
    has_own = (
        row.parts and isinstance(row.origin, Component) and row.origin.dof
        for row in grid.rows.values()
    )
    evaluation = grid.evaluation
    is_correlated = evaluation.budget.correlations or evaluation.coefficients or evaluation.matrix.r
    return not (is_correlated or evaluation.budget.order > 1 or any(has_own))


def coverage_factor(p: Calculation, dof: Calculation, value: float) -> Calculation:
    """Return Student's t at whole degrees of freedom. Text in their cell means infinity."""
    student = f"TINV(1-{p.text},MIN(MAX(INT({dof.text}+1E-9),1),1E9))"
    return call("IF", f"ISNUMBER({dof.text})", student, f"NORMSINV((1+{p.text})/2)", value=value)


class Components:
    """Writes the cells of the components that have their own estimate."""

    def __init__(self, amounts: Amounts) -> None:
        self.amounts, self.quantities, self.grid = amounts, amounts.quantities, amounts.grid
        self._is_dof_fixed = amounts.budget.coverage.p and not dof_can_follow(self.grid)

    def write(self, row: EvaluatedRow, origin: Component, estimate: Estimate) -> None:
        """Fill a component's row of the table, and write the data that it needs."""
        grid, basis = self.grid, origin.basis
        how = f"{estimate.type}, {phrase(grid.language, f'distribution.{estimate.distribution}')}"
        a, divisor, dof = self._calculations(row, origin, estimate)
        is_dof_fixed = self._is_dof_fixed
        if isinstance(basis, Bound):
            formula, p = basis.amount.formula, basis.shape.p
            if not origin.kind.is_step and (formula.expression.names or formula.limits):
                how += f"; {formula.text}"
            if basis.shape.student and p:  # Excel's t takes only whole degrees of freedom
                is_dof_fixed = math.isfinite(dof.value) and not dof.value.is_integer()
                if not is_dof_fixed:
                    divisor = coverage_factor(constant(p), grid.at(row, "dof"), estimate.divisor)
        if row.upstream:
            how = grid.words("linked", file=PurePath(row.upstream.name).name)
        grid.write(row, "how", how)
        self._write_number(row, "a", a, estimate.a / row.row_unit.scale)
        self._write_number(row, "k", divisor, estimate.divisor)
        u = grid.at(row, "a") / grid.at(row, "k")
        grid.write(row, "u", SheetFormula(u.text, row.u / row.row_unit.scale))
        if dof.is_constant:
            shown = row.dof if math.isfinite(row.dof) else INFINITE
            grid.write(row, "dof", shown, "fixed" if is_dof_fixed else "input")
        else:
            grid.write(row, "dof", SheetFormula(dof.text, row.dof), "whole")

    def _calculations(
        self, row: EvaluatedRow, origin: Component, estimate: Estimate
    ) -> tuple[Calculation, Calculation, Calculation]:
        """Return the half-width or s, the divisor, and ν."""
        divisor, dof = _divisor(estimate.divisor), constant(estimate.dof)
        match basis := origin.basis:
            case Bound():
                return self._half_width(basis, origin.kind, row), divisor, dof
            case ThermalTerm():
                return self._thermal(basis, row), divisor, dof
            case TypeAData():
                s, own_dof, n = self._scatter(basis, estimate, row)
                follows = basis.averages_all and n and n.value == basis.averaged
                m = n if n and follows else constant(basis.averaged)
                return s, self._root_of_averaged(m, row), dof if origin.dof else own_dof
            case StudyTerm():
                size = self._of_study(basis, row)
                if basis.is_repeatability:
                    divisor = self._root_of_averaged(constant(basis.averaged), row)
                return size, divisor, dof
            case Line():
                cells = self.quantities.line(row)
                return cells.u / self.amounts.scale(row), divisor, cells.dof
            case Link():
                return self.amounts.linked(row), divisor, dof
            case Group() | SecondOrderTerm() | None:
                raise AssertionError("this component has no estimate")

    def _root_of_averaged(self, m: Calculation, row: EvaluatedRow) -> Calculation:
        return sqrt(self.grid.block_of(row).put(self.grid.words("averaged"), m))

    def _of_study(self, term: StudyTerm, row: EvaluatedRow) -> Calculation:
        """Return a term's size. Its cell is in an absolute unit, even if the budget is relative."""
        unit = row.row_unit.unit
        if unit.is_fraction and row.row_unit.scale != float(unit.scale):
            unit = self.amounts.budget.units.absolute
        name, size = "|b|" if term.name == "BI" else "s", term.size / float(unit.scale)
        note = self.grid.words("from_study", unit=unit.symbol)
        cell = Calculation(self.grid.block_of(row).add(name, size, note, "input"), size)
        return cell * unit.scale / self.amounts.scale(row)

    def _write_number(self, row: EvaluatedRow, key: str, number: Calculation, value: float) -> None:
        if number.is_constant:
            self.grid.write(row, key, value, "input")
        else:
            self.grid.write(row, key, SheetFormula(number.text, value))

    def _half_width(self, bound: Bound, kind: Kind, row: EvaluatedRow) -> Calculation:
        """Return a. The instrument's resolution has one cell, which `2 digits` uses too."""
        if kind.half_widths == 1:
            return self.amounts.size(bound.amount, row, "a")
        step, formula = self.amounts.budget.instrument.resolution, bound.amount.formula
        is_shared = bound.from_instrument and step and step.formula.tree == formula.tree
        if kind.is_step and is_shared and not formula.relative and self.quantities.fixed_step:
            return self.quantities.fixed_step / self.amounts.scale(row) / kind.half_widths
        size = self.amounts.size(bound.amount, row, kind.letter)
        cell = self.grid.block_of(row).put(kind.letter, size, row.row_unit.unit.symbol)
        return cell / kind.half_widths

    def _thermal(self, thermal: ThermalTerm, row: EvaluatedRow) -> Calculation:
        a = self.quantities.parameter("L", row).si
        for label, given, unit in zip(thermal.form.labels, thermal[:2], ("/K", "K"), strict=True):
            size = self.amounts.factor(given, row) if isinstance(given, Amount) else constant(given)
            shown = label.replace("°C", self.grid.words("celsius"))
            a *= self.grid.block_of(row).put(shown, abs(size), unit)
        return abs(a) / self.amounts.scale(row)

    def _scatter(
        self, scatter: TypeAData, estimate: Estimate, row: EvaluatedRow
    ) -> tuple[Calculation, Calculation, Calculation | None]:
        """Return s, ν, and the number of readings that `averaged: all` stands for."""
        first = scatter.samples[0]
        if scatter.by_range and isinstance(first, Series):
            return *self._by_range(first, row), self.quantities.readings.cells(first).n
        samples = [
            self._sample(sample, spread, row)
            for sample, spread in zip(scatter.samples_and_prior, estimate.spreads, strict=True)
        ]
        own = (
            self.quantities.readings.cells(scatter.value_readings).n
            if scatter.value_readings
            else samples[0][1]
        )
        if len(samples) == 1:
            s, n = samples[0]
            return s, n - 1 if n else constant(math.inf), own
        squares = self.grid.sum((n - 1) * square(s) for s, n in samples if n)
        dof = self.grid.sum(n - 1 for _, n in samples if n)
        prior = int(scatter.prior is not None)
        return sqrt(squares / (dof - prior)), dof + prior, own

    def _sample(
        self, sample: Sample, spread: Spread, row: EvaluatedRow
    ) -> tuple[Calculation, Calculation | None]:
        """Return s and n."""
        block, unit = self.grid.block_of(row), row.row_unit.unit.symbol
        if isinstance(sample, Series):
            cells, scale = self.quantities.readings.cells(sample), sample.unit.scale
            s = call("STDEV", cells.span, value=spread.s / float(scale)) * scale
            return block.put("s", s / self.amounts.scale(row), unit), cells.n
        s = block.put("s", self.amounts.size(sample.s, row, "s"), unit)
        return s, block.put("n", constant(sample.n)) if sample.n else None

    def _by_range(self, series: Series, row: EvaluatedRow) -> tuple[Calculation, Calculation]:
        cells, block = self.quantities.readings.cells(series), self.grid.block_of(row)
        coefficient, dof = (
            call("CHOOSE", cells.n - 1, *map(constant, column), value=column[series.n - 2])
            for column in zip(*RANGE_METHOD.values(), strict=True)
        )
        highest = call("MAX", cells.span, value=float(max(series.kept)))
        lowest = call("MIN", cells.span, value=float(min(series.kept)))
        s = (highest - lowest) * series.unit.scale / block.put("C", coefficient, style="whole")
        return block.put("s", s / self.amounts.scale(row), row.row_unit.unit.symbol), dof


def _divisor(divisor: float) -> Calculation:
    square = numbers.whole_square(divisor)
    return constant(divisor) if square is None else call("SQRT", str(square), value=divisor)
