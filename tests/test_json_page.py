"""docs/json.md describes every key of the JSON output, each in its own section."""

import json
import re
import shlex
import shutil

import pytest
from helpers import BUDGETS, ROOT

from uncbudget.cli.main import COMMANDS

PAGE = (ROOT / "docs" / "json.md").read_text(encoding="utf-8")
SECTIONS = dict(re.findall(r"(?ms)^##+ (.*?)\n(.*?)(?=^##|\Z)", PAGE))

# The heading of the section that describes what is inside each of these keys.
HEADINGS = {
    "budgets": "A budget",
    "rows": "Rows",
    "data_files": "Data files",
    "checks": "Checks",
    "warnings": "Warnings and errors",
    "errors": "Warnings and errors",
    "advice": "Advice",
    "monte_carlo": "Monte Carlo",
    "conformity": "Conformity",
    "capability": "Points",
    "chain": "Chain",
    "iso_22514_7": "ISO 22514-7",
    "risks": "Risks",
    "parts": "Parts",
    "counts": "Parts",
    "sweep": "Sweep",
    "findings": "Findings",
    "comparison": "Comparison",
    "requirements": "Requirements",
    "certificate": "Certificate",
}

# Each command line, with keys that it must print. They show that it reaches the optional parts.
RUNS = {
    "eval budgets": "changes correlation_share divisor guard_band capability uses outputs slope cg",
    "eval budgets/axle-inspection.yaml --advise --trials 1000": "d_low symbols",
    "study budgets/study-gauge-rr.csv": "anova",
    "eval tape.yaml": "first_row id",
    "eval missing.yaml": "line",
    "risk budgets/axle-inspection.yaml": "specific_consumer_risk",
    "decide budgets/axle-inspection.yaml budgets/axle-parts.csv": "straddles straddling",
    "sweep budgets/toy-length.yaml --over L=0..9mm": "exceeded_at failed",
    "audit budgets/toy-hardness.yaml budgets/impedance.yaml": "U_with_stated output",
    "compare budgets/axle.yaml budgets/bearing.yaml": "before path",
    "compare budgets/micrometer.yaml budgets/micrometer.yaml": "points at",
    "derive 'Φ50 ± 20 µm' --instruments budgets/instruments": "id mpe_name",
    "derive tape.yaml": "at_instrument",
    "certificate budgets/certificate.yaml": "reported_U sha256",
}

TAPE = """
tolerance: 41.4 ± 0.1 mm
instrument: {mpe: 0.1 mm}
model: D = C/pi
inputs:
  C:
    components:
      - {name: Repeatability, readings: {file: budgets/axle-parts.csv, column: D}}
      - {name: Tape, mpe: instrument}
      - {name: Tension, half_width: 0.01 mm, reliability: 90 %}
"""


def _key_paths(value, above=()):
    """Yield each key at any depth, as a tuple of the keys above it and itself."""
    if isinstance(value, list):
        for item in value:
            yield from _key_paths(item, above)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield (*above, key)
            yield from _key_paths(item, (*above, key))


def _is_described(path):
    if "at" in path[:-1] or path[-2:-1] == ("parameters",):  # its keys are the budget's own names
        return True
    if path[:2] in (("budgets", "points"), ("budgets", "outputs")) and len(path) > 2:
        return _is_described(("budgets", *path[2:]))
    *above, key = path
    if above[:1] == ["budgets"] and len(above) > 1 and above[1] in HEADINGS:
        above = above[1:]
    text = SECTIONS[HEADINGS.get(above[0], "The document") if above else "The document"]
    if above in ([], ["budgets"]):  # the table at the top lists the keys that a command adds
        text += "".join(re.findall(r"(?m)^\|.*", PAGE.partition("\n## ")[0]))
    return f"`{key}`" in text


@pytest.mark.parametrize("run", RUNS)
def test_every_key_is_described(cli, saved, tmp_path, monkeypatch, run):
    shutil.copytree(BUDGETS, tmp_path / "budgets")
    saved(TAPE, "tape.yaml")
    monkeypatch.chdir(tmp_path)
    paths = set(_key_paths(json.loads(cli(*shlex.split(run), "--format", "json").stdout)))
    assert set(RUNS[run].split()) <= {path[-1] for path in paths}
    assert sorted(path for path in paths if not _is_described(path)) == []


def test_a_key_counts_only_in_its_own_section():
    assert _is_described(("budgets", "monte_carlo", "seed"))
    assert not _is_described(("budgets", "rows", "seed"))
    assert not _is_described(("budgets", "seed"))


def test_every_command_with_json_output_is_run(cli):
    with_json = {name for name in COMMANDS if "--format" in cli(name, "--help").stdout}
    assert with_json == {run.split()[0] for run in RUNS}
