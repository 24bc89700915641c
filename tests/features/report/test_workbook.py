"""The .xlsx report: what it contains, and what LibreOffice calculates from its formulas."""

import openpyxl
import pytest
from helpers import AXLE, EXAMPLES, ROOT, close, one
from office import needs_office, recalculated, results_of

import uncbudget

SAMPLES = [ROOT / "tests" / "formats" / "1" / name for name in ("components.yaml", "model.yaml")]
AWKWARD = [
    one(
        "readings: [1.0, 1.3, 9, 1.1] | unit: mm | exclude: {3: chip} | method: range | averaged: 2"
    ),
    one("readings: [199, 201, 202] | unit: mm", "unit: percent\ntolerance: min 190 mm"),
    one("standard: 2 K | sensitivity: 1.5 µm/K", "coverage: {p: 95 %}\ntolerance: ±20 µm"),
    """coverage: {p: 95 %}
components:
  - {name: a, sensitivity: -2, parts: [{name: b, s: 1 µm, n: 5}, {name: c, mpe: 1 µm}]}
  - {name: d, larger_of: [{name: e, standard: 1 µm}, {name: f, s: 1 µm, n: 4}]}
correlations: [{between: [u1.1, u2.2], r: 0.4}, {between: [u1.1, u1.2], r: -0.3}]""",
    one("standard: 1 % + 1 N", "value: 2 N\npercent_of: 50 N\ntolerance: ±9 %\nunit: percent"),
    one("standard: 1 % of reading + 1 %", "value: 2 N\nparameters: {FS: 9 N}\npercent_of: FS"),
    """model: [F = 2*Fs, e = Fm - F]
percent_of: F
tolerance: +6/-4 %
inputs: {Fm: {value: 99 N}, Fs: {value: 50 N}}
components: [{name: a, standard: 1 %}]""",
]


@pytest.fixture
def every(cli, saved, tmp_path):
    files = [*EXAMPLES, *SAMPLES, *(saved(text, f"{i}.yaml") for i, text in enumerate(AWKWARD))]
    assert cli("report", *files, "--lang", "en", "-o", tmp_path / "all.xlsx").exit_code == 1
    return tmp_path / "all.xlsx", [uncbudget.evaluate(uncbudget.load(file)) for file in files]


def _sheets(result):
    """A budget with outputs or points has its summary, and then the sheets of each."""
    inner = result.outputs or result.points
    return [None, *(x for each in inner for x in _sheets(each))] if inner else [result]


def _compare(book, results):
    each = [x for result in results for x in _sheets(result)]
    for sheet, result in zip(book.worksheets[1:-1], each, strict=True):
        if result is None:
            continue
        found = results_of(sheet)
        shown = tuple(found.get(key) for key in ("Value", "u_c", "U", "Cp"))
        assert shown == close((result.value, result.u_c, result.U, result.cp), 1e-8), result.file


def test_the_stored_values_are_those_of_the_engine(every):
    _compare(openpyxl.load_workbook(every[0], data_only=True), every[1])


@needs_office
def test_libreoffice_recalculates_every_budget(every, tmp_path):
    path, results = every
    again = recalculated(openpyxl.load_workbook(path), tmp_path)
    _compare(again, results)
    stored = openpyxl.load_workbook(path, data_only=True)
    for old, new in zip(stored.worksheets, again.worksheets, strict=True):
        for cell in (cell for row in old for cell in row if isinstance(cell.value, float)):
            assert new[cell.coordinate].value == pytest.approx(cell.value, rel=1e-7, abs=1e-12)


@needs_office
def test_a_change_in_the_sheet_is_a_change_in_the_budget(cli, tmp_path):
    cli("report", "budgets/axle.yaml", "-o", tmp_path / "axle.xlsx")
    book = openpyxl.load_workbook(tmp_path / "axle.xlsx")
    cells = {row[1].value: row[3] for row in book.worksheets[0]}
    for label, figure in {"x1": 130.055, "Indication error": 3, "Δt": 0.5}.items():
        cells[label].value = figure
    text = AXLE.replace("[130.051", "[130.055").replace("±5 µm", "3 µm").replace("0.2 K", "0.5 K")
    result = uncbudget.evaluate(uncbudget.loads(text))
    found = results_of(recalculated(book, tmp_path).worksheets[0])
    assert (found["Value"], found["U"], found["Cp"]) == close(
        (result.value, result.U, result.cp), 1e-8
    )


@pytest.mark.parametrize(
    ("text", "c"),
    [
        (one("standard: 2 K | sensitivity: 1.5 µm/K"), "cᵢ = ∂f/∂xᵢ"),
        (AWKWARD[3], "cᵢ = ∂f/∂xᵢ\n（对上一级）"),
        (AWKWARD[1], "灵敏系数 cᵢ"),
    ],
)
def test_the_table_has_the_guides_headings_where_they_are_true(cli, saved, tmp_path, text, c):
    cli("report", saved(text), "--lang", "zh", "-o", tmp_path / "r.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "r.xlsx").worksheets[0]
    cells = [sheet[f"{column}16"] for column in "ABFIJ"]
    assert [cell.value for cell in cells] == [
        "标准不确定度分量 u(xᵢ)",
        "不确定度来源",
        "标准不确定度值",
        c,
        "|cᵢ|×u(xᵢ)",
    ]
    assert all(cell.alignment.wrap_text for cell in cells)
    assert sheet.row_dimensions[16].height >= 30


def test_users_text_is_not_taken_as_a_formula(cli, saved, tmp_path):
    title = "=1+1 [a]/b 𠮷𠮷 and a title too long for a sheet"
    path = saved(f"title: {title}\ncomponents: [{{name: '=SUM(1,2)', standard: 1 µm}}]")
    cli("report", path, "-o", tmp_path / "r.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "r.xlsx").worksheets[0]
    texts = {cell.value for row in sheet for cell in row if cell.data_type == "s"}
    assert texts >= {title, "=SUM(1,2)"}
