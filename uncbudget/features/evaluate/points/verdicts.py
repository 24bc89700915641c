"""The checks of all the points, with the points named where they differ."""

from collections.abc import Iterator, Sequence

from uncbudget.budget.types import Budget
from uncbudget.checks.listing import CHECKS, check_text
from uncbudget.checks.record import CheckRecord, EvaluatedCheck, Status
from uncbudget.document.maths.templates import message_text, sentence
from uncbudget.document.maths.tree import Text, join
from uncbudget.document.point_labels import at_points, grouped, point_label
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.assessment import Assessment

_MOST_LINES = 4
_STATUSES: tuple[Status, ...] = ("fail", "warn", "pass", "skipped")

Made = tuple[EvaluatedCheck, Evaluation]


def findings(points: Sequence[Assessment], language: str) -> Iterator[tuple[EvaluatedCheck, Text]]:
    """Yield what each check finds. The table has the numbers, so a pass names one point at most."""
    for record in CHECKS.values():
        made = [(x, each.evaluation) for each in points for x in each.checks if x.id == record.id]
        has_doubts = any(check.status in ("fail", "warn") for check, _ in made)
        for status in _STATUSES:
            own = [each for each in made if each[0].status == status]
            is_everywhere = len(own) == len(points)
            if own and not (status == "pass" and has_doubts):
                yield own[0][0], _finding(record, own, is_everywhere, language)


def _finding(record: CheckRecord, made: Sequence[Made], is_everywhere: bool, language: str) -> Text:
    def text(each: Made) -> tuple[Budget, Text]:
        return each[1].budget, message_text(check_text(*each).message, language)

    groups = grouped(map(text, made))
    if len(groups) == 1 and is_everywhere:
        return groups[0][1]
    if is_everywhere and (status := made[0][0].status) in ("pass", "warn"):
        budget, nearest = text(min(made, key=lambda each: _room(record, *each)))
        key = "points.tightest" if status == "pass" else "points.everywhere"
        return sentence(language, key, at=point_label(budget), text=nearest)
    lines = [at_points(budgets, said, language) for budgets, said in groups[:_MOST_LINES]]
    if more := sum(len(budgets) for budgets, _ in groups[_MOST_LINES:]):
        lines.append(sentence(language, "points.others", n=more))
    return join("\n", lines)


def _room(record: CheckRecord, check: EvaluatedCheck, evaluation: Evaluation) -> float:
    """Return a number that is smallest at the point which is nearest to failing the check."""
    if record.largest_u_c:
        return record.largest_u_c(check, evaluation) / evaluation.u_c
    return check.limit / check.value if check.limit and check.value else 0.0
