"""Finding budgets, the register, and instrument files."""

import json
import os
import shutil
from datetime import date

import pytest
from helpers import AXLE, BUDGETS, EXAMPLES, one, to_last_digit

import uncbudget

SHARED = AXLE.replace(AXLE[AXLE.index("instrument:") : AXLE.index("environment:")], "%s\n")
GAUGE = "instrument:\n  name: Gauge\n  id: G-1\n  certificate: C-1\n  mpe: ±5 µm\n  due: %s\n"


@pytest.fixture
def plant(tmp_path, monkeypatch):
    for name in ("b.yaml", "A.YML", "车间/c.yaml", "车间/old/d.yaml", ".git/e.yaml", "f [1].yaml"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(AXLE, encoding="utf-8")
    (tmp_path / "notes.txt").write_text("not a budget")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def _budgets(cli, *arguments):
    return json.loads(cli("eval", *arguments, "--format", "json").stdout)["budgets"]


@pytest.mark.parametrize(
    ("arguments", "found"),
    [
        (["."], "A.YML|b.yaml|f [1].yaml|车间/c.yaml|车间/old/d.yaml"),
        (["车间", "b.yaml", "车间/c.yaml"], "车间/c.yaml|车间/old/d.yaml|b.yaml"),
        (["*.y*ml"], "A.YML|b.yaml|f [1].yaml"),
        (["**/[cde].yaml"], "车间/c.yaml|车间/old/d.yaml"),
        (["*"], "A.YML|b.yaml|f [1].yaml|车间/c.yaml|车间/old/d.yaml"),
        (["f [1].yaml"], "f [1].yaml"),
        ([".git"], ".git/e.yaml"),
        ([".", "--exclude", "old", "--exclude", "?.YAML"], "A.YML|f [1].yaml"),
        (["车间", "--exclude", "车间\\old\\"], "车间/c.yaml"),
        (["b.yaml", "车间/old/d.yaml", "--exclude", "**/old/*"], "b.yaml"),
    ],
)
def test_search(cli, plant, arguments, found):
    files = [entry["file"].replace(os.sep, "/") for entry in _budgets(cli, *arguments)]
    assert files == found.split("|")


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege")
def test_links(cli, plant):
    (plant / "车间" / "up").symlink_to(plant)
    (plant / "again").symlink_to(plant / "车间")
    (plant / "loop.yaml").symlink_to("loop.yaml")
    for path in (".", "**/*.y*"):
        statuses = [entry["status"] for entry in _budgets(cli, path)]
        assert sorted(statuses) == ["invalid", *["pass"] * 5]


def test_standard_input(cli, plant):
    (plant / "gauge.yaml").write_text(GAUGE % "2099-01-01", encoding="utf-8")
    text = (SHARED % "instrument: gauge.yaml").replace("µ", "μ")
    assert "(130.0504 ± 0.0062) mm" in cli("eval", "-", typed=text.encode("gbk")).stdout


@pytest.mark.parametrize("path", ["empty", "*.none", "budgets/instruments"])
def test_no_budget_is_exit_2(cli, tmp_path, path):
    result = cli("eval", tmp_path if path == "empty" else path)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "no budget was found" in result.stderr or "no file matches" in result.stderr


def test_the_examples_fail_only_by_the_first_roundness_estimate(cli):
    result = cli("eval", "budgets/")
    table, _, reasons = result.stdout.partition("\n\n")
    assert max(map(len, table.splitlines())) <= 80
    assert result.exit_code == 1
    listed = [line.split()[0] for line in table.splitlines()[2:]]
    assert set(listed) == {path.name for path in EXAMPLES}
    assert "axle.yaml 6.2 µm 1/4.4 1.19 adequate PASS" in " ".join(table.split())
    failures = [line.split(":")[0] for line in reasons.splitlines() if "FAIL" in line]
    assert failures == [os.path.normpath("budgets/cmm-roundness.yaml")] * 2
    assert cli("eval", "budgets", "--exclude", "cmm-roundness.yaml").exit_code == 0


def test_other_yaml_is_invalid_and_stops_nothing(cli, plant):
    (plant / "ci.yml").write_text("stages: [test]")
    (plant / "gauge.yaml").write_text("instrument: {mpe: 5 µn}", encoding="utf-8")
    result = cli("eval", ".")
    assert (result.exit_code, "7 budgets: 5 pass, 2 invalid." in result.stdout) == (2, True)
    assert "ci.yml:1:1: error: unknown key 'stages'" in result.stdout


def test_quiet_and_detail(cli, plant):
    assert cli("eval", ".", "--quiet").output == ""
    (problem,) = cli("eval", "b.yaml", "--quiet", "--min-cp", "1.2").stdout.splitlines()
    assert problem.startswith("b.yaml:5:12: FAIL: Capability: Cp = 1.19, not above 1.2")
    assert cli("eval", ".", "--detail").stdout.count("Residual") == 5


@pytest.mark.parametrize(
    ("own", "floor", "code"), [(1, 1.18, 0), (1, 1.19, 1), (1.33, 1, 1), (0.5, 1.33, 1)]
)
def test_min_cp_is_a_lower_limit(cli, saved, own, floor, code):
    path = saved(f"{AXLE}requirements: {{min_cp: {own}}}")
    assert cli("eval", path, "budgets/toy-time.yaml", "--min-cp", floor).exit_code == code


def test_a_changed_instrument_changes_exactly_the_budgets_that_use_it(cli, tmp_path):
    folder = shutil.copytree(BUDGETS, tmp_path / "plant")
    before = _budgets(cli, folder)
    path = folder / "instruments" / "horizontal-length-machine.yaml"
    path.write_bytes(path.read_bytes().replace(b"mpe: 0.3", b"mpe: 0.9"))
    changed = {
        os.path.relpath(new["file"], folder): new
        for old, new in zip(before, _budgets(cli, folder), strict=True)
        if old != new
    }
    through_a_link = {"chain-ring-gauge.yaml", "chain-pin-bore.yaml"}
    assert set(changed) == {"ring-comparison.yaml", "ring-variation.yaml", *through_a_link}
    # √(0.32089² + (0.9² − 0.3²)/6), and twice that is over the target of 0.91 µm
    ring = changed["ring-comparison.yaml"]
    assert (ring["u_c"], ring["status"]) == (to_last_digit("0.4722"), "fail")


@pytest.mark.parametrize("due", ["2026-03-01", "2026/3/1", "2026.3.1", "2026年3月1日"])
def test_calibration(cli, saved, due):
    saved(GAUGE % due, "gauge.yaml")
    path = saved(SHARED % r"instrument: .\gauge.yaml")
    assert cli("eval", path, "--as-of", "2026年3月1日").exit_code == 0
    late = cli("eval", path, "--as-of", "2026/3/2", "--quiet")
    assert late.exit_code == 1
    assert "budget.yaml:6:13: FAIL: Calibration: was due on 2026-03-01" in late.stdout
    assert uncbudget.evaluate(uncbudget.load(path), as_of=date(2026, 3, 1)).status == "pass"


@pytest.mark.parametrize("typed", ["01/03/2026", "26-3-1", "2026-02-30"])
def test_dates_that_are_refused(cli, saved, typed):
    for result in (
        cli("eval", saved(GAUGE % typed)),
        cli("eval", "budgets/axle.yaml", "--as-of", typed),
    ):
        assert (result.exit_code, "year first" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (None, r"budget\.yaml:1:13: there is no such file"),
        ("", r"gauge\.yaml: the file is empty"),
        (AXLE, "is not an instrument file"),
        ("instrument: gauge.yaml", r"gauge\.yaml:1:13: keys are expected"),
        ("instrument:\n  mep: 5 µm", r"gauge\.yaml:2:3: unknown key 'mep'"),
        ("instrument:\n  mpe: 5 µm +", r"gauge\.yaml:2:8: .* is incomplete"),
        ("format: 2\ninstrument: {}", "upgrade uncbudget"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_wrong_instrument_files(saved, content, says):
    if content is not None:
        saved(content, "gauge.yaml")
    with pytest.raises(uncbudget.BudgetError, match=says) as caught:
        uncbudget.load(saved(one("mpe: instrument", "instrument: gauge.yaml")))
    assert len(caught.value.errors) == 1


@pytest.mark.parametrize(
    "mpe", ["(1 + 2D/100 + H/100) µm", "1 µm + 1e-6 L", "(2 + M/10) mg; M in g", "0.5 % + 2 µm"]
)
def test_an_instrument_file_may_use_its_budgets_parameters(cli, saved, mpe):
    assert cli("eval", saved(f"instrument:\n  mpe: {mpe}"), "budgets/axle.yaml").exit_code == 0
