"""The formula of a second-order term (GUM 5.1.2, note)."""

import math

from uncbudget.document import numbers
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import TIMES, Operator, Power, Text, WithUnit, join
from uncbudget.document.row_symbols import squared, symbol_of
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow


def term_formulas(row: EvaluatedRow, evaluation: Evaluation) -> list[Text]:
    """Return what the term's coefficient is made of, and its u with the numbers."""
    term = row.second_order
    assert term
    first, second = (evaluation.total.parts[index] for index in term.inputs)
    x, z = (symbol(evaluation.budget.inputs[index].symbol) for index in term.inputs)
    names = {"x": x, "z": z, "d2": Power(Operator("∂"), 2), "d3": Power(Operator("∂"), 3)}
    if first is second:
        law = formula("C = ({d2}f/∂{x}²)²/2 + ∂f/∂{x}·{d3}f/∂{cube}", cube=Power(x, 3), **names)
    else:
        law = formula(
            "C = ({d2}f/∂{x}∂{z})² + ∂f/∂{x}·{d3}f/∂{x}∂{z}² + ∂f/∂{z}·{d3}f/∂{z}∂{x}²", **names
        )
    scale = first.row_unit.scale * second.row_unit.scale / row.row_unit.scale
    root = numbers.trimmed(math.sqrt(abs(term.coefficient)) * scale)
    sizes = [numbers.in_row_unit(each.u, each.row_unit) for each in (first, second)]
    u, v = (symbol_of(each, evaluation) for each in (first, second))
    steps = formula(
        "{own} = √|C|·{product} = {numbers} = {size}",
        own=symbol_of(row, evaluation),
        product=squared(u) if first is second else formula("{u}·{v}", u=u, v=v),
        numbers=join(TIMES, [WithUnit(root, _unit(row, first, second)), *sizes]),
        size=numbers.in_row_unit(row.u, row.row_unit),
    )
    return [law, steps]


def _unit(row: EvaluatedRow, first: EvaluatedRow, second: EvaluatedRow) -> str:
    """Return the unit of √|C|."""
    top, below = row.row_unit.unit.symbol, [x.row_unit.unit.symbol for x in (first, second)]
    if top in below:
        below.remove(top)
        top = ""
    bottom = "·".join(f"({each})" if "/" in each else each for each in below if each)
    return f"{top}/({bottom})" if "·" in bottom else f"{top}/{bottom}" if bottom else top
