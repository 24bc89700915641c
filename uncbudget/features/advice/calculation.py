"""What would make a budget pass, or how much margin it has: the iteration of ISO 14253-2.

Each piece of advice is tested, exactly as it is printed, by evaluating the changed budget.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from uncbudget.budget.edits import with_fixed_k
from uncbudget.budget.types import RowAddress
from uncbudget.checks.instrument.carried_to_result import picked_mpe
from uncbudget.checks.listing import CHECKS, FIXABLE_CHECKS, CheckId, run_checks
from uncbudget.checks.record import CheckRecord
from uncbudget.checks.rules.decision import DECISION
from uncbudget.checks.rules.mpe import MPE
from uncbudget.document.rounding import round_down
from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.engine.roots import highest_step
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.advice.adjustments import (
    Adjustment,
    adjustments,
    at_second_order,
    unused_mpes,
)
from uncbudget.features.assessment import Assessment, Settings
from uncbudget.messages import Message
from uncbudget.problems import Fault, Faults

_LEADING = 3
_NOTABLE_SHARE = 0.05
_LARGEST_SET = 30
_FACTORS = 400  # the steps of a set's common factor, a hundred to the decade

AdjustmentStep = tuple[Adjustment, int]


class AdviceItem(NamedTuple):
    kind: str  # alone, not_alone, together or headroom
    settings: Sequence[AdjustmentStep]


class AssessedAdvice(NamedTuple):
    largest_u_c: float | None  # that all checks allow, in SI units
    limited_by: CheckRecord | None
    failing: frozenset[CheckId]
    pieces: Sequence[AdviceItem]
    points: Sequence["AssessedAdvice | None"] = ()  # the advice for each point, if it has points
    outputs: Sequence["AssessedAdvice | None"] = ()  # likewise
    remedies: Sequence[Message] = ()  # for the checks of studies
    # The lines, links and terms of studies that matter, each with any u that is enough.
    elsewhere: Sequence[tuple[EvaluatedRow, float | None]] = ()


def advise(assessment: Assessment, settings: Settings, *, always: bool) -> AssessedAdvice | None:
    """Return the advice. Return None if no check fails, unless `always` is set."""
    if not always and assessment.status != "fail":
        return None
    if assessment.outputs:
        every = [advise(each, settings, always=always) for each in assessment.outputs]
        return (every[0] or AssessedAdvice(None, None, frozenset(), ()))._replace(outputs=every)
    if assessment.points:
        every = [advise(each, settings, always=always) for each in assessment.points]
        pairs = zip(assessment.points, every, strict=True)
        worst = next(own for point, own in pairs if point.evaluation is assessment.evaluation)
        return worst and worst._replace(points=every)
    adviser = _Adviser(assessment, settings)
    pieces: list[AdviceItem] = []
    elsewhere = []
    remedies = [
        remedy(check, assessment.evaluation)
        for check in assessment.checks
        if check.status in ("fail", "warn") and (remedy := CHECKS[check.id].remedy)
    ]
    if adviser.failing & FIXABLE_CHECKS:
        pieces, elsewhere = list(adviser.remedies()), list(adviser.elsewhere())
    elif adviser.limited_by and not adviser.failing and not remedies:
        pieces = list(adviser.headroom())
        of_system = assessment.check(CHECKS["q_ms"])
        if of_system.status == "pass" and (remedy := CHECKS["q_ms"].remedy):
            remedies = [remedy(of_system, assessment.evaluation)]  # its margin may be the smaller
    return AssessedAdvice(
        adviser.largest,
        adviser.limited_by,
        adviser.failing,
        pieces,
        remedies=remedies,
        elsewhere=elsewhere,
    )


class _Adviser:
    def __init__(self, assessment: Assessment, settings: Settings) -> None:
        self.settings, self.evaluation = settings, assessment.evaluation
        evaluation = self.evaluation
        self.failing = frozenset(assessment.failed)
        self.budget = budget = evaluation.budget
        decision = budget.decision
        if DECISION.id not in self.failing and (not decision or decision.max_consumer_risk):
            self.budget = replace(budget, decision=None)  # a risk can be met by some zone or other
        if not (self.budget.decision and self.budget.decision.max_consumer_risk):
            self.budget = replace(self.budget, process=None)
        allowed = {
            check.id: largest_u_c(check, evaluation)
            for check in assessment.checks
            if not check.missing and (largest_u_c := CHECKS[check.id].largest_u_c)
        }
        self.limited_by = CHECKS[min(allowed, key=allowed.__getitem__)] if allowed else None
        self.largest = min(allowed.values(), default=None)
        self.adjustments = adjustments(evaluation)
        terms = (row for row in evaluation.total.walk() if row.study_term)
        self._from_data = [*evaluation.shared_rows, *terms]
        self.u = evaluation.u_c  # the total that must shrink
        if (system := evaluation.system) and self.failing & FIXABLE_CHECKS == {"q_ms"}:
            own = {address for address, stage in system.stages.items() if stage == "system"}
            self.adjustments = [
                x for x in self.adjustments if any(y.address in own for y in x.rows)
            ]
            self._from_data = [x for x in system.total.walk() if x.study_term and x.counted]
            self.u = system.total.u
        self.mpe = assessment.check(MPE)
        if MPE.id in self.failing and not any(row.picks_mpe for row in evaluation.total.walk()):
            self.adjustments += unused_mpes(evaluation)

    def passes(
        self, settings: Sequence[AdjustmentStep], given_u: Mapping[RowAddress, float] = {}
    ) -> bool:
        """Return True if these changes fix every check that they can, and break no other."""
        budget = self.budget
        for adjustment, step in settings:
            budget = adjustment.edit(budget, adjustment.text(step))
        if given_u:  # the trials cannot show a linked budget with another u
            budget = with_fixed_k(budget, max(self.evaluation.k, self.evaluation.gum_k))
        try:
            parameters = self.settings.parameters
            evaluation = evaluate_budget(budget, parameters, given_u=given_u, warns=False)
            failing = {
                v.id for v in run_checks(evaluation, self.settings.as_of) if v.status == "fail"
            }
            if not failing <= self.failing - FIXABLE_CHECKS:
                return False
            return not budget.decision or self._accepts_parts(evaluation)
        except (Fault, Faults):
            return False

    def _accepts_parts(self, evaluation: Evaluation) -> bool:
        from uncbudget.features.conformity.inspection import Inspection
        from uncbudget.features.conformity.measurement import Measurement

        return bool(Inspection(Measurement(evaluation, self.settings.parameters)).zone)

    def largest_factor(self, adjustment: Adjustment) -> float:
        """Return the largest factor that the MPE check allows for this adjustment."""
        if adjustment.key != "instrument.mpe" or self.mpe.limit is None:
            return math.inf
        acting = [row for row in adjustment.rows if row.sensitivity and row.instrument_mpe]
        sizes = (picked_mpe(row, self.evaluation).on_result for row in acting)
        size = max(sizes, default=0.0) if adjustment.rows else self.mpe.value
        return self.mpe.limit / size if size else math.inf

    def guess(self, chosen: Sequence[Adjustment]) -> float:
        """Return the common factor that would be enough if the components were independent."""
        own = math.fsum(adjustment.contribution**2 for adjustment in chosen)
        if self.largest is None or not own:
            return 1.0
        return math.sqrt(max((self.largest**2 - self.evaluation.u_c**2) / own + 1, 1e-12))

    def best(self, adjustment: Adjustment, steps: range) -> int | None:
        factor = min(
            self.guess([adjustment]) if adjustment.contribution else math.inf,
            self.largest_factor(adjustment),
            1e9,
        )
        return highest_step(
            lambda step: self.passes([(adjustment, step)]), steps, adjustment.step_for(factor)
        )

    def leading(self) -> list[Adjustment]:
        notable = math.sqrt(_NOTABLE_SHARE) * self.u
        top = list(dict.fromkeys(adjustment.rows for adjustment in self.adjustments))[:_LEADING]
        return [
            adjustment
            for adjustment in self.adjustments
            if self.largest_factor(adjustment) < 1
            or (
                adjustment.rows in top
                and (adjustment.contribution >= notable or adjustment.rows == top[0])
            )
        ]

    def headroom(self) -> Iterator[AdviceItem]:
        for adjustment in self.leading():
            step = self.best(adjustment, range(adjustment.step_for(1) + 1, adjustment.steps.stop))
            if step is not None:
                yield AdviceItem("headroom", [(adjustment, step)])

    def remedies(self) -> Iterator[AdviceItem]:
        found = [
            (
                adjustment,
                self.best(adjustment, range(adjustment.steps.start, adjustment.step_for(1) + 1)),
            )
            for adjustment in self.leading()
        ]
        yield from (
            AdviceItem("alone", [(adjustment, step)])
            for adjustment, step in found
            if step is not None
        )
        fixed = {adjustment.rows for adjustment, step in found if step is not None}
        not_enough = {
            adjustment.rows: adjustment for adjustment, _ in found if adjustment.rows not in fixed
        }
        yield from (
            AdviceItem("not_alone", [(adjustment, 0)]) for adjustment in not_enough.values()
        )
        if not fixed and (together := self.smallest_set()):
            yield AdviceItem("together" if len(together) > 1 else "alone", together)

    def elsewhere(self) -> Iterator[tuple[EvaluatedRow, float | None]]:
        """Yield the largest lines, links and terms of studies, whose size no key here sets."""
        notable = math.sqrt(_NOTABLE_SHARE) * self.u

        def size(row: EvaluatedRow) -> float:
            return math.hypot(row.contribution or 0.0, at_second_order(row, self.evaluation))

        rows = [row for row in self._from_data if size(row) >= notable]
        for row in sorted(rows, key=size, reverse=True)[:_LEADING]:
            u = self._largest_u(row)
            if u is not None or not row.study_term or size(row) > self.u / 2:
                yield row, u

    def _largest_u(self, row: EvaluatedRow) -> float | None:
        """Return the largest u with two digits that passes. Rows of one source shrink together."""
        source, scale = row.weights.keys(), row.row_unit.scale
        same = [x for x in self._from_data if x.u and x.weights.keys() == source]

        def size(step: int) -> float:
            return float(round_down(row.u / scale * 10 ** (step / 100), 2)) * scale

        def is_enough(step: int) -> bool:
            return self.passes((), {each.address: each.u * size(step) / row.u for each in same})

        step = highest_step(is_enough, range(-_FACTORS, 1), 0)
        return None if step is None else size(step)

    def smallest_set(self) -> list[AdjustmentStep] | None:
        """Return the fewest changes that pass: the required ones first, then the largest."""
        one_each = {
            adjustment.rows or adjustment.place: adjustment for adjustment in self.adjustments
        }
        ordered = sorted(
            one_each.values(), key=lambda adjustment: self.largest_factor(adjustment) >= 1
        )
        for count in range(1, min(len(ordered), _LARGEST_SET) + 1):
            chosen = ordered[:count]

            def at(step: int, chosen: Sequence[Adjustment] = chosen) -> list[AdjustmentStep]:
                factors = [
                    min(10 ** (step / 100), self.largest_factor(adjustment))
                    for adjustment in chosen
                ]
                return [
                    (adjustment, max(adjustment.step_for(factor), adjustment.steps.start))
                    for adjustment, factor in zip(chosen, factors, strict=True)
                ]

            guess = math.floor(100 * math.log10(self.guess(chosen)))
            step = highest_step(lambda step: self.passes(at(step)), range(-_FACTORS, 1), guess)
            if step is not None:
                return at(step)
        return None
