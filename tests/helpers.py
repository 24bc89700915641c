"""Short ways to write a budget and evaluate it."""

import io
import json
from pathlib import Path
from textwrap import dedent

import openpyxl
import pytest

import uncbudget
from uncbudget import page_api

ROOT = Path(__file__).parent.parent
BUDGETS = ROOT / "budgets"
EXAMPLES = sorted(path for path in BUDGETS.glob("*.yaml") if "certificate" not in path.stem)
AXLE = (BUDGETS / "axle.yaml").read_text(encoding="utf-8")


def run(text, **parameters):
    return uncbudget.evaluate(uncbudget.loads(dedent(text).lstrip("\n")), parameters)


def example(name, **parameters):
    return uncbudget.evaluate(uncbudget.load(BUDGETS / f"{name}.yaml"), parameters)


def one(component, head=""):
    """A budget with one component, given as its keys with ` | ` between them."""
    keys = "".join(f"    {key}\n" for key in component.split(" | "))
    return f"{head}\ncomponents:\n  - name: x\n{keys}".lstrip("\n")


def model(equation, head="", **inputs):
    """Each input is `value` or `(value, standard uncertainty)`."""
    lines = [head, f"model: {equation}", "inputs:"]
    for name, given in inputs.items():
        value, u = given if isinstance(given, tuple) else (given, None)
        components = f", components: [{{name: u, standard: {u}}}]" if u else ""
        lines.append(f"  {name}: {{value: {value}{components}}}")
    return "\n".join(lines).lstrip("\n") + "\n"


def figures(result):
    return result.value, result.u_c, result.U, result.cp, *(row.u for row in result.rows)


def workbook(**sheets):
    """The bytes of an xlsx file. A cell is a value, or a value and its number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, given in enumerate(row, 1):
                value, shown = given if isinstance(given, tuple) else (given, "General")
                sheet.cell(number, column, value).number_format = shown
    book.save(content := io.BytesIO())
    return content.getvalue()


def check(result, name):
    (found,) = [each for each in result.checks if each.id == name]
    return found


def errors(text, **parameters):
    with pytest.raises(uncbudget.BudgetError) as caught:
        run(text, **parameters)
    return caught.value.errors


def close(expected, rel=1e-12):
    if isinstance(expected, tuple):
        return tuple(None if each is None else close(each, rel) for each in expected)
    return pytest.approx(expected, rel=rel, abs=0)


def to_last_digit(printed):
    """Equal to a printed figure within half a unit of its last digit."""
    decimals = len(printed.partition(".")[2])
    return pytest.approx(float(printed), rel=0, abs=0.5000001 * 10**-decimals)


def quoted(text):
    return json.dumps(text, ensure_ascii=False)


def warned(text, **parameters):
    """The ids of a budget's warnings."""
    return [warning.id for warning in run(text, **parameters).warnings]


def edited(text, action, *path, value=""):
    """The text after one action of the page's form."""
    return page_api.edit(".", "en", "a.yaml", text, action=action, path=path, value=value)["text"]
