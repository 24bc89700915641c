"""Reads a component's distribution, and the `k`, `p` or `divisor` in its keys or its text."""

import math
from typing import cast, get_args

from uncbudget.budget.types import DIVISORS, SKEWED, Amount, DistributionName, DistributionShape
from uncbudget.messages import say
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, Owner, read_size
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Scalar
from uncbudget.parsing.shapes import distribution_key, value_keys
from uncbudget.problems import Fault, Place

_ROUNDED = 0.025  # 1.7 for √3, and 2.4 for √6
_RECOGNISED = 0.005  # with no distribution given, 1.73 is √3, but 1.7 may be a t factor
_SAME_P = 0.006  # U95 agrees with 95.45 %
_WHOLE_WIDTH = math.sqrt(12)

_CURVILINEAR: DistributionName = "curvilinear_trapezoid"

_SYMMETRIC = [name for name in get_args(DistributionName) if name not in SKEWED]
_WITHOUT_D = [name for name in _SYMMETRIC if name != _CURVILINEAR]
BOUND_KEYS = {**distribution_key(*_SYMMETRIC), **value_keys("beta", "k", "p", "divisor", "d")}
CERTIFICATE_KEYS = {**distribution_key("t", *_WITHOUT_D), **value_keys("beta", "k", "p", "divisor")}
STANDARD_KEYS = {
    **distribution_key("t", *_WITHOUT_D, *SKEWED),
    **value_keys("beta", "k", "divisor"),
}


def bound_shape(
    own: Fields, amount: Amount, default: DistributionName, context: Context
) -> DistributionShape:
    """Return the distribution of a half-width, an MPE or a thermal term."""
    distribution = _distribution(own)
    k, p = _coverage(own, amount)
    frame = amount.formula.labels
    if distribution == _CURVILINEAR or "d" in own:
        return _curvilinear(own, amount, context, has_coverage=bool(k or p))
    if frame.stated_as == "u":
        own.log.warnings.append(Fault("warning.labelled_standard", amount.place))
    if distribution is None and k:
        distribution = next(
            (x for x, d in DIVISORS.items() if d > 1 and _is_near(k, d, _RECOGNISED)), None
        )
    if distribution is None and "divisor" in own and _is_near(k or 0, _WHOLE_WIDTH, _RECOGNISED):
        distribution = "rectangular"
    is_covered = bool(frame.k or frame.p or frame.label_p) or "divisor" in own
    if frame.stated_as == "U" and not (is_covered or k or p):
        own.log.warnings.append(Fault("warning.labelled_expanded", amount.place))
    is_covered = is_covered or (frame.stated_as == "U" and bool(k or p))
    distribution = distribution or ("normal" if is_covered else default)
    if distribution == "normal":
        _beta(own, distribution)
        return _covered(own, DistributionShape(distribution, k, p), amount)
    shape = DistributionShape(distribution, beta=_beta(own, distribution))
    if k and "divisor" in own and distribution == "rectangular" and _is_near(k, _WHOLE_WIDTH):
        return shape._replace(k=_WHOLE_WIDTH)
    if (p and not k and p < 1) or (k and not _is_near(k, shape.bound_divisor)):
        raise _disagreement(own, amount.place, shape, has_k=bool(k))
    return shape


def _curvilinear(
    own: Fields, amount: Amount, context: Context, *, has_coverage: bool
) -> DistributionShape:
    """Return a rectangular distribution whose limits are known to within ±d (JCGM 101 6.4.3)."""
    if _distribution(own) != _CURVILINEAR:
        other = f"distribution: {_CURVILINEAR}"
        raise Fault("key.needs", own.key_places["d"], key="d", other=other)
    if "d" not in own:
        raise own.missing(Fault("component.no_d", own.key_places["distribution"]))
    if has_coverage:
        raise Fault("component.divided_curvilinear", own.key_places["distribution"])
    _beta(own, _CURVILINEAR)
    d = own.require("d", read_size, context._replace(owner=Owner()))
    found, expected = d.formula.dimension, amount.formula.dimension or context.owner.kind
    is_share = found is None and d.formula.is_plain
    if not is_share and (found != expected or d.formula.relative or not amount.formula.dimension):
        raise Fault("component.unlike_d", d.place)
    return DistributionShape(_CURVILINEAR, d=d)


def certificate_shape(own: Fields, amount: Amount) -> DistributionShape:
    """Return the distribution of an expanded uncertainty.

    With `p`, the divisor depends on `dof` but not on `reliability`.
    """
    distribution = _distribution(own)
    k, p = _coverage(own, amount)
    if amount.formula.labels.stated_as == "u" and k != 1:
        own.log.warnings.append(Fault("warning.labelled_standard", amount.place))
    beta = _beta(own, distribution)
    if distribution not in (None, "normal") and not k:
        raise Fault("key.needs", own.key_places["distribution"], key="distribution", other="k")
    shape = DistributionShape(distribution, k, p, beta, "dof" in own)
    return _covered(own, shape, amount)


def standard_shape(own: Fields) -> DistributionShape:
    """Return the distribution of a standard uncertainty. Its divisor must be 1."""
    is_t = own.word("distribution") == "t"
    if is_t and "dof" not in own and "reliability" not in own:
        raise own.missing(Fault("component.t_needs_dof", own.key_places["distribution"]))
    distribution = _distribution(own) or (None if is_t else "normal")
    for key in ("k", "divisor"):
        if own.get(key, fields.positive) not in (None, 1):
            raise Fault("component.divided_standard", own.key_places[key], key=key)
    return DistributionShape(distribution, k=1.0, beta=_beta(own, distribution))


def step_shape(own: Fields) -> DistributionShape:
    """Return the distribution of a resolution. Half a step has k = √3, so the divisor is 2√3."""
    _distribution(own)
    for key, expected in (("k", DIVISORS["rectangular"]), ("divisor", _WHOLE_WIDTH)):
        if not _is_near(own.get(key, fields.positive) or expected, expected):
            raise Fault("component.divided_step", own.key_places[key], key=key)
    return DistributionShape("rectangular")


def _distribution(own: Fields) -> DistributionName | None:
    """Return the `distribution`, or None if it is absent or is Student's t."""
    word = own.word("distribution")
    return None if word == "t" else cast("DistributionName | None", word)


def _coverage(own: Fields, amount: Amount) -> tuple[float | None, float | None]:
    """Return k and p, from the keys and the text together. If there is a k, p is None."""
    frame, place = amount.formula.labels, amount.place
    if frame.dof:
        own.add("dof", place, Scalar(frame.dof, place))
    typed_k, typed_p = (None if x is None else Scalar(x, place) for x in (frame.k, frame.p))
    divisor = own.get("divisor", fields.within, lambda x: x >= 1, "number.divisor")
    factors = [own.get("k", fields.positive), divisor]
    k = _agreed("k", [*factors, typed_k and fields.positive(typed_k)], _RECOGNISED, place)
    if k:
        return k, None
    chances = [own.get("p", fields.probability), typed_p and fields.probability(typed_p)]
    return None, _agreed("p", [*chances, float(frame.label_p or 0)], _SAME_P, place)


def _agreed(key: str, given: list[float | None], closeness: float, place: Place) -> float | None:
    first, *others = [x for x in given if x] or [0.0]
    for other in others:
        if not _is_near(other, first, closeness):
            a, b = (f"{100 * x:g} %" if key == "p" else f"{x:.4g}" for x in (first, other))
            raise Fault("formula.twice", place, key=key, first=a, second=b)
    return first or None


def _covered(own: Fields, shape: DistributionShape, amount: Amount) -> DistributionShape:
    if not shape.k and not shape.p:
        place = own.key_places.get("expanded") or own.key_places.get("distribution") or amount.place
        raise own.missing(Fault("component.no_k", place))
    return shape


def _disagreement(own: Fields, place: Place, shape: DistributionShape, *, has_k: bool) -> Fault:
    key = "divisor" if "divisor" in own else "k" if has_k else "p"
    place = own.key_places.get(key, place)
    if "distribution" not in own or not has_k:
        return Fault("key.needs", place, key=key, other="distribution: normal")
    distribution, divisor = say(f"distribution.{shape.distribution}"), f"{shape.bound_divisor:.3g}"
    return Fault(
        "component.other_divisor", place, key=key, distribution=distribution, divisor=divisor
    )


def _beta(own: Fields, distribution: DistributionName | None) -> float:
    if distribution == "trapezoidal":
        return own.require("beta", fields.within, lambda beta: 0 <= beta <= 1, "number.beta")
    if "beta" in own:
        other = "distribution: trapezoidal"
        raise Fault("key.needs", own.key_places["beta"], key="beta", other=other)
    return 0.0


def _is_near(typed: float, exact: float, closeness: float = _ROUNDED) -> bool:
    return abs(typed - exact) <= closeness * exact
