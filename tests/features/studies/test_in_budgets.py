"""Studies with their checks, and with the rest of a budget. The numbers are derived by hand."""

import json
import re
from math import hypot, sqrt

import pytest
from helpers import check, close
from scipy import stats

import uncbudget

# 26 readings with a mean of 3 µm and s = √(26·25/25)/5 µm = √26/5 µm
TYPE_1 = {"name": "G", "unit": "µm", "type_1": {"readings": [2, 4] * 13, "reference": 2.4}}
S = sqrt(26) / 5
# MS_E = 2, MS_O = 32, MS_P = 800 and no interaction. Pooled, MS = 8/5.
GRR = {
    "name": "R",
    "unit": "µm",
    "gauge_rr": {
        "readings": [0, 2, 4, 6, 20, 22, 24, 26],
        "part": [1] * 4 + [2] * 4,
        "operator": list("AABB" * 2),
    },
}
EV, AV, PV = sqrt(1.6), sqrt(30.4 / 4), sqrt(798.4 / 4)
CALIBRATION = {"name": "Master", "expanded": "1 µm", "k": 2}
ISO = {"standard": "ISO 22514-7"}
P95 = {"p": "95 %"}


def budget(*components, width=100, **more):
    return {
        "tolerance": f"±{width / 2!r} µm",
        "coverage": P95,
        "components": list(components),
        **more,
    }


def run(*components, **more):
    return uncbudget.evaluate(budget(*components, **more))


def ids(result):
    return [each.id for each in result.warnings]


def test_the_terms_enter_u_c_with_their_degrees_of_freedom_and_the_parts_do_not():
    result, dof = run(GRR), 30.4**2 / (32**2 / 1 + 1.6**2 / 5)
    assert result.rows[0].study.pv == close(PV)
    assert [(x.u, x.dof) for x in result.rows[0].parts] == [
        close((EV, 5)),
        close((AV, dof)),
        (0, 1),
    ]
    assert (result.u_c, result.dof) == close((hypot(EV, AV), 9.2**2 / (1.6**2 / 5 + 7.6**2 / dof)))


@pytest.mark.parametrize(
    ("share", "limits", "status"),
    [
        *((0.0999, {}, "pass"), (0.1, {}, "warn"), (0.3, {}, "warn"), (0.3001, {}, "fail")),
        *((0.2, {"grr": "≤ 20 %"}, "pass"), (0.21, {"grr": 0.2}, "fail")),
        (0.14, {"grr": ["15 %", "25 %"]}, "pass"),
    ],
)
def test_the_limits_of_grr(share, limits, status):
    found = check(run(GRR, width=6 * hypot(EV, AV) / share, requirements=limits), "grr")
    assert (found.actual, found.status) == (close(share), status)


def test_without_a_tolerance_grr_is_of_the_study():
    result = uncbudget.evaluate({"components": [GRR], "requirements": {"ndc": 7}})
    assert check(result, "grr").actual == close(sqrt(9.2 / (9.2 + PV**2)))
    assert (check(result, "ndc").actual, check(result, "ndc").status) == (6, "warn")


def test_cg_and_cgk_with_advice_that_is_enough():
    result = run(TYPE_1, width=44)
    assert [(check(result, x).actual, check(result, x).status) for x in ("cg", "cgk")] == [
        (close(8.8 / (6 * S)), "pass"),
        (close(3.8 / (3 * S)), "fail"),
    ]
    most = float(re.search(r"a bias of at most (\S+) µm", str(result))[1])
    assert most == 0.330  # 4.4 − 3·1.33·s, rounded down
    better = {**TYPE_1, "type_1": {**TYPE_1["type_1"], "reference": 3 - most}}
    assert run(better, width=44).status == "pass"
    assert check(run(TYPE_1, width=44, requirements={"cg": 1.67}), "cg").status == "fail"


def test_a_limit_without_its_study_is_an_error():
    with pytest.raises(uncbudget.BudgetError, match="add a type_1 study"):
        run(GRR, requirements={"cgk": 1.33})


def test_a_check_reports_the_worst_study_even_if_that_is_negligible():
    wide = {**TYPE_1, "negligible": "Only for the customer", "sensitivity": 3}
    result = run(TYPE_1, wide)
    assert (check(result, "cg").actual, result.u_c) == close(
        (20 / (18 * S), hypot(S, 0.6 / sqrt(3)))
    )
    assert check(result, "cg").message.startswith("u2: ")


def test_a_study_of_an_input_is_judged_by_its_effect():
    inputs = {"r": {"value": "5 mm", "components": [GRR]}}
    result = uncbudget.evaluate({"tolerance": "10 ± 0.2 mm", "model": "D = 2*r", "inputs": inputs})
    assert check(result, "grr").actual == close(6 * 2 * hypot(EV, AV) / 400)


@pytest.mark.parametrize(
    ("component", "name", "ratio"),
    [
        ({"type_1": {"readings": [5] * 25, "reference": 5.1}}, "cg", "cg"),
        ({"gauge_rr": {**GRR["gauge_rr"], "readings": [1] * 4 + [3] * 4}}, "grr", "of_study"),
        ({"gauge_rr": {**GRR["gauge_rr"], "readings": [1] * 8, "method": "range"}}, "ndc", "ndc"),
    ],
)
def test_no_variation_gives_a_message_and_no_ratio(component, name, ratio):
    result = run({"name": "x", "unit": "µm", **component})
    assert (check(result, name).status, getattr(result.rows[0].study, ratio)) == ("skipped", None)
    assert "study_no_variation" in ids(result)
    assert "never differ" in str(result)


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        ([3] * 24 + [4], ["study_coarse"]),
        ([2, 4, 3] * 4, ["study_few"]),
        ([2, 4, 3] * 9 + [30], ["outlier_in_group"]),
    ],
)
def test_doubtful_readings_of_a_reference(readings, expected):
    assert ids(run({**TYPE_1, "type_1": {"readings": readings, "reference": 3}})) == expected


def test_a_mistyped_reading_is_pointed_out():
    keys = {"readings": [1, 2, 3, 4, 5, 6, 7, 80], "part": [1, 1, 2, 2, 3, 3, 4, 4]}
    (warning,) = run({**GRR, "gauge_rr": keys}).warnings
    assert (warning.id, "80 µm" in warning.message) == ("study_outlier", True)


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        ({"name": "Shaft", "s": "1 µm", "n": 10}, ["repeatability_twice"]),
        ({"name": "重复性", "standard": "1 µm"}, ["repeatability_twice"]),
        ({"name": "Drift of the master", "s": "1 µm", "n": 10}, []),
        ({"name": "Repeatability", "s": "1 K", "sensitivity": "1 µm/K"}, []),
        ({"name": "Repeatability", "s": "1 µm", "negligible": "In the study"}, []),
        (TYPE_1, ["two_studies"]),
    ],
)
def test_repeatability_that_is_counted_twice(other, expected):
    assert ids(run(GRR, other)) == expected


def test_averaging_lowers_only_the_repeatability_in_u_c():
    result = run({**GRR, "averaged": 4})
    assert (result.u_c, result.rows[0].study.grr) == close((hypot(EV / 2, AV), hypot(EV, AV)))


def test_monte_carlo_draws_each_term():
    only_s = {**TYPE_1, "type_1": {"readings": [1, 2, 3, 4, 5], "reference": 3}}
    found = uncbudget.evaluate(budget(only_s), trials=100_000).monte_carlo
    assert found.symmetric[1] == close(stats.t.ppf(0.975, 4) * sqrt(2.5), 0.03)
    found = uncbudget.evaluate(
        budget({**GRR, "distribution": "normal"}), trials=100_000
    ).monte_carlo
    assert found.u == close(hypot(EV, AV), 0.01)


def test_the_parts_of_a_study_as_the_process():
    typed = run(GRR, process={"mean": "13 µm", "sd": f"{PV!r} µm"}).conformity
    assert run(GRR, process={"study": "R"}).conformity.consumer_risk == close(
        typed.consumer_risk, 1e-9
    )
    with pytest.raises(uncbudget.BudgetError, match=r"u1 \(R\)"):
        run(GRR, process={"study": "other"})


@pytest.mark.parametrize("step", [1, 4, 6])  # u_RE is the smallest, in the middle, and the largest
def test_the_rule_of_the_largest(step):
    others = {"name": "Step", "resolution": f"{step} µm"}, {"name": "Form", "standard": "2 µm"}
    result = run(CALIBRATION, TYPE_1, GRR, *others, requirements=ISO, coverage={"k": 2}, width=110)
    u_ms = sqrt(0.25 + 0.12 + max(S**2, step**2 / 12))
    u_mp = sqrt(0.25 + 0.12 + max(EV**2, step**2 / 12) + AV**2 + 4)
    found = result.iso_22514_7
    assert (found.u_ms, found.u_mp, result.u_c) == close((u_ms, u_mp, u_mp))
    assert (found.q_ms, found.q_mp) == close((4 * u_ms / 110, 4 * u_mp / 110))
    assert (found.c_ms, found.c_mp) == close((33 / (6 * u_ms), 33 / (3 * u_mp)))
    assert found.min_tolerance == close(max(4 * u_ms / 0.15, 4 * u_mp / 0.3))
    assert check(result, "resolution").status == ("fail" if step == 6 else "pass")
    assert "two_studies" not in ids(result)


def test_a_stage_holds_for_the_parts_of_a_group_and_the_rule_for_one_quantity():
    parts = [{"name": "a", "standard": "3 µm"}, {**CALIBRATION, "stage": "process"}]
    thermometer = {"name": "t", "resolution": "1 K", "sensitivity": "1 µm/K"}
    result = run(
        {"name": "g", "stage": "system", "parts": parts}, TYPE_1, thermometer, requirements=ISO
    )
    system = 9 + S**2 + 0.12 + 1 / 12
    assert (result.iso_22514_7.u_ms**2, result.u_c**2) == close((system, system + 0.25))


def test_what_a_budget_by_the_standard_lacks():
    more = {"instrument": {"resolution": "4 µm"}, "coverage": {"k": 1}}
    assert ids(run(TYPE_1, requirements=ISO, **more)) == [
        f"iso_{name}" for name in ("calibration", "process", "resolution", "coverage")
    ]
    with pytest.raises(uncbudget.BudgetError, match="edition of 2012"):
        run(TYPE_1, requirements={"standard": "ISO 22514-7:2021"})


def test_advice_for_a_ratio_that_fails():
    more = {"requirements": {**ISO, "q_ms": "5 %"}, "coverage": {"k": 2}}
    result = run({**CALIBRATION, "expanded": "2 µm"}, TYPE_1, GRR, **more)
    changes = {x.changes[0].key: x.changes[0].value for x in result.advice if x.kind == "alone"}
    # u_MS may be 1.25 µm, so u_CAL² may be 1.5625 − 1.04 − 0.12, and U 1.27 µm.
    assert (check(result, "q_ms").status, changes["expanded"]) == ("fail", "1.2 µm")


def test_each_point_has_its_own_study():
    keys = {"readings": [[2, 4] * 13, [1, 5] * 13], "reference": [3, 2]}
    result = run({**TYPE_1, "type_1": keys}, points={"L": ["1 mm", "2 mm"]})
    assert [x.u_c for x in result.points] == close([S, hypot(2 * S, 1 / sqrt(3))])


def test_the_terms_are_named_in_the_language_of_the_output():
    whole = uncbudget.load(
        budget(CALIBRATION, TYPE_1, GRR, requirements=ISO, process={"study": "R"})
    )
    shown = [
        uncbudget.evaluate(whole, language="zh", advise=True).to_dict(),
        uncbudget.compare(whole, whole, language="zh"),
        uncbudget.report(whole, language="zh"),
    ]
    for text in map(str, shown):
        assert "再现性" in text
        assert not re.search("Repeatability|Reproducibility|Interaction|Bias", text)


@pytest.mark.parametrize(
    ("component", "name"),
    [
        ({"type_1": {"readings": [5] * 25, "reference": 15}}, "cgk"),
        ({"gauge_rr": {**GRR["gauge_rr"], "readings": [1, 1, 11, 11, 3, 3, 13, 13]}}, "grr"),
    ],
)
def test_what_fails_with_any_repeatability_fails_without_a_ratio(component, name):
    whole = budget({"name": "x", "unit": "µm", **component})
    result = uncbudget.evaluate(whole)
    assert (check(result, name).status, check(result, name).actual) == ("fail", None)
    assert check(result, name).message in " ".join(
        str(uncbudget.report(whole)._view.blocks()).split()
    )


def test_a_study_does_not_check_the_other_sources():
    more = {"requirements": {"grr": "50 %"}, "coverage": P95}
    statuses = [
        uncbudget.evaluate({"components": x, **more}).status for x in ([GRR], [GRR, CALIBRATION])
    ]
    assert statuses == ["pass", "unchecked"]


def test_a_study_with_no_effect_is_not_judged():
    assert check(run({**GRR, "sensitivity": 0}, CALIBRATION), "grr").status == "skipped"


def test_what_hides_a_term_from_the_standard(saved):
    assert ids(run(CALIBRATION, GRR, requirements=ISO)) == ["iso_repeatability"]
    group = {"name": "g", "larger_of": [TYPE_1, {"name": "d", "resolution": "5 µm"}]}
    assert "iso_larger_of" in ids(run(CALIBRATION, group, GRR, requirements=ISO))
    linked = saved(json.dumps({"components": [TYPE_1]}), "gauge.yaml")
    assert ids(run({"name": "Gauge", "budget": linked})) == ["linked_study"]


def test_derive_follows_the_standard():
    derived = uncbudget.derive(budget(CALIBRATION, requirements=ISO))
    assert derived.resolution == close(5)
    assert "U_MS ≤ 7.50 µm and U_MP ≤ 15.0 µm" in str(derived)


def test_a_report_adds_up_only_what_counts():
    text = " ".join(
        str(uncbudget.report(budget(CALIBRATION, TYPE_1, GRR, requirements=ISO))).split()
    )
    assert "u2 = u2.2 = 0.3464 µm" in text  # 0.6/√3
    assert "ISO 22514-7:2012" in text.partition("Measurement model")[0]
