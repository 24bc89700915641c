"""Decision rules and risks, against JCGM 106, closed forms and a simulation."""

import math

import numpy as np
import pytest
from helpers import AXLE, check, close, errors, one, run, to_last_digit
from scipy import optimize, stats

import uncbudget

RESISTOR = one("standard: 0.04 Ω", "tolerance: 1500 ± 0.2 Ω\nprocess: {mean: 1500 Ω, sd: 0.12 Ω}")
BEARING = one(
    "standard: 0.25 µm",
    "tolerance: zone 2 µm\nprocess: {mean: 1 µm, sd: 0.5 µm, distribution: gamma}",
)
PRODUCED = AXLE + "process: {mean: 130.048 mm, sd: 4 µm}\n"
INWARD, OUTWARD = (f"rule: guarded_{word}" for word in ("acceptance", "rejection"))


def ruled(text, keys):
    return run(f"{text}decision: {{{keys}}}\n")


def _plain(tolerance, u="1 µm", more=""):
    return one(f"standard: {u}", f"tolerance: {tolerance}\n{more}")


@pytest.mark.parametrize(
    ("text", "keys", "consumer", "producer"),
    [
        (RESISTOR, f"{INWARD}, guard_band: 0.02 Ω", "0.9878", "6.903"),
        (BEARING, "rule: simple", "0.8019", "1.744"),
        (BEARING, "max_consumer_risk: 0.1 %", "0.1000", "7.549"),
        (PRODUCED, "rule: simple", "0.2141", "2.560"),
        (PRODUCED, f"{INWARD}, guard_band: 2u", "0.006662", "33.28"),
        (PRODUCED, "rule: Guarded Acceptance, guard_band: 1U", "0.006662", "33.28"),
        (PRODUCED, f"{OUTWARD}, guard_band: 2 u_c", "0.5562", "0.02789"),
    ],
    ids=lambda value: value[-30:],
)
def test_the_reference_risks(text, keys, consumer, producer):
    found = ruled(text, keys).conformity
    assert 100 * found.consumer_risk == to_last_digit(consumer)
    assert 100 * found.producer_risk == to_last_digit(producer)


def test_the_reference_limit_and_probability():
    found = ruled(BEARING, "max_consumer_risk: 0.1 %").conformity
    assert found.acceptance == (None, to_last_digit("1.6718"))
    assert (found.guard_band, found.consumer_risk <= 0.001) == (to_last_digit("0.3282"), True)
    assert 100 * run(PRODUCED).conformity.probability == to_last_digit("99.735")


@pytest.mark.parametrize("distribution", ["normal", "gamma", "rectangular"])
@pytest.mark.parametrize(
    ("tolerance", "u", "share", "mean", "band"),
    [
        ("8 to 11", 0.001, 0, 10, 0),
        ("8 to 11", 0.001, 0, 10, 2),
        ("8 to 11", 10, 0, 10, 0),
        ("8 to 11", 10, 0, 10, -1),
        ("8 to 11", 0.3, 0, 12, 1),
        ("min 9", 0.3, 0, 10, 1),
        ("zone 1.5", 0.3, 0, 0.6, -1),
        ("8 to 11", 0.1, 0.05, 10, 1),
    ],
)
def test_against_a_simulation(distribution, tolerance, u, share, mean, band):
    rule = (
        f"{INWARD if band > 0 else OUTWARD}, guard_band: {abs(band)}u" if band else "rule: simple"
    )
    process = f"value: 10 mm\nprocess: {{mean: {mean} mm, sd: 1 mm, distribution: {distribution}}}"
    result = ruled(_plain(f"{tolerance} mm", f"{u} mm + {100 * share} %", process), rule)
    rng, n = np.random.default_rng(11), 1_000_000
    true = {
        "normal": lambda: rng.normal(mean, 1, n),
        "gamma": lambda: rng.gamma(mean**2, 1 / mean, n),
        "rectangular": lambda: rng.uniform(mean - 3**0.5, mean + 3**0.5, n),
    }[distribution]()
    measured = true + rng.standard_normal(n) * (u + share * np.abs(true))
    low, high = result.tolerance.lower or -np.inf, result.tolerance.upper or np.inf
    good = (low <= true) & (true <= high)
    # A = T ∓ r·(u + share·A), solved for A
    accepted = (measured >= (low + band * u) / (1 - band * share)) & (
        measured <= (high - band * u) / (1 + band * share)
    )
    for risk, wrong in [
        (result.conformity.consumer_risk, accepted & ~good),
        (result.conformity.producer_risk, good & ~accepted),
    ]:
        assert abs(wrong.sum() - n * risk) <= 4.5 * math.sqrt(n * risk * (1 - risk)) + 1


@pytest.mark.parametrize("u", [1e-3, 1, 10])
def test_a_process_centred_on_its_only_limit(u):
    """Either risk is then an orthant of a bivariate normal distribution: atan(u/σ)/2π."""
    found = run(_plain("max 5 mm", f"{u} µm", "process: {mean: 5 mm, sd: 1 µm}")).conformity
    assert (found.consumer_risk, found.producer_risk) == close((math.atan(u) / math.tau,) * 2, 1e-7)


def test_min_probability_counts_both_tails():
    def short_of(x):
        return stats.norm.cdf(2.1 - x) - stats.norm.cdf(-2.1 - x) - 0.95

    limit = optimize.brentq(short_of, 0, 2.1)
    assert limit < 2.1 - stats.norm.ppf(0.95) - 0.01
    found = ruled(_plain("±2.1 µm"), "min_probability: 95 %").conformity
    assert found.acceptance == close((-limit, limit), 1e-9)


@pytest.mark.parametrize(
    ("tolerance", "keys", "zone"),
    [
        ("min 40 µm", "min_probability: 95 %", (40 + stats.norm.ppf(0.95), None)),
        ("zone 2 µm", "min_probability: 95 %", (None, 2 - stats.norm.ppf(0.95))),
        ("max 9 µm", f"{OUTWARD}, min_probability: 99 %", (None, 9 + stats.norm.ppf(0.99))),
        ("10 ± 5 µm", f"{INWARD}, guard_band: T/10", (6, 14)),
    ],
)
def test_acceptance_zones(tolerance, keys, zone):
    assert ruled(_plain(tolerance), keys).conformity.acceptance == close(zone, 1e-9)


def test_each_limit_has_its_own_uncertainty():
    larger = "larger_of: [{name: a, standard: 2 %}, {name: b, standard: 2 g}]"
    text = one(larger, "tolerance: 50 to 150 g\nvalue: 100 g")
    found = ruled(text, f"{INWARD}, guard_band: 2u").conformity
    assert found.acceptance == close((54, 150 / 1.04), 1e-10)
    z = stats.norm.ppf(0.9)
    found = ruled(text, "min_probability: 90 %").conformity
    assert found.acceptance == close((50 + 2 * z, 150 / (1 + 0.02 * z)), 1e-9)


@pytest.mark.parametrize(
    ("tolerance", "keys"),
    [
        ("±2 µm", f"{INWARD}, guard_band: 2u"),
        ("±1.9 µm", "min_probability: 95 %"),
        ("zone 1.5 µm", f"{INWARD}, guard_band: 1U"),
    ],
)
def test_no_acceptance_zone(tolerance, keys):
    result = ruled(_plain(tolerance, more="value: 0 µm"), keys)
    assert (result.conformity.acceptance, result.conformity.accepted) == (None, False)
    assert check(result, "decision").status == "fail"
    assert "no acceptance zone" in check(result, "decision").message


def test_a_rejected_value_does_not_fail_the_budget():
    result = ruled(_plain("±9 µm", more="value: 8 µm"), f"{INWARD}, guard_band: 2u")
    assert (result.conformity.accepted, result.status) == (False, "pass")
    assert "conformity" not in run(AXLE).to_dict()


@pytest.mark.parametrize(
    ("keys", "language", "shown"),
    [
        (
            f"{INWARD}, guard_band: 2u",
            "en",
            "2u = 6.168 µm Acceptance zone 130.04317 to 130.05283 mm",
        ),
        (f"{OUTWARD}, guard_band: 1u", "zh", "130.03392～130.06208 mm"),
        ("max_consumer_risk: 1 %", "en", "needs no guard band"),
    ],
)
def test_what_eval_shows(cli, saved, keys, language, shown):
    path = saved(f"{PRODUCED}decision: {{{keys}}}")
    assert shown in " ".join(cli("eval", path, "--lang", language).stdout.split())


def test_a_process_from_readings_loses_the_measurements_variance():
    process = "process: {readings: [-5, 0, 5], unit: µm, relative_to: nominal}"
    from_readings = run(_plain("10 ± 0.01 mm", "3 µm", process)).conformity
    given = run(_plain("10 ± 0.01 mm", "3 µm", "process: {mean: 10 mm, sd: 4 µm}")).conformity
    assert from_readings.consumer_risk == close(given.consumer_risk, 1e-9)


def test_the_table_of_risks(cli, saved):
    rows = {row.r: row for row in uncbudget.risks(uncbudget.loads(PRODUCED))}
    assert (min(rows), max(rows), len(rows)) == (-3, 3, 13)
    assert 100 * rows[2].producer_risk == to_last_digit("33.28")
    assert rows[2].specific_consumer_risk == close(stats.norm.sf(2) + stats.norm.sf(5.1339), 1e-8)
    without = " ".join(cli("risk", saved(AXLE)).stdout.split())
    assert "+2.0u 130.04317 to 130.05283 mm 2.275 % 97.72 %" in without


@pytest.mark.parametrize(
    ("more", "says"),
    [
        ("decision: {rule: simple, guard_band: 2u}", "has no guard band"),
        ("decision: {guard_band: 2u}", "has no guard band"),
        (f"decision: {{{INWARD}}}", "needs a guard band"),
        (f"decision: {{{INWARD}, guard_band: 2}}", "no unit"),
        (f"decision: {{{INWARD}, guard_band: -2u}}", "negative"),
        (f"decision: {{{INWARD}, guard_band: 2u, min_probability: 95 %}}", "keep one"),
        ("decision: {max_consumer_risk: 0.1 %}", "add 'process'"),
        ("decision: {min_probability: 95}", "as in 95 %"),
        ("process: {mean: 10 mm}", "'sd' is missing"),
        ("process: {mean: 10 kg, sd: 1 µm}", "is a mass"),
        ("process: {mean: 10 mm, sd: 0 µm}", "above zero"),
        ("process: {mean: -1 µm, sd: 1 µm, distribution: gamma}", "mean above zero"),
        ("process: {readings: [10.0001, 10.0002], unit: mm}", "cannot be told"),
    ],
)
def test_refusals(more, says):
    (error,) = errors(_plain("10 ± 0.01 mm", more=more))
    assert says in error.message


def test_a_rule_needs_a_tolerance():
    assert "add 'tolerance'" in errors(one("standard: 1 µm", "decision: {rule: simple}"))[0].message
