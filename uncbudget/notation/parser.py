"""The grammar of arithmetic, shared by models and formulas."""

import re
from collections.abc import Callable

from uncbudget.notation.expression import Expression, Step
from uncbudget.notation.numbers import NUMBER, PI, to_number
from uncbudget.notation.operations import FUNCTIONS
from uncbudget.notation.units import UNIT_NAME
from uncbudget.problems import Fault, suggestion

LONGEST_TEXT = 10_000
DEEPEST_NESTING = 50
NAME = re.compile(r"[^\W\d]\w*")
RESERVED = frozenset({*FUNCTIONS, "pi", "π"})
_TOKEN = re.compile(rf"{NUMBER}|{UNIT_NAME}|\S")
_NUMBER = re.compile(NUMBER)


def refuse_long(text: str) -> None:
    if len(text) > LONGEST_TEXT:
        raise Fault("syntax.too_long", limit=LONGEST_TEXT)


class Parser:
    """Recursive descent. Each rule appends its steps and returns the index of its last."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens: list[str] = _TOKEN.findall(text)
        self.position = 0
        self.depth = 0
        self.steps: list[Step] = []

    def parse(self) -> Expression:
        self.sum()
        if self.peek():
            raise self.unexpected()
        return Expression(tuple(self.steps))

    def peek(self, ahead: int = 0) -> str:
        position = self.position + ahead
        return self.tokens[position] if position < len(self.tokens) else ""

    def take(self) -> str:
        self.position += 1
        return self.peek(-1)

    def expect(self, token: str) -> None:
        if self.peek() != token:
            raise self.unexpected()
        self.take()

    def unexpected(self) -> Fault:
        token = self.peek()
        if not token:
            return Fault("syntax.incomplete", text=self.text)
        after_operand = self.position and self.peek(-1) not in "+-*/^(,√"
        if after_operand and (token == "(" or NAME.fullmatch(token)):
            return Fault("syntax.operator", token=token, text=self.text)
        return Fault("syntax.unexpected", token=token, text=self.text)

    def emit(self, step: Step) -> int:
        self.steps.append(step)
        return len(self.steps) - 1

    def apply(self, operation: str, *operands: int) -> int:
        return self.emit(Step(operation, operands))

    def nested(self, rule: Callable[[], int]) -> int:
        self.depth += 1
        if self.depth > DEEPEST_NESTING:
            raise Fault("syntax.too_deep", limit=DEEPEST_NESTING)
        result = rule()
        self.depth -= 1
        return result

    def sum(self) -> int:
        left = self.product()
        while self.peek() in ("+", "-"):
            left = self.apply(self.take(), left, self.product())
        return left

    def product(self) -> int:
        left, operator = self.signed(), ""
        while True:
            if self.peek() in ("*", "/"):
                operator = self.take()
            elif not self.implies_product():
                return left
            elif operator == "/":  # 1/2L is L/2 to some and 1/(2L) to others
                raise Fault("syntax.ambiguous_division", text=self.text)
            else:
                operator = "*"
            left = self.apply(operator, left, self.signed())

    def implies_product(self) -> bool:
        return False

    def signed(self) -> int:
        if self.peek() in ("+", "-"):
            negative = self.take() == "-"
            operand = self.nested(self.signed)
            return self.apply("negate", operand) if negative else operand
        base = self.operand()
        if self.peek() == "^":
            return self.apply(self.take(), base, self.nested(self.signed))
        return base

    def operand(self) -> int:
        token = self.peek()
        if token == "(":
            return self.bracket()
        if _NUMBER.fullmatch(token):
            return self.number()
        if token == "√":
            self.take()
            return self.apply("sqrt", self.nested(self.operand))
        if not NAME.fullmatch(token):
            raise self.unexpected()
        self.take()
        if token in FUNCTIONS:
            return self.call(token)
        return self.emit(Step(number=PI)) if token in RESERVED else self.name(token)

    def bracket(self) -> int:
        self.expect("(")
        inner = self.nested(self.sum)
        self.expect(")")
        return inner

    def number(self) -> int:
        return self.emit(Step(number=to_number(self.take())))

    def name(self, name: str) -> int:
        if self.peek() == "(" and len(name) > 2:
            raise Fault("syntax.function", name=name, hint=suggestion(name, FUNCTIONS))
        return self.emit(Step(name=name))

    def call(self, function: str) -> int:
        count = len(FUNCTIONS[function].partials)
        arguments: list[int] = []
        if self.peek() == "(":
            while not arguments or self.peek() == ",":
                self.take()
                arguments.append(self.nested(self.sum))
            self.expect(")")
        if len(arguments) != count:
            raise Fault("syntax.arguments", example=f"{function}({', '.join('xy'[:count])})")
        return self.apply(function, *arguments)
