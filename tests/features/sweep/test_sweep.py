"""`sweep`."""

import csv
import io
import json
import math

import numpy as np
import pytest
from helpers import BUDGETS, close, model, one, to_last_digit

import uncbudget

TWO_DIGITS = [n * 10.0**e for e in range(-7, 2) for n in range(10, 100)]


@pytest.fixture
def swept(cli, saved):
    def run(text, over, *options):
        result = cli("sweep", saved(text), "--over", over, *options, "--format", "json")
        return json.loads(result.stdout)["budgets"][0]["sweep"] | {"exit": result.exit_code}

    return run


def _column(sweep, key):
    return tuple(point[key] for point in sweep["points"])


def test_the_toy_length(cli, swept):
    text = (BUDGETS / "toy-length.yaml").read_text(encoding="utf-8")
    sweep = swept(text, "L=0..1000mm", "--points", 3)
    assert _column(sweep, "u_c") == tuple(map(to_last_digit, ("1.1584", "1.9182", "2.9105")))
    a, b, printed = sweep["line"].values()
    assert printed in cli("sweep", "budgets/toy-length.yaml", "--over", "L=0..1000mm").stdout
    budget = uncbudget.loads(text)
    as_printed = uncbudget.loads(one(f"standard: {printed[4:]}", "parameters: {L: 1000 mm}"))
    assert uncbudget.evaluate(as_printed).u_c == close(a + 1000 * b)
    for length in range(1001):
        expanded = uncbudget.evaluate(budget, {"L": f"{length} mm"}).U
        assert expanded <= a + b * length < 2.5 + 0.01 * length
    assert (sweep["stated"]["holds"], sweep["exit"]) == (True, 0)


@pytest.mark.parametrize(
    ("formula", "curve", "low", "high"),
    [
        ("hypot(1.234, L/300)", lambda x: np.hypot(1.234, x / 300), 0, 1000),
        ("1 + sqrt(L)/20", lambda x: 1 + np.sqrt(x) / 20, 0, 777),
        ("hypot(0.5, L/77)", lambda x: np.hypot(0.5, x / 77), 400, 450),
        ("2 + sin(L/37)/10", lambda x: 2 + np.sin(x / 37) / 10, 10, 500),
        ("1 + L/400", lambda x: 1 + x / 400, 0, 100),
    ],
)
def test_the_line_is_the_tightest_of_two_digits(swept, formula, curve, low, high):
    sweep = swept(one(f"standard: ({formula}) µm; L in mm"), f"L={low}..{high}mm")
    x = np.linspace(low, high, 20_001)
    a, b, expanded = sweep["line"]["a"], sweep["line"]["b"], 2 * curve(x)
    assert (a + b * x >= expanded - 1e-10).all()
    intercepts = np.array(sorted([0, *TWO_DIGITS, *(-n for n in TWO_DIGITS)]))
    heights = [
        intercepts[np.searchsorted(intercepts, (expanded - slope * x).max() - 1e-10)]
        + slope * x.mean()
        for slope in (0, *(n for n in TWO_DIGITS if n < 0.1))
    ]
    assert a + b * x.mean() <= min(heights) + 1e-9


@pytest.mark.parametrize("over", ["L=100,200,400mm", "value=100;200;400 mm", "L=100,0.2m,400mm"])
def test_relative_and_length_terms_both_follow(swept, over):
    text = one("standard: 0.001 % + 1e-5 L", "tolerance: 100 ± 0.1 mm\nvalue: 100 mm")
    sweep = swept(text, over)
    assert (_column(sweep, "at"), _column(sweep, "u_c")) == ((100, 200, 400), close((2, 4, 8)))


@pytest.mark.parametrize(
    ("points", "expected"), [("10,20mm,1m", ["point_unit"]), ("10mm,1m", []), ("10,20mm,30mm", [])]
)
def test_a_point_with_no_unit_among_several_units_is_doubted(points, expected):
    budget = uncbudget.loads(one("standard: 1 µm + 1e-5 L", "parameters: {L: 10 mm}"))
    warnings = uncbudget.sweep(budget, "L", points).result.warnings
    assert [warning.id for warning in warnings] == expected


def test_a_models_input_follows_the_length(swept):
    text = model("D = a + b", "tolerance: 50 ± 1 mm", a=("50 mm", "0.001 % + 1e-5 L"), b="0 mm")
    assert _column(swept(text, "L=50,500mm"), "u_c") == close((1, 10))


def test_a_constant_has_no_slope(swept):
    assert swept(one("half_width: 1.2 µm"), "L=0..1000mm")["line"]["statement"] == "U = 1.4 µm"


def test_a_value_past_the_instruments_range_fails(swept):
    text = one("standard: 1 %", "value: 5 mm\ninstrument: {range: 0 to 25 mm}")
    assert swept(text, "value=5..100mm")["passing"] == [[5, close(25, 1e-8)]]


def test_a_form_is_not_its_parts_length(swept):
    text = one(
        "standard: 10 % + 1e-5 L", "tolerance: zone 50 µm\nvalue: 10 µm\nparameters: {L: 0.1 m}"
    )
    assert _column(swept(text, "L=100,200mm"), "u_c") == close((2, 3))
    assert _column(swept(text, "value=10,20µm"), "u_c") == close((2, 3))


def test_an_input(swept):
    text = model("y = x^2", "unit: mm²", x=("2 mm", "0.01 mm"))
    assert _column(swept(text, "x=1..3mm", "--points", 3), "U") == close((0.04, 0.08, 0.12))


def test_a_length_that_is_a_term_of_the_model_stays(swept):
    text = model("D = L + d", "parameters: {L: 10 mm}", d=("0 mm", "1 µm"))
    assert _column(swept(text, "d=0,2µm"), "value") == close((10, 10.002))


def test_a_line_in_other_units(swept):
    line = swept(one("standard: 0.1 % + 1′", "value: 10°"), "value=0..90°")["line"]
    assert line == {"a": 2, "b": 0.12, "statement": "U = (2.0 + 0.12 Y)′, Y in °"}


def test_where_the_checks_stop_passing(cli, saved, swept):
    text = one("standard: (1 + L/100) µm", "tolerance: 50 ± 0.01 mm")
    sweep = swept(text, "L=0..500mm", "--points", 3)
    assert (_column(sweep, "status"), sweep["exit"]) == (("pass", "fail", "fail"), 1)
    assert sweep["passing"] == [[0, close(100 * (20 / 6 - 1), 1e-8)]]
    assert (
        "No check fails for L = 0 to 233.3 mm."
        in cli("sweep", saved(text), "--over", "L=0..500mm").stdout
    )


def test_the_tolerance_moves_along_the_instruments_range(swept):
    text = one(
        "mpe: instrument", "tolerance: 50 ± 1 mm\ninstrument: {mpe: 0.3 mm, range: 0 to 150 mm}"
    )
    assert swept(text, "L=25..200mm")["passing"] == [[25, close(149, 1e-8)]]


def test_a_fit_takes_the_limits_of_each_size(swept):
    sweep = swept(one("standard: 1 µm", "tolerance: 25 h6"), "L=10,40,100mm")
    assert _column(sweep, "cp") == close((9 / 6, 16 / 6, 22 / 6))  # IT6 of ISO 286-1, over 6 u_c


def test_a_stated_formula_that_is_too_low(swept):
    sweep = swept(one("standard: (1 + L/100) µm", "stated: {U: 3 µm + 1e-5 L}"), "L=0..200mm")
    assert (sweep["stated"]["holds"], math.floor(sweep["stated"]["exceeded_at"])) == (False, 101)
    assert sweep["exit"] == 1


def test_csv(cli):
    result = cli("sweep", "budgets/toy-length.yaml", "--over", "L=0,500mm", "--format", "csv")
    rows = list(csv.DictReader(io.StringIO(result.stdout_bytes.decode("utf-8-sig"))))
    assert (rows[1]["at"], float(rows[1]["u_c"])) == ("500.0", to_last_digit("1.9182"))


@pytest.mark.parametrize(
    ("over", "says"),
    [
        ("l=0..1mm", "did you mean 'L'"),
        ("L=0..1", "a length is needed"),
        ("L=1..0mm", "in the wrong order"),
        ("L=-5..5mm", "at L = -5 mm"),
        ("L=1mm,2g", "does not match"),
        ("L", "write it as"),
    ],
)
def test_refusals(cli, over, says):
    result = cli("sweep", "budgets/toy-length.yaml", "--over", over)
    assert (result.exit_code, says in result.stderr) == (2, True)
