"""The form changes only what was edited. Expected texts are written by hand, or read by PyYAML."""

import re
from textwrap import dedent

import pytest
import yaml
from helpers import AXLE, EXAMPLES, close, edited, one, run

import uncbudget
from uncbudget import page_api
from uncbudget.fileformat import keys
from uncbudget.kinds.listing import KINDS
from uncbudget.messages.page import page_words
from uncbudget.parsing.shapes import ByName, ListOf, SectionKeys, options_of

SHARED = """\
x-usual: &usual {distribution: triangular}   # for all bounds
Title: 'Shaft'
instrument: {name: M, mpe: &mpe 4 µm}
components:
# the first
- <<: *usual
  name: A   # one
  half_width: *mpe

# the second
- name: B
  standard: 1 µm   # two
"""


def every_field(field):
    yield field
    for child in field.get("children", ()):
        yield from every_field(child)


def fields_of(text, revealed=()):
    form = page_api.edit(".", "en", "a.yaml", text, revealed)["form"]
    return {each["path"]: each for each in every_field(form)}


@pytest.mark.parametrize("number", range(len(EXAMPLES)), ids=[x.stem for x in EXAMPLES])
def test_editing_one_field_changes_one_line(number):
    """Every field of the axle is edited, and a different sixth of each other example's."""
    text = EXAMPLES[number].read_text("utf-8")
    found = fields_of(text)
    assert [path for path, field in found.items() if field["type"] == "other"] == []
    filled = [(path, x["value"]) for path, x in found.items() if x.get("value")]
    for path, value in filled if text == AXLE else filled[number % 6 :: 6]:
        new = ("8" if value[0] == "7" else "7") + value[1:] if value[0] != "[" else "[7" + value[1:]
        lines = zip(
            text.split("\n"), edited(text, "set", *path, value=new).split("\n"), strict=True
        )
        assert sum(before != after for before, after in lines) == 1, path


@pytest.mark.parametrize(
    "typed",
    [
        *("a: b", "Gauge #3", "- a", "*a", "&b", "[draft] x", "{y}", '"q', "it's", "null", "% x"),
        *("C:\\new\\x.csv", "a,b", "一：二，三", "two\n\n lines", "\tA\tB\n1\t2\t3", "---", "|"),
        *("😀\u2028x", "bell\x07", "x\ntitle: other"),
    ],
)
def test_any_text_stays_that_text(typed):
    for text in ("components:\n  - name: x  # c\n    k: 2\n", "components: [{name: x, k: 2}]  # c"):
        new = edited(text, "set", "components", 0, "name", value=typed)
        assert yaml.load(new, yaml.SafeLoader) == {"components": [{"name": typed, "k": 2}]}
        assert "  # c" in new
        assert fields_of(new)["components", 0, "name"]["value"] == typed


@pytest.mark.parametrize(
    ("action", "path", "value", "old", "new"),
    [
        ("set", ["title"], "It's", "'Shaft'", "'It''s'"),
        ("set", ["components", 0, "half_width"], "5 µm", "&mpe 4 µm", "&mpe 5 µm"),
        (
            "set",
            ["components", 0, "distribution"],
            "arcsine",
            "*mpe\n",
            "*mpe\n  distribution: arcsine\n",
        ),
        ("set", ["instrument", "range"], "0 to 5 mm", "4 µm}", "4 µm, range: 0 to 5 mm}"),
        ("set", ["instrument", "name"], "", "name: M, ", ""),
        ("set", ["components", 1, "standard"], "", " 1 µm", ""),
        (
            "set",
            ["environment", "humidity"],
            "≤ 65 %",
            "components:",
            "environment:\n  humidity: ≤ 65 %\ncomponents:",
        ),
        ("kind", ["components", 1], "half_width", "standard:", "half_width:"),
        (
            "kind",
            ["components", 1],
            "type_1",
            "standard: 1 µm   # two",
            "type_1:\n    reference:\n  # two",
        ),
        ("remove", ["components", 1], "", "- name: B\n  standard: 1 µm   # two\n", ""),
        ("add", ["components"], "s", "# two\n", "# two\n- name: Known standard deviation\n  s:\n"),
    ],
)
def test_comments_anchors_and_own_keys_survive(action, path, value, old, new):
    assert edited(SHARED, action, *path, value=value) == SHARED.replace(old, new)


def test_a_source_moves_with_its_comments():
    head, first, second = re.fullmatch(r"(.*:\n)(# the f.*\n)\n(.*)", SHARED, re.DOTALL).groups()
    assert edited(SHARED, "move_down", "components", 0) == f"{head}{second}\n{first}"


def test_an_emptied_field_takes_its_empty_section_along_and_leaves_its_comment():
    text = "environment:\n  temperature: 20 ± 1 °C  # by log\ntitle: a\n"
    assert edited(text, "set", "environment", "temperature") == "# by log\ntitle: a\n"


def test_a_shared_value_says_so_and_cannot_be_removed_by_the_way():
    found = fields_of(SHARED)
    assert [path for path in found if found[path].get("shared")] == [
        ("instrument", "mpe"),
        ("components", 0, "half_width"),
    ]
    with pytest.raises(uncbudget.BudgetError, match="shares a part of this"):
        edited(SHARED, "remove", "instrument")


def test_a_file_with_full_width_punctuation_keeps_it():
    text = "title：轴\ncomponents：\n　－ name：甲\n"
    text += "　　standard：1 µm\n　－ ｛name：乙，standard：2 µm｝\n"
    assert edited(text, "set", "components", 1, "standard", value="3 µm") == text.replace("2", "3")
    moved = edited(text, "move_down", "components", 0)
    assert [row.name for row in run(moved).rows] == ["乙", "甲"]
    assert run(edited(text, "set", "components", 0, "sensitivity", value="1.5")).u_c == close(2.5)


@pytest.mark.parametrize(
    "typed",
    [
        *(
            "1.5, 2.5, 3.5",
            "[1.5, 2.5, 3.5]",
            "1.5 2.5 3.5",
            "1.5\r\n2.5\r\n3.5\r\n",
            "1.5，2.5，3.5",
        ),
        *(
            "1.5\t2.5\t3.5\r\n",
            "1,5\n2,5\n3,5",
            "No.\tD/mm\n1\t1.5\n2\t2.5\n3\t3.5\n",
            "1,5; 2,5; 3,5",
        ),
    ],
)
def test_readings_are_typed_or_pasted(typed):
    for text in (
        one("readings: [7, 8] | unit: mm"),
        "components: [{name: x, readings: , unit: mm}]",
    ):
        result = run(edited(text, "set", "components", 0, "readings", value=typed))
        assert (result.value, result.u_c) == (2.5, pytest.approx(1000))


def test_a_model_with_points_is_built_from_nothing():
    steps = [
        ("set", ["model"], "y = 2*x"),
        ("form", ["model"], "list"),
        ("add", ["inputs"], "z"),
        ("rename", ["inputs", "z"], "x"),
        ("add", ["inputs", "x", "components"], "standard"),
        ("set", ["inputs", "x", "components", 0, "standard"], "[1 g, 2 g]"),
        ("add", ["points"], "x"),
        ("set", ["points", "x"], "1 kg\n2 kg\n"),
    ]
    text = ""
    for action, path, value in steps:
        text = edited(text, action, *path, value=value)
    assert text == dedent("""\
        points:
          x: [1 kg, 2 kg]
        model:
          - y = 2*x
        inputs:
          x:
            components:
              - name: Standard uncertainty
                standard: [1 g, 2 g]
        """)
    with pytest.raises(uncbudget.BudgetError, match="'x' is empty or is in use"):
        edited(text, "add", "inputs", value="x")


def test_a_study_is_pasted_as_a_table():
    text = edited("", "add", "components", value="linearity")
    table = "\tTrial 1\tTrial 2\r\n1\t1.1\t1.3\r\n"
    new = edited(text, "set", "components", 0, "linearity", "readings", value=table)
    (component,) = yaml.load(new, yaml.SafeLoader)["components"]
    assert component["linearity"] == {"readings": "\tTrial 1\tTrial 2\n1\t1.1\t1.3"}


@pytest.mark.parametrize("kind", KINDS)
def test_the_form_offers_every_key_of_a_kind(kind):
    source = fields_of(edited("", "add", "components", value=kind))["components", 0]
    offered = [x["key"] for x in source["children"]] + [key for key, *_ in source["more"]]
    assert source["kind"] == kind
    assert sorted(offered) == sorted({kind, *KINDS[kind].companions, *keys.ANY_COMPONENT})


def test_every_declared_key_has_a_label():
    sections, waiting = set(), [keys.BUDGET]
    while waiting:
        for shape in options_of(waiting.pop()):
            if isinstance(shape, ListOf | ByName):
                waiting.append(shape.item)
            elif isinstance(shape, SectionKeys) and shape not in sections:
                sections.add(shape)
                waiting += shape.shapes.values()
    wanted = {f"key.{key}" for each in sections for key in each} | {f"kind.{x}" for x in KINDS}
    labels = {key for key in page_words("en") if key.startswith(("key.", "kind."))}
    assert labels == wanted | {"kind.negligible"}


def test_a_text_that_is_not_yaml_has_no_form_and_is_not_edited():
    assert page_api.edit(".", "en", "a.yaml", "title: [")["form"] is None
    with pytest.raises(uncbudget.BudgetError):
        edited("title: [", "set", "title", value="x")


def test_another_form_keeps_one_value_and_names_those_that_it_drops():
    def switched(text, form, *path):
        found = page_api.edit(".", "en", "a.yaml", text, action="form", path=path, value=form)
        return found["text"], found["dropped"]

    named = "instrument:\n  mpe:\n    MPE: ±5 µm\n"
    assert switched("instrument:\n  mpe: ±5 µm\n", "named", "instrument", "mpe") == (named, [])
    assert switched(named, "text", "instrument", "mpe") == ("instrument:\n  mpe: ±5 µm\n", [])
    assert switched("model: [a = 2*x, y = a]", "text", "model") == ("model: y = a", ["a = 2*x"])


def test_whole_numbers_are_not_taken_for_one_number_or_for_serial_numbers():
    text = edited(
        one("readings: | unit: g"), "set", "components", 0, "readings", value="101,102,103"
    )
    assert run(text).value == 102
    line = one("line: {x: , y: [2.1, 3.9, 6.1, 7.9], at: 2.5}")
    assert run(edited(line, "set", "components", 0, "line", "x", value="1\n2\n3\n4")).value == 5
