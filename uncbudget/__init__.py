"""Evaluate a measurement uncertainty budget by the GUM, and check it against the tolerance.

Only the names in `__all__` are public. The modules inside the package may change.

Text becomes a budget (`files`, `notation`, `datafiles`, `fileformat`, `budget`), the budget an
evaluation (`engine`), and that is checked (`checks`) and shown (`document`). `features` has a
folder for each thing that a user can do, `api` a function for each command, and `cli` only parses
and prints. Imports run one way, so that a change cannot break a layer below it.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from uncbudget.version import VERSION

if TYPE_CHECKING:
    from uncbudget.api import (
        audit,
        certificate,
        compare,
        decide,
        derive,
        evaluate,
        load,
        loads,
        report,
        risks,
        sweep,
    )
    from uncbudget.budget.types import Budget
    from uncbudget.features.advice.result import Advice, Change
    from uncbudget.features.audit.result import Audit
    from uncbudget.features.certificate.result import Certificate
    from uncbudget.features.compare.result import Comparison
    from uncbudget.features.conformity.result import Conformity
    from uncbudget.features.decide.result import Part
    from uncbudget.features.derive.result import Derivation
    from uncbudget.features.evaluate.data_files import DataFile
    from uncbudget.features.evaluate.result import Check, Limits, Result
    from uncbudget.features.evaluate.rows import Row
    from uncbudget.features.monte_carlo.result import MonteCarlo
    from uncbudget.features.report.result import Report
    from uncbudget.features.risk.result import Risk
    from uncbudget.features.sweep.result import Sweep
    from uncbudget.problems import BudgetError, Problem

__version__ = VERSION
__all__ = [
    "Advice",
    "Audit",
    "Budget",
    "BudgetError",
    "Certificate",
    "Change",
    "Check",
    "Comparison",
    "Conformity",
    "DataFile",
    "Derivation",
    "Limits",
    "MonteCarlo",
    "Part",
    "Problem",
    "Report",
    "Result",
    "Risk",
    "Row",
    "Sweep",
    "audit",
    "certificate",
    "compare",
    "decide",
    "derive",
    "evaluate",
    "load",
    "loads",
    "report",
    "risks",
    "sweep",
]

# Each name is loaded on first use, because the command starts through this package.
_HOMES = {
    "budget.types": ("Budget",),
    "features.advice.result": ("Advice", "Change"),
    "features.audit.result": ("Audit",),
    "features.certificate.result": ("Certificate",),
    "features.compare.result": ("Comparison",),
    "features.conformity.result": ("Conformity",),
    "features.decide.result": ("Part",),
    "features.derive.result": ("Derivation",),
    "features.evaluate.data_files": ("DataFile",),
    "features.evaluate.result": ("Check", "Limits", "Result"),
    "features.evaluate.rows": ("Row",),
    "features.monte_carlo.result": ("MonteCarlo",),
    "features.report.result": ("Report",),
    "features.risk.result": ("Risk",),
    "features.sweep.result": ("Sweep",),
    "problems": ("BudgetError", "Problem"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        home = next((module for module, names in _HOMES.items() if name in names), "api")
        return getattr(import_module(f"{__name__}.{home}"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
