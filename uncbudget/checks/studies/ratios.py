"""The ratios that compare a study, or a measuring system, with the tolerance."""

import math
from typing import NamedTuple

from uncbudget.budget.studies import GaugeRR, Linearity, Type1
from uncbudget.checks.rules.studies import MOST_Q_MP, MOST_Q_MS
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow

CATEGORY_FACTOR = 1.41


def result_width(evaluation: Evaluation) -> float | None:
    """Return T in SI units, or None if u_c cannot be compared with one."""
    tolerance = evaluation.budget.tolerance
    if tolerance is None or not tolerance.width or evaluation.scope.in_fractions:
        return None
    return float(tolerance.width)


def width_at(row: EvaluatedRow, evaluation: Evaluation) -> float | None:
    """Return T/|c|, which is the tolerance in the quantity of a study's readings, or None."""
    width = result_width(evaluation)
    return width / abs(row.sensitivity) if width and row.sensitivity else None


def cg(study: Type1, width: float | None) -> float | None:
    """Return Cg = 0.2T/(6s). Like each ratio of a study, it is None if no scatter was seen."""
    return 0.2 * width / (6 * study.s) if width and study.s else None


def cgk(study: Type1, width: float | None) -> float | None:
    """Return Cgk = (0.1T − |b|)/(3s)."""
    return (0.1 * width - abs(study.bias)) / (3 * study.s) if width and study.s else None


def of_study(study: GaugeRR) -> float | None:
    """Return GRR/TV."""
    return study.grr / study.total if study.repeatability else None


def of_tolerance(study: GaugeRR, width: float | None) -> float | None:
    """Return 6·GRR/T."""
    return 6 * study.grr / width if width and study.repeatability else None


def ndc(study: GaugeRR) -> int | None:
    """Return the number of distinct categories: 1.41·PV/GRR, truncated, and at least 1."""
    if not study.repeatability:
        return None
    return max(math.floor(CATEGORY_FACTOR * study.pv / study.grr * (1 + 1e-12)), 1)


def smallest_p(study: Linearity) -> float | None:
    """Return the smallest p-value of the slope, the intercept and the mean of the bias."""
    tests = study.of_slope, study.of_intercept, study.of_mean
    return min((x.p for x in tests if x.p is not None), default=None) if study.u_evr else None


class Capability(NamedTuple):
    """The figures of the measuring system or of the process. Sizes are in SI units."""

    u: float
    k: float
    limit: float  # of Q
    spread: int  # C = 0.3T/(spread·u)
    width: float | None

    @property
    def U(self) -> float:
        return self.k * self.u

    @property
    def q(self) -> float | None:
        return 2 * self.U / self.width if self.width and self.u else None

    @property
    def c(self) -> float | None:
        return 0.3 * self.width / (self.spread * self.u) if self.width and self.u else None

    @property
    def smallest_width(self) -> float | None:
        return 2 * self.U / self.limit or None


def capabilities(evaluation: Evaluation) -> tuple[Capability, Capability]:
    """Return those of the measuring system and of the process (ISO 22514-7:2012, clause 9)."""
    system, budget, width = evaluation.system, evaluation.budget, result_width(evaluation)
    assert system
    return (
        Capability(system.total.u, system.k, MOST_Q_MS.of(budget), 6, width),
        Capability(evaluation.u_c, evaluation.k, MOST_Q_MP.of(budget), 3, width),
    )
