"""Certificates of instruments that are read themselves, and budgets with points."""

import pytest
import yaml
from helpers import BUDGETS, close, one

import uncbudget

HEAD = yaml.safe_load((BUDGETS / "caliper-certificate.yaml").read_text(encoding="utf-8"))
CALIPER = {"name": "Jaws", "readings": ["121.52 mm"], "budget": BUDGETS / "caliper.yaml"}


def _certificate(*points):
    return uncbudget.certificate(HEAD | {"points": [CALIPER | point for point in points]})


def test_the_sign_of_an_error_depends_on_whose_readings_they_are():
    shared = {"result": "error", "mpe": "±0.03 mm"}
    certificate = _certificate(
        {"reference": "121.5 mm", **shared}, {"nominal": "121.5 mm", **shared}
    )
    assert [(x.reported, x.reference) for x in certificate.points] == [
        ("+0.020 mm", 121.5),
        ("-0.020 mm", None),
    ]
    assert [each.id for each in certificate.warnings] == ["whose_readings"]
    text = " ".join(str(certificate).split())
    assert "No. 1: The readings are those of the calibrated item." in text
    assert "No. 2: The readings are those of the measurement standard." in text


@pytest.mark.parametrize(("limits", "conforms"), [("+0.03/0 mm", True), ("0/-0.03 mm", False)])
def test_limits_have_the_sign_of_the_error(limits, conforms):
    (point,) = _certificate({"reference": "121.5 mm", "limits": limits}).points
    assert (point.kind, point.result, point.conforms) == ("error", close(0.02), conforms)


def test_each_point_has_the_U_of_its_point_in_the_budget():
    expected = [point.U for point in uncbudget.evaluate(BUDGETS / "caliper.yaml").points]
    certificate = uncbudget.certificate(BUDGETS / "caliper-certificate.yaml")
    assert [point.U for point in certificate.points] == close(expected)
    assert certificate.warnings == ()


def test_a_point_is_found_near_its_value_or_by_its_parameters(saved):
    text = one(
        "standard: [1 µm, 2 µm, 3 µm]", "points: {L: [50, 121.5, 121.5 mm], H: [1, 1, 2 mm]}"
    )
    point = {"reference": "121.5004 mm", "budget": saved(text)}
    assert close(6) == _certificate(point | {"parameters": {"H": "2 mm"}}).points[0].U
    with pytest.raises(uncbudget.BudgetError, match="several points of the budget fit"):
        _certificate(point)
    with pytest.raises(uncbudget.BudgetError, match="has no point at 100 mm"):
        _certificate(point | {"reference": "100 mm"})


@pytest.mark.parametrize("keys", [{}, {"nominal": "121.5 mm", "reference": "121.5 mm"}])
def test_a_point_has_one_of_the_two_keys(keys):
    with pytest.raises(uncbudget.BudgetError, match=r"reference.*nominal|nominal.*reference"):
        _certificate(keys)


DIRECT = one("expanded: 1 % | k: 2", "value: 100 N")
AS_MODEL = """model: e = F - Fs
inputs:
  F: {value: 100.1 N}
  Fs: {value: 100 N, components: [{name: a, expanded: 1 %, k: 2}]}"""


@pytest.mark.parametrize("budget", [DIRECT, AS_MODEL], ids=["direct", "model"])
@pytest.mark.parametrize(("key", "standard"), [("reference", 20), ("nominal", 22)])
def test_a_share_is_of_the_value_of_the_standard(saved, budget, key, standard):
    point = {key: "20 N", "readings": ["22 N"], "result": "error", "budget": saved(budget)}
    assert close(standard / 100) == _certificate(point).points[0].U


def test_a_typed_base_that_stays_is_warned_of(saved):
    budget = saved(one("expanded: 1 % | k: 2", "percent_of: 100 N"))
    for size, expected in (("500 N", ["point_parameter"]), ("100 N", [])):
        certificate = _certificate({"reference": size, "readings": [size], "budget": budget})
        assert [each.id for each in certificate.warnings] == expected


def test_a_bath_is_matched_near_zero(saved):
    budget = saved(one("standard: [0.1 K, 0.2 K]", "points: {t: [0 °C, 50 °C]}"))
    point = {"reference": "0.12 °C", "readings": ["0.2 °C"], "budget": budget}
    assert close(0.2) == _certificate(point).points[0].U
