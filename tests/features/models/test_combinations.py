"""Each command with links, lines, outputs, second order and k from Monte Carlo."""

import json
import re
import shutil
from datetime import date
from hashlib import sha256
from math import sqrt

import docx
import openpyxl
import pytest
from helpers import BUDGETS, close
from office import needs_office, recalculated, results_of

import uncbudget

MASTER = "title: Master\nvalue: 10 mm\ncomponents: [{name: Certificate, standard: 3 µm}]"
HEAD = "tolerance: 10 ± 0.012 mm\nparameters: {L: 10 mm}\nstated: {u_c: 7 µm}\n"
READING = "d: {value: 0 mm, measured: true, components: [{name: Reading, standard: 4 µm}]}"
# Each has the value 10 mm and u_c = 5 µm, so Cp = 0.8 and it fails.
KINDS = {
    "link": f"model: D = m + d\ninputs: {{m: {{budget: master.yaml}}, {READING}}}",
    # The residuals are ±6 µm/√2, so s = 6 µm, and u = s/√4 in the middle.
    "line": f"""model: D = m + d
inputs:
  {READING}
  m:
    components:
      - name: Line
        line: {{x: [9, 9, 11, 11], x_unit: mm, y_unit: mm, at: L, y: [
          9.004242640687119, 8.995757359312881, 11.004242640687119, 10.995757359312881]}}""",
    "outputs": f"""model: [D = m + d, R = m/2]
outputs: [D, {{name: R, tolerance: 5 ± 0.1 mm}}]
inputs: {{m: {{budget: master.yaml}}, {READING}}}""",
    "order": f"""order: 2
model: D = L*(1 + a*t) + d
inputs:
  {READING}
  a: {{value: 0 /K, components: [{{name: Expansion, standard: 1e-4 /K}}]}}
  t: {{value: 0 K, components: [{{name: Offset, standard: 3 K}}]}}""",
    "trials": f"""coverage: {{p: 95 %, method: monte_carlo}}
model: D = m + d
inputs: {{m: {{budget: master.yaml}}, {READING}}}""",
}
K = {"trials": close(1.96, 0.003)}


@pytest.fixture(params=KINDS)
def kind(request):
    return request.param


@pytest.fixture
def budget(saved, kind):
    saved(MASTER, "master.yaml")
    return saved(HEAD + KINDS[kind])


def named(kind):
    return {"measurand": "D"} if kind == "outputs" else {}


def test_decide(budget, kind):
    inside, outside = uncbudget.decide(budget, ["10.012 mm", "10.017 mm"], **named(kind))
    assert (inside.accepted, outside.accepted) == (True, False)
    assert K.get(kind, close(2)) == inside.U / 0.005
    # The second part is u_c beyond the limit.
    assert (inside.probability, outside.probability) == close((0.5, 0.1587), 0.01)


def test_sweep(budget, kind):
    points = uncbudget.sweep(budget, "d", ["0 µm", "2 µm"], **named(kind)).points
    assert [(x.value, x.u_c) for x in points] == [close((10, 5), 1e-9), close((10.002, 5), 1e-9)]
    assert [x.k for x in points] == [K.get(kind, 2)] * 2


def test_points(budget, cli, tmp_path):
    text = budget.read_text("utf-8").replace("standard: 4 µm", "standard: [4 µm, 1 µm]")
    budget.write_text(f"points: {{d: [0 µm, 2 µm]}}\n{text}", "utf-8")
    assert [x.u_c for x in uncbudget.evaluate(budget).points] == close([5, sqrt(10)], 1e-9)
    assert "3.16" in cli("eval", budget, "--detail").stdout
    assert cli("report", budget, "-o", tmp_path / "report.md").exit_code == 1
    assert "3.16" in (tmp_path / "report.md").read_text("utf-8")


def test_audit(budget, kind):
    (finding,) = uncbudget.audit(budget).findings
    assert (finding.status, finding.computed) == ("differs", close(5, 1e-9))
    assert finding.U_with_stated / 7 == K.get(kind, close(2))


def test_advice_passes_when_it_is_followed(budget):
    advice = uncbudget.evaluate(budget).advice
    (change,) = next(each for each in advice if each.kind == "alone").changes
    assert change.value == "2.6 µm"  # √(4² − 3²) = 2.65
    budget.write_text(budget.read_text("utf-8").replace("4 µm", change.value), "utf-8")
    assert uncbudget.evaluate(budget).cp > 1


def test_advice_says_what_a_linked_budget_must_reach(saved):
    saved(MASTER.replace("3 µm", "5 µm"), "master.yaml")
    text = HEAD + KINDS["link"].replace("4 µm", "1 µm")
    notes = [each.message for each in uncbudget.evaluate(saved(text)).advice]
    said = (
        r"a u of at most 3.8 µm \(now 5 µm\) would be enough; improve the budget in .*master.yaml"
    )
    assert [bool(re.search(said, x)) for x in notes].count(True) == 1  # √(4² − 1²) = 3.87
    assert not any("another method" in x for x in notes)


SHOWN = {
    "link": ("Traceability chain", "计量溯源链"),
    "line": ("least squares", "最小二乘法"),
    "outputs": ("Correlation coefficients of the outputs", "输出量间的相关系数"),
    "order": ("Second-order terms", "二阶项"),
    "trials": ("1,000,000 Monte Carlo trials", "蒙特卡洛法试验"),
}


@pytest.mark.parametrize(("suffix", "language"), [("md", "en"), ("html", "zh"), ("docx", "en")])
def test_reports(budget, kind, tmp_path, suffix, language):
    uncbudget.report(budget, language=language).save(path := tmp_path / f"report.{suffix}")
    if suffix == "docx":
        document = docx.Document(path)
        cells = (x.text for table in document.tables for row in table.rows for x in row.cells)
        text = " ".join([*(x.text for x in document.paragraphs), *cells])
    else:
        text = path.read_text("utf-8")
    assert SHOWN[kind][language == "zh"] in text
    assert (sha256(MASTER.encode()).hexdigest() in text) == ("master.yaml" in KINDS[kind])


SHARED = """model: E = a - 2*b + sin(x)*1 mm + c
order: 2
inputs:
  a: {budget: master.yaml}
  b: {budget: master.yaml, components: [{name: Gain, budget: gain.yaml}]}
  x: {value: 0 rad, components: [{name: Angle, standard: 0.2 rad}]}
  c:
    components: [{name: Line, line: {x: [1, 2, 4], y: [2, 4.1, 7.7], x_unit: mm, inverse: [3, 4]}}]
correlations: [{between: [x, a], r: 0.3}]
"""


@needs_office
def test_the_workbook_calculates_each_kind_from_its_formulas(saved, tmp_path):
    saved(MASTER, "master.yaml")
    saved("unit: percent\ncomponents: [{name: Gain, standard: 1 %}]", "gain.yaml")
    files = [saved(HEAD + KINDS[x], f"{x}.yaml") for x in ("link", "order", "trials", "line")]
    files.append(saved(SHARED))
    uncbudget.report(files, language="en").save(path := tmp_path / "all.xlsx")
    book = openpyxl.load_workbook(path)
    (cell,) = [row[3] for row in book.worksheets[4].iter_rows() if row[1].value == "y4"]
    cell.value = 11.01
    files[3].write_text(files[3].read_text("utf-8").replace("10.995757359312881", "11.01"), "utf-8")
    for sheet, file in zip(recalculated(book, tmp_path).worksheets[1:-1], files, strict=True):
        found, result = results_of(sheet), uncbudget.evaluate(file)
        expected = close((result.value, result.u_c, result.U), 1e-8)
        assert (found["Value"], found["u_c"], found["U"]) == expected, file


def test_detail_opens_a_link_and_shows_a_line(cli):
    chain = cli("eval", "budgets/chain-pin-bore.yaml", "--detail").stdout
    assert "└─ [1] chain-gauge-block.yaml  u_c = 0.0649 µm" in chain
    assert "Drift since calibration" in chain
    assert "Drift since calibration" not in cli("eval", "budgets/chain-pin-bore.yaml").stdout
    line = cli("eval", "budgets/thermometer.yaml", "--detail").stdout
    for printed in ("a = -0.1712 °C, u(a) = 0.002878 °C", "b = 0.002183", "r(a, b) = -0.930"):
        assert printed in line
    assert "".join(re.findall("│.*", line)).count("o") == 11


@pytest.mark.parametrize(
    ("wanted", "expected"),
    [
        ("budgets/chain-gauge-block.yaml", {"chain-ring-gauge", "chain-pin-bore"}),
        ("gb-03", {"chain-gauge-block", "chain-ring-gauge", "chain-pin-bore"}),
        (
            "budgets/instruments/horizontal-length-machine.yaml",
            {"chain-ring-gauge", "chain-pin-bore", "ring-comparison", "ring-variation"},
        ),
    ],
)
def test_the_register_shows_what_depends_on_a_file_or_an_instrument(cli, wanted, expected):
    files = sorted(BUDGETS.glob("[cr][hi]*.yaml"))
    shown = cli("eval", *files, "--depends-on", wanted, "--format", "json")
    found = {
        re.search(r"([\w-]+)\.yaml", x["file"])[1] for x in json.loads(shown.stdout)["budgets"]
    }
    assert found == expected


def test_a_name_that_nothing_depends_on_is_an_error(cli):
    shown = cli("eval", "budgets/chain-pin-bore.yaml", "--depends-on", "GB-04")
    assert (shown.exit_code, "no budget here depends on GB-04" in shown.stderr) == (2, True)


def test_a_worse_master_fails_the_budgets_below_it(cli, tmp_path):
    shutil.copytree(BUDGETS / "instruments", tmp_path / "instruments")
    for path in BUDGETS.glob("chain-*.yaml"):
        text = path.read_text("utf-8").replace("(0.1 + 1L)", "(2.5 + 1L)")
        (tmp_path / path.name).write_text(text, "utf-8")
    found = json.loads(cli("eval", tmp_path, "--format", "json").stdout)["budgets"]
    assert [x["status"] for x in found] == ["unchecked", "fail", "fail"]


def test_a_linked_file_is_never_overwritten(cli, saved):
    master = saved(MASTER, "master.yaml")
    for text in (KINDS["link"], KINDS["link"] + "\nmistake: 1"):
        assert cli("eval", saved(text), "--format", "json", "-o", master).exit_code == 2
        assert master.read_text("utf-8") == MASTER


def test_a_certificate_refuses_a_lapsed_calibration_in_the_chain(saved, tmp_path):
    shutil.copytree(BUDGETS, tmp_path, dirs_exist_ok=True)
    caliper = tmp_path / "caliper.yaml"
    text = caliper.read_text("utf-8") + "  - {name: Master, budget: master.yaml}\n"
    caliper.write_text(text, "utf-8")
    saved(f"{MASTER}\ninstrument: {{id: C-7, due: {date(2001, 1, 1)}}}", "master.yaml")
    with pytest.raises(uncbudget.BudgetError, match=r"C-7, through caliper\.yaml → master\.yaml"):
        uncbudget.certificate(tmp_path / "caliper-certificate.yaml")
