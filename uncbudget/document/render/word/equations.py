"""Displayed formulas and their legends as WordprocessingML."""

from collections.abc import Iterator, Sequence

from uncbudget.document.blocks import Cell, DisplayedFormula, Legend
from uncbudget.document.render.characters import legend_dash
from uncbudget.document.render.formulas.lines import INDENT_EMS, Line, formula_lines
from uncbudget.document.render.formulas.omml import displayed_omml, suits_omml
from uncbudget.document.render.table_layout import BODY_SIZE, MM_PER_POINT, PAGE_WIDTH, measure
from uncbudget.document.render.word.tables import cell_xml, frame_xml, row_xml
from uncbudget.document.render.word.text import (
    TAB,
    Layout,
    paragraph_xml,
    runs_xml,
    text_paragraph,
)

_NUMBER_WIDTH = 14  # mm, unless the number needs more
_EM = 12 * MM_PER_POINT  # of the estimate that lines are broken by
_LEGEND_INDENT, _WIDEST_SYMBOL, _GAP = 7.4, 45, 1.5  # mm


def formula_xml(block: DisplayedFormula, language: str) -> str:
    """Return a formula's paragraphs, which are in a table without lines if it has a number.

    Word has its own way to number an equation, but WPS and LibreOffice do not read it.
    """
    lines = formula_lines(block.formula)
    if not block.number:
        return "".join(_paragraphs(lines, PAGE_WIDTH, language))
    number = f"({block.number})"
    right = max(_NUMBER_WIDTH, measure(number, BODY_SIZE.points).line + _GAP)
    left = max(2 * _NUMBER_WIDTH - right, 1)
    widths = left, PAGE_WIDTH - left - right, right
    is_stacked = all(line.row is not None for line in lines)
    contents = (
        paragraph_xml("", Layout("Formula")),
        "".join(_paragraphs(lines, widths[1], language)),
        text_paragraph([Cell(number)], "", Layout("FormulaNumber"), language),
    )
    place = f'<w:vAlign w:val="{"center" if is_stacked else "bottom"}"/>'
    cells = [cell_xml(xml, width, place) for xml, width in zip(contents, widths, strict=True)]
    row = row_xml(cells, "<w:cantSplit/>" if is_stacked else "")
    return frame_xml([row], widths, 0, is_ruled=False)


def _paragraphs(lines: Sequence[Line], width: float, language: str) -> Iterator[str]:
    """Yield one centred line, or several lines that start at the left of a centred block."""
    alignment = "center" if len(lines) == 1 and lines[0].row is not None else "left"
    block_width = _EM * (max(line.ems for line in lines) + INDENT_EMS)
    margin = max(width - block_width, 0) / 2 if len(lines) > 1 else 0
    for index, line in enumerate(lines):
        indent = margin + (_EM * INDENT_EMS if index else 0)
        keeps = index < len(lines) - 1
        layout = Layout("Formula", keeps, indent=indent, alignment=alignment)
        if line.row is not None and suits_omml(line.text):
            yield paragraph_xml(displayed_omml(line.row, alignment), layout)
        else:
            yield text_paragraph([Cell(line.text)], "", layout, language)


def legend_xml(legend: Legend, language: str) -> str:
    """Return a paragraph for each symbol, with the dashes and the meanings aligned by tabs."""
    dash = legend_dash(language)
    widest = max((measure(name, BODY_SIZE.points).line for name, _ in legend.entries), default=0)
    tab = _LEGEND_INDENT + min(widest, _WIDEST_SYMBOL) + _GAP
    indent = tab + measure(dash, BODY_SIZE.points).line + _GAP / 2
    layout = Layout("Legend", tab=tab, indent=indent, hanging=indent - _LEGEND_INDENT)
    return "".join(
        paragraph_xml(TAB.join(runs_xml(Cell(x), language) for x in (name, dash, meaning)), layout)
        for name, meaning in legend.entries
    )
