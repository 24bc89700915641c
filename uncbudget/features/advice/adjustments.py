"""What a user could change in a budget, in the terms in which it was typed."""

import math
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from uncbudget.budget.edits import with_amount, with_components
from uncbudget.budget.kind import Kind
from uncbudget.budget.types import (
    Amount,
    Bound,
    Budget,
    Component,
    Group,
    KnownDeviation,
    Line,
    Link,
    SecondOrderTerm,
    StudyTerm,
    ThermalTerm,
    TypeAData,
)
from uncbudget.checks.instrument.carried_to_result import carried_amount
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.messages import Message, say
from uncbudget.notation.formulas import parse_formula, plain_formula
from uncbudget.notation.ranges import Range, parse_range
from uncbudget.notation.units.table import CELSIUS, Unit
from uncbudget.problems import Place

MOST_AVERAGED = 100
_STEPS_IN_A_DECADE = 90
_DECADES = 4


class Adjustment(NamedTuple):
    """One thing to adjust. Its settings are numbered: a higher step gives a larger uncertainty."""

    key: str  # in the file
    advice: str  # the key of the message that asks for it
    rows: tuple[EvaluatedRow, ...]  # those that it moves
    place: Place
    current: float
    unit: Unit | None  # None: a number of readings
    edit: Callable[[Budget, str], Budget]
    room: Range | None = None  # as typed, if this adjusts the room's distance from 20 °C
    at_second_order: float = 0.0  # what its rows contribute through second-order terms

    @property
    def contribution(self) -> float:
        return math.hypot(self.at_second_order, *(row.contribution or 0.0 for row in self.rows))

    @property
    def steps(self) -> range:
        """Return the steps that may be tried."""
        if self.unit is None:
            return range(-max(MOST_AVERAGED, int(self.current)), 0)
        reach = _DECADES * _STEPS_IN_A_DECADE
        return range(self.step_for(1) - reach, self.step_for(1) + reach)

    def step_for(self, factor: float) -> int:
        """Return the highest step at which it contributes at most `factor` times as much."""
        if self.unit is None:
            return -math.ceil(self.current / factor**2 - 1e-9)
        digits, _, exponent = f"{self.current * factor:.11e}".partition("e")
        return int(exponent) * _STEPS_IN_A_DECADE + int(digits[0] + digits[2]) - 10

    def text(self, step: int, language: str = "en") -> str:
        """Return the setting at a step, as it would be typed. A size has two digits."""
        if self.unit is None:
            return str(-step)
        exponent, rest = divmod(step, _STEPS_IN_A_DECADE)
        number = Decimal(10 + rest).scaleb(exponent - 1)
        if self.room:
            return _room_text(self.room, number).render(language)
        digits = f"{number:f}" if -6 < exponent < 7 else f"{number:e}"
        gap = "" if self.unit.symbol in "°′″" else " "
        return f"{digits}{gap}{self.unit.symbol}"


def adjustments(evaluation: Evaluation) -> list[Adjustment]:
    """Return the possible adjustments, with the largest contribution first."""
    found: dict[tuple[Place, bool], Adjustment] = {}
    for row in evaluation.total.walk():
        for adjustment in _of_row(row, evaluation.budget):
            # One place in the file is one adjustment, however many components read it.
            known = found.get(key := (adjustment.place, adjustment.unit is None))
            if known:
                adjustment = max(known, adjustment, key=lambda x: x.current)._replace(
                    rows=(*known.rows, row)
                )
            found[key] = adjustment

    def weight(adjustment: Adjustment) -> float:
        """Include what `larger_of` leaves out, which counts once the larger part has shrunk."""
        own = ((row.sensitivity or 0.0) * row.u for row in adjustment.rows)
        return math.hypot(adjustment.at_second_order, *own)

    every = (
        x._replace(
            at_second_order=math.hypot(*(at_second_order(row, evaluation) for row in x.rows))
        )
        for x in found.values()
    )
    return sorted((each for each in every if each.current > 0), key=weight, reverse=True)


def at_second_order(row: EvaluatedRow, evaluation: Evaluation) -> float:
    """Return the row's part in the second-order terms of its input, as a contribution to u_c."""
    if evaluation.budget.order == 1:
        return 0.0
    parts, index = evaluation.total.parts, row.address[0]
    terms = [x.u for x in parts if x.second_order and index in x.second_order.inputs]
    if not terms or not parts[index].u:
        return 0.0
    own = (weight for address, weight in parts[index].weights.items() if address in row.weights)
    return math.hypot(*terms) * math.hypot(*own) / parts[index].u


def unused_mpes(evaluation: Evaluation) -> Iterator[Adjustment]:
    """Yield adjustments of the MPEs that no component uses. They affect only the MPE check."""
    for amount in evaluation.budget.instrument.unused_mpes:
        if mpe := carried_amount(amount, evaluation):
            yield _sized(
                "instrument.mpe",
                "adjustment.mpe",
                (),
                amount,
                mpe.size,
                RowUnit.of(mpe.row_unit.unit),
            )


def _of_row(row: EvaluatedRow, budget: Budget) -> Iterable[Adjustment]:
    if not isinstance(row.origin, Component):
        return ()
    match basis := row.origin.basis:
        case Bound():
            return _of_bound(basis, row.origin.kind, row)
        case ThermalTerm():
            return _of_thermal(basis, row.origin.kind, row, budget)
        case TypeAData():
            return _of_type_a(basis, row.origin, row, budget)
        case StudyTerm():
            is_adjustable = basis.is_repeatability and row.estimate
            return [_averaging(row, row.origin.place, basis.averaged)] if is_adjustable else ()
        case Group() | Link() | Line() | SecondOrderTerm() | None:
            return ()


def _of_bound(bound: Bound, kind: Kind, row: EvaluatedRow) -> Iterator[Adjustment]:
    size = row.estimate.amount if row.estimate else row.instrument_mpe
    if kind.advice and size is not None:
        key = f"instrument.{kind.key}" if bound.from_instrument else kind.key
        yield _sized(key, kind.advice, (row,), bound.amount, size, row.row_unit)


def _of_thermal(
    term: ThermalTerm, kind: Kind, row: EvaluatedRow, budget: Budget
) -> Iterator[Adjustment]:
    if not row.estimate or not kind.advice:
        return
    now, key = row.estimate.factors["Δt"], term.form.temperature_key
    if isinstance(term.temperature, Amount):
        yield _sized(key, kind.advice, (row,), term.temperature, now, RowUnit.of(CELSIUS))
        return
    key, place = "environment.temperature", budget.places["environment"]
    room = budget.environment.temperature
    yield Adjustment(key, "adjustment.room", (row,), place, now, CELSIUS, _with_room, room)


def _of_type_a(
    data: TypeAData, origin: Component, row: EvaluatedRow, budget: Budget
) -> Iterator[Adjustment]:
    if not row.estimate:
        return
    kind, place = origin.kind, origin.place
    paired = [each for c in budget.correlations if isinstance(c.r, tuple) for each in c.rows]
    if row.address not in paired:  # paired readings must all be averaged alike
        yield _averaging(row, place, data.averaged)
    if kind.advice and isinstance(study := data.samples[0], KnownDeviation):
        s = row.estimate.spreads[0].s
        yield _sized(kind.key, kind.advice, (row,), study.s, s, row.row_unit)


def _averaging(row: EvaluatedRow, place: Place, now: int) -> Adjustment:
    edit = partial(_with_averaged, place)
    return Adjustment("averaged", "adjustment.averaged", (row,), place, now, None, edit)


def _sized(
    key: str, advice: str, rows: tuple[EvaluatedRow, ...], amount: Amount, si: float, shown: RowUnit
) -> Adjustment:
    """Return an adjustment in the amount's own unit. A formula is replaced by its value."""
    formula = amount.formula
    if (
        formula.unit
        and formula.dimension is None
        and formula.is_plain
        and not formula.labels.relative
    ):
        unit, now = formula.unit, float(formula.constant() / formula.unit.scale)
    elif formula.unit and formula.dimension == formula.unit.dimension and not formula.unit.ratio:
        unit, now = formula.unit, si / float(formula.unit.scale)
    else:
        unit, now = shown.unit, si / shown.scale
    return Adjustment(key, advice, rows, amount.place, now, unit, partial(_with_size, amount.place))


def _with_size(place: Place, budget: Budget, text: str) -> Budget:
    return with_amount(budget, Amount(plain_formula(text) or parse_formula(text), place))


def _with_averaged(place: Place, budget: Budget, text: str) -> Budget:
    def change(each: Component) -> Component:
        basis = each.basis
        if (
            each.place != place
            or not isinstance(basis, TypeAData | StudyTerm)
            or not each.kind.scatters
        ):
            return each
        return each._replace(basis=basis._replace(averaged=int(text)))

    return with_components(budget, change)


def _from_20(room: Range) -> list[Decimal]:
    return [
        round(limit - 20, 9).normalize() + 0
        for limit in room.on_scale_of(CELSIUS)
        if limit is not None
    ]


def _room_text(room: Range, offset: Decimal) -> Message:
    """Return a narrower range. One not centred on 20 °C keeps its nearer end if it can."""
    near, far = sorted(_from_20(room), key=abs)
    if abs(near) >= min(offset, abs(far)):
        return say("temperature.about", middle=20, half=f"{offset:f}")
    low, high = sorted([20 + near, 20 + offset.copy_sign(far)])
    return say("temperature.between", low=f"{low:f}", high=f"{high:f}")


def _with_room(budget: Budget, text: str) -> Budget:
    room = parse_range(text)
    offset = max(map(abs, _from_20(room)))

    def change(each: Component) -> Component:
        if not isinstance(each.basis, ThermalTerm) or isinstance(each.basis.temperature, Amount):
            return each
        return each._replace(basis=each.basis._replace(temperature=offset))

    environment = budget.environment._replace(temperature=room)
    return with_components(budget, change, environment=environment)
