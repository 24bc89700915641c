"""Files written for a released format keep their meaning. The figures are worked by hand."""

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
