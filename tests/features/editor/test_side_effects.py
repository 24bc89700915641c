"""An edit in the form means no more than the user meant, or the page says that it does."""

import pytest
import yaml
from helpers import close, edited, model, one, run

import uncbudget
from uncbudget import page_api

THREE = "[{name: a, standard: 3 µm}, {name: b, standard: 4 µm}, {name: c, standard: 24 µm}]"


@pytest.mark.parametrize(
    ("head", "path", "between"),
    [
        (f"components: {THREE}", ["components"], "u1, u2"),
        (f"components: [{{name: g, parts: {THREE}}}]", ["components", 0, "parts"], "u1.1, u1.2"),
        (
            f"model: y = d\ninputs: {{d: {{value: 1 mm, components: {THREE}}}}}",
            ["inputs", "d", "components"],
            "d1, d.2",
        ),
    ],
)
def test_a_correlation_follows_its_sources(head, path, between):
    """u_c² = (3 + 4)² + 24², in whatever order."""
    text = f"{head}\ncorrelations: [{{between: [{between}], r: 1}}]\n"
    for position in (1, 0, 1):
        text = edited(text, "move_down", *path, position)
        assert run(text).u_c == close(25)
    with pytest.raises(uncbudget.BudgetError, match="a correlation or the production process"):
        edited(text, "remove", *path, 1)
    assert run(edited(text, "remove", *path, 0)).u_c == close(7)


def test_a_renamed_input_is_renamed_where_it_is_used():
    head = "points: {V: [1 V, 2 V]}\ncorrelations: [{between: [V.1, V2], r: 0.5}]"
    text = model("P = V*V2", head, V=("1 V", "1 mV"), V2=("1 A", "1 mA"))
    expected = text.replace("{V:", "{U:").replace("V.1", "U.1").replace("V*", "U*")
    assert edited(text, "rename", "inputs", "V", value="U") == expected.replace(" V:", " U:")


@pytest.mark.parametrize(
    ("typed", "excluded"),
    [
        ("1.2, 1.1, 1.9, 1.6, 1.0", "{3: chip}"),
        ("1.4\n1.1\n1.2\n1.1\n1.9\n1.6\n1.0", "{5: chip}"),
        ("1.1, 1.2, 1.1, 1.95, 1.6, 1.0", "{4: chip}"),
        ("1.1, 1.2, 1.1, 1.6, 1.0", None),
        ("1.3, 1.4, 1.5, 1.4, 1.3, 1.9", None),
    ],
)
def test_an_exclusion_stays_with_its_reading(typed, excluded):
    text = one("readings: [1.1, 1.2, 1.1, 1.9, 1.6, 1.0] | unit: µm | exclude: {4: chip}")
    new = edited(text, "set", "components", 0, "readings", value=typed)
    assert yaml.safe_load(new)["components"][0].get("exclude") == yaml.safe_load(excluded or "")


def effects(text, action, *path, value=""):
    return page_api.edit(".", "en", "a.yaml", text, action=action, path=path, value=value)[
        "effects"
    ]


def test_a_new_name_or_order_that_changes_the_result_is_reported():
    text = one("standard: L/100000", "tolerance: 100 ± 0.03 mm\nparameters: {L: 500 mm, t: 1 K}")
    assert effects(text, "rename", "parameters", "L", value="M") == [
        ("U = 10 µm, k = 2, Cp = 2.00", "U = 2.0 µm, k = 2, Cp = 10.00")
    ]
    assert effects(text, "rename", "parameters", "t", value="t0") == []
    assert effects(f"components: {THREE}", "move_down", "components", 0) == []

    head = "outputs: [a, b]\ntolerance: 1 ± 0.03 mm"
    text = model("[a = x, b = 2*x]", head, x=("1 mm", "1 µm"))
    assert len(effects(text, "move_down", "outputs", 0)) == 2
    assert len(effects(text, "remove", "outputs", 0)) == 1
    assert effects(text, "remove", "outputs", 1) == []


def test_chinese_commas_separate_points():
    assert (
        edited("points: {L: [1]}", "set", "points", "L", value="25，50 mm")
        == "points: {L: [25, 50 mm]}"
    )
