"""The coverage factor from Monte Carlo, and the distributions of JCGM 101 6.4 beyond the bounds."""

from math import log, sqrt

import pytest
from helpers import check, close, errors, model, one, run, to_last_digit, warned
from scipy import integrate, optimize, stats

import uncbudget

BY_TRIALS = "coverage: {p: 95 %, method: monte_carlo}"
S10 = "components:\n" + "".join(
    f"  - {{name: x, half_width: {a} µm}}\n" for a in (50, 25, 3.45, 0.8)
)


def simulated(text):
    return uncbudget.evaluate(uncbudget.loads(text), trials=200_000).monte_carlo


def test_ea_4_02_s10():
    result = run(f"{BY_TRIALS}\nrequirements: {{target: 60 µm}}\n{S10}")
    assert (result.k, result.coverage_method) == (to_last_digit("1.83"), "monte_carlo")
    assert result.statement == "U = 59 µm, k = 1.83, p = 95 % (Monte Carlo)"
    assert check(result, "target").status == "pass"  # k = 2 gives 65 µm


def test_the_trials_that_are_asked_for_give_k():
    result = uncbudget.evaluate(uncbudget.loads(f"{BY_TRIALS}\n{S10}"), trials=5000, seed=7)
    low, high = result.monte_carlo.symmetric
    assert (result.U, result.monte_carlo.recommended) == (close((high - low) / 2), "monte_carlo")
    assert result.monte_carlo.coverage_of_U == close(0.95, 0.003)


def test_a_decision_uses_that_U_and_the_distribution_of_the_trials():
    head = (
        f"{BY_TRIALS}\ntolerance: 10 ± 1 mm\ndecision: {{rule: guarded_acceptance, guard_band: U}}"
    )
    parts = uncbudget.decide(
        uncbudget.loads(one("half_width: 0.1 mm", head)), ["10.904 mm", "10.906 mm"]
    )
    assert [(x.accepted, x.U) for x in parts] == [
        (True, close(0.095, 0.002)),
        (False, close(0.095, 0.002)),
    ]
    assert parts[0].probability == close(0.98, 0.001)


def test_k_follows_the_value():
    """A rectangle of 1 % and one of 0.1 N add up to a trapezium, which is a triangle at 10 N."""
    text = f"""{BY_TRIALS}
value: 2 N
tolerance: 1 to 12 N
components: [{{name: a, half_width: 1 %}}, {{name: b, half_width: 0.1 N}}]"""
    triangle = close(0.2 * (1 - sqrt(0.05)), 0.003)
    assert triangle == uncbudget.decide(uncbudget.loads(text), ["10 N"])[0].U


def test_an_interval_beside_the_value_gets_a_warning():
    text = one("standard: 100 % | distribution: exponential", f"{BY_TRIALS}\nvalue: 2 g")
    assert (run(text).U, warned(text)) == (close(log(39), 0.01), ["mc_shifted"])


def test_t_for_a_standard_uncertainty():
    text = one("standard: 2 g | distribution: t | dof: 5")
    assert (run(text).u_c, run(text).dof, run(text).rows[0].distribution) == (2, 5, "t")
    assert simulated(text).symmetric[1] == close(2 * stats.t.ppf(0.975, 5), 0.02)


@pytest.mark.parametrize("d", ["0.05 V", "50 mV", "50 %"])
def test_the_curvilinear_trapezoid(d):
    """The example of JCGM 101 6.4.3 has u = 0.060 V."""
    result = run(one(f"half_width: 0.1 V | distribution: curvilinear trapezoid | d: {d}"))
    assert (result.u_c, result.u_c) == (close(sqrt(0.01 / 3 + 0.0025 / 9)), to_last_digit("0.060"))


def test_the_draws_of_a_curvilinear_trapezoid_alone_and_correlated():
    def tail(x):
        return integrate.quad(lambda a: max(a - x, 0) / (2 * a), 0.5, 1.5, points=[x])[0]

    end = optimize.brentq(lambda x: tail(x) - 0.025, 0.6, 1.4)
    shape = "{name: x, half_width: 1, distribution: curvilinear_trapezoid, d: 0.5}"
    assert simulated(f"components: [{shape}]").symmetric == close((-end, end), 0.01)
    both = f"components: [{shape}, {shape}]\ncorrelations: [{{between: [u1, u2], r: 1}}]"
    assert simulated(both).symmetric == close((-2 * end, 2 * end), 0.01)


def test_a_thermal_term_may_have_inexact_limits():
    keys = "temperature_difference: 0.2 K | alpha: 1e-5 /K | distribution: 曲线梯形 | d: 0.1 K"
    assert run(one(keys, "parameters: {L: 1 m}")).u_c == close(sqrt(4 / 3 + 1 / 9))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("100 %, distribution: exponential", stats.expon(scale=2)),
        ("1, distribution: lognormal", stats.lognorm(sqrt(log(1.25)), scale=2 / sqrt(1.25))),
    ],
)
def test_skewed_distributions_keep_their_side(keys, expected, sign):
    ends = tuple(sorted(sign * expected.ppf([0.025, 0.975])))
    found = simulated(model(f"Y = {sign}*x", x=(2, keys)))
    assert (found.mean, found.u) == close((2 * sign, expected.std()), 0.02)
    assert found.symmetric == close(ends, 0.05)
    direct = f"value: 2\ncomponents: [{{name: x, standard: {keys}, sensitivity: {sign}}}]"
    assert simulated(direct).symmetric == pytest.approx([x + 2 - 2 * sign for x in ends], abs=0.1)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (one("standard: 1 | distribution: t"), "add 'dof'"),
        (one("half_width: 1 | distribution: curvilinear"), "needs 'd'"),
        (one("half_width: 1 | d: 0.1"), "distribution: curvilinear_trapezoid"),
        (one("half_width: 1 V | distribution: curvilinear | d: 2 V"), "larger than"),
        (one("half_width: 1 V | distribution: curvilinear | d: 0.1"), "the same kind"),
        (one("half_width: 1 V | distribution: curvilinear | d: 5 % | k: 2"), "follows from 'd'"),
        (one("half_width: 1 V | distribution: exponential"), "exponential"),
        (one("standard: 1 V | distribution: lognormal"), "above zero"),
        (one("standard: 1 V | distribution: lognormal", "value: -5 V"), "above zero"),
        (one("standard: 1", "coverage: {k: 2, method: monte_carlo}"), "cannot be used together"),
        (one("standard: 1", "coverage: {method: monte_carlo}"), "'p'"),
        (model("x^2", BY_TRIALS, x=(0, 1)), "add 'order: 2'"),
    ],
)
def test_refusals(text, said):
    (error,) = errors(text)
    assert (said in error.message, error.line is not None) == (True, True), error


def test_monte_carlo_refuses_a_correlated_skewed_quantity():
    text = model("a + b", a=(1, "1, distribution: exponential"), b=(1, 1))
    with pytest.raises(uncbudget.BudgetError, match="skewed"):
        simulated(text + "correlations: [{between: [a, b], r: 0.5}]")
