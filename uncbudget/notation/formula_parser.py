"""What a formula adds to arithmetic: units, products without `*`, and numeric brackets."""

import re
from collections.abc import Mapping

from uncbudget.notation.dimensions import LENGTH, PURE, Dimension
from uncbudget.notation.expression import Step
from uncbudget.notation.parser import RESERVED, Parser
from uncbudget.notation.unit_table import MILLIMETRE, NO_UNIT, Unit
from uncbudget.notation.units import UNIT_NAME, parse_unit
from uncbudget.problems import Fault, suggestion

_UNIT_NAME = re.compile(UNIT_NAME)


class FormulaParser(Parser):
    def __init__(
        self, text: str, parameters: Mapping[str, Dimension], entry_units: Mapping[str, Unit]
    ) -> None:
        super().__init__(text)
        self.parameters = parameters
        self.entry_units = entry_units
        self.units: list[Unit] = []
        self.fractions: dict[int, Unit] = {}  # the steps that are a % or ppm
        self.entered: set[str] = set()  # the parameters that a numeric bracket reads as numbers
        self.assumed_millimetres: set[str] = set()

    def implies_product(self) -> bool:
        token = self.peek()
        return token in ("(", "√") or token in self.parameters or token in RESERVED

    def name(self, name: str) -> int:
        if name not in self.parameters:
            raise Fault("formula.unknown_name", name=name, hint=suggestion(name, self.parameters))
        return self.emit(Step(name=name))

    def number(self) -> int:
        number = super().number()
        unit = self.unit()
        return self.attach_unit(number, unit) if unit else number

    def bracket(self) -> int:
        first_step, units_before = len(self.steps), len(self.units)
        inner = super().bracket()
        unit = self.unit()
        if unit is None:
            return inner
        if len(self.units) == units_before:  # numeric, as in (5.9 + L/350) µm
            for index in range(first_step, len(self.steps)):
                if self.steps[index].name:
                    self.steps[index] = self._as_number(self.steps[index].name)
        return self.attach_unit(inner, unit)

    def attach_unit(self, operand: int, unit: Unit) -> int:
        index = self.emit(Step(number=unit.scale, dimension=unit.dimension))
        self.units.append(unit)
        if unit.is_fraction:
            self.fractions[index] = unit
        return self.apply("*", operand, index)

    def _as_number(self, name: str) -> Step:
        kind = self.parameters[name]
        unit = self.entry_units.get(name) or {LENGTH: MILLIMETRE, PURE: NO_UNIT}.get(kind)
        if unit is None or unit.dimension != kind:
            raise Fault("formula.entry_unit", name=name, found=kind.describe())
        if kind == LENGTH and name not in self.entry_units:
            self.assumed_millimetres.add(name)
        self.entered.add(name)
        return Step(name=name, number=1 / unit.scale, dimension=kind**-1)

    def unit(self) -> Unit | None:
        """The unit that starts here, if one does. It ends before any number or parameter."""
        if (self.peek(), self.peek(1)) == ("1", "/") and self._is_plain_unit(self.peek(2)):
            self.take()  # 1/K
        start = self.position
        while length := self._unit_factor(first=self.position == start):
            self.position += length
        text = " ".join(self.tokens[start : self.position])
        return parse_unit(re.sub(r" ?([/^()]|(?<=\^ )-) ?", r"\1", text)) if text else None

    def _unit_factor(self, *, first: bool) -> int:
        """How many tokens the next factor of a unit takes, with its operator and exponent."""
        length = int(self.peek() == "/" or (self.peek() == "*" and not first))
        if self.peek(length) == "(" and length:
            length = self._unit_bracket(length)
        elif self._is_unit_name(length, first):
            length += 1
        else:
            return 0
        if length and self.peek(length) == "^":
            length += 3 if self.peek(length + 1) in ("+", "-") else 2
        return length

    def _unit_bracket(self, opening: int) -> int:
        end = opening + 1
        while self.peek(end) not in (")", ""):
            is_exponent = "^" in (self.peek(end - 1), self.peek(end - 2))
            if not (self._is_unit_name(end, False) or self.peek(end) in "*/^" or is_exponent):
                return 0
            end += 1
        return end + 1

    def _is_unit_name(self, ahead: int, first: bool) -> bool:
        token = self.peek(ahead)
        if token == "L" and token in self.parameters:  # the litre only in a compound: mg/L, L/min
            follows_unit = not first and ahead == 1 and self.peek() == "/"
            leads_unit = first and self.peek(1) == "/" and self._is_plain_unit(self.peek(2))
            return (follows_unit and not self._after_length()) or leads_unit
        return self._is_plain_unit(token)

    def _after_length(self) -> bool:
        """`1 µm/L` is a slope over the length; nobody measures in micrometres per litre."""
        previous = self.peek(-1)
        return self._is_plain_unit(previous) and parse_unit(previous).dimension == LENGTH

    def _is_plain_unit(self, token: str) -> bool:
        is_word = bool(_UNIT_NAME.fullmatch(token))
        return is_word and token not in self.parameters and token not in RESERVED
