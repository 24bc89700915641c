"""`--set` on an input of the model gives what the budget gives with that value typed."""

import json
import math

import openpyxl
import pytest
from helpers import close, errors, model, run, warned
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import uncbudget

AREA = """
title: Area
tolerance: 1970 ± 30 mm²
model: A = pi*d^2/4*f
instrument: {mpe: 0.1 %, range: 0 to 100 mm}
stated: {U: 4 mm²}
decision: {rule: guarded_acceptance, guard_band: U}
requirements: {min_cp: 5}
inputs:
  d:
    value: VALUE
    components:
      - {name: scatter, readings: [50.01, 50.03, 50.02, 49.98], unit: mm}
      - {name: gauge, mpe: instrument}
  f: {value: 1, components: [{name: form, standard: 0.001}]}
"""
FROM_READINGS = AREA.replace("    value: VALUE\n", "")
SETS = """
estimate: per_set
model: y = a*x^2
inputs:
  a: {value: 1}
  x: {components: [{name: s, readings: [2, 3, 4]}]}
"""


def test_a_share_follows_the_new_value():
    result = run(model("A = d^2", "unit: mm²", d=("50 mm", "0.1 %")), d="60 mm")
    assert (result.value, result.u_c) == close((3600, 2 * 60 * 0.06))
    assert not result.warnings


@pytest.mark.usefixtures("without_advice")
@settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.decimals("0.5", "900", places=3), st.booleans())
def test_an_override_equals_the_typed_value(value, has_readings_only):
    own = FROM_READINGS if has_readings_only else AREA.replace("VALUE", "50 mm")
    overridden, typed = run(own, d=f"{value}mm"), run(AREA.replace("VALUE", f"{value} mm"))
    assert overridden.rows == typed.rows
    assert (overridden.statement, overridden.checks) == (typed.statement, typed.checks)
    assert [x.message for x in overridden.warnings] == [x.message for x in typed.warnings]


@pytest.mark.parametrize(
    "command",
    [
        ["eval", "--advise"],
        ["eval", "--trials", "2000"],
        ["decide", "--value", "1990 mm²"],
        ["risk"],
        ["sweep", "--over", "f=0.99..1.01", "--points", "3"],
        ["audit"],
        ["derive"],
        ["derive", "--value", "1950 mm²"],
        ["compare", "FILE"],
    ],
    ids=" ".join,
)
def test_every_command_sees_the_new_value(cli, saved, command):
    def output(value, *options):
        text = AREA.replace("VALUE", value)  # a sweep would find the guard bands 200 times
        path = saved(text.replace("decision:", "x-decision:") if "sweep" in command else text)
        name, *rest = (path if word == "FILE" else word for word in command)
        return json.loads(cli(name, path, *rest, *options, "--format", "json").stdout)

    assert output("40 mm", "--set", "d=50.2mm") == output("50.2 mm")


def test_the_workbook_has_the_new_value_and_the_same_formulas(cli, saved, tmp_path):
    def cells(text, *options):
        cli("report", saved(text), *options, "-o", tmp_path / "book.xlsx")
        rows = openpyxl.load_workbook(tmp_path / "book.xlsx").worksheets[0].values
        return [x for row in rows for x in row if isinstance(x, float) or str(x).startswith("=")]

    overridden = cells(FROM_READINGS, "--set", "d=50.2mm")
    assert overridden == cells(AREA.replace("VALUE", "50.2 mm"))
    assert 50.2 in overridden


@pytest.mark.parametrize(
    ("own", "u", "new", "expected"),
    [
        ("50 mm", "1 µm", "5.02 cm", 50.2),
        ("50 mm", "1 µm", '2"', 50.8),
        ("50 mm", "1 µm", "0", 0),
        ("0", "1 mm", "3 mm", 3),
        ("20 °C", "0.1 K", "-5 °C", -5),
        ("3 dBm", "0.1 dB", "-7 dBm", -7),
        ("2 %", "0.1 %", "300 ppm", 0.03),
    ],
)
def test_the_result_keeps_the_unit_of_the_file(own, u, new, expected):
    text = model("y = x", x=(own, u))
    result = run(text, x=new)
    assert (result.value, result.value_unit) == (close(expected), run(text).value_unit)


@pytest.mark.parametrize("angle", ["60°", "60°00′", f"{math.pi / 3} rad"])
def test_an_angle_may_have_any_unit(angle):
    assert run(model("y = cos(a)", a=("30°", "1′")), a=angle).value == close(0.5)


@pytest.mark.parametrize(
    ("own", "u", "new", "says"),
    [
        ("50 mm", "1 µm", "5 kg", "x=5mm"),
        ("50 mm", "1 µm", "50.2", "x=5mm"),
        ("30°", "1′", "45", "x=5°"),
        ("2 %", "0.1 %", "3", "x=5%"),
        ("20 °C", "0.1 K", "293.15 K", "°C"),
        ("3 dBm", "0.1 dB", "3 dBW", "dBW"),
    ],
)
def test_a_value_that_could_be_misread_is_refused(own, u, new, says):
    (error,) = errors(model("y = x", x=(own, u)), x=new)
    assert says in error.message.partition(":")[2]


def test_a_constant_zero_with_no_unit_is_refused():
    text = model("y = x + c", x=("50 mm", "1 µm"), c="0")
    assert "0 with no unit" in errors(text, c="5")[0].message


def test_sets_of_readings_stay_whole():
    assert run(SETS, a="3").value == close(4 + 9 + 16)
    assert "per_set" in errors(SETS, x="3")[0].message


def test_an_input_called_l_is_also_the_length_of_formulas():
    result = run(model("y = L", "tolerance: 50 ± 1 mm", L=("50 mm", "L/1000")), L="50.5 mm")
    assert (result.value, result.u_c) == close((50.5, 50.5))


def test_an_input_called_t_leaves_the_width_of_the_tolerance():
    text = model("y = x*T/20", "tolerance: 50 ± 1 mm", x=("50 mm", "T/100"), T="20")
    result = run(text, T="20.2")
    assert (result.value, result.u_c) == close((50.5, 20.2))
    assert "idle_set" not in warned(text, T="20.2")


def test_a_misspelled_input_is_suggested():
    assert "'dia'" in errors(model("y = dia", dia=("5 mm", "1 µm")), Dia="6 mm")[0].message


BLOCK = """
parameters: {L: 50 mm}
model: l = l_s + d
inputs:
  l_s: {value: 50 mm, components: [{name: block, standard: "(0.2 + 2L) µm, L in m"}]}
  d: {value: 0.2 µm, components: [{name: comparator, standard: 0 µm}]}
"""


@pytest.mark.parametrize(
    ("text", "overrides"),
    [
        (BLOCK, {"l_s": "500 mm"}),
        (BLOCK.replace("parameters: {L: 50 mm}", "tolerance: 50 ± 500 mm"), {"l_s": "500 mm"}),
        (BLOCK.replace("value: 50 mm", "value: 25 mm").replace("+ d", "*2 + d"), {"l_s": "1 m"}),
    ],
)
def test_a_size_that_an_input_leaves_behind_is_named(text, overrides):
    result = run(text, **overrides)
    assert "L stays at 50 mm" in next(
        x.message for x in result.warnings if x.id == "point_parameter"
    )


def test_a_size_that_moves_too_or_is_not_affected_needs_no_warning():
    result = run(BLOCK, l_s="500 mm", L="500 mm")
    assert (result.u_c, result.warnings) == (close(0.2 + 2 * 0.5), ())
    assert run(BLOCK, l_s="50.1 mm", d="5 µm").warnings == ()
    sensor = model("t = (R/R0 - 1)*250", R=("100.1 Ω", "0.01 Ω"), R0="100 Ω")
    assert run(sensor, R="138 Ω").warnings == ()


def test_a_sweep_over_another_input_names_the_size_too(saved):
    swept = uncbudget.sweep(saved(BLOCK), "d", "0..1 µm", {"l_s": "500 mm"})
    assert "L stays at 50 mm" in str(swept)
