"""The Type A kinds of component: `readings`, `s` and `pooled`."""

from uncbudget.budget.types import KnownDeviation, Sample, Series, TypeAData
from uncbudget.kinds.record import KindRecord
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import expect_dimension
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, read_size_without_k
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Node, Pairs
from uncbudget.parsing.series import read_series
from uncbudget.parsing.shapes import (
    SERIES,
    TEXT,
    VALUE,
    YES_NO,
    ByName,
    Either,
    ListOf,
    SectionKeys,
    Words,
    distribution_key,
    value_keys,
)
from uncbudget.problems import Fault

MOST_FOR_RANGE = 9
STUDY = SectionKeys("study", value_keys("s", "n"), ("s", "n"))
PRIOR = SectionKeys("prior", {**STUDY.shapes, "readings": SERIES})
_TYPE_A_KEYS = {"averaged": VALUE, **distribution_key("t", "normal")}


def read_series_keys(own: Fields, context: Context, fewest: int = 2) -> Series:
    """Return `readings`, with their `relative_to` and `exclude`."""
    series = own.require("readings", read_series, context, fewest)
    return series._replace(
        origin=own.get("relative_to", _origin, series, context),
        excluded=own.get("exclude", _excluded, series, context, fewest) or {},
    )


def _read_readings(own: Fields, context: Context) -> TypeAData:
    """Return the data of a `readings` component."""
    if "s" in own:
        return _with_known_s(own, context)
    if "n" in own:
        raise Fault("readings.n", own.key_places["n"])
    series = read_series_keys(own, context)
    by_range = own.word("method") == "range"
    if by_range:
        own.refuse_both("method", "prior")
        if series.n > MOST_FOR_RANGE:
            raise Fault("readings.range", own.nodes["method"].place, n=series.n)
    return _scatter(own, (series,), series.n, context)._replace(by_range=by_range)


READINGS = KindRecord(
    key="readings",
    read=_read_readings,
    shape=SERIES,
    companions={
        **_TYPE_A_KEYS,
        "method": Words("bessel", "range", synonyms=True),
        "relative_to": Words("nominal", or_value=True),
        "exclude": ByName(TEXT),
        "prior": PRIOR,
        "gives_value": YES_NO,
        **STUDY.shapes,
    },
    scatters=True,
    has_readings=True,
)


def _with_known_s(own: Fields, context: Context) -> TypeAData:
    """Return the data of a component whose s is known, so its readings give only the value."""
    for key in ("method", "prior"):
        own.refuse_both("s", key)
    series = read_series_keys(own, context, fewest=1)
    study = KnownDeviation(
        own.require("s", read_size_without_k, context), own.get("n", fields.count, 2)
    )
    return _scatter(own, (study,), series.n, context)._replace(value_readings=series)


def _read_s(own: Fields, context: Context) -> TypeAData:
    """Return the data of a component that gives a standard deviation."""
    study = KnownDeviation(
        own.require("s", read_size_without_k, context), own.get("n", fields.count, 2)
    )
    if "prior" in own and study.n is None:
        raise own.missing(Fault("key.needs", own.key_places["prior"], key="prior", other="n"))
    return _scatter(own, (study,), study.n, context)


KNOWN_S = KindRecord(
    key="s",
    read=_read_s,
    companions={**_TYPE_A_KEYS, "n": VALUE, "prior": PRIOR},
    advice="adjustment.s",
    scatters=True,
)


def _read_pooled(own: Fields, context: Context) -> TypeAData:
    """Return the data of a component that pools several series or standard deviations."""
    groups = own.require("pooled", fields.items)
    if not groups:
        raise Fault("key.empty", own.key_places["pooled"], key="pooled")
    return _scatter(own, tuple(_group(group, context) for group in groups), None, context)


POOLED = KindRecord(
    key="pooled",
    read=_read_pooled,
    shape=ListOf(Either(SERIES, STUDY)),
    companions=_TYPE_A_KEYS,
    scatters=True,
)


def _scatter(
    own: Fields, samples: tuple[Sample, ...], n: int | None, context: Context
) -> TypeAData:
    return TypeAData(
        samples,
        averaged=own.get("averaged", _averaged, n) or 1,
        prior=own.get("prior", _prior, context),
        normal=own.word("distribution") == "normal",
        averages_all="averaged" in own and fields.is_word(own.nodes["averaged"], "all"),
    )


def _averaged(node: Node, n: int | None) -> int:
    if not fields.is_word(node, "all"):
        return fields.count(node, 1)
    if n is None:
        raise Fault("readings.all_of_what")
    return n


def _study(own: Fields, context: Context) -> KnownDeviation:
    return KnownDeviation(
        own.require("s", read_size_without_k, context), own.require("n", fields.count, 2)
    )


def _group(node: Node, context: Context) -> Sample:
    if isinstance(node, Pairs) and not any(fields.is_word(key, "file") for key, _ in node.pairs):
        return _study(Fields(node, STUDY, context.log), context)
    return read_series(node, context)


def _prior(node: Node, context: Context) -> Sample:
    own = Fields(node, PRIOR, context.log)
    for key in STUDY:
        own.refuse_both("readings", key)
    return own.get("readings", read_series, context) or _study(own, context)


def _origin(node: Node, series: Series, context: Context) -> Quantity:
    if not (fields.is_word(node, "nominal") or fields.is_word(node, "reference")):
        origin = fields.quantity(node, context.log)
    elif context.tolerance and context.tolerance.nominal is not None:
        origin = Quantity(context.tolerance.nominal, context.tolerance.unit)
    else:
        raise Fault("readings.no_nominal")
    example = f"52 {series.unit.symbol}".strip()
    expect_dimension(origin.dimension, series.unit.dimension, example, node.place)
    return origin


def _excluded(node: Node, series: Series, context: Context, fewest: int) -> dict[int, str]:
    if not isinstance(node, Pairs):
        raise Fault("readings.exclude")
    excluded = {}
    for key, reason in fields.entries(node, context.log):
        position = fields.count(key, 1)
        if position > len(series.typed):
            raise Fault("readings.no_such", key.place, position=position, n=len(series.typed))
        excluded[position] = fields.text(reason)
    if len(series.typed) - len(excluded) < fewest:
        raise Fault("readings.too_few", n=len(series.typed) - len(excluded))
    return excluded
