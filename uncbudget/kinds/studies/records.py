"""The records of `type_1`, `gauge_rr` and `linearity`."""

from uncbudget.budget.kind import Stage
from uncbudget.budget.types import Group
from uncbudget.kinds.record import KindRecord
from uncbudget.parsing.context import Context
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.shapes import (
    DATA_FILE,
    SERIES,
    TEXT,
    VALUE,
    YES_NO,
    Either,
    ListOf,
    SectionKeys,
    Shapes,
    Words,
    distribution_key,
)

FILE_KEYS = ("file", "column", "sheet", "rows")
_DATA: Shapes = {**{key: DATA_FILE.shapes[key] for key in FILE_KEYS}, "unit": VALUE}
_TABLE: Shapes = {"readings": Either(ListOf(VALUE), VALUE), **_DATA, "alpha": VALUE}
_COLUMN = Either(TEXT, ListOf(TEXT))  # its heading, or its cells

TYPE_1_KEYS = SectionKeys(
    "type_1", {"readings": SERIES, **_DATA, "reference": VALUE}, ("reference",)
)
GAUGE_RR_KEYS = SectionKeys(
    "gauge_rr",
    {
        **_TABLE,
        **dict.fromkeys(("part", "operator", "trial"), _COLUMN),
        "across": Words("parts", "operators", "trials", synonyms=True),
        "method": Words("anova", "range", synonyms=True),
    },
)
LINEARITY_KEYS = SectionKeys("linearity", {**_TABLE, "reference": _COLUMN, "corrected": YES_NO})


def _read(own: Fields, context: Context) -> Group:
    from uncbudget.kinds.studies.reading import read_study

    return read_study(own, context)


def _record(keys: SectionKeys, stage: Stage) -> KindRecord:
    companions = {"averaged": VALUE, **distribution_key("t", "normal")}
    return KindRecord(
        key=keys.name, read=_read, shape=keys, companions=companions, stage=stage, is_study=True
    )


TYPE_1 = _record(TYPE_1_KEYS, "system")
GAUGE_RR = _record(GAUGE_RR_KEYS, "process")
LINEARITY = _record(LINEARITY_KEYS, "system")
