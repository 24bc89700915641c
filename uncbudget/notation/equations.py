"""The equations of a measurement model: `D = L_D - (L_d - d)`."""

from uncbudget.notation.expression import Expression
from uncbudget.notation.parser import NAME, RESERVED, Parser, refuse_long
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault


def parse_name(text: str) -> str:
    """The name of an input or parameter, spelt as expressions will spell it."""
    name = normalise(text)
    if not NAME.fullmatch(name):
        raise Fault("name.invalid", name=text)
    if name in RESERVED:
        raise Fault("name.reserved", name=text)
    return name


def parse_equation(text: str) -> tuple[str | None, Expression]:
    """The name on the left, if there is one, and the right-hand side."""
    refuse_long(text)
    left, equals, right = normalise(text).partition("=")
    if not equals:
        return None, Parser(left).parse()
    return parse_name(left), Parser(right.strip()).parse()
