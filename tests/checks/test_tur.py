"""The test uncertainty ratio, and the risks as calibration laboratories state them."""

import pytest
from helpers import check, close, errors, one, run, to_last_digit, warned
from scipy import integrate, optimize, stats

import uncbudget


def _angle(requirement, u="0.53′"):
    return one(f"standard: {u}", f"tolerance: ±2′\nrequirements: {{{requirement}}}")


@pytest.mark.parametrize(
    "requirement",
    ["tur: 3", "tur: '3:1'", "tur: ≥3", "target: MPEV/3", "target: U ≤ MPEV/3", "target: 1/3 MPEV"],
)
def test_jjf_1094_fails_although_cp_passes(requirement):
    result = run(_angle(requirement))
    assert result.tur == close(4 / (4 * 0.53))
    assert [x.id for x in result.checks if x.status == "fail"] == [requirement.partition(":")[0]]
    assert check(result, "cp").status == "pass"
    # U may be 2/3′, so u may be 1/3′.
    assert [x.value for piece in result.advice for x in piece.changes] == ["0.33′"]


@pytest.mark.parametrize(("u", "status"), [("0.25′", "pass"), ("0.2500001′", "fail")])
def test_the_limit_itself_passes(u, status):
    found = check(run(_angle("tur: 4", u)), "tur")
    assert (found.status, found.limits) == (status, (4, None))


def test_it_is_listed_only_if_it_is_required_and_then_counts_as_checked():
    plain = run(one("standard: 1 µm", "tolerance: zone 20 µm"))
    assert (plain.status, plain.tur) == ("unchecked", close(5))
    assert "tur" not in [each.id for each in plain.checks]
    assert (
        run(one("standard: 1 µm", "tolerance: zone 20 µm\nrequirements: {tur: 4}")).status == "pass"
    )


def test_a_ratio_that_cannot_be_meant_is_refused_or_warned_of():
    assert "write 4 for 4:1" in errors(_angle("tur: 1/3"))[0].message
    assert (
        "no width"
        in errors(one("s: 1 µm", "tolerance: max 5 mm\nrequirements: {tur: 4}"))[0].message
    )
    assert warned(_angle("tur: 3") + "coverage: {k: 1}") == ["tur_coverage"]


def test_monte_carlo_warns_if_its_interval_fails_the_ratio():
    text = one("s: 0.3′ | n: 5", "tolerance: ±2′\nrequirements: {tur: 3}")  # t95(4) = 2.78
    result = uncbudget.evaluate(uncbudget.loads(text), trials=20_000)
    assert "mc_tur" in [each.id for each in result.warnings]


def test_derive_gives_the_largest_U_for_each_ratio():
    found = uncbudget.derive(uncbudget.loads(_angle("tur: 10"))).tur
    assert [(x.tur, x.U, x.u_c) for x in found] == [close((n, 2 / n, 1 / n)) for n in (3, 4, 10)]
    assert uncbudget.derive("max 5 mm", value="4 mm").tur == ()


def test_the_risks_at_a_tur_of_4():
    found = run(one("standard: 1 µm", "tolerance: ±8 µm\nprocess: {in_tolerance: 95 %}")).conformity
    assert 100 * found.consumer_risk == to_last_digit("0.858")
    assert 100 * found.conditional_consumer_risk == to_last_digit("0.910")


@pytest.mark.parametrize(
    ("tolerance", "keys", "limits", "family"),
    [
        ("10 ± 2 V", "mean: 11 V", (8, 12), lambda sd: stats.norm(11, sd)),
        ("max 12 V", "mean: 11 V", (-99, 12), lambda sd: stats.norm(11, sd)),
        (
            "10 ± 2 V",
            "distribution: rectangular",
            (8, 12),
            lambda sd: stats.uniform(10 - sd, 2 * sd),
        ),
        (
            "zone 3 V",
            "mean: 2 V, distribution: gamma",
            (-99, 3),
            lambda sd: stats.gamma(4 / sd**2, scale=sd**2 / 2),
        ),
    ],
)
def test_the_spread_follows_from_the_share_in_tolerance(tolerance, keys, limits, family):
    low, high = limits
    parts = family(
        optimize.brentq(
            lambda x: family(x).cdf(high) - family(x).cdf(low) - 0.9, 0.1, 1.2 + low % 3
        )
    )
    text = one(
        "standard: 0.2 V", f"tolerance: {tolerance}\nprocess: {{in_tolerance: 90 %, {keys}}}"
    )

    def accepted(start, end):
        def density(x):
            return parts.pdf(x) * (stats.norm.cdf(high, x, 0.2) - stats.norm.cdf(low, x, 0.2))

        start, end = max(start, parts.ppf(1e-12)), min(end, parts.ppf(1 - 1e-12))
        return integrate.quad(density, start, end)[0] if start < end else 0

    bad, found = accepted(low - 2, low) + accepted(high, high + 2), run(text).conformity
    assert found.consumer_risk == close(bad, 1e-6)
    assert found.conditional_consumer_risk == close(bad / (bad + accepted(low, high)), 1e-6)


@pytest.mark.parametrize(
    ("tolerance", "keys", "words"),
    [
        ("max 12 V", "in_tolerance: 95 %", "add 'mean'"),
        ("max 12 V", "in_tolerance: 40 %, mean: 11 V", "no spread"),
        ("10 ± 2 V", "in_tolerance: 95 %, mean: 13 V", "no spread"),
        ("10 ± 2 V", "in_tolerance: 95", "write it like 95 %"),
        ("10 ± 2 V", "in_tolerance: 95 %, sd: 1 V", "sd"),
    ],
)
def test_a_share_that_gives_no_process_is_an_error(tolerance, keys, words):
    (error,) = errors(one("standard: 0.2 V", f"tolerance: {tolerance}\nprocess: {{{keys}}}"))
    assert (error.line, words in error.message) == (2, True)
