"""`percent_of` names what direct shares and the relative uncertainty refer to."""

from math import hypot

import pytest
from helpers import check, close, errors, one, run, warned

import uncbudget

# e = -2 N. The input has u = 0.3 N, and the direct component 0.2 % of the base.
ERROR = """model:
  - F = Fs/2
  - e = Fm - Fs
parameters: {FS: 1000 N}
inputs:
  Fm: {value: 198 N}
  Fs: {components: [{name: a, readings: [199.7, 200, 200.3], unit: N, dof: 99}]}
components:
  - {name: b, standard: 0.2 %}
"""


@pytest.mark.parametrize("unit", ["N", "percent"])
@pytest.mark.parametrize(
    ("name", "base"), [("Fs", 200), ("Fm", 198), ("F", 100), ("FS", 1000), ("-500 N", 500)]
)
def test_each_kind_of_base(name, base, unit):
    result = run(f"{ERROR}percent_of: {name}\nunit: {unit}\ntolerance: ±4 %")
    expanded = 2 * hypot(0.3, 0.002 * base)
    assert close(expanded if unit == "N" else 100 * expanded / base) == result.U
    assert (result.value, result.U_rel) == close((-2, expanded / base))
    assert (result.tolerance.upper, result.tur) == close((0.04 * base, 0.04 * base / expanded))
    assert result.warnings == ()


def test_both_forms_are_stated(cli, saved):
    path = saved(ERROR + "percent_of: Fs")
    assert "U = 1.0 N, U_rel = U/Fs = 0.50 %" in cli("eval", path).stdout
    assert "U_rel = U/Fs = (1 N) / (200 N) = 0.5 %" in " ".join(str(uncbudget.report(path)).split())
    relative = run(ERROR + "percent_of: Fs\nunit: percent")
    assert relative.statement == "e = (-2.0 ± 1.0) N, k = 2"


def test_the_default_is_the_value():
    assert run(one("standard: 1 mm", "value: -2 m")).U_rel == close(0.001)
    assert run(one("standard: 1 %", "unit: percent")).U_rel == close(0.02)
    assert run(one("standard: 1 mm", "value: 0 m")).U_rel is None
    assert run(one("standard: 1 mm")).U_rel is None
    assert "share_of_error" in warned(ERROR)


def test_a_named_base_wins_and_a_share_of_the_reading_is_never_of_the_full_scale():
    head = "value: 10 V\nmeasurand: V\nparameters: {FS: 100 V, V0: 20 V}\npercent_of: "
    assert run(one("standard: 1 % of reading", head + "V0")).u_c == close(0.2)
    assert run(one("standard: 1 % of V", head + "V0")).u_c == close(0.1)
    assert run(one("standard: 1 % of reading", head + "FS")).u_c == close(0.1)
    assert run(one("standard: 1 %", head + "FS")).u_c == close(1)


def test_the_base_follows_set_and_serves_a_target():
    result = run(ERROR + "percent_of: Fs\ntolerance: ±4 %\nrequirements: {target: 1 %}", Fs="400 N")
    assert (result.u_c, result.tolerance.upper) == close((hypot(0.3, 0.8), 16))
    assert check(result, "target").limits[1] == close(4)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (ERROR + "percent_of: Fx", "not an input, a parameter or a quantity"),
        (ERROR + "percent_of: 5 V", "cannot be a share of it"),
        (ERROR + "percent_of: 0 N\nunit: percent", "this quantity is zero"),
        (ERROR.replace("Fm - Fs", "(Fm - Fs)/Fs×100%") + "percent_of: Fs", "a pure number"),
        (one("standard: 1 N", "percent_of: value"), "has no value"),
    ],
    ids=range(5),
)
def test_a_wrong_base_is_an_error(text, words):
    (error,) = errors(text)
    assert words in error.message
    assert text.splitlines()[error.line - 1].startswith("percent_of")


@pytest.mark.parametrize("typed", ["+6/-4 %", "-4 % to +6 %"])
def test_limits_that_are_not_symmetric_follow_the_base(typed):
    limits = run(f"{ERROR}percent_of: Fs\ntolerance: {typed}", Fs="400 N").tolerance
    assert (limits.lower, limits.upper) == close((-16, 24))


def test_a_guard_band_and_a_process_are_shares_of_the_base():
    text = f"{ERROR}percent_of: Fs\ntolerance: ±4 %\n"
    text += "decision: {rule: guarded_acceptance, guard_band: 1 %}"
    assert run(text).conformity.acceptance == close((-6, 6))
    risks = (run(f"{text}\nprocess: {{mean: 1 N, sd: {sd}}}").conformity for sd in ("2 %", "4 N"))
    assert next(risks).consumer_risk == close(next(risks).consumer_risk)


@pytest.mark.parametrize(("base", "limits"), [("Fs", "±4 % of e"), ("value", "±4 %")])
def test_limits_cannot_be_a_share_of_what_they_limit(base, limits):
    (error,) = errors(f"tolerance: {limits}\n{ERROR}percent_of: {base}")
    assert (error.line, "nominal value" in error.message) == (1, True)
