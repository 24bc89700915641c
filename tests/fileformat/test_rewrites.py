"""Each correction that a message suggests gives the right number and clears the message."""

import re
from typing import NamedTuple

import pytest
from helpers import ROOT, close, model, one, quoted

import uncbudget
from uncbudget.messages import LANGUAGES, catalogue

METER = "value: 2 V\ninstrument: {range: 0 to 10 V, resolution: 1 mV}"
PART = "value: 100 mm\nparameters: {L: 100 mm}"
TORQUE = model("e = Tm - Ts", Tm="20.5 N·m", Ts="20 N·m")
TARGET = "requirements: {target: U99 ≤ 5 µm}"
DEVIATIONS = one("readings: [-1, 1, 0, 1, -1] | unit: µm", "tolerance: max 52.002 mm")
RULED = "tolerance: max 20\ndecision: {rule: simple}"
WIDE = "tolerance: 10 to 500 mm\nvalue: 480 mm"
SCALED = "mpe: instrument | sensitivity: 0.3183"
TAPE = "tolerance: 800 ± 1 mm\nvalue: 800 mm\ninstrument: {mpe: 0.1 mm + "
GAS = {"p": ("100 kPa", "1 %"), "t": "26.85 °C", "T": "300 K"}


class Case(NamedTuple):
    """Each offer, put in the place of `old`, gives its u_c. A pair is English and Chinese."""

    id: str | None  # of the warning; None for an error
    text: str
    old: str
    offers: dict


def spec(warning, typed, head, offers, old=None):
    return Case(warning, one(f"standard: {quoted(typed)}", head), old or typed, offers)


def ending(warning, typed, head, offers):
    """The offers are added to the end of the formula."""
    return spec(warning, typed, head, offers, old="$")


CASES = [
    spec(None, "±(0.5%+1)", METER, {("1 digits", "1 个字"): 0.011, "1 V": 1.01}, old="1(?=\\))"),
    spec(None, "0.05%+0.001", METER, {"0.001 V": 0.002}, old="0.001"),
    spec(
        None,
        "5e-6 + 2 µV",
        METER,
        {("5e-6 of reading", "5e-6×读数"): 12e-6, "5e-6 µV": 2.000005e-6},
        old="5e-6",
    ),
    spec(
        "bare_term",
        "(5e-6 + 2) µV",
        METER,
        {("5e-6 of reading", "5e-6×读数"): 12e-6, "5e-6 µV": 2.000005e-6},
        old="5e-6",
    ),
    spec(
        "bare_term",
        "0.5%+1",
        "value: 7\ninstrument: {resolution: 0.01}",
        {("1 digits", "1 个字"): 0.045},
        old='1(?=")',
    ),
    spec(
        None,
        "0.3级",
        METER,
        {("0.3 % of reading", "0.3%读数"): 0.006, ("0.3 % FS", "0.3%FS"): 0.03},
    ),
    ending(None, "2 mV or 2 %", METER, {(", whichever is greater", "，取大者"): 0.04}),
    spec(
        None,
        "1 % FS",
        "value: 12 mA\ninstrument: {range: 4 to 20 mA}",
        {"% of span": 0.16, ("% of upper limit", "%上限"): 0.2},
        old="% FS",
    ),
    spec(
        "two_shares",
        "0.1 % + 0.01 %",
        METER,
        {
            "0.1 % of reading + 0.01 % of range": 0.003,
            "0.1 % of reading + 0.01 % of reading": 0.0022,
        },
    ),
    spec("two_shares", "(35 + 5) ppm", METER, {"35 ppm of reading + 5 ppm of range": 120e-6}),
    ending(None, "(0.7 + 6L) µm", PART, {"; L in m": 1.3, "; L in mm": 600.7}),
    ending(None, "(2 + 2D) mm", "unit: mm\nparameters: {D: 3000 m}", {"; D in km": 8}),
    ending(None, "(0.001 + 0.001L) in", "parameters: {L: 24 in}", {"; L in ft": 0.003}),
    ending(
        "which_unit",
        "(1 + 0.01H) µm",
        "parameters: {H: 500 µm}",
        {"; H in mm": 1.005, "; H in µm": 6},
    ),
    spec("slope_unit", "L/250", PART, {"0.4 % L": 400, "(0.004L) µm": 0.4}),
    ending("which_unit", "25 µm + L/1000", PART, {"; L in mm": 25.1, "; L in µm": 125}),
    ending("which_unit", "0.7 µm + 6L", "parameters: {L: 100 mm}", {"; L in m": 1.3}),
    ending("which_unit", "(0.11 + 1.1e-6L) µm", PART, {"; L in µm": 0.22, "; L in mm": 0.11011}),
    spec(
        "flat_exponent",
        "2.1×103 MPa",
        "value: 210000 MPa",
        {"2.1e3": 2100, "2.1*(103)": 216.3},
        old="2.1×103",
    ),
    spec("share_of_ratio", "5 ppm", "value: 100 mg/L", {"5 ppm of reading": 5e-4}),
    spec("share_of_number", "0.5%", "value: 0.25", {"0.005": 0.005, "0.5% of reading": 0.00125}),
    # 10·log₁₀(1.1) = 0.414
    spec("share_of_level", "10 %", "value: 30 dB", {"0.414 dB": 0.414, "0.828 dB": 0.828}),
    spec("share_of_error", "1%", TORQUE, {"1% of Ts": 0.2, "1% of e": 0.005}),
    spec("share_of_error", "1% rdg + 0.1 N·m", TORQUE, {"1% of Ts + 0.1 N·m": 0.3}),
    spec(
        "share_of_deviation",
        "1%",
        "title: 示值误差\nvalue: 0.5 N·m\nparameters: {X0: 20 N·m}",
        {"1% of X0": 0.2, "1% of Y": 0.005},
    ),
    Case(
        "share_of_relative_error",
        one("expanded: Urel=0.1%, k=2", "title: 相对示值误差\nvalue: 0.5 %"),
        "Urel=0.1%, k=2",
        {"0.1% points, k=2": 0.05, "0.1% of Y, k=2": 0.00025},
    ),
    spec(
        None,
        "1 % + 2 digits",
        "value: 50 %\ninstrument: {resolution: 0.1 %}",
        {"1 % of reading + 2 digits": 0.7, "1 % points + 2 digits": 1.2},
    ),
    spec("ambiguous_unit", "1 ton", "unit: kg", {"t": 1000, "short_ton": 907.18474}, old="ton"),
    spec("ambiguous_unit", "1 gr", "unit: mg", {"g": 1000, "grain": 64.79891}, old="gr"),
    spec("ambiguous_unit", "1 mt", "unit: kg", {"t": 1000, "kg": 1}, old="mt"),
    Case("inch_mark", one('standard: 0.06"'), '"', {"arcsec": 0.001, "in": 0.06}),
    Case(
        "reliability",
        one("standard: 1 µm | reliability: 90 %", "coverage: {p: 95 %}"),
        "reliability: 90 %",
        {"reliability: 10 %": 1, "dof: 0.62": 1},
    ),
    Case(
        "fully_reliable",
        one("standard: 1 µm | reliability: 100 %", "coverage: {p: 95 %}"),
        "reliability: 100 %",
        {"dof: inf": 1, "dof: 0.5": 1},
    ),
    Case(
        "celsius",
        model("y = p*T/t", **GAS),
        "(?<=/)t",
        {"kelvin(t)": 1, "(t - 0 °C)": 300 / 26.85},
    ),
    Case("times_100", model("y = a/b*100", a=("1 V", "1 mV"), b="1 V"), "100", {"100%": 0.1}),
    Case(
        "relative_error",
        "unit: percent\n" + model("e = a - b", a=("20.5 g", "0.1 g"), b="20 g"),
        "unit: percent",
        {"unit: g": 0.1},
    ),
    Case(
        None,
        one("standard: 2 K | sensitivity: 1e-5 /K", "value: 3 µm\nparameters: {L: 100 mm}"),
        "1e-5 /K",
        {"1e-5 /K * L": 2},
    ),
    Case(
        None,
        one("temperature_difference: 1.8 °F | alpha: 1e-5 | divisor: 1", "parameters: {L: 1 m}"),
        "1e-5",
        {"1e-5 /°F": 18, "1e-5 /K": 10},
    ),
    Case(
        None,
        one("standard: 0.1 Ω", "value: 100 Ω\ntolerance: ±1 %"),
        "±1 %",
        {"100 Ω ±1 %": 0.1},
    ),
    Case(
        None,
        one("standard: 1′", "tolerance: 30° ISO 2768-m"),
        "30° ISO 2768-m",
        {("30° ISO 2768-m, shorter side 40 mm", "30° ISO 2768-m，短边 40 mm"): 1},
    ),
    Case(None, one("standard: 1 %", "value: 2.1×105 MPa"), "2.1×105", {"2.1e5": 2100}),
]

# Where a message says what to do in words: the warning, the file, and the change that it asks for.
IN_WORDS = [
    ("unusual_unit", one("standard: 1 Mft"), "1 Mft", "304.8 km"),
    ("drawing_unit", one("standard: 1 µm", "tolerance: ±5"), "±5", "±5 µm"),
    (
        "which_scale",
        one("standard: (1 + x/100) °C; x in °C", "parameters: {x: 300 K}"),
        "300 K",
        "26.85 °C",
    ),
    (
        "width_or_temperature",
        one("standard: 0.1 °C + 0.002T", "value: 90 °C\ntolerance: 90 ± 5 °C"),
        "2T",
        "2t",
    ),
    ("not_relative", one("expanded: Urel = 2 µm | k: 2"), "Urel = ", ""),
    (
        "labelled_expanded",
        one("standard: U = 2 µm"),
        "standard: U = 2 µm",
        "expanded: U = 2 µm, k=2",
    ),
    ("labelled_standard", one("half_width: u = 2 µm"), "half_width", "standard"),
    ("share_without_value", one("mpe: ±(2+2ppm)mm"), "components", "value: 1 km\ncomponents"),
    ("share_of_nothing", one("s: 2 ppm", "value: 400 ppm\ntolerance: ±5 %"), "±5", "400 ppm ±5"),
    ("last_unit", one("unit: µm | dof: 9 | readings: 1.1 1.2 1.3 mm"), "unit: µm", "unit: mm"),
    ("last_unit", one("unit: µm | dof: 9 | readings: [1.1, 1.2, 1.3mm]"), "1.3mm", "1300 µm"),
    ("point_comma", one("standard: 0.1 % L", "points: {L: [2,5, 7,5 mm]}"), "2,5, 7,5", "2.5, 7.5"),
    ("point_comma", one("standard: 0.1 % L", "points: {L: [25，50 mm]}"), "，", ", "),
    ("run_together", one("s: 1 g | unit: g | readings: 101,102,103"), "1,102,", "1, 102, "),
    ("digit_groups", one("dof: 9 | readings: |\n      0.001 2 0.009 4"), " 2 0.009 4", "2 0.0094"),
    ("conversion", model("c = 1000*m/V", "unit: mg/L", m=("1 mg", "1 %"), V="1 mL"), "1000*", ""),
    ("conversion", model("q = V/t*3600", "unit: L/h", V=("1 L", "1 %"), t="9 s"), "*3600", ""),
    ("conversion", model("m = w*M/100", w=("5 %", "0.1 %"), M="2 kg"), "/100", ""),
    ("conversion", model("v = s/t*3.6", "unit: km/h", s=("9 m", "1 %"), t="2 s"), "*3.6", ""),
    ("conversion", model("y = x*25.4", "unit: mm", x=("2 in", "1 %")), "*25.4", ""),
    ("remark", one("mpe: 0.1 mL (0.1 %)", "value: 100 mL"), " (0.1 %)", ""),
    ("remark", one("mpe: 0.1 mL (0.1 %)", "value: 100 mL"), "(0.1 %)", "+ 0.1 %"),
    ("remark", one("mpe: 1 mm (1e308572 in)"), " (1e308572 in)", ""),
    ("nominal_unit", one("standard: 1 µm", "tolerance: Φ50 ± 20 µm"), "Φ50", "Φ50 mm"),
    ("labelled_bound", one("standard: MPE = 2 mV"), "standard", "mpe"),
    ("bare_range", one("standard: 0.1%FS", "value: 2 V\nparameters: {FS: 10}"), "10}", "10 V}"),
    ("target_coverage", one("standard: 1 µm", TARGET), "U99", "U"),
    ("target_coverage", one("standard: 1 µm", TARGET), "req", "coverage: {p: 99 %}\nreq"),
    ("share_of_difference", TORQUE + one("standard: 1 K | sensitivity: 0.1 %/K"), "%/K", "N·m/K"),
    ("per_celsius", model("y = 1 + a*T", a="0.004 /°C", T=("300 K", "1 K")), "/°C", "/K"),
    ("bare_percentage", model("y = 100 - w", w=("5 %", "0.1 %")), "100", "100%"),
    ("absurd", one("mpe: 4.6 in", "value: 4 in"), "4.6 in", "4.6 µin"),
    ("absurd", one("mpe: 4.6 in", "value: 4 in"), "4.6 in", "115 %"),
    ("absurd", one("mpe: 30 µm", "value: 25 µm"), "value", "measurand: ΔH\nvalue"),
    ("negative_zone", one("standard: 1 µm", "tolerance: zone 5 µm\nvalue: -4 µm"), "zone ", "±"),
    ("one_sided", DEVIATIONS, "unit: µm", "unit: µm\n    relative_to: 52 mm"),
    ("one_sided", DEVIATIONS, "max", "zone"),
    ("one_sided", one("standard: 2 µm", "tolerance: max 52 mm\nvalue: 2 mm"), ": 2 mm", ": 51 mm"),
    ("held", model("y = a*b", RULED, a=("2", "0.1"), b=("3", "0.1")), "2,", "2, measured: true,"),
    (
        "point_parameter",
        one("standard: 1e-5 L", WIDE),
        "\nvalue",
        "\nparameters: {L: 480 mm}\nvalue",
    ),
    ("share_of_result", one(SCALED, f"{TAPE}0.05 %}}"), "sensitivity: 0.3183", "note: none"),
    (
        "length_of_result",
        one(SCALED, f"{TAPE}2e-4 L}}"),
        "0.3183",
        "0.3183\n    parameters: {L: 2513 mm}",
    ),
    ("absurd", one("mpe: 5 mm", "tolerance: 20 ± 0.1 mm"), "5 mm", "5 µm"),
    ("absurd", model("y = a*b", "unit: W", a=("2 V", "3 V"), b="1 A"), "3 V", "3 mV"),
]


def problems(text, language):
    try:
        return uncbudget.evaluate(
            uncbudget.loads(text, language=language), language=language
        ).warnings
    except uncbudget.BudgetError as error:
        return error.errors


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.id}-{case.old}")
def test_each_offer_works(case, language):
    (problem,) = [each for each in problems(case.text, language) if each.id != "absurd"]
    assert problem.id == case.id
    for offers, u_c in case.offers.items():
        offer = offers if isinstance(offers, str) else offers[LANGUAGES.index(language)]
        assert offer in problem.message
        old = (
            '(?="\n$)' if case.old == "$" else case.old if "(?" in case.old else re.escape(case.old)
        )
        rewritten, count = re.subn(old, offer, case.text)
        result = uncbudget.evaluate(uncbudget.loads(rewritten))
        assert (count, result.u_c, result.warnings) == (1, close(u_c, 1e-9), ())


@pytest.mark.parametrize(("warning", "text", "old", "new"), IN_WORDS)
def test_each_other_warning_can_be_cleared(warning, text, old, new):
    assert [each.id for each in problems(text, "en")] == [warning]
    assert problems(text.replace(old, new), "en") == ()


@pytest.mark.parametrize(
    "text",
    [
        one("mpe: 3 µm", "tolerance: zone 10 µm\nvalue: 1 µm"),
        one("mpe: 3 µm", "tolerance: ±20 µm\nvalue: 1 µm"),
        one("mpe: 3 µm") + "  - {name: r, readings: [1, 2, 1, 2, 2, 1], unit: µm}",
        one("mpe: 2 °C", "value: 0.5 °C"),
        one("mpe: 3 µm", "value: 1 µm\nparameters: {L: 50 mm}"),
        model("y = a + d", a="50 mm", d=("10 nm", "30 nm")),
        model("e = a - b", a=("20.01 g", "0.1 g"), b="20 g"),
    ],
)
def test_a_deviation_may_be_smaller_than_its_uncertainty(text):
    assert problems(text, "en") == ()


def test_every_warning_has_a_documented_id():
    page = (ROOT / "docs" / "warnings.md").read_text(encoding="utf-8")
    ids = {key.removeprefix("warning.") for key in catalogue("en") if key.startswith("warning.")}
    assert set(re.findall(r"`(\w+)`", "".join(re.findall(r"(?m)^\| (`.*?) \|", page)))) == ids


def test_a_warning_has_its_id_in_json():
    result = uncbudget.evaluate(uncbudget.loads(one("mpe: 4.6 in", "value: 4 in")))
    assert result.to_dict()["warnings"][0]["id"] == "absurd"
