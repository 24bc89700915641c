"""An empty Word document with the styles, the settings and the page of a report."""

from datetime import datetime, timezone
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt

from uncbudget.document.blocks import Document
from uncbudget.document.render.characters import printable
from uncbudget.document.render.table_layout import BODY_SIZE, CODE_SIZE, PAGE_WIDTH, TABLE_SIZES
from uncbudget.messages import phrase

_SERIF, _SANS = ("Times New Roman", "SimSun"), ("Arial", "SimHei")
_TABLE_STYLES = dict(zip(TABLE_SIZES, ("Table Text", "Table Small", "Table Tiny"), strict=True))
# name: fonts, size, space before and after
_STYLES = {
    "Normal": (_SERIF, BODY_SIZE.points, 0, 5),
    "Title": (_SANS, 18, 0, 6),
    "Heading 1": (_SANS, 13, 13, 5),
    "Heading 2": (_SANS, 11, 10, 4),
    "Heading 3": (_SANS, 10.5, 8, 3),
    "Heading 4": (_SANS, 10, 7, 3),
    "Heading 5": (_SANS, 10, 6, 2),
    "Caption": (_SERIF, 9.5, 0, 5),
    "Footer": (_SERIF, 9, 0, 0),
    "Formula": (_SERIF, BODY_SIZE.points, 2, 5),
    "Formula Number": (_SERIF, BODY_SIZE.points, 2, 5),
    "Legend": (_SERIF, BODY_SIZE.points, 0, 3),
    "Table Gap": (_SERIF, 1, 0, 0),
    "Table Code": (("Courier New", "SimSun"), CODE_SIZE, 1.5, 1.5),
    **{name: (_SERIF, size.points, 1.5, 1.5) for size, name in _TABLE_STYLES.items()},
}
# The identifier of the style for each size of text in a table.
TEXT_STYLES = {BODY_SIZE: ""} | {size: x.replace(" ", "") for size, x in _TABLE_STYLES.items()}


def empty_document(document: Document) -> Any:
    """Return a python-docx document that has everything but its body."""
    word = docx.Document()
    properties = word.core_properties
    properties.title = printable(document.title, "utf-8")[:250]
    properties.author = properties.comments = ""
    properties.created = properties.modified = datetime.now(timezone.utc)
    _set_styles(word.styles, document)
    _correct_template(word)
    _set_page(word.sections[0], document)
    return word


def _add_element(parent: Any, tag: str, **attributes: str) -> Any:
    element = OxmlElement(f"w:{tag}", {qn(f"w:{key}"): value for key, value in attributes.items()})
    parent.append(element)
    return element


def _set_styles(styles: Any, document: Document) -> None:
    for name, ((latin, east_asian), size, before, after) in _STYLES.items():
        if name not in styles:
            styles.add_style(name, styles["Normal"].type).base_style = styles["Normal"]
        style = styles[name]
        for tag in ("w:rPr", "w:pPr/w:pBdr", "w:pPr/w:tabs"):  # the template's own formatting
            for old in style.element.xpath(tag):
                old.getparent().remove(old)
        style.font.name, style.font.size = latin, Pt(size)
        style.font.bold = (latin, east_asian) == _SANS
        style.element.rPr.rFonts.set(qn("w:eastAsia"), east_asian)
        _add_element(style.element.rPr, "lang", val="en-GB", eastAsia="zh-CN")
        layout = style.paragraph_format
        layout.space_before, layout.space_after = Pt(before), Pt(after)
        layout.line_spacing = 1.08
    for name in ("Title", "Caption"):
        styles[name].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    styles["Formula Number"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    styles["Heading 1"].paragraph_format.page_break_before = document.has_chapters


def _correct_template(word: Any) -> None:
    settings = word.settings.element
    # Without this, Word opens the template in its compatibility mode.
    for setting in settings.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), "15")
    for zoom in settings.xpath("w:zoom"):
        zoom.attrib.clear()
        zoom.set(qn("w:percent"), "100")  # the schema requires it
    for languages in settings.xpath("w:themeFontLang"):
        languages.set(qn("w:eastAsia"), "zh-CN")
    # Word 2010's second copy of the styles would contradict the first.
    for key, relation in list(word.part.rels.items()):
        if relation.reltype.endswith("/stylesWithEffects"):
            del word.part.rels[key]


def _set_page(section: Any, document: Document) -> None:
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.top_margin = Mm(20)
    section.bottom_margin, section.footer_distance = Mm(22), Mm(11)
    footer = section.footer.paragraphs[0]
    footer.paragraph_format.tab_stops.add_tab_stop(Mm(PAGE_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    footer.add_run(" ".join(printable(document.footer, "utf-8").split()) + "\t")
    texts = phrase(document.language, "form.page").split("#")
    for text, field in zip(texts, ("PAGE", "NUMPAGES", ""), strict=True):
        footer.add_run(text)
        if field:
            run = _add_element(_add_element(footer._p, "fldSimple", instr=field), "r")
            _add_element(run, "t").text = "1"
