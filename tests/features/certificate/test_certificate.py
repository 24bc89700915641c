"""`certificate`. The expected results are worked by the formulas of T/SZMS 0010-2024."""

import hashlib
import json
import shutil

import pytest
from documents import read_back, word_part
from helpers import BUDGETS, close, model, one, to_last_digit
from scipy import stats

EXAMPLE = (BUDGETS / "certificate.yaml").read_text(encoding="utf-8")
HEAD = EXAMPLE.partition("points:")[0]
GAUGE = "instrument: {name: Gauge, id: G1, certificate: C1, due: 2026-03-04}"


@pytest.fixture
def issued(cli, saved, tmp_path):
    shutil.copytree(BUDGETS, tmp_path, dirs_exist_ok=True)
    return lambda text, *options: cli("certificate", saved(text, "c.yaml"), *options)


@pytest.fixture
def point(issued, saved):
    def run(keys, budget=None, whole=False):
        saved(budget or one("standard: 1 µm", GAUGE), "b.yaml")
        result = issued(f"{HEAD}points: [{{name: p, budget: b.yaml, {keys}}}]", "--format", "json")
        if result.exit_code == 2:
            return result.stderr
        found = json.loads(result.stdout)["certificate"]
        assert result.exit_code == (found["conforms"] is False)
        return found if whole else found["points"][0]

    return run


def test_the_example(issued):
    found = json.loads(issued(EXAMPLE, "--format", "json").stdout)["certificate"]
    points = found["points"]
    # Three of these are ties: 0.025, −0.105 and 41.25 go to the even digit.
    assert [each["reported"] for each in points] == [
        *("+0.02 mm", "-0.4 mm", "+0.2°", "-0.10 s", "1003 g", "41.2 HRC")
    ]
    assert points[1]["repeatability"] == close(0.17 / 2.97)
    # The nine readings have s² = 3000 µm²: 2·√((2 + 850/600)²/3 + 3000/9 + 0.17²/3 + 2.9325²/3)
    assert points[1]["U"] == to_last_digit("36.88")
    assert points[5]["U"] == to_last_digit("0.748")  # with 1 % of 41.25 HRC
    assert (found["recalibration"], found["conforms"], found["warnings"]) == (
        "2027-03-04",
        True,
        [],
    )


@pytest.mark.parametrize("ending", ["docx", "html", "md"])
def test_the_document_has_every_item_of_clause_8_1(issued, tmp_path, ending):
    text = EXAMPLE.replace("  date:", "  place: On site\n  sampling: One of ten\n  date:")
    path = tmp_path / f"c.{ending}"
    assert issued(text, "-o", path).exit_code == 0
    paper = read_back(path)
    for item in [
        *("Calibration certificate", "(Address of the laboratory)", "On site", "EXAMPLE-0001"),
        *("(Address of the customer)", "(Serial number)", "2026-03-02", "2026-03-04", "One of ten"),
        *("T/SZMS 0010-2024", "traceable", "(Certificate 5)", "20.3 °C", "52 %", "k = 2", "None."),
        *("only to the item", "written permission", "2027-03-04", "simple acceptance"),
    ]:
        assert item in paper.text
    assert ["(Position of the signatory)", "", "", ""] in paper.rows
    assert hashlib.sha256((BUDGETS / "toy-time.yaml").read_bytes()).hexdigest() in paper.text
    points = json.loads(issued(text, "--format", "json").stdout)["certificate"]["points"]
    rows = [row for row in paper.rows if len(row) == 7 and row[0].isdigit()]
    minus = "-" if ending == "md" else "−"
    reported = [(x["reported"].replace("-", minus), x["reported_U"]) for x in points]
    assert [(row[3], row[5]) for row in rows] == reported
    assert ending != "docx" or "EXAMPLE-0001" in "".join(word_part(path, "footer1").itertext())


@pytest.mark.parametrize(
    ("keys", "reported"),
    [
        ("readings: [10.035], mpe: 0.1 mm", "10.04 mm"),
        ("readings: [10.04, 10.05], mpe: 0.1 mm", "10.04 mm"),
        ("readings: [10.0451], mpe: 0.5 mm", "10.05 mm"),
        ("readings: [10.0451], mpe: 90 µm", "10.045 mm"),
        ("readings: [10.0451], mpe: 10 %", "10.0 mm"),
        ("readings: [10.0451], mpe: (1 + L/10) mm; L in mm, result: deviation", "0.0 mm"),
        ("readings: [10.01235], result: 示值误差", "-0.0124 mm"),
        ("readings: [0.01, 0.03, 9], relative_to: nominal, exclude: {3: chip}", "10.0200 mm"),
    ],
)
def test_rounding(point, keys, reported):
    assert point(f"nominal: 10 mm, unit: mm, {keys}")["reported"] == reported


@pytest.mark.parametrize(
    ("keys", "conforms"),
    [
        ("readings: [10.1], mpe: 0.1 mm", True),
        ("readings: [10.1001], mpe: 0.1 mm", False),
        ("readings: [10.05], limits: +0.1/0 mm, result: deviation", True),
        ("readings: [10.05], limits: +0.1/0 mm, result: error", False),
        ("readings: [9.95], limits: +0.1/0 mm, result: error", True),
        ("readings: [9.95], limits: min 10 mm", False),
        ("readings: [9.95]", None),
    ],
)
def test_conformity(point, keys, conforms):
    assert point(f"nominal: 10 mm, unit: mm, {keys}")["conforms"] is conforms


@pytest.mark.parametrize(
    ("keys", "u", "reported"),
    [
        ("nominal: 5 min, readings: [300.46 s], mpe: 0.5 s, result: error", "0.1 s", "-0.46 s"),
        ("nominal: 1 kg, readings: [1000.31 g], mpe: 0.5 g, result: deviation", "0.1 g", "+0.31 g"),
        ("nominal: 1 kg, readings: [1000.31 g], mpe: 0.5 g", "0.1 g", "1.00031 kg"),
        ("nominal: 60°, readings: [60°14′], mpe: 2°", "1′", "60.2°"),
        ("nominal: 60°, readings: [60°14′], mpe: 30′", "1′", "60°14′"),
        ("nominal: 60°, readings: [60°14′], result: deviation", "1′", "+14.0′"),
    ],
)
def test_the_unit_follows_the_mpe(point, keys, u, reported):
    assert point(keys, one(f"standard: {u}", GAUGE))["reported"] == reported


def test_u_is_that_of_the_points_size(point):
    keys = "nominal: 1000 mm, readings: [1000 mm]"
    head = f"{GAUGE}\ntolerance: ±0.1 mm\nparameters: {{L: 10 mm}}"
    assert point(keys, one("standard: 1e-5 L", head))["U"] == close(20)
    assert (
        point(keys, one("standard: 0.001 %", f"{GAUGE}\nunit: percent"))["reported_U"] == "0.020 mm"
    )
    thermal = model("y = x - s*a*t", GAUGE, x="10 mm", s="10 mm", a="1e-5 /K", t=("0 K", "1 K"))
    assert "are for 10" in point(keys, thermal)
    assert point(keys + ", parameters: {x: 1 m, s: 1 m}", thermal)["U"] == close(20)
    marked = thermal.replace("10 mm", "10 mm, measured: true")
    assert point(keys, marked)["U"] == close(20)


def test_a_model_that_is_not_linear_is_solved_for_the_point(point):
    area = model("A = d^2", f"{GAUGE}\nunit: mm²", d=("10 mm", "0.1 mm"))
    found = point("nominal: 290 mm², readings: [290.5 mm²]", area)
    assert found["U"] == close(2 * 2 * 290.5**0.5 * 0.1)
    assert "are for 100" in point("nominal: -290 mm², readings: [-290 mm²]", area)


def test_the_standard_of_a_comparison_takes_the_points_size(point):
    budget = f"""{GAUGE[:-1]}, mpe: 10 %, range: ±0.1 mm}}
model: D = S + d
inputs:
  S: {{value: 10 mm, components: [{{name: Block, expanded: 20 ppm, k: 2}}]}}
  d: {{value: 1 µm, components: [{{name: Comparator, mpe: instrument, divisor: 1}}]}}
"""
    found = point("nominal: 300 mm, readings: [300.04 mm]", budget, whole=True)
    assert (found["points"][0]["U"], found["warnings"]) == (close(2 * 5), [])  # √(3² + 4²)
    far = point("nominal: 300 mm, readings: [300.2 mm]", budget, whole=True)
    assert [each["id"] for each in far["warnings"]] == ["past_range"]


METER = f"""{GAUGE[:-1]}, mpe: 0.003 %, range: 0 to 1000 V}}
unit: mV
model: E = Vx - Vs
inputs:
  Vx: {{value: 10.002 V, components: [{{name: a, standard: 4 mV}}]}}
  Vs: {{value: 10 V, components: [{{name: b, mpe: instrument, divisor: 1}}]}}
"""
AT_100 = "nominal: 100 V, readings: [100.02 V], mpe: 0.1 V, result: deviation"


@pytest.mark.parametrize("marked", ["", "10.002 V", "10 V"])
@pytest.mark.parametrize(
    ("keys", "expanded"),
    [
        (AT_100, 10),  # 2·√(4² + 3²) mV
        (AT_100 + ", parameters: {Vs: 100 V}", 10),
        (AT_100 + ", parameters: {Vs: 100 V, Vx: 100.02 V}", 10),
        ("nominal: 0 mV, readings: [20 mV], mpe: 0.1 V, parameters: {Vs: 100 V}", 10),
        ("nominal: 0 mV, readings: [20 mV], mpe: 0.1 V", 2 * 16.09**0.5),
        ("nominal: 0 V, readings: [2 mV], mpe: 0.1 V, result: error", 8),
    ],
)
def test_the_budget_of_an_error_is_taken_at_the_point(point, keys, expanded, marked):
    budget = METER.replace(f"{marked},", f"{marked}, measured: true,") if marked else METER
    found = point(keys, budget, whole=True)
    assert (found["points"][0]["U"], found["conforms"]) == (close(expanded, 1e-9), True)
    assert set(_ids(found)) <= {"point", "relative_to_zero"}


def test_a_relative_error_gives_an_absolute_u(point):
    inputs = {"C": ("300 µmol/mol", "4 µmol/mol"), "S": ("300 µmol/mol", "0.5 %")}
    budget = model("E = (C - S)/S × 100%", GAUGE, **inputs)
    keys = "nominal: 600 µmol/mol, readings: [611], unit: µmol/mol, result: deviation"
    assert point(keys, budget)["reported_U"] == "10 µmol/mol"  # 2·√(4² + 3²)
    assert "needs an absolute U" in point(keys, budget + one("standard: 0.1 %"))
    direct = one("standard: 1 %", f"{GAUGE}\nvalue: 2 %")
    assert "absurd" in _ids(
        point(keys.replace("µmol/mol", "ppm"), direct.replace("1 %", "1 %RH"), True)
    )


@pytest.mark.parametrize("formula", ["E = (M - S)/S × 100%", "E = (M/S - 1) × 100%"])
def test_the_relative_error_of_a_torque(point, formula):
    inputs = {"M": ("100 N·m", "0.4 N·m"), "S": ("100 N·m", "0.1 %")}
    keys = "nominal: 300 N·m, readings: [298 N·m], mpe: 4 %, result: error"
    found = point(keys, model(formula, GAUGE, **inputs))
    assert (found["reported_U"], found["conforms"]) == ("1.0 N·m", True)  # 2·√(0.4² + 0.3²)
    assert "a pure number is needed" in point(keys, model("E = M/S × 100%", GAUGE, **inputs))


def test_a_sine_bar_needs_to_be_told_what_sets_the_angle(point):
    inputs = {"h": ("100 mm", "1 µm"), "b": ("200 mm", "1 µm"), "l": "80 mm"}
    inputs |= {"n": ("4 µm", "0 µm}, {name: i, mpe: instrument")}
    head = f"{GAUGE[:-1]}, mpe: 0 µm, range: ±50 µm}}\nunit: µrad"
    budget, keys = model("A = asin(h/b) + n/l", head, **inputs), "nominal: 45°, readings: [45°]"
    assert "measured: true" in point(keys, budget)
    found = point(keys, budget.replace("100 mm", "100 mm, measured: true"), whole=True)
    assert (found["points"][0]["U"], _ids(found)) == (close(10 * 3**0.5, 1e-9), [])


def _ids(found):
    return [each["id"] for each in found["warnings"]]


REPEATS = f"""{GAUGE}
components:
  - name: Repeatability
    s: 1 µm
    n: 11
  - {{name: Standard, standard: 4 µm}}
"""


@pytest.mark.parametrize(("factor", "ids"), [(0.99, []), (1.01, ["point_scatter"])])
def test_readings_that_scatter_more_than_the_budget_allows(point, factor, ids):
    s = factor * stats.f.ppf(0.99, 2, 10) ** 0.5
    keys = f"nominal: 10 mm, readings: [-{s:.4f}, 0, {s:.4f}], unit: µm, relative_to: nominal"
    assert _ids(point(keys, REPEATS, whole=True)) == ids


@pytest.mark.parametrize(
    ("language", "remark"),
    [("en", "s = 0.030 mm, which is more than the 0.0010 mm"), ("zh", "s = 0.030 mm，大于")],
)
def test_the_certificate_itself_says_so(issued, saved, tmp_path, language, remark):
    saved(REPEATS, "b.yaml")
    keys = "name: p, budget: b.yaml, nominal: 10 mm, readings: [9.97, 10, 10.03], unit: mm"
    result = issued(f"{HEAD}points: [{{{keys}}}]", "-o", tmp_path / "c.md", "--lang", language)
    assert remark in read_back(tmp_path / "c.md").text
    assert "own_repeatability: true" in result.stderr


@pytest.mark.parametrize(
    ("budget", "key"),
    [
        (REPEATS, "true"),
        (one("standard: 4 µm", GAUGE), "true"),
        (REPEATS.replace("n: 11", "n: 11\n    sensitivity: 7"), "true"),
        (REPEATS.replace("s: 1 µm\n    n: 11", "standard: 1 µm"), "true"),
        (REPEATS.replace("Repeatability", "Type A"), "type a"),
        (one("s: 4 µm | n: 11", GAUGE), "added"),
        (REPEATS + "  - {name: Drift, s: 0 µm, n: 5}\n", "u1"),
        (REPEATS.replace("Repeatability", "重复性") + "  - {name: Drift, s: 0 µm, n: 5}\n", "true"),
        (
            one("larger_of: [{name: Repeats, s: 1 µm}, {name: b, resolution: 5 µm}]", GAUGE)
            + "  - {name: Standard, standard: 4 µm}\n",
            "true",
        ),
        (
            model("D = C/4", GAUGE, C=("40 mm", "16 µm}, {name: Repeatability, s: 2 µm")),
            "true",
        ),
    ],
)
def test_a_points_readings_replace_the_repeatability(point, budget, key):
    # s = 6 µm, so the mean of four has u = 3 µm.
    keys = "nominal: 10 mm, readings: [-3, -3, -3, 9], unit: µm, relative_to: nominal"
    found = point(f"{keys}, own_repeatability: {key}", budget, whole=True)
    assert (found["points"][0]["U"], "point_scatter" in _ids(found)) == (close(10), False)


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ("readings: [10, 10.1], own_repeatability: true", "u1 (x), u3 (Drift)"),
        ("readings: [10, 10.1], own_repeatability: Drit", "did you mean 'Drift'"),
        ("readings: [10], own_repeatability: Drift", "at least 2"),
    ],
)
def test_what_cannot_replace_the_repeatability(point, keys, says):
    budget = REPEATS.replace("Repeatability", "x") + "  - {name: Drift, s: 1 µm, n: 5}\n"
    assert says in point(f"nominal: 10 mm, unit: mm, {keys}", budget)


@pytest.mark.parametrize(
    ("keys", "u", "shown"),
    [
        ("nominal: 10 mm, readings: [10.01 mm], mpe: 0.1 mm", "1 µm", ("10.01 mm", "0.0020 mm")),
        ("nominal: 1 m, readings: [1 m], mpe: 9 µm, result: error", "1 µm", ("0.0 µm", "2.0 µm")),
        ("nominal: 60°, readings: [60°14′], mpe: 30′", "30″", ("60°14′", "1.0′")),
        ("nominal: 60°, readings: [60°14′], mpe: 2°", "3′", ("60.2°", "0.10°")),
        (
            "nominal: 5 dBm, readings: [5.2 dBm], result: deviation",
            "0.1 dB",
            ("+0.20 dB", "0.20 dB"),
        ),
    ],
)
def test_a_result_and_its_u_have_one_unit(point, keys, u, shown):
    found = point(keys, one(f"standard: {u}", GAUGE))
    assert (found["reported"], found["reported_U"]) == shown


@pytest.mark.parametrize(
    ("limits", "mpe"),
    [
        ("±0.1 mm", "0.1 mm"),
        ("9.9 to 10.1 mm", "0.1 mm"),
        ("±90 µm", "90 µm"),
        ("+1/0 mm", "0.5 mm"),
    ],
)
@pytest.mark.parametrize("result", ["value", "deviation"])
def test_limits_set_the_rounding_as_an_mpe_does(point, limits, mpe, result):
    keys = f"nominal: 10 mm, readings: [10.04512 mm], result: {result}"
    by_limits, by_mpe = (point(f"{keys}, {x}") for x in (f"limits: {limits}", f"mpe: {mpe}"))
    assert by_limits["reported"] == by_mpe["reported"] != point(keys)["reported"]


@pytest.mark.parametrize(("mpe", "remarked"), [("0.1 mm", True), ("0.09 mm", False)])
def test_a_rounding_that_is_coarser_than_u_is_remarked(issued, saved, mpe, remarked):
    saved(one("standard: 1 µm", GAUGE), "b.yaml")
    keys = f"name: p, budget: b.yaml, nominal: 10 mm, readings: [10.04512 mm], mpe: {mpe}"
    shown = " ".join(issued(f"{HEAD}points: [{{{keys}}}]").stdout.split())
    assert ("to 0.01 mm, which is coarser than U" in shown, "10.0451 mm" in shown) == (
        remarked,
    ) * 2


def test_what_a_points_readings_replace_is_named(point, issued):
    keys = "nominal: 10 mm, readings: [10, 10.001], unit: mm, own_repeatability: true"
    assert "'added'" in point(keys, REPEATS.replace("Repeatability", "Stability of the master"))
    assert point(keys, REPEATS)["U"] == close(2 * 16.25**0.5)
    shown = issued(f"{HEAD}points: [{{name: p, budget: b.yaml, {keys}}}]").stdout
    assert "instead of the budget's “Repeatability”" in " ".join(shown.split())


def test_gauge_and_absolute_pressure_are_not_mixed(point):
    budget = one("standard: 0.1 psi", GAUGE)
    for keys in ("readings: [30 psia]", "readings: [30 psig], limits: 29 to 31 psia"):
        assert "psia" in point(f"nominal: 30 psig, {keys}", budget)


def test_an_mpe_larger_than_the_part(point):
    assert _ids(point("nominal: 10 mm, readings: [10 mm], mpe: 20 mm", whole=True)) == ["absurd"]


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ("nominal: 0 mm, readings: [0.08 mm], limits: max 0.1 mm, result: error", "does not match"),
        ("nominal: 10 mm, readings: [20 mm], limits: 20 ± 0.1 mm", "does not match"),
    ],
)
def test_limits_that_could_mislead(point, keys, says):
    assert says in point(keys)


def test_a_gross_error_is_pointed_out(point):
    keys = "nominal: 10 mm, readings: [10.01, 10.02, 10.01, 19.02, 10.01, 10.02], unit: mm"
    said = {each["id"]: each["message"] for each in point(keys, whole=True)["warnings"]}
    assert "reading 4 (19.02 mm) is an outlier" in said["outlier"]


def test_the_budgets_rule_decides_and_is_named(point, issued):
    rule = "tolerance: 5 ± 1 mm\ndecision: {rule: guarded_acceptance, guard_band: 1U}"
    budget = one("standard: 1e-4 L", f"{GAUGE}\n{rule}")
    verdicts = [
        point(f"nominal: 10 mm, readings: [{reading} mm], mpe: 0.1 mm", budget)["conforms"]
        for reading in (10.098, 10.0981)
    ]
    assert verdicts == [True, False]
    keys = "name: p, budget: b.yaml, nominal: 10 mm, readings: [10 mm], mpe: 0.1 mm"
    shown = issued(f"{HEAD}points: [{{{keys}}}]").stdout
    assert "guarded acceptance; guard band 1U = 2 µm" in shown
    near = issued(f"{HEAD}points: [{{{keys.replace('[10 mm]', '[10.1 mm]')}}}]").stdout
    assert "the probability that the point conforms is 50.0 %" in " ".join(near.split())


def test_repeatability_has_its_own_limit(point):
    keys = "nominal: 10 mm, readings: [10, 10.169, 10.1], unit: mm, repeatability: "
    assert [point(keys + x)["repeatability_conforms"] for x in ("0.1 mm", "0.099 mm", "true")] == [
        True,
        False,
        None,
    ]


def test_fewer_readings_than_the_budget_averages(point):
    found = point("nominal: 10 mm, readings: [10 mm]", one("s: 1 µm | averaged: 3", GAUGE), True)
    assert "mean of 3 readings" in found["warnings"][0]["message"]


@pytest.mark.parametrize(
    ("typed", "due"),
    [
        ("date: 2024-02-29", "2025-02-28"),
        ("date: 2026-03-04\n  recalibration: 6 个月", "2026-09-04"),
    ],
)
def test_the_recalibration_date(issued, typed, due):
    text = EXAMPLE.replace("  received: 2026-03-02\n  date: 2026-03-04", f"  {typed}")
    assert (
        json.loads(issued(text, "--format", "json").stdout)["certificate"]["recalibration"] == due
    )


def test_all_that_is_missing_is_listed(issued, tmp_path):
    text = EXAMPLE.replace("  number: EXAMPLE-0001\n", "").replace(
        "deviations: None.", "deviations:"
    )
    result = issued(text.replace(", humidity: 52 %", ""), "-o", tmp_path / "c.docx")
    assert (
        "is missing number (8.1 d), environment.humidity (8.1 k), deviations (8.1 m)"
        in result.stderr
    )
    assert (result.exit_code, (tmp_path / "c.docx").exists()) == (2, False)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("52 %", "85 %", "85 % is outside the calibration conditions, 20 to 80 %"),
        ("20.3 °C", "22 °C", "outside 20 ± 1 °C, the conditions for which"),
        (
            "  deviations",
            "  conditions: {humidity: ≤ 50 %}\n  deviations",
            "outside the calibration conditions",
        ),
        (
            "3), due: 2026-12-31",
            "3), due: 2026-03-03",
            "'Stopwatch' was valid only until 2026-03-03",
        ),
        (", certificate: (Certificate 3)", "", "'Stopwatch' is missing certificate"),
        ("received: 2026-03-02", "received: 2026-03-05", "received is after"),
        ("[1003.2, 1003.3]", "[6003.2, 6003.3]", "outside the range of its standard"),
        ("toy-time.yaml", "toy-angle.yaml", "an angle is needed"),
        ("toy-time.yaml", "c.yaml", "this file is not a budget"),
        ("toy-time.yaml", "none.yaml", "no such file"),
        ("[60°12′, 60°13′]", "[359°58′, 0°02′]", "more than 180° apart"),
        ("mpe: ±0.5 s", "repeatability: true", "3 to 9 readings"),
        ("mpe: ±0.5 s", "limits: -0.5 to 0.5 s", "does not match the nominal value"),
    ],
)
def test_errors_that_prevent_a_certificate(issued, cli, tmp_path, old, new, says):
    result = issued(EXAMPLE.replace(old, new))
    assert (result.exit_code, result.stdout, says in result.stderr) == (2, "", True)
    assert "1 invalid" in cli("eval", tmp_path / "c.yaml", tmp_path / "axle.yaml").stdout


@pytest.mark.parametrize(
    ("old", "new"),
    [("toolmaker's", "toolmaker’s"), ("Stopwatch", "stopwatch"), (" 6 kg", " ６ kg")],
)
def test_a_standard_is_found_however_its_name_is_typed(issued, old, new):
    def standards(text):
        return json.loads(issued(text, "--format", "json").stdout)["certificate"]["standards"]

    assert old in EXAMPLE
    assert standards(EXAMPLE.replace(old, new)) == standards(EXAMPLE)


def test_a_budget_is_no_calibration_file(cli):
    assert "not a calibration file" in cli("certificate", "budgets/axle.yaml").stderr


PPM = one("standard: 2 ppm", f"value: 400 ppm\n{GAUGE}")


@pytest.mark.parametrize("limit", ["mpe: 5 %", "limits: ±5 %", "limits: 400 ppm ± 5 %"])
def test_a_share_means_the_same_in_every_limit(point, limit):
    keys = f"nominal: 400 ppm, unit: ppm, {limit}, readings: "
    assert [point(f"{keys}[{x}]", PPM)["conforms"] for x in (419, 421)] == [True, False]


@pytest.mark.parametrize(
    ("limit", "inside", "outside"),
    [
        ("mpe: ±(0.1 % + 2) µm", 10.011, 10.013),
        ("limits: ±(0.1 % + 2 µm)", 9.989, 9.987),
        ("mpe: 0.1 % FS, parameters: {FS: 25 mm}", 10.024, 10.026),
        ("mpe: 2 digits, parameters: {resolution: 0.01 mm}", 10.019, 10.021),
        ("mpe: +8 µm -4 µm", 10.007, 9.995),
        ("limits: 10 h6", 9.992, 10.001),
    ],
)
def test_limits_are_specifications(point, limit, inside, outside):
    keys = f"nominal: 10 mm, unit: mm, {limit}, readings: "
    assert [point(f"{keys}[{x}]")["conforms"] for x in (inside, outside)] == [True, False]


@pytest.mark.parametrize(
    ("limit", "conforms", "warns"),
    [
        ("mpe: 2 %", False, True),
        ("mpe: 2 % of reading", False, False),
        ("mpe: 2 % points", True, False),
        ("limits: ±2 %", True, False),
        ("limits: ±2", True, False),
    ],
)
def test_a_limit_in_per_cent_of_a_nominal_in_per_cent(point, limit, conforms, warns):
    budget = one("standard: 0.1 %", f"value: 50 %\n{GAUGE}")
    found = point(f"nominal: 50 %, unit: '%', {limit}, readings: [51.5]", budget, whole=True)
    ids = [each["id"] for each in found["warnings"]]
    assert (found["conforms"], ids) == (conforms, ["share_of_percentage"] * warns)
