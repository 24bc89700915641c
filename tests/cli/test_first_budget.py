"""`init` and `schema`."""

import json
import re

import jsonschema
import pytest
import yaml
from helpers import AXLE, BUDGETS, ROOT, example, figures, run

import uncbudget

NAMES = sorted(path.stem for path in BUDGETS.glob("*.yaml"))


@pytest.mark.parametrize(("language", "verdict"), [("en", "PASS: every"), ("zh", "结论：符合")])
def test_the_starter_passes_with_and_without_its_comments(cli, tmp_path, language, verdict):
    assert cli("init", tmp_path / "新" / "a", "--lang", language).exit_code == 0
    path = tmp_path / "新" / "a.yaml"
    assert verdict in cli("eval", "--strict", path).stdout
    text = path.read_text(encoding="utf-8")
    uncommented = re.sub(r"(?m)^( *)# (?= *-? ?[a-z_]+:)", r"\1", text)
    assert len(run(uncommented).rows) == len(run(text).rows) + 1


def test_every_example_can_be_copied_into_one_folder(cli, tmp_path):
    listed = re.findall(r"(?m)^  (\S+)", cli("init", "--list").stdout)
    assert listed == NAMES
    for name in listed:
        path = tmp_path / f"my {name}.yaml"
        result = cli("init", path, "--example", name)
        assert result.exit_code == 0
        assert ("uncbudget certificate" in result.stdout) == ("certificate" in name)
        if "certificate" in name:
            assert cli("certificate", path).exit_code == 0
        else:
            assert figures(uncbudget.evaluate(uncbudget.load(path))) == figures(example(name))


def test_init_never_overwrites(cli, saved):
    path = saved("mine")
    result = cli("init", path)
    assert (result.exit_code, path.read_text(), "exists" in result.stderr) == (2, "mine", True)


def test_an_unknown_example(cli, tmp_path):
    result = cli("init", tmp_path / "a.yaml", "--example", "axel")
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "did you mean 'axle'" in result.stderr


@pytest.mark.parametrize("language", ["en", "zh"])
def test_schema(cli, language):
    schema = json.loads(cli("schema", "--lang", language).stdout)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    for folder in (BUDGETS, ROOT / "tests" / "formats", ROOT / "uncbudget" / "messages"):
        for path in folder.rglob("*.yaml"):
            validator.validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    for old, new in [("expanded", "expandd"), ("title", "titel"), ("- name: Master", "- x-a: ")]:
        assert not validator.is_valid(yaml.safe_load(AXLE.replace(old, new)))
    description = schema["definitions"]["component"]["properties"]["k"]["description"]
    assert description == {"en": "The coverage factor.", "zh": "包含因子。"}[language]
