"""The records of the two kinds whose source other rows may share: `line` and `budget`.

Their readers are imported when they are needed, because most budgets have neither.
"""

from uncbudget.budget.types import Line, Link
from uncbudget.kinds.record import KindRecord
from uncbudget.parsing.context import Context
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.shapes import PATH, SERIES, VALUE, YES_NO, SectionKeys, value_keys

_AXIS_UNITS = value_keys("x_unit", "y_unit")
LINE_KEYS = SectionKeys(
    "line",
    {"x": SERIES, "y": SERIES, "at": VALUE, "inverse": SERIES, **_AXIS_UNITS, "x_origin": VALUE},
    ("x", "y"),
)


def _read_line(own: Fields, context: Context) -> Line:
    from uncbudget.kinds.line import read_line

    return own.require("line", read_line, own, context)


LINE = KindRecord(
    key="line",
    read=_read_line,
    shape=LINE_KEYS,
    companions={**_AXIS_UNITS, "gives_value": YES_NO},
    is_shared=True,
)


def _read_link(own: Fields, context: Context) -> Link:
    from uncbudget.kinds.link import read_link

    return read_link(own, context)


LINK = KindRecord(
    key="budget",
    read=_read_link,
    shape=PATH,
    companions={"output": VALUE, "gives_value": YES_NO},
    is_certificate=True,
    is_shared=True,
    passes_parameters=True,
)
