import gc
import json
import os

import pytest
from helpers import ROOT, one
from hypothesis import settings
from sheets import TOLERANCE, evaluated
from typer.testing import CliRunner

import uncbudget
from uncbudget.cli.app import app

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the tests already use every core
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Keep the garbage collector from going through the collected tests again and again."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in ("UNCBUDGET_LANG", "FORCE_COLOR", "TTY_COMPATIBLE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.chdir(ROOT)


@pytest.fixture
def without_advice(monkeypatch):
    """Skip the search for advice, in a test that does not look at it. It takes most of the time."""
    monkeypatch.setattr("uncbudget.features.advice.calculation.advise", lambda *_, **__: None)


@pytest.fixture
def cli():
    def invoke(*arguments, typed=None, **environment):
        arguments = [str(argument) for argument in arguments]
        return CliRunner().invoke(app, arguments, typed, env=environment, catch_exceptions=False)

    return invoke


@pytest.fixture
def saved(tmp_path):
    def save(text, name="budget.yaml"):
        path = tmp_path / name
        path.write_bytes(text.encode() if isinstance(text, str) else text)
        return path

    return save


@pytest.fixture
def read(tmp_path):
    """This and the next two are for the tests of data files."""
    return lambda *given, **more: evaluated(tmp_path, *given, **more)


@pytest.fixture
def refused(read):
    def message(*given, **more):
        with pytest.raises(uncbudget.BudgetError) as caught:
            read(*given, **more)
        return str(caught.value)

    return message


@pytest.fixture
def decide(cli, saved):
    def entry(content, *options):
        budget = saved(one("standard: 1 µm", TOLERANCE))
        shown = cli("decide", budget, saved(content, "parts.xls"), *options, "--format", "json")
        return json.loads(shown.stdout)["budgets"][0]

    return entry
