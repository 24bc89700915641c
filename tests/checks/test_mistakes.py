"""A mistake that still gives a result gets a warning. Similar valid input does not."""

import numpy as np
import pytest
from helpers import close, model, one, run
from scipy import stats

ROOM = "parameters: {L: 100 mm}\nenvironment: {temperature: 20 ± 2 °C}"
BASE = [10.02, 10.05, 9.98, 10.01, 9.96, 10.03, 9.99, 10.00, 9.97]


def _warnings(text):
    return [warning.message for warning in run(text).warnings]


# The two-sided critical values at 1 %, from table 5 of ISO 5725-2.
@pytest.mark.parametrize(("n", "critical"), [(5, 1.764), (6, 1.973), (10, 2.482)])
@pytest.mark.parametrize("sign", [1, -1])
def test_grubbs_at_its_critical_value(n, critical, sign):
    lasts = [round(10 + sign * step / 1000, 3) for step in range(60, 2000)]
    g = np.abs(stats.zscore([[*BASE[: n - 1], last] for last in lasts], axis=1, ddof=1))[:, -1]
    under = lasts[np.flatnonzero(g < critical - 0.001)[-1]]
    over = lasts[np.flatnonzero(g > critical + 0.001)[0]]
    assert _warnings(one(f"readings: {[*BASE[: n - 1], under]} | unit: mm")) == []
    (warning,) = _warnings(one(f"readings: {[*BASE[: n - 1], over]} | unit: mm"))
    assert warning.startswith(f"reading {n} ({over} mm) is an outlier")


def test_an_outlier_is_counted_until_it_is_excluded():
    text = one(f"readings: {[10.9, *BASE]} | unit: mm")
    result = run(text)
    assert (result.value, result.status) == (close(np.mean([10.9, *BASE])), "unchecked")
    assert (result.warnings[0].line, result.warnings[0].column) == (3, 16)
    assert _warnings(text + "    exclude: {1: chip}") == []


@pytest.mark.parametrize(
    "text",
    [
        one(f"readings: {[130.05] * 9 + [130.051]} | unit: mm"),
        one(f"readings: [{'44°50′, ' * 9}44°51′]"),
        one(f"readings: {[41.0] * 9 + [40.5]} | unit: HRC", "instrument: {resolution: 0.5 HRC}"),
        one("readings: [1.00, 1.01, 1.00, 9.00] | unit: mm | dof: 9"),
        one("readings: [5, 5, 5] | unit: µm") + "  - {name: r, resolution: 1 µm}",
        one("temperature_difference: 1 K | alpha: 200e-6 /K", ROOM),
        one("temperature_difference: 1 K | alpha: 0.05e-6 /K", ROOM),
        one("expansion_difference: 1e-6 /K | offset: 15 K", ROOM),
        one("standard: 1 µm", "tolerance: 130 ± 0.01 mm\nvalue: 130.1 mm"),
        one("standard: 1 µm", "tolerance: zone 50 µm\nvalue: 0.4 µm"),
        one("standard: 1 µm", "tolerance: ±0.08 mm\nvalue: 0.0001 mm"),
        one("standard: 1 K", "tolerance: max 30 °C\nvalue: 0.1 °C"),
    ],
)
def test_no_warning(text):
    assert _warnings(text) == []


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (one(f"readings: {[130.05] * 9 + [130.052]} | unit: mm"), "outlier"),
        (one(f"pooled: [{[*BASE, 11]}, {BASE}] | unit: mm"), "outlier"),
        (one("readings: [5, 5, 5] | unit: µm") + "  - {name: m, mpe: 1 µm}", "s is zero"),
        (
            one("temperature_difference: 1 K | alpha: 11.5 /K", ROOM),
            "far from the value for any common material",
        ),
        (
            one("temperature_difference: 1 K | alpha: 11.5e-6 ppm/K", ROOM),
            "far from the value for any common material",
        ),
        (one("expansion_difference: 1e-3 /K", ROOM), "far from the value for any common material"),
        (
            model("y = x*(1 + a*t)", x=("1 m", "1 µm"), a="11.5 /K", t="1 K"),
            "far from the value for any common material",
        ),
        (one("expansion_difference: 1e-6 /K | offset: 23 °C", ROOM), "looks like a temperature"),
        (one("temperature_difference: 20.5 ℃ | alpha: 1e-5 /K", ROOM), "like a temperature"),
        (one("readings: |\n      5.0 5.4\n      5.0 5.6\n      5.0 5.5"), "the nominal size"),
        (model("y = x", x=("1 m", "1 µm"), z="1 m"), "does not depend"),
        *(
            (one("standard: 1 µm", f"tolerance: {tolerance}\nvalue: {value}"), "is far from")
            for tolerance, value in [
                ("130 ± 0.01 mm", "0.005 mm"),
                ("100 ± 10 mm", "100 µm"),
                ("±0.08 mm", "130.02 mm"),
                ("max 130.06 mm", "0.059 mm"),
                ("max 52 mm", "-0.0035 mm"),
                ("min 40 µm", "45 mm"),
                ("zone 2.5 µm", "0.5 mm"),
                ("zone 0.02 mm", "0.005 µm"),
            ]
        ),
    ],
)
def test_warnings(text, says):
    (warning,) = _warnings(text)
    assert says in warning
