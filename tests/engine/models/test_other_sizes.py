"""Links, lines and outputs at another value or size than the one that they were written for."""

from math import hypot, sqrt

import pytest
from helpers import BUDGETS, close, errors, model, one, run

import uncbudget

METER = "value: 10 V\ncomponents: [{name: Meter, standard: 0.01 % + 0.1 mV}]"
BLOCK = model("l = L + d", "parameters: {L: 50 mm}", d=("0 µm", "1e-6 L"))
SHARE = "unit: percent\ncomponents: [{name: Gain, standard: 0.1 %}]"
LINE = "line: {x: [100, 200, 300], y: [4, 8.1, 12], x_unit: °C, y_unit: mV, %s}"


@pytest.fixture
def linking(saved):
    def evaluate(head, other, keys=""):
        saved(other, "other.yaml")
        text = f"{head}\ncomponents: [{{name: Link, budget: other.yaml{keys}}}]"
        return uncbudget.evaluate(saved(text))

    return evaluate


def ids(result):
    return [each.id for each in result.warnings]


@pytest.mark.parametrize(
    ("keys", "u", "expected"),
    [
        ("", 0.0011, ["link_size"]),
        (", parameters: {value: 10 V}", 0.0011, []),
        (", parameters: {value: 50 V}", 0.0051, []),
        (", parameters: {value: value}", 0.0101, []),
    ],
)
def test_a_link_at_another_value(linking, keys, u, expected):
    result = linking("value: 100 V", METER, keys)
    assert (result.u_c, ids(result)) == (close(u), expected)


@pytest.mark.parametrize(
    ("head", "other", "expected"),
    [
        ("tolerance: 500 ± 0.1 mm", BLOCK, ["link_size"]),
        ("tolerance: 52 ± 0.1 mm", BLOCK, []),
        ("value: 2 mV", METER, []),  # a deviation
        ("value: 100 V", METER.replace("0.01 % + ", ""), []),
    ],
)
def test_only_a_size_that_matters_is_doubted(linking, head, other, expected):
    assert ids(linking(head, other)) == expected


@pytest.mark.parametrize(("given", "expected"), [("L: 50 mm", []), ("f: 2", ["link_size"])])
def test_only_a_size_settles_the_doubt(linking, given, expected):
    other = BLOCK.replace("L: 50 mm", "L: 50 mm, f: 1").replace("1e-6 L", "1e-6*L*f")
    assert ids(linking("tolerance: 500 ± 0.1 mm", other, f", parameters: {{{given}}}")) == expected


def test_a_value_of_another_kind_is_refused(linking):
    with pytest.raises(uncbudget.BudgetError, match=r"other\.yaml"):
        linking("value: 100 V", METER, ", parameters: {value: 100 A}")


def test_a_link_that_gives_the_value_moves_with_the_part(saved):
    saved(METER, "other.yaml")
    text = "tolerance: 1 to 100 V\ncomponents: [{name: M, budget: other.yaml, gives_value: true}]"
    parts = uncbudget.decide(saved(text), ["5 V", "90 V"])
    assert [x.U for x in parts] == close([0.0012, 0.0182])


def test_a_moved_link_is_still_the_same_quantity(saved):
    saved(METER, "other.yaml")
    text = "model: y = a - b\ninputs: {a: {budget: other.yaml}, b: {budget: other.yaml}}"
    result = uncbudget.evaluate(saved(text), parameters={"a": "20 V"}, trials=100_000)
    assert (result.u_c, result.monte_carlo.u) == (close(0.0021 - 0.0011), close(0.001, 0.01))


def certificate_file(saved, point):
    head = (BUDGETS / "caliper-certificate.yaml").read_text("utf-8").partition("points:")[0]
    return saved(f"{head}points: [{{name: P, {point}}}]", "c.yaml")


def test_a_certificate_takes_a_linked_standard_at_its_point(saved):
    saved(BLOCK, "other.yaml")
    saved(model("e = m - s", m=("50 mm", "0.1 µm")) + "\n  s: {budget: other.yaml}", "b.yaml")
    text = "reference: 500 mm, readings: [500.002], unit: mm, mpe: ±5 µm, budget: b.yaml"
    (point,) = uncbudget.certificate(certificate_file(saved, text)).points
    assert close(hypot(0.1, 0.5)) == point.U / 2


def test_a_certificate_centres_the_trials_on_the_error(cli, saved):
    text = """coverage: {p: 95 %, method: monte_carlo}
tolerance: ±0.15 V
decision: {min_probability: 75 %}
model: E = Vi - Vs
inputs:
  Vi: {value: 100.1 V, components: [{name: Digit, half_width: 0.05 V}]}
  Vs: {value: 100 V}"""
    saved(text, "b.yaml")
    point = "reference: 100 V, readings: [100.12], unit: V, mpe: ±0.15 V, budget: b.yaml"
    shown = cli("certificate", certificate_file(saved, point))
    assert (shown.exit_code, "conforms is 80.0 %" in " ".join(shown.stdout.split())) == (0, True)


@pytest.mark.parametrize(
    ("value", "u", "expected"),
    [("40 %", 0.1, ["link_points"]), ("0 %", 0.1, []), ("0.4", 4e-4, [])],
)
def test_a_relative_link_counts_as_its_percentages_would(linking, value, u, expected):
    result = linking(f"value: {value}", SHARE)
    assert (result.u_c, ids(result)) == (close(u), expected)


def test_a_relative_budget_cannot_take_one_that_has_a_value(linking):
    with pytest.raises(uncbudget.BudgetError, match="has a value, 100 N"):
        linking("unit: ppm", f"value: 100 N\n{SHARE}")


def test_files_of_one_name_show_their_folders(saved, tmp_path):
    for folder in "ab":
        (tmp_path / folder).mkdir()
    saved("mistake: 1", "a/x.yaml")
    saved(one("budget: ../a/x.yaml"), "b/x.yaml")
    with pytest.raises(uncbudget.BudgetError, match=r"top\.yaml → b/x\.yaml → a/x\.yaml"):
        uncbudget.load(saved(one("budget: b/x.yaml"), "top.yaml"))


@pytest.mark.parametrize("temperature", ["523.15 K", "482 °F"])
def test_a_line_refuses_a_temperature_on_another_scale(temperature):
    budget = uncbudget.loads(one(LINE % "at: t", "parameters: {t: 250 °C}"))
    with pytest.raises(uncbudget.BudgetError, match="zero points"):
        uncbudget.evaluate(budget, parameters={"t": temperature})


@pytest.mark.parametrize(("readings", "is_doubted"), [("[5, 9]", True), ("[[5], [9]]", False)])
def test_one_new_reading_for_each_point_is_not_averaged_in_silence(readings, is_doubted):
    text = one(LINE % f"inverse: {readings}", "points: {t: [125 °C, 225 °C]}")
    assert ("reading_for_each_point" in ids(run(text))) == is_doubted


def test_an_input_has_one_uncertainty_for_all_outputs():
    head = "outputs: [{name: H, tolerance: 200 ± 0.1 mm}, {name: S, tolerance: 5 ± 0.1 mm}]"
    inputs = {"a": ("200 mm", "1e-5 L"), "b": ("195 mm", "1 µm")}
    (error,) = errors(model("[H = a, S = a - b]", head, **inputs))
    assert "the input a would have another uncertainty" in error.message
    result = run(model("[H = a, S = a - b]", f"{head}\nparameters: {{L: 200 mm}}", **inputs))
    assert [x.u_c for x in result.outputs] == close([2, sqrt(5)])


def test_an_output_without_a_tolerance_is_asked_only_for_its_own_requirements():
    head = """requirements: {tur: 4}
outputs: [{name: P, tolerance: 5 ± 0.1 mm}, {name: M, requirements: {target: 9 µm}}]"""
    result = run(model("[P = a + b, M = a - b]", head, a=("3 mm", "3 µm"), b=("2 mm", "4 µm")))
    assert [x.status for x in result.outputs] == ["pass", "fail"]


def test_a_size_for_all_outputs_must_suit_each():
    head = "requirements: {target: 9 µm}\noutputs: [P, Q]"
    (error,) = errors(model("[P = a + b, Q = a/b]", head, a=("3 mm", "3 µm"), b=("2 mm", "4 µm")))
    assert "for Q: this size does not suit that output" in error.message


def test_advice_counts_what_acts_only_at_second_order():
    head = "order: 2\ntolerance: 100 ± 0.01 mm"
    result = run(model("y = l*cos(a)", head, l=("100 mm", "1 µm"), a=("0°", "0.5°")))
    alone = [x.changes[0].value for x in result.advice if x.kind == "alone"]
    assert alone == ["0.38°"]  # l·u²/√2 = √(3.33² − 1²) µm gives u = 0.384°


@pytest.mark.parametrize(("u", "is_doubted"), [("2 µm", True), ("100 %", False)])
def test_an_exponential_that_starts_below_zero(u, is_doubted):
    text = one(f"standard: {u} | distribution: exponential", "value: 1 µm")
    assert ("exponential_below_zero" in ids(run(text))) == is_doubted


def test_a_skewed_result_is_reported_by_its_ends(cli, saved):
    head = "value: 10 g\ncoverage: {p: 95 %, method: monte_carlo}"
    shown = cli("eval", saved(one("standard: 30 % | distribution: lognormal", head)), "--mc").stdout
    # 10/√1.09 × exp(±1.96·√ln 1.09) = 5.39 and 17.03
    assert "report its ends: 5.3" in " ".join(shown.split())
