"""Tables as WordprocessingML. Properties are written in the schema's order."""

from collections.abc import Iterable, Sequence

from uncbudget.document.blocks import Cell, Column, Table
from uncbudget.document.render.table_layout import (
    DEEPEST_INDENT,
    INDENT,
    PAGE_WIDTH,
    fitted,
    grid_of,
)
from uncbudget.document.render.word.styles import TEXT_STYLES
from uncbudget.document.render.word.text import Layout, text_paragraph, twips

_KEEP_WHOLE = "<w:cantSplit/>"
_SHADED = '<w:shd w:val="clear" w:color="auto" w:fill="E9EEF3"/><w:vAlign w:val="bottom"/>'
_CENTRED = '<w:vAlign w:val="center"/>'
_FORM_ROW_HEIGHT = 11  # mm


def table_xml(table: Table, language: str) -> str:
    """Return a table without its caption, or "" if it has no cells."""
    grid = grid_of(table)
    if not grid.columns or not (grid.header or grid.rows):
        return ""
    size, widths = fitted(grid)
    if table.is_form:
        widths = [PAGE_WIDTH / len(widths)] * len(widths)

    def row(cells: Sequence[Cell], *, is_header: bool, keeps: bool) -> str:
        boxes = []
        for cell, column, width in zip(cells, grid.columns, widths, strict=True):
            is_code = column.role == "code" and not is_header
            layout = _layout(cell, column, "TableCode" if is_code else TEXT_STYLES[size], keeps)
            looks = _SHADED if is_header else _CENTRED if grid.is_ruled else ""
            boxes.append(cell_xml(text_paragraph([cell], "", layout, language), width, looks))
        height = f'<w:trHeight w:val="{twips(_FORM_ROW_HEIGHT)}"/>' if table.is_form else ""
        return row_xml(boxes, _KEEP_WHOLE + ("<w:tblHeader/>" if is_header else height))

    header = [Cell(text, "strong") for text in grid.header]
    rows = [row(header, is_header=True, keeps=True)] if header else []
    stays_whole = table.is_short and grid.is_ruled
    for number, cells in enumerate(grid.rows, 1):
        keeps = table.keep_with_next or (stays_whole and number < len(grid.rows))
        rows.append(row(cells, is_header=False, keeps=keeps))
    return frame_xml(rows, widths, size.padding, is_ruled=grid.is_ruled)


def _layout(cell: Cell, column: Column, style: str, keep_with_next: bool) -> Layout:
    return Layout(
        style,
        keep_with_next,
        indent=INDENT * min(cell.indent, DEEPEST_INDENT),
        alignment="right" if column.role == "number" else "",
    )


def cell_xml(paragraphs: str, width: float, properties: str = "") -> str:
    """Return a cell. Its `properties` are those that follow the width."""
    size = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
    return f"<w:tc><w:tcPr>{size}{properties}</w:tcPr>{paragraphs}</w:tc>"


def row_xml(cells: Iterable[str], properties: str) -> str:
    """Return a row of cells."""
    return f"<w:tr>{properties and f'<w:trPr>{properties}</w:trPr>'}{''.join(cells)}</w:tr>"


def frame_xml(
    rows: Iterable[str], widths: Sequence[float], padding: float, *, is_ruled: bool
) -> str:
    """Return a table around its rows. A ruled table is centred on the page."""
    sides = (f'<w:{side} w:w="{twips(padding)}" w:type="dxa"/>' for side in ("left", "right"))
    properties = (
        '<w:tblStyle w:val="TableGrid"/>' if is_ruled else "",
        f'<w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/>',
        '<w:jc w:val="center"/>' if is_ruled else "",
        '<w:tblLayout w:type="fixed"/>',
        f"<w:tblCellMar>{''.join(sides)}</w:tblCellMar>",
    )
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f"<w:tbl><w:tblPr>{''.join(properties)}</w:tblPr>"
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
