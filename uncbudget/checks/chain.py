"""What the budgets above this one in a traceability chain have to say, with the path to each."""

from collections.abc import Iterator
from datetime import date

from uncbudget.checks.listing import CHECKS, check_text, place_of, run_checks
from uncbudget.checks.rules.calibration import CALIBRATION
from uncbudget.checks.warnings.mistakes import mistake_warnings
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.links.upstream import Upstream, chain_of, files_on
from uncbudget.messages import say
from uncbudget.problems import Fault, Faults

# These are about a budget's own k, which no other budget uses.
_NOT_PASSED_ON = ("warning.few_dof", "warning.target_coverage", "warning.tur_coverage")


def upstream_warnings(evaluation: Evaluation, as_of: date | None) -> Iterator[Fault]:
    """Yield each linked budget's warnings and failed checks. Raise `Faults` if one is invalid."""
    for each, path in chain_of(evaluation).items():
        files, source = files_on(evaluation, path), each.evaluation.budget.source
        try:
            if as_of not in each.kept:
                each.kept[as_of] = list(_own_warnings(each, as_of))
        except (Fault, Faults) as error:
            raise Faults(fault.reached_by(files, source) for fault in error.faults) from None
        yield from (fault.reached_by(files, source) for fault in each.kept[as_of])


def _own_warnings(upstream: Upstream, as_of: date | None) -> Iterator[Fault]:
    evaluation = upstream.evaluation
    for fault in (*evaluation.scope.warnings, *mistake_warnings(evaluation)):
        if fault.message.key not in _NOT_PASSED_ON:
            yield fault
    for check in run_checks(evaluation, as_of):
        if check.status == "fail" and check.id != CALIBRATION.id:  # that one fails here too
            name, finding = say(CHECKS[check.id].name), check_text(check, evaluation).message
            place = place_of(check, evaluation.budget)
            yield Fault("warning.upstream_fails", place, check=name, finding=finding)
