"""The default output shows how each specification was understood."""

import pytest
from helpers import model, one, quoted

METER = "value: 2 V\ninstrument: {range: 0 to 5 V, resolution: 1 mV}"
PART = "value: 100 mm\nparameters: {L: 100 mm}"


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (one("mpe: ±(0.3 % + 1) °C", "value: 500 °C"), "u1: 0.3 % × 500 °C + 1 °C = 2.5 °C"),
        (one("mpe: 0.1 % FS + 2 dgt", METER), "u1: 0.1 % × 5 V + 2 × 1 mV = 0.007 V"),
        (one("mpe: 1 %", METER), "u1: 1 % × 2 V = 0.02 V"),
        (one("mpe: 1.8 µm + L/250", PART), "u1: 1.8 µm + (100/250) µm = 2.2 µm"),
        (one("mpe: (0.7 + 6L) µm; L in m", PART), "u1: (0.7 + 6 × 0.1) µm = 1.3 µm"),
        (one("mpe: Q[30, 0.4L] nm", PART), "u1: √(30² + (0.4 × 100)²) nm = 50 nm"),
        (one("mpe: +8/-4 µin"), "u1: (8 µin - (-4 µin))/2 = 6 µin, around a midpoint of +2 µin"),
        (one("expanded: U99 = 2 µm"), "u1: p = 99 %, k = 2.58"),
        (one("resolution: 1/16 in"), "u1: 1/16 in = 0.0625 in"),
        (one("temperature_difference: 1 K | alpha: 11.5e-6", PART), "u1: α = 11.5e-6 /K"),
        (one("mpe: 4 K | sensitivity: 2e-4 /K", "value: 100 mL"), "u1: c = 2e-4 /K × 100 mL"),
        (one("readings: [1, 2, 3]"), "u1: a result is one reading"),
        (one("s: 1 | averaged: 4"), "u1: a result is the mean of 4 readings"),
        (model("y = a", a=("5 g", "2 %")), "u(a1): 2 % × 5 g = 0.1 g"),
        (one("s: 1 µm", f"{PART}\nrequirements: {{target: 20 ppm}}"), "Target: 20 ppm × 100 mm"),
        (one("s: 1 µm", f"{PART}\ninstrument: {{mpe: 20 ppm}}"), "MPE: 20 ppm × 100 mm = 2 µm"),
        *(
            (one("s: 1 µm", f"tolerance: {quoted(typed)}"), f"{typed} = {limits}")
            for typed, limits in [
                ("25 h6", "24.987 to 25.000 mm, T = 13 µm"),
                ("120 ISO 2768-m", "119.7 to 120.3 mm"),
                ("φ50±0.02", "49.98 to 50.02 mm"),
                ("Ra1.6", "0 to 1.6 µm"),
                ("10 mm ± 1 %", "9.9 to 10.1 mm"),
                ("10 mm ± (1 % + 2 µm)", "10 mm ± (1 % × 10 mm + 2 µm) = 9.898 to 10.102 mm"),
            ]
        ),
    ],
)
def test_what_is_shown(cli, saved, text, shown):
    assert shown in cli("eval", saved(text), COLUMNS="200").stdout


def test_it_is_in_chinese_too(cli, saved):
    output = cli("eval", saved(one("s: 1 % | averaged: 4", METER)), "--lang", "zh").stdout
    assert "理解为  u1：1 % × 2 V = 0.02 V；测量结果取 4 次测得值的平均值" in output


@pytest.mark.parametrize(
    "text", [one("mpe: ±5um"), one("expanded: U = 2 µm, k = 2"), one("mpe: 2 %", "value: 50 %")]
)
def test_a_plain_quantity_needs_none(cli, saved, text):
    assert "Read as" not in cli("eval", saved(text)).stdout


def test_the_workings_have_it(cli, saved):
    output = cli("eval", saved(one("mpe: 0.1 % FS", METER)), "--detail").stdout
    assert "a = 0.1 % × 5 V = 0.005 V" in output
