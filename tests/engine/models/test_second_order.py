"""`order: 2`, against exact variances, the published examples and numerical derivatives."""

import random
from math import sqrt

import mpmath
import pytest
from helpers import close, errors, example, model, run, to_last_digit, warned

import uncbudget

ORDER = "order: 2"
# EA-4/02, example S4
GAUGE_BLOCK = """unit: nm
parameters: {L: 50 mm}
model: l = l_s + l_d + d + d_c - L*(alpha*d_t + d_alpha*D_t) - l_v
inputs:
  l_s: {value: 50.00002 mm, components: [{name: u, expanded: 30 nm, k: 2}]}
  l_d: {value: 0 nm, components: [{name: u, half_width: 30 nm, distribution: triangular}]}
  d: {value: -94 nm, components: [{name: u, s: 12 nm, averaged: 5}]}
  d_c: {value: 0 nm, components: [{name: u, half_width: 32 nm}]}
  alpha: {value: 11.5e-6 /K}
  d_t: {value: 0 K, components: [{name: u, half_width: 0.05 K}]}
  d_alpha: {value: 0 /K, components: [{name: u, half_width: 2e-6 /K, distribution: triangular}]}
  D_t: {value: 0 K, components: [{name: u, half_width: 0.5 K}]}
  l_v: {value: 0 nm, components: [{name: u, half_width: 6.7 nm}]}
"""


def test_the_gauge_block_of_ea_4_02():
    first, second = run(GAUGE_BLOCK), run(f"{GAUGE_BLOCK}{ORDER}")
    assert (first.u_c, second.u_c) == (to_last_digit("32.2"), to_last_digit("34.3"))
    assert (second.rows[-1].second_order, second.warnings) == (("d_alpha", "D_t"), ())
    assert second.rows[-1].contribution == to_last_digit("11.8")
    said = "come to 11.8 nm, which makes u_c 34.3 nm and not 32.2 nm; add 'order: 2'"
    assert [said in warning.message for warning in first.warnings] == [True, True]


def test_the_end_gauge_has_the_two_terms_of_h_1_7():
    terms = {x.second_order: x.u for x in example("end-gauge-second-order").rows if x.second_order}
    printed = {("theta", "d_alpha"): "11.7", ("alpha_s", "d_theta"): "1.7"}
    assert terms == {pair: to_last_digit(u) for pair, u in printed.items()}


@pytest.mark.parametrize("seed", range(30))
def test_a_product_has_its_exact_variance(seed):
    rng = random.Random(seed)
    given = {x: (rng.choice([0, rng.uniform(-3, 3)]), rng.uniform(0.1, 2)) for x in "abc"}
    (a, u_a), (b, u_b), (c, u_c) = given.values()
    result = run(model("a*(2*b - c)", ORDER, **given))
    mean, variance = 2 * b - c, 4 * u_b**2 + u_c**2
    assert result.u_c**2 == close((a**2 + u_a**2) * (mean**2 + variance) - (a * mean) ** 2, 1e-9)
    assert (sum(row.share for row in result.rows), result.warnings) == (close(1), ())


def test_a_square_has_the_variance_of_a_normal_input():
    result = run(model("x^2", ORDER, x=(3, 0.5)))
    assert (result.value, result.u_c**2) == close((9, 4 * 9 * 0.25 + 2 * 0.5**4))
    assert run(model("x*x", ORDER, x=(0, 0.5))).u_c == close(sqrt(2) * 0.25)


FUNCTIONS = {
    "a/b": lambda a, b: a / b,
    "a^b": lambda a, b: a**b,
    "a^2.5*b^-3": lambda a, b: a**2.5 * b**-3,
    "-hypot(a, b)": lambda a, b: -mpmath.hypot(a, b),
    "atan2(a, b)": mpmath.atan2,
    "atan2(b, -a)": lambda a, b: mpmath.atan2(b, -a),
    "abs(a - b)*max(a, b)*min(a, b)": lambda a, b: (b - a) * a * b,
    **{
        f"{name}(a*b)*a": lambda a, b, name=name: getattr(mpmath, name)(a * b) * a
        for name in [
            "sqrt",
            "exp",
            "ln",
            "log10",
            "sin",
            "cos",
            "tan",
            "cot",
            "asin",
            "acos",
            "atan",
        ]
    },
}


@pytest.mark.parametrize("text", FUNCTIONS)
def test_each_function_has_the_terms_of_its_numerical_derivatives(text):
    at, u = (0.6, 0.9), (0.05, 0.08)

    def derivative(*by):
        with mpmath.workdps(30):
            return float(mpmath.diff(FUNCTIONS[text], at, (by.count(0), by.count(1))))

    added = sum(
        (derivative(i, j) ** 2 / 2 + derivative(i) * derivative(i, j, j)) * (u[i] * u[j]) ** 2
        for i in (0, 1)
        for j in (0, 1)
    )
    given = {"a": (at[0], u[0]), "b": (at[1], u[1])}
    result = run(model(f"[w = 2*a, 'Y = {text.replace('a*b', 'w*b/2')}']", ORDER, **given))
    found = sum(row.share for row in result.rows if row.second_order) * result.u_c**2
    scale = (180 * 60 / float(mpmath.pi)) ** 2 if result.unit == "′" else 1
    assert found == close(added * scale, 1e-9)


def test_a_negative_term_is_taken_off():
    result = run(model("sin(x)", ORDER, x=("0 rad", "0.3 rad")))
    assert (result.u_c**2, result.rows[-1].share) == close((0.09 - 0.3**4, -(0.3**4) / 0.0819))
    assert "taken off" in str(result)


def test_the_terms_carry_through_a_link_and_stay_out_of_the_trials(saved):
    saved(model("a*b", ORDER, a=(0, 2), b=(0, 3)), "product.yaml")
    text = "components: [{name: P, budget: product.yaml}, {name: Q, standard: 8}]"
    result = uncbudget.evaluate(saved(text), trials=100_000)
    assert (result.u_c, result.monte_carlo.u) == (close(10), close(10, 0.02))


def test_a_term_has_the_degrees_of_freedom_of_a_product():
    text = model("a*b", ORDER, a=(0, "1, dof: 6"), b=(0, "1, dof: 3"))
    assert run(text).dof == close(2)


@pytest.mark.parametrize(
    ("text", "warnings"),
    [
        (model("a + b", ORDER, a=(1, 1), b=(1, 1)), []),
        (
            model("a*b", ORDER, a=(1, 1), b=(1, 1)) + "correlations: [{between: [a, b], r: 0.5}]",
            ["order_correlated"],
        ),
        (model("x^2", ORDER, x=(0, "1, distribution: rectangular")), ["order_shape"]),
        (model("x^2", ORDER, x=(100, "1, distribution: rectangular")), []),
        (model("x^3", ORDER, x=(0, 1)), ["higher_order"]),
        (model("1/x", ORDER, x=(1, 0.6)), ["higher_order"]),
        (model("a*b*c", ORDER, a=(0, 1), b=(0, 1), c=(0, 1)), ["higher_order"] * 3),
        (model("a*b*c", ORDER, a=(0.2, 1), b=(0.2, 1), c=(0.2, 1)), ["higher_order"]),
    ],
)
def test_the_assumptions_are_checked(text, warnings):
    assert warned(text) == warnings


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (model("abs(x)", ORDER, x=(0, 1)), "no second or third derivative"),
        (model("x^1.5", ORDER, x=(0, 1)), "no second or third derivative"),
        (model("sin(x)", ORDER, x=("0 rad", "2 rad")), "variance negative"),
        (model("x", "order: 3", x=(0, 1)), "'3'"),
        (f"{ORDER}\ncomponents: [{{name: a, standard: 1}}]", "only together with 'model'"),
    ],
)
def test_what_second_order_cannot_do_is_refused(text, said):
    (error,) = errors(text)
    assert said in error.message
