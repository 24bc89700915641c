"""The formulas of half-widths and sensitivities that depend on parameters or on the value."""

from uncbudget.budget.types import Amount, Component, Sensitivity
from uncbudget.document import numbers
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.report.sheet.calculation import Calculation, constant
from uncbudget.features.report.sheet.model import Measurand
from uncbudget.features.report.sheet.quantities import NamedCell
from uncbudget.notation.formulas import WHOLE
from uncbudget.notation.units.dimensions import PURE
from uncbudget.notation.units.table import NO_UNIT, PERCENT, Unit, difference_unit, is_absolute


class Amounts:
    """Makes the formulas of amounts. The caller writes a constant as a blue input."""

    def __init__(self, measurand: Measurand) -> None:
        self.measurand, self.quantities = measurand, measurand.quantities
        self.grid, self.budget = measurand.grid, measurand.budget

    def scale(self, row: EvaluatedRow) -> Calculation:
        """Return the size of a row's unit. In a relative budget, it is a share of the value."""
        value, total = self.measurand.base, self.grid.evaluation.total
        if self.budget.units.relative and value and row.row_unit is total.row_unit:
            return abs(value) * row.row_unit.unit.scale
        return constant(row.row_unit.scale)

    def size(self, amount: Amount, row: EvaluatedRow, label: str) -> Calculation:
        """Return an uncertainty of the row's quantity, in the row's unit."""
        scope, base = row.scope, self._base(row)
        assert scope
        bases = {
            name: NamedCell(base, scope.value_unit or NO_UNIT)
            for name in amount.formula.relative
            if base and scope.value is not None and not is_absolute(name, scope.value_unit)
        }
        if value := self.measurand.value:
            bases |= {
                x: NamedCell(value, self.budget.units.value) for x in bases if x in scope.of_result
            }
        bound = scope.unrecorded().bound(amount)
        si = self.quantities.formula(amount.formula, bound, row, bases)
        return self._with_input(si, self.scale(row), amount, row, label)

    def linked(self, row: EvaluatedRow) -> Calculation:
        """Return the u of a linked budget, in the row's unit. One in % is of the row's quantity."""
        assert row.upstream
        assert row.scope
        evaluation, base = row.upstream.evaluation, self._base(row)
        is_share = evaluation.scope.in_fractions
        unit = evaluation.budget.units.uncertainty if is_share else evaluation.budget.units.absolute
        si = self.grid.block_of(row).quantity("u_c", evaluation.u_c, unit)
        if is_share and base and not is_absolute("%", row.scope.value_unit):
            si *= abs(base)
        return si / self.scale(row)

    def factor(self, amount: Amount, row: EvaluatedRow) -> Calculation:
        """Return an amount in SI units, with `%` as a plain hundredth."""
        if amount.formula.is_fixed:
            return constant(amount.formula.constant())
        assert row.scope
        bound = row.scope.unrecorded().bound(amount, as_factor=True)
        return self.quantities.formula(amount.formula, bound, row)

    def sensitivity(self, row: EvaluatedRow) -> Calculation:
        """Return a row's sensitivity into the row above, in the units of the two."""
        above = self.grid.rows[row.address[:-1]]
        scale = self.scale(above) / self.scale(row)
        assert row.origin
        if not isinstance(row.origin, Component):
            return self.measurand.sensitivities[row.origin.symbol] / scale
        stated: Sensitivity | None = row.origin.sensitivity
        if stated is None:
            return constant(1)
        si, base = self.factor(stated.amount, row), self._base(row)
        if (
            row.scope
            and stated.relative_to in self.grid.evaluation.scope.of_result
            and base is self.measurand.base
        ):
            base = self.measurand.value
        if base and row.factor_base and row.factor_base is not WHOLE:
            si *= abs(base)
        per = NO_UNIT if row.row_unit is above.row_unit else row.row_unit.unit
        return self._with_input(si, scale, stated.amount, row, "c", per)

    def _base(self, row: EvaluatedRow) -> Calculation | None:
        """Return the value that the shares of a component are taken of."""
        top = self.grid.rows[row.address[:1]].origin
        if top is None or isinstance(top, Component):
            return self.measurand.base
        return self.quantities.inputs[top.symbol].si

    def _with_input(
        self,
        si: Calculation,
        scale: Calculation,
        amount: Amount,
        row: EvaluatedRow,
        label: str,
        per: Unit = NO_UNIT,
    ) -> Calculation:
        """Return `si` over `scale`, with a blue cell for a typed number that the table converts.

        That is a share in a budget with units, or a number with a unit in a relative budget.
        """
        shown, base, typed = si / scale, self._base(row), amount.formula.unit
        if shown.is_constant or base is None:
            return shown
        if si.is_constant:
            unit, of = difference_unit(self.budget.units.value), constant(1)
            if typed and typed.dimension == unit.dimension != PURE and per == NO_UNIT:
                unit = typed
        elif (si / abs(base)).is_constant:
            unit, of = typed if typed and typed.is_fraction else PERCENT, abs(base)
        else:
            return shown
        size = unit.scale / per.scale
        symbol = (
            unit.symbol if per == NO_UNIT else str(numbers.per_unit_title(unit.symbol or "1", per))
        )
        return self.grid.block_of(row).put(label, si / of / size, symbol) * size * of / scale
