"""What a user could change in a budget, in the terms in which it was typed."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from uncbudget.assess.instrument.carried import instrument_figure
from uncbudget.budget.edits import with_amount, with_components
from uncbudget.budget.types import Amount, Bound, Budget, Component, Scatter, Study, Thermal
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.lines import Line
from uncbudget.notation.formulas import parse_formula
from uncbudget.notation.ranges import Range, parse_range
from uncbudget.notation.unit_table import CELSIUS, Unit
from uncbudget.problems import Place

MOST_AVERAGED = 100
_STEPS_IN_A_DECADE = 90
_DECADES = 4


class Lever(NamedTuple):
    """Its settings are numbered: the higher the step, the larger the uncertainty."""

    key: str  # in the file
    lines: tuple[Line, ...]  # those that it moves
    place: Place
    now: float
    unit: Unit | None  # None: a number of readings
    edit: Callable[[Budget, str], Budget]
    room: Range | None = None  # as typed, where the lever is the room's distance from 20 °C

    @property
    def contribution(self) -> float:
        return math.hypot(*(line.contribution or 0.0 for line in self.lines))

    @property
    def steps(self) -> range:
        if self.unit is None:
            return range(-max(MOST_AVERAGED, int(self.now)), 0)
        reach = _DECADES * _STEPS_IN_A_DECADE
        return range(self.step_for(1) - reach, self.step_for(1) + reach)

    def step_for(self, factor: float) -> int:
        """The highest step at which it contributes at most this many times as much."""
        if self.unit is None:
            return -math.ceil(self.now / factor**2 - 1e-9)
        digits, _, exponent = f"{self.now * factor:.11e}".partition("e")
        return int(exponent) * _STEPS_IN_A_DECADE + int(digits[0] + digits[2]) - 10

    def text(self, step: int) -> str:
        """A size has two digits."""
        if self.unit is None:
            return str(-step)
        exponent, rest = divmod(step, _STEPS_IN_A_DECADE)
        number = Decimal(10 + rest).scaleb(exponent - 1)
        if self.room:
            return _room_text(self.room, number)
        figure = f"{number:f}" if -6 < exponent < 7 else f"{number:e}"
        gap = "" if self.unit.symbol in "°′″" else " "
        return f"{figure}{gap}{self.unit.symbol}"


def levers(evaluation: Evaluation) -> list[Lever]:
    """The one with the largest contribution first."""
    found: dict[tuple[Place, bool], Lever] = {}
    for line in evaluation.total.walk():
        for lever in _of_line(line, evaluation) if isinstance(line.origin, Component) else ():
            # One place in the file is one lever, however many components read it.
            known = found.get(key := (lever.place, lever.unit is None))
            if known:
                lever = max(known, lever, key=lambda x: x.now)._replace(lines=(*known.lines, line))
            found[key] = lever

    def weight(lever: Lever) -> float:
        """Also of what `larger_of` leaves out, since that counts once the larger has shrunk."""
        return math.hypot(*((line.sensitivity or 0.0) * line.u for line in lever.lines))

    return sorted((lever for lever in found.values() if lever.now > 0), key=weight, reverse=True)


def idle_mpes(evaluation: Evaluation) -> Iterator[Lever]:
    """The instrument's MPEs where no component reads any: they count in the check alone."""
    for amount in evaluation.budget.instrument.unpicked_mpes:
        if mpe := instrument_figure(amount, evaluation):
            yield _sized("instrument.mpe", (), amount, mpe.size, mpe.kind.unit)


def _of_line(line: Line, evaluation: Evaluation) -> Iterator[Lever]:
    origin, estimate = line.origin, line.estimate
    assert isinstance(origin, Component)
    basis, budget = origin.basis, evaluation.budget
    if isinstance(basis, Bound) and (estimate or line.instrument_figure):
        size = estimate.factors.get("d", estimate.a) if estimate else line.instrument_figure
        key = f"instrument.{origin.kind}" if basis.from_instrument else origin.kind
        yield _sized(key, (line,), basis.amount, size or 0.0, line.kind.unit, line.kind.scale)
    elif isinstance(basis, Thermal) and estimate:
        now = estimate.factors["Δt"]
        if isinstance(basis.temperature, Amount):
            key = "offset" if origin.kind == "expansion_difference" else origin.kind
            yield _sized(key, (line,), basis.temperature, now, CELSIUS)
        else:
            place = budget.places["environment"]
            yield Lever(
                "environment.temperature",
                (line,),
                place,
                now,
                CELSIUS,
                _with_room,
                budget.environment.temperature,
            )
    elif isinstance(basis, Scatter) and estimate:
        paired = [row for c in budget.correlations if isinstance(c.r, tuple) for row in c.rows]
        if line.address not in paired:  # paired readings must all be averaged alike
            edit = partial(_with_averaged, origin.place)
            yield Lever("averaged", (line,), origin.place, basis.averaged, None, edit)
        if origin.kind == "s" and isinstance(study := basis.samples[0], Study):
            s = estimate.spreads[0].s
            yield _sized("s", (line,), study.s, s, line.kind.unit, line.kind.scale)


def _sized(
    key: str, lines: tuple[Line, ...], amount: Amount, si: float, unit: Unit, scale: float = 0.0
) -> Lever:
    """In the amount's own unit. A formula gives way to its figure at the present parameters."""
    formula = amount.formula
    if (
        formula.unit
        and formula.dimension is None
        and formula.is_plain
        and not formula.frame.relative
    ):
        unit, now = formula.unit, float(formula.constant() / formula.unit.scale)
    elif formula.unit and formula.dimension == formula.unit.dimension and not formula.unit.ratio:
        unit, now = formula.unit, si / float(formula.unit.scale)
    else:
        now = si / (scale or float(unit.scale))
    return Lever(key, lines, amount.place, now, unit, partial(_with_size, amount.place))


def _with_size(place: Place, budget: Budget, text: str) -> Budget:
    return with_amount(budget, Amount(parse_formula(text), place))


def _with_averaged(place: Place, budget: Budget, text: str) -> Budget:
    def change(each: Component) -> Component:
        if each.place != place or not isinstance(each.basis, Scatter):
            return each
        return each._replace(basis=each.basis._replace(averaged=int(text)))

    return with_components(budget, change)


def _from_20(room: Range) -> list[Decimal]:
    return [
        round(limit - 20, 9).normalize() + 0
        for limit in room.on_scale_of(CELSIUS)
        if limit is not None
    ]


def _room_text(room: Range, offset: Decimal) -> str:
    """A room that is off 20 °C keeps its nearer end, while that is near enough."""
    near, far = sorted(_from_20(room), key=abs)
    if abs(near) >= min(offset, abs(far)):
        return f"20 ± {offset:f} °C"
    low, high = sorted([20 + near, 20 + offset.copy_sign(far)])
    return f"{low:f} to {high:f} °C"


def _with_room(budget: Budget, text: str) -> Budget:
    room = parse_range(text)
    offset = max(map(abs, _from_20(room)))

    def change(each: Component) -> Component:
        if not isinstance(each.basis, Thermal) or isinstance(each.basis.temperature, Amount):
            return each
        return each._replace(basis=each.basis._replace(temperature=offset))

    environment = budget.environment._replace(temperature=room)
    return replace(with_components(budget, change), environment=environment)
