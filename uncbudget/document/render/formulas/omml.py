"""Boxes as Office Math (OMML), the equations that Word can edit.

LibreOffice translates OMML into its own formula language, and marks what is an error there. It
takes only "normal text" literally and upright, and needs an operand on each side of an operator.
"""

from html import escape

from uncbudget.document.maths.tree import Text
from uncbudget.document.render.formulas.boxes import (
    Box,
    Fenced,
    Folded,
    Radical,
    Row,
    Scripts,
    Stacked,
    Sum,
    Token,
)
from uncbudget.document.render.typesetting import runs

_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_EAST_ASIAN_FONT = '<w:rPr><w:rFonts w:hint="eastAsia"/></w:rPr>'
_NOTHING = Token("\u200b", "upright")  # Word shows a dotted box for an argument that is empty
_NOT_LITERAL = frozenset('"\\{}')  # LibreOffice misreads these even in normal text


def suits_omml(text: Text) -> bool:
    """Return False if a formula has text that would not be shown as it is."""
    return all(_NOT_LITERAL.isdisjoint(run.text) for run in runs(text))


def omml(row: Row) -> str:
    """Return an equation within a line of text."""
    return _argument("oMath", row)


def displayed_omml(row: Row, alignment: str) -> str:
    """Return an equation that has its paragraph to itself."""
    properties = f'<m:oMathParaPr><m:jc m:val="{alignment}"/></m:oMathParaPr>'
    return f"<m:oMathPara>{properties}{omml(row)}</m:oMathPara>"


def _argument(tag: str, row: Row) -> str:
    boxes: list[Box] = []
    lacks_operand = True
    for box in row:
        kind = box.kind if isinstance(box, Token) else ""
        boxes += [_NOTHING, box] if lacks_operand and kind == "operator" else [box]
        lacks_operand = kind in ("operator", "sign")
    boxes += [_NOTHING] * lacks_operand
    return f"<m:{tag}>{''.join(map(_box, boxes))}</m:{tag}>"


def _box(box: Box) -> str:
    match box:
        case Token():
            return _token(box)
        case Scripts(base, below, above):
            tag = "s" + "Sub" * bool(below) + "Sup" * bool(above)
            parts = [_argument(name, row) for name, row in (("sub", below), ("sup", above)) if row]
            return f"<m:{tag}>{_argument('e', base)}{''.join(parts)}</m:{tag}>"
        case Stacked(top, bottom):
            return f"<m:f>{_argument('num', top)}{_argument('den', bottom)}</m:f>"
        case Radical(inner):
            properties = '<m:radPr><m:degHide m:val="1"/></m:radPr>'
            return f"<m:rad>{properties}<m:deg/>{_argument('e', inner)}</m:rad>"
        case Fenced(inner, left, right):
            properties = f'<m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr>'
            return f"<m:d>{properties}{_argument('e', inner)}</m:d>"
        case Sum(inner):
            no_limits = '<m:subHide m:val="1"/><m:supHide m:val="1"/>'
            properties = f'<m:naryPr><m:chr m:val="∑"/>{no_limits}</m:naryPr>'
            return f"<m:nary>{properties}<m:sub/><m:sup/>{_argument('e', inner)}</m:nary>"
        case Folded(rows):
            column = '<m:mcPr><m:count m:val="1"/><m:mcJc m:val="left"/></m:mcPr>'
            lines = "".join(f"<m:mr>{_argument('e', row)}</m:mr>" for row in rows)
            return f"<m:m><m:mPr><m:mcs><m:mc>{column}</m:mc></m:mcs></m:mPr>{lines}</m:m>"


def _token(token: Token) -> str:
    if token.kind == "upright":
        font = _EAST_ASIAN_FONT if "℃" in token.text else ""
        text = f'<m:t xml:space="preserve">{escape(token.text, quote=False)}</m:t>'
        return f"<m:r><m:rPr><m:nor/></m:rPr>{font}{text}</m:r>"
    # Several letters in one run could spell one of LibreOffice's commands.
    texts = token.text if token.kind == "quantity" else [token.text]
    return "".join(f"<m:r>{_MATH_FONT}<m:t>{escape(text)}</m:t></m:r>" for text in texts)
