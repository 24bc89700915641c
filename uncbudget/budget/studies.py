"""The results of gauge studies, in SI units. They are calculated once, when the file is read."""

import math
from decimal import Decimal
from typing import NamedTuple

from uncbudget.budget.types import Series, StudyTerm
from uncbudget.datafiles.studies.crossed import Crossed
from uncbudget.messages import Message
from uncbudget.notation.quantities import Quantity


class Significance(NamedTuple):
    """A t or an F, and the probability of a larger one. Both are None where there is no scatter."""

    statistic: float | None = None
    p: float | None = None

    def is_below(self, level: float) -> bool:
        """Return True if the result is significant at this level."""
        return self.p is not None and self.p < level


class Type1(NamedTuple):
    """Repeated readings of one reference."""

    readings: Series
    reference: Quantity
    bias: float
    s: float
    test: Significance  # of the bias
    bias_half_width: float  # of its interval for 95 %
    terms: tuple[StudyTerm, ...]
    step: float  # the finest that the readings show

    @property
    def repeatability(self) -> float:
        return self.s


class AnovaRow(NamedTuple):
    source: str  # part, operator, interaction, repeatability or total
    dof: int
    squares: float
    test: Significance = Significance()

    @property
    def mean_square(self) -> float:
        return self.squares / self.dof


class Ranges(NamedTuple):
    """The numbers of the average and range method."""

    of_trials: float  # R̄
    of_operators: float  # X_diff
    of_parts: float  # R_p
    factors: tuple[float, float, float]  # K1, K2 and K3


class GaugeRR(NamedTuple):
    """Parts that each operator has measured equally often."""

    readings: Series
    crossed: Crossed
    mean: Decimal
    terms: tuple[StudyTerm, ...]
    pv: float
    step: float
    negative: tuple[str, ...]  # the sources whose variance came out below zero
    alpha: float = 0.05
    anova: tuple[AnovaRow, ...] = ()
    pooled: tuple[AnovaRow, ...] = ()  # the table without the interaction, if that is used
    ranges: Ranges | None = None
    where: tuple[Message, ...] = ()  # how the sheet was read

    def size(self, name: str) -> float:
        """Return a term's standard deviation, or 0 if the study does not have it."""
        return next((term.size for term in self.terms if term.name == name), 0.0)

    @property
    def trials(self) -> int:
        return len(self.crossed.cells[0][0])

    @property
    def has_operators(self) -> bool:
        return len(self.crossed.operators) > 1

    @property
    def repeatability(self) -> float:
        return self.size("EVO")

    @property
    def grr(self) -> float:
        return math.hypot(*(term.size for term in self.terms))

    @property
    def total(self) -> float:
        return math.hypot(self.grr, self.pv)


class AtReference(NamedTuple):
    reference: Decimal
    n: int
    bias: float
    test: Significance


class Linearity(NamedTuple):
    """Repeated readings of several references, and the line bias = intercept + slope·reference."""

    readings: Series
    references: Series  # one for each reading
    groups: tuple[AtReference, ...]
    slope: float
    intercept: float
    mean_bias: float
    of_slope: Significance
    of_intercept: Significance
    of_mean: Significance
    s: float  # of the readings about the line
    r_squared: float | None
    u_lin: float
    u_evr: float
    lack_of_fit: Significance
    corrected: bool
    alpha: float
    terms: tuple[StudyTerm, ...]
    step: float
    where: tuple[Message, ...] = ()

    @property
    def repeatability(self) -> float:
        return self.u_evr


Study = Type1 | GaugeRR | Linearity
