"""The format as a JSON Schema, for editors. The reader is the judge of what is valid."""

from collections.abc import Mapping, Sequence
from typing import Any

from uncbudget.budget import keys
from uncbudget.words import LANGUAGES, catalogue

Schema = dict[str, Any]

_SINGLE: Schema = {"not": {"type": ["object", "array"]}}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def _list(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _named(value: Schema) -> Schema:
    return {"type": "object", "additionalProperties": value}


def _words(*words: str) -> Schema:
    """Offered, not enforced: words have other spellings too."""
    return _either({"enum": list(words)}, _SINGLE)


_COMPONENTS = _list(_ref("component"))
_READINGS = _either(_list(_SINGLE), _SINGLE, _ref("data_file"))

# Each section: its keys, those that it must have, and the shape of those that are not one value.
_SECTIONS: dict[str, tuple[Sequence[str], Sequence[str], Mapping[str, Schema]]] = {
    "budget": (
        (*keys.BUDGET, "certificate", "points"),
        (),
        {
            "certificate": _ref("calibration"),
            "points": _list(_ref("point")),
            **{key: _ref(key) for key in ("environment", "coverage", "rounding", "requirements")},
            **{key: _ref(key) for key in ("decision", "process", "stated", "overview")},
            "language": _words(*LANGUAGES),
            "parameters": _named(_SINGLE),
            "instrument": _either(_ref("instrument"), _SINGLE),
            "model": _either(_SINGLE, _list(_SINGLE)),
            "inputs": _named(_ref("input")),
            "components": _COMPONENTS,
            "correlations": _list(_ref("correlation")),
            "estimate": _words(*keys.ESTIMATES),
        },
    ),
    "component": (
        keys.COMPONENT,
        ("name",),
        {
            "parameters": _named(_SINGLE),
            "readings": _READINGS,
            "pooled": _list(_either(_READINGS, _ref("study"))),
            "parts": _COMPONENTS,
            "larger_of": _COMPONENTS,
            "exclude": _named(_SINGLE),
            "prior": _ref("prior"),
            "distribution": _words(*keys.DISTRIBUTIONS, "t"),
            "method": _words(*keys.METHODS),
            "mpe": _words("instrument"),
            "resolution": _words("instrument"),
            "relative_to": _words("nominal"),
        },
    ),
    "instrument": (keys.INSTRUMENT, (), {"mpe": _either(_SINGLE, _named(_SINGLE))}),
    "environment": (keys.ENVIRONMENT, (), {}),
    "input": (keys.INPUT, (), {"components": _either(_COMPONENTS, {"type": "null"})}),
    "correlation": (keys.CORRELATION, keys.CORRELATION, {"between": _list(_SINGLE)}),
    "coverage": (keys.COVERAGE, (), {}),
    "rounding": (keys.ROUNDING, (), {"mode": _words(*keys.ROUNDING_MODES)}),
    "requirements": (keys.REQUIREMENTS, (), {"mpe_ratio": _list(_SINGLE)}),
    "decision": (keys.DECISION, (), {"rule": _words(*keys.RULES)}),
    "process": (
        keys.PROCESS,
        (),
        {
            "distribution": _words(*keys.PROCESS_DISTRIBUTIONS),
            "readings": _READINGS,
            "exclude": _named(_SINGLE),
        },
    ),
    "stated": (keys.STATED, (), {}),
    "overview": (keys.OVERVIEW, (), {}),
    "study": (keys.STUDY, keys.STUDY, {}),
    "prior": (keys.PRIOR, (), {"readings": _READINGS}),
    "data_file": (keys.DATA_FILE, ("file",), {}),
    "calibration": (
        keys.CERTIFICATE,
        (),
        {
            **dict.fromkeys(("laboratory", "customer"), _ref("party")),
            **dict.fromkeys(("environment", "conditions"), _ref("environment")),
            **{key: _ref(key) for key in ("item", "specification", "signatory")},
            "standards": _list(_ref("reference")),
        },
    ),
    "party": (keys.PARTY, keys.PARTY, {}),
    "item": (keys.ITEM, ("name", "id"), {}),
    "specification": (keys.SPECIFICATION, keys.SPECIFICATION, {}),
    "signatory": (keys.SIGNATORY, ("position",), {}),
    "reference": (keys.STANDARD, ("name",), {}),
    "point": (
        keys.POINT,
        ("name", "nominal", "readings", "budget"),
        {
            "readings": _READINGS,
            "exclude": _named(_SINGLE),
            "parameters": _named(_SINGLE),
            "result": _words(*keys.RESULTS),
        },
    ),
}


def json_schema(language: str) -> Schema:
    sections = {name: _section(name, catalogue(language)) for name in _SECTIONS}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "uncbudget",
        **sections.pop("budget"),
        "definitions": sections,
    }


def _section(name: str, words: Mapping[str, str]) -> Schema:
    known, required, shapes = _SECTIONS[name]
    properties = {}
    for key in known:
        shape = shapes.get(key, _SINGLE)
        description = words.get(f"schema.{name}.{key}") or words[f"schema.{key}"]
        # In this draft, whatever stands beside a reference is ignored.
        properties[key] = {
            "description": description,
            **({"allOf": [shape]} if "$ref" in shape else shape),
        }
    return {
        "type": "object",
        "properties": properties,
        "patternProperties": {"^x-": {}},
        "additionalProperties": False,
        **({"required": list(required)} if required else {}),
    }
