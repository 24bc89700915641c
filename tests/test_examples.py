"""The shipped budgets. The numbers were computed with GTC from each source's raw inputs."""

import re

import pytest
import yaml
from helpers import BUDGETS, EXAMPLES, check, example, to_last_digit

# file, u_c, its unit, Cp, MPE/T
FIGURES = [
    ("axle", "3.0839", "µm", "1.189", "0.2273"),
    ("axle-inspection", "3.0839", "µm", "1.189", "0.2273"),
    ("axle-zh", "3.0839", "µm", "1.189", "0.2273"),
    ("bogie", "11.769", "µm", "7.081", "0.0253"),
    ("bearing", "1.9615", "µm", "5.948", "0.0429"),
    ("roughness", "2.0050", "%", None, None),
    ("gear-profile", "0.97045", "µm", "5.193", "0.0889"),
    ("gear-helix", "2.1615", "µm", "2.005", "0.2056"),
    ("pin-length-machine", "0.24201", "µm", "4.132", "0.1667"),
    ("pin-bore", "0.51928", "µm", "1.926", None),
    ("pin-comparator", "0.18200", "µm", "5.494", "0.0333"),
    ("conrod", "2.0576", "µm", "6.480", "0.0434"),
    ("cam-phase", "2.2490", "′", "4.447", "0.0033"),
    ("cam-lift", "1.5312", "µm", "17.41", None),
    ("valve-size", "3.4183", "µm", "9.751", "0.0051"),
    ("valve-angle", "0.80966", "′", "4.117", "0.0500"),
    ("pin-roundness", "0.030926", "µm", "21.52", "0.0101"),
    ("ring-comparison", "0.32089", "µm", None, None),
    ("ring-absolute", "0.35324", "µm", None, None),
    ("ring-variation", "0.41199", "µm", None, None),
    ("cmm-roundness", "2.7430", "µm", "0.684", "0.2000"),
    ("cmm-roundness-refined", "1.7868", "µm", "1.045", "0.2000"),
    ("toy-length", "1.2701", "µm", None, None),
    ("toy-angle", "0.40825", "′", None, None),
    ("toy-mass-300g", "0.086675", "g", None, None),
    ("toy-mass-6kg", "0.86836", "g", None, None),
    ("toy-mass-30kg", "8.6681", "g", None, None),
    ("toy-mass-200kg", "44.581", "g", None, None),
    ("toy-time", "0.067082", "s", None, None),
    ("toy-hardness", "0.36968", "HRC", None, None),
    ("end-gauge", "31.658", "nm", None, None),
    ("end-gauge-second-order", "33.801", "nm", None, None),
    ("resistance", "0.07107", "Ω", None, None),
    ("impedance", "0.07107", "Ω", None, None),
    ("thermometer", "0.0041386", "°C", None, None),
    ("chain-gauge-block", "0.064912", "µm", None, None),
    ("chain-ring-gauge", "0.27362", "µm", None, None),
    ("chain-pin-bore", "0.46813", "µm", "2.136", None),
    ("micrometer", "0.62809", "µm", "2.654", None),
    ("caliper", "4.5342", "µm", "2.205", "0.0457"),
    ("pressure-gauge", "2.9074", "kPa", "2.935", None),
    ("torque-wrench", "0.61942", "N·m", "2.177", "0.1250"),
    # The terms of these studies are from statsmodels.
    ("study-type-1", "0.38941", "µm", "9.416", None),
    ("study-gauge-rr", "0.31271", "µm", "11.73", None),
    ("study-linearity", "0.40187", "µm", "9.124", None),
    ("study-iso-22514", "0.85938", "µm", "4.267", None),
]
NAMES = [row[0] for row in FIGURES]


def test_every_shipped_budget_has_an_expected_result():
    assert sorted(path.stem for path in EXAMPLES) == sorted(NAMES)


@pytest.mark.parametrize(("name", "u_c", "unit", "cp", "mpe"), FIGURES)
def test_expected_results(name, u_c, unit, cp, mpe):
    result = example(name)
    assert (result.u_c, result.unit) == (to_last_digit(u_c), unit)
    assert result.cp == (cp and to_last_digit(cp))
    assert check(result, "mpe").actual == (mpe and to_last_digit(mpe))


def test_only_the_first_roundness_estimate_fails_and_only_two_of_the_gum_warn():
    results = {name: example(name) for name in NAMES}
    assert [name for name in NAMES if results[name].status == "fail"] == ["cmm-roundness"]
    assert [name for name in NAMES if results[name].warnings] == ["end-gauge", "thermometer"]
    failed = [each.id for each in results["cmm-roundness"].checks if each.status == "fail"]
    assert failed == ["cp", "target"]


@pytest.mark.parametrize(("length", "u_c"), [(0, "1.1584"), (500, "1.9182"), (1000, "2.9105")])
def test_toy_length_over_its_range(length, u_c):
    assert example("toy-length", L=f"{length}mm").u_c == to_last_digit(u_c)


@pytest.mark.parametrize("name", ["ring-comparison", "ring-absolute"])
def test_rings_meet_grade_3(name):
    target = check(example(name), "target")
    assert (target.status, target.limits[1]) == ("pass", to_last_digit("0.910"))


@pytest.mark.parametrize(
    ("name", "statement"),
    [
        ("axle", "D = (130.0504 ± 0.0062) mm, k = 2"),
        ("roughness", "U_rel = 4.0 %, k = 2"),
        ("valve-angle", "A = 44°52′ ± 2′, k = 2"),
        ("pin-length-machine", "D = (51.9965 ± 0.0005) mm, k = 2"),
        ("ring-absolute", "U = 0.71 µm, k = 2"),
        ("end-gauge", "l = (50.000838 ± 0.000092) mm, k = 2.92, p = 99 %"),
    ],
)
def test_statements(name, statement):
    assert example(name).statement == statement


# file, its annex, U as the annex prints it, and the annex's symbols for its components or inputs
ANNEXES = [
    ("axle", "A", "6.2 µm", "u1 u2 u3 u4 u5"),
    ("bogie", "B", "24 µm", "u1 u2 u3 u4"),
    ("bearing", "C", "4.0 µm", "u1 u2 u3 u4 u5"),
    ("roughness", "D", "4.0 %", "u(d1) u(d2) u(d3)"),
    ("gear-profile", "E", "2 µm", "u(d11) u(d21)"),
    ("gear-helix", "E", "5 µm", "u(d12) u(d22)"),
    ("pin-length-machine", "F", "0.5 µm", "L L_S"),
    ("pin-bore", "G", "1.0 µm", "L_d L_D d"),
    ("pin-comparator", "H", "0.4 µm", "L L_S"),
    ("conrod", "I", "4.4 µm", "u(d1) u(d2) u(d3) u(d4)"),
    ("cam-phase", "J", "5′", "u(d1) u(d2) u(d3) u(d4)"),
    ("cam-lift", "J", "3 µm", "u(d1) u(d2) u(d3) u(d4)"),
    ("valve-size", "K", "7 µm", "u(d1) u(d2) u(d3) u(d4)"),
    ("valve-angle", "K", "2′", "u(d1′) u(d2′) u(d3′) u(d4′)"),
    ("pin-roundness", "L", "0.1 µm", "u(R1) u(R2) u(R3) u(R4) u(R5) u(R6)"),
]
# No rule for significant digits gives these two. 2 × 2.0576 and 2 × 0.030926, rounded up:
OTHER_U = {"conrod": "4.2 µm", "pin-roundness": "0.07 µm"}


@pytest.mark.parametrize(("name", "annex", "U", "symbols"), ANNEXES)
def test_an_example_follows_its_annex(cli, name, annex, U, symbols):
    path = BUDGETS / f"{name}.yaml"
    shown = re.search(r"(?m)^  U(?:_rel)? = (.*?),", cli("eval", path).stdout)[1]
    assert shown == OTHER_U.get(name, U)
    assert [row.symbol for row in example(name).rows] == symbols.split()
    typed = yaml.safe_load(path.read_text(encoding="utf-8"))
    assert typed["layout"] == ("sources" if annex in "ABC" else "sensitivities")
    assert {"basis", "requirement"} <= set(typed["overview"])


@pytest.mark.parametrize("name", ["pin-length-machine", "pin-comparator"])
def test_a_pin_is_compared_with_the_blocks(cli, saved, name):
    result = example(name)
    assert result.value == to_last_digit("51.9965")
    assert [row.sensitivity for row in result.rows] == [1, -1]
    parts = saved("D (mm)\n51.9965\n51.990\n", "parts.csv")
    decided = cli("decide", BUDGETS / f"{name}.yaml", parts)
    assert ("1 accepted, 1 rejected" in decided.stdout, decided.stderr) == (True, "")


def test_gum_h1():
    result = example("end-gauge")
    assert result.dof == to_last_digit("16.74")
    assert (result.k, result.U) == (to_last_digit("2.9208"), to_last_digit("92.47"))
    assert ["first-order" in warning.message for warning in result.warnings] == [True, True]


def test_gum_h2():
    result = example("resistance")
    assert (result.value, result.dof) == (to_last_digit("127.732"), 4)
    assert sum(row.share for row in result.rows) + result.correlation_share == pytest.approx(1)
