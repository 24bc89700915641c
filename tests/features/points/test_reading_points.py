"""A budget with points is read as its author would have written it for each point alone."""

import pickle
import random
from math import sqrt

import jsonschema
import pytest
import yaml
from helpers import BUDGETS, close, errors, one, run, warned, workbook

import uncbudget
from uncbudget.fileformat.schema import json_schema

TWO = "points: {L: [25 mm, 50 mm]}"


class Each(list):
    """One entry for each point. None leaves the component or the key out."""


def _typed(item):
    if isinstance(item, dict):
        return {key: _typed(value) for key, value in item.items()}
    if isinstance(item, list):
        return ["none" if each is None else _typed(each) for each in item]
    return item


def _by_hand(item, index):
    if isinstance(item, Each):
        return item[index]
    if isinstance(item, list):
        return [own for each in item if (own := _by_hand(each, index)) is not None]
    if not isinstance(item, dict):
        return item
    own = {key: _by_hand(value, index) for key, value in item.items()}
    if "name" in own and (None in own.values() or [] in own.values()):
        return None
    return {key: value for key, value in own.items() if value is not None}


def _random_budget(rng):
    """Return a budget with its per-point lists marked, the name of its points, and their values."""
    sizes = rng.sample(range(20, 400, 30), rng.randint(1, 4))
    symbols = iter(f"w{i}" for i in range(99))

    def figure(make, may_lack=False):
        if rng.random() < 0.4:
            return make()
        return Each(None if may_lack and rng.random() < 0.3 else make() for _ in sizes)

    def size():
        return rng.choice([f"{rng.uniform(0.1, 2):.3f} µm", f"{rng.randint(100, 999)} nm"])

    def component(depth=0):
        kinds = [
            lambda: {"s": figure(size, True), "n": figure(lambda: rng.randint(3, 20))},
            lambda: {"expanded": figure(size, True), "k": figure(lambda: rng.choice([2, 2.58]))},
            lambda: {"mpe": figure(lambda: f"({rng.randint(1, 3)} + L/300) µm", True)},
            lambda: {"half_width": size(), "sensitivity": figure(rng.random, True)},
            lambda: {"temperature_difference": figure(lambda: "0.2 K"), "alpha": "11.5e-6 /K"},
            lambda: {rng.choice(["parts", "larger_of"]): [component(1), component(1)]},
        ]
        return {"name": "x", "symbol": next(symbols), **rng.choice(kinds[: 6 - depth])()}

    def readings():
        series = Each(
            [f"{rng.gauss(x, 0.001):.4f}" for _ in range(rng.randint(3, 6))] for x in sizes
        )
        return {"name": "Readings", "symbol": next(symbols), "readings": series, "unit": "mm"}

    budget = {
        "coverage": rng.choice([{"k": figure(lambda: rng.choice([2, 3]))}, {"p": "95 %"}]),
        "requirements": {"tur": figure(lambda: rng.randint(2, 4))},
        "components": [component() for _ in range(rng.randint(1, 3))],
    }
    lengths = Each(f"{x} mm" for x in sizes)
    half_width = figure(lambda: f"±{rng.randint(5, 20)} µm")
    name = rng.choice(["L", "value", "x_s"])
    if name == "x_s":
        inputs = {"x": {"components": [readings(), component()]}, "x_s": {"components": []}}
        budget |= {"model": "e = x - x_s", "inputs": inputs, "percent_of": "x_s"}
        budget["tolerance"] = half_width
    else:
        budget["components"].append(readings())
        budget["tolerance"] = Each(f"{x} ± 0.01 mm" for x in sizes)
    return budget | ({} if name == "L" else {"parameters": {"L": lengths}}), name, lengths


def _without_places(entry):
    warnings = sorted(each["message"] for each in entry["warnings"])
    return {key: x for key, x in entry.items() if key not in ("at", "advice")} | {
        "warnings": warnings
    }


def test_each_point_equals_the_budget_written_out_for_it():
    rng, compared = random.Random(16), 0
    for _ in range(60):
        budget, name, lengths = _random_budget(rng)
        whole = uncbudget.evaluate(_typed(budget | {"points": {name: lengths}}))
        for index, (point, length) in enumerate(zip(whole.points, lengths, strict=True)):
            alone = _by_hand(budget, index)
            if name == "x_s":
                alone["inputs"]["x_s"]["value"] = length
            else:
                alone |= {"value": length} if name == "value" else {"parameters": {"L": length}}
            assert point.at == {name: length}
            expected = uncbudget.evaluate(alone).to_dict()
            assert _without_places(point.to_dict()) == _without_places(expected)
            compared += 1
    assert compared > 120


def _u(text):
    return [point.u_c for point in run(text).points]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("standard: [3, 4 µm]", [3, 4]),
        ("standard: [3, 4] | unit: µm", [3, 4]),
        ("standard: [3, 4 µm] | unit: µm", [3, 4]),
        ("standard: 【±3 µm，±4 µm】", [3, 4]),
        ("standard: [3 µm，4 µm]", [3, 4]),
        ("standard: L/10000", [2.5, 5]),
        ("half_width: 6 µm | distribution: [rectangular, triangular]", [sqrt(12), sqrt(6)]),
        ("readings: [[1, 2, 3], [2, 4, 6]] | unit: µm", [1, 2]),
        ("readings: ['1.5 3.5 2.5', '2 4 6'] | unit: µm", [1, 2]),
        ("readings: [[1, 2, 3], [2, 9, 4, 6]] | unit: µm | exclude: [none, {2: dust}]", [1, 2]),
        ("pooled: [[1, 2, 3], [2, 4, 6]] | unit: µm", [sqrt(2.5)] * 2),
        ("pooled: [[[1, 2, 3], [4, 5, 6]], [[2, 4, 6], [1, 3, 5]]] | unit: µm", [1, 2]),
        ("pooled: [{s: [1 µm, 7 µm], n: 5}, {s: 1 µm, n: 5}]", [1, 5]),
    ],
)
def test_lists(keys, expected):
    assert _u(one(keys, TWO)) == close(expected)


def test_several_names_move_together_and_a_bare_zero_takes_the_unit():
    result = run(one("standard: 1 µm + 1e-4 H + 1e-4 L", "points: {L: [0, 50 mm], H: [1, 2 mm]}"))
    assert [x.at for x in result.points] == [
        {"L": "0 mm", "H": "1 mm"},
        {"L": "50 mm", "H": "2 mm"},
    ]
    assert [x.u_c for x in result.points] == close([1.1, 6.2])


def test_an_input_named_L_is_also_the_L_of_formulas():
    text = f"{TWO}\nmodel: y = L\ninputs: {{L: {{components: [{{name: a, standard: L/5000}}]}}}}"
    assert _u(text) == close([5, 10])


def test_the_name_of_the_points_stands_for_their_value():
    text = f"""{TWO}
model: e = x - L
tolerance: ±(2 + L/50) µm
inputs: {{L: {{}}, x: {{value: L, components: [{{name: a, standard: 1 µm}}]}}}}"""
    assert [(x.value, x.tolerance.upper) for x in run(text).points] == [(0, 2.5), (0, 3)]
    relative = run(one("readings: [[1, 3], [2, 4]] | unit: µm | relative_to: L", TWO))
    assert [point.value for point in relative.points] == close([25.002, 50.003])


def test_a_component_that_is_left_out_takes_its_correlation_along_and_keeps_the_symbols():
    result = run(f"""{TWO}
components:
  - {{name: a, parts: [{{name: b, standard: [无, 3 µm]}}]}}
  - {{name: c, standard: 4 µm}}
correlations: [{{between: [u1.1, u2], r: 1}}]""")
    assert [x.u_c for x in result.points] == close([4, 7])
    assert [[row.symbol for row in x.rows] for x in result.points] == [["u2"], ["u1", "u2"]]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (
            one("s: [1 µm, 2 µm, 3 µm]", TWO),
            4,
            "this list is 3, and the number of points is 2",
        ),
        (one("s: [1 µm, 2 µm]"), 3, "'points: {L: [25 mm, 50 mm]}'"),
        (one("readings: [[1, 2], [3, 4]]"), 3, "'points: {L: [25 mm, 50 mm]}'"),
        (one("s: [1 µm, -2 µm]", TWO), 4, "at L = 50 mm: "),
        (
            one("s: [1 µm, 2 %]", f"{TWO}\nunit: µm"),
            5,
            "at L = 50 mm: this is relative to the value",
        ),
        (one("s: [1 µm, 2 V]", TWO), 1, "at L = 50 mm: the result is"),
        (one("s: [none, 1 µm]", TWO), 1, "at L = 25 mm: "),
        (one("s: 1 µm | n: [none, 5]", TWO), 5, "write 'none' under 's'"),
        (one("s: [3, 4 µm] | unit: mm", TWO), 4, "give each entry its unit"),
        (one("half_width: [0.5, 1 %]", TWO), 4, "give each entry its unit"),
        (one("s: 1 µm", "points: [25 mm, 50 mm]"), 1, "a name and a list"),
        (one("s: 1 µm", "points: {L: 25 mm}"), 1, "a name and a list"),
        (one("s: 1 µm", "points: {L: [2,5 mm, 5,1 mm]}"), 1, "'2' is not a quantity of the same"),
        (one("s: 1 K", "points: {t: [20 °C, 300 K]}"), 1, "°C"),
        (one("s: 1 µm", "points: {L: [1 mm, 2 mm], H: [1 mm]}"), 1, "length of this list is 1"),
        (one("s: 1 µm", f"{TWO}\nparameters: {{L: [1 mm, 2 mm]}}"), 2, "already has a list"),
        (one("s: 1 µm", f"{TWO}\nunit: [µm, nm]"), 2, "one value is expected"),
        (one("s: 1 µm", f"points: {{L: {list(range(1001))}}}"), 1, "the limit is 1000"),
        ("points: {value: [1, 2]}\nmodel: y = x\ninputs: {x: {value: 1}}", 1, "one of its inputs"),
    ],
    ids=range(19),
)
def test_wrong_input_has_its_place(text, line, words):
    (error,) = errors(text)
    assert (error.line, words in error.message) == (line, True), error.message


def test_an_error_of_every_point_is_reported_once_and_names_none():
    (error,) = errors(one("expanded: 1 µm", TWO))
    assert error.message.startswith("the coverage factor is missing")


def test_a_warning_names_its_points():
    sizes = ", ".join(f"{x} mm" for x in range(1, 9))
    (warning,) = run(one(f"s: 1 µm | n: {[2] * 7 + [9]}", f"points: {{L: [{sizes}]}}")).warnings
    assert warning.id == "few_dof"
    assert warning.message.startswith("at L = 1 mm, 2 mm, 3 mm, 4 mm, 5 mm and 2 more: ")


THERMAL = "temperature_difference: 1 K | alpha: 1e-5 /K"
POINTS_OF_D = "points: {D: [25 mm, 50 mm]}\n"
GAUGE = """parameters: {FS: 1.6 MPa}
tolerance: ±0.4 % FS
instrument: {range: 0 to 6 MPa, mpe: 0.05 % FS}"""
PRESSURES = "points: {p: [0 MPa, 1 MPa, 2 MPa]}\npercent_of: p\n"


@pytest.mark.parametrize(
    ("wrong", "expected", "right"),
    [
        (
            one(f"{THERMAL} | stated: [1 µm, 1 µm]", POINTS_OF_D + "parameters: {L: 25 mm}"),
            "same_size",
            one(THERMAL, POINTS_OF_D + "parameters: {L: [25 mm, 25 mm]}"),
        ),
        (
            one(THERMAL, f"{TWO}\ntolerance: 25 h6"),
            "same_nominal",
            one(THERMAL, f"{TWO}\ntolerance: [25 h6, 50 h6]"),
        ),
        (
            one("readings: [25.1, 25.2, 25.3] | unit: mm | dof: [9, 9]", TWO),
            "same_readings",
            one("readings: [25.1, 25.2, 25.3] | unit: mm | dof: [9, 9] | gives_value: false", TWO),
        ),
        (
            one("readings: [25.1, 50.2] | unit: mm | s: [1 µm, 1 µm]", TWO),
            "reading_for_each_point",
            one("readings: [[25.1], [50.2]] | unit: mm | s: 1 µm", TWO),
        ),
        (
            one("readings: [[50, 50.1], [25, 25.1]] | unit: mm | dof: 9", TWO),
            "far_from_point",
            one("readings: [[25, 25.1], [50, 50.1]] | unit: mm | dof: 9", TWO),
        ),
        (
            one(
                "readings: [[25, 25.1], [50, 50.1]] | unit: mm | dof: 9", f"{TWO}\ntolerance: ±1 mm"
            ),
            "indication",
            one(
                "readings: [[25, 25.1], [50, 50.1]] | unit: mm | dof: 9",
                f"{TWO}\ntolerance: L ±1 mm",
            ),
        ),
        (
            one("standard: 0.03 V", "points: {V: [1 V, 9 V]}"),
            "name_or_unit",
            one("standard: 0.03*V", "points: {V: [1 V, 9 V]}"),
        ),
        (
            one("mpe: instrument", GAUGE),
            "whose_full_scale",
            one("mpe: instrument | parameters: {FS: 6 MPa}", GAUGE),
        ),
        (one("s: 1 µm", "points: {l: [1 mm, 2 mm]}"), "flat", one(THERMAL, TWO)),
        (
            one("mpe: 0.1 % + 1 kPa", PRESSURES + "instrument: {range: 0 to 1.6 MPa}"),
            "past_range",
            one("mpe: 0.1 % + 1 kPa", PRESSURES + "instrument: {range: 0 to 2.5 MPa}"),
        ),
    ],
    ids=lambda each: each if each.isidentifier() else "",
)
def test_what_does_not_fit_the_points_is_warned_of(wrong, expected, right):
    assert (set(warned(wrong)), warned(right)) == ({expected}, [])


SHEETS = {
    "a label in each row": ("L,x/µm\n25,1\n50,2\n25,2\n50,4\n25,3\n50,6\n", "by: L"),
    "a label written once": (
        "校准点/mm,序号,读数/µm\n50,1,2\n,2,4\n,3,6\n25,1,1\n,2,2\n,3,3\n",
        "by: 校准点, column: 读数",
    ),
    "labels with units": (
        "L;x/µm\n2,5 cm;1\n25 mm;2\n25 mm;3\n50 mm;2\n50 mm;4\n50 mm;6\n",
        "by: A",
    ),
    "another unit in the heading": ("L/m,x/µm\n0.025,1\n,2\n,3\n0.05,2\n,4\n,6\n", "by: L"),
    "a row for each point": ("Point,1,2,3,Mean\n25,1,2,3,2\n50,2,4,6,4\n", "by: Point"),
    "a column for each point": ("A1,A2\n1.0,2.0\n3.0,4.0\n2.0,6.0\n", "column: [A1, A2]"),
}


@pytest.mark.parametrize("layout", SHEETS)
def test_readings_from_a_data_file(saved, layout):
    content, keys = SHEETS[layout]
    saved(content, "run.csv")
    result = uncbudget.evaluate(saved(one(f"readings: {{file: run.csv, {keys}}} | unit: µm", TWO)))
    assert [(x.value, x.u_c) for x in result.points] == [close((2, 1)), close((4, 2))]
    assert [x.data_files[0].n for x in result.points] == [3, 3]
    assert {warning.id for warning in result.warnings} == {"few_dof"}


def test_readings_from_a_sheet_for_each_point_can_be_pickled(saved):
    saved(workbook(a=[["x"], [3], [1], [2]], b=[["x"], [2], [4], [6]]), "run.xlsx")
    budget = uncbudget.load(saved(one("readings: {file: run.xlsx, sheet: [a, b]} | unit: µm", TWO)))
    result = uncbudget.evaluate(pickle.loads(pickle.dumps(budget)))
    assert [x.u_c for x in pickle.loads(pickle.dumps(result)).points] == close([1, 2])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("L,x\n25,1\n25,3\n", "at L = 50 mm: run.csv has no readings for this point"),
        ("L,x\n25,1\n25,3\n,2\n50,2\n50,5\n", "run.csv:4:1: this row names no point"),
        ("L,x\n25,1\n25,3\n50,2\n50,?\n", "run.csv:5:4: at L = 50 mm: "),
        ("L,x\n25,1\n25,3\n50,2\n50,\n50,4\n", "run.csv:5:4: at L = 50 mm: "),
    ],
)
def test_no_reading_is_dropped_or_guessed(saved, content, words):
    saved(content, "run.csv")
    with pytest.raises(uncbudget.BudgetError) as caught:
        uncbudget.evaluate(saved(one("readings: {file: run.csv, by: L} | unit: µm", TWO)))
    assert words in str(caught.value)


def test_readings_of_another_point_are_warned_of(saved):
    saved("L,x\n25,1\n25,3\n26,9\n50,2\n50,5\n", "run.csv")
    path = saved(one("readings: {file: run.csv, by: L} | unit: µm | dof: 9", TWO))
    (warning,) = uncbudget.evaluate(path).warnings
    assert (warning.id, warning.line) == ("no_such_point", 4)


def test_set_chooses_a_point_and_still_sets_the_rest():
    text = one(
        "standard: [3 µm + H, 4 µm + H]", "points: {value: [1 m, 2 m]}\nparameters: {H: 0 µm}"
    )
    chosen = run(text, value="200 cm", H="1 µm")
    assert (chosen.at, chosen.points, chosen.u_c, chosen.warnings) == (
        {"value": "2 m"},
        None,
        close(5),
        (),
    )
    (error,) = errors(text, value="3 m")
    assert "value = 3 m is not a point" in error.message


def test_the_worst_status_comes_before_the_largest_U():
    head = "points: {L: [1 mm, 2 mm, 3 mm]}\ntolerance: [±1 µm, ±2 µm, ±50 µm]"
    result = run(one("standard: [1 µm, 2 µm, 3 µm]", head))
    assert (result.status, result.at, result.U) == ("fail", {"L": "2 mm"}, close(4))
    assert [bool(x.advice) for x in result.points] == [True, True, False]
    assert result.advice == result.points[1].advice


def test_the_schema_accepts_lists_only_in_a_budget():
    validator = jsonschema.Draft7Validator(json_schema("en"))
    for name in ("micrometer", "torque-wrench", "pressure-gauge", "caliper-certificate"):
        validator.validate(yaml.safe_load((BUDGETS / f"{name}.yaml").read_text(encoding="utf-8")))
    assert not validator.is_valid({"title": ["a", "b"]})
