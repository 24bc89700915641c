"""All kinds of component, in the order in which messages and the schema name them."""

from collections.abc import Iterable

from uncbudget.kinds import shared, thermal, type_a, type_b
from uncbudget.kinds.record import KindRecord
from uncbudget.kinds.studies import records as studies
from uncbudget.parsing.shapes import TEXT

_ALL = (
    type_a.READINGS,
    type_a.KNOWN_S,
    type_a.POOLED,
    type_b.HALF_WIDTH,
    type_b.MPE,
    type_b.EXPANDED,
    type_b.STANDARD,
    type_b.RESOLUTION,
    thermal.EXPANSION_DIFFERENCE,
    thermal.TEMPERATURE_DIFFERENCE,
    shared.LINE,
    shared.LINK,
    studies.TYPE_1,
    studies.GAUGE_RR,
    studies.LINEARITY,
    KindRecord(key="parts", read=None, shape=None),
    KindRecord(key="larger_of", read=None, shape=None, takes_largest=True),
)
KINDS = {kind.key: kind for kind in _ALL}

# Any component may have the key `negligible`. One that has no other kind is of this kind.
NEGLIGIBLE = KindRecord(key="negligible", read=lambda own, context: None, shape=TEXT)


def kinds_among(keys: Iterable[str]) -> list[KindRecord]:
    """Return the kinds that a component's keys name. A valid component has at most one."""
    found = [KINDS[key] for key in keys if key in KINDS]
    # One kind's key may be a companion of another, as `s` is of `readings`.
    return [x for x in found if not any(x.key in other.companions for other in found)]
