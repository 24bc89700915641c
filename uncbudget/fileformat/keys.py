"""Declares the file format: each section's keys, their shapes, and which keys are required.

The reader and the JSON Schema both work from this declaration.
"""

from typing import get_args

from uncbudget.budget.kind import Stage
from uncbudget.budget.types import DecisionRule, Layout, PointResult, ProcessDistribution
from uncbudget.checks.listing import BY_REQUIREMENT
from uncbudget.kinds.listing import KINDS
from uncbudget.kinds.record import KindRecord
from uncbudget.kinds.shared import LINE_KEYS
from uncbudget.kinds.studies.records import GAUGE_RR_KEYS, LINEARITY_KEYS, TYPE_1_KEYS
from uncbudget.kinds.type_a import PRIOR, STUDY
from uncbudget.messages import LANGUAGES
from uncbudget.parsing.shapes import (
    DATA_FILE,
    PATH,
    SERIES,
    TEXT,
    VALUE,
    YES_NO,
    ByName,
    Either,
    ListOf,
    SectionKeys,
    Shapes,
    Single,
    ValueShape,
    Words,
    distribution_key,
    text_keys,
    value_keys,
)

# Components

_PARAMETERS = ByName(VALUE)
ANY_COMPONENT: Shapes = {
    **text_keys("name", "symbol", "note"),
    **value_keys("unit", "dof", "reliability", "sensitivity"),
    "parameters": _PARAMETERS,
    "stated": VALUE,
    "negligible": TEXT,
    "stage": Words(*get_args(Stage), synonyms=True),
}


_component_shapes = dict(ANY_COMPONENT)  # filled below, because a group holds components
COMPONENT = SectionKeys("component", _component_shapes, ("name",), fixed=("name", "symbol"))
_COMPONENTS = ListOf(COMPONENT)


def _add_kinds(shapes: dict[str, ValueShape]) -> None:
    """Add the keys of all kinds. A key with words gets the words of all kinds."""
    shapes.update((kind.key, kind.shape or _COMPONENTS) for kind in KINDS.values())
    for kind in KINDS.values():
        for key, shape in kind.companions.items():
            earlier = shapes.setdefault(key, shape)
            if isinstance(earlier, Words) and isinstance(shape, Words):
                choices = dict.fromkeys((*shape.choices, *earlier.choices))
                shapes[key] = Words(*choices, synonyms=shape.synonyms, or_value=shape.or_value)


_add_kinds(_component_shapes)


def component_shapes(kind: KindRecord) -> Shapes:
    """Return the keys that a component of this kind may have, in their usual order."""
    first = {"name": TEXT, kind.key: kind.shape or _COMPONENTS}
    unit = value_keys("unit") if kind.scatters and not kind.is_step else {}
    return {**first, **unit, **kind.companions, **ANY_COMPONENT}


# Budget files and instrument files

_SERIES: Shapes = {"readings": SERIES, **value_keys("unit", "relative_to"), "exclude": ByName(TEXT)}
INSTRUMENT = SectionKeys(
    "instrument",
    {
        "name": TEXT,
        "mpe": Either(VALUE, ByName(VALUE)),
        **value_keys("range", "resolution"),
        **text_keys("id", "certificate"),
        "due": VALUE,
    },
)
ENVIRONMENT = SectionKeys("environment", value_keys("temperature", "humidity"))
INPUT = SectionKeys(
    "input",
    {
        "name": TEXT,
        "value": VALUE,
        "components": Either(_COMPONENTS, Single.EMPTY),
        "budget": PATH,
        "parameters": _PARAMETERS,
        "output": VALUE,
        "measured": YES_NO,
        "stated": VALUE,
    },
    fixed=("name", "measured"),
)
CORRELATION = SectionKeys(
    "correlation", {"between": ListOf(VALUE), "r": VALUE}, ("between", "r"), fixed=("between",)
)
COVERAGE = SectionKeys(
    "coverage",
    {**value_keys("k", "p"), "method": Words("gum", "monte_carlo", synonyms=True)},
    fixed=("p", "method"),
)
ROUNDING = SectionKeys("rounding", {"digits": Words("1", "2"), "mode": Words("nearest", "up")})
REQUIREMENTS = SectionKeys(
    "requirements",
    {
        **{key: x.requirement.shape for key, x in BY_REQUIREMENT.items() if x.requirement},
        "standard": VALUE,
    },
    fixed=("mpe_ratio", "grr", "standard"),
)
DECISION = SectionKeys(
    "decision",
    {
        "rule": Words(*get_args(DecisionRule), synonyms=True),
        **value_keys("guard_band", "max_consumer_risk", "min_probability"),
    },
)
PROCESS = SectionKeys(
    "process",
    {
        **value_keys("mean", "sd", "in_tolerance", "study"),
        **distribution_key(*get_args(ProcessDistribution)),
        **_SERIES,
    },
)
STATED = SectionKeys("stated", value_keys("u_c", "U"))
OVERVIEW = SectionKeys(
    "overview", text_keys("basis", "method", "object", "requirement", "procedure", "use")
)
REPORT = SectionKeys(
    "report",
    {
        **text_keys("number", "organisation"),
        "date": VALUE,
        **text_keys("prepared", "checked", "approved"),
    },
)
OUTPUT = SectionKeys(
    "output",
    {
        "name": TEXT,
        **value_keys("unit", "tolerance"),
        "requirements": REQUIREMENTS,
        "decision": DECISION,
        "process": PROCESS,
        "stated": STATED,
    },
    ("name",),
    fixed=("name", "unit"),
)
_ANY_FILE: Shapes = {"format": VALUE, "language": Words(*LANGUAGES)}
BUDGET = SectionKeys(
    "budget",
    {
        **_ANY_FILE,
        **text_keys("title", "measurand"),
        **value_keys("tolerance", "value", "unit", "percent_of"),
        "points": ByName(ListOf(VALUE)),
        "parameters": _PARAMETERS,
        "instrument": Either(INSTRUMENT, PATH),
        "environment": ENVIRONMENT,
        "model": Either(VALUE, ListOf(VALUE)),
        "outputs": ListOf(Either(VALUE, OUTPUT)),
        "order": Words("1", "2"),
        "inputs": ByName(INPUT),
        "components": _COMPONENTS,
        "correlations": ListOf(CORRELATION),
        "estimate": Words("at_means", "per_set"),
        "coverage": COVERAGE,
        "rounding": ROUNDING,
        "requirements": REQUIREMENTS,
        "decision": DECISION,
        "process": PROCESS,
        "stated": STATED,
        "overview": OVERVIEW,
        "layout": Words(*get_args(Layout)),
        "report": REPORT,
    },
    fixed=(
        *(*_ANY_FILE, "title", "measurand", "unit", "percent_of", "points", "model", "estimate"),
        *("order", "rounding", "overview", "layout", "report"),
    ),
)
INSTRUMENT_FILE = SectionKeys(
    "instrument_file", {"format": VALUE, "instrument": INSTRUMENT}, ("instrument",)
)

# Calibration files

PARTY = SectionKeys("party", text_keys("name", "address"), ("name", "address"))
ITEM = SectionKeys("item", text_keys("name", "id", "type", "maker"), ("name", "id"))
SPECIFICATION = SectionKeys("specification", text_keys("name", "code"), ("name", "code"))
SIGNATORY = SectionKeys("signatory", text_keys("position", "name"), ("position",))
STANDARD = SectionKeys(
    "reference",
    {**text_keys("name", "id", "certificate"), "due": VALUE, "accuracy": TEXT},
    ("name",),
)
ROOM = SectionKeys("room", ENVIRONMENT.shapes, tuple(ENVIRONMENT))
CERTIFICATE = SectionKeys(
    "calibration",
    {
        **text_keys("title", "number"),
        "laboratory": PARTY,
        "place": TEXT,
        "customer": PARTY,
        "item": ITEM,
        **value_keys("received", "date"),
        "sampling": TEXT,
        "specification": SPECIFICATION,
        "standards": ListOf(STANDARD),
        "traceability": TEXT,
        "environment": ROOM,
        "conditions": ENVIRONMENT,
        "deviations": TEXT,
        "signatory": SIGNATORY,
        "recalibration": VALUE,
    },
    (
        *("laboratory", "number", "customer", "item", "date", "specification", "traceability"),
        *("environment", "deviations", "signatory"),
    ),
)
POINT = SectionKeys(
    "point",
    {
        "name": TEXT,
        **value_keys("nominal", "reference"),
        **_SERIES,
        **value_keys("mpe", "limits"),
        "result": Words(*get_args(PointResult), synonyms=True),
        **value_keys("repeatability", "own_repeatability"),
        "budget": PATH,
        "parameters": _PARAMETERS,
        "output": VALUE,
    },
    ("name", "readings", "budget"),
)
CALIBRATION_FILE = SectionKeys(
    "calibration_file",
    {**_ANY_FILE, "certificate": CERTIFICATE, "points": ListOf(POINT)},
    ("certificate", "points"),
)

FILES = [BUDGET, INSTRUMENT_FILE, CALIBRATION_FILE]
SUBSECTIONS = [
    *(COMPONENT, INSTRUMENT, ENVIRONMENT, INPUT, CORRELATION, COVERAGE, ROUNDING, REQUIREMENTS),
    *(DECISION, PROCESS, STATED, OVERVIEW, REPORT, STUDY, PRIOR, DATA_FILE, LINE_KEYS, OUTPUT),
    *(TYPE_1_KEYS, GAUGE_RR_KEYS, LINEARITY_KEYS),
    *(CERTIFICATE, PARTY, ITEM, SPECIFICATION, SIGNATORY, STANDARD, ROOM, POINT),
]

_EVERY_KEY = [pair for section in FILES + SUBSECTIONS for pair in section.shapes.items()]
FREE_TEXT = frozenset(key for key, shape in _EVERY_KEY if shape in (TEXT, PATH))
PATHS = tuple(
    {
        key: None
        for key, shape in _EVERY_KEY
        if PATH in (shape.options if isinstance(shape, Either) else [shape])
    }
)
