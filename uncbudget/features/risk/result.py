"""The public result of `risk`."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from uncbudget.budget.types import Budget
from uncbudget.document.blocks import Block
from uncbudget.document.numbers import LimitPair
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.assessment import Settings, assess
from uncbudget.features.conformity import view as conformity
from uncbudget.features.conformity.inspection import BandRisks
from uncbudget.features.conformity.result import zone_limits
from uncbudget.features.evaluate.result import Result, build_result
from uncbudget.features.evaluate.view import opening, warning_blocks
from uncbudget.features.results import Lazy, Printable, json_ready, with_view


@dataclass(frozen=True, kw_only=True)
class Risk:
    """The risks with a guard band of `r` times u: inward, or outward where `r` is negative.

    The global ones are shares of all parts. The specific ones are of a part on a limit.
    Those from Monte Carlo are global where there is a `process`, and specific otherwise.
    """

    r: float
    acceptance: LimitPair | None
    consumer_risk: float | None
    producer_risk: float | None
    conditional_consumer_risk: float | None = None
    specific_consumer_risk: float | None
    specific_producer_risk: float | None
    mc_consumer_risk: float | None = None
    mc_producer_risk: float | None = None


def public_risk(row: BandRisks, evaluation: Evaluation) -> Risk:
    """Return the risks of one guard band, in the user's units."""
    by_trials = row.by_trials or (None, None)
    return Risk(
        r=row.r or 0.0,
        acceptance=zone_limits(row.zone, evaluation),
        consumer_risk=row.consumer,
        producer_risk=row.producer,
        conditional_consumer_risk=row.conditional,
        specific_consumer_risk=row.specific_consumer,
        specific_producer_risk=row.specific_producer,
        mc_consumer_risk=by_trials[0],
        mc_producer_risk=by_trials[1],
    )


class Risks(tuple[Risk, ...], Printable):
    """A tuple with a `Risk` for each guard band. `result` is the evaluated budget."""

    _result: Lazy[Result]

    @property
    def result(self) -> Result:
        return self._result()

    def to_dict(self) -> dict[str, Any]:
        """Return the key that `risk` adds to the budget's entry in `--format json`."""
        return {"risks": json_ready(self)}


def build_risks(budget: Budget, settings: Settings, language: str) -> Risks:
    """Return the risks for guard bands from −3u to +3u."""
    assessment = assess(budget, settings._replace(inspects=True))
    inspection, evaluation = assessment.inspection, assessment.evaluation
    assert inspection
    rows = list(inspection.risk_table())

    def blocks() -> list[Block]:
        return [
            *opening(evaluation, language),
            *conformity.section(inspection, language),
            conformity.zones(inspection, language),
            *conformity.risk_section(inspection, rows, language),
        ]

    risks = Risks(public_risk(row, evaluation) for row in rows)
    risks._result = Lazy(language, partial(build_result, assessment, language))
    notes = warning_blocks(assessment.warnings, budget.source, language)
    return with_view(risks, language, blocks, sources=[budget.source], notes=notes)
