"""Boxes as MathML Core."""

from html import escape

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


def mathml(row: Row, *, is_displayed: bool = False) -> str:
    """Return a `math` element. A displayed one has fractions at their full size."""
    start = '<math displaystyle="true">' if is_displayed else "<math>"
    return f"{start}{''.join(map(_box, row))}</math>"


def _group(row: Row) -> str:
    return _box(row[0]) if len(row) == 1 else f"<mrow>{''.join(map(_box, row))}</mrow>"


def _box(box: Box) -> str:
    match box:
        case Token():
            return _token(box)
        case Scripts(base, below, above):
            tag = "m" + "sub" * bool(below) + "sup" * bool(above)
            scripts = "".join(_group(script) for script in (below, above) if script)
            return f"<{tag}>{_group(base)}{scripts}</{tag}>"
        case Stacked(top, bottom):
            return f"<mfrac>{_group(top)}{_group(bottom)}</mfrac>"
        case Radical(inner):
            return f"<msqrt>{_group(inner)}</msqrt>"
        case Fenced(inner, left, right):
            # Brackets that need not grow look best in the font of the text.
            start = "<mo>" if _is_tall(inner) else '<mo stretchy="false">'
            return f"<mrow>{start}{left}</mo>{_group(inner)}{start}{right}</mo></mrow>"
        case Sum(inner):
            return f"<mrow><mo>∑</mo>{_group(inner)}</mrow>"
        case Folded(rows):
            lines = "".join(f"<mtr><mtd>{''.join(map(_box, row))}</mtd></mtr>" for row in rows)
            return f'<mtable displaystyle="true">{lines}</mtable>'


def _is_tall(row: Row) -> bool:
    return any(
        isinstance(box, Stacked | Radical | Sum)
        or (isinstance(box, Fenced) and _is_tall(box.inner))
        or (isinstance(box, Scripts) and _is_tall(box.base))
        for box in row
    )


def _token(token: Token) -> str:
    text = escape(token.text)
    match token.kind:
        case "quantity":
            return f"<mi>{text}</mi>"
        case "number":
            return f"<mn>{text}</mn>"
        case "sign":
            return f'<mo form="prefix">{text}</mo>'
        case "operator":
            return f'<mo form="infix">{text}</mo>'
    return f"<mtext>{text}</mtext>"
