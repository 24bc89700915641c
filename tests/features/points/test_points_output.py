"""Every command and format, with a budget that has points."""

import csv
import io
import json
import re
from math import hypot

import pytest
from documents import read_back
from helpers import BUDGETS, close, one
from rich.cells import cell_len

import uncbudget

# u_c is 5, 13 and 25 µm, so the TUR is 4.8, 1.85 and 0.96, and Cp is 3.2, 1.23 and 0.64.
THREE = """title: Three
points: {L: [10 mm, 20 mm, 30 mm]}
tolerance: ±48 µm
requirements: {tur: 3}
components:
  - {name: First, standard: [5 µm, 5 µm, 7 µm], stated: [5 µm, 50 µm, 7 µm]}
  - {name: Second, standard: [none, 12 µm, 24 µm]}
"""


def _lines(text):
    return [" ".join(line.split()) for line in text.splitlines()]


def test_the_table(cli, saved):
    shown = cli("eval", saved(THREE))
    lines = _lines(shown.stdout)
    assert shown.exit_code == 1
    for line in (
        "Source 10 mm 20 mm 30 mm",
        "u2 Second – 12.0 24.0",
        "u_c/µm Combined standard uncertainty 5.00 13.0 25.0",
        "ν_eff Degrees of freedom ∞ ∞ ∞",
        "k Coverage factor 2 2 2",
        "U/µm Expanded uncertainty 10 26 50",
        "TUR Test uncertainty ratio 4.80 1.85 0.960",
        "Verdict PASS FAIL FAIL",
        "FAIL TUR at L = 20 mm: T/(2U) = 1.85, below 3",
        "FAIL: TUR at L = 20 mm; Capability, TUR at L = 30 mm.",
    ):
        assert line in lines
    assert re.findall(r"This advice is for L = (\d+)", shown.stdout) == ["30", "20"]


@pytest.mark.parametrize("language", ["en", "zh"])
def test_many_points_wrap_into_blocks_of_80_columns(cli, saved, language):
    sizes = [f"{100 + x} mm" for x in range(23)]
    path = saved(
        one("standard: L/100000", f"points: {{L: [{', '.join(sizes)}]}}\ntolerance: ±9 µm")
    )
    text = cli("eval", path, "--lang", language).stdout
    assert max(map(cell_len, text.splitlines())) <= 80
    rows = [line.split()[2:] for line in text.splitlines() if line.startswith("  u1 ")]
    assert len(rows) > 2
    assert [x for row in rows for x in row] == [f"{1 + x / 100:.2f}" for x in range(23)]


def test_a_share_of_an_error_is_not_shown_without_percent_of(cli, saved):
    text = "points: {x_s: [10 V, 20 V]}\nmodel: e = x - x_s\ninputs:\n  x_s: {}\n"
    text += "  x: {value: [10.1 V, 20.1 V], components: [{name: a, standard: 0.05 V}]}\n"
    assert "U_rel/" not in cli("eval", saved(text)).stdout
    shown = cli("eval", saved(text + "percent_of: x_s")).stdout
    assert "U_rel/% Relative to x_s 1.0 0.50" in _lines(shown)


def test_the_formats_for_ci_name_the_points(cli, saved):
    path = saved(THREE)
    (row,) = csv.DictReader(
        io.StringIO(cli("eval", path, "--format", "csv").stdout.lstrip("\ufeff"))
    )
    assert (row["status"], row["at"], float(row["U"])) == ("fail", "L = 30 mm", close(50))
    assert row["points"].startswith("L = 10 mm: U = 10 µm, k = 2 (pass); L = 20 mm: ")
    for name in ("csv", "junit", "github"):
        assert "at L = 20 mm: TUR: " in cli("eval", path, "--format", name).stdout
    assert "| 10 mm | 20 mm | 30 mm |" in cli("eval", path, "--format", "markdown").stdout
    document = json.loads(cli("eval", path, "--format", "json").stdout)
    (entry,) = document["budgets"]
    assert document["summary"]["fail"] == 1
    assert set(entry["points"][2]) == set(entry) - {"points", "capability"}
    assert entry["points"][2] == {key: entry[key] for key in entry["points"][2]}


def test_monte_carlo_runs_at_each_point(cli, saved):
    result = uncbudget.evaluate(path := saved(THREE), trials=20_000)
    assert [x.monte_carlo.u for x in result.points] == close([5, 13, 25], 0.03)
    assert (
        "Monte Carlo at each point: 20,000 trials" in cli("eval", path, "--trials", 20_000).stdout
    )


def test_an_audit_names_the_point_of_a_mistake(saved):
    audit = uncbudget.audit(saved(THREE))
    found = [(x.at["L"], x.status) for x in audit.findings]
    assert found == [("20 mm", "differs"), ("10 mm", "agrees"), ("30 mm", "agrees")]
    assert "First at L = 20 mm is stated as 50 µm" in str(audit)


def test_compare_matches_the_points_by_their_values(saved):
    after = one("standard: [1 µm, 2 µm, 3 µm]", "points: {L: [2 cm, 1 cm, 4 cm]}")
    comparison = uncbudget.compare(saved(THREE), saved(after, "after.yaml"))
    assert [(x.U.before, x.U.after) for x in comparison.points] == [close((10, 4)), close((26, 2))]
    assert (comparison.at, comparison.U.before) == ({"L": "1 cm"}, close(10))
    assert {"L = 30 mm 50.0 removed FAIL", "L = 4 cm 6.00 new UNCHECKED"} <= {
        *_lines(str(comparison))
    }
    plain = uncbudget.loads(one("standard: 1 µm", "parameters: {L: 20 mm}"))
    assert uncbudget.compare(plain, saved(THREE)).U.after == close(26)


@pytest.mark.parametrize("command", ["risk", "derive", "decide --value 1µm"])
def test_a_command_for_one_point_asks_for_it(cli, saved, command):
    name, *options = command.split()
    refused = cli(name, saved(THREE), *options)
    assert (refused.exit_code, '--set "L=10 mm"' in refused.stderr) == (2, True)
    assert cli(name, saved(THREE), *options, "--set", "L=10 mm").exit_code == 0


@pytest.mark.parametrize("suffix", [".docx", ".html", ".md"])
def test_a_report_works_out_the_worst_point_and_tabulates_all(saved, tmp_path, suffix):
    uncbudget.report(saved(THREE)).save(path := tmp_path / f"report{suffix}")
    read = read_back(path)
    text, rows = read.text, read.rows
    assert "The point L = 30 mm has the worst verdict" in text
    assert ["U/µm", "Expanded uncertainty", "10", "26", "50"] in rows
    assert ["u2", "Second, u", "–", "12 µm", "24 µm"] in rows
    assert ["Test uncertainty ratio", "met", "NOT MET", "NOT MET"] in rows
    assert "At L = 20 mm: The measurement process is not fit" in text
    assert "At L = 10 mm: The measurement process meets" in text


def test_a_report_has_the_readings_of_every_point_and_wraps_a_wide_table(saved):
    series = [[x, x + 1, x + 3] for x in range(100, 2100, 100)]
    head = f"points: {{F: [{', '.join(f'{x[0]} N' for x in series)}]}}"
    text = " ".join(
        str(uncbudget.report(saved(one(f"readings: {series} | unit: N", head)))).split()
    )
    assert all(f"{a}, {b}, {c} N" in text for a, b, c in series)
    assert "(continued)" in text


def test_a_sweep_has_the_value_the_contributions_and_a_report(cli, saved, tmp_path):
    path = saved("""model: P = V*I
inputs:
  V: {value: 10 V, components: [{name: Voltmeter, standard: 0.15 V}]}
  I: {value: 2 A, components: [{name: Ammeter, standard: 0.04 A}]}
unit: W""")
    sweep = uncbudget.sweep(path, "V", "10..20 V", points=2)
    assert [x.value for x in sweep.points] == close([20, 40])
    assert [x.contribution for x in sweep.points[1].rows] == close([0.3, 0.3, 0.8, 0.8])
    assert sweep.capability.statement == "U = Q[0.60, 0.080·x] W, x in V"
    assert "u(I) I: Ammeter 0.400 0.800" in _lines(str(sweep))
    rows = list(
        csv.DictReader(
            io.StringIO(cli("sweep", path, "--over", "V=10,20V", "--format", "csv").stdout)
        )
    )
    assert float(rows[1]["I.1 Ammeter"]) == close(0.8)
    assert float(rows[1]["capability"]) == close(hypot(0.6, 1.6))
    assert cli("sweep", path, "--over", "V=10..20V", "-o", tmp_path / "sweep.html").exit_code == 0
    page = (tmp_path / "sweep.html").read_text(encoding="utf-8")
    assert (page.count("<img"), "and the capability statement (CMC)" in page) == (2, True)


def test_a_sweep_goes_between_points_only_if_no_figure_is_listed(saved):
    formulas = saved(one("standard: L/10000", "points: {L: [0 mm, 50 mm]}"), "formulas.yaml")
    assert close(6) == uncbudget.sweep(formulas, "L", ["10 mm", "30 mm"]).points[1].U
    with pytest.raises(uncbudget.BudgetError, match="for its own points only"):
        uncbudget.sweep(BUDGETS / "micrometer.yaml", "L", "25..100 mm")


def test_points_in_different_units_keep_them(cli, saved):
    path = saved(one("expanded: 10 ppm | k: 2", "points: {R: [100 Ω, 1 MΩ]}\npercent_of: R"))
    assert "U Expanded uncertainty 0.0010 Ω 0.000010 MΩ" in _lines(cli("eval", path).stdout)
