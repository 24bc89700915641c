"""The rows of an evaluated budget: components, groups, inputs and the total, as one tree."""

import math
from collections.abc import Iterator
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from uncbudget.budget.types import (
    Amount,
    Bound,
    Component,
    Input,
    KnownDeviation,
    RowAddress,
    SecondOrderTerm,
    StudyTerm,
    TypeAData,
)
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.scope import Scope
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import Dimension
from uncbudget.notation.units.table import Unit

if TYPE_CHECKING:
    from uncbudget.engine.links.upstream import Upstream

_MOST_INPUTS = 10**6


class Term(NamedTuple):
    """Elementary components that count as one in the Welch–Satterthwaite formula."""

    members: frozenset[RowAddress]
    dof: float
    is_stated: bool = False  # a group's own `dof` made it


class RowUnit(NamedTuple):
    """The dimension of a row's `u`, and the unit in which it is shown."""

    dimension: Dimension
    unit: Unit
    scale: float  # the size of `unit`: in a relative budget, that share of the value

    @classmethod
    def of(cls, unit: Unit) -> "RowUnit":
        return cls(unit.dimension, unit, float(unit.scale))


class JoinedParts(NamedTuple):
    """Two parts of a row that a line or a linked budget correlates, by their addresses."""

    first: RowAddress
    second: RowAddress
    r: float


class EvaluatedRow:
    """One evaluated row, in SI units. `u` is the row's own, before its sensitivity is applied."""

    def __init__(self, origin: Component | Input | None, row_unit: RowUnit) -> None:
        self.origin = origin
        self.address: RowAddress = origin.address if origin else ()
        self.row_unit = row_unit
        self.parts: list[EvaluatedRow] = []
        self.estimate: Estimate | None = None
        self.instrument_mpe: float | None = None  # the instrument's MPE, as this row read it
        self.scope: Scope | None = None  # in which its amounts were evaluated
        self.factor_base: Quantity | None = None  # what its sensitivity is a share of
        self.weights: dict[RowAddress, float] = {}
        self.terms: list[Term] = []
        self.u = 0.0
        self.dof = math.inf
        self.factor: float | None = 1.0  # into the row above; None where there is no derivative
        self.sensitivity: float | None = 1.0  # into the result
        self.counted = True
        self.upstream: Upstream | None = None  # the budget that it links to
        self.upstream_base = 1.0  # what that budget's uncertainty is a share of, if it is one
        self.line_x: Decimal | None = None  # where it uses a line
        self.joined: list[JoinedParts] = []  # its parts that have a source in common

    @property
    def second_order(self) -> SecondOrderTerm | None:
        """Return the term that the row stands for, if it is of second order."""
        basis = self.origin.basis if isinstance(self.origin, Component) else None
        return basis if isinstance(basis, SecondOrderTerm) else None

    @property
    def study_term(self) -> StudyTerm | None:
        """Return the term of a study that the row stands for, if it is one."""
        basis = self.origin.basis if isinstance(self.origin, Component) else None
        return basis if isinstance(basis, StudyTerm) else None

    @property
    def is_negative(self) -> bool:
        """Return True if the row's square is taken from u_c², and not added to it."""
        term = self.second_order
        return term is not None and term.coefficient < 0

    def counts(self, part: "EvaluatedRow") -> bool:
        """Return True if a part is in this row's own u, whether or not that is in u_c."""
        return part.counted or not self.counted

    def share_of(self, total: "EvaluatedRow") -> float | None:
        """Return the row's part of u_c², or None if that is not known."""
        size = self.contribution
        if size is None or not total.u:
            return None
        return (size / total.u) ** 2 * (-1 if self.is_negative else 1)

    @property
    def contribution(self) -> float | None:
        """Return |c|·u, or None if the model has no derivative here."""
        if not self.counted or not self.u:
            return 0.0
        return None if self.sensitivity is None else abs(self.sensitivity) * self.u

    @property
    def picks_mpe(self) -> bool:
        """Return True if this is an `mpe` component that takes the instrument's MPE."""
        if not isinstance(self.origin, Component) or not self.origin.kind.is_mpe:
            return False
        return isinstance(self.origin.basis, Bound) and self.origin.basis.from_instrument

    @property
    def step(self) -> float | None:
        """Return the step of the display or scale if this is a resolution, or else None."""
        is_step = isinstance(self.origin, Component) and self.origin.kind.is_step
        return self.estimate.amount if is_step and self.estimate else None

    @property
    def t_scale(self) -> float:
        """Return the scale of the row's t distribution, divided by u.

        A `prior` makes u the standard deviation of that distribution, and not its scale.
        """
        basis = self.origin.basis if isinstance(self.origin, Component) else None
        has_prior = isinstance(basis, TypeAData) and basis.prior is not None
        is_t = self.estimate is not None and self.estimate.distribution == "t"
        return math.sqrt(1 - 2 / self.dof) if has_prior and is_t and self.dof > 2 else 1.0

    @property
    def amounts(self) -> list[Amount]:
        """Return the specifications that the row's own estimate was calculated from."""
        basis = self.origin.basis if isinstance(self.origin, Component) and self.estimate else None
        if isinstance(basis, TypeAData):
            return [each.s for each in basis.samples_and_prior if isinstance(each, KnownDeviation)]
        return [basis.amount] if isinstance(basis, Bound) else []

    def sensitivity_in(self, result: RowUnit) -> float | None:
        """Return the sensitivity, in the result's unit per this row's unit."""
        if self.sensitivity is None:
            return None
        return self.sensitivity * (self.row_unit.scale / result.scale)

    def by_position(self, above: RowAddress = ()) -> dict[RowAddress, "EvaluatedRow"]:
        """Return the rows below this one, under keys that are the same at every point."""
        found: dict[RowAddress, EvaluatedRow] = {}
        for part in self.parts:
            origin = part.origin
            own: RowAddress = (
                (1, origin.position) if isinstance(origin, Component) else (0, *part.address)
            )
            if term := part.second_order:
                own = 2, term.inputs[0] * _MOST_INPUTS + term.inputs[1]
            found |= {above + own: part, **part.by_position(above + own)}
        return found

    def walk(self) -> Iterator["EvaluatedRow"]:
        """Yield the rows below this one, in the order of the table."""
        for part in self.parts:
            yield part
            yield from part.walk()
