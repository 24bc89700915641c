"""The symbol that a row has in tables and formulas."""

import re

from uncbudget.budget.types import Budget, Component
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.tree import Brackets, Joined, Operator, Power, Symbol, Text, joined
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow

_NUMBERED = re.compile(r"([^.]+)\.([0-9.]+)")
_UNCERTAINTY = re.compile(r"u(?:_?(?P<number>[0-9][0-9.]*)|\((?P<of>[^()]+)\))")


def symbol_of(row: EvaluatedRow, evaluation: Evaluation) -> Text:
    """Return `u1` for a direct component; `u(d)` and `u(d1)` for an input and its components.

    A relative uncertainty is `u_rel1` or `u_rel(d1)`.
    """
    assert row.origin
    name, is_share = row.origin.symbol, is_relative(row, evaluation)
    if term := row.second_order:
        first, second = (symbol(evaluation.budget.inputs[x].symbol) for x in term.inputs)
        both = Power(first, 2) if first == second else joined(first, Operator("·"), second)
        return joined(symbol("u_rel" if is_share else "u"), Brackets(both))
    if not (isinstance(row.origin, Component) and name[0] == "u"):
        return joined(
            symbol("u_rel" if is_share else "u"), Brackets(quantity_symbol(name, evaluation.budget))
        )
    if is_share and (found := _UNCERTAINTY.fullmatch(name)):
        if number := found["number"]:
            return Symbol(f"u_rel{number}", "u", f"rel{number}")
        return symbol(f"u_rel({found['of']})")
    return symbol(name)


def is_relative(row: EvaluatedRow, evaluation: Evaluation) -> bool:
    """Return True if the row's uncertainty is shown as a share of the result."""
    is_direct = not row.address or row.address[0] >= len(evaluation.budget.inputs)
    is_alike = row.row_unit == evaluation.total.row_unit
    return evaluation.budget.units.relative and is_direct and is_alike


def total_name(evaluation: Evaluation) -> str:
    """Return the name of the combined standard uncertainty."""
    return "u_crel" if evaluation.budget.units.relative else "u_c"


def quantity_symbol(name: str, budget: Budget) -> Text:
    """Return `L_d1` for the component `L_d.1`, unless an input could have that name too."""
    found = _NUMBERED.fullmatch(name)
    if not found:
        return symbol(name)
    owner, number = found.groups()
    inputs = {each.symbol for each in budget.inputs}
    if owner not in inputs or any(x != owner and x.rstrip("_0123456789") == owner for x in inputs):
        return symbol(name)
    whole = symbol(owner)
    *before, last = whole.parts if isinstance(whole, Joined) else (whole,)
    if not isinstance(last, Symbol):
        return symbol(name)
    index = f",{number}" if owner[-1].isdigit() else number
    return joined(*before, Symbol(last.name + index, last.letters, last.subscript + index))


def squared(uncertainty: Text) -> Text:
    """Return `u1²`, or `u²(d1)` for `u(d1)`."""
    if isinstance(uncertainty, Joined) and isinstance(uncertainty.parts[-1], Brackets):
        return joined(Power(joined(*uncertainty.parts[:-1]), 2), uncertainty.parts[-1])
    return Power(uncertainty if isinstance(uncertainty, Symbol) else Brackets(uncertainty), 2)
