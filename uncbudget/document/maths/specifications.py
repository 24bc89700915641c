"""Trees for a specification, such as an MPE: with its symbols, or with their values put in."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from uncbudget.budget.types import Budget
from uncbudget.document import numbers
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import (
    MINUS,
    PLUS,
    TIMES,
    AsTyped,
    Brackets,
    Function,
    Numeral,
    Operator,
    Power,
    Root,
    Text,
    WithUnit,
    distinct,
    divided,
    join,
    joined,
)
from uncbudget.messages import phrase, say
from uncbudget.notation.formulas import WHOLE, Formula
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.specifications.bases import OF_THE_VALUE
from uncbudget.notation.specifications.tree import (
    INPUT,
    READING,
    RESULT,
    STEP,
    Call,
    InUnit,
    Name,
    Node,
    Number,
    is_call,
    walk,
)

Values = Mapping[str, Quantity]

VALUE_DIGITS = 7
# Such a term is a share of the value or, as in 1.5 %RH, a size of its own. It is shown as given.
_UNNAMED = frozenset(OF_THE_VALUE) - {READING, RESULT}


def specification(parsed: Formula, typed: str | None = None) -> Text:
    """Return a specification, which a page shows as it was understood and not as it was typed.

    `x` stands for the measured value and `d` for the resolution. `typed` replaces `parsed.text`.
    """
    return AsTyped(parsed.text if typed is None else typed, _Symbolic().text(_shown(parsed)))


def as_bounds(parsed: Formula, language: str) -> Text:
    """Return a half-width as the limits of an error: `±(2 + L/300) µm`, or `-4 µm to 8 µm`."""
    writer = _Symbolic()
    if parsed.limits:
        high, low = map(writer.text, parsed.limits)
        return sentence(language, "span", low=low, high=high)
    return joined(Operator("±"), writer.operand(_shown(parsed), "+", "negate"))


def with_values(node: Node, values: Values) -> Text:
    """Return a specification with the value of each name put in."""
    return _Substituted(values).text(node)


def explained(
    text: Text,
    parsed: Formula,
    language: str,
    values: Mapping[str, Quantity] = {},
    x: str = "symbols.reading",
) -> Text:
    """Return the text, then in brackets what its symbols stand for. `x` is the key for that one."""
    notes = join(phrase(language, "semicolon"), distinct(_notes(parsed, values, x, language)))
    return sentence(language, "symbols.explained", text=text, notes=notes) if notes else text


def has_unnamed_base(parsed: Formula) -> bool:
    """Return True if it has a term such as `2 ppm`, which does not say what it is a share of."""
    return any(isinstance(node, Name) and node.name in _UNNAMED for node in walk(parsed.tree))


def instrument_mpes(budget: Budget, language: str) -> Text:
    """Return all the MPEs of the budget's instrument, each with its name if it has one."""
    texts = []
    for name, amount in budget.instrument_mpes:
        text = explained(as_bounds(amount.formula, language), amount.formula, language)
        texts.append(sentence(language, "read.line", symbol=name, text=text) if name else text)
    return join(phrase(language, "pause"), texts)


def _shown(parsed: Formula) -> Node:
    """Return the tree. A share that stands alone, such as `0.5 %`, needs no base."""
    tree = parsed.tree
    return tree.operands[0] if parsed.is_plain and is_call(tree, "*") else tree


def _notes(parsed: Formula, values: Values, x: str, language: str) -> Iterator[Text]:
    for node in walk(_shown(parsed)):
        if not isinstance(node, Name) or node.name in _UNNAMED:
            continue
        name, value = _name(node.name), values.get(node.name)
        said: list[Text] = []
        if node.name in OF_THE_VALUE or node.name == STEP:
            key = "symbols.step" if node.name == STEP else x
            said.append(sentence(language, key, symbol=symbol(name)))
        elif value:
            said.append(named(name, numbers.quantity(value, VALUE_DIGITS)))
        if node.entry and node.entry.symbol:
            is_inch = node.entry.symbol == "in"  # “in in” would look like a mistake
            unit = say("symbols.inches") if is_inch else WithUnit("", node.entry.symbol, "")
            key = "symbols.entered" if said else "symbols.unit"
            said.append(sentence(language, key, symbol=symbol(name), unit=unit))
        yield join(phrase(language, "pause"), said)


def _name(name: str) -> str:
    return "x" if name in OF_THE_VALUE else "d" if name == STEP else name.removeprefix(INPUT)


class _Writer:
    """Writes the operations. A subclass writes the numbers and the names."""

    def number(self, node: Number) -> Numeral:
        return numbers.trimmed(node.value, 12)

    def name(self, node: Name) -> Text:
        return symbol(_name(node.name))

    def times(self, before: Text, factor: Node) -> list[Text]:
        """Return what a further factor adds to a product that ends with `before`."""
        return [TIMES, self.operand(factor, "+", "negate")]

    def text(self, node: Node) -> Text:
        if isinstance(node, Number):
            return numbers.with_unit(self.number(node), node.unit)
        if isinstance(node, Name):
            return self.name(node)
        if isinstance(node, InUnit):
            return numbers.with_unit(self.operand(node.inner, "+", "*", "negate"), node.unit)
        return self.call(node)

    def operand(self, node: Node, *looser: str) -> Text:
        """Return a node in brackets if it is one of the `looser` operations."""
        text = self.text(node)
        return Brackets(text) if is_call(node, *looser) else text

    def tight(self, node: Node) -> Text:
        """Return a divisor, a radicand or a part of a power, in brackets unless it is one word."""
        text = self.text(node)
        is_long = is_call(node, "+", "*", "^", "negate") or " " in str(text)
        return Brackets(text) if is_long else text

    def sum(self, node: Call) -> Text:
        terms = [self.operand(node.operands[0], "+")]
        for each in node.operands[1:]:
            if is_call(each, "negate"):
                terms += [MINUS, self.operand(each.operands[0], "+", "negate")]
            else:
                terms += [PLUS, self.operand(each, "+")]
        return joined(*terms)

    def product(self, node: Call) -> Text:
        factors = [self.operand(node.operands[0], "+")]
        for each in node.operands[1:]:
            if is_call(each, "invert"):
                factors = divided(factors, self.tight(each.operands[0]))
            else:
                factors += self.times(factors[-1], each)
        return joined(*factors)

    def call(self, node: Call) -> Text:
        first, last = node.operands[0], node.operands[-1]
        match node.operation:
            case "+":
                return self.sum(node)
            case "*":
                return self.product(node)
            case "hypot":
                return Root(Brackets(join(PLUS, (Power(self.tight(x), 2) for x in node.operands))))
            case "negate":
                return joined(Operator("-"), self.operand(first, "+", "negate"))
            case "^":
                return Power(self.tight(first), self.tight(last))
            case "sqrt":
                return Root(self.tight(first))
            case "abs":
                return Brackets(self.text(first), "|", "|")
        return Function(node.operation, tuple(map(self.text, node.operands)))


class _Symbolic(_Writer):
    def number(self, node: Number) -> Numeral:
        """Keep the digits that were typed, and write a small coefficient in millionths."""
        if node.value and -6 <= node.value.adjusted() <= (-5 if node.unit.symbol else -4):
            return Numeral(f"{node.value.scaleb(6) + Decimal(0):f}", -6)
        return numbers.as_typed(node.value)

    def times(self, before: Text, factor: Node) -> list[Text]:
        """Write `2L` with no sign."""
        if isinstance(factor, Name) and factor.name in _UNNAMED:
            return []
        is_bare = isinstance(before, WithUnit) and not before.unit
        if is_bare and isinstance(factor, Name) and _name(factor.name) != "e":
            return [self.name(factor)]
        return super().times(before, factor)

    def product(self, node: Call) -> Text:
        """Write `2.4L/1000` as one fraction."""
        *top, last = node.operands
        if len(top) > 1 and is_call(last, "invert") and not any(is_call(x, "invert") for x in top):
            above = super().product(Call("*", tuple(top)))
            return joined(*divided([above], self.tight(last.operands[0])))
        return super().product(node)


class _Substituted(_Writer):
    def __init__(self, values: Values) -> None:
        self.values = values

    def name(self, node: Name) -> Text:
        value = self.values[node.name]
        size = abs(value.si) if node.unsigned else value.si
        text = (
            numbers.trimmed(size / node.entry.scale, VALUE_DIGITS)
            if node.entry
            else numbers.quantity(value._replace(si=size), VALUE_DIGITS)
        )
        return Brackets(text) if size < 0 else text

    def times(self, before: Text, factor: Node) -> list[Text]:
        is_whole = isinstance(factor, Name) and self.values[factor.name] is WHOLE
        return [] if is_whole else super().times(before, factor)
