"""Budgets as an Excel workbook: a sheet for each, after the register if there are several."""

import io
import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

import xlsxwriter

from uncbudget.budget.points import point_name
from uncbudget.datafiles.workbooks.layout import letter
from uncbudget.document.blocks import Block, Heading, Paragraph, Table, paragraph
from uncbudget.document.render.characters import printable
from uncbudget.document.statement import statement
from uncbudget.features.assessment import Assessment, Settings
from uncbudget.features.cmc.view import cmc_paragraph
from uncbudget.features.evaluate.outputs import correlation_tables
from uncbudget.features.evaluate.points.table import Summary
from uncbudget.features.register import view as register
from uncbudget.features.report.closing import closing, identification, shared_details
from uncbudget.features.report.sheet.grid import SheetCell, SheetFormula
from uncbudget.features.report.sheet.results import budget_entries
from uncbudget.messages import phrase
from uncbudget.problems import Fault

_LAST_ROW = 1_048_576
_HEADING = {"bold": True, "bg_color": "#E9EEF3", "bottom": 1}
_WRAPPED_HEADING = {**_HEADING, "text_wrap": True, "valign": "vcenter"}
_TWO_LINES = 33  # points; LibreOffice does not fit the row to wrapped text
_STYLES: dict[str, dict[str, Any]] = {
    "": {},
    "title": {"bold": True, "font_size": 14},
    "heading": _HEADING,
    "words": _WRAPPED_HEADING,
    "figures": {**_WRAPPED_HEADING, "align": "right"},
    "strong": {"bold": True},
    "whole": {"align": "right"},
    "input": {"font_color": "#0000FF", "align": "right"},
    "fixed": {"font_color": "#767676", "italic": True, "align": "right"},
    "warning": {"font_color": "#C00000", "bold": True},
    "share": {"num_format": "0.0 %"},
}
_BUDGET_WIDTHS = (23, 36, 26, 15, 10, 18, 8, 7, 20, 15, 19, 10)
_LIST_WIDTHS = (80, 12, 10, 10, 22, 14, 14)


def workbook(assessments: Sequence[Assessment], settings: Settings, language: str) -> bytes:
    book = xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True})
    writer, budgets = _WorkbookWriter(book), [each.evaluation.budget for each in assessments]
    if len(assessments) > 1:
        entries = [register.entry_of(each, language, advice=False) for each in assessments]
        table = register.register_table(entries, language, titles=True)
        writer.sheet(phrase(language, "report.register"), list(_listed([table])), _LIST_WIDTHS)
    for number, each in enumerate(assessments, 1):
        title = each.evaluation.budget.title
        if each.outputs:
            writer.sheet(f"{number} {title}", list(_listed(_of_outputs(each, language))), (44, 14))
        for index, output in enumerate(each.outputs, 1):
            name = output.evaluation.budget.measurand
            _write_result(writer, output, f"{number}.{index}", name, language)
        if not each.outputs:
            _write_result(writer, each, str(number), title, language)
    named = identification(shared_details(budgets), language)
    record = list(_listed([*closing(budgets, settings, language), *named]))
    writer.sheet(phrase(language, "report.record"), record, (46, 24, 24, 24))
    book.close()
    return content.getvalue()


def _write_result(
    writer: "_WorkbookWriter", assessment: Assessment, number: str, name: str, language: str
) -> None:
    """Write the sheet of one result or, if it has points, their table and a sheet for each."""
    name = f"{number} {name}"
    if not assessment.points:
        writer.sheet(name, budget_entries(assessment, language), _BUDGET_WIDTHS)
        return
    widths = (14, 44, *[12] * len(assessment.points))
    writer.sheet(name, list(_listed(_of_points(assessment, language))), widths)
    for index, point in enumerate(assessment.points, 1):
        name = f"{number}.{index} {point_name(point.evaluation.budget.at)}"
        writer.sheet(name, budget_entries(point, language), _BUDGET_WIDTHS)


def _of_outputs(whole: Assessment, language: str) -> list[Block]:
    """Return the results and their correlations. Each output's own sheet has its formulas."""
    results = (statement(each.evaluation) for each in whole.outputs if not each.points)
    blocks: list[Block] = [Heading(whole.evaluation.budget.title)]
    blocks.append(paragraph(phrase(language, "outputs.sheet"), *results))
    for table in correlation_tables(whole, language):
        blocks += [paragraph(table.caption), table]
    return blocks


def _of_points(whole: Assessment, language: str) -> list[Block]:
    """Return the table of all the points. Each point's own sheet has its formulas."""
    assert whole.cmc
    summary = Summary(whole, language)
    table = summary.table()
    return [
        Heading(whole.evaluation.budget.title),
        paragraph(phrase(language, "points.sheet"), table.caption),
        table,
        paragraph(*summary.notes()),
        cmc_paragraph(whole.cmc, summary.evaluations, language),
    ]


def _listed(blocks: Sequence[Block]) -> Iterator[SheetCell]:
    row = 1
    for block in blocks:
        rows: list[tuple[Sequence[str], str]] = []
        if isinstance(block, Heading):
            rows = [([str(block.text)], "title")]
        elif isinstance(block, Paragraph):
            rows = [([str(line.text)], "") for line in block.lines]
        elif isinstance(block, Table):
            kept = block.filled_columns()
            titles = [str(block.columns[index].title) for index in kept]
            rows = [(titles, "heading")] * any(titles)
            rows += [
                ([str(x.text).replace("\n", " / ") for x in cells], "")
                for cells in block.text_rows(kept)
            ]
        for texts, style in rows:
            yield from (SheetCell(row, letter(i), text, style) for i, text in enumerate(texts))
            row += 1
        row += 1


def _is_no_number(content: object) -> bool:
    return isinstance(content, float) and not math.isfinite(content)


def _five_digits(value: float | str) -> dict[str, str]:
    if isinstance(value, str) or not value or _is_no_number(value):
        return {}
    decimals = max(4 - math.floor(math.log10(abs(value))), 1)
    return {"num_format": "0.0000E+00" if decimals > 9 else "0." + "0" * decimals}


class _WorkbookWriter:
    def __init__(self, book: Any) -> None:
        self.book = book
        self.formats: dict[str, Any] = {}

    def sheet(self, title: str, entries: Sequence[SheetCell], widths: Sequence[int]) -> None:
        name = re.sub(r"[\[\]:*?/\\']", " ", " ".join(printable(title, "utf-8").split()))
        sheet = self.book.add_worksheet(
            name.encode("utf-16-le")[:62].decode("utf-16-le", "ignore").strip()
        )
        sheet.set_paper(9)  # A4
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width)
        for entry in entries:
            content, cell = entry.content, f"{entry.column}{entry.row}"
            if entry.row > _LAST_ROW or _is_no_number(content):
                raise Fault("report.too_large")
            if "text_wrap" in _STYLES[entry.style]:
                sheet.set_row(entry.row - 1, _TWO_LINES)
            if isinstance(content, SheetFormula):
                stored = "#NUM!" if _is_no_number(content.value) else content.value
                sheet.write_formula(cell, f"={content.text}", self.format(entry), stored)
            elif not isinstance(content, str):
                sheet.write_number(cell, content, self.format(entry))
            elif content:
                sheet.write_string(cell, printable(content, "utf-8")[:32_000], self.format(entry))

    def format(self, entry: SheetCell) -> Any:
        """What is calculated shows five digits, but a mean or a value shows them all."""
        looks, content = {**_STYLES[entry.style], "indent": min(entry.indent, 8)}, entry.content
        if isinstance(content, SheetFormula) and entry.style in ("", "strong"):
            looks |= _five_digits(content.value)
        key = repr(looks)
        if key not in self.formats:
            self.formats[key] = self.book.add_format(looks)
        return self.formats[key]
