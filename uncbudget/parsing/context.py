"""Reads amounts in their context: the quantity that they belong to, and the names they may use."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from uncbudget.budget.linked_file import LinkedFile
from uncbudget.budget.types import Amount, Environment
from uncbudget.notation.equations import parse_name
from uncbudget.notation.formulas import Formula, parse_formula, plain_formula
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.ranges import Range
from uncbudget.notation.specifications.context import FormulaContext
from uncbudget.notation.specifications.unclear_terms import reject_undeclared_name
from uncbudget.notation.tolerances import Tolerance
from uncbudget.notation.units.dimensions import ANGLE, FLUX_DENSITY, LENGTH, PURE, VOLUME, Dimension
from uncbudget.notation.units.parsing import parse_unit
from uncbudget.notation.units.table import MILLIMETRE, NO_UNIT, SPELLINGS, Unit, coherent_unit
from uncbudget.parsing import fields
from uncbudget.parsing.fields import AlreadyReported, Log
from uncbudget.parsing.nodes import Node
from uncbudget.problems import Fault, Place

# Each budget that a file links to, or why it cannot be used, by the place of its path.
Links = Mapping[Place, LinkedFile | Sequence[Fault]]

BAND_SYMBOLS = ("u", "u_c", "uc", "U")  # the uncertainties that a guard band may use
_OWN_SIZES = ("T", "MPEV", *BAND_SYMBOLS)  # they have the unit of the result
_REPEATED_PER_CENT = re.compile(r"(?<![A-Za-z_])(?:T|U|u|uc|u_c)(?: ?[*/] ?[0-9.]+)?( ?%)$")


class Owner:
    """The quantity that components belong to: the measurand, an input or an influence quantity.

    Each value and component claims a dimension for it. The first claim sets the dimension, and
    later claims must agree.
    """

    def __init__(self, name: str = "", *, likely: Dimension | None = None) -> None:
        self.name = name
        self.dimension: Dimension | None = None
        self.likely = likely  # the dimension that a sensitivity suggests
        self.unit: Unit | None = None  # the unit that its value is typed in
        self.value: Quantity | None = None
        self.first_unit: Unit | None = None  # the first unit that its components use
        self.may_be: Dimension | None = None  # another dimension that the next claim may set
        self.fraction: Unit | None = None  # %, if the model has ×100%
        self._place: Place | None = None  # of the claim that set the dimension
        self._is_bare = False  # that claim was a number with no unit

    @property
    def kind(self) -> Dimension | None:
        """Return its dimension, or the dimension of its value's unit if none is set yet."""
        return self.dimension or (self.unit and self.unit.dimension)

    def claim(self, found: Dimension | None, place: Place, unit: Unit | None = None) -> None:
        """Set the dimension, or raise `Fault` if a different one is already set."""
        if found is None:
            return
        if self.fraction and unit == NO_UNIT:
            raise Fault("model.bare_percentage", place, unit=self.fraction.symbol)
        if self._place is None or found == self.may_be:
            self.dimension, self._place, self._is_bare = found, place, unit == NO_UNIT
        self.may_be = None
        if self.dimension and self.dimension != found:
            if self._is_bare:  # the mistake is in the earlier line, so report only that line
                bare, self._place = self._place, None
                self.claim(found, place, unit)
                raise Fault("dimension.bare", bare, expected=found.describe(), line=place.line)
            expected, line = self.dimension.describe(), self._place.line
            if found == PURE and unit in (None, NO_UNIT):
                raise Fault("dimension.bare", place, expected=expected, line=line)
            raise Fault(
                "dimension.mismatch", place, found=found.describe(), expected=expected, line=line
            )
        if self.first_unit is None and unit and unit.symbol and unit.dimension == self.dimension:
            self.first_unit = unit

    def claim_value(self, unit: Unit, place: Place) -> None:
        """Claim the dimension of a value or a tolerance. This does not set `first_unit`."""
        first = self.first_unit
        self.claim(unit.dimension, place, unit)
        self.first_unit, self.unit = first, self.unit or unit

    def claim_product(self, found: Dimension, place: Place) -> None:
        """Claim the dimension of a product.

        Length × angle is a length, as in an Abbe error. Length / length may be an angle.
        """
        if found != PURE:
            drops_angle = found.exponent("m") and found != self.dimension
            self.claim(found.in_radians() if drops_angle else found, place)
        elif self.dimension is None:
            self.claim(PURE, place)
            self.may_be = ANGLE
        elif self.dimension not in (PURE, ANGLE):
            raise Fault("component.pure_product", place, expected=self.dimension.describe())

    def claim_amount(self, amount: Amount, place: Place) -> None:
        """Claim the dimension of a formula."""
        found, unit = amount.formula.dimension, amount.formula.unit
        if found and found.exponent("rad") and unit and unit.dimension != found:
            self.claim_product(found, place)
            return
        if found and self.dimension not in (None, found) and not self._is_bare:
            with amount.place:
                others = [x for x in amount.formula.units if x.dimension != self.dimension]
                reject_undeclared_name(others, amount.formula.text)
        is_bare = found == PURE and amount.formula.parameters.isdisjoint(_OWN_SIZES)
        self.claim(found, place, unit or (NO_UNIT if is_bare else None))


class InstrumentSpecs:
    """The instrument's MPEs and resolution as nodes. Components read them with their parameters."""

    def __init__(self) -> None:
        self.mpes: dict[str, Node] = {}  # a single MPE has the name ""
        self.resolution: Node | None = None
        self.range: Range | None = None
        self.step: Quantity | None = None  # the resolution, if it is a plain quantity
        self.picked: set[str] = set()
        self.has_errors = False


class Context(NamedTuple):
    """Everything that is known about the budget when an amount is read."""

    log: Log
    owner: Owner
    parameters: Mapping[str, Dimension]
    tolerance: Tolerance | None
    environment: Environment | None  # None if it could not be read
    instrument: InstrumentSpecs
    unit: Unit | None = None  # for bare numbers
    values: Mapping[str, Quantity] = {}  # of the parameters that have one
    inputs: Mapping[str, Dimension] = {}
    links: Mapping[Place, LinkedFile | Sequence[Fault]] = {}

    def with_parameters(self, own: Mapping[str, Quantity]) -> "Context":
        """Return the context with these parameters added or replaced."""
        if not own:
            return self
        dimensions = {name: quantity.dimension for name, quantity in own.items()}
        return self._replace(
            parameters={**self.parameters, **dimensions}, values={**self.values, **own}
        )

    def setting(self, *, is_factor: bool = False) -> FormulaContext:
        """Return what the parser of formulas needs from this context."""
        owner, step = self.owner, self.instrument.step
        return FormulaContext(
            parameters=tuple(self.parameters.items()),
            parameter_units=tuple((name, quantity.unit) for name, quantity in self.values.items()),
            small=tuple(name for name, quantity in self.values.items() if _is_small(quantity)),
            default_unit=self.unit,
            dimension=None if is_factor else owner.kind,
            unit=owner.unit,
            own_name=owner.name,
            inputs=tuple(self.inputs.items()),
            range=self.instrument.range,
            step=step and step.dimension,
            is_factor=is_factor,
        )


def _is_small(value: Quantity) -> bool:
    return value.dimension == LENGTH and 0 < abs(value.si) < MILLIMETRE.scale / 10


def is_bare_zero(value: Quantity) -> bool:
    """Return True for a 0 that has no unit."""
    return not value.si and value.unit == NO_UNIT


def with_implied_unit(value: Quantity, owner: Owner) -> Quantity:
    """Return a bare 0 in the unit of the quantity's tolerance or components."""
    if not is_bare_zero(value) or owner.dimension in (None, PURE):
        return value
    return value._replace(
        unit=owner.unit or owner.first_unit or coherent_unit(owner.dimension or PURE)
    )


def read_unit(node: Node, log: Log) -> Unit:
    """Return a unit, and record it in the log."""
    unit = parse_unit(fields.text(node))
    log.note_unit(unit, node.place)
    return unit


def read_parameters(node: Node, log: Log) -> dict[str, Quantity]:
    """Return the value of each parameter, by its name."""
    parameters = {}
    for key, value in fields.entries(node, log):
        with key.place:
            parameters[parse_name(key.text)] = fields.quantity(value, log)
    return parameters


def read_amount(node: Node, context: Context, *, is_factor: bool = False) -> Amount:
    """Return a specification, or plain arithmetic for a factor such as a sensitivity."""
    try:
        with node.place:
            formula = _formula(fields.text(node), context, is_factor)
    except Fault as fault:
        if context.instrument.has_errors and fault.message.key in (
            "formula.no_range",
            "formula.no_step",
        ):
            raise AlreadyReported from None
        raise
    note_formula(formula, node.place, context.log)
    for name in sorted(formula.parameters & SPELLINGS.keys() & context.values.keys()):
        is_alike = SPELLINGS[name].dimension == context.values[name].dimension
        if (
            is_alike
            and not is_factor
            and re.search(rf"[0-9] ?{re.escape(name)}(?!\w)", formula.text)
        ):
            context.log.warnings.append(Fault("warning.name_or_unit", node.place, name=name))
    return Amount(formula, node.place)


def note_formula(formula: Formula, place: Place, log: Log) -> None:
    """Record the units and the warnings of a formula in the log."""
    for unit in formula.units:
        log.note_unit(unit, place)
    log.warnings += [Fault.of(warning, place) for warning in formula.warnings]


def read_size(node: Node, context: Context, *, is_bound: bool = False) -> Amount:
    """Return an amount that cannot be negative. Only a bound may have two deviations."""
    amount = read_amount(node, context)
    formula = amount.formula
    if formula.limits and not is_bound:
        raise Fault("formula.not_a_bound", node.place, text=formula.text)
    if formula.is_fixed:
        with node.place:
            amount.refuse_negative(formula.constant())
    return amount


def read_owner_size(node: Node, context: Context, *, is_bound: bool = False) -> Amount:
    """Return a size that must have the owner's dimension."""
    amount = read_size(node, context, is_bound=is_bound)
    context.owner.claim_amount(amount, node.place)
    return amount


def read_size_without_k(node: Node, context: Context) -> Amount:
    """Return a size of the owner's dimension that has no coverage factor, such as an s."""
    amount = read_owner_size(node, context)
    frame = amount.formula.labels
    if frame.k not in (None, "1") or frame.p or frame.label_p or frame.dof:
        raise Fault("formula.covered", node.place, text=fields.text(node))
    if frame.stated_as == "U" and not frame.k:
        context.log.warnings.append(Fault("warning.labelled_expanded", node.place))
    if frame.stated_as == "MPE":
        context.log.warnings.append(Fault("warning.labelled_bound", node.place))
    return amount


def _formula(text: str, context: Context, is_factor: bool) -> Formula:
    """Parse a formula. `L` may be the litre in a volume, and `T` the tesla in a flux density."""
    if context.owner.fraction and (repeated := _REPEATED_PER_CENT.search(text)):
        text = text[: repeated.start(1)]  # in `1U %`, the % only repeats the unit that U is in
    plain = plain_formula(text)
    if plain and text.rpartition(" ")[2].lstrip("/") not in context.parameters:
        return plain
    setting = context.setting(is_factor=is_factor)
    owner = context.owner
    dimension = (
        context.unit.dimension
        if context.unit
        else owner.dimension or owner.likely or setting.dimension
    )
    symbol = {VOLUME: "L", FLUX_DENSITY: "T"}.get(dimension or PURE)
    if symbol is None:
        return parse_formula(text, setting)
    others = tuple(each for each in setting.parameters if each[0] != symbol)
    try:
        as_unit = parse_formula(text, setting._replace(parameters=others))
    except Fault:
        return parse_formula(text, setting)
    has_width = context.tolerance is not None and context.tolerance.width is not None
    if (
        symbol == "T"
        and has_width
        and "T" in parse_formula(text, setting._replace(default_unit=None)).parameters
    ):
        raise Fault("formula.tesla", text=text)
    return as_unit
