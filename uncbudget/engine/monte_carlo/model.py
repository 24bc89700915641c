"""The measurement model over arrays of trials."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from uncbudget.engine.model import Model
from uncbudget.engine.monte_carlo.marginals import Array
from uncbudget.notation.expression import Expression

OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negate": np.negative,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "atan2": np.arctan2,
    "hypot": np.hypot,
    "abs": np.abs,
}


def model_errors(model: Model, errors: Mapping[str, Array]) -> Array | float:
    """How far the model's value moves when its inputs are off by these. NaN where it has none."""
    values: dict[str, Any] = {name: float(value) for name, value in model.start.items()}
    for name, error in errors.items():
        values[name] = np.add(error, values[name], out=error)
    for equation in model.equations:
        values[equation.symbol] = _value(equation.expression, values)
    moved: Array | float = values[model.equations[-1].symbol] - float(model.at_estimates)
    return moved


def _value(expression: Expression, values: Mapping[str, Any]) -> Any:
    """Each step is used once, so it is let go as soon as it has been."""
    pending: dict[int, Any] = {}
    for index, step in enumerate(expression.steps):
        if step.operation:
            pending[index] = OPERATIONS[step.operation](*map(pending.pop, step.operands))
        else:
            pending[index] = values[step.name] if step.name else float(step.number)
    return pending[len(expression.steps) - 1]
