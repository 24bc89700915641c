"""What the checks of studies have in common. Of several studies, each check reports the worst."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING, Generic, TypeVar, cast

from uncbudget.budget.studies import Study
from uncbudget.checks.missing import MissingInformation
from uncbudget.checks.record import CheckText, EvaluatedCheck, SideBySide, Status, width_of
from uncbudget.checks.studies.ratios import width_at
from uncbudget.document import numbers
from uncbudget.document.maths.templates import message_text
from uncbudget.document.maths.tree import Text, WithUnit
from uncbudget.document.rounding import round_down, round_significant
from uncbudget.document.row_symbols import symbol_of
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.studies.rows import study_rows
from uncbudget.messages import Message, say

if TYPE_CHECKING:
    from uncbudget.checks.listing import CheckId

S = TypeVar("S", bound=Study)
_BY_SEVERITY: tuple[Status, ...] = ("pass", "warn", "fail")


class Judge(ABC):
    """The functions of one check's record."""

    id: "CheckId"

    @abstractmethod
    def check(self, evaluation: Evaluation) -> EvaluatedCheck | None:
        """Return the check, or None if the budget has nothing that it is about."""

    @abstractmethod
    def text(self, value: float, evaluation: Evaluation) -> Text:
        """Return the value with its symbol, and with the digits that tell it from its limits."""

    @abstractmethod
    def demand(self, evaluation: Evaluation) -> Message:
        """Return what the check asks for."""

    @abstractmethod
    def describe(self, check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
        """Return the finding."""

    def actual(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        """Return what was found, without the limit."""
        return say("check.study.figure", text=self.text(check.value or 0.0, evaluation))

    @abstractmethod
    def remedy(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        """Return what would make the check pass."""

    def finding(self, check: EvaluatedCheck, evaluation: Evaluation) -> CheckText:
        """Return `describe`, or the words for a check that fails without a ratio."""
        if check.value is None:
            return CheckText(say(f"check.{self.id}.anyway"))
        return self.describe(check, evaluation)

    def advice(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        """Return `remedy`, or those words."""
        if check.value is None:
            return say(f"remedy.{self.id}.anyway")
        return self.remedy(check, evaluation)

    def side_by_side(
        self, check: EvaluatedCheck, evaluation: Evaluation, language: str
    ) -> SideBySide:
        """Return the demand and the finding, for a report."""
        if check.value is not None:
            found = self.actual(check, evaluation)
        else:
            found = say(check.missing) if check.missing else self.finding(check, evaluation).message
        return SideBySide(*(message_text(x, language) for x in (self.demand(evaluation), found)))


class StudyJudge(Judge, Generic[S]):
    """A check that is made for each study of one kind."""

    kind: type[S]
    worse: int  # 1 if a larger value is worse, or else -1

    @abstractmethod
    def value(self, study: S, width: float | None) -> float | None:
        """Return what is checked. `width` is T in the quantity of the readings."""

    @abstractmethod
    def status(self, value: float, study: S, evaluation: Evaluation) -> Status:
        """Return the verdict on one study."""

    def fails_anyway(self, study: S, width: float, evaluation: Evaluation) -> bool:
        """Return True if a study that shows no repeatability would fail with any."""
        return False

    def studies(self, evaluation: Evaluation) -> list[tuple[EvaluatedRow, S]]:
        return [
            (x.row, x.study) for x in study_rows(evaluation.total) if isinstance(x.study, self.kind)
        ]

    def check(self, evaluation: Evaluation) -> EvaluatedCheck | None:
        made, studies = [], self.studies(evaluation)
        for row, study in studies:
            width, place = width_at(row, evaluation), row.origin and row.origin.place
            if row.sensitivity != 0 and (value := self.value(study, width)) is not None:
                status = self.status(value, study, evaluation)
                made.append(EvaluatedCheck(self.id, status, value, place=place, study=row.address))
            elif width and self.fails_anyway(study, width, evaluation):
                made.append(EvaluatedCheck(self.id, "fail", place=place, study=row.address))
        if made or not studies:
            return max(
                made,
                key=lambda x: (_BY_SEVERITY.index(x.status), self.worse * (x.value or 0.0)),
                default=None,
            )
        if not any(study.repeatability for _, study in studies):
            raise MissingInformation("missing.scatter")
        if any(row.sensitivity for row, _ in studies):
            width_of(evaluation)
        raise MissingInformation("missing.study_sensitivity")

    def worst(self, check: EvaluatedCheck, evaluation: Evaluation) -> tuple[EvaluatedRow, S]:
        """Return the study that the check reports."""
        found = next(x for x in study_rows(evaluation.total) if x.row.address == check.study)
        return found.row, cast(S, found.study)

    def about(self, message: Message, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        """Return the message with the study's symbol, if the budget has several of its kind."""
        if len(self.studies(evaluation)) == 1:
            return message
        name = symbol_of(self.worst(check, evaluation)[0], evaluation)
        return say("check.study.worst", u=name, text=message)

    def actual(self, check: EvaluatedCheck, evaluation: Evaluation) -> Message:
        return self.about(super().actual(check, evaluation), check, evaluation)


def index_text(value: float, limits: Sequence[float]) -> Text:
    """Return a number with two decimals, or with more if they tell it from a limit."""
    return numbers.fixed(value, numbers.distinguishing_digits(value, limits, numbers.fixed, 2))


def share_text(share: float, limits: Sequence[float] = ()) -> Text:
    """Return a share as such a number of per cent."""
    return WithUnit(index_text(100 * share, [100 * limit for limit in limits]), "%")


def p_text(p: float, level: float = 0.0) -> Text:
    """Return a p-value with four decimals, or with its power of ten if it is very small."""
    if p < 1e-4:
        return numbers.with_exponent(round_significant(p, 2)) if p > 1e-300 else numbers.fixed(0, 4)
    return numbers.fixed(p, numbers.distinguishing_digits(p, [level], numbers.fixed, 4))


def at_most(size: float, row: EvaluatedRow) -> Text:
    """Return a largest size in the row's unit, rounded down so that it is enough."""
    unit = row.row_unit
    return numbers.with_unit(
        numbers.plain(round_down(size / unit.scale * (1 - 1e-12), 3)), unit.unit
    )
