"""Paragraphs and runs as WordprocessingML. Properties are written in the schema's order."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from uncbudget.document.blocks import Cell, Tone
from uncbudget.document.render.formulas.inline import InlineFormula, Piece, Unbroken, pieces
from uncbudget.document.render.formulas.omml import displayed_omml, omml, suits_omml
from uncbudget.document.render.typesetting import Run, runs

_COLOURS = {"faint": "444444", "pass": "17652B", "warn": "8A4B00", "fail": "B3120F"}
_SHIFTS = {"sub": "subscript", "sup": "superscript"}
# Word takes these from the Latin font unless it is told otherwise. Times New Roman has no ℃, and
# its dashes and quotation marks are too narrow for Chinese. Signs such as ± × ′ µ stay Latin.
_EAST_ASIAN_SIGNS = {"zh": re.compile("([℃℉—…“”]+)")}
_MISSING_SIGNS = re.compile("([℃℉]+)")

TAB = "<w:r><w:tab/></w:r>"


def twips(millimetres: float) -> int:
    """Return a length in Word's unit, a twentieth of a point."""
    return round(millimetres * 1440 / 25.4)


class Layout(NamedTuple):
    """The properties of a paragraph. Lengths are in mm."""

    style: str = ""
    keep_with_next: bool = False
    keep_together: bool = False
    tab: float = 0
    space_before: float = 0
    indent: float = 0
    hanging: float = 0  # how far the first line starts to the left of the others
    alignment: str = ""


def paragraph_xml(content: str, layout: Layout) -> str:
    """Return a paragraph around runs and equations."""
    indent = f'<w:ind w:left="{twips(layout.indent)}" w:hanging="{twips(layout.hanging)}"/>'
    properties = (
        (layout.style, f'<w:pStyle w:val="{layout.style}"/>'),
        (layout.keep_with_next, "<w:keepNext/>"),
        (layout.keep_together, "<w:keepLines/>"),
        (layout.tab, f'<w:tabs><w:tab w:val="left" w:pos="{twips(layout.tab)}"/></w:tabs>'),
        (layout.space_before, f'<w:spacing w:before="{twips(layout.space_before)}"/>'),
        (layout.indent, indent),
        (layout.alignment, f'<w:jc w:val="{layout.alignment}"/>'),
    )
    return (
        f"<w:p><w:pPr>{''.join(xml for is_set, xml in properties if is_set)}</w:pPr>{content}</w:p>"
    )


def text_paragraph(cells: Sequence[Cell], between: str, layout: Layout, language: str) -> str:
    """Return a paragraph of the cells' texts, with a separator between them."""
    toned: list[tuple[Piece, Tone]] = []
    for index, cell in enumerate(cells):
        toned += [(Run(between), "")] if index and between else []
        toned += [(piece, cell.tone) for piece in pieces(cell.text)]
    only = toned[0][0] if len(toned) == 1 else None
    if isinstance(only, InlineFormula) and suits_omml(only.text):
        # Word centres an equation that is alone in its paragraph, unless it has an alignment.
        return paragraph_xml(displayed_omml(only.row, layout.alignment or "left"), layout)
    return paragraph_xml("".join(_piece(*each, language) for each in toned), layout)


def runs_xml(cell: Cell, language: str) -> str:
    """Return the runs and equations of a text."""
    return "".join(_piece(piece, cell.tone, language) for piece in pieces(cell.text))


def _piece(piece: Piece, tone: Tone, language: str) -> str:
    if isinstance(piece, InlineFormula):
        if suits_omml(piece.text):
            return omml(piece.row)
        piece = Unbroken(runs(piece.text))
    own = piece.runs if isinstance(piece, Unbroken) else [piece]
    return "".join(xml for run in own for xml in _runs(run, tone, language))


def _runs(run: Run, tone: Tone, language: str) -> Iterator[str]:
    style = (
        ("<w:b/>" if tone not in ("", "faint") else "")
        + ("<w:i/>" if run.italic else "")
        + (f'<w:color w:val="{_COLOURS[tone]}"/>' if tone in _COLOURS else "")
        + (f'<w:vertAlign w:val="{_SHIFTS[run.shift]}"/>' if run.shift else "")
    )
    for position, text in enumerate(
        _EAST_ASIAN_SIGNS.get(language, _MISSING_SIGNS).split(run.text)
    ):
        properties = ('<w:rFonts w:hint="eastAsia"/>' if position % 2 else "") + style
        lines = escape(text, quote=False).split("\n")
        content = "<w:br/>".join(x and f'<w:t xml:space="preserve">{x}</w:t>' for x in lines)
        if content:
            yield f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}{content}</w:r>"
