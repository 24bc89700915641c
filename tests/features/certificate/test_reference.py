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
