"""A report has the form of an annex, derives the requirements, and ends with a conclusion."""

import re

import pytest
from documents import read_back
from helpers import BUDGETS, check, close, model, one, run

import uncbudget
from uncbudget.document.blocks import Scale

SHAFT = """
tolerance: 10 ± 0.03 mm
instrument: {name: Gauge, mpe: MPE, range: 0 to 25 mm, resolution: 1 µm}
environment: {temperature: 20 ± 1 °C}
requirements: {temperature: 20 ± 2 °C}
components: [{name: Error, mpe: instrument, distribution: two_point}]
"""


@pytest.fixture
def paper(tmp_path):
    def write(budget, ending="md", **options):
        budgets = [
            BUDGETS / x if x.endswith(".yaml") else uncbudget.loads(x, name=f"{i}.yaml")
            for i, x in enumerate([budget] if isinstance(budget, str) else budget)
        ]
        uncbudget.report(budgets, **options).save(path := tmp_path / f"report.{ending}")
        return read_back(path)

    return write


def _process(tolerance, u, more):
    return one(f"standard: {u} µm", f"tolerance: {tolerance}\n{more}")


def _after(read, heading):
    return read.text.rpartition(f" {heading} ")[2]


def test_annex_g_nests_its_components_and_refers_to_the_input_that_repeats(paper):
    read = paper("pin-bore.yaml")
    numbers = [heading.split()[0] for heading in read.headings if heading.startswith("3.")]
    assert numbers == ["3.1", *(f"3.1.{n}" for n in range(1, 9)), "3.2", "3.3", "3.3.1"]
    assert "as u(L_d), which are evaluated in 3.1, so u(L_D) = u(L_d) = 0.2997 µm" in read.text
    assert "u_c = √(u²(L_d) + u²(L_D) + u²(d)) = √(0.2997² + 0.2997² + 0.3²) µm" in read.text
    assert "c(L_d) = ∂D/∂L_d = -1" in read.text


@pytest.mark.parametrize("ending", ["docx", "html"])
def test_formulas_tables_and_figures_are_numbered_in_order(paper, ending):
    read = paper("axle.yaml", ending, language="zh")
    assert [x.rpartition(" ")[2] for x in read.formulas] == [f"({n})" for n in range(1, 15)]
    assert [x[:3] for x in read.captions] == ["表 1", "表 2", "图 1", "图 2", "表 3"]
    assert "u2 = a/k = 5 µm/√3 = 2.887 µm (4)" in read.formulas
    for expected in ("式中：", "(20±5) ℃", "Φ130 +0.059/+0.037 mm", "JJF 1059.1—2012"):
        assert expected in read.text


def test_each_requirement_stands_beside_what_the_process_has(paper):
    read = paper(SHAFT.replace("MPE", "8 µm"))
    assert read.rows[[row[0] for row in read.rows].index("Item") + 1 :][:5] == [
        ["Range", "covers 9.97 to 10.03 mm", "0 to 25 mm", "met"],
        ["Maximum permissible error", "6 to 20 µm (1/10 to 1/3 of T)", "8 µm (1/7.5 of T)", "met"],
        ["Uncertainty", "u_c < 10.0 µm (Cp > 1)", "u_c = 8.00 µm (Cp = 1.25)", "met"],
        ["Resolution", "preferably at most 6 µm (1/10 of T)", "1 µm (1/60 of T)", "met"],
        ["Temperature", "(20 ± 2) °C", "(20 ± 1) °C", "met"],
    ]
    assert "Cp = (T_U - T_L)/(6u_c) = (10.03 mm - 9.97 mm)/(6 × 8 µm) = 1.25" in read.text


@pytest.mark.parametrize(
    ("budget", "said", "not_said"),
    [
        (SHAFT.replace("MPE", "8 µm"), ["meets the metrological requirements, and is fit"], "5.2"),
        (SHAFT.replace("MPE", "1 µm"), ["and is fit", "more accurate than needed"], "WARN"),
        (SHAFT.replace("MPE", "12 µm"), ["is not fit", "requirements: Uncertainty."], "suits"),
        (SHAFT.replace("MPE", "8 µm").replace("± 1", "± 3"), ["not fit", "Temperature."], "suits"),
        (
            _process("10 ± 0.03 mm", 16, "requirements: {min_cp: 0.5}"),
            ["is fit", "Cp > 0.5"],
            "severely",
        ),
        (_process("10 ± 0.03 mm", 4, "requirements: {min_cp: 3}"), ["not fit", "Cp > 3"], "excess"),
        (_process("10 ± 0.1 mm", 5, "value: 10.2 mm"), ["is fit", "lies outside"], "not fit"),
        (_process("min 10 mm", 5, "value: 9.9 mm"), ["not fit", "beyond the limit"], "invest"),
        ("axle.yaml", ["that were checked", "Range (5.2.1), Temperature (5.2.4)."], "5.2.2"),
        ("roughness.yaml", ["does not say whether", "Capability (5.2.3)"], "meets"),
        (one("standard: 1 µm", "instrument: {due: 2020-01-01}"), ["not fit", "Calibration"], "Cp"),
    ],
)
def test_the_conclusion(paper, budget, said, not_said):
    conclusion = _after(paper(budget), "Conclusion")
    assert [each for each in said if each not in conclusion] == []
    assert not_said not in conclusion.partition(" Record ")[0]


def test_a_budget_with_no_requirements_ends_with_its_result(paper):
    read = paper("toy-time.yaml", language="zh")
    assert [x.split()[1] for x in read.headings[-3:]] == [
        "测量不确定度的报告与表示",
        "评定记录",
        "签署",
    ]
    assert not re.search("未判定|未核查", read.text)


def test_a_warning_keeps_its_finding_and_its_advice_goes_to_the_screen(cli, saved, tmp_path):
    budget = saved(one("s: 1 µm | n: 3", "tolerance: 10 ± 0.1 mm"))
    result = cli("report", budget, "-o", tmp_path / "r.md")
    text = read_back(tmp_path / "r.md").text
    assert "6.1 x u1: " in text
    assert "holds only if the points in section 6 are confirmed" in text
    assert ("coverage:" in result.stderr, "coverage:" in text) == (True, False)


def test_the_result_says_when_monte_carlo_does_not_confirm_it(paper):
    bound, normal = (paper(one(x), trials=10**5) for x in ("half_width: 9 µm", "standard: 9 µm"))
    assert "does not confirm it: see section 6" in _after(bound, "Result")
    assert "does not confirm" not in normal.text


def test_the_chinese_report_of_every_example_has_no_keys_and_none_of_the_wrong_words(cli, tmp_path):
    assert cli("report", BUDGETS, "--lang", "zh", "-o", tmp_path / "all.md").exit_code == 1
    text = read_back(tmp_path / "all.md").text.replace("minimum zone", "")
    assert re.findall(r"zone|测量值|请|instrument\.\w|requirements\.\w|\.[0-9]\)\s*=", text) == []


@pytest.mark.parametrize(
    ("typed", "understood"),
    [
        ("(0.2+2L)um; L in m", "±(0.2 + 2L) µm (L = 100 mm, entered in m)"),
        ("±(0.4+2.4*L/1000)μm", "±(0.4 + 2.4L/1000) µm (L = 100 mm, entered in mm)"),
        ("0.01%rdg+1um", "±(0.01 % × x + 1 µm) (x is the measured value)"),
        ("Q[0.30 um, 1e-6 L]", "±√((0.30 µm)² + (1e-6L)²) (L = 100 mm)"),
        ("+8/-4 um", "-4 µm to 8 µm, around a midpoint of +2 µm"),
    ],
)
def test_a_specification_is_typeset_and_never_echoed(paper, typed, understood):
    head = f"tolerance: 100 ± 1 mm\nvalue: 100 mm\ninstrument: {{mpe: '{typed}'}}"
    text = paper(one("mpe: instrument", head)).text
    assert (f"error is {understood}" in text, typed in text) == (True, False)


@pytest.mark.parametrize(
    ("typed", "drawn"),
    [
        ("φ52-0.002 -0.008 mm", "Φ52 -0.002/-0.008 mm"),
        ("52 mm +59/+37 um", "52 mm +59/+37 µm"),
        ("52 -.000/+.020 mm", "52 +.020/-.000 mm"),
        ("52±0.020mm", "(52±0.020) mm"),
        ("51.9 to 52.1 mm", "(51.9～52.1) mm"),
        ("2000 ± 50 m²", "(2000±50) m²"),
        ("20 to 200 N·m", "(20～200) N·m"),
        ("52 mm ± (0.1 % rdg + 2 µm)", "52 mm ±(0.1 % × x + 2 µm)（x 为标称值）"),
        ("52 mm +2/-1 %", "52 mm +2/-1 %"),
        ("zone 18 um", "公差带 18 µm"),
    ],
)
def test_a_tolerance_is_set_as_on_a_drawing(paper, typed, drawn):
    text = paper(one("standard: 0", f"tolerance: {typed}"), language="zh").text
    assert re.search(f"测量要求为 ?{re.escape(drawn)}。", text)


@pytest.mark.parametrize(
    ("head", "component", "expected"),
    [
        (
            "value: 50 %RH",
            "mpe: 1.5 %RH + 1.5 % of reading",
            ["is ±(1.5 % + 1.5 % × x) (x is", "a = 1.5 % + 1.5 % × 50 % = 2.25 %"],
        ),
        ("value: -20 °C", "mpe: 1 % of reading", ["without its sign", "1 % × 20 °C = 0.2 °C"]),
        (
            "value: 200 N·m\nunit: percent\ntolerance: 200 ± 6 N·m",
            "expanded: 2 N·m | k: 2",
            ["U_rel = (2 N·m) / (200 N·m) = 1 %", "u_c = u_crel·|y| = 0.5 % × 200 N·m = 1 N·m"],
        ),
        (
            "rounding: {digits: 1, mode: up}\nrequirements: {target: 2.5 µm}",
            "standard: 1.1 µm",
            ["U = 2.20 µm before rounding, and reported as 3 µm"],
        ),
        ("", "dof: 3 | parts: [{name: a, standard: 1 g}, {name: b, s: 1 g}]", ["have ν = 3"]),
        ("", "symbol: p | standard: 3 mV", ["u(p) = 3 mV"]),
        ("", "negligible: true", ["This source is neglected. 4"]),
    ],
)
def test_each_sentence_and_formula_is_true_as_written(paper, head, component, expected):
    text = paper(one(component, head)).text
    assert [each for each in expected if each not in text] == []


def test_a_relative_sensitivity_is_divided_by_the_value(paper):
    text = paper(model("P = V^2/R", "unit: percent", V=("10 V", "0.1 V"), R="50 Ω")).text
    assert "c(V) = 1/|P|·∂P/∂V = 20 %/V" in text


def test_an_mpe_with_two_limits_is_checked_by_the_larger():
    result = run(
        one("mpe: instrument", "tolerance: 10 ± 0.3 mm\ninstrument: {mpe: +0.25/+0.05 mm}")
    )
    assert (check(result, "mpe").status, check(result, "mpe").actual) == ("fail", close(0.25 / 0.6))
    assert result.u_c == close(100 / 3**0.5)


def test_many_readings_are_set_in_rows_and_an_excluded_one_is_marked(paper):
    readings = [*range(1, 35), 99]
    rows = paper(one(f"readings: {readings} | unit: g | exclude: {{35: spilt}}")).rows
    assert ["31 to 35", "31", "32", "33", "34", "99*", *[""] * 5] in rows


def test_a_chart_can_draw_the_celsius_sign(paper, caplog, recwarn):
    read = paper(one("standard: 0.1 ℃", "value: 50 ℃\ntolerance: 50 ± 1 ℃"), "html")
    assert (read.pictures, "glyph" in caplog.text, len(recwarn)) == (1, False, 0)


def test_the_chart_of_a_zone_starts_at_zero():
    blocks = uncbudget.report(BUDGETS / "gear-profile.yaml")._view.blocks()
    (chart,) = [block for block in blocks if isinstance(block, Scale)]
    assert (chart.low, chart.spans[0].low, chart.spans[0].high) == (0, 0, pytest.approx(18))


def test_several_budgets_share_the_details_that_they_agree_on(paper):
    head = "report: {{organisation: Works, number: {}, approved: Head, prepared: {}, checked: }}"
    read = paper([one("standard: 1 µm", head.format(*x)) for x in (("A-1", "P"), ("A-2", "Q"))])
    assert [read.rows.count(x) for x in (["Organisation", "Works"], ["Report no.", "A-2"])] == [
        1,
        1,
    ]
    assert ["Prepared by", "Q"] in read.rows
    assert [row[:2] for row in read.rows[-3::2]] == [["Prepared by", ""], ["Approved by", "Head"]]
    assert "(2.1)" in read.text


def test_a_wrong_layout_is_refused():
    with pytest.raises(ValueError, match="sources, sensitivities, full"):
        uncbudget.report(BUDGETS / "axle.yaml", layout="wide")


@pytest.mark.parametrize(("span", "status"), [("±0.1 mm", "pass"), ("±0.005 mm", "fail")])
def test_a_comparators_range_is_compared_with_the_deviations(span, status):
    """The limits of annex H lie 2 µm and 8 µm below the 52 mm that its readings start from."""
    text = (BUDGETS / "pin-comparator.yaml").read_text("utf-8")
    result = run(text.replace("  mpe: ±0.2 µm", f"  mpe: ±0.2 µm\n  range: {span}"))
    assert check(result, "range").status == status
    assert check(result, "range").actual == pytest.approx((-0.008, -0.002))
