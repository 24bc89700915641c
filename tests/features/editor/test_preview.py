"""What the page shows for a text: read-backs, problems at their fields, and advice to try."""

import html
import re
from string import Formatter

import pytest
from helpers import AXLE, BUDGETS, EXAMPLES, ROOT, model, one

import uncbudget
from uncbudget import page_api
from uncbudget.messages.page import page_words

TIGHT = "tolerance: 10 ± 0.006 mm"  # Cp > 1 needs u_c < 2 µm


def plain(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup.replace("<msqrt>", "√"))).replace("\xa0", " ")


def shown(text, folder=BUDGETS, function="evaluate", **more):
    return getattr(page_api, function)(str(folder), "en", "a.yaml", text, **more)


def first_trial(text, folder=BUDGETS):
    changes = shown(text, folder)["advice"][0]["sets"][0]["pieces"][0]["changes"]
    return shown(text, folder, "try_advice", changes=changes)


def test_every_example_has_the_status_and_the_statement_of_eval():
    for path in EXAMPLES:
        answer, result = shown(path.read_text("utf-8")), uncbudget.evaluate(path)
        assert answer["status"] == result.status
        numbers = re.findall(r"\d+\.\d+", plain(answer["headlines"][0]["statement"]))
        assert numbers == re.findall(r"\d+\.\d+", result.statement), path.name


def test_the_read_backs_of_the_axle():
    """By hand: s = √(2.4/9) µm, 5/√3, 130·5·10⁻³/√6 and 130·11.5·0.2·10⁻³/√3."""
    assert {note["path"]: plain(note["html"]) for note in shown(AXLE)["notes"]} == {
        ("tolerance",): "130.037 to 130.059 mm, T = 22 µm",
        ("instrument", "mpe"): "5 µm",
        ("environment", "temperature"): "15 to 25 °C",
        ("components", 0, "readings"): (
            "n = 10, mean 130.0504 mm, s = 0.5164 µm; a result is one reading; u1 = 0.5164 µm"
        ),
        ("components", 1, "mpe"): "a = 5 µm; rectangular, k = √3; u2 = 2.887 µm",
        ("components", 2, "expanded"): "U = 1.8 µm; normal, k = 2; u3 = 0.9 µm",
        (
            "components",
            3,
            "expansion_difference",
        ): "a = 0.65 µm; triangular, k = √6; u4 = 0.2654 µm",
        ("components", 4, "temperature_difference"): (
            "a = 0.299 µm; rectangular, k = √3; u5 = 0.1726 µm"
        ),
    }


@pytest.mark.parametrize(
    ("text", "path"),
    [
        (one("standard: 1 µq"), ("components", 0, "standard")),
        (one("standard:"), ("components", 0, "standard")),
        (one("note: no kind"), ("components", 0)),
        ("components:\n  - standard: 1 µm\n", ("components", 0)),
        (one("readings: [1, x] | unit: mm"), ("components", 0, "readings", 1)),
        (one("readings: {file: d.csv} | unit: mm"), ("components", 0, "readings", "file")),
        (one("standard: 1 µm", "instrument: i.yaml"), ("instrument",)),
        (one("standard: 1 µm", "titel: a"), ("titel",)),
        ("instrument: {mpe: 3 µmm}", ("instrument", "mpe")),
        ("tolerance: wide", ("tolerance",)),
        ("title: [", ()),
    ],
)
def test_an_error_belongs_to_its_field(tmp_path, text, path):
    (tmp_path / "d.csv").write_text("1\n2\nx\n3\n")
    (tmp_path / "i.yaml").write_text("instrument: {range: wide}")
    answer = shown(text, tmp_path)
    assert (answer["status"], "html" in answer) == ("invalid", False)
    assert [problem["path"] for problem in answer["problems"]] == [path]


@pytest.mark.parametrize(
    ("keys", "head", "old", "new"),
    [
        ("expanded: U = 6 µm (k=2)", "", "U = 6 µm (k=2)", "3.9 µm, k=2"),
        (
            "readings: [9.997, 10, 10.003] | unit: mm",
            "",
            "unit: mm\n",
            "unit: mm\n    averaged: 3\n",
        ),
        ("standard: [1 µm, 3 µm]", "points: {x: [1, 2]}", "3 µm", "1.9 µm"),
        ("standard: [3, 1 µm]", "points: {x: [1, 2]}", "[3,", "[1.9 µm,"),
        ("s: 3 µm | n: 10 | averaged: [9, 1]", "points: {x: [1, 2]}", "9, 1]", "9, 3]"),
        # 10 mm · 1e-4 /K · Δt/√6 < 2 µm for Δt < 4.9 K
        ("expansion_difference: 1e-4 /K", "environment: {temperature: 20 ± 9 °C}", "± 9", "± 4.8"),
    ],
)
def test_a_piece_of_advice_is_tried_in_the_text(keys, head, old, new):
    text = one(keys, f"{TIGHT}\n{head}")
    trial = first_trial(text)
    assert (trial["text"], trial["elsewhere"]) == (text.replace(old, new), [])
    assert trial["status"] != "fail"


def test_advice_for_an_instrument_file_is_tried_without_writing_it(tmp_path):
    (tmp_path / "i.yaml").write_text(typed := "instrument:\n  mpe: 3.9 um\n")
    trial = first_trial(text := one("mpe: instrument", f"{TIGHT}\ninstrument: i.yaml"), tmp_path)
    assert [(x["line"], x["value"]) for x in trial["elsewhere"]] == [(2, "3.4 µm")]  # 2·√3 = 3.46
    assert "U = 3.9 µm" in plain(trial["headlines"][0]["statement"])
    assert (trial["text"], (tmp_path / "i.yaml").read_text()) == (text, typed)


def test_the_risks_are_offered_for_each_point():
    text = one("standard: [1 µm, 2 µm]", f"{TIGHT}\npoints: {{x: [1, 2]}}")
    first = shown(text, function="risks")
    second = shown(text, function="risks", case=first["cases"][1])
    assert "U = 2.0 µm" in plain(first["html"])
    assert "U = 4.0 µm" in plain(second["html"])


def test_the_charts_are_those_of_the_report_besides_the_shares():
    charts = shown(AXLE, function="charts")["html"]
    assert (charts.count("<img"), plain(charts)) == (
        1,
        "\nT is the tolerance, and y ± U the result",
    )


def test_both_languages_have_the_same_words_and_the_page_uses_them():
    def shape(language):
        words = page_words(language).items()
        return {key: {x[1] for x in Formatter().parse(text)} - {None} for key, text in words}

    assert shape("en") == shape("zh")
    scripts = "".join(x.read_text("utf-8") for x in (ROOT / "uncbudget/web/static").glob("*.js"))
    known = {key.removeprefix("page.") for key in page_words("en") if key.startswith("page.")}
    assert set(re.findall(r'say\("([\w.]+)"', scripts)) - known == set()
    assert {
        x for x in known if not re.search(rf"\b{x.removeprefix('column.')}\b", scripts)
    } == set()


@pytest.mark.parametrize("text", ["", "# a", "title: a", "instrument: {mpe: 3 µm}"])
def test_a_budget_that_is_only_begun_has_no_error(text):
    assert (shown(text)["status"], shown(text)["problems"]) == ("empty", [])


def test_the_read_back_says_what_is_not_used():
    keys = "readings: [3.4, 3.6, 9.9, 3.5] | unit: µm | exclude: {3: chip}"
    text = one(keys, "points: {x: [1, 2]}\nparameters: {y: 7 mm}")
    notes = {note["path"][-1]: plain(note["html"]) for note in shown(text)["notes"]}
    assert "reading 3 is left out: 9.9 µm" in notes["readings"]
    assert notes["y"] == "y = 7 mm"
    text = model("y = 2*x", "points: {x: [1 g, 2 g]}", x=("7 g", "1 g"))
    notes = {note["path"][-1]: plain(note["html"]) for note in shown(text)["notes"]}
    assert notes["value"].startswith("not used")
