"""The record that declares a check, and what its functions take and return."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, Any, Generic, Literal, NamedTuple, TypeVar, cast

from uncbudget.budget.types import Budget, RowAddress
from uncbudget.checks.instrument.carried_to_result import Carried
from uncbudget.checks.instrument.measuring_range import NeededReadings
from uncbudget.checks.missing import MissingInformation
from uncbudget.document.maths.tree import Text
from uncbudget.document.numbers import LimitPair
from uncbudget.engine.evaluation import Evaluation
from uncbudget.messages import Message
from uncbudget.notation.tolerances import Tolerance
from uncbudget.parsing.context import Context
from uncbudget.parsing.nodes import Node
from uncbudget.parsing.shapes import VALUE, ValueShape
from uncbudget.problems import Place

if TYPE_CHECKING:
    from uncbudget.checks.listing import CheckId

T = TypeVar("T")
Status = Literal["pass", "warn", "fail", "skipped"]


class EvaluatedCheck(NamedTuple):
    """The result of a check."""

    id: "CheckId"
    status: Status
    value: float | None = None  # what was checked: a size in SI units, or a ratio such as Cp
    limit: float | None = None  # what the value was compared with
    missing: str | None = None  # the key of the message that says why it was skipped
    carried: Carried | None = None  # how an MPE or a resolution gave the `value`
    needed: NeededReadings | None = None  # the readings that the range was compared with
    day: date | None = None  # on which it was made, if the result depends on that
    place: Place | None = None  # of what it checked, if no key of the budget shows that
    study: RowAddress | None = None  # the worst one, if it is a check of studies


class CheckText(NamedTuple):
    """A check's result in words, and its numbers for JSON, in the user's units."""

    message: Message
    actual: float | LimitPair | None = None
    limits: LimitPair | None = None


class SideBySide(NamedTuple):
    """What a check demands, and what the process has. Either is "" if the budget does not say."""

    demand: Text
    actual: Text


@dataclass(frozen=True)
class Requirement(Generic[T]):
    """A key under `requirements`. A limit in the unit of the result must be read as an `Amount`."""

    key: str
    read: Callable[[Node, Context], T]
    default: T
    shape: ValueShape = VALUE

    def of(self, budget: Budget) -> T:
        """Return the value that the budget gives this key, or else the default."""
        return cast(T, budget.requirements.values.get(self.key, self.default))


@dataclass(frozen=True, kw_only=True)
class CheckRecord:
    """All that is particular to one check. A skipped check is given only to `side_by_side`."""

    id: "CheckId"
    name: str  # the key of its name
    full_name: str | None = None  # the key of its name in a report, if that differs
    # Takes the day too. Raises `MissingInformation` to skip the check; None leaves it unlisted.
    rule: Callable[[Evaluation, date], EvaluatedCheck | None]
    describe: Callable[[EvaluatedCheck, Evaluation], CheckText]
    # For a report, in a language. Without it, a report shows what `describe` says.
    side_by_side: Callable[[EvaluatedCheck, Evaluation, str], SideBySide] | None = None
    clause: str = ""  # of the guide, if it demands this check; a conclusion names it if skipped
    caution: str | None = None  # the key of what a conclusion says if the check warns
    warns_of_excess: bool = False  # its warning only means that the process is better than needed
    requirement: Requirement[Any] | None = None
    # The key, in the instrument or the budget, at which a failure points if it has no requirement.
    subject: str = "tolerance"
    short_value: Callable[[float, Evaluation], Text] | None = None  # shows `value` in a table
    counts_as_checked: bool = False  # a budget with no such check is `unchecked`
    remark: str | None = None  # the key of what a certificate says if the check fails
    # The key of the message that says how to fix it. None: a change to the components can.
    advice: str | None = None
    # Says with numbers what would make it pass, if it fails or warns. It goes before `advice`.
    remedy: Callable[[EvaluatedCheck, Evaluation], Message] | None = None
    alternative: str | None = None  # the key of advice that leaves the components as they are
    largest_u_c: Callable[[EvaluatedCheck, Evaluation], float] | None = None  # that it allows
    limits_U: bool = False  # advice gives that limit as a U, because k may change with u_c


def pass_if(condition: bool) -> Status:
    """Return `pass` if the condition is true, or else `fail`."""
    return "pass" if condition else "fail"


def tolerance_of(evaluation: Evaluation) -> Tolerance:
    """Return the tolerance. Raise `MissingInformation` if there is none."""
    if evaluation.budget.tolerance is None:
        raise MissingInformation("missing.tolerance")
    return evaluation.budget.tolerance


def width_of(evaluation: Evaluation) -> float:
    """Return T in SI units. Raise `MissingInformation` if there is none."""
    width = tolerance_of(evaluation).width
    if width is None:
        raise MissingInformation("missing.width")
    return float(width)


def u_c_of(evaluation: Evaluation) -> float:
    """Return u_c in SI units. Raise `MissingInformation` if it is zero."""
    if not evaluation.u_c:
        raise MissingInformation("missing.uncertainty")
    return evaluation.u_c
