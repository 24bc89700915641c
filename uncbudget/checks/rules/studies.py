"""The records of the checks of gauge studies and of ISO 22514-7.

Their functions are in `checks/studies/`, which a budget without either never loads.
"""

import re
from collections.abc import Callable
from datetime import date
from functools import partial
from typing import TYPE_CHECKING, Any

from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.record import CheckRecord, EvaluatedCheck, Requirement
from uncbudget.engine.evaluation import Evaluation
from uncbudget.notation.text import normalise
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context
from uncbudget.parsing.nodes import Items, Node
from uncbudget.parsing.shapes import VALUE, Either, ListOf
from uncbudget.problems import Fault

if TYPE_CHECKING:
    from uncbudget.checks.listing import CheckId
    from uncbudget.checks.studies.judge import Judge


def _without(signs: str, node: Node) -> Node:
    return fields.scalar(node)._replace(
        text=re.sub(f"^(?:{signs}) ?", "", normalise(fields.text(node)))
    )


def _least(node: Node, context: Context) -> float:
    return fields.positive(_without("≥|>=?|不小于", node))


def _share(node: Node, context: Context) -> float:
    return fields.within(_without("≤|<=?|不大于", node), lambda x: 0 < x < 1, "requirements.share")


def _shares(node: Node, context: Context) -> tuple[float, float]:
    """Return the limits of a warning and of a failure. One limit stands for both."""
    limits = [_share(x, context) for x in (node.items if isinstance(node, Items) else [node])]
    if len(limits) not in (1, 2) or limits[0] > limits[-1]:
        raise Fault("requirements.grr")
    return limits[0], limits[-1]


LEAST_CG, LEAST_CGK = (Requirement(key, _least, 1.33) for key in ("cg", "cgk"))
LEAST_NDC = Requirement("ndc", _least, 5.0)
GRR_LIMITS = Requirement("grr", _shares, (0.1, 0.3), Either(VALUE, ListOf(VALUE)))
MOST_Q_MS, MOST_Q_MP = Requirement("q_ms", _share, 0.15), Requirement("q_mp", _share, 0.3)


def _judge(name: "CheckId") -> "Judge":
    from uncbudget.checks.studies.judges import JUDGES

    return JUDGES[name]


def _record(name: "CheckId", needs: str, **more: Any) -> CheckRecord:
    """`needs` is the key of the message that says what the check cannot be made without."""

    def rule(evaluation: Evaluation, day: date) -> EvaluatedCheck | None:
        may_apply = evaluation.has_studies or evaluation.system
        check = _judge(name).check(evaluation) if may_apply else None
        if check is None and name in evaluation.budget.requirements.places:
            raise MissingInformation(needs)
        return check

    return CheckRecord(
        id=name,
        name=f"check.{name}",
        full_name=f"demand.name.{name}",
        rule=rule,
        describe=lambda *given: _judge(name).finding(*given),
        side_by_side=lambda *given: _judge(name).side_by_side(*given),
        short_value=lambda *given: _judge(name).text(*given),
        **more,
    )


def _of_study(name: "CheckId", needs: str, **more: Any) -> CheckRecord:
    return _record(
        name,
        needs,
        advice="improvement.repeat_study",
        remedy=lambda *given: _judge(name).advice(*given),
        **more,
    )


def _largest_u_mp(check: EvaluatedCheck, evaluation: Evaluation) -> float:
    return evaluation.u_c * (check.limit or 0) / (check.value or 1)


_of_standard: Callable[..., CheckRecord] = partial(
    _record, needs="missing.standard", counts_as_checked=True
)
RECORDS = (
    _of_study("cg", "missing.type_1", requirement=LEAST_CG),
    _of_study("cgk", "missing.type_1", requirement=LEAST_CGK),
    _of_study("grr", "missing.gauge_rr", requirement=GRR_LIMITS, caution="caution.grr"),
    _of_study("ndc", "missing.gauge_rr", requirement=LEAST_NDC, caution="caution.ndc"),
    _of_study("linearity", "", caution="caution.linearity"),
    _of_standard(
        "q_ms", requirement=MOST_Q_MS, remedy=lambda *given: _judge("q_ms").advice(*given)
    ),
    _of_standard("q_mp", requirement=MOST_Q_MP, largest_u_c=_largest_u_mp, limits_U=True),
)
