"""A budget's full assessment: its evaluation, checks, warnings and status."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from uncbudget.budget.outputs import for_each_output, named_by_output
from uncbudget.budget.points import at_each, chosen_points, each_point, named_by_point
from uncbudget.budget.types import Budget
from uncbudget.checks import capability
from uncbudget.checks.listing import CHECKS, CheckId, run_checks
from uncbudget.checks.record import CheckRecord, EvaluatedCheck
from uncbudget.checks.rules.cp import CP, MIN_CP
from uncbudget.checks.rules.decision import decision_check
from uncbudget.checks.warnings.mistakes import mistake_warnings
from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.engine.monte_carlo.outcome import Trials
from uncbudget.features.monte_carlo.calculation import (
    Validation,
    coverage_warnings,
    failed_check_warnings,
    use_trials_for_k,
    validate,
)
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault

if TYPE_CHECKING:
    from uncbudget.features.cmc.calculation import Cmc
    from uncbudget.features.conformity.inspection import Inspection

STATUSES = ("pass", "warn", "fail", "unchecked", "invalid")
_BY_SEVERITY = ("pass", "warn", "unchecked", "fail")


class Settings(NamedTuple):
    """The options that apply to all budgets of a run. `parameters` may name inputs too."""

    parameters: Mapping[str, str] = {}
    as_of: date | None = None  # None is today
    min_cp: float | None = None
    trials: Trials | None = None  # None: no Monte Carlo
    inspects: bool = False  # apply the simple rule to a budget that has no `decision`
    parts: Sequence[Decimal] = ()  # measured values at which u_c must hold, in SI units


def settings_for(
    parameters: Mapping[str, str] | None,
    as_of: date | None = None,
    min_cp: float | None = None,
    trials: Trials | None = None,
) -> Settings:
    """Return the settings of a run. The day is fixed here, so that it cannot change at midnight."""
    if min_cp is not None and not 0 < min_cp < math.inf:
        raise ValueError(f"min_cp must be above zero, not {min_cp}")
    if not isinstance(parameters or {}, Mapping):
        raise TypeError(f"parameters must be a mapping such as {{'L': '5 mm'}}, not {parameters!r}")
    if not isinstance(as_of, date | None):
        raise TypeError(f"as_of must be a datetime.date, not {as_of!r}")
    as_of = as_of.date() if isinstance(as_of, datetime) else as_of
    texts = {name: str(value) for name, value in (parameters or {}).items()}
    return Settings(texts, as_of or date.today(), min_cp, trials)


class Assessment(NamedTuple):
    evaluation: Evaluation
    checks: tuple[EvaluatedCheck, ...]
    warnings: tuple[Fault, ...]
    validation: Validation | None
    inspection: "Inspection | None"
    # With `points`, the fields above are those of the worst point, and the warnings those of all.
    points: tuple["Assessment", ...] = ()
    cmc: "Cmc | None" = None
    # With `outputs`, the fields above are those of the first one, and the warnings those of all.
    outputs: tuple["Assessment", ...] = ()

    @property
    def each_output(self) -> tuple["Assessment", ...]:
        """Return the outputs. A budget that has none is its own only output."""
        return self.outputs or (self,)

    @property
    def each_point(self) -> tuple["Assessment", ...]:
        """Return the points. A budget that has none is its own only point."""
        return self.points or (self,)

    def check(self, record: CheckRecord) -> EvaluatedCheck:
        """Return the result of a check. One that is not listed counts as skipped."""
        unlisted = EvaluatedCheck(record.id, "skipped")
        return next((check for check in self.checks if check.id == record.id), unlisted)

    @property
    def cp(self) -> float | None:
        return self.check(CP).value

    @property
    def grade(self) -> str | None:
        return None if self.cp is None else capability.grade(self.cp)

    @property
    def failed(self) -> tuple[CheckId, ...]:
        """Return the ids of the checks that fail."""
        return tuple(check.id for check in self.checks if check.status == "fail")

    @property
    def has_requirements(self) -> bool:
        """Return False for a budget that only states an uncertainty, and fails no check."""
        if self.outputs:
            return any(each.has_requirements for each in self.outputs)
        budgets = (each.evaluation.budget for each in self.each_point)
        is_judged = any(check.study for check in self.checks) or bool(self.failed)
        return is_judged or any(x.tolerance or x.requirements.values for x in budgets)

    @property
    def _is_study(self) -> bool:
        """Return True if the budget has only studies, and they were checked.

        Their checks say nothing about any other source, nor about the ratios of a standard.
        """
        if self.evaluation.system or not any(check.study for check in self.checks):
            return False
        return all(row.study_term for row in self.evaluation.total.walk() if row.estimate)

    @property
    def status(self) -> str:
        """Return `fail`, `unchecked`, `warn` or `pass`, the first that applies."""
        if self.outputs:
            return max((each.status for each in self.outputs), key=_BY_SEVERITY.index)
        made = [check for check in self.checks if check.status != "skipped"]
        if self.failed:
            return "fail"
        if not any(CHECKS[check.id].counts_as_checked for check in made) and not self._is_study:
            return "unchecked"
        return "warn" if self.warnings or any(x.status == "warn" for x in made) else "pass"


def assess(budget: Budget, settings: Settings) -> Assessment:
    """Evaluate a budget and run its checks. Raise `Fault` or `Faults` if that is not possible."""
    if budget.outputs:
        return _assess_outputs(budget, settings)
    budget = chosen_points(budget, settings.parameters)
    if budget.points:
        return _assess_points(budget, settings)
    if settings.min_cp and settings.min_cp > MIN_CP.of(budget):
        values = {**budget.requirements.values, MIN_CP.key: settings.min_cp}
        budget = replace(budget, requirements=budget.requirements._replace(values=values))
    evaluation = evaluate_budget(budget, settings.parameters)
    use_trials_for_k(evaluation, settings.trials)
    checks = run_checks(evaluation, settings.as_of)
    inspects = bool(budget.decision or budget.process or settings.inspects)
    trials = settings.trials and settings.trials._replace(keeps_distribution=inspects)
    validation = validate(evaluation, trials) if trials else None
    used = {*evaluation.scope.used, *evaluation.estimates, *(x.name for x in budget.at)}
    used |= budget.used_by_outputs
    unused = [name for name in settings.parameters if normalise(name) not in used]
    warnings = [*evaluation.scope.warnings, *mistake_warnings(evaluation)]
    warnings += [Fault("warning.idle_set", name=name) for name in unused]
    if budget.coverage.by_trials:
        warnings += coverage_warnings(evaluation)
    if evaluation.shared_rows:
        from uncbudget.checks.chain import upstream_warnings

        warnings += upstream_warnings(evaluation, settings.as_of)
    if "points" in budget.places and budget.at:
        from uncbudget.checks.warnings.points import with_point_in_mind

        warnings = with_point_in_mind(warnings, evaluation)
    inspection = None
    if inspects:
        inspection, inspection_warnings = _inspected(evaluation, settings, trials, validation)
        warnings += inspection_warnings
    if inspection and budget.decision:
        checks.append(decision_check(has_zone=bool(inspection.zone)))
    if validation:
        warnings += validation.simulation.warnings
        warnings += failed_check_warnings(validation.simulation, evaluation, checks)
    return Assessment(evaluation, tuple(checks), tuple(warnings), validation, inspection)


def _assess_outputs(budget: Budget, settings: Settings) -> Assessment:
    names = [each.measurand for each in budget.outputs]
    named = zip(names, budget.outputs, strict=True)
    outputs = for_each_output(named, lambda each: assess(each, settings))
    warnings = named_by_output([(x, y.warnings) for x, y in zip(names, outputs, strict=True)])
    return outputs[0]._replace(warnings=tuple(warnings), outputs=tuple(outputs))


def _assess_points(budget: Budget, settings: Settings) -> Assessment:
    from uncbudget.checks.warnings.points import point_warnings

    points = at_each(((x.at, x) for x in each_point(budget)), lambda x: assess(x, settings))
    pairs = zip(points, point_warnings([each.evaluation for each in points]), strict=True)
    return joined_points([x._replace(warnings=(*x.warnings, *more)) for x, more in pairs])


def worst_of(points: Sequence[Assessment]) -> Assessment:
    """Return the point with the worst status, and then the largest U."""
    from uncbudget.features.cmc.calculation import size_in

    unit = points[0].evaluation.total.row_unit.unit
    return max(
        points,
        key=lambda x: (_BY_SEVERITY.index(x.status), size_in(x.evaluation.U, x.evaluation, unit)),
    )


def joined_points(points: Sequence[Assessment], cmc: "Cmc | None" = None) -> Assessment:
    """Return the assessment of all the points together."""
    from uncbudget.features.cmc.calculation import closest_cmc

    worst = worst_of(points)
    evaluations = [each.evaluation for each in points]
    warnings = named_by_point([(each.evaluation.budget.at, each.warnings) for each in points])
    cmc = cmc or closest_cmc(evaluations, worst.evaluation.total.row_unit.unit)
    return worst._replace(warnings=tuple(warnings), points=tuple(points), cmc=cmc)


def _inspected(
    evaluation: Evaluation, settings: Settings, trials: Trials | None, validation: Validation | None
) -> "tuple[Inspection, list[Fault]]":
    """Apply the decision rule. The imports are here because most budgets have no rule."""
    from uncbudget.features.conformity.by_trials import drawn_errors, missed_risk_warnings
    from uncbudget.features.conformity.inspection import Inspection
    from uncbudget.features.conformity.measurement import Measurement

    measurement, drawn = Measurement(evaluation, settings.parameters), None
    if trials and validation:
        drawn = drawn_errors(measurement, validation.simulation, trials)
    inspection = Inspection(measurement, drawn)
    warnings = [*inspection.warnings(settings.parts)]
    if validation:
        measured = [inspection.measured] if inspection.measured and not settings.parts else []
        warnings += missed_risk_warnings(inspection, measured, validation.simulation.trials)
    return inspection, warnings
