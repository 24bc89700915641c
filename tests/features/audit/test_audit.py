"""`audit`: the mistakes in the published sources, and the rules of each verdict."""

import json

import pytest
from helpers import close, model, one, to_last_digit

from uncbudget.document.render.wrapping import text_width

# file, quantity, what its inputs give
SLIPS = [
    ("bogie", "Repeatability", "3.307"),
    ("cmm-roundness-refined", "Repeatability", "0.857"),
    ("cmm-roundness-refined", "Reproducibility", "1.267"),
    *[("pin-bore", "Temperature difference", "0.0664")] * 2,
    ("pin-comparator", "Expansion coefficient difference", "0.0849"),
    ("pin-comparator", "Temperature difference", "0.03453"),
    ("pin-length-machine", "Expansion coefficient difference", "0.0849"),
    ("pin-length-machine", "Temperature difference", "0.03453"),
    ("pin-roundness", "Closure error", "0.0141"),
    ("toy-hardness", "Indication error", "0.2309"),
    ("toy-hardness", "U", "0.739"),
]


@pytest.fixture
def audited(cli, saved):
    def run(text):
        (entry,) = json.loads(cli("audit", saved(text), "--format", "json").stdout)["budgets"]
        return {found["name"]: found for found in entry["findings"]}

    return run


def test_the_examples(cli):
    result = cli("audit", "budgets", "--format", "json")
    found = sorted(
        (entry["file"][8:-5], each["name"], each["computed"], each["status"])
        for entry in json.loads(result.stdout)["budgets"]
        for each in entry["findings"]
    )
    differing = [row[:3] for row in found if row[3] == "differs"]
    assert differing == [(file, name, to_last_digit(figure)) for file, name, figure in SLIPS]
    assert {row[:2] for row in found if row[3] == "carried"} == {
        *((file, "u_c") for file in ("bogie", "conrod", "pin-roundness", "ring-comparison")),
        ("conrod", "U"),
    }
    assert (result.exit_code, cli("audit", "budgets/axle.yaml").exit_code) == (1, 0)


@pytest.mark.parametrize(
    ("computed", "stated", "status"),
    [
        ("4.05 µm", "4.0 µm", "agrees"),
        ("4.0501 µm", "4.0 µm", "differs"),
        ("3.9001 µm", "4.0 µm", "agrees"),
        ("3.9 µm", "4.0 µm", "differs"),
        ("3.9 µm", "4 µm", "agrees"),
        ("3.95 µm", "0.0040 mm", "agrees"),
        ("3.95 µm", "4.00e-3 mm", "differs"),
        ("3.95 µm", "u = 4,0 µm", "agrees"),
        ("3.95 µm", "0.0040 %", "agrees"),
        ("3.95 | unit: µm", "4.0", "agrees"),
        ("4 µm", "3 µm + 1e-5 L", "agrees"),
        ("4.001 µm", "3 µm + 1e-5 L", "differs"),
        ("4 µm | negligible: cancels", "4.0 µm", "agrees"),
    ],
)
def test_verdicts(audited, computed, stated, status):
    text = one(f"standard: {computed} | stated: {stated}", "value: 100 mm\nparameters: {L: 100 mm}")
    assert audited(text)["x"]["status"] == status


@pytest.mark.parametrize(
    ("computed", "stated", "other", "note"),
    [
        ("0.062 µm", "0.1 µm", "0 µm", "rounded up to 1 digit"),
        ("3.91 µm", "4.0 µm", "100 µm", "rounded up to 2 digits"),  # with no effect on U
        ("3.91 µm", "0.0040 mm", "100 µm", "rounded up to 2 digits"),
        ("3.95 µm", "4.0 µm", "0 µm", None),
        ("1.4 µm", "1 µm", "0 µm", "rounded down to 1 digit"),
        ("1.4 µm", "1 µm", "100 µm", None),
        ("1.04 µm", "1.0 µm", "0 µm", "rounded down to 2 digits"),  # -3.8 %
        ("1.03 µm", "1.0 µm", "0 µm", None),  # -2.9 %
        ("0.04 µm", "0.0 µm", "0.04 µm", "rounded down to zero"),
        ("4 µm", "4 µm", "0 µm", None),
        ("2 µm", "3 µm + 1e-5 L", "0 µm", "only as an upper bound"),
        ("3.99 µm", "3 µm + 1e-5 L", "0 µm", None),
    ],
)
def test_a_number_that_agrees_says_how_it_was_rounded(audited, computed, stated, other, note):
    text = one(f"standard: {computed} | stated: {stated}", "parameters: {L: 100 mm}")
    found = audited(f"{text}  - {{name: other, standard: {other}}}")["x"]
    assert (found["status"], found["note"]) == ("agrees", note)


@pytest.mark.parametrize(
    ("language", "note"), [("en", "(rounded up to 1 digit)"), ("zh", "（向上修约为 1 位有效数字）")]
)
def test_the_note_stands_right_below_its_row(cli, language, note):
    lines = cli("audit", "budgets/pin-roundness.yaml", "--lang", language).stdout.splitlines()
    row = next(number for number, line in enumerate(lines) if "+61.7 %" in line)
    assert lines[row + 1].strip() == note
    assert max(map(text_width, lines)) <= 80


def test_a_total_is_carried_from_any_one_level(audited):
    def text(group, total):
        parts = "[{name: a, standard: 3 µm, stated: 6.0 µm}, {name: b, standard: 8 µm}]"
        return one(
            f"parts: {parts} | stated: {group} µm", f"stated: {{u_c: 11.0 µm, U: {total} µm}}"
        )

    def statuses(*figures):
        found = audited(text(*figures))
        return [found[name]["status"] for name in ("x", "u_c", "U")]

    assert statuses("10.0", "22.0") == ["carried", "differs", "carried"]
    assert statuses("11.0", "20.0") == ["differs", "carried", "carried"]
    assert statuses("11.0", "21.0") == ["differs", "carried", "differs"]


def test_sensitivities_and_correlations_are_carried_too(audited):
    head = "correlations: [{between: [a, b], r: 1}]\nstated: {u_c: 8.0}"
    text = model("y = 2*a + b", head, a=("1", "1, stated: 3.0"), b=("1", "2"))
    found = audited(text)
    assert (found["u_c"]["status"], found["u"]["U_with_stated"]) == ("carried", close(16))


@pytest.mark.parametrize(
    ("component", "says"),
    [
        ("standard: 0.123 µm | stated: 1.2 µm", "factor of 10,"),
        ("standard: 0.123 µm | stated: 0.123 mm", "factor of 1000,"),
        ("half_width: 5 µm | stated: 5.0 µm", "√3"),
        ("half_width: 5 µm | stated: 2.04 µm", "√2"),
        ("expanded: 5 µm | k: 2 | stated: 5.0 µm", "factor of 2"),
        ("readings: [-2, 0, 2, -2, 2] | unit: µm | stated: 0.89", "divided by √5"),
        ("readings: [-2, 0, 2, -2, 2] | unit: µm | stated: 1.79", "n was used instead of n − 1"),
        ("s: 2 µm | averaged: 3 | stated: 2.0 µm", "not divided by √3"),
        ("standard: 1 µm | sensitivity: 2 | stated: 2.0 µm", "u times its sensitivity"),
        ("standard: 1 µm | stated: 1.3 µm", None),
    ],
)
def test_likely_causes(audited, component, says):
    cause = audited(one(component))["x"]["cause"]
    assert says in cause if says else cause is None


def test_what_changes_U_or_a_check_comes_first(cli, saved, audited):
    text = """tolerance: ±9 µm\ncomponents:
      - {name: small, standard: 0.1 µm, stated: 0.2 µm}
      - {name: large, standard: 3.1 µm, stated: 2.9 µm}"""
    found = audited(text)
    assert [(name, x["changes_U"], x["changes_checks"]) for name, x in found.items()] == [
        ("large", True, ["cp"]),
        ("small", False, []),
    ]
    shown = " ".join(cli("audit", saved(text)).stdout.split())
    assert "that makes U 5.8 µm, not 6.2 µm; it changes the verdict on Capability" in shown


def test_nothing_stated(cli, saved):
    result = cli("audit", saved(one("standard: 1 µm")), "--lang", "zh")
    assert (result.exit_code, "没有原报告的数值" in result.stdout) == (0, True)


@pytest.mark.parametrize("stated", ["about 1", "1", "1 kg"])
def test_an_unreadable_stated_value_matters_only_to_audit(cli, saved, stated):
    path = saved(one(f"standard: 1 µm | stated: {stated}"))
    result = cli("audit", path)
    assert (cli("eval", path).exit_code, result.exit_code, ":4:13:" in result.stderr) == (
        0,
        2,
        True,
    )
