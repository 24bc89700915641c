"""A budget can be read from a Python mapping, and can be pickled and copied."""

import copy
import os
import pickle
import subprocess
import sys
from collections import UserDict
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from types import MappingProxyType

import numpy as np
import pytest
import yaml
from helpers import EXAMPLES, ROOT, close, one, workbook
from hypothesis import example, given
from hypothesis import strategies as st

import uncbudget
from uncbudget.fileformat.loading import read_budget
from uncbudget.fileformat.mappings import source_of_mapping
from uncbudget.fileformat.yaml_text.nodes import parse_yaml
from uncbudget.fileformat.yaml_text.punctuation import repair_punctuation
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.parsing.nodes import Items, Scalar

SAMPLES = ROOT / "tests" / "formats" / "1"
FILES = [
    *EXAMPLES,
    *sorted(SAMPLES.glob("*.yaml")),
    *(SAMPLES / "plant" / name for name in ("power.yaml", "shaft.yaml")),
]
DAY = date(2026, 1, 1)


def _read(mapping):
    with exact_arithmetic():
        return read_budget(source_of_mapping(mapping), "en")


def _evaluate(**keys):
    return uncbudget.evaluate(_read({"components": [{"name": "x", **keys}]}))


def _plain(node):
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Items):
        return [_plain(item) for item in node.items]
    return {key.text: _plain(value) for key, value in node.pairs}


def _written(value):
    return _plain(parse_yaml(source_of_mapping({"key": value})))["key"]


def _outcome(budget):
    """The JSON of a result, without the names of files and the places in them."""
    found = uncbudget.evaluate(budget, as_of=DAY).to_dict()
    messages = {key: [x["message"] for x in found.get(key, ())] for key in ("warnings", "advice")}
    inner = {key: [x | {"file": None} for x in found.get(key, ())] for key in ("points", "outputs")}
    return found | messages | inner | {"file": None}


@pytest.mark.parametrize("loader", [yaml.BaseLoader, yaml.SafeLoader])
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_mapping_gives_the_result_of_the_same_file(path, loader, monkeypatch):
    monkeypatch.chdir(path.parent)
    mapping = {"title": path.name} | yaml.load(path.read_text(encoding="utf-8"), loader)
    found, expected = _outcome(_read(mapping)), _outcome(uncbudget.load(path.name))
    if loader is yaml.SafeLoader:  # its floats have lost their trailing zeros
        found, expected = ([each[key] for key in ("value", "U")] for each in (found, expected))
    assert found == expected


_SIGNS = " \t\n\r\"'\\#:：，、【】｛｝[]{},-－%>|&*!?~01an\u3000\u00a0\u2028\x85\x00\ufeff"
_TEXTS = st.text(_SIGNS, max_size=8) | st.text(max_size=8) | st.sampled_from(["null", "007"])
_KEYS = st.sampled_from(["name", "file", "between", "k"]) | _TEXTS.filter(lambda x: x != "<<")
_TREES = st.recursive(
    _TEXTS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(_KEYS, inner, max_size=3)
)


@given(st.dictionaries(_KEYS, _TREES, min_size=1, max_size=4))
@example({"mpe": " # ：", "file": "data\run.csv", "长" * 600: "a：b\nc", "a: #": "x：1\ny：2"})
@example({"a": [["  x：1\n\n", "\n y"], {"b": "\tz\n ", "c": ["【1，2】"]}], "file": "a\\b.csv"})
def test_strings_and_the_order_of_keys_stay_exactly_as_they_are(mapping):
    source = source_of_mapping(mapping)
    for repaired in (None, repair_punctuation(source.text)):
        assert repr(_plain(parse_yaml(source, repaired))) == repr(mapping)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (True, "true"),
        (None, ""),
        (-12, "-12"),
        (0.1, "0.1"),
        (Decimal("4.00"), "4.00"),
        (date(2027, 3, 1), "2027-03-01"),
        (datetime(2027, 3, 1), "2027-03-01"),
        (Path("run.csv"), "run.csv"),
        ((1, range(2)), ["1", ["0", "1"]]),
        (MappingProxyType({3: UserDict(a=[])}), {"3": {"a": []}}),
        (np.float32(0.1), "0.1"),
        (np.float64(0.1), "0.1"),
        (np.int8(3), "3"),
        (np.False_, "false"),
        (np.str_("007"), "007"),
        (np.datetime64("2027-03-01", "ns"), "2027-03-01"),
        (np.array(2.5), "2.5"),
        (np.array([[0.1], [0.2]], dtype=np.float32), [["0.1"], ["0.2"]]),
    ],
)
def test_values_are_written_in_their_shortest_form(value, text):
    assert _written(value) == text


@pytest.mark.parametrize("size", [1e-07, 2.5e16, Decimal("1E-7"), Decimal("3E+2")])
def test_the_reader_takes_an_exponent(size):
    assert _evaluate(standard=size).u_c == close(float(size))
    result = _evaluate(readings=[size, 2 * size, 3 * size])
    assert (result.value, result.u_c) == close((2 * float(size), float(size)))


def test_whole_numbers_are_not_taken_for_decimal_commas():
    assert _evaluate(readings=np.array([130, 151, 130, 151])).value == 140.5


@pytest.mark.parametrize(
    "readings", [[1.0, 2.0, float("nan")], [1, 2, None], np.ma.array([1, 2, 3], mask=[0, 0, 1])]
)
def test_a_missing_reading_is_an_error(readings):
    with pytest.raises((uncbudget.BudgetError, TypeError)):
        _evaluate(readings=readings)


def test_an_error_points_at_a_line_of_the_mapping():
    mapping = {"tolerance": "25 ± 0.02 mm", "components": [{"name": "x", "mpe": "1 kg"}]}
    with pytest.raises(uncbudget.BudgetError) as caught:
        _read(mapping)
    (error,) = caught.value.errors
    assert error.file == "<mapping>"
    assert source_of_mapping(mapping).line(error.line) == '    mpe: "1 kg"'


@pytest.mark.parametrize(
    "value", [b"1", {1}, 1j, Fraction(1, 3), iter([]), np.complex64(1), np.timedelta64(1, "ns")]
)
def test_another_type_is_refused_with_its_key(value):
    with pytest.raises(TypeError, match=r"budget\['components'\]\[0\]\['mpe'\] has the type"):
        _evaluate(mpe=value)


def test_structures_that_cannot_be_written_are_refused():
    circular, deep = {"parts": []}, []
    circular["parts"].append(circular)
    for _ in range(2000):
        deep = [deep]
    for mapping, error, message in [
        (circular, ValueError, r"budget\['parts'\]\[0\] refers to"),
        ({"parts": deep}, ValueError, r"budget\['parts'\].* is nested"),
        ({"title": "\ud800"}, ValueError, r"budget\['title'\] is not valid Unicode"),
        ({(1, 2): 3}, TypeError, r"The key of budget\[\(1, 2\)\]"),
        ([], TypeError, "must be a mapping"),
    ]:
        with pytest.raises(error, match=message):
            source_of_mapping(mapping)


def test_a_list_may_be_used_twice():
    shared = ["1"]
    assert _written([shared, shared]) == [["1"], ["1"]]


@pytest.fixture
def budgets(saved):
    """The shipped budgets, and some with warnings, units from Pint and every source of readings."""
    readings = [10.01, 10.02, 10.01, 10.02, 10.01, 10.02, 10.01, 10.02, 19.0]
    saved(workbook(Run=[["D"], *([x] for x in readings)]), "run.xlsx")
    saved("\n".join(map(str, ["D", *readings])), "run.csv")
    sources = ["{file: run.xlsx}", "{file: run.csv}", readings, " ".join(map(str, readings))]
    texts = [one(f"readings: {x} | unit: mm | reliability: 80 %") for x in sources]
    texts.append(one("mpe: 0.1 % + 2 furlong", "value: 300 furlong"))
    own = [uncbudget.load(saved(text)) for text in texts]
    assert all(len(uncbudget.evaluate(budget).warnings) >= 2 for budget in own[:4])
    return [*own, *map(uncbudget.load, FILES)]


def _results(budgets):
    return [uncbudget.evaluate(budget, as_of=DAY, advise=True).to_dict() for budget in budgets]


def test_a_copy_gives_the_same_result(budgets):
    expected = _results(budgets)
    assert _results(copy.deepcopy(budgets)) == expected
    assert _results(pickle.loads(pickle.dumps(budgets))) == expected


def test_a_pickled_budget_gives_the_same_result_in_another_process(budgets):
    script = (
        "import pickle, sys, uncbudget\n"
        "day, budgets = pickle.load(sys.stdin.buffer)\n"
        "results = [uncbudget.evaluate(x, as_of=day, advise=True).to_dict() for x in budgets]\n"
        "pickle.dump(results, sys.stdout.buffer)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script],
        input=pickle.dumps((DAY, budgets)),
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONHASHSEED": "1"},
        check=True,
    )
    assert pickle.loads(done.stdout) == _results(budgets)
