"""Writes the file format as a JSON Schema for editors. Only the reader decides what is valid."""

from collections.abc import Mapping
from typing import Any

from uncbudget.fileformat import keys
from uncbudget.messages import catalogue
from uncbudget.parsing.shapes import (
    VALUE,
    ByName,
    Either,
    ListOf,
    SectionKeys,
    Single,
    ValueShape,
    Words,
    options_of,
)

Schema = dict[str, Any]

_SINGLE: Schema = {"not": {"type": ["object", "array"]}}


def json_schema(language: str) -> Schema:
    """Return one schema for budget, instrument and calibration files."""
    words = catalogue(language)
    points = Either(*(each.shapes["points"] for each in (keys.BUDGET, keys.CALIBRATION_FILE)))
    shapes = {**keys.BUDGET.shapes, **keys.CALIBRATION_FILE.shapes, "points": points}
    any_file = SectionKeys("budget", shapes, fixed=keys.BUDGET.fixed)
    by_point = {any_file, *_sections_by_point(keys.BUDGET)}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "uncbudget",
        **_section(any_file, words, by_point=True),
        "definitions": {
            x.name: _section(x, words, by_point=x in by_point) for x in keys.SUBSECTIONS
        },
    }


def description_of(section: SectionKeys, key: str, words: Mapping[str, str]) -> str:
    """Return what a key means in a section."""
    return words.get(f"schema.{section.name}.{key}") or words[f"schema.{key}"]


def _sections_by_point(outer: SectionKeys) -> set[SectionKeys]:
    """Return the sections in which a key may have a list with an entry for each point."""
    found: set[SectionKeys] = set()
    waiting: list[ValueShape] = [outer]
    while waiting:
        for shape in options_of(waiting.pop()):
            if isinstance(shape, ListOf | ByName):
                waiting.append(shape.item)
            elif isinstance(shape, SectionKeys) and shape not in found:
                found.add(shape)
                waiting += [x for key, x in shape.shapes.items() if key not in shape.fixed]
    return found


def _or_by_point(shape: ValueShape) -> ValueShape:
    """Return the shape, or a list of such values in which `none` may stand for one."""
    if isinstance(shape, ByName) and shape.item is VALUE:
        return ByName(_or_by_point(VALUE))
    inner = [x.item for x in options_of(shape) if isinstance(x, ListOf | ByName)] or [shape]
    if any(isinstance(x, SectionKeys) for x in inner):
        return shape
    own = (
        Either(*(_or_by_point(x) if isinstance(x, ByName) else x for x in shape.options))
        if isinstance(shape, Either)
        else shape
    )
    return Either(own, ListOf(Either(shape, VALUE)))


def _section(section: SectionKeys, words: Mapping[str, str], *, by_point: bool) -> Schema:
    properties = {}
    for key, shape in section.shapes.items():
        shape = _or_by_point(shape) if by_point and key not in section.fixed else shape
        # Draft 7 ignores whatever is next to a reference.
        value = {"allOf": [_value(shape)]} if isinstance(shape, SectionKeys) else _value(shape)
        properties[key] = {"description": description_of(section, key, words), **value}
    return {
        "type": "object",
        "properties": properties,
        "patternProperties": {"^x-": {}},
        "additionalProperties": False,
        **({"required": list(section.required)} if section.required else {}),
    }


def _value(shape: ValueShape) -> Schema:
    match shape:
        case SectionKeys():
            return {"$ref": f"#/definitions/{shape.name}"}
        case ListOf():
            return {"type": "array", "items": _value(shape.item)}
        case ByName():
            return {"type": "object", "additionalProperties": _value(shape.item)}
        case Either():
            return {"anyOf": [_value(option) for option in options_of(shape)]}
        case Words() if not shape.choices[0].isdigit():  # an editor would put digits in quotes
            # The words are offered but not enforced, because they have other spellings too.
            return {"anyOf": [{"enum": list(shape.choices)}, _SINGLE]}
    return {"type": "null"} if shape is Single.EMPTY else _SINGLE
