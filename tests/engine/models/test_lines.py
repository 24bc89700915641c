"""Calibration lines, against GTC's `line_fit` and the GUM's example H.3."""

import random
from math import sqrt

import pytest
from GTC import get_correlation, type_a
from helpers import close, errors, example, one, run, to_last_digit, warned
from scipy import stats

import uncbudget

X, Y = [1, 2, 3, 4, 5], [2.1, 3.9, 6.2, 7.8, 10.1]
POINTS = f"x: {X}, y: {Y}, x_unit: N, y_unit: mV"
FIT = type_a.line_fit(X, Y)


def line(use, head="", points=POINTS):
    return one(f"line: {{{points}, {use}}}", head)


def forward(fit, x):
    return fit.intercept + fit.slope * x


def test_gum_h3():
    result = example("thermometer")
    assert (result.value, result.u_c) == (to_last_digit("-0.14938"), to_last_digit("0.0041386"))
    fit = result.rows[0].line
    found = fit.intercept, fit.u_intercept, fit.slope, fit.u_slope, fit.r, fit.s
    printed = "-0.1712", "0.0029", "0.00218", "0.00067", "-0.930", "0.0035"
    assert (found, result.dof) == (tuple(map(to_last_digit, printed)), 9)
    middle = example("thermometer", t="24.0085 °C")  # H.3.5
    assert (middle.value, middle.u_c) == (to_last_digit("-0.1625"), to_last_digit("0.0011"))
    assert middle.warnings == ()


@pytest.mark.parametrize("seed", range(40))
def test_uses_of_a_random_line_agree_with_gtc(seed):
    rng = random.Random(seed)
    xs = [round(rng.uniform(-5, 20), 3) for _ in range(rng.randint(3, 15))]
    slope = rng.choice([-1, 1]) * rng.uniform(0.5, 3)
    ys = [round(4 + slope * x + rng.gauss(0, 0.2), 4) for x in xs]
    fit, inputs, terms, expected = type_a.line_fit(xs, ys), {}, [], 0
    for name in "abc"[: rng.randint(1, 3)]:
        at, factor = round(rng.uniform(-9, 30), 2), round(rng.uniform(-2, 2), 2)
        new = [round(4 + slope * at + rng.gauss(0, 0.2), 3) for _ in range(rng.randint(0, 3))]
        use = {"inverse": new} if new else {"at": at}
        inputs[name] = {"components": [{"name": "Line", "line": {"x": xs, "y": ys, **use}}]}
        terms.append(f"({factor})*{name}")
        expected += factor * (fit.x_from_y(new) if new else forward(fit, at))
    result = uncbudget.evaluate({"model": " + ".join(terms), "inputs": inputs})
    assert (result.value, result.u_c) == close((expected.x, expected.u), 1e-9)
    assert result.dof == close(len(xs) - 2, 1e-9)
    own, (a, b) = result.rows[0].parts[0].line, fit.a_b
    found = own.intercept, own.u_intercept, own.slope, own.u_slope, own.r
    assert found == close((a.x, a.u, b.x, b.u, get_correlation(a, b)), 1e-9)


def test_units_and_the_order_of_the_points_change_nothing():
    expected = forward(FIT, 2.5)
    other = f"x: {[x / 1000 for x in X[::-1]]}, y: {Y[::-1]}, x_unit: kN, y_unit: mV"
    for text in (
        line("at: 2.5"),
        line("at: 2500 mN"),
        line("at: 2.5 N", points=other),
        one(f"line: {{x: {X}, y: {Y}, at: 2.5}} | x_unit: N | y_unit: mV"),
        one(f"line: {{x: {X}, y: {Y}, at: 2.5}} | unit: mV"),
    ):
        result = run(text)
        assert (result.value, result.u_c, result.unit) == (
            close(expected.x),
            close(expected.u),
            "mV",
        )
    found, expected = run(line("inverse: [0.005 V, 5.2 mV]")), FIT.x_from_y([5, 5.2])
    assert (found.value, found.u_c, found.unit) == (close(expected.x), close(expected.u), "N")


def test_a_line_is_read_from_columns_and_shared_through_a_chain(saved):
    rows = "".join(f"{x},{y}\n" for x, y in zip(X, Y, strict=True))
    saved(f"F/N,V/mV\n{rows}", "cell.csv")
    columns = "x: {file: cell.csv, column: F}, y: {file: cell.csv, column: V}"
    saved(line("at: 4 N", points=columns), "upper.yaml")
    text = f"""model: D = a - b
inputs:
  a: {{budget: upper.yaml}}
  b: {{components: [{{name: Line, line: {{{POINTS}, at: 2}}}}]}}
"""
    result = uncbudget.evaluate(saved(text), trials=100_000)
    assert (result.value, result.u_c, result.dof) == close((2 * FIT.slope.x, 2 * FIT.slope.u, 3))
    low, high = result.monte_carlo.symmetric
    assert (high - low) / 2 == close(stats.t.ppf(0.975, 3) * result.u_c, 0.03)


def test_columns_with_gaps_in_different_rows_are_refused(saved):
    saved("F,V\n1,1\n2,\n3,4\n,7\n5,8\n6,9\n", "cell.csv")
    columns = "x: {file: cell.csv, column: F}, y: {file: cell.csv, column: V}"
    with pytest.raises(uncbudget.BudgetError, match=r"cell.csv:5:1: this row has no reading"):
        uncbudget.load(saved(line("at: 3", points=columns)))


def test_a_part_has_the_uncertainty_of_its_own_place_on_the_line(saved):
    budget = saved(line("inverse: 6", "tolerance: 3 ± 2 N"))
    a, b = FIT.a_b
    for part, x in zip(uncbudget.decide(budget, ["3 N", "4.9 N"]), (3, 4.9), strict=True):
        assert close(2 * FIT.x_from_y([a.x + b.x * x]).u, 1e-9) == part.U
    assert [x.id for x in uncbudget.decide(budget, ["6 N"]).result.warnings].count("outside_line")


def test_a_sweep_and_points_follow_the_parameter(saved):
    head = "parameters: {F: 3 N}"
    swept = uncbudget.sweep(saved(line("at: F", head)), "F", ["1 N", "5 N"]).points
    points = run(line("at: F", "points: {F: [1 N, 5 N]}")).points
    expected = [close((forward(FIT, x).x, forward(FIT, x).u)) for x in (1, 5)]
    assert [(x.value, x.u_c) for x in swept] == [(x.value, x.u_c) for x in points] == expected


def test_a_line_beside_another_value_gives_only_its_uncertainty():
    text = line("at: 3", "value: 7 mV\ncoverage: {p: 95 %}")
    assert (run(text).value, run(text).u_c) == (7, close(sqrt(FIT.ssr / 3 / 5)))
    assert (warned(text), warned(text + "    gives_value: false")) == (["line_value"], [])


@pytest.mark.parametrize(
    ("text", "warnings"),
    [
        (line("at: 1"), []),
        (line("at: 5.01"), ["outside_line"]),
        (line("inverse: 1"), ["outside_line"]),
        (line("at: 2", points="x: [1, 2, 3, 4], y: [2, 4, 6, 8]"), ["zero", "exact_line"]),
        (line("inverse: 3", points=f"x: {X}, y: [2.5, 2.1, 3.9, 2.8, 4.1]"), ["weak_slope"]),
        (line("at: 2", points=f"x: {X}, y: [1.01, 3.99, 9.01, 16, 24.99]"), ["curved_line"]),
    ],
)
def test_warnings(text, warnings):
    assert sorted(warned(text + "coverage: {p: 95 %}")) == sorted(warnings)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (line("x_origin: 0"), "add 'at'"),
        (line("at: 1, inverse: 2"), "cannot be used together"),
        (line("at: 1", points="x: [1, 2, 3], y: [1, 2]"), "x has 3 numbers and y has 2"),
        (line("at: 1", points="x: [1, 2], y: [1, 2]"), "at least 3 points"),
        (line("at: 1", points="x: [1, 1, 1], y: [1, 2, 3]"), "the same x"),
        (line("inverse: 1", points="x: [1, 2, 3], y: [1, 2, 1]"), "slope is zero"),
        (line("at: 2 N", points=f"x: {X}, y: {Y}"), "add 'x_unit'"),
        (line("at: 2", "tolerance: ±1 mV", points=f"x: {X}, y: {Y}"), "add 'y_unit'"),
        (line("at: 2 mm"), "a length"),
        (line("at: 300 K", points=f"x: {X}, y: {Y}, x_unit: °C"), "°C"),
        (line("at: G"), "no parameter 'G'"),
        (line("at: 2") + "    dof: 9", "its own degrees of freedom"),
        (line("at: 2") + "  - {name: R, readings: [1 mV, 2 mV]}", "gives_value: true"),
    ],
)
def test_a_wrong_line_is_refused(text, said):
    (error,) = errors(text)
    assert (said in error.message, error.line is not None) == (True, True), error
