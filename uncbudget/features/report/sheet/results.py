"""The results at the top of a budget's sheet, and the sheet as a whole."""

import math

from uncbudget.checks.rules.tur import LEAST_TUR
from uncbudget.document.maths.tree import join
from uncbudget.document.point_labels import point_label
from uncbudget.document.row_symbols import symbol_of
from uncbudget.document.statement import share_unit, statement
from uncbudget.features.assessment import Assessment
from uncbudget.features.report.sheet.amounts import Amounts
from uncbudget.features.report.sheet.calculation import Calculation, call, constant, quoted
from uncbudget.features.report.sheet.components import INFINITE, coverage_factor, dof_can_follow
from uncbudget.features.report.sheet.grid import Grid, Section, SheetCell, SheetFormula, known
from uncbudget.features.report.sheet.model import Measurand
from uncbudget.features.report.sheet.quantities import Quantities
from uncbudget.features.report.sheet.readings import Readings
from uncbudget.features.report.sheet.table import SheetTable

# A result has changed if it moves by this share of U. Rounding in the sheet stays below that.
_NOTABLE_CHANGE = 1e-4
_SHEET_PRECISION = 1e-14
_NEARLY_ZERO = (
    1e-9  # for a result that is exactly 0, as cos 90° is in the engine but not in a sheet
)


def budget_entries(assessment: Assessment, language: str) -> list[SheetCell]:
    """Return every cell of a budget's sheet."""
    grid = Grid(assessment.evaluation, language)
    budget = assessment.evaluation.budget
    title = join(", ", [budget.title, budget.measurand * budget.is_output, point_label(budget)])
    grid.place(SheetCell(1, "A", str(title), "title"))
    grid.place(SheetCell(2, "A", grid.words("legend")))
    grid.place(SheetCell(3, "A", grid.words("unchecked")))
    amounts = Amounts(Measurand(Quantities(grid, Readings(grid))))
    SheetTable(amounts).write()
    _write_results(amounts, assessment.cp)
    return list(grid.entries())


def _write_results(amounts: Amounts, cp: float | None) -> None:
    grid, value = amounts.grid, amounts.measurand.value
    evaluation, block = grid.evaluation, grid.block(Section.RESULTS)
    total, unit = evaluation.total, evaluation.total.row_unit.unit.symbol
    lower, upper = amounts.quantities.limits
    u_c = block.put("u_c", grid.at(total, "u", total.u / total.row_unit.scale), unit)
    expanded = block.put("U", _coverage_factor(grid) * u_c, unit)
    size, base = expanded * amounts.scale(total), amounts.measurand.base
    if evaluation.budget.percent_of and evaluation.U_rel and base:
        other = evaluation.budget.units.absolute if evaluation.budget.units.relative else None
        share = share_unit(evaluation)
        if other:
            block.put("U_abs", size / other.scale, other.symbol)
        else:
            block.put("U_rel", size / abs(base) / share.scale, share.symbol)
    top, bottom = upper or value, lower or value
    if cp is not None and top and bottom:
        room = (top - bottom) / (6 if lower and upper else 3)
        block.put("Cp", known(room / (u_c * amounts.scale(total)), cp))
    if LEAST_TUR.of(evaluation.budget) and evaluation.tur and upper:
        block.put("TUR", known((upper - lower if lower else upper) / (size * 2), evaluation.tur))

    block.add(grid.words("statement"), str(statement(evaluation)), column="C")
    changes = [_has_moved(expanded, _NOTABLE_CHANGE * expanded.value)]
    if value:
        changes.append(_has_moved(value, _NOTABLE_CHANGE * evaluation.U))
    warning = f'IF(IFERROR(OR({",".join(changes)}),TRUE),{quoted(grid.words("changed"))},"")'
    block.add("", SheetFormula(warning, ""), style="warning", column="C")


def _has_moved(cell: Calculation, room: float) -> str:
    """Return the condition that a cell is no longer what it was when the sheet was written."""
    limit = constant(room / cell.factor + _SHEET_PRECISION * abs(cell.size) or _NEARLY_ZERO)
    return f"{abs(Calculation(cell.body, cell.size) - cell.size).text}>{limit.text}"


def _coverage_factor(grid: Grid) -> Calculation:
    evaluation, block = grid.evaluation, grid.block(Section.RESULTS)
    p, dof = evaluation.budget.coverage.p, evaluation.total.dof
    if p is None:
        return block.put("k", constant(evaluation.k))
    if evaluation.budget.coverage.by_trials:
        return Calculation(block.add("k", evaluation.k, grid.words("drawn"), "fixed"), evaluation.k)
    probability, shown = block.put("p", constant(p)), dof if math.isfinite(dof) else INFINITE
    if dof_can_follow(grid):
        inverse = _welch_satterthwaite(grid).text
        formula = SheetFormula(f"IF({inverse}=0,{quoted(INFINITE)},1/{inverse})", shown)
        cell = block.add("ν_eff", formula, style="" if math.isfinite(dof) else "whole")
    else:
        cell = block.add("ν_eff", shown, grid.words("fixed"), "fixed")
    return block.put("k", coverage_factor(probability, Calculation(cell, dof), evaluation.k))


def _welch_satterthwaite(grid: Grid) -> Calculation:
    """Return 1/ν_eff. Every component has a term, so any of them may be given a ν later."""
    block, total = grid.block(Section.DOF_TERMS), grid.evaluation.total
    for row in total.walk():
        if row.estimate:
            share, dof = (grid.at(row, key).text for key in ("share", "dof"))
            size = ((row.contribution or 0.0) / total.u) ** 4 / row.dof if total.u else 0.0
            term = call("IF", f"ISNUMBER({dof})", f"{share}^2/{dof}", "0", value=size)
            block.put(str(symbol_of(row, grid.evaluation)), term)
    terms = block.span_from(0) if block.length else "0"
    return block.put(grid.words("dof_sum"), call("SUM", terms, value=1 / total.dof))
