"""The cells that formulas refer to by name: inputs, parameters and the tolerance's limits."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from uncbudget.budget.types import Component, GivenValue, Line, Series, Value, unit_of
from uncbudget.engine import type_a
from uncbudget.engine.parameters import tolerance_names
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.report.sheet.calculation import Calculation, constant
from uncbudget.features.report.sheet.expressions import Translated
from uncbudget.features.report.sheet.grid import Grid, Section, SheetBlock, known
from uncbudget.features.report.sheet.lines import LineCells, write_line
from uncbudget.features.report.sheet.readings import Readings
from uncbudget.notation.formulas import Formula
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.specifications.tree import INPUT, STEP
from uncbudget.notation.units.table import NO_UNIT, Unit


class NamedCell(NamedTuple):
    si: Calculation
    unit: Unit


class Quantities:
    """Writes each quantity at its first use, so that the sheet has no unused input."""

    def __init__(self, grid: Grid, readings: Readings) -> None:
        self.grid, self.readings = grid, readings
        self.budget, self.scope = grid.evaluation.budget, grid.evaluation.scope
        self._parameters: dict[tuple[EvaluatedRow | None, str], NamedCell] = {}
        self._lines: dict[EvaluatedRow, LineCells] = {}
        block = grid.block(Section.MODEL)
        self.inputs = {
            each.symbol: self.value_cell(
                block,
                f"{each.symbol}  {each.name or ''}".rstrip(),
                each.value,
                unit_of(each.value),
                each.given_by,
            )
            for each in self.budget.inputs
        }
        self.named = dict(self.inputs)  # the model adds its equations and parameters

    def value_cell(
        self, block: SheetBlock, label: str, value: Value, unit: Unit, given: GivenValue | None
    ) -> NamedCell:
        """Write a typed value as an input, or the formula of a line's value or of a mean."""
        row = self.grid.rows[given.component.address] if given and given.value == value else None
        if given and row and row.line_x is not None:
            found = known(self.line(row).value, given.value.si)
            return NamedCell(block.quantity(label, found, unit, "whole"), unit)
        if not isinstance(value, Series):
            return NamedCell(block.quantity(label, value.si, unit), unit)
        mean = known(self.readings.best_estimate(value), type_a.best_estimate(value))
        return NamedCell(block.quantity(label, mean, unit, "whole"), unit)

    def line(self, row: EvaluatedRow) -> LineCells:
        """Return the cells of a row's line, and write them if this is their first use."""
        if row not in self._lines:
            line = row.origin.basis if isinstance(row.origin, Component) else None
            assert isinstance(line, Line)
            at = self.parameter(line.at, row).si if isinstance(line.at, str) else None
            self._lines[row] = write_line(line, row, at, self.grid)
        return self._lines[row]

    def parameter(self, name: str, row: EvaluatedRow | None = None) -> NamedCell:
        """Return the budget's parameter, unless the row or a group around it has its own."""
        while row and row.origin:
            if isinstance(row.origin, Component) and name in row.origin.parameters:
                return self._parameter(name, row.origin.parameters[name], row)
            row = self.grid.rows[row.address[:-1]]
        return self._parameter(name, self.scope.parameters[name], None)

    def _parameter(self, name: str, quantity: Quantity, owner: EvaluatedRow | None) -> NamedCell:
        if (owner, name) not in self._parameters:
            width = self._width(quantity) if (owner, name) == (None, "T") else None
            block = self.grid.block_of(owner) if owner else self.grid.block(Section.PARAMETERS)
            cell = block.quantity(name, width or quantity.si, quantity.unit, "whole")
            self._parameters[owner, name] = NamedCell(cell, quantity.unit)
        return self._parameters[owner, name]

    def named_base(self) -> NamedCell | None:
        """Return the cell that `percent_of` names, unless that is the value."""
        base = self.budget.percent_of
        if base and base.typed:
            return self._parameter("percent_of", base.typed, None)
        name = (base and base.name) or ""
        if name in self.named:
            return self.named[name]
        return self.parameter(name) if name in self.scope.parameters else None

    def _width(self, parameter: Quantity) -> Calculation | None:
        """Return the formula of T, if that is the tolerance's width and no number of its own."""
        tolerance = self.budget.tolerance
        if not tolerance or tolerance.width != parameter.si or "T" in self.budget.parameters:
            return None
        lower, upper = self.limits
        return upper - lower if upper and lower else upper

    @cached_property
    def fixed_step(self) -> Calculation | None:
        """Return the cell of the instrument's resolution, if that is a plain number."""
        step = self.budget.instrument.resolution
        if step is None or not step.formula.is_fixed:
            return None
        block, unit = self.grid.block(Section.PARAMETERS), step.formula.unit or NO_UNIT
        return block.quantity(self.grid.words("step"), step.formula.constant(), unit)

    def _step(self, row: EvaluatedRow | None) -> NamedCell:
        step = self.budget.instrument.resolution
        assert step
        unit = step.formula.unit or NO_UNIT
        if self.fixed_step:
            return NamedCell(self.fixed_step, unit)
        scope = (row and row.scope) or self.scope
        bound = scope.unrecorded().about(None, None).bound(step, as_factor=True)
        return NamedCell(self.formula(step.formula, bound, row), unit)

    @cached_property
    def limits(self) -> tuple[Calculation | None, Calculation | None]:
        """Return the cells of the lower and the upper limit."""
        tolerance, unit = self.budget.tolerance, self.budget.units.value
        if tolerance is None:
            return None, None
        formulas = {}
        is_of_base = tolerance.formula and tolerance.formula.relative and not tolerance.nominal
        if tolerance.formula and (is_of_base or not tolerance.formula.is_fixed):
            bound = tolerance.bind(tolerance_names(self.budget, self.scope.parameters))
            base = None if tolerance.nominal else self.named_base()
            bases = dict.fromkeys(tolerance.formula.relative, base) if base else {}
            size = self.formula(tolerance.formula, bound, None, bases)
            centre = constant(0 if tolerance.lower is None else tolerance.nominal or 0)
            formulas = {"lower": centre - size, "upper": centre + size}
        if (shares := tolerance.of_base) and (base := self.named_base()):
            ends = {"lower": shares.lower, "upper": shares.upper}
            formulas = {key: abs(base.si) * share for key, share in ends.items() if share}
        block = self.grid.block(Section.LIMITS)
        lower, upper = (
            None
            if si is None
            else block.quantity(self.grid.words(key), formulas.get(key, si), unit, "whole")
            for key, si in (("lower", tolerance.lower), ("upper", tolerance.upper))
        )
        return lower, upper

    def formula(
        self,
        formula: Formula,
        bound: Mapping[str, Quantity],
        row: EvaluatedRow | None,
        bases: Mapping[str, NamedCell] = {},
    ) -> Calculation:
        """Return a specification over its cells, in SI units.

        `bound` is what the engine took each name for. `bases` has the cell of the value for the
        names that read it; any other share is of a constant.
        """
        named = {name: self.parameter(name, row) for name in sorted(formula.parameters)}
        for name in sorted(formula.others):
            named[name] = self._step(row) if name == STEP else self.inputs[name[len(INPUT) :]]
        cells = {name: constant(quantity.si) for name, quantity in bound.items()}
        for name, (si, unit) in {**named, **bases}.items():
            on_scale = si + (unit.zero - bound[name].unit.zero)  # as from K to °C
            cells[name] = abs(on_scale) if name in formula.relative else on_scale
        return Translated(formula.expression, cells, self.grid).value
