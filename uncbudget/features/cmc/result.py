"""The public form of the capability statement."""

from dataclasses import dataclass

from uncbudget.budget.types import Budget
from uncbudget.features.cmc.calculation import Cmc
from uncbudget.features.cmc.view import cmc_text


@dataclass(frozen=True, kw_only=True)
class Capability:
    """A formula in x that is nowhere below U. `over` names x, which is in `at_unit`.

    It is √(a² + (b·x)²) if `form` is `quadrature`, and a + b·|x| for `linear`, `relative` and
    `constant`. `a` is in `unit`, and `b` in `unit` per `at_unit`.
    """

    form: str
    a: float
    b: float
    unit: str
    over: str
    at_unit: str
    statement: str


def public_cmc(cmc: Cmc, budget: Budget) -> Capability:
    """Return the statement, whose text is the same in every language."""
    return Capability(
        form=cmc.form,
        a=float(cmc.a),
        b=float(cmc.b),
        unit=cmc.unit.symbol,
        over=cmc.name,
        at_unit=cmc.at_unit.symbol,
        statement=str(cmc_text(cmc, budget, "en")),
    )
