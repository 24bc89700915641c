"""The value of the measurand and, where there is a model, its sensitivities."""

import contextlib

from uncbudget.budget.types import Equation, Series
from uncbudget.document.statement import display_unit
from uncbudget.features.report.sheet.calculation import Calculation, call, constant
from uncbudget.features.report.sheet.expressions import Translated
from uncbudget.features.report.sheet.grid import Section, known
from uncbudget.features.report.sheet.quantities import NamedCell, Quantities
from uncbudget.notation.units.dimensions import Dimension
from uncbudget.notation.units.table import NO_UNIT, Unit, coherent_unit
from uncbudget.problems import Fault


class Measurand:
    """Writes the equations and the value. Everything is in SI units."""

    def __init__(self, quantities: Quantities) -> None:
        self.quantities, self.grid, self.budget = quantities, quantities.grid, quantities.budget
        evaluation, label = self.grid.evaluation, self.grid.words("value")
        self.unit = display_unit(evaluation)
        self.value: Calculation | None = None
        self.sensitivities: dict[str, Calculation] = {}
        self._named = quantities.named
        block = self.grid.block(Section.VALUE)
        if self.budget.equations and evaluation.value is not None:
            self.sensitivities = self._chain_rule([self._write(x) for x in self.budget.equations])
            at_estimates = self._named[self.budget.equations[-1].symbol].si
            found = self._mean_over_sets() if self.budget.per_set else at_estimates
            self.value = block.quantity(label, known(found, evaluation.value), self.unit, "whole")
        elif self.budget.value:
            value, given = self.budget.value, self.budget.given_by
            self.value = quantities.value_cell(block, label, value, self.unit, given).si
        named = quantities.named_base()
        self.base = named.si if named else self.value  # of shares

    def _write(self, equation: Equation) -> Translated:
        names = sorted(equation.expression.names)
        for name in names:
            if name not in self._named:
                self._named[name] = self.quantities.parameter(name)
        cells = {name: self._named[name].si for name in names}
        translated = Translated(equation.expression, cells, self.grid)
        unit = self.unit if equation is self.budget.equations[-1] else self._unit_of(equation)
        block = self.grid.block(Section.MODEL)
        cell = block.quantity(equation.text, translated.value, unit, "whole")
        self._named[equation.symbol] = NamedCell(cell, unit)
        return translated

    def _unit_of(self, equation: Equation) -> Unit:
        """Return the unit of a like quantity in the equation, or else the SI unit."""
        steps = equation.expression.steps
        units = {step.name: self._named[step.name].unit for step in steps if step.name}
        dimension: Dimension | None = None
        with contextlib.suppress(
            Fault
        ):  # the reader allows more, such as an input that is a bare 0
            dimensions = {name: unit.dimension for name, unit in units.items()}
            dimension = equation.expression.dimension(dimensions, radians=True)
        if dimension is None:
            return NO_UNIT._replace(symbol="SI")
        alike = [x for x in units.values() if x.dimension == dimension]
        alike = [x for x in alike if not x.ratio and not x.reference]
        is_in_kelvins = any(step.operation == "kelvin" for step in steps)
        return alike[0] if alike and not is_in_kelvins else coherent_unit(dimension)

    def _chain_rule(self, translated: list[Translated]) -> dict[str, Calculation]:
        """Return the derivatives of the last equation with respect to the inputs."""
        equations, zero = self.budget.equations, constant(0)
        varying = set(self.quantities.inputs)
        for equation in equations:
            if equation.expression.names & varying:
                varying.add(equation.symbol)
        slopes = {equations[-1].symbol: constant(1)}
        for equation, each in zip(reversed(equations), reversed(translated), strict=True):
            if outer := slopes.pop(equation.symbol, None):
                for name, inner in each.gradient(varying).items():
                    slopes[name] = self.grid.fit(slopes.get(name, zero) + outer * inner)
        return {name: slopes.get(name, zero) for name in self.quantities.inputs}

    def _mean_over_sets(self) -> Calculation:
        """Return guide formula 9. It is an error if readings were added, or a set is incomplete."""
        grid, block = self.grid, self.grid.block(Section.SETS)
        paired = {
            each.symbol: self.quantities.readings.cells(each.value)
            for each in self.budget.inputs
            if isinstance(each.value, Series)
        }
        positions = next(iter(paired.values())).readings
        for position in positions:
            readings = {name: cells.readings[position] for name, cells in paired.items()}
            found = self._value_at({x: paired[x].origin + readings[x] for x in paired})
            bare = [Calculation(each.body, each.size) for each in readings.values()]
            is_complete = f"{grid.count(bare).text}={len(bare)}"
            shown = found / self.unit.scale
            own = call("IF", is_complete, shown, '""', value=shown.value)
            block.put(grid.words("set", number=position), own, self.unit.symbol, "whole")
        span = block.span_from(0)
        sets = call("COUNT", span, value=len(positions))
        unpaired = grid.sum(abs(cells.n - sets) for cells in paired.values())
        mean = call("IF", f"{unpaired.text}=0", f"AVERAGE({span})", "NA()", value=0.0)
        return mean * self.unit.scale

    def _value_at(self, changed: dict[str, Calculation]) -> Calculation:
        cells = {name: each.si for name, each in self._named.items()} | changed
        moved = set(changed)
        for equation in self.budget.equations:
            if equation.expression.names & moved:
                cells[equation.symbol] = Translated(equation.expression, cells, self.grid).value
                moved.add(equation.symbol)
        return cells[self.budget.equations[-1].symbol]
