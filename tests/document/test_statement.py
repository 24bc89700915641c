"""The statement's rounding, by GB/T 8170 and GUM 7.2.6, worked by hand."""

import docx
import pytest
from helpers import close, model, one, run

from uncbudget.document.render.characters import printable


@pytest.mark.parametrize(
    ("value", "expanded", "rounding", "stated"),
    [
        ("10 mm", "1.25 µm", "", "(10.0000 ± 0.0012) mm"),
        ("10 mm", "1.35 µm", "", "(10.0000 ± 0.0014) mm"),
        ("10 mm", "1.2500001 µm", "", "(10.0000 ± 0.0013) mm"),
        ("130.05045 mm", "1.2 µm", "", "(130.0504 ± 0.0012) mm"),
        ("130.05035 mm", "1.2 µm", "", "(130.0504 ± 0.0012) mm"),
        ("2.675 mm", "0.12 mm", "", "(2.68 ± 0.12) mm"),
        ("10.123 mm", "9.96 µm", "", "(10.123 ± 0.010) mm"),
        ("12345 g", "124 g", "", "(12340 ± 120) g"),
        ("-0.00001 mm", "1.2 µm", "", "(0.0000 ± 0.0012) mm"),
        ("10.00001 mm", "1.21 µm", "mode: up", "(10.0000 ± 0.0013) mm"),
        ("10 mm", "0.3 mm", "mode: up, digits: 1", "(10.0 ± 0.3) mm"),
        ("10 mm", "0.7 µm", "mode: up", "(10.00000 ± 0.00070) mm"),
        ("10 mm", "0.91 µm", "mode: up, digits: 1", "(10.000 ± 0.001) mm"),
        ("10 mm", "2.5 µm", "digits: 1", "(10.000 ± 0.002) mm"),
        ("1 in", "2.54 µm", "", "(1.00000 ± 0.00010) in"),
        ("1.23456", "0.002", "", "1.2346 ± 0.0020"),
        ("10000000.0000012 Hz", "0.4e-5 Hz", "", "(10000000.0000012 ± 0.0000040) Hz"),
        ("44°59.97′", "1.6′", "", "45°00.0′ ± 1.6′"),
        ("-0°05.3′", "1.6′", "", "-0°05.3′ ± 1.6′"),
        ("44°52′", "12′", "", "44°52′ ± 12′"),
        ("44°05′06″", "2.5″", "", "44°05′06.0″ ± 2.5″"),
        ("44.5°", "1.5′", "", "(44.500 ± 0.025)°"),
    ],
)
def test_rounding(value, expanded, rounding, stated):
    head = f"value: {value}\nrounding: {{{rounding}}}"
    assert run(one(f"expanded: {expanded} | k: 2", head)).statement == f"Y = {stated}, k = 2"


def test_a_mean_on_a_tie_rounds_to_even():
    budget = one("readings: [130.050, 130.051] | unit: mm", "coverage: {k: 20}")
    assert run(budget).statement == "Y = (130.050 ± 0.014) mm, k = 20"


def test_rounding_changes_neither_the_numbers_nor_the_checks():
    head = "rounding: {digits: 1, mode: up}\nrequirements: {target: 2.5 µm}"
    result = run(one("standard: 1.2 µm", head))
    assert (result.statement, result.status) == ("U = 3 µm, k = 2", "pass")
    assert pytest.approx(2.4) == result.U


@pytest.mark.parametrize(
    ("head", "expanded", "stated"),
    [
        ("value: 6.02214076e23", "1.2e19", "Y = (6.02214 ± 0.00012) × 10²³"),
        ("value: 1.2341e-12 F", "1.2e-14 F", "Y = (1.234 ± 0.012) × 10⁻¹² F"),
        ("value: -1.2341e-12 F", "1.2e-14 F", "Y = (-1.234 ± 0.012) × 10⁻¹² F"),
        ("value: 9.99996e-10 s", "1.2e-12 s", "Y = (1.0000 ± 0.0012) × 10⁻⁹ s"),
        ("value: 0 s", "1.2e-9 s", "Y = (0.0 ± 1.2) × 10⁻⁹ s"),
        ("value: 3e-10 s", "1.2e-9 s", "Y = (0.3 ± 1.2) × 10⁻⁹ s"),
        ("value: 20 Pa", "12000 Pa", "Y = (0.0 ± 1.2) × 10⁴ Pa"),
        ("value: 1234321 Pa", "12000 Pa", "Y = (1.234 ± 0.012) × 10⁶ Pa"),
        ("value: 1234321 Pa", "1200 Pa", "Y = (1234300 ± 1200) Pa"),
        ("value: 0.0000123 s", "1.2e-6 s", "Y = (0.0000123 ± 0.0000012) s"),
        ("value: 9192631770 Hz", "12 Hz", "Y = (9192631770 ± 12) Hz"),
        ("", "1.2e-9 s", "U = 1.2 × 10⁻⁹ s"),
        ("unit: Pa", "1.2e6 Pa", "U = 1.2 × 10⁶ Pa"),
        ("value: 6.02214076e23\nunit: percent", "0.002 %", "Y = 6.02214 × 10²³, U_rel = 0.0020 %"),
        ("value: 1.2341e-12 F\nunit: percent", "1 %", "Y = 1.234 × 10⁻¹² F, U_rel = 1.0 %"),
        ("value: 1.602176634e-19 J", "0 J", "Y = 1.602176634 × 10⁻¹⁹ J, U = 0 J"),
    ],
)
def test_a_power_of_ten_only_where_zeros_would_have_to_be_counted(head, expanded, stated):
    assert run(one(f"expanded: {expanded} | k: 2", head)).statement == f"{stated}, k = 2"


# U = 1.2e-14 F, so the guarded zone is 1.212e-12 F to 1.288e-12 F.
CAPACITOR = one(
    "expanded: 1.2e-14 F | k: 2",
    "value: 1.2341e-12 F\ntolerance: 1.2e-12 F to 1.3e-12 F\n"
    "decision: {rule: guarded_acceptance, guard_band: U}",
)


def test_zones_and_intervals_have_a_power_of_ten_at_each_end(cli, saved):
    shown = cli("eval", saved(CAPACITOR), "--mc", COLUMNS="200").output
    assert "1.212 × 10⁻¹² to 1.288 × 10⁻¹² F" in shown
    assert "1.22234 × 10⁻¹² to 1.24586 × 10⁻¹² F" in shown  # the value ∓ 1.96u
    large = one("standard: 1e19", "value: 6e23\ntolerance: max 6.1e23\ndecision: {rule: simple}")
    assert "≤ 6.1 × 10²³" in cli("eval", saved(large)).output


@pytest.mark.parametrize(
    ("text", "encoding", "shown"),
    [
        ("(1.2 ± 0.1) × 10⁻¹² F", "ascii", "(1.2 +/- 0.1) x 10^-12 F"),
        ("1.2 × 10¹⁵ Hz", "gbk", "1.2 × 10^15 Hz"),
        ("1.2 × 10²³", "gbk", "1.2 × 10^23"),
        ("1.2 × 10²⁴ m²", "cp1252", "1.2 × 10^24 m²"),
    ],
)
def test_a_console_without_superscripts_keeps_the_exponent(text, encoding, shown):
    assert printable(text, encoding) == shown


def test_documents_raise_the_power_and_keep_the_unit_upright(cli, saved, tmp_path):
    for ending in ("md", "html", "docx"):
        cli("report", saved(CAPACITOR), "-o", tmp_path / f"r.{ending}")
    assert "Y = (1.234 ± 0.012) × 10⁻¹² F, k = 2" in (tmp_path / "r.md").read_text("utf-8")
    page = (tmp_path / "r.html").read_text("utf-8").replace("\u00a0", "~")
    assert "(1.234~±~0.012)~×~10<sup>−12</sup>~F, " in page
    assert " = 1.2~×~10<sup>−14</sup>~F" in page
    paragraphs = docx.Document(tmp_path / "r.docx").paragraphs
    stated = next(each for each in paragraphs if "(1.234\u00a0±\u00a00.012)" in each.text)
    assert next(x.text for x in stated.runs if x.font.superscript) == "−12"
    assert not any("F" in x.text for x in stated.runs if x.italic)


# The mean is 15°09.6′, s = √0.3′ and U = 2s = 1.095′ = 65.7″ = 0.0183°.
MINUTES = "readings: [15°10′, 15°09′, 15°10′, 15°10′, 15°09′] | averaged: 1"
DEVIATIONS = "readings: [10′, 9′, 10′, 10′, 9′] | relative_to: 15° | averaged: 1"
SECONDS = "readings: [15°10′20″, 15°10′22″, 15°10′24″] | averaged: 1"
SUM = {"d": ("0.6′", "0.5′"), "a": "15°09′"}


@pytest.mark.parametrize(
    ("budget", "stated", "value", "unit"),
    [
        (one(MINUTES, "tolerance: ±2′"), "15°09.6′ ± 1.1′", 909.6, "′"),
        (one(MINUTES, "tolerance: ±120″\nunit: ″"), "15°09′36″ ± 66″", 54576, "″"),
        (one(DEVIATIONS, "tolerance: ±2′"), "15°09.6′ ± 1.1′", 909.6, "′"),
        (one(SECONDS, "tolerance: ±30″"), "15°10′22.0″ ± 4.0″", 54622, "″"),
        (
            one("readings: [15.15°, 15.16°, 15.17°] | averaged: 1", "tolerance: ±2′"),
            "(15.160 ± 0.020)°",
            909.6,
            "′",
        ),
        (model("Y = d + a", **SUM), "15°09.6′ ± 1.0′", 909.6, "′"),
        (model("Y = d - a", "tolerance: ±2′", **SUM), "-15°08.4′ ± 1.0′", -908.4, "′"),
        (model("Y = 90° + d", d=SUM["d"]), "(90.010 ± 0.017)°", 5400.6, "′"),
        # A small difference of two angles, and an angle typed in minutes, stay as they are.
        (model("Y = d + a - 15°", "tolerance: ±2′", **SUM), "(9.6 ± 1.0)′", 9.6, "′"),
        (one("standard: 0.5′", "value: 90′\ntolerance: ±2′"), "(90.0 ± 1.0)′", 90, "′"),
    ],
)
def test_an_angle_keeps_its_degrees_but_its_json_does_not_change(budget, stated, value, unit):
    result = run(budget)
    assert result.statement == f"Y = {stated}, k = 2"
    assert (result.value, result.value_unit) == (close(value), unit)


@pytest.mark.parametrize(
    ("tolerance", "zone"), [("900′ to 920′", "15°01′ to 15°19′"), ("±2′", "-1′ to 1′")]
)
def test_zones_and_intervals_keep_the_degrees_too(cli, saved, tolerance, zone):
    head = f"tolerance: {tolerance}\ndecision: {{rule: guarded_acceptance, guard_band: 1′}}"
    shown = cli("eval", saved(model("Y = d + a", head, **SUM)), "--mc", COLUMNS="200").output
    assert zone in shown
    assert "15°08.620′ to 15°10.580′" in shown  # the value ∓ 1.96u
