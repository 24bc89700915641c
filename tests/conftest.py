import pytest
from click.testing import CliRunner
from helpers import ROOT
from hypothesis import settings

from uncbudget.cli.main import app

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in ("UNCBUDGET_LANG", "FORCE_COLOR", "TTY_COMPATIBLE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.chdir(ROOT)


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
