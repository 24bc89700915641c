"""Each function of the API: against numbers worked by hand, and against its command."""

import contextlib
import dataclasses
import io
import json
import math
import pickle
import shutil
import zipfile
from datetime import date, datetime

import pytest
import yaml
from helpers import BUDGETS, close

import uncbudget
from uncbudget.messages import catalogue

# u_c = √(3² + 4²) = 5 µm at L = 100 mm, and Cp = T/(6 u_c) = 60/30 = 2.
SHAFT = {
    "title": "<b>Shaft</b> $x$",
    "tolerance": "100 ± 0.03 mm",
    "value": "100 mm",
    "unit": "µm",
    "parameters": {"L": "100 mm"},
    "components": [
        {"name": "Gauge", "standard": "3 µm", "stated": "30 µm"},
        {"name": "Scale", "standard": "0.04 L µm, L in mm"},
    ],
}
INSPECTION, PARTS = BUDGETS / "axle-inspection.yaml", BUDGETS / "axle-parts.csv"
CALIBRATION, INSTRUMENTS = BUDGETS / "certificate.yaml", BUDGETS / "instruments"
AXLE, HARDNESS, LENGTH = (BUDGETS / f"{x}.yaml" for x in ("axle", "toy-hardness", "toy-length"))


def _entry(result):
    return {"budgets": [result.result.to_dict() | result.to_dict()]}


# The call, the command line, and where the result stands in the command's JSON.
COMMANDS = {
    "eval": (lambda: uncbudget.evaluate(AXLE), [AXLE], lambda x: {"budgets": [x.to_dict()]}),
    "derive": (
        lambda: uncbudget.derive("25 h6", instruments=INSTRUMENTS),
        ["25 h6", "--instruments", INSTRUMENTS],
        lambda x: {"requirements": x.to_dict()},
    ),
    "compare": (
        lambda: uncbudget.compare(AXLE, INSPECTION),
        [AXLE, INSPECTION],
        lambda x: {"budgets": [x.before.to_dict(), x.after.to_dict()], "comparison": x.to_dict()},
    ),
    "sweep": (
        lambda: uncbudget.sweep(LENGTH, "L", "0..500 mm", points=3),
        [LENGTH, "--over", "L=0..500 mm", "--points", 3],
        lambda x: {"budgets": [x.result.to_dict() | {"sweep": x.to_dict()}]},
    ),
    "audit": (lambda: uncbudget.audit(HARDNESS), [HARDNESS], _entry),
    "risk": (lambda: uncbudget.risks(INSPECTION), [INSPECTION], _entry),
    "decide": (lambda: uncbudget.decide(INSPECTION, file=PARTS), [INSPECTION, PARTS], _entry),
    "certificate": (
        lambda: uncbudget.certificate(CALIBRATION),
        [CALIBRATION],
        lambda x: {"certificate": x.to_dict()},
    ),
}


@pytest.mark.parametrize("command", COMMANDS)
def test_a_result_has_the_json_and_the_text_of_its_command(cli, command):
    call, arguments, parts = COMMANDS[command]
    result, printed = call(), json.loads(cli(command, *arguments, "--format", "json").stdout)
    assert {key: printed[key] for key in parts(result)} == parts(result)
    assert str(result).startswith(cli(command, *arguments, COLUMNS="100").stdout.rstrip("\n"))
    assert "<table" in result._repr_html_()


@pytest.mark.parametrize("command", COMMANDS)
def test_a_result_is_frozen_and_can_be_pickled(command):
    result = COMMANDS[command][0]()
    copy = pickle.loads(pickle.dumps(result))
    assert (copy, hash(copy), copy.to_dict()) == (result, hash(result), result.to_dict())
    assert str(copy) == str(result)
    record = result[0] if isinstance(result, tuple) else result
    with pytest.raises(dataclasses.FrozenInstanceError):
        setattr(record, dataclasses.fields(record)[0].name, None)


def test_a_budget_may_be_a_mapping_a_path_or_a_budget(saved):
    path = saved(yaml.safe_dump(SHAFT))
    for given in (SHAFT, path, str(path), uncbudget.load(path), uncbudget.load(SHAFT)):
        result = uncbudget.evaluate(given)
        assert (result.u_c, result.cp) == close((5, 2))
    with pytest.raises(TypeError):
        uncbudget.evaluate(5)


def test_the_view_is_no_field_of_a_result():
    result = uncbudget.evaluate(SHAFT)
    assert set(dataclasses.asdict(result)) - set(result.to_dict()) == {
        *("monte_carlo", "conformity", "advice", "at", "capability", "points"),
        *("coverage_method", "chain", "outputs", "output_correlations", "iso_22514_7"),
    }
    changed = dataclasses.replace(result, u_c=7.0)  # its table would still say 5
    assert (str(changed), changed._repr_html_()) == (repr(changed), None)


def test_a_notebook_shows_a_title_as_text():
    assert "<b>" not in uncbudget.evaluate(SHAFT)._repr_html_()


def test_min_cp_raises_the_requirement():
    assert uncbudget.evaluate(SHAFT, min_cp=2.1).status == "fail"
    with pytest.raises(ValueError, match="min_cp"):
        uncbudget.evaluate(SHAFT, min_cp=math.nan)


def test_derive():
    for given in (SHAFT, "100 ± 0.03 mm"):
        found = uncbudget.derive(given)
        assert (found.T, *found.mpe, found.resolution) == close((60, 6, 20, 6))
        assert (found.largest[0].cp, found.largest[0].u_c) == close((1, 10))
        assert found.instruments is None


def test_derive_ranks_the_other_instruments_if_one_is_wrong(saved, tmp_path):
    saved("instrument: {name: Good, mpe: 10 µm}", "good.yaml")
    saved("instrument: {name: Wrong, mpee: 10 µm}", "wrong.yaml")
    found = uncbudget.derive("100 ± 0.03 mm", instruments=tmp_path)
    assert [(x.name, x.status) for x in found.instruments] == [("Good", "suitable")]
    assert "mpee" in found.errors[0].message
    assert "mpee" in str(found)


def test_derive_keeps_an_input_named_t_apart_from_the_tolerance(saved, tmp_path):
    budget = {
        "tolerance": "100 ± 0.03 mm",
        "model": "y = x + T",
        "inputs": {
            "x": {"value": "99 mm", "components": [{"name": "u", "standard": "1 µm"}]},
            "T": {"value": "1 mm"},
        },
    }
    saved("instrument: {name: Tenth, mpe: T/10}", "tenth.yaml")
    found = uncbudget.derive(budget, {"T": "1.01 mm"}, instruments=tmp_path)
    assert found.value == close(100.01)
    assert found.instruments[0].mpe == close(found.T / 10)


def test_compare():
    found = uncbudget.compare(SHAFT, SHAFT | {"components": SHAFT["components"][:1]})
    assert (found.u_c.before, found.u_c.after, found.after.cp) == close((5, 3, 10 / 3))
    assert [(x.name, x.after is None) for x in found.rows] == [("Gauge", False), ("Scale", True)]


def test_sweep():
    # Cp = 1 at u_c = 10 µm, where 0.04 L = √91.
    found = uncbudget.sweep(SHAFT, "L", ["100 mm", "0.3 m"])
    assert [x.u_c for x in found.points] == [close(5), close(math.hypot(3, 12))]
    assert (found.at_unit, found.failed) == ("m", True)
    assert found.passing[0] == close((0.1, math.sqrt(91) / 40), 1e-6)
    with pytest.raises(ValueError, match="points"):
        uncbudget.sweep(SHAFT, "L", "0..1 m", points=1)


def test_audit():
    (finding,) = uncbudget.audit(SHAFT).findings
    assert (finding.name, finding.status, finding.changes_checks) == ("Gauge", "differs", ("cp",))
    assert (finding.computed, finding.U_with_stated) == close((3, 2 * math.hypot(30, 4)))


def test_decide_still_returns_a_tuple():
    parts = uncbudget.decide(SHAFT, [29, 31], unit="µm", relative_to="nominal")
    assert isinstance(parts, tuple)
    assert [(x.value, x.accepted) for x in parts] == [(100.029, True), (100.031, False)]
    none = uncbudget.decide(SHAFT, [])
    assert (none, none.to_dict()["parts"], str(none)) == ((), [], "()")
    assert none.result.u_c == close(5)
    with pytest.raises(ValueError, match="either"):
        uncbudget.decide(SHAFT, ["100 mm"], file=PARTS)


def test_a_report_is_the_file_of_the_command(cli, tmp_path):
    cli("report", AXLE, LENGTH, "-o", tmp_path / "command.md", "--as-of", "2026-01-02")
    report = uncbudget.report([AXLE, uncbudget.load(LENGTH)], as_of=date(2026, 1, 2))
    report.save(tmp_path / "api.md")
    assert (tmp_path / "api.md").read_bytes() == (tmp_path / "command.md").read_bytes()
    assert [x.file for x in report.results] == [str(AXLE), str(LENGTH)]


def test_a_report_saves_each_format_and_no_other(tmp_path):
    report = uncbudget.report(SHAFT)
    assert "(100.000 ± 0.010) mm" in str(report)
    for suffix, inside in ((".docx", "word/document.xml"), (".XLSX", "xl/workbook.xml")):
        report.save(tmp_path / f"a{suffix}")
        assert inside in zipfile.ZipFile(tmp_path / f"a{suffix}").namelist()
    with pytest.raises(ValueError, match="docx"):
        report.save(tmp_path / "a.pdf")


def test_a_report_lists_the_errors_of_all_its_budgets(saved, tmp_path):
    saved("components: [{name: a, standard: -1 µm}]", "a.yaml")
    saved("tolerance: nonsense", "b.yaml")
    with pytest.raises(uncbudget.BudgetError, match=r"(?s)a\.yaml.*b\.yaml"):
        uncbudget.report(tmp_path)
    with pytest.raises(uncbudget.BudgetError, match="no budget"):
        uncbudget.report(tmp_path, exclude="*.yaml")


def test_saving_never_overwrites_an_input_from_another_folder(tmp_path, monkeypatch):
    (tmp_path / "run.md").write_text("x/mm\n1.0\n1.2\n")
    monkeypatch.chdir(tmp_path)
    report = uncbudget.report({"components": [{"name": "a", "readings": {"file": "run.md"}}]})
    monkeypatch.chdir(tmp_path.parent)
    with pytest.raises(uncbudget.BudgetError, match="input"):
        report.save(tmp_path / "run.md")
    assert (tmp_path / "run.md").read_text() == "x/mm\n1.0\n1.2\n"


def test_a_certificate_may_be_a_mapping_and_has_dates(tmp_path, monkeypatch):
    shutil.copytree(BUDGETS, tmp_path / "copy")
    monkeypatch.chdir(tmp_path / "copy")
    written = yaml.load(CALIBRATION.read_text("utf-8"), yaml.BaseLoader)
    certificate = uncbudget.certificate(written)
    assert certificate.points == uncbudget.certificate("certificate.yaml").points
    assert certificate.date == date.fromisoformat(written["certificate"]["date"])
    certificate.save("out.html")
    assert written["certificate"]["number"] in (tmp_path / "copy" / "out.html").read_text("utf-8")
    with pytest.raises(uncbudget.BudgetError, match="calibration"):
        uncbudget.certificate(SHAFT)


def test_a_report_has_the_advice_of_a_budget_that_fails():
    failing = BUDGETS / "cmm-roundness.yaml"
    (result,) = uncbudget.report(failing).results
    assert result.advice
    assert result == uncbudget.evaluate(failing)


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: uncbudget.evaluate(AXLE, "L=100mm"), "parameters"),
        (lambda: uncbudget.evaluate(AXLE, as_of="2026-01-01"), "as_of"),
        (lambda: uncbudget.loads(AXLE), "text"),
        (lambda: uncbudget.decide(AXLE, file=PARTS, column=3), "column"),
    ],
)
def test_an_argument_of_the_wrong_type_is_named(call, argument):
    with pytest.raises(TypeError, match=f"^{argument} must be"):
        call()


def test_one_number_is_one_part_and_a_moment_is_its_day():
    assert [part.value for part in uncbudget.decide(AXLE, 130.05)] == [130.05]
    due = SHAFT | {"instrument": {"due": "2030-01-01"}}
    assert uncbudget.evaluate(due, as_of=datetime(2030, 1, 2, 8)).status == "fail"
    with pytest.raises(uncbudget.BudgetError, match="not a measured value"):
        uncbudget.decide(AXLE, "parts.csv")


@pytest.mark.parametrize("encoding", ["gbk", "cp1252"])
def test_a_result_prints_to_a_windows_code_page(encoding):
    with contextlib.redirect_stdout(io.TextIOWrapper(io.BytesIO(), encoding)) as output:
        print(uncbudget.evaluate(SHAFT), flush=True)
    assert "(100.000 ± 0.010) mm" in output.buffer.getvalue().decode(encoding)


@pytest.mark.parametrize("form", ["text", "markdown"])
def test_the_chart_of_the_risks_has_its_caption_once(cli, form):
    caption = catalogue("en")["conformity.picture"][:25]
    assert cli("risk", INSPECTION, "--format", form).stdout.count(caption) == 1
