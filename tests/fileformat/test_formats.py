"""Files written for a released format keep their meaning. The numbers are derived by hand."""

import json
from datetime import date
from math import sqrt

from helpers import ROOT, close

import uncbudget
from uncbudget.version import BUDGET_FORMAT

FORMATS = ROOT / "tests" / "formats"


def test_every_format_has_samples():
    assert sorted(int(path.name) for path in FORMATS.iterdir()) == [*range(1, BUDGET_FORMAT + 1)]


def test_format_1_components():
    result = uncbudget.evaluate(uncbudget.load(FORMATS / "1" / "components.yaml"))
    variances = [1 / 2, (2 / 1.69) ** 2, 12 / 5, 3, 15 / 2, 48, 1, 1, 6, 3 / 25, 1]
    assert [row.contribution**2 for row in result.rows] == close(variances)
    assert result.u_c == close(sqrt(sum(variances) + sqrt(48)))
    assert result.statement == "D = (100.00 ± 0.02) mm, k = 2"
    assert [each.status for each in result.checks] == ["pass"] * 8


def test_format_1_model():
    result = uncbudget.evaluate(uncbudget.load(FORMATS / "1" / "model.yaml"))
    # The mean of 6·(171, 200, 231) is 1204; 15 % of 1200 is 180, and √(180² + 240²) is 300.
    assert (result.value, result.value_unit) == (close(1204), "mm³")
    assert (result.u_c, result.dof) == (close(100 * 300 / 1204), close(2 * (300 / 180) ** 4))


def test_format_1_notation():
    result = uncbudget.evaluate(uncbudget.load(FORMATS / "1" / "notation.yaml"))
    variances = [(1 + 2 + 2) ** 2, (2 + 1) ** 2, 4, (4 / 2) ** 2, 9, 9 + 16, 36 / 3, 9 / 2, 4 / 2]
    assert [row.contribution**2 for row in result.rows] == close(variances)
    assert (result.tolerance.lower, result.tolerance.upper) == close((99.913, 100))
    assert result.warnings == ()


def test_format_1_report():
    text = " ".join(str(uncbudget.report(FORMATS / "1" / "report.yaml")).split())
    # u_c = √(3² + 4²) µm = 5 µm
    assert "U = 10 µm" in text
    for given in ("R-001", "Laboratory", "2026-03-04", "Third role", "instruction 7", "revision B"):
        assert given in text
    assert "Distribution" in text


PLANT = ROOT / "tests" / "formats" / "1" / "plant"


def test_format_1_with_its_other_files():
    result = uncbudget.evaluate(uncbudget.load(PLANT / "shaft.yaml"), as_of=date(2026, 12, 31))
    # s = 1 µm and an MPE of 3 µm give u_c = 2 µm, and so a guard band of 4 µm.
    assert (result.value, result.u_c, result.cp) == (10, close(2), close(40 / 12))
    assert result.conformity.acceptance == close((9.984, 10.016))


def test_format_1_of_a_calibration(cli):
    output = cli("certificate", PLANT / "calibration.yaml", "--format", "json").stdout
    found = json.loads(output)["certificate"]
    assert [each["name"] for each in found["standards"]] == ["Gauge", "Blocks"]
    assert (found["item"]["maker"], found["recalibration"]) == ("Maker", "2026-09-02")
    assert [(x["reported"], x["U"], x["conforms"]) for x in found["points"]] == [
        ("-0.013 mm", close(4), True),
        ("10.017 mm", close(4), False),
    ]


def test_format_1_of_a_measured_input_and_a_points_own_repeatability(cli):
    output = cli("certificate", PLANT / "power-calibration.yaml", "--format", "json").stdout
    (found,) = json.loads(output)["certificate"]["points"]
    # At 3 A the source gives 0.03 W. Five readings with s = 0.08 W give 0.08 W/√5.
    assert found["U"] == close(2 * sqrt(0.03**2 + 0.08**2 / 5))


def test_format_1_points():
    result = uncbudget.evaluate(FORMATS / "1" / "points.yaml")
    # s² is 0.0002/4 V² and 0.0008/4 V², and the source has 0.2 % of 10 V and of 20 V.
    variances = [0.00005 + 0.02**2, 0.0002 + 0.02**2 + 0.04**2]
    assert [point.u_c**2 for point in result.points] == close(variances)
    assert [point.value for point in result.points] == close([0.01, 0.04])
    assert (result.at, result.status) == ({"x_s": "20 V"}, "pass")
    assert result.tur == close(0.8 / (4 * sqrt(variances[1])))


def test_format_1_models():
    total, area = uncbudget.evaluate(FORMATS / "1" / "models.yaml").outputs
    # The line has s² = 4·3²/2 µm², and u² = s²/4 in its middle. u(a)² = 9/3 + 9/9 mm².
    assert (total.value, total.u_c) == close((14, sqrt(2**2 + 4.5)))
    assert (area.value, area.u_c, area.unit) == (0, close(2 * 5), "mm²")


def test_format_1_studies():
    result = uncbudget.evaluate(FORMATS / "1" / "studies.yaml")
    # u_CAL² = 1, u_BI² = 9/3, u_LIN² = 2·(1 + 4 + 1), u_EVR² = 1, u_EVO² = 8/5 and u_AV² = 30.4/4
    assert (result.iso_22514_7.u_ms**2, result.u_c**2) == close((17, 16 + 1.6 + 7.6))
