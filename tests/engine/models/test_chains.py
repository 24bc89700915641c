"""Linked budgets, against GTC, against the same model in one file, and against derivations."""

import builtins
import json
import pickle
import random
from collections import Counter
from datetime import date
from math import hypot, inf, sqrt

import pytest
from GTC import get_correlation, ureal
from helpers import check, close

import uncbudget

MASTER = """value: 50 mm
instrument: {name: Comparator, id: C-7, due: 2030-01-01}
components: [{name: Certificate, standard: 3 µm, dof: 8}]
"""
RING = """model: D = m + d
inputs:
  m: {budget: master.yaml}
  d: {value: 1 mm, components: [{name: Reading, standard: 4 µm}]}
"""
BLOCK = """parameters: {L: 10 mm}
model: l = L*(1 + e)
inputs:
  e: {value: 0, components: [{name: Scale, budget: scale.yaml}]}
components: [{name: Own, standard: 1 µm}]
"""
SCALE = "components: [{name: Laser, standard: 1e-4}]"
DAY = date(2026, 1, 1)


@pytest.fixture
def linked(saved):
    """Evaluate a budget beside the usual files, and any others that are given."""

    def evaluate(text, options=None, **others):
        files = {"master": MASTER, "ring": RING, "block": BLOCK, "scale": SCALE, **others}
        for name, content in files.items():
            saved(content, f"{name}.yaml")
        return uncbudget.evaluate(saved(text), **{"as_of": DAY, **(options or {})})

    return evaluate


def refusal(linked, text, **others):
    with pytest.raises(uncbudget.BudgetError) as caught:
        linked(text, **others)
    return caught.value.errors


def two(model, a, b):
    return f"model: {model}\ninputs:\n  a: {a}\n  b: {b}\n"


def _random_chain(rng):
    """Return the files, the same model in one file, and GTC's result. Ancestors are shared."""
    files, results, equations, inputs = {}, [], [], {}
    for level in range(rng.randint(2, 6)):
        x, u, dof = rng.uniform(1, 3), rng.uniform(0.001, 0.02), rng.choice([inf, 3, 7, 20])
        own = {"value": x, "components": [{"name": "u", "standard": u, "dof": str(dof)}]}
        result, text, links = ureal(x, u, dof), f"x{level}", {}
        for other in rng.choices(range(level), k=rng.randint(1, 3)) if level else ():
            sign, factor = rng.choice("+-*"), round(rng.uniform(0.5, 2), 3)
            term = factor * results[other]
            result = {"+": result + term, "-": result - term, "*": result * term}[sign]
            text = f"({text}) {sign} ({factor}*y{other})"
            links[f"y{other}"] = {"budget": f"{rng.choice(['', './'])}f{other}.yaml"}
        results.append(result)
        equations.append(f"y{level} = {text}")
        inputs[f"x{level}"] = own
        files[f"f{level}.yaml"] = {"model": equations[-1], "inputs": {f"x{level}": own, **links}}
    return files, {"model": equations, "inputs": inputs}, results[-1]


@pytest.mark.parametrize("seed", range(40))
def test_a_random_chain_agrees_with_gtc_and_with_one_file(saved, seed):
    files, flat, expected = _random_chain(random.Random(seed))
    *_, last = (saved(json.dumps(content), name) for name, content in files.items())
    found, whole = uncbudget.evaluate(last), uncbudget.evaluate(flat)
    assert (found.value, found.u_c, found.dof) == close((expected.x, expected.u, expected.df), 1e-9)
    assert (found.value, found.u_c, found.dof) == close((whole.value, whole.u_c, whole.dof), 1e-9)


def test_a_master_cancels_in_a_difference_however_it_is_reached(linked, tmp_path):
    (tmp_path / "sub").mkdir()
    text = two("E = a - b", "{budget: ring.yaml}", "{budget: sub/../master.yaml}")
    result = linked(text, {"trials": 20_000})
    assert (result.value, result.u_c, result.dof) == (close(1), close(4), inf)
    assert [(row.u, len(row.parts)) for row in result.rows] == [(close(5), 1), (close(3), 1)]
    assert result.correlation_share == close(-18 / 16)
    assert result.monte_carlo.u == close(4, 0.02)
    assert [(x.file.endswith("ring.yaml"), x.uses) for x in result.chain] == [(0, ()), (1, (0,))]


def test_a_master_adds_in_full_in_a_sum(linked):
    result = linked(two("S = a + b", *["{budget: master.yaml}"] * 2), {"trials": 50_000})
    assert (result.value, result.u_c, result.dof) == close((100, 6, 8))
    assert result.monte_carlo.u == close(6, 0.02)


def test_a_component_takes_only_the_uncertainty(linked):
    link = "components: [{name: Ring, budget: ring.yaml, sensitivity: 2%s}]"
    assert (linked(link % "").value, linked(link % "").u_c) == (None, close(10))
    assert linked("value: 7 mm\n" + link % "").value == 7
    assert linked("components: [{name: R, budget: ring.yaml, gives_value: true}]").value == 51


@pytest.mark.parametrize(
    ("first", "second", "variance"),
    [
        ("{L: 20 mm}", "{L: 0.02 m}", 4**2 + 2**2),
        ("{L: 10 mm}", None, 2**2 + 2**2),  # the file's own L
        ("{L: 20 mm}", "{L: 30 mm}", 5**2 + 1 + 1),
    ],
)
def test_parameters_make_the_quantity(linked, first, second, variance):
    a, b = (f"{{budget: block.yaml{f', parameters: {x}' if x else ''}}}" for x in (first, second))
    result = linked(two("S = a + b", a, b))
    # The scale gives 0.1 µm for each mm, in full. Each block's own 1 µm adds in full to itself.
    assert result.u_c == close(sqrt(variance))


def test_a_parameter_is_passed_on(linked):
    text = """parameters: {L: 20 mm}
model: Y = a
inputs: {a: {budget: block.yaml, parameters: {L: L}}}"""
    assert (linked(text).value, linked(text).u_c) == close((20_000, hypot(2, 1)))  # in µm
    moved = linked(text, {"parameters": {"L": "40 mm"}})
    assert (moved.value, moved.u_c, moved.warnings) == (close(40_000), close(hypot(4, 1)), ())
    points = linked(text.replace("parameters: {L: 20 mm}", "points: {L: [30 mm, 50 mm]}")).points
    assert [x.u_c for x in points] == close([hypot(3, 1), hypot(5, 1)])


def test_parameters_choose_a_point(linked):
    blocks = "points: {L: [1 mm, 2 mm]}\nvalue: L\ncomponents: [{name: U, standard: [3 µm, 4 µm]}]"
    a, b = (f"{{budget: blocks.yaml, parameters: {{L: {x} mm}}}}" for x in (1, 2))
    result = linked(two("S = a + b", a, b), blocks=blocks)
    assert (result.value, result.u_c) == close((3, 5))
    (error,) = refusal(linked, two("S = a + b", a, "{budget: blocks.yaml}"), blocks=blocks)
    assert "parameters: {L: 1 mm}" in error.message


def test_a_relative_budget_is_a_share_of_the_quantity_here(linked):
    meter = "unit: percent\ncomponents: [{name: Gain, standard: 2 %}]"
    read = "{value: %s N, components: [{name: Meter, budget: meter.yaml}]}"
    assert linked(two("F = a + b", read % 100, read % 50) + "unit: N", meter=meter).u_c == close(3)
    ratio = linked(two("Q = a/b", read % 100, read % 50), meter=meter)
    assert ratio.u_c == pytest.approx(0, abs=1e-12)


def test_two_outputs_of_one_file_are_correlated(linked):
    both = """model: [P = x + y, M = x - y]
outputs: [P, M]
inputs:
  x: {value: 5 mm, components: [{name: u, half_width: 3 µm}]}
  y: {value: 2 mm, components: [{name: u, standard: 4 µm}]}
"""
    text = two("X = (a + b)/2", *(f"{{budget: both.yaml, output: {x}}}" for x in "PM"))
    result = linked(text, {"trials": 50_000}, both=both)
    assert (result.value, result.u_c) == close((5, sqrt(3)))
    assert result.monte_carlo.k == close(0.95 * sqrt(3), 0.02)  # only the rectangle is left
    (error,) = refusal(linked, "components: [{name: a, budget: both.yaml}]", both=both)
    assert "output: P" in error.message


def test_the_trials_go_through_the_linked_model(linked):
    square = "model: Y = x^2\ninputs: {x: {value: 1, components: [{name: u, standard: 1}]}}"
    result = linked(
        "model: Z = a\ninputs: {a: {budget: square.yaml}}", {"trials": 10**5}, square=square
    )
    # For x ~ N(1, 1), x² has the mean 2 and the variance 6.
    assert (result.monte_carlo.mean, result.monte_carlo.u) == close((2, sqrt(6)), 0.03)
    assert [(x.id, x.file.endswith("square.yaml")) for x in result.warnings] == [
        ("nonlinear", True)
    ]


def test_correlations_carry_through_and_may_name_a_link(linked):
    pair = """value: 1 mm
components: [{name: a, standard: 3 µm}, {name: b, standard: 4 µm}]
correlations: [{between: [u1, u2], r: 0.5}]"""
    text = two("S = a + b", "{budget: pair.yaml}", "{budget: master.yaml}")
    result = linked(
        text + "correlations: [{between: [a, b], r: 0.2}]", {"trials": 50_000}, pair=pair
    )
    assert result.u_c == close(sqrt(37 + 9 + 2 * 0.2 * sqrt(37) * 3))
    assert result.monte_carlo.u == close(result.u_c, 0.02)


def test_the_correlation_of_two_links_is_that_of_gtc(linked):
    master = ureal(50, 3)
    r = get_correlation(master + ureal(1, 4), master)
    text = two("E = a - b", "{budget: ring.yaml}", "{budget: master.yaml}")
    assert f"r(a, b) = {r:.4g}" in str(linked(text))


def test_a_lapsed_calibration_upstream_fails_with_its_path(linked):
    text = "requirements: {target: 1 mm}\ncomponents: [{name: Ring, budget: ring.yaml}]"
    assert linked(text).status == "pass"
    late = linked(text, {"as_of": date(2030, 1, 2)})
    assert late.status == "fail"
    assert (
        "C-7, through budget.yaml → ring.yaml → master.yaml" in check(late, "calibration").message
    )


def test_an_error_upstream_has_its_place_and_its_path(linked):
    wrong = MASTER.replace("standard", "standerd")
    text = two("E = a - b", "{budget: ring.yaml}", "{budget: ring.yaml}")
    (error,) = refusal(linked, text, master=wrong)
    assert (error.file.endswith("master.yaml"), error.line) == (True, 3)
    assert error.message.startswith("through budget.yaml → ring.yaml → master.yaml: ")


@pytest.mark.parametrize(
    ("link", "others", "said"),
    [
        ("budget: budget.yaml", {}, "circle: budget.yaml → budget.yaml"),
        (
            "budget: ring.yaml",
            {"master": "value: 1 mm\ncomponents: [{name: R, budget: ring.yaml}]"},
            "circle: budget.yaml → ring.yaml → master.yaml → ring.yaml",
        ),
        ("budget: nowhere.yaml", {}, "no such file"),
        ("budget: gauge.yaml", {"gauge": "instrument: {name: G}"}, "is not a budget"),
        ("budget: master.yaml, dof: 5", {}, "its own degrees of freedom"),
        ("parts: [{name: a, budget: master.yaml}], dof: 5", {}, "its own degrees of freedom"),
        ("budget: block.yaml, parameters: {H: 1 mm}", {}, "no parameter or input 'H'"),
        ("budget: block.yaml, parameters: {L: 1 kg}", {}, "cannot be set to '1 kg'"),
        ("budget: block.yaml, parameters: {L: H}", {}, "no parameter 'H'"),
        ("budget: master.yaml, output: X", {}, "no result 'X'"),
        ("budget: scale.yaml, gives_value: true", {}, "no value to give"),
    ],
)
def test_a_wrong_link_is_refused(linked, link, others, said):
    (error,) = refusal(linked, f"components: [{{name: x, {link}}}]", **others)
    assert (said in error.message, error.line is not None) == (True, True), error


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("value: 1 kg\ncomponents: [{name: x, budget: master.yaml}]", "a length"),
        (two("S = a + b", "{budget: master.yaml, value: 1 mm}", "{value: 0}"), "already gives"),
        (two("S = a + b", "{budget: scale.yaml}", "{value: 0}"), "no value to give"),
        (two("S = a + b", "{value: 1, output: P}", "{value: 0}"), "only together with 'budget'"),
        (
            two("S = a + b", "{budget: master.yaml}", "{budget: ring.yaml}")
            + "correlations: [{between: [a, b], r: 0.5}]",
            "their correlation is calculated",
        ),
    ],
)
def test_a_link_that_does_not_fit_is_refused(linked, text, said):
    assert said in refusal(linked, text)[0].message


@pytest.mark.parametrize(
    ("link", "master", "warning"),
    [
        (", parameters: {L: 5 mm}", MASTER, "idle_link"),
        (
            ", parameters: {L: 2 mm}",
            "value: 9 mm\nparameters: {L: 9 mm}\ncomponents: [{name: a, standard: 1e-6*L}]",
            "link_value",
        ),
        ("", MASTER + "requirements: {target: 1 µm}", "upstream_fails"),
    ],
)
def test_a_doubtful_link_gets_a_warning(linked, link, master, warning):
    text = f"model: Y = a\ninputs: {{a: {{budget: master.yaml{link}}}}}"
    assert [x.id for x in linked(text, master=master).warnings] == [warning]


def test_a_relative_budget_with_another_value_gets_a_warning(linked):
    meter = "unit: percent\nvalue: 100 N\ncomponents: [{name: Gain, standard: 2 %}]"
    result = linked("value: 5 N\ncomponents: [{name: M, budget: meter.yaml}]", meter=meter)
    assert (result.u_c, [x.id for x in result.warnings]) == (close(2), ["link_share"])


def _ladder(saved, links):
    """Each file uses the one before it twice, so a tree of the paths would have 2⁵⁰ leaves."""
    path = saved(MASTER, "0.yaml")
    for level in range(1, links + 1):
        above = f"{{budget: {level - 1}.yaml}}"
        path = saved(two("Y = (a + b)/2", above, above), f"{level}.yaml")
    return path


def test_a_chain_may_have_fifty_links(saved, cli, tmp_path):
    path = _ladder(saved, 51)
    result = uncbudget.evaluate(tmp_path / "50.yaml", trials=1000)
    assert (result.u_c, result.dof, len(result.chain)) == (close(3), close(8), 50)
    assert "[50] 49.yaml" in cli("eval", tmp_path / "50.yaml", "--detail").stdout
    with pytest.raises(uncbudget.BudgetError, match="more than 50 links"):
        uncbudget.load(path)
    # In a folder, the files above it are known already.
    found = json.loads(cli("eval", tmp_path, "--format", "json").stdout)["budgets"]
    assert [x["file"] for x in found if x["status"] == "invalid"] == [str(path)]


def test_a_linked_budget_can_be_pickled(linked, tmp_path):
    linked(RING)
    budget = pickle.loads(pickle.dumps(uncbudget.load(tmp_path / "ring.yaml")))
    assert uncbudget.evaluate(budget).u_c == close(5)


def test_a_changed_master_is_read_again(linked):
    assert linked(RING).u_c == close(5)
    assert linked(RING, master=MASTER.replace("3 µm", "4 µm")).u_c == close(sqrt(32))


def test_a_folder_run_reads_each_file_once(cli, saved, tmp_path, monkeypatch):
    saved("instrument: {id: G-1}", "gauge.yaml")
    saved(MASTER, "master.yaml")
    saved(RING, "ring.yaml")
    for name in "abyz":
        saved("instrument: gauge.yaml\ncomponents: [{name: R, budget: ring.yaml}]", f"{name}.yaml")
    opened = Counter()

    def counting(file, *more, **options):
        opened[str(file)] += 1
        return builtins.open(file, *more, **options)  # noqa: PTH123

    monkeypatch.setattr(type(tmp_path), "open", counting)
    assert cli("eval", tmp_path, "--as-of", DAY).exit_code == 0
    assert opened == dict.fromkeys(map(str, tmp_path.iterdir()), 1)
