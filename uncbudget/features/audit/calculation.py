"""The numbers that a report stated, compared with those that its own inputs give."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from uncbudget.budget.edits import with_components, with_fixed_k
from uncbudget.budget.outputs import for_each_output
from uncbudget.budget.points import at_each
from uncbudget.budget.types import Component, RowAddress, TypeAData, unit_of
from uncbudget.checks.listing import CheckId, run_checks
from uncbudget.document.point_labels import point_symbol
from uncbudget.engine.boundary import above
from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.scope import Scope
from uncbudget.features.assessment import Assessment, Settings
from uncbudget.features.compare.calculation import named_rows
from uncbudget.features.stated import Claim, claim
from uncbudget.messages import Message, say
from uncbudget.problems import Fault, Faults

_NEAR = 0.005  # a report that rounds on the way misses the exact ratio by this much
_NOTABLE_EFFECT = 0.03  # on U; from here on, even correct rounding is pointed out


class Audited(NamedTuple):
    evaluation: Evaluation  # of the budget, or of one of its points
    path: tuple[str, ...]  # the names above it, and its own
    row: EvaluatedRow
    claim: Claim
    computed: float  # in SI units
    status: str
    cause: Message | None
    note: Message | None  # how a number can agree although it is not close
    with_stated: Evaluation  # with the stated number in place of the computed one
    changed_checks: tuple[CheckId, ...]  # the checks whose status changes with it


def audit(assessment: Assessment, settings: Settings) -> list[Audited]:
    """Return the result for each stated number, in the order of the table, with u_c and U last."""
    if assessment.outputs:
        return _of_outputs(assessment.outputs, settings)
    points = ((each.evaluation.budget.at, each) for each in assessment.each_point)
    found = at_each(points, lambda each: list(_Auditor(each, settings).results()))
    return [each for of_point in found for each in of_point]


def _of_outputs(outputs: Sequence[Assessment], settings: Settings) -> list[Audited]:
    """An input's stated number is judged once, for the output whose U it changes the most."""
    named = ((each.evaluation.budget.measurand, each) for each in outputs)
    same: dict[object, list[Audited]] = {}
    for found in for_each_output(named, lambda each: audit(each, settings)):
        for each in found:
            budget = each.evaluation.budget
            key = budget.at, each.row.address or (budget.measurand, each.path)
            same.setdefault(key, []).append(each)

    def effect(each: Audited) -> tuple[bool, float]:
        own = each.evaluation.U
        return bool(each.changed_checks), abs(each.with_stated.U / own - 1) if own else 0.0

    return [max(found, key=effect) for found in same.values()]


class _Auditor:
    def __init__(self, assessment: Assessment, settings: Settings) -> None:
        self.evaluation, self.settings = assessment.evaluation, settings
        self.statuses = {check.id: check.status for check in assessment.checks}
        budget, total, scope = self.evaluation.budget, self.evaluation.total, self.evaluation.scope
        self.errors: list[Fault] = []
        self.claims: dict[RowAddress, Claim] = {}
        self.totals: dict[str, Claim] = {}
        for index, row in enumerate(total.parts):
            own = scope
            if index < len(budget.inputs):
                each = budget.inputs[index]
                own = scope.about(self.evaluation.estimates[each.symbol], unit_of(each.value))
            self.read(row, own)
        for name, stated in sorted(budget.stated.items(), reverse=True):
            try:
                self.totals[name] = claim(stated, total, _with_point(self.evaluation))
            except Fault as fault:
                self.errors.append(fault)
        if self.errors:
            raise Faults(self.errors)
        # One U for all the points is a capability statement, and so may be an upper bound.
        is_for_all = budget.at and ("stated", "U") not in budget.listed
        U = self.totals.get("U") if is_for_all else None
        if U and not U.fits(self.evaluation.U) and U.size > self.evaluation.U:
            self.totals["U"] = U._replace(step=None)

    def read(self, row: EvaluatedRow, scope: Scope) -> None:
        origin = row.origin
        if isinstance(origin, Component):
            scope = scope.with_parameters(origin.parameters)
            scope = (
                scope.about(None, row.row_unit.unit)
                if origin.sensitivity and origin.sensitivity.acts_on
                else scope
            )
        if origin and origin.stated:
            try:
                self.claims[row.address] = claim(origin.stated, row, scope)
            except Fault as fault:
                self.errors.append(fault)
        for part in row.parts:
            self.read(part, scope)

    def with_given_u(self, given_u: Mapping[RowAddress, float]) -> Evaluation:
        budget = with_fixed_k(self.evaluation.budget, self.evaluation.k)
        return evaluate_budget(budget, self.settings.parameters, given_u=given_u)

    def results(self) -> Iterator[Audited]:
        total = self.evaluation.total
        for path, row in named_rows(total, "en"):
            if row.address in self.claims:
                yield self.audited(path, self.counted(row), self.claims[row.address], 1.0)
        for name, stated in self.totals.items():
            yield self.audited((name,), total, stated, self.evaluation.k if name == "U" else 1.0)

    def counted(self, row: EvaluatedRow) -> EvaluatedRow:
        """Return the row as if it were not negligible, since a report may still state its size."""
        if not isinstance(row.origin, Component) or row.origin.negligible_reason is None:
            return row
        budget = with_components(
            self.evaluation.budget, lambda c: c._replace(negligible_reason=None)
        )
        counted = evaluate_budget(budget, self.settings.parameters).total.walk()
        return next(each for each in counted if each.address == row.address)

    def audited(self, path: tuple[str, ...], row: EvaluatedRow, stated: Claim, k: float) -> Audited:
        computed, status = k * row.u, "agrees"
        if not stated.fits(computed):
            is_carried = any(
                map(
                    stated.fits,
                    self.recomputed(row, is_expanded=path == ("U",) and not row.origin),
                )
            )
            status = "carried" if is_carried else "differs"
        instead = self.with_given_u({row.address: stated.size / k})
        try:
            checks = run_checks(instead, self.settings.as_of)
        except Faults:  # a stated zero leaves nothing to judge
            checks = []
        turned = tuple(each.id for each in checks if each.status != self.statuses[each.id])
        cause = _cause(stated, computed, row) if status == "differs" else None
        is_notable = not above(
            _NOTABLE_EFFECT * self.evaluation.U, abs(instead.U - self.evaluation.U)
        )
        note = _note(stated, computed, is_notable=is_notable) if status == "agrees" else None
        return Audited(
            self.evaluation, path, row, stated, computed, status, cause, note, instead, turned
        )

    def recomputed(self, row: EvaluatedRow, *, is_expanded: bool) -> Iterator[float]:
        """Yield the row's uncertainty as calculated from the stated numbers of each lower level."""
        if is_expanded and "u_c" in self.totals:
            yield self.evaluation.k * self.totals["u_c"].size
        deepest = max((len(each.address) for each in row.walk()), default=0)
        for depth in range(len(row.address) + 1, deepest + 1):
            for looks_below in (False, True):
                if given_u := dict(self.level(row, depth, looks_below=looks_below)):
                    again = self.with_given_u(given_u)
                    rows = (again.total, *again.total.walk())
                    same = next(each for each in rows if each.address == row.address)
                    yield same.u * (again.k if is_expanded else 1)

    def level(
        self, row: EvaluatedRow, depth: int, *, looks_below: bool
    ) -> Iterator[tuple[RowAddress, float]]:
        """Yield the stated numbers at one depth. A shorter branch gives its last number.

        If none is stated at that depth, `looks_below` takes those below it.
        """
        for part in row.parts:
            is_above = len(part.address) < depth and bool(part.parts)
            stated_below = any(each.address in self.claims for each in part.walk())
            if part.address in self.claims and not (is_above and stated_below):
                yield part.address, self.claims[part.address].size
            elif is_above or looks_below:
                yield from self.level(part, depth, looks_below=looks_below)


def _with_point(evaluation: Evaluation) -> Scope:
    """Return the scope in which a capability statement means what it says of this point."""
    budget, scope = evaluation.budget, evaluation.scope
    if not budget.at:
        return scope
    names = {str(point_symbol(x.name, budget)): x.quantity for x in budget.at}
    first, known = budget.at[0].quantity, {**names, **scope.parameters}
    if scope.value is None and not scope.in_fractions and first.dimension == budget.units.dimension:
        scope = scope.with_base(first, is_reading=True)
    units = {evaluation.total.row_unit.unit.symbol, first.unit.symbol}
    return scope._replace(
        parameters={"x": first, **{k: x for k, x in known.items() if k not in units}}
    )


def _note(stated: Claim, computed: float, *, is_notable: bool) -> Message | None:
    """Return how a number that agrees was rounded, if that was not to nearest or is notable."""
    is_larger = above(stated.size, computed)
    if not is_larger and not above(computed, stated.size):
        return None
    if stated.step is None:
        return say("audit.upper_bound") if is_notable else None
    is_nearest = not above(float(stated.number - stated.step / 2), computed / stated.scale)
    if is_nearest and not is_notable:
        return None
    if not stated.number:
        return say("audit.rounded_to_zero")
    n = len(stated.number.as_tuple().digits)
    digits = say("audit.one_digit") if n == 1 else say("audit.digits", n=n)
    return say("audit.rounded_up" if is_larger else "audit.rounded_down", digits=digits)


def _cause(stated: Claim, computed: float, row: EvaluatedRow) -> Message | None:
    """Return the mistake that the ratio of stated to computed points to, if there is one."""
    if not stated.size or not computed or stated.step is None:
        return None
    ratio = stated.size / computed
    fitting: list[tuple[float, int, Message]] = []
    for factor, cause in _common_mistakes(row, ratio > 1):
        miss = abs(math.log(ratio / factor))
        # A number of one digit fits too many factors to tell them apart.
        is_distinguishing = (
            stated.number.adjusted() > stated.step.adjusted() or factor >= 10 or factor <= 0.1
        )
        is_near = miss < min(_NEAR, abs(math.log(factor)) / 5)
        if is_near or (is_distinguishing and stated.fits(computed * factor)):
            fitting.append((round(miss, 9), len(fitting), cause))
    return min(fitting)[2] if fitting else None


def _common_mistakes(row: EvaluatedRow, too_large: bool) -> Iterator[tuple[float, Message]]:
    """Yield common mistakes with their factors. Of two with one factor, the first is likelier."""
    sign = 1 if too_large else -1
    origin, estimate = row.origin, row.estimate
    if row.u and any(part.study_term and part.u and not part.counted for part in row.parts):
        yield math.hypot(*(part.u for part in row.parts)) / row.u, say("cause.not_counted")
    if row.factor and abs(row.factor) != 1 and row.origin:
        yield abs(row.factor), say("cause.sensitivity")
    if estimate and isinstance(origin, Component) and isinstance(origin.basis, TypeAData):
        n, m = estimate.spreads[0].n, origin.basis.averaged
        if too_large and m > 1:
            yield math.sqrt(m), say("cause.not_averaged", n=m)
        if n and not too_large:
            yield math.sqrt((n - 1) / n), say("cause.bessel")
            yield 1 / math.sqrt(n), say("cause.averaged", n=n)
            yield math.sqrt(m / n), say("cause.averaged", n=n)
    for power in (1, 2, 3):
        yield 10.0 ** (sign * power), say("cause.ten", factor=10**power)
    for square in (2, 3, 6):
        yield math.sqrt(square) ** sign, say("cause.root", n=square)
    yield 2.0**sign, say("cause.two")
