"""What a component is read against: the quantity that it belongs to, and the names in reach."""

from collections.abc import Mapping
from typing import NamedTuple

from uncbudget.budget import fields
from uncbudget.budget.fields import Log
from uncbudget.budget.nodes import Node
from uncbudget.budget.types import Amount, Environment
from uncbudget.notation.dimensions import ANGLE, FLUX_DENSITY, LENGTH, PURE, VOLUME, Dimension
from uncbudget.notation.equations import parse_name
from uncbudget.notation.formulas import Formula, parse_formula
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.tolerances import Tolerance
from uncbudget.notation.unit_table import Unit
from uncbudget.notation.units import parse_unit
from uncbudget.problems import Fault, Place


class Owner:
    """The quantity that components belong to. The first thing to show a dimension fixes it."""

    def __init__(self, likely: Dimension | None = None) -> None:
        self.dimension: Dimension | None = None
        self.likely = likely  # what it should turn out to be
        self.line = 0
        self.first_unit: Unit | None = None
        self._may_be_angle = False

    def claim(self, found: Dimension | None, place: Place, unit: Unit | None = None) -> None:
        if found is None:
            return
        if self.dimension is None or (self._may_be_angle and found == ANGLE):
            self.dimension, self.line = found, place.line
        self._may_be_angle = False
        if self.dimension != found:
            if self.dimension == PURE:
                raise Fault("dimension.unitless", place, found=found.describe(), line=self.line)
            key = "dimension.bare" if found == PURE else "dimension.mismatch"
            expected = self.dimension.describe()
            raise Fault(key, place, found=found.describe(), expected=expected, line=self.line)
        if self.first_unit is None and unit and unit.dimension == self.dimension:
            self.first_unit = unit

    def claim_product(self, found: Dimension, place: Place) -> None:
        """Length × angle is a length, as in an Abbe error; length / length may be an angle."""
        if found != PURE:
            drops_angle = found.exponent("m") and found != self.dimension
            self.claim(found.in_radians() if drops_angle else found, place)
        elif self.dimension is None:
            self.claim(PURE, place)
            self._may_be_angle = True
        elif self.dimension not in (PURE, ANGLE):
            raise Fault("component.pure_product", place, expected=self.dimension.describe())

    def claim_amount(self, amount: Amount, place: Place) -> None:
        found, unit = amount.formula.dimension, amount.formula.unit
        if found and found.exponent("rad") and unit and unit.dimension != found:
            self.claim_product(found, place)
        else:
            self.claim(found, place, unit)


class InstrumentFigures:
    """The instrument's MPEs and resolution, unread: a component reads them with its parameters."""

    def __init__(self) -> None:
        self.mpes: dict[str, Node] = {}  # a single MPE has the name ""
        self.resolution: Node | None = None
        self.picked: set[str] = set()
        self.broken = False


class Context(NamedTuple):
    log: Log
    owner: Owner
    parameters: Mapping[str, Dimension]
    tolerance: Tolerance | None
    environment: Environment | None  # None if it could not be read
    instrument: InstrumentFigures
    unit: Unit | None = None  # for bare numbers


def read_unit(node: Node, log: Log) -> Unit:
    unit = parse_unit(fields.text(node))
    log.note_unit(unit, node.place)
    return unit


def read_parameters(node: Node, log: Log) -> dict[str, Quantity]:
    parameters = {}
    for key, value in fields.entries(node, log):
        with key.place:
            parameters[parse_name(key.text)] = fields.quantity(value, log)
    return parameters


def read_amount(node: Node, context: Context) -> Amount:
    with node.place:
        formula = _formula(fields.text(node), context)
    if formula.unit:
        context.log.note_unit(formula.unit, node.place)
        if formula.assumes_millimetres and formula.dimension == LENGTH and not formula.unit.metric:
            warning = Fault("warning.inch_formula", node.place, unit=formula.unit.symbol)
            context.log.warnings.append(warning)
    return Amount(formula, node.place)


def read_size(node: Node, context: Context) -> Amount:
    """An amount that cannot be negative."""
    amount = read_amount(node, context)
    if not amount.formula.parameters:
        with node.place:
            amount.refuse_negative(amount.formula.constant())
    return amount


def read_claimed(node: Node, context: Context) -> Amount:
    """A size of the owner's dimension."""
    amount = read_size(node, context)
    context.owner.claim_amount(amount, node.place)
    return amount


def _formula(text: str, context: Context) -> Formula:
    """`L` is the litre in a volume, and `T` the tesla in a flux density, where they can be."""
    parameters = tuple(context.parameters.items())
    dimension = (
        context.unit.dimension if context.unit else context.owner.dimension or context.owner.likely
    )
    symbol = {VOLUME: "L", FLUX_DENSITY: "T"}.get(dimension or PURE)
    if symbol is None:
        return parse_formula(text, parameters, context.unit)
    try:
        as_unit = parse_formula(text, tuple(p for p in parameters if p[0] != symbol), context.unit)
    except Fault:
        return parse_formula(text, parameters, context.unit)
    has_width = context.tolerance is not None and context.tolerance.width is not None
    if symbol == "T" and has_width and "T" in parse_formula(text, parameters).parameters:
        raise Fault("formula.tesla", text=text)
    return as_unit
