"""HTML: a whole page that loads nothing and prints on A4, or a fragment for a notebook."""

import base64
import re
from collections.abc import Iterator, Sequence
from html import escape

from uncbudget.document.blocks import (
    Block,
    Cell,
    Diagnostic,
    DisplayedFormula,
    Document,
    Heading,
    Legend,
    Paragraph,
    Table,
)
from uncbudget.document.maths.tree import Text
from uncbudget.document.render.characters import legend_dash
from uncbudget.document.render.formulas.inline import InlineFormula, Piece, Unbroken, pieces
from uncbudget.document.render.formulas.lines import formula_lines
from uncbudget.document.render.formulas.mathml import mathml
from uncbudget.document.render.html_styles import FOOTER_FONT, FRAGMENT_STYLE, PAGE_STYLE
from uncbudget.document.render.table_layout import TABLE_SIZES, fitted, grid_of
from uncbudget.messages import phrase

_LANGUAGE_TAGS = {"en": "en", "zh": "zh-CN"}
_BRIEF = 20  # a cell with fewer characters stays on one line
_SIZE_CLASSES = dict(zip(TABLE_SIZES[1:], ("small", "tiny"), strict=True))
_TAG_OR_TEX_MARK = re.compile(r"<[^>]*>|([$\\])")


def fragment(blocks: Sequence[Block], language: str) -> str:
    """Return the blocks as a piece of HTML for a notebook. Its styles apply only inside it."""
    body = blocks_html(blocks, language)
    # Not every notebook obeys the two classes, but MathJax never pairs marks across elements.
    body = _TAG_OR_TEX_MARK.sub(lambda x: f"<span>{x[1]}</span>" if x[1] else x[0], body)
    return (
        f'<div class="uncbudget tex2jax_ignore mathjax_ignore" lang="{_LANGUAGE_TAGS[language]}">\n'
        f"<style>{FRAGMENT_STYLE}</style>\n{body}\n</div>"
    )


def blocks_html(blocks: Sequence[Block], language: str) -> str:
    """Return the blocks as elements that have classes, but no styles of their own."""
    return "\n".join(line for block in blocks for line in _block(block, language, is_on_page=False))


def web_page(document: Document) -> bytes:
    """Return a document as one HTML file in UTF-8."""
    words = phrase(document.language, "form.page").split("#")
    before, between, after = map(_css_string, words)
    number = f"{before} counter(page) {between} counter(pages) {after}"
    pages = (
        f"@page {{ size: A4; margin: 20mm; {FOOTER_FONT};\n"
        f"  @bottom-left {{ content: {_css_string(document.footer)} }}\n"
        f"  @bottom-right {{ content: {number} }} }}"
    )
    lines = [
        f'<!DOCTYPE html>\n<html lang="{_LANGUAGE_TAGS[document.language]}">',
        '<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width">',
        f"<title>{text_html(document.title).replace('<br>', ' ')}</title>",
        f"<style>{PAGE_STYLE}{pages}</style>\n</head>",
        '<body class="chapters">' if document.has_chapters else "<body>",
        *(
            line
            for block in document.blocks
            for line in _block(block, document.language, is_on_page=True)
        ),
        "</body>\n</html>\n",
    ]
    return "\n".join(lines).encode()


def _css_string(text: str) -> str:
    return '"' + "".join(x if x.isalnum() or x == " " else f"\\{ord(x):06x} " for x in text) + '"'


def text_html(text: Text) -> str:
    """Return a text with its formulas. Every character of it is escaped."""
    return "".join(map(_piece, pieces(text)))


def _piece(piece: Piece) -> str:
    if isinstance(piece, InlineFormula):
        return mathml(piece.row)
    if isinstance(piece, Unbroken):
        return f'<span class="unbroken">{"".join(map(_piece, piece.runs))}</span>'
    html = escape(piece.text).replace("\n", "<br>")
    for tag in filter(None, ("i" * piece.italic, piece.shift)):
        html = f"<{tag}>{html}</{tag}>"
    return html


def _cell(cell: Cell) -> str:
    text = "&emsp;" * cell.indent + text_html(cell.text)
    return f'<span class="{cell.tone}">{text}</span>' if cell.tone and text else text


def _block(block: Block, language: str, *, is_on_page: bool) -> Iterator[str]:
    if isinstance(block, Heading):
        parts = text_html(block.number), text_html(block.symbol), text_html(block.text)
        yield f"<h{block.level + 1}>{'&ensp;'.join(filter(None, parts))}</h{block.level + 1}>"
    elif isinstance(block, Paragraph):
        start = '<p class="centred">' if block.is_centred else "<p>"
        yield f"{start}{'<br>'.join(map(_cell, block.lines))}</p>"
    elif isinstance(block, Diagnostic):
        yield f"<p>{''.join(map(_cell, block.as_cells()))}</p>"
    elif isinstance(block, DisplayedFormula):
        yield _formula(block)
    elif isinstance(block, Legend):
        yield from _legend(block, language)
    elif isinstance(block, Table):
        yield from _table(block, is_on_page=is_on_page)
    else:
        from uncbudget.document.render.charts import draw_chart  # matplotlib is slow to import

        picture, caption = draw_chart(block)
        source = "data:image/png;base64," + base64.b64encode(picture).decode()
        yield f'<figure><img alt="{escape(str(caption))}" src="{source}">'
        yield f"<figcaption>{text_html(caption)}</figcaption></figure>"


def _formula(block: DisplayedFormula) -> str:
    lines = formula_lines(block.formula)
    texts = (
        text_html(x.text) if x.row is None else mathml(x.row, is_displayed=True) for x in lines
    )
    body = "".join(f"<div>{text}</div>" for text in texts)
    number = block.number and f'<div class="formula-number">({text_html(block.number)})</div>'
    classes = "formula wrapped" if any(line.row is None for line in lines) else "formula"
    return f'<div class="{classes}"><div class="lines">{body}</div>{number}</div>'


def _legend(legend: Legend, language: str) -> Iterator[str]:
    dash = f'<td class="dash">{legend_dash(language)}</td>'
    yield '<table class="legend">'
    for name, meaning in legend.entries:
        said = f'<td class="prose">{text_html(meaning)}</td>'
        yield f"<tr><td>{text_html(name)}</td>{dash}{said}</tr>"
    yield "</table>"


def _table(table: Table, *, is_on_page: bool) -> Iterator[str]:
    grid = grid_of(table)
    is_fitted = is_on_page and grid.is_ruled and not table.is_form
    size, widths = fitted(grid) if is_fitted else (TABLE_SIZES[0], [])
    classes = {
        "facts": not grid.is_ruled,
        "wide": any(column.role == "prose" for column in grid.columns),
        "short": table.is_short and grid.is_ruled,
        "form": table.is_form,
        "record": table.keep_with_next,
        **{name: size == own for own, name in _SIZE_CLASSES.items()},
    }

    def row(cells: Sequence[str], tag: str) -> str:
        pairs = zip(grid.columns, cells, strict=True)
        boxes = (f'<{tag} class="{column.role}">{text}</{tag}>' for column, text in pairs)
        return f"<tr>{''.join(boxes)}</tr>"

    yield f'<table class="{" ".join(name for name, applies in classes.items() if applies)}">'
    if table.caption:
        yield f"<caption>{text_html(table.caption)}</caption>"
    if widths:
        yield "".join(f'<col style="width: {width:.1f}mm">' for width in widths)
    if grid.header:
        yield f"<thead>{row([text_html(text) for text in grid.header], 'th')}</thead>"
    yield "<tbody>"
    for cells in grid.rows:
        texts = [
            f'<span class="brief">{_cell(x)}</span>'
            if not widths and " " in (plain := str(x.text)) and len(plain) < _BRIEF
            else _cell(x)
            for x in cells
        ]
        yield row(texts, "td")
    yield "</tbody></table>"
