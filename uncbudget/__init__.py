"""Evaluate a measurement uncertainty budget by the GUM, and check it against the tolerance.

Only the names listed here are public; the modules inside the package may change.
"""

from uncbudget.api import decide, evaluate, load, loads, risks
from uncbudget.budget.types import Budget
from uncbudget.problems import BudgetError, Problem
from uncbudget.report.advice import Advice, Change
from uncbudget.report.conformity import Conformity, Part, Risk
from uncbudget.report.monte_carlo import MonteCarlo
from uncbudget.report.result import Check, DataFile, Limits, Result
from uncbudget.report.rows import Row
from uncbudget.version import VERSION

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
