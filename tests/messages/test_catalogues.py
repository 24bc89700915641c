"""The catalogues of words agree with each other and with the code."""

import ast
from functools import cache
from string import Formatter
from typing import get_args

import pytest
from helpers import ROOT

from uncbudget.budget.types import (
    DecisionRule,
    DistributionName,
    PointResult,
    ProcessDistribution,
    ReportDetails,
    StudyTerm,
)
from uncbudget.checks import capability
from uncbudget.checks.record import Status
from uncbudget.cli.main import COMMANDS
from uncbudget.engine.links.rows import COMBINED
from uncbudget.features.assessment import STATUSES
from uncbudget.features.derive import instruments
from uncbudget.features.report.sheet.grid import Section
from uncbudget.fileformat import keys
from uncbudget.messages import LANGUAGES, catalogue
from uncbudget.notation.units import dimensions

ENGLISH = catalogue("en")
SOURCES = [path for path in (ROOT / "uncbudget").rglob("*.py") if "messages" not in path.parts]


@cache
def _nodes(folder=None):
    """Return the calls and the strings of one package, or of all."""
    if folder is None:
        return [node for each in {path.parent for path in SOURCES} for node in _nodes(each)]
    trees = (ast.parse(path.read_text("utf-8")) for path in SOURCES if path.parent == folder)
    wanted = ast.Call, ast.Constant, ast.JoinedStr
    return [node for tree in trees for node in ast.walk(tree) if isinstance(node, wanted)]


def _placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_each_language_has_every_message_with_the_same_placeholders(language):
    def shape(words):
        return {key: _placeholders(template) for key, template in words.items()}

    assert shape(catalogue(language)) == shape(ENGLISH)


def test_every_message_is_given_its_placeholders():
    position = {"Fault": 0, "NeedsValue": 0, "say": 0, "phrase": 1, "sentence": 1}
    calls = [
        (node.args[position[node.func.id]], {keyword.arg for keyword in node.keywords})
        for node in _nodes()
        if isinstance(node, ast.Call) and getattr(node.func, "id", None) in position
    ]
    literal = [(key.value, given) for key, given in calls if isinstance(key, ast.Constant)]
    assert len(literal) > 100
    assert [key for key, given in literal if _placeholders(ENGLISH[key]) != given] == []


def _from_the_schema():
    sections = [*keys.FILES, *keys.SUBSECTIONS]
    own = {f"{section.name}.{key}": key for section in sections for key in section}
    own |= {f"budget.{key}": key for key in keys.CALIBRATION_FILE}  # the two share one schema
    return {name if f"schema.{name}" in ENGLISH else key for name, key in own.items()}


GRADES = {*capability.GRADES, capability.LOWEST_GRADE}
# The code builds these keys from a prefix and a value. Each value must have its message.
FAMILIES = {
    "advice.": GRADES,
    "conclusion.": set(STATUSES) - {"invalid"},
    "count.": set(STATUSES),
    "dimension.": set(dimensions._NAMES.values()),
    "distribution.": {*get_args(DistributionName), *get_args(ProcessDistribution), "t", COMBINED},
    "grade.": GRADES,
    "help.command.": set(COMMANDS),
    "kind.": set(get_args(PointResult)),
    "label.": set(keys.ENVIRONMENT),
    "meaning.": set(get_args(PointResult)),
    "overview.": set(keys.OVERVIEW),
    "rank.": set(instruments._RANKS),
    "remedy.term.": set(get_args(StudyTerm.__annotations__["name"])),
    "report.": set(ReportDetails._fields[:3]),
    "rule.": set(get_args(DecisionRule)),
    "rule.probability.": set(get_args(DecisionRule)) - {"simple"},
    "schema.": _from_the_schema(),
    "sheet.": {x.name.lower() for x in Section if x > Section.RESULTS} - {"components"},
    "study.source.": {"part", "operator", "interaction", "repeatability", "total"},
    "verdict.": {*get_args(Status), "excess"},
    "status.": {*STATUSES, *get_args(Status)},
}
OF_FAMILIES = {prefix + name for prefix, names in FAMILIES.items() for name in names}


def _strings(nodes):
    return {x.value for x in nodes if isinstance(x, ast.Constant) and isinstance(x.value, str)}


def _keys_built_in(folder):
    """Return each f"prefix.{word}" of a package, for each word that the same package has."""
    nodes = _nodes(folder)
    forms = {
        "".join(x.value if isinstance(x, ast.Constant) else "\0" for x in node.values)
        for node in nodes
        if isinstance(node, ast.JoinedStr)
    }
    words = [word for word in _strings(nodes) if word.isidentifier()]
    return {form.replace("\0", word) for form in forms for word in words}


def test_every_value_of_a_family_has_its_message():
    assert OF_FAMILIES - set(ENGLISH) == set()


def test_every_message_is_used():
    built = (_keys_built_in(folder) for folder in {path.parent for path in SOURCES})
    assert set(ENGLISH).difference(_strings(_nodes()), OF_FAMILIES, *built) == set()
