"""`uncbudget study`, and the reports of studies."""

import json
import re

import openpyxl
import pytest
from helpers import BUDGETS, close
from study_data import as_text, crossed, gauge_rr, long_rows, paper_form, sizes

import uncbudget
from uncbudget.document.blocks import Plot

DATA = crossed(9, 4, 2, 2, av=0.001)


def _entry(cli, *arguments):
    return json.loads(cli(*arguments, "--format", "json").stdout)["budgets"][0]


def test_the_json_is_that_of_the_saved_budget(cli, saved, tmp_path):
    sheet, file = saved(as_text(paper_form(DATA)), "form.csv"), tmp_path / "new" / "gauge.yaml"
    options = "study", sheet, "--tolerance", "0.5", "--unit", "mm", "--save", file
    direct, of_file = _entry(cli, *options), _entry(cli, "eval", file)
    assert of_file["data_files"][0]["file"] == "../form.csv"
    assert [key for key in of_file if of_file[key] != direct[key]] == ["file", "data_files"]
    assert direct["rows"][0]["study"]["of_tolerance"] == close(
        6 * gauge_rr(long_rows(DATA)).u_c / 500
    )
    before = file.read_bytes()
    assert (cli(*options, "--method", "range").exit_code, file.read_bytes()) == (2, before)


@pytest.mark.parametrize(
    ("text", "options", "kind"),
    [
        ("D\n1.1\n1.2\n", ["--reference", "1"], "type_1"),
        ("Reference (mm),Reading (mm)\n1,1.1\n1,1.2\n", [], "type_1"),
        (
            "Part,Master,Response\n" + "".join(f"{x},{x},{x}.{y}\n" for x in "123" for y in "12"),
            [],
            "linearity",
        ),
        (
            as_text(long_rows(DATA, ("Pièce", "Operator", "Trial", "D"))),
            ["--part", "Pièce"],
            "gauge_rr",
        ),
    ],
)
def test_the_kind_is_recognised(cli, saved, text, options, kind):
    found = _entry(cli, "study", saved(text, "data.csv"), *options)["rows"][0]["study"]
    assert (found["kind"], found.get("operators", 2)) == (kind, 2)


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ([], "data.csv: error: the kind of study is not clear"),
        (["--reference", "1", "--method", "range"], "--method: error: this option does not apply"),
        (["--reference", "1", "--tolerance", "wide"], "--tolerance: error:"),
        (["--parts", "5"], "are for --blank"),
    ],
)
def test_an_error_points_at_the_sheet_or_the_option(cli, saved, options, said):
    done = cli("study", saved("D\n1.1\n1.2\n", "data.csv"), *options)
    assert (done.exit_code, said in done.stderr) == (2, True)


@pytest.mark.parametrize("tolerance", ["40", "±20", "T = 0.04 mm", "25 ± 0.02 mm"])
def test_a_bare_tolerance_is_in_the_unit_of_the_readings(cli, saved, tolerance):
    sheet = saved("Reading (µm)\n-1\n0\n1\n", "data.csv")
    found = _entry(cli, "study", sheet, "--reference", "0", "--tolerance", tolerance)
    assert found["rows"][0]["study"]["cg"] == close(8 / 6)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_a_blank_form_can_be_filled_in_and_evaluated(cli, tmp_path, language):
    path, names = tmp_path / "form.xlsx", {"=1+1": "A", "李": "B"}
    options = "--parts", 4, "--operators", "=1+1，李", "--trials", 2, "--unit", "mm", "--seed", 1
    assert cli("study", "--blank", path, *options, "--lang", language).exit_code == 0
    assert "has no readings" in cli("study", path).stderr
    book = openpyxl.load_workbook(path)
    rows = list(book.active.iter_rows(min_row=5))
    assert len({tuple(row[3].value for row in rows[i : i + 4]) for i in range(0, 16, 4)}) > 1
    for _, name, trial, part, reading in rows:
        assert name.data_type == "s"
        reading.value = DATA[part.value, names[name.value], trial.value]
    book.save(path)
    result = uncbudget.evaluate({"components": [{"name": "x", "gauge_rr": {"file": path}}]})
    assert sizes(result) == close(sizes(gauge_rr(long_rows(DATA))))
    before = path.read_bytes()
    assert (cli("study", "--blank", path).exit_code, path.read_bytes()) == (2, before)


def _charts(budget):
    return [x for x in uncbudget.report(budget)._view.blocks() if isinstance(x, Plot)]


def test_the_limits_of_the_charts():
    component = {"name": "x", "gauge_rr": {"readings": as_text(long_rows(DATA))}}
    _, ranges, means, *others = _charts({"components": [component]})
    spread = sum(abs(x - DATA[p, o, 2]) for (p, o, t), x in DATA.items() if t == 1) / 8
    middle = sum(DATA.values()) / 16
    # D4 and A2 for two trials, from ISO 7870-2
    assert [y for _, y in (*ranges.centre, *ranges.limits)] == close([spread, 3.267 * spread], 2e-4)
    assert [y - middle for _, y in means.limits] == close([1.880 * spread, -1.880 * spread], 2e-4)
    assert ([x.label for x in means.panels], len(others)) == (["A", "B"], 3)
    (run,) = _charts(BUDGETS / "study-type-1.yaml")
    assert [y for _, y in run.limits] == close([130.0481 - 0.0022, 130.0481 + 0.0022])


def test_a_report_from_the_sheet_keeps_names_as_text(cli, saved, tmp_path):
    rows = [[{"A": "张三", "B": "<b>$x$"}.get(x, x) for x in row] for row in long_rows(DATA)]
    cli("study", saved(as_text(rows), "data.csv"), "-o", tmp_path / "report.html", "--lang", "zh")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert (page.count("<img"), "<b>$x$" in page) == (6, False)
    assert re.search("#1: &lt;b&gt;\\$x\\$, #2: 张三", page)
