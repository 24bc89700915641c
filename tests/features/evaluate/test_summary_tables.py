"""The summary tables against those of the guide's annexes. Numbers are derived by hand."""

import json
import re

import pytest
from helpers import close, model, one, run

HEADINGS = ["标准不确定度分量", "不确定度来源", "标准不确定度值", "cᵢ = ∂f/∂xᵢ", "|cᵢ|×u(xᵢ)"]
ANNEXES_E_TO_L = [
    *("gear-profile", "gear-helix", "pin-length-machine", "pin-bore", "pin-comparator", "conrod"),
    *("cam-phase", "cam-lift", "valve-size", "valve-angle", "pin-roundness"),
]


@pytest.fixture
def table(cli, saved):
    """Return the rows of a budget's table by their symbols, and all the output."""

    def rows(budget, *options):
        path = budget if budget.endswith(".yaml") else saved(budget)
        output = cli("eval", path, "--format", "markdown", *options).stdout.replace("\\", "")
        lines = [line[2:-2].split(" | ") for line in output.splitlines() if line.startswith("| ")]
        return {line[0].strip("*"): line[1:] for line in lines}, output

    return rows


@pytest.mark.parametrize("name", ANNEXES_E_TO_L)
def test_an_annex_has_the_guides_headings_in_80_columns(cli, name):
    output = cli("eval", f"budgets/{name}.yaml", "--lang", "zh").stdout
    assert [heading for heading in HEADINGS if heading not in output] == []


def test_annex_d_is_relative(cli):
    output = cli("eval", "budgets/roughness.yaml", "--lang", "zh", "--detail").stdout
    for expected in (
        "相对标准不确定度值",
        "|cᵢ|×u_rel(xᵢ)",
        "u_rel(d3)",
        "U_rel = k·u_crel = 2 × 2.005 %",
    ):
        assert expected in output
    assert not re.search(r"u_c\b", output)


def test_the_parts_of_annex_f_leave_the_sensitivity_blank(table):
    rows, _ = table("budgets/pin-length-machine.yaml")
    assert [rows[x][1:4] for x in ("u(L)", "u(L1)", "u(L_S)")] == [
        ["0.212", "1", "0.212"],
        ["0.191", "", ""],
        ["0.117", "-1", "0.117"],
    ]


def test_the_only_input_of_a_model_lists_its_components_as_annex_e_does(table):
    parts = "[{name: a, standard: 3 µm}, {name: b, standard: 4 µm}]"
    rows, _ = table(f"model: δ = d\ninputs: {{d: {{value: 1 mm, components: {parts}}}}}")
    assert (rows["u(d2)"][1:4], "u(d)" in rows) == (["4.00", "1", "4.00"], False)


@pytest.mark.parametrize("layout", ["sources", "full"])
def test_the_root_of_a_mean_is_not_a_divisor(table, layout):
    text = one("s: 6 µm | averaged: 3")
    rows, output = table(text, "--layout", layout)
    assert rows["u1"][0] == "x (mean of 3)"
    assert ("| 3.46 | 1 | 3.46 |" in output, "√" in output) == (True, False)
    assert (run(text).rows[0].a, run(text).rows[0].divisor) == close((6, 3**0.5))


def test_the_full_layout_and_the_option_that_overrides_it(table):
    text = one(
        "half_width: 6 µm | distribution: triangular | dof: 8 | sensitivity: 2", "layout: full"
    )
    expected = ["x", "B", "triangular", "6.00", "√6", "2.45", "2", "4.90", "8", "100.0 %"]
    assert table(text)[0]["u1"] == expected
    assert table(text, "--layout", "sensitivities")[0]["u1"] == [
        "x",
        "2.45",
        "2",
        "4.90",
        "100.0 %",
    ]
    # Without its sensitivity, the table of annex A would not add up.
    assert table(text, "--layout", "sources")[0]["u1"][1:6] == ["6.00", "√6", "2.45", "2", "4.90"]


def test_a_table_in_parts_keeps_every_number(cli):
    wide, narrow = (
        cli("eval", "budgets/end-gauge.yaml", "--layout", "full", COLUMNS=width).stdout
        for width in ("200", "80")
    )
    wanted = set(re.findall(r"\S*\d\S*(?! %)(?=\s)", wide))
    assert (wanted - set(narrow.split()), narrow.count("Component")) == (set(), 2)


@pytest.mark.parametrize(
    ("head", "printed", "for_programs"),
    [
        ("coverage: {p: 95 %}", "U95 = 2.0 µm, k = 1.96", "U = 2.0 µm, k = 1.96, p = 95 %"),
        ("coverage: {p: 99.73 %}", "U99.73 = 3.0 µm", "U = 3.0 µm, k = 3.00, p = 99.73 %"),
    ],
)
def test_p_gives_U_its_index(table, head, printed, for_programs):
    text = one("standard: 1 µm", head)
    assert (printed in table(text)[1], run(text).statement) == (True, for_programs)


def test_each_input_has_a_unit_that_suits_it(table):
    text = model("y = a/1e4 + b", a=("30 m", "0.1 m"), b=("2 mm", "3 µm"))
    rows, _ = table(text)
    assert (rows["u(a)"][1:4], rows["u(b)"][1]) == (["0.100 m", "100 µm/m", "10.0"], "3.00 µm")
    assert (run(text).rows[0].u, run(text).rows[0].unit) == (close(100_000), "µm")


@pytest.mark.parametrize(("unit", "shown"), [("", "U = 0.12 m"), ("unit: µm", "U = 1.2 × 10⁵ µm")])
def test_a_large_result_changes_its_unit_unless_one_was_chosen(table, unit, shown):
    text = one("half_width: 0.1 m", f"value: 30 m\n{unit}")
    assert (shown in table(text)[1], run(text).unit) == (True, "µm")


def test_a_component_is_not_named_like_another_input(table):
    parts = "[{name: a, standard: 3 µm}, {name: b, standard: 4 µm}]"
    other = "{value: 1 mm, components: [{name: c, standard: 1 µm}]}"
    rows, _ = table(
        f"model: y = d + d1\ninputs: {{d: {{value: 1 mm, components: {parts}}}, d1: {other}}}"
    )
    assert (rows["u(d.1)"][1], rows["u(d1)"][1]) == ("3.00", "1.00")


def test_a_correlation_may_use_the_symbol_that_the_table_shows():
    text = model("y = a + b", a=("1 mm", "3 µm"), b=("1 mm", "4 µm"))
    assert run(text + "correlations: [{between: [a1, b1], r: 1}]").u_c == close(7)


def test_inputs_that_share_a_list_but_not_its_numbers_are_both_written_out(table):
    parts = "&same [{name: a, standard: 1 %}, {name: b, standard: 1 g}]"
    inputs = f"{{p: {{value: 100 g, components: {parts}}}, q: {{value: 200 g, components: *same}}}}"
    assert table(f"model: y = p + q\ninputs: {inputs}")[0]["u(q1)"][1] == "2.00"
    rows, _ = table(f"model: y = p + q\ninputs: {inputs.replace('200', '100')}")
    assert (rows["u(q)"][0], "u(q1)" in rows) == ("q (same components as u(p))", False)


def test_a_budget_with_no_requirements_ends_with_its_result(cli, saved):
    path = saved(one("standard: 1 µm"))
    plain, strict = cli("eval", path), cli("eval", path, "--strict")
    assert plain.stdout.split("\n\n")[-1].split() == [
        "U",
        "=",
        "2.0",
        "µm,",
        "k",
        "=",
        "2",
        "ν_eff",
        "=",
        "∞",
    ]
    assert (plain.exit_code, strict.exit_code, "UNCHECKED" in strict.stdout) == (0, 1, True)
    assert json.loads(cli("eval", path, "--format", "json").stdout)["summary"]["unchecked"] == 1


@pytest.mark.parametrize(
    ("tolerance", "expected"),
    [
        ("10 ± 0.03 mm", "(T_U - T_L)/(6u_c) = (10.03 mm - 9.97 mm)/(6 × 2 µm) = 5.00"),
        ("max 10.03 mm", "(T_U - y)/(3u_c) = (10.03 mm - 10.00600 mm)/(3 × 2 µm) = 4.00"),
        ("min 9.97 mm", "(y - T_L)/(3u_c) = (10.00600 mm - 9.97 mm)/(3 × 2 µm) = 6.00"),
        ("-0.03 to 11.97 mm", "(T_U - T_L)/(6u_c) = (11.97 mm - (-0.03 mm))/(6 × 2 µm) = 1000.00"),
    ],
)
def test_detail_writes_out_cp(table, tolerance, expected):
    text = one("standard: 2 µm", f"value: 10.006 mm\ntolerance: {tolerance}")
    assert f"Cp = {expected}" in table(text, "--detail")[1]


@pytest.mark.parametrize(
    ("typed", "language", "shown"), [("℃", "en", "℃"), ("°C", "en", "°C"), ("°C", "zh", "℃")]
)
def test_the_celsius_sign(table, typed, language, shown):
    text = one(f"standard: 0.1 {typed}", f"value: 50 {typed}")
    output = table(text, "--detail", "--lang", language)[1].replace(f"0.1 {typed}", "")
    assert (set(re.findall("℃|°C", output)), run(text).unit) == ({shown}, "°C")


def test_csv_keeps_the_statement_that_programs_read(cli, saved):
    path = saved(one("standard: 1 µm", "coverage: {p: 95 %}"))
    assert '"U = 2.0 µm, k = 1.96, p = 95 %"' in cli("eval", path, "--format", "csv").stdout
