"""The declaration of the file format agrees with the reader, the schema and the docs."""

import copy
import pickle
from collections import defaultdict

import jsonschema
import pytest
import yaml
from helpers import BUDGETS, ROOT, errors, one, run

from uncbudget.fileformat import keys
from uncbudget.fileformat.loading import read_any
from uncbudget.fileformat.mappings import source_of_mapping
from uncbudget.fileformat.schema import json_schema
from uncbudget.kinds.listing import KINDS, NEGLIGIBLE
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.shapes import ByName, Either, ListOf, SectionKeys, Words
from uncbudget.problems import BudgetError, Source

SAMPLES = ROOT / "tests" / "formats" / "1"
SECTIONS = [*keys.FILES, *keys.SUBSECTIONS]
DOCUMENTS = [
    (path, yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader))
    for path in [*sorted(SAMPLES.rglob("*.yaml")), *sorted(BUDGETS.glob("*.yaml"))]
]


def _read(path, document):
    with exact_arithmetic():
        return read_any(Source(str(path), source_of_mapping(document).text), "en")


def _inner(shape):
    if isinstance(shape, Either):
        return shape.options
    return [shape.item] if isinstance(shape, ListOf | ByName) else []


def _mappings(value, shape):
    """Yield each mapping in a document, with its section."""
    if isinstance(shape, SectionKeys) and isinstance(value, dict):
        if all(key in shape.shapes or key.startswith("x-") for key in value):
            yield shape, value
            for key in shape:
                yield from _mappings(value.get(key), shape.shapes[key])
        return
    items = [value] if isinstance(shape, Either) else []
    if isinstance(shape, ListOf) and isinstance(value, list):
        items = value
    if isinstance(shape, ByName) and isinstance(value, dict):
        items = value.values()
    for item in items:
        for inner in _inner(shape):
            yield from _mappings(item, inner)


USES = [
    (section, path, document, mapping)
    for path, document in DOCUMENTS
    for file in keys.FILES
    for section, mapping in _mappings(document, file)
]


def _uses(section, key=None):
    """Yield a copy of each document that has the section, and the section's mapping in it.

    Those that have the key come first.
    """
    found = [use[1:] for use in USES if use[0] is section]
    for path, document, mapping in sorted(found, key=lambda use: key not in use[2]):
        yield path, *copy.deepcopy((document, mapping))


def _cases(keys_of):
    return [
        pytest.param(section, key, id=f"{section.name}.{key}")
        for section in SECTIONS
        for key in keys_of(section)
    ]


@pytest.mark.parametrize(("section", "key"), _cases(lambda section: section.required))
def test_a_required_key_that_is_left_out_is_an_error(section, key):
    path, document, mapping = next(_uses(section))
    _read(path, document)
    del mapping[key]
    with pytest.raises(BudgetError) as caught:
        _read(path, document)
    if section is not keys.INSTRUMENT_FILE:  # without its key, the file is taken for a budget
        assert key in str(caught.value)
    if section not in keys.FILES:  # one schema describes all three kinds of file
        assert not jsonschema.Draft7Validator(json_schema("en")).is_valid(document)


@pytest.mark.parametrize(("section", "key"), _cases(list))
def test_every_declared_key_is_read(section, key):
    """No key takes a list of a list of a list, so a reader that looks at the key refuses it."""
    path, document, mapping = next(_uses(section, key))
    mapping[key] = [[["?"]]]
    with pytest.raises(BudgetError) as caught:
        _read(path, document)
    assert "unknown key" not in str(caught.value).lower()


@pytest.mark.parametrize(
    ("kind", "key"), [(kind, key) for kind in KINDS for key in KINDS[kind].companions]
)
def test_every_key_of_a_kind_is_read_for_that_kind(kind, key):
    valid = {
        "readings": {"readings": ["1 mm", "2 mm"]},
        "s": {"s": "1 µm", "n": 5},
        "pooled": {"pooled": [["1 mm", "2 mm"]]},
        "expanded": {"expanded": "1 µm", "p": 0.95},
        "expansion_difference": {"expansion_difference": "1e-6 /K", "offset": "1 K"},
        "temperature_difference": {"temperature_difference": "1 K", "alpha": "1e-5 /K"},
        "line": {"line": {"x": [1, 2, 3], "y": [2, 4, 7], "at": 2}},
        "type_1": {"type_1": {"readings": [1, 2], "reference": 1}},
        "gauge_rr": {"gauge_rr": {"readings": [1, 2, 4, 6], "part": [1, 1, 2, 2]}},
        "linearity": {"linearity": {"readings": [1, 1.1, 2, 3], "reference": [1, 1, 2, 3]}},
        "budget": {"budget": "budgets/axle.yaml"},
    }.get(kind, {kind: "1 µm"})
    _read("budget.yaml", {"components": [{"name": "x", **valid}]})
    with pytest.raises(BudgetError) as caught:
        _read("budget.yaml", {"components": [{"name": "x", **valid, key: [[["?"]]]}]})
    assert "unknown key" not in str(caught.value).lower()


def test_the_reader_asks_only_for_declared_keys(monkeypatch):
    asked, original = defaultdict(set), Fields.require

    def require(self, key, *args, **kwargs):
        asked[key in self.shapes].add(key)
        return original(self, key, *args, **kwargs)

    monkeypatch.setattr(Fields, "require", require)
    for path, document in DOCUMENTS:
        _read(path, document)
    assert set(asked) == {True}


def test_the_reader_follows_a_change_of_required_keys_and_words(monkeypatch):
    text = one("standard: 1 µm", "rounding: {mode: down}")
    assert "nearest, up" in errors(text)[0].message
    monkeypatch.setitem(keys.ROUNDING.shapes, "mode", Words("nearest", "up", "down"))
    assert run(text).u_c == 1
    monkeypatch.setattr(keys.ROUNDING, "required", ("digits",))
    assert "digits" in errors(text)[0].message


def test_every_section_is_listed_once():
    def sections_in(shape):
        if isinstance(shape, SectionKeys):
            return {shape}
        return {found for inner in _inner(shape) for found in sections_in(inner)}

    used = {x for each in SECTIONS for shape in each.shapes.values() for x in sections_in(shape)}
    assert used == set(keys.SUBSECTIONS)
    assert len({section.name for section in SECTIONS}) == len(SECTIONS)


def test_a_pickled_kind_is_the_same_record():
    for kind in (*KINDS.values(), NEGLIGIBLE):
        assert pickle.loads(pickle.dumps(kind)) is kind


def test_paths_and_free_text_follow_from_the_shapes():
    assert set(keys.PATHS) == {"instrument", "file", "budget"}
    assert {"title", "note", "address", "file"} <= set(keys.FREE_TEXT)
    assert not {"instrument", "tolerance", "exclude"} & set(keys.FREE_TEXT)


def test_every_key_and_word_is_documented():
    pages = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
    docs = "".join(page.read_text(encoding="utf-8") for page in pages)
    shapes = [pair for section in SECTIONS for pair in section.shapes.items()]
    words = {x for _, shape in shapes if isinstance(shape, Words) for x in shape.choices}
    names = {key for key, _ in shapes} | {word for word in words if not word.isdigit()}
    assert [name for name in names if f"`{name}`" not in docs] == []
