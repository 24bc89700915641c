"""The figures that a report gave, against those that its own inputs give."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from uncbudget.assess.assessment import Assessment, Settings
from uncbudget.assess.comparison import named_lines
from uncbudget.assess.requirements import judge
from uncbudget.assess.stated import Claim, claim
from uncbudget.budget.edits import with_components
from uncbudget.budget.types import Address, Component, Scatter, unit_of
from uncbudget.engine.evaluation import Evaluation, evaluate_budget
from uncbudget.engine.lines import Line
from uncbudget.engine.scope import Scope
from uncbudget.problems import Fault, Faults
from uncbudget.words import Message, say

_NEAR = 0.005  # a report that rounds on the way misses the exact ratio by this much


class Audited(NamedTuple):
    path: tuple[str, ...]  # the names above it, and its own
    line: Line
    claim: Claim
    computed: float  # in SI units
    status: str
    cause: Message | None
    instead: Evaluation  # with the stated figure in place of the computed one
    turned: tuple[str, ...]  # the checks whose verdict that changes


def audit(assessment: Assessment, settings: Settings) -> list[Audited]:
    """In the order of the table, with u_c and U last."""
    return list(_Auditor(assessment, settings).findings())


class _Auditor:
    def __init__(self, assessment: Assessment, settings: Settings) -> None:
        self.evaluation, self.settings = assessment.evaluation, settings
        self.statuses = {verdict.id: verdict.status for verdict in assessment.verdicts}
        budget, total, scope = self.evaluation.budget, self.evaluation.total, self.evaluation.scope
        self.errors: list[Fault] = []
        self.claims: dict[Address, Claim] = {}
        self.totals: dict[str, Claim] = {}
        for index, line in enumerate(total.parts):
            own = scope
            if index < len(budget.inputs):
                each = budget.inputs[index]
                own = scope.about(self.evaluation.estimates[each.symbol], unit_of(each.value))
            self.read(line, own)
        for name, stated in sorted(budget.stated.items(), reverse=True):
            try:
                self.totals[name] = claim(stated, total, scope)
            except Fault as fault:
                self.errors.append(fault)
        if self.errors:
            raise Faults(self.errors)

    def read(self, line: Line, scope: Scope) -> None:
        origin = line.origin
        if isinstance(origin, Component):
            scope = scope.with_parameters(origin.parameters)
            scope = (
                scope.about(None, line.kind.unit)
                if origin.sensitivity and origin.sensitivity.acts_on
                else scope
            )
        if origin and origin.stated:
            try:
                self.claims[line.address] = claim(origin.stated, line, scope)
            except Fault as fault:
                self.errors.append(fault)
        for part in line.parts:
            self.read(part, scope)

    def with_figures(self, figures: Mapping[Address, float]) -> Evaluation:
        return evaluate_budget(self.evaluation.budget, self.settings.parameters, figures=figures)

    def findings(self) -> Iterator[Audited]:
        total = self.evaluation.total
        for path, line in named_lines(total):
            if line.address in self.claims:
                yield self.finding(path, self.unwaived(line), self.claims[line.address], 1.0)
        for name, stated in self.totals.items():
            yield self.finding((name,), total, stated, self.evaluation.k if name == "U" else 1.0)

    def unwaived(self, line: Line) -> Line:
        """A report may give the size of what it then leaves out."""
        if not isinstance(line.origin, Component) or line.origin.waiver is None:
            return line
        budget = with_components(self.evaluation.budget, lambda c: c._replace(waiver=None))
        counted = evaluate_budget(budget, self.settings.parameters).total.walk()
        return next(each for each in counted if each.address == line.address)

    def finding(self, path: tuple[str, ...], line: Line, stated: Claim, k: float) -> Audited:
        computed, status = k * line.u, "agrees"
        if not stated.fits(computed):
            is_carried = any(
                map(
                    stated.fits,
                    self.recomputed(line, is_expanded=path == ("U",) and not line.origin),
                )
            )
            status = "carried" if is_carried else "differs"
        instead = self.with_figures({line.address: stated.size / k})
        try:
            verdicts = judge(instead, self.settings.as_of)
        except Faults:  # a stated zero leaves nothing to judge
            verdicts = []
        turned = tuple(each.id for each in verdicts if each.status != self.statuses[each.id])
        cause = _cause(stated, computed, line) if status == "differs" else None
        return Audited(path, line, stated, computed, status, cause, instead, turned)

    def recomputed(self, line: Line, *, is_expanded: bool) -> Iterator[float]:
        """From the stated figures of each level under the line, in turn."""
        if is_expanded and "u_c" in self.totals:
            yield self.evaluation.k * self.totals["u_c"].size
        deepest = max((len(each.address) for each in line.walk()), default=0)
        for depth in range(len(line.address) + 1, deepest + 1):
            for digs in (False, True):
                if figures := dict(self.level(line, depth, digs=digs)):
                    again = self.with_figures(figures)
                    lines = (again.total, *again.total.walk())
                    same = next(each for each in lines if each.address == line.address)
                    yield same.u * (again.k if is_expanded else 1)

    def level(self, line: Line, depth: int, *, digs: bool) -> Iterator[tuple[Address, float]]:
        """A branch that ends above the level gives its last figure. Where the level has none
        stated, `digs` takes those under it."""
        for part in line.parts:
            is_above = len(part.address) < depth and bool(part.parts)
            stated_below = any(each.address in self.claims for each in part.walk())
            if part.address in self.claims and not (is_above and stated_below):
                yield part.address, self.claims[part.address].size
            elif is_above or digs:
                yield from self.level(part, depth, digs=digs)


def _cause(stated: Claim, computed: float, line: Line) -> Message | None:
    """The slip that the ratio gives away, if it does."""
    if not stated.size or not computed or stated.step is None:
        return None
    ratio = stated.size / computed
    fitting: list[tuple[float, int, Message]] = []
    for factor, cause in _slips(line, ratio > 1):
        miss = abs(math.log(ratio / factor))
        # A figure of one digit fits too many factors to tell them apart.
        is_telling = (
            stated.number.adjusted() > stated.step.adjusted() or factor >= 10 or factor <= 0.1
        )
        is_near = miss < min(_NEAR, abs(math.log(factor)) / 5)
        if is_near or (is_telling and stated.fits(computed * factor)):
            fitting.append((round(miss, 9), len(fitting), cause))
    return min(fitting)[2] if fitting else None


def _slips(line: Line, too_large: bool) -> Iterator[tuple[float, Message]]:
    """Of two with the same factor, the first is the likelier."""
    sign = 1 if too_large else -1
    origin, estimate = line.origin, line.estimate
    if line.factor and abs(line.factor) != 1 and line.origin:
        yield abs(line.factor), say("cause.sensitivity")
    if estimate and isinstance(origin, Component) and isinstance(origin.basis, Scatter):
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
