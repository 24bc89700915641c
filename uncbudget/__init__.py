"""Evaluate a measurement uncertainty budget by the GUM, and check it against the tolerance.

Only the names listed here are public; the modules inside the package may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from uncbudget.version import VERSION

if TYPE_CHECKING:
    from uncbudget.api import decide, evaluate, load, loads, risks
    from uncbudget.budget.types import Budget
    from uncbudget.problems import BudgetError, Problem
    from uncbudget.report.advice import Advice, Change
    from uncbudget.report.conformity import Conformity, Part, Risk
    from uncbudget.report.data_files import DataFile
    from uncbudget.report.monte_carlo import MonteCarlo
    from uncbudget.report.result import Check, Limits, Result
    from uncbudget.report.rows import Row

__version__ = VERSION
__all__ = [
    "Advice",
    "Budget",
    "BudgetError",
    "Change",
    "Check",
    "Conformity",
    "DataFile",
    "Limits",
    "MonteCarlo",
    "Part",
    "Problem",
    "Result",
    "Risk",
    "Row",
    "decide",
    "evaluate",
    "load",
    "loads",
    "risks",
]

# Loaded on first use, because the command starts through this package and needs few of them.
_HOMES = {
    "api": ("decide", "evaluate", "load", "loads", "risks"),
    "budget.types": ("Budget",),
    "problems": ("BudgetError", "Problem"),
    "report.advice": ("Advice", "Change"),
    "report.conformity": ("Conformity", "Part", "Risk"),
    "report.data_files": ("DataFile",),
    "report.monte_carlo": ("MonteCarlo",),
    "report.result": ("Check", "Limits", "Result"),
    "report.rows": ("Row",),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
