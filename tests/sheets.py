"""Workbooks for tests. The usual readings are 130.049, 130.050 and 130.054 mm: s² = 7 µm²."""

import io
import re
import zipfile

import xlsxwriter
import xlwt
from helpers import close, one

import uncbudget

READINGS = (130.049, 130.050, 130.054)
TABLE = [["No", "D"], *([number, x] for number, x in enumerate(READINGS, 1))]
TOLERANCE = "tolerance: 130.05 ± 0.05 mm"


def xlsx(rows, change=lambda book, sheet: None):
    """A cell is a value, a value and its number format, or a formula and its stored result."""
    book = xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True})
    sheet = book.add_worksheet("Data")
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if not isinstance(cell, tuple):
                sheet.write(row, column, cell)
            elif isinstance(cell[0], str):
                sheet.write_formula(row, column, cell[0], None, cell[1])
            else:
                sheet.write(row, column, cell[0], book.add_format({"num_format": cell[1]}))
    change(book, sheet)
    book.close()
    return content.getvalue()


def xls(rows, change=lambda book, sheet: None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            value, shown = cell if isinstance(cell, tuple) else (cell, "General")
            is_formula = isinstance(value, str) and value.startswith("=")
            if value is not None:
                value = xlwt.Formula(value[1:]) if is_formula else value
                sheet.write(row, column, value, xlwt.easyxf(num_format_str=shown))
    change(book, sheet)
    book.save(content := io.BytesIO())
    return content.getvalue()


def rewritten(content, *changes, **members):
    """An xlsx file with each pattern replaced in its XML, and perhaps with more members."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        texts = {name: archive.read(name).decode() for name in archive.namelist()}
    for old, new in changes:
        assert any(re.search(old, text) for text in texts.values())
        texts = {name: re.sub(old, new, text) for name, text in texts.items()}
    with zipfile.ZipFile(changed := io.BytesIO(), "w") as archive:
        for name, text in (texts | members).items():
            archive.writestr(name, text)
    return changed.getvalue()


def evaluated(folder, content, keys="", unit="mm", head=TOLERANCE, name="run.xls"):
    """The result of a budget that reads the content, whose format its name does not tell."""
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    component = f"readings: {{file: {name}, {keys}}}" + (f" | unit: '{unit}'" if unit else "")
    (folder / "budget.yaml").write_text(one(component, head), encoding="utf-8")
    return uncbudget.evaluate(uncbudget.load(folder / "budget.yaml"))


def is_usual(result, *warnings):
    found = (
        result.value,
        result.u_c,
        tuple(each.id for each in result.warnings if each.id != "few_dof"),
    )
    return found == (130.051, close(7**0.5), warnings)
