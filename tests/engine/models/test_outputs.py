"""Several outputs, against GTC and the GUM's example H.2."""

import random
from itertools import combinations
from math import sqrt

import pytest
from GTC import get_correlation, set_correlation, ureal
from helpers import check, close, errors, example, model, run, to_last_digit

import uncbudget

SIDES = {"a": ("3 mm", "3 µm"), "b": ("2 mm", "4 µm")}
EQUATIONS = "[P = a + b, M = a - b, Q = a/b]"


def outputs(listed, head=""):
    return model(EQUATIONS, f"outputs: {listed}\n{head}", **SIDES)


def test_gum_h2():
    result = example("impedance")
    assert [x.u_c for x in result.outputs] == list(
        map(to_last_digit, ["0.07107", "0.2956", "0.2363"])
    )
    assert [x.value for x in result.outputs] == list(
        map(to_last_digit, ["127.732", "219.847", "254.260"])
    )
    r = result.to_dict()["output_correlations"]
    assert [r[0][1], r[0][2], r[1][2]] == list(map(to_last_digit, ["-0.588", "-0.485", "0.993"]))
    assert (result.measurand, result.u_c, result.warnings) == ("R", result.outputs[0].u_c, ())


@pytest.mark.parametrize("seed", range(30))
def test_random_outputs_agree_with_gtc(seed):
    rng = random.Random(seed)
    given = {name: (rng.uniform(1, 3), rng.uniform(0.001, 0.02)) for name in "abcd"}
    known = {name: ureal(*each, independent=False) for name, each in given.items()}
    r = round(rng.uniform(-0.9, 0.9), 2)
    set_correlation(r, known["a"], known["b"])
    equations = []
    for name in "WXYZ":
        first, second = rng.sample(sorted(known), 2)
        sign, a, b = rng.choice("+-*"), known[first], 1.5 * known[second]
        known[name] = {"+": a + b, "-": a - b, "*": a * b}[sign]
        equations.append(f"{name} = {first} {sign} 1.5*{second}")
    names = rng.sample("WXYZ", 3)
    head = f"outputs: {names}\ncorrelations: [{{between: [a, b], r: {r}}}]"
    result = run(model(str(equations), head, **given))
    expected = [known[name] for name in names]
    assert [(x.value, x.u_c) for x in result.outputs] == [close((x.x, x.u), 1e-9) for x in expected]
    for i, j in combinations(range(3), 2):
        found = result.output_correlations[i][j], result.output_correlations[j][i]
        assert found == pytest.approx([get_correlation(expected[i], expected[j])] * 2, abs=1e-9)


def test_second_order_gives_the_exact_covariance_of_two_products():
    head = "outputs: [X, Y]\norder: 2"
    result = run(model("[X = a*b, Y = a*b + c*b]", head, a=(0, 2), b=(0, 1), c=(0, 2)))
    assert result.output_correlations[0][1] == close(4 / (2 * sqrt(8)))


def test_each_output_has_its_checks_and_the_budget_has_the_worst_status():
    listed = "[{name: P, tolerance: 5 ± 0.06 mm}, {name: M, tolerance: 1 ± 0.006 mm, unit: mm}]"
    result = run(outputs(listed))
    assert [(x.status, x.cp, x.unit) for x in result.outputs] == [
        ("pass", close(4), "µm"),
        ("fail", close(0.4), "mm"),
    ]
    assert (result.status, check(result, "cp").status) == ("fail", "pass")
    assert (result.advice, bool(result.outputs[1].advice)) == (None, True)
    assert "FAIL: Capability (M)." in str(result)


def test_the_keys_at_the_top_apply_where_they_can():
    head = "unit: mm\ntolerance: 5 ± 0.06 mm\nrequirements: {min_cp: 5}\ndecision: {rule: simple}"
    first, second, ratio = run(outputs("[P, M, Q]", head)).outputs
    assert (first.status, first.unit, first.conformity is None) == ("fail", "mm", False)
    assert (second.status, second.unit, second.tolerance) == ("unchecked", "mm", None)
    assert (ratio.value, ratio.unit) == (1.5, "")
    own = "[{name: P, requirements: {min_cp: 2, target: 1 mm}}, M]"
    assert run(outputs(own, head)).outputs[0].status == "pass"


def test_only_an_input_that_no_output_uses_gets_a_warning():
    text = model("[X = a, Y = b*k]", "outputs: [X, Y]\nparameters: {k: 2}", **SIDES, c=(1, 1))
    assert [x.id for x in run(text, k="3").warnings] == ["unused_input"]


def test_outputs_at_points():
    result = run(outputs("[P, {name: Q, unit: percent}]", "points: {a: [3 mm, 8 mm]}"))
    assert [[x.value for x in each.points] for each in result.outputs] == [[5, 10], [1.5, 4]]
    # u(Q)/Q has the parts 3/a and −4/b, and u(P) has 3 and 4.
    expected = [(9 / a - 8) / (5 * sqrt(9 / a**2 + 4)) for a in (3, 8)]
    assert [x.output_correlations[0][1] for x in result.points] == close(expected)


def test_a_command_that_needs_one_result_takes_the_named_or_the_only_possible_one(saved):
    budget = saved(outputs("[P, {name: M, tolerance: 1 ± 0.06 mm}]"))
    assert uncbudget.decide(budget, ["1.05 mm"]).result.measurand == "M"
    assert uncbudget.derive(budget).mpe == close((12, 40))
    swept = uncbudget.sweep(budget, "a", ["3 mm", "4 mm"], measurand="P")
    assert [x.value for x in swept.points] == [5, 6]
    assert uncbudget.compare(budget, budget, measurand="M").cp.after == close(4)
    with pytest.raises(uncbudget.BudgetError, match="--measurand P"):
        uncbudget.sweep(budget, "a", ["3 mm", "4 mm"])
    with pytest.raises(uncbudget.BudgetError, match="no result 'X'"):
        uncbudget.risks(budget, measurand="X")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (outputs("[P, R]"), "no equation for 'R'"),
        (outputs("[P, a]"), "no equation for 'a'"),
        (outputs("[P, P]"), "'P'"),
        (outputs("[]"), "from 1 to 50"),
        (outputs("P"), "list"),
        (outputs("[P, {name: M, tolerance: ±1 kg}]"), "for M: "),
        (outputs("[P, M]", "unit: kg"), "fits none"),
        (outputs("[P, M]", "measurand: M"), "delete 'measurand'"),
        (outputs("[{name: P, tolerance: ±1 mm}]", "tolerance: ±2 mm"), "first output, P"),
        (outputs("[P, M]", "components: [{name: x, standard: 1 µm}]"), "which result"),
        (outputs("[P, M]", "requirements: {min_cp: 2}"), "cannot be checked"),
        ("outputs: [P]\ncomponents: [{name: x, standard: 1 µm}]", "together with 'model'"),
    ],
)
def test_wrong_outputs_are_refused(text, said):
    (error,) = errors(text)
    assert (said in error.message, error.line is not None) == (True, True), error
