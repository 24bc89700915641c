"""What the outputs of one budget have in common: their model, and their correlations."""

from collections.abc import Iterator
from dataclasses import replace

from uncbudget.budget.types import Budget
from uncbudget.document import numbers
from uncbudget.document.blocks import Cell, Column, Table
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.point_labels import at_points
from uncbudget.engine.output_correlations import Matrix, output_correlations
from uncbudget.features.assessment import Assessment
from uncbudget.messages import phrase

_MOST_DECIMALS = 8


def with_all_equations(whole: Assessment) -> Budget:
    """Return the first output's budget with the equations of all, in the order of the file."""
    every = {x.symbol: x for each in whole.outputs for x in each.evaluation.budget.equations}
    in_order = sorted(every.values(), key=lambda each: each.place[1:3])
    return replace(whole.evaluation.budget, equations=tuple(in_order))


def correlations_by_point(whole: Assessment) -> Iterator[tuple[Budget, Matrix]]:
    """Yield the correlation matrix at each point, with the first output's budget there."""
    for outputs in zip(*(each.each_point for each in whole.outputs), strict=True):
        yield outputs[0].evaluation.budget, output_correlations([x.evaluation for x in outputs])


def correlation_tables(whole: Assessment, language: str) -> Iterator[Table]:
    """Yield the correlation matrix, or one for each point. One output alone has none."""
    names = [symbol(each.evaluation.budget.measurand) for each in whole.outputs]
    columns = [Column(formula("r")), *(Column(name, "number") for name in names)]
    for budget, matrix in correlations_by_point(whole) if len(names) > 1 else ():
        decimals = max(_decimals(r) for row in matrix for r in row)
        rows = [
            [Cell(name), *(Cell("–" if r is None else numbers.fixed(r, decimals)) for r in row)]
            for name, row in zip(names, matrix, strict=True)
        ]
        title = phrase(language, "outputs.correlations")
        caption = at_points([budget], title, language) if budget.at else title
        yield Table(columns, rows, caption=caption, key_columns=1)


def _decimals(r: float | None) -> int:
    """Return three, or more if r would look like ±1 although it is not."""
    enough = (n for n in range(3, _MOST_DECIMALS) if round(abs(r or 0), n) < 1)
    return next(enough, 3)
