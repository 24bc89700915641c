"""Studies on references: type 1 on one, and linearity on several (ISO 22514-7, 7.1; AIAG MSA)."""

import math
from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from uncbudget.budget.studies import AtReference, Linearity, Type1
from uncbudget.budget.types import Series, StudyTerm
from uncbudget.engine.quantiles import coverage_factor
from uncbudget.engine.studies.exact import as_whole, f_test, t_test
from uncbudget.engine.type_a import absolute_readings
from uncbudget.notation.quantities import Quantity


def type_1(readings: Series, reference: Quantity) -> Type1:
    """Return the study of two or more readings."""
    whole, n = as_whole([reference.si, *absolute_readings(readings)]), readings.n
    errors = [x - whole.counts[0] for x in whole.counts[1:]]
    mean, variance = Fraction(sum(errors), n), _squares(errors) / (n - 1)
    bias, s = float(mean * whole.size), whole.root(variance)
    return Type1(
        readings=readings,
        reference=reference,
        bias=bias,
        s=s,
        test=t_test(mean, variance / n, n - 1),
        bias_half_width=coverage_factor(0.95, n - 1) * s / math.sqrt(n),
        terms=(StudyTerm("EVR", s, n - 1, n - 1), _bias_term(bias)),
        step=whole._replace(counts=errors).step,
    )


def linearity(readings: Series, references: Series, alpha: float, *, corrected: bool) -> Linearity:
    """Return the study. It needs three references, and more readings than references."""
    n, typed = readings.n, absolute_readings(references)
    whole = as_whole([*typed, *absolute_readings(readings)])
    xs, values = whole.counts[:n], dict(zip(whole.counts, typed, strict=False))
    errors = [y - x for x, y in zip(xs, whole.counts[n:], strict=True)]
    by_reference: dict[int, list[int]] = defaultdict(list)
    for x, error in zip(xs, errors, strict=True):
        by_reference[x].append(error)

    x_mean, mean, x_squares = Fraction(sum(xs), n), Fraction(sum(errors), n), _squares(xs)
    products = sum(x * error for x, error in zip(xs, errors, strict=True)) - n * x_mean * mean
    slope, total = products / x_squares, _squares(errors)
    intercept, residual = mean - slope * x_mean, total - slope * products
    pure = sum(map(_squares, by_reference.values()), Fraction())
    variance, dofs = residual / (n - 2), (len(by_reference) - 2, n - len(by_reference))
    lack, repeatability = (residual - pure) / dofs[0], pure / dofs[1]

    groups = tuple(_at(values[x], own, whole.size) for x, own in sorted(by_reference.items()))
    u_lin, u_evr = whole.root(lack), whole.root(repeatability)
    largest = max(abs(group.bias) for group in groups)
    rest = StudyTerm("LIN", u_lin, dofs[0], dofs[0]) if corrected else _bias_term(largest)
    steps = [y - own[0] for own in by_reference.values() for y in own]
    return Linearity(
        readings=readings,
        references=references,
        groups=groups,
        slope=float(slope),
        intercept=float(intercept * whole.size),
        mean_bias=float(mean * whole.size),
        of_slope=t_test(slope, variance / x_squares, n - 2),
        of_intercept=t_test(intercept, variance * (Fraction(1, n) + x_mean**2 / x_squares), n - 2),
        of_mean=t_test(mean, variance / n, n - 2),
        s=whole.root(variance),
        r_squared=float(1 - residual / total) if total else None,
        u_lin=u_lin,
        u_evr=u_evr,
        lack_of_fit=f_test((lack, repeatability), dofs),
        corrected=corrected,
        alpha=alpha,
        terms=(StudyTerm("EVR", u_evr, dofs[1], dofs[1]), rest),
        step=whole._replace(counts=steps).step,
    )


def _squares(counts: Sequence[int]) -> Fraction:
    """Return the sum of squares about the mean."""
    return sum(x * x for x in counts) - Fraction(sum(counts) ** 2, len(counts))


def _bias_term(bias: float) -> StudyTerm:
    return StudyTerm("BI", abs(bias), math.inf, math.inf)


def _at(reference: Decimal, errors: Sequence[int], size: Fraction) -> AtReference:
    n = len(errors)
    mean = Fraction(sum(errors), n)
    test = t_test(mean, _squares(errors) / (n * max(n - 1, 1)), n - 1)
    return AtReference(reference, n, float(mean * size), test)
