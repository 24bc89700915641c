"""Trees from the program's own templates: formulas in the code, and sentences in the catalogues.

A formula is written exactly as its plain text: `s = √(Σvᵢ²/(n - 1)) = {result}`.

- Each letter is a symbol, with its index as in `u_c` or `xᵢ`. So are `Cp`, `GRR` and the like.
- `√` takes what comes next, and `²` what came last.
- `/` takes what stands on each side of it, as far as the nearest operator.
- `{name}` is a placeholder. Its value goes into the tree as it is, and is never parsed.

In a catalogue's sentence, a formula stands between two `$` signs.
"""

import re
from collections.abc import Mapping
from string import Formatter

from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.tree import (
    Brackets,
    Fraction,
    Numeral,
    Operator,
    Power,
    Root,
    Text,
    joined,
)
from uncbudget.messages import MATH_MARK, Message, marked_catalogue

_TOKEN = re.compile(
    r"\{\w+\}|MPEV?|TUR|CMC|Cp|Cgk?|GRR|ndc|[EAPT]V|IA|[MS]S(?:_[A-Z]+)?|"
    r"Δ?[A-Za-zα-ω](?:_[A-Za-z]+|[ᵢⱼ]+|[0-9])?|[0-9.]+| ?[-+=×·±<>≤≥,/] ?|."
)
_OPERATORS = frozenset("-+=×·±<>≤≥,")
_CLOSING = {"(": ")", "|": "|"}


def formula(template: str, /, **values: object) -> Text:
    """Return the tree of a formula, with the values in its placeholders."""
    return _TemplateReader(template, values).read_until("")


def sentence(language: str, key: str, /, **values: object) -> Text:
    """Return what `messages.phrase` returns, but with its mathematics as trees."""
    return message_text(Message(key, values), language)


def message_text(message: Message, language: str) -> Text:
    """Return what `Message.render` returns, but with its mathematics as trees."""
    values = {
        name: message_text(value, language) if isinstance(value, Message) else value
        for name, value in message.values.items()
    }
    parts: list[Text] = []
    for position, piece in enumerate(marked_catalogue(language)[message.key].split(MATH_MARK)):
        if position % 2:
            parts.append(formula(piece, **values))
            continue
        for words, name, _, _ in Formatter().parse(piece):
            parts += [words, _as_text(values[name]) if name else ""]
    return joined(*parts)


def _as_text(value: object) -> Text:
    if isinstance(value, Text):
        return value
    return Numeral(str(value)) if isinstance(value, int) else str(value)


class _TemplateReader:
    def __init__(self, template: str, values: Mapping[str, object]) -> None:
        self.template, self.values = template, values
        self.tokens: list[str] = ["", *reversed(_TOKEN.findall(template))]  # a stack

    def peek(self) -> str:
        """Return the next token without its spaces, or "" at the end."""
        return self.tokens[-1].strip() or self.tokens[-1]

    def read_until(self, end: str) -> Text:
        """Read terms and operators up to the token `end`, and skip that token."""
        parts: list[Text] = []
        while self.peek() != end:
            is_operator = self.peek() in _OPERATORS
            parts.append(Operator(self.tokens.pop()) if is_operator else self.fraction(end))
        self.tokens.pop()
        return joined(*parts)

    def fraction(self, end: str) -> Text:
        top = self.product(end)
        if self.peek() != "/":
            return top
        slash = self.tokens.pop()
        return Fraction(top, self.product(end), slash)

    def product(self, end: str) -> Text:
        factors = [self.power()]
        while self.peek() not in (end, "/", *_OPERATORS):
            factors.append(self.power())
        return joined(*factors)

    def power(self) -> Text:
        base = self.operand()
        if self.peek() != "²":
            return base
        self.tokens.pop()
        return Power(base, 2)

    def operand(self) -> Text:
        token = self.tokens.pop()
        if token in _CLOSING:
            return Brackets(self.read_until(_CLOSING[token]), token, _CLOSING[token])
        if token == "√":
            return Root(self.operand())
        if token in ("Σ", "∂", "Δ"):
            return Operator(token)
        if token.startswith("{"):
            return _as_text(self.values[token[1:-1]])
        if token[:1].isdigit():
            return Numeral(token)
        if token[:1].isalpha():
            return symbol(token)
        raise ValueError(f"unexpected {token!r} in the formula {self.template!r}")
