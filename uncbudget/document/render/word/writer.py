"""The blocks of a document, one after another, in the body of a Word file."""

import io
from collections.abc import Sequence
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Inches, Mm

from uncbudget.document.blocks import (
    Block,
    Cell,
    Chart,
    Diagnostic,
    DisplayedFormula,
    Document,
    Heading,
    Legend,
    Paragraph,
    Table,
)
from uncbudget.document.render.characters import printable
from uncbudget.document.render.charts import WIDTH_INCHES, draw_chart
from uncbudget.document.render.word.equations import formula_xml, legend_xml
from uncbudget.document.render.word.styles import empty_document
from uncbudget.document.render.word.tables import table_xml
from uncbudget.document.render.word.text import Layout, paragraph_xml, text_paragraph

_AFTER_TABLE = 2.5  # mm


def word_document(document: Document) -> bytes:
    """Return a document as the bytes of a .docx file."""
    writer = _WordWriter(document)
    blocks = [None, *document.blocks, None]
    for previous, block, following in zip(blocks, document.blocks, blocks[2:], strict=False):
        writer.block(block, previous, following)
    if writer.ends_with_table:  # a body ends with a paragraph
        writer.add(paragraph_xml("", Layout("TableGap")))
    writer.word.save(content := io.BytesIO())
    return content.getvalue()


class _WordWriter:
    def __init__(self, document: Document) -> None:
        self.language = document.language
        self.word: Any = empty_document(document)
        self.end: Any = self.word.element.body.sectPr

    @property
    def ends_with_table(self) -> bool:
        last = self.end.getprevious()
        return last is not None and bool(last.tag == qn("w:tbl"))

    def add(self, xml: str) -> None:
        for element in list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>")):
            # The time that lxml takes to move an element grows with the square of its size.
            rows = element.findall(qn("w:tr"))
            for row in rows:
                element.remove(row)
            self.end.addprevious(element)
            element.extend(rows)

    def add_text(self, cells: Sequence[Cell], between: str, layout: Layout) -> None:
        self.add(text_paragraph(cells, between, layout, self.language))

    def add_apart(self, xml: str, previous: Block | None) -> None:
        """Add what may be a table. Word would join it to a table directly before it."""
        is_after_table = isinstance(previous, Table)
        if self.ends_with_table and (is_after_table or xml.startswith("<w:tbl>")):
            keeps = isinstance(previous, Table) and previous.keep_with_next
            gap = Layout("TableGap", keeps, space_before=1.5 * _AFTER_TABLE * is_after_table)
            self.add(paragraph_xml("", gap))
        self.add(xml)

    def block(self, block: Block, previous: Block | None, following: Block | None) -> None:
        space = _AFTER_TABLE if isinstance(previous, Table) else 0
        if isinstance(block, Heading):
            parts = [Cell(text) for text in (block.number, block.symbol, block.text) if text]
            self.add_text(parts, "  ", Layout(f"Heading{block.level}" if block.level else "Title"))
        elif isinstance(block, Paragraph):
            leads_in = isinstance(following, Table | Chart | DisplayedFormula | Legend)
            leads_in |= isinstance(following, Paragraph) and following.is_centred
            alignment = "center" if block.is_centred else ""
            layout = Layout("", leads_in, True, space_before=space, alignment=alignment)
            self.add_text(block.lines, "\n", layout)
        elif isinstance(block, Diagnostic):
            self.add_text(block.as_cells(), "", Layout(space_before=space))
        elif isinstance(block, DisplayedFormula):
            self.add_apart(formula_xml(block, self.language), previous)
        elif isinstance(block, Legend):
            self.add_apart(legend_xml(block, self.language), previous)
        elif isinstance(block, Table):
            if block.caption:
                layout = Layout("Caption", True, True, space_before=_AFTER_TABLE)
                self.add_text([Cell(block.caption)], "", layout)
            self.add_apart(table_xml(block, self.language), previous)
        else:
            self.chart(block, space)

    def chart(self, chart: Chart, space_before: float) -> None:
        picture, caption = draw_chart(chart)
        line = self.word.add_paragraph()
        shape = line.add_run().add_picture(io.BytesIO(picture), Inches(WIDTH_INCHES))
        shape._inline.docPr.set("descr", printable(str(caption), "utf-8"))
        line.alignment, line.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        line.paragraph_format.space_before = Mm(space_before)
        self.add_text([Cell(caption)], "", Layout("Caption"))
