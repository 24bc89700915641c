"""Monte Carlo against JCGM 101, exact distributions and scipy. Each run has a fixed seed."""

import json
import math
from decimal import Decimal

import numpy as np
import pytest
from helpers import AXLE, BUDGETS, model, one
from pytest import approx  # noqa: PT013
from scipy import stats

import uncbudget
from uncbudget.engine.evaluation import evaluate_budget
from uncbudget.engine.monte_carlo import run, tally
from uncbudget.engine.monte_carlo.model import OPERATIONS
from uncbudget.engine.monte_carlo.sampler import Sampler
from uncbudget.notation import operations

NORMAL_AXLE = AXLE.replace("unit: mm", "unit: mm\n    distribution: normal")
WEIGHT = """
model: dm = (m_R + dm_R)*(1 + (rho_a - 1.2)*(1/rho_W - 1/rho_R)) - 100000
inputs:
  m_R: {value: 100000, components: [{name: a, standard: 0.05}]}
  dm_R: {value: 1.234, components: [{name: a, standard: 0.02}]}
  rho_a: {value: 1.2, components: [{name: a, half_width: 0.1}]}
  rho_W: {value: 8000, components: [{name: a, half_width: 1000}]}
  rho_R: {value: 8000, components: [{name: a, half_width: 50}]}
"""
BOX = "standard: 1, distribution: rectangular"
SHAPES = {
    "half_width: 2": stats.uniform(-2, 4),
    "resolution: 2": stats.uniform(-1, 2),
    "half_width: 2, distribution: triangular": stats.triang(0.5, -2, 4),
    "half_width: 2, distribution: arcsine": stats.arcsine(-2, 4),
    "half_width: 2, distribution: trapezoidal, beta: 0.5": stats.trapezoid(0.25, 0.75, -2, 4),
    "half_width: 2, distribution: normal, k: 4": stats.norm(0, 0.5),
    "standard: 2, dof: 4": stats.norm(0, 2),
    "expanded: 2, k: 2": stats.norm(),
    "expanded: 2, k: 2, dof: 6": stats.t(6),
    "s: 2, n: 6, averaged: 4": stats.t(5),
    "s: 2, n: 6, distribution: normal": stats.norm(0, 2),
    "readings: [-1, 1, -1, 1, 0]": stats.t(4),
    "pooled: [{s: 1, n: 4}, {s: 1, n: 5}]": stats.t(7),
    "s: 1, n: 3, prior: {s: 1, n: 3}": stats.t(5, scale=(4 / 5) ** 0.5),  # a variance of 4/3
}


def simulated(text, **options):
    return uncbudget.evaluate(uncbudget.loads(text), mc=True, **options)


def draws(text, size=200_000):
    return Sampler(evaluate_budget(uncbudget.loads(text), {})).draw(5, 0, size)


def pair(first, second, r, equation="y = a - b"):
    def components(keys):
        return ", ".join(f"{{name: x, {each}}}" for each in keys.split(" + "))

    return (
        f"model: {equation}\ncorrelations: [{{between: [a, b], r: {r}}}]\ninputs:\n"
        f"  a: {{value: 0, components: [{components(first)}]}}\n"
        f"  b: {{value: 0, components: [{components(second)}]}}\n"
    )


def _half(interval):
    return (interval[1] - interval[0]) / 2


# The tolerances are four standard errors at a million trials, plus the reference's own rounding.
def test_the_roundness_paper(cli):
    mc = simulated((BUDGETS / "cmm-roundness.yaml").read_text(encoding="utf-8")).monte_carlo
    assert (mc.u, mc.k) == (approx(2.743, abs=0.008), approx(1.936, abs=0.005))
    assert _half(mc.symmetric) == approx(5.310, abs=0.02)
    shown = " ".join(cli("eval", "--mc", "budgets/cmm-roundness.yaml").stdout.split())
    assert "U for 95 % 5.4 µm, k = 1.96 5.3 µm, k = 1.94" in shown


def test_the_axle():
    mc = simulated(NORMAL_AXLE).monte_carlo
    assert 1000 * _half(mc.symmetric) == approx(5.43, abs=0.02)
    assert (mc.d_low, mc.d_high) == approx((6.04 - 5.43,) * 2, abs=0.03)
    assert (mc.mean, mc.delta, mc.validated) == (approx(130.0504, abs=2e-5), approx(0.05), False)


def test_jcgm_101_9_2_4():
    boxes = [f"{{name: x, standard: {u}, distribution: rectangular}}" for u in (1, 1, 1, 10)]
    mc = simulated(f"components: [{', '.join(boxes)}]").monte_carlo
    assert (mc.u, *mc.symmetric) == approx((10.15, -17.0, 17.0), abs=0.09)
    assert mc.u == approx(103**0.5, abs=0.02)


def test_jcgm_101_9_3():
    result = simulated(WEIGHT)
    mc = result.monte_carlo
    assert (result.u_c, mc.u) == (approx(0.0539, abs=5e-5), approx(0.0755, abs=3e-4))
    assert (mc.shortest, mc.validated) == (approx((1.084, 1.384), abs=0.005), False)


def test_jcgm_101_9_4():
    result = simulated(model("y = a^2 + b^2", a=("0", "0.005"), b=("0", "0.005")))
    mc = result.monte_carlo
    assert (result.u_c, mc.validated) == (0, False)
    assert (mc.mean, mc.u) == approx((5e-5, 5e-5), abs=3e-7)
    assert mc.shortest == approx((0, 1.498e-4), abs=1e-6)


def test_a_normal_sum_is_validated():
    mc = simulated(one("standard: 2 µm", "coverage: {p: 99 %}")).monte_carlo
    assert (mc.p, mc.validated, mc.k) == (0.99, True, approx(2.576, abs=0.02))
    assert (mc.coverage_of_u_c, mc.coverage_of_U) == approx((0.6827, 0.99), abs=0.002)
    assert mc.symmetric == approx((-5.152, 5.152), abs=0.04)


@pytest.mark.parametrize("keys", SHAPES)
def test_each_sampler(keys):
    alone = draws(f"components: [{{name: x, {keys}}}]")
    correlated = draws(pair(keys, BOX, 0.5, "y = a + 0*b"))
    assert min(stats.kstest(x, SHAPES[keys].cdf).pvalue for x in (alone, correlated)) > 0.001


def test_two_points():
    for text in (
        one("half_width: 2 | distribution: two_point"),
        pair("half_width: 2, distribution: two_point", BOX, 0.5, "y = a + 0*b"),
    ):
        values, counts = np.unique(draws(text), return_counts=True)
        assert list(values) == [-2, 2]
        assert stats.binomtest(counts[0], sum(counts)).pvalue > 0.001


def test_a_correlated_sum_keeps_its_shape():
    sample = draws(pair("half_width: 3 + half_width: 1", BOX, 0.8, "y = a + 0*b"))
    assert stats.kstest(sample, stats.trapezoid(0.25, 0.75, -4, 8).cdf).pvalue > 0.001


@pytest.mark.parametrize("r", [-0.7, 0.3, 0.75])
@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("standard: 1", "standard: 2"),
        ("s: 1, n: 12", "s: 2, n: 12"),
        ("s: 1, n: 12", "s: 2, n: 20"),
        (BOX, BOX),
        ("half_width: 1, distribution: arcsine", "standard: 1"),
        ("half_width: 1, distribution: two_point", BOX),
        (f"{BOX} + s: 1, n: 12", "half_width: 1, distribution: arcsine + standard: 0.2"),
    ],
)
def test_the_stated_correlation_is_reached(first, second, r):
    a, b = (draws(pair(first, second, r, y)) for y in ("y = a + 0*b", "y = b + 0*a"))
    assert np.corrcoef(a, b)[0, 1] == approx(r, abs=0.008)


@pytest.mark.parametrize("keys", ["standard: 1", BOX, "s: 1, n: 5", f"{BOX} + standard: 1"])
@pytest.mark.parametrize(("r", "equation"), [(1, "y = a - b"), (-1, "y = a + b")])
def test_full_correlation_cancels(keys, r, equation):
    assert np.abs(draws(pair(keys, keys, r, equation))).max() < 1e-6


def test_a_correlation_that_the_shapes_cannot_have():
    result = simulated(pair(BOX, "standard: 1", 1, "y = a + b"), trials=10_000)
    assert (
        f"used the nearest possible value, {math.sqrt(3 / math.pi):.3f}"
        in result.warnings[0].message
    )


def test_paired_readings_give_a_t():
    mc = simulated((BUDGETS / "resistance.yaml").read_text(encoding="utf-8")).monte_carlo
    assert _half(mc.symmetric) == approx(stats.t.ppf(0.975, 4) * 0.07107, rel=0.01)


def test_what_is_not_counted_is_not_drawn():
    text = """components:
      - {name: a, sensitivity: -2, larger_of: [{name: b, standard: 3}, {name: c, standard: 2}]}
      - {name: d, parts: [{name: e, standard: 8}, {name: f, standard: 50, negligible: cancels}]}
    """
    assert draws(text).std() == approx(10, rel=0.007)


def test_a_relative_budget_with_a_value():
    mc = simulated(one("half_width: 1 %", "unit: percent\nvalue: 200 mm")).monte_carlo
    assert (mc.u, *mc.symmetric) == approx((3**-0.5, 198.1, 201.9), abs=0.003)


@pytest.mark.parametrize(("n", "mean"), [(3, approx(0, abs=0.05)), (2, None)])
def test_too_few_degrees_of_freedom_for_a_variance(cli, saved, n, mean):
    text = one(f"s: 1 µm | n: {n}")
    mc = simulated(text).monte_carlo
    assert (mc.u, mc.k, mc.mean) == (None, None, mean)
    assert _half(mc.symmetric) == approx(stats.t.ppf(0.975, n - 1), rel=0.02)
    assert f"u1 has a t distribution with ν = {n - 1}" in cli("eval", "--mc", saved(text)).stdout


def test_trials_outside_the_domain():
    result = simulated(model("y = sqrt(x)", x=("1", "0.5")))
    mc = result.monte_carlo
    assert mc.undefined_trials / mc.trials == approx(stats.norm.cdf(-2), abs=6e-4)
    assert not mc.validated
    assert any(
        f"cannot be calculated in {mc.undefined_trials} of" in each.message
        for each in result.warnings
    )


@pytest.mark.parametrize(
    ("head", "says"),
    [("tolerance: ±3.1 µm", "Cp would be 0.7"), ("requirements: {target: 2.1 µm}", "above the")],
)
def test_a_pass_that_would_fail_by_monte_carlo(head, says):
    text = one("s: 1 µm | n: 5", head)
    result = simulated(text)
    assert (uncbudget.evaluate(uncbudget.loads(text)).status, result.status) == ("pass", "warn")
    assert says in result.warnings[0].message


@pytest.mark.parametrize(
    ("component", "head", "status"),
    [
        ("s: 1 µm | n: 5", "coverage: {k: 3}\nrequirements: {target: 3.5 µm}", "warn"),
        ("standard: 1 µm", "coverage: {k: 1}\nrequirements: {target: 1.5 µm}", "pass"),
    ],
)
def test_a_target_is_compared_at_the_budgets_own_k(component, head, status):
    assert simulated(one(component, head)).status == status


def test_a_direction_near_half_a_turn():
    result = simulated(model("a = atan2(y, x)", x=("-50 mm", "2 µm"), y=("1 µm", "2 µm")))
    assert result.monte_carlo.u == approx(math.degrees(2 / 50_000) * 60, rel=0.005)


def test_a_u_that_depends_on_single_trials_is_not_reported():
    mc = simulated(model("y = 1/b", b=("1", "0.3"))).monte_carlo
    assert (mc.mean, mc.u) == (None, None)
    assert mc.symmetric == approx((1 / (1 + 1.96 * 0.3), 1 / (1 - 1.96 * 0.3)), rel=0.01)


def test_errors_that_cancel_leave_no_scatter():
    text = pair(BOX, BOX, 1).replace("value: 0", "value: 50")
    assert simulated(text, trials=10_000).monte_carlo.symmetric == (0, 0)


def test_sampling_noise_does_not_invalidate_an_exact_interval():
    mc = simulated(one("s: 9 µm | n: 3")).monte_carlo
    assert mc.validated or mc.undecided


def test_intervals_are_those_of_the_sorted_trials():
    sample = np.random.default_rng(3).gamma(2, size=20_000)
    sieve = tally.sieve_for(np.sort(sample[:5000]), 0.95, (), 0)
    found = tally.intervals([tally.tally(part, sieve) for part in np.split(sample, 4)], 0.95)
    y = np.sort(sample)
    best = np.argmin(y[19_000:] - y[:1000])
    assert (found.symmetric, found.shortest) == ((y[499], y[19_499]), (y[best], y[best + 19_000]))


def test_adaptive_runs(monkeypatch):
    mc = simulated(NORMAL_AXLE, trials="auto").monte_carlo
    assert (mc.converged, mc.trials % 10_000) == (True, 0)
    assert 1000 * _half(mc.symmetric) == approx(5.43, abs=0.025)
    assert simulated(NORMAL_AXLE, trials=mc.trials).monte_carlo.symmetric == mc.symmetric
    monkeypatch.setattr(run, "MOST_TRIALS", 100_000)
    result = simulated(NORMAL_AXLE, trials="auto")
    assert (result.monte_carlo.converged, result.status) == (False, "warn")
    assert "reached its limit" in result.warnings[0].message


def test_the_seed_alone_decides(cli):
    def output(*options):
        files = "budgets/end-gauge.yaml", "budgets/resistance.yaml"
        result = cli("eval", *files, "--trials", "1.2e5", "--format", "json", *options)
        return [entry["monte_carlo"] for entry in json.loads(result.stdout)["budgets"]]

    first = output("--jobs", 1)
    assert first == output("--jobs", 3) == output() != output("--seed", 2)
    budget = uncbudget.load(BUDGETS / "end-gauge.yaml")
    assert uncbudget.evaluate(budget, trials=120_000).to_dict()["monte_carlo"] == first[0]


@pytest.mark.parametrize("option", ["--trials=0", "--trials=2e8", "--trials=many", "--seed=-1"])
def test_wrong_options(cli, option):
    assert cli("eval", "budgets/axle.yaml", option).exit_code == 2


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (one("standard: 1", "coverage: {p: 99.99 %}"), "too few"),
        (model("y = x", x=("1e7", "1e-10")), "16 digits"),
    ],
)
def test_runs_that_could_not_be_trusted(text, says):
    with pytest.raises(uncbudget.BudgetError, match=says):
        simulated(text, trials=1000)


@pytest.mark.parametrize("name", operations.OPERATIONS)
def test_arrays_and_decimals_agree_on_each_operation(name):
    rule = operations.OPERATIONS[name]
    arguments = [Decimal("0.3"), Decimal("0.7")][: len(rule.partials)]
    assert OPERATIONS[name](*map(float, arguments)) == approx(float(rule.value(*arguments)))


PRIOR = "s: 1, n: 5, prior: {s: 1, n: 5}"  # u² = 8/7, with 9 degrees of freedom


@pytest.mark.parametrize("other", [PRIOR, "s: 1, n: 10", f"{PRIOR} + standard: 0.001"])
def test_a_prior_is_not_widened_again(other):
    sample = draws(pair(other, PRIOR, 0.5, "y = b + 0*a"))
    assert sample.std() == approx((8 / 7) ** 0.5, rel=0.01)


@pytest.mark.parametrize(
    "keys",
    [
        "s: 1 | n: 5 | distribution: normal",
        "standard: 1 | reliability: 50 %",
        "s: 1 | n: 5 | prior: {s: 1, n: 5}",
        "parts: [{name: a, standard: 1}] | dof: 3",
        "s: 1 | n: 20",
    ],
)
def test_the_intervals_are_compared_under_the_same_assumptions(keys):
    assert simulated(one(keys, "coverage: {p: 95 %}")).monte_carlo.recommended == "gum"


@pytest.mark.parametrize(
    ("text", "recommended", "says"),
    [
        (one("standard: 1 µm"), "gum", "the GUM result: U = 2.0 µm, k = 2."),
        (one("standard: 1 µm", "coverage: {k: 1}"), "gum", "the GUM result: U = 1.0 µm"),
        (one("s: 1 µm | n: 5"), "gum_with_p", "U95 = 2.8 µm, p = 95 %"),
        (one("s: 1 µm | n: 20", "coverage: {k: 3}"), "gum_with_p", "covers only 99.3 %"),
        (one("half_width: 10 µm"), "monte_carlo", "the Monte Carlo result: U95 = 9.5 µm, p = 95 %"),
        (model("y = exp(x)", x=("0", "0.5")), "monte_carlo", "result: 0.37"),  # e^(−0.98)
        (model("y = sqrt(x)", x=("1", "0.5")), None, "Report neither"),
    ],
)
def test_which_result_to_report(cli, saved, text, recommended, says):
    assert simulated(text).monte_carlo.recommended == recommended
    assert says in " ".join(cli("eval", "--mc", saved(text)).stdout.split())
