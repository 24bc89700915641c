"""The types of a budget that has been read and checked.

Formulas are kept unevaluated, so that a budget can be evaluated again with other values.
Every field can be pickled, so none may hold a lambda or a nested function.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Literal, NamedTuple

from uncbudget.budget.kind import Kind, Stage
from uncbudget.datafiles.types import DataColumn
from uncbudget.messages import default_language, phrase
from uncbudget.notation.expression import Expression, Step
from uncbudget.notation.formulas import Formula
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.ranges import Range
from uncbudget.notation.tolerances import Tolerance
from uncbudget.notation.units.dimensions import Dimension
from uncbudget.notation.units.table import Unit
from uncbudget.problems import Fault, Place, Source

if TYPE_CHECKING:
    from uncbudget.budget.line_fit import LineFit
    from uncbudget.budget.linked_file import LinkedFile
    from uncbudget.budget.studies import GaugeRR, Study

DistributionName = Literal[
    "rectangular",
    "triangular",
    "arcsine",
    "two_point",
    "trapezoidal",
    "curvilinear_trapezoid",
    "normal",
    "exponential",
    "lognormal",
]
SKEWED: tuple[DistributionName, ...] = ("exponential", "lognormal")
ProcessDistribution = Literal["normal", "gamma", "rectangular"]
DecisionRule = Literal["simple", "guarded_acceptance", "guarded_rejection"]
PointResult = Literal["value", "deviation", "error"]
Layout = Literal["sources", "sensitivities", "full"]

DIVISORS: Mapping[DistributionName, float] = {
    "rectangular": math.sqrt(3),
    "triangular": math.sqrt(6),
    "arcsine": math.sqrt(2),
    "two_point": 1.0,
}
RowAddress = tuple[int, ...]  # the indices that lead to a row: first inputs, then direct components


class Amount(NamedTuple):
    """A formula for a size or a factor, and its place in the file."""

    formula: Formula
    place: Place

    @property
    def fingerprint(self) -> object:
        """Return a value for comparing amounts. It is equal for `±5 µm` and `0.005 mm`."""
        formula = self.formula
        return (formula.dimension, formula.constant()) if formula.is_fixed else formula.expression

    def refuse_negative(self, value: Decimal) -> None:
        """Raise `Fault` if this value of the formula is negative."""
        if value < 0:
            raise Fault("amount.negative", self.place, text=self.formula.text)


class StatedNumber(NamedTuple):
    """A number as an earlier report gave it, with all its digits."""

    text: str
    place: Place
    unit: Unit | None  # applies if the number has no unit


class Series(NamedTuple):
    """Readings as typed, in `unit`."""

    typed: tuple[Decimal, ...]
    unit: Unit
    origin: Quantity | None  # what the readings are deviations from
    excluded: Mapping[int, str]  # the reason for each excluded position, counted from 1
    place_of: Callable[[int], Place]  # of a reading, by its index in `typed`
    data: DataColumn | None

    @property
    def kept(self) -> list[Decimal]:
        """Return the readings that are not excluded."""
        if not self.excluded:
            return list(self.typed)
        return [x for position, x in enumerate(self.typed, 1) if position not in self.excluded]

    @property
    def n(self) -> int:
        """Return the number of readings that are not excluded."""
        return len(self.typed) - len(self.excluded)

    @property
    def value_unit(self) -> Unit:
        """Return the unit for the mean, which is the origin's unit if there is an origin."""
        return self.origin.unit if self.origin else self.unit


class KnownDeviation(NamedTuple):
    """A standard deviation from earlier readings."""

    s: Amount
    n: int | None


Sample = Series | KnownDeviation


class TypeAData(NamedTuple):
    """The data of a Type A component."""

    samples: tuple[Sample, ...]
    averaged: int
    prior: Sample | None = None
    by_range: bool = False
    normal: bool = False
    value_readings: Series | None = None  # readings that give only the value, if s is known
    averages_all: bool = False  # `averaged` is `all`, so it changes with the readings

    @property
    def samples_and_prior(self) -> tuple[Sample, ...]:
        """Return the samples, followed by the prior if there is one."""
        return (*self.samples, self.prior) if self.prior else self.samples


class DistributionShape(NamedTuple):
    """A distribution, and what it needs to turn a half-width into a standard uncertainty."""

    distribution: DistributionName | None  # None: normal, or t for finite degrees of freedom
    k: float | None = None
    p: float | None = None
    beta: float = 0.0
    student: bool = False  # p goes with Student's t at the component's degrees of freedom
    d: Amount | None = None  # of a curvilinear trapezoid: each limit is known to within ±d

    @property
    def bound_divisor(self) -> float:
        """Return the divisor of a distribution that ends at ±a. For a trapezium, see GUM 4.3.9."""
        return DIVISORS.get(self.distribution or "normal") or math.sqrt(6 / (1 + self.beta**2))


class Bound(NamedTuple):
    """The data of a component that is one amount with a distribution, such as an MPE."""

    amount: Amount
    shape: DistributionShape
    from_instrument: bool = False


class ThermalForm(NamedTuple):
    """What differs between the kinds of thermal term."""

    law: str  # the formula of the half-width, with `{t0}` for 20 °C
    alpha_is_last: bool  # in the law
    labels: tuple[str, str]  # of α and of the temperature, in a workbook
    temperature_key: str
    smallest_alpha: float  # per K; a smaller one gets a warning
    temperature_warning: str  # the key of the warning about a temperature that is too large


class ThermalTerm(NamedTuple):
    """A half-width L·α·Δt, of which one factor is the unknown."""

    alpha: Amount
    temperature: Amount | Decimal  # a number is the room's farthest distance from 20 °C
    shape: DistributionShape
    form: ThermalForm


class Group(NamedTuple):
    """The components inside `parts` or `larger_of`, or the terms of a gauge study."""

    parts: tuple["Component", ...]
    study: "Study | None" = None


class StudyTerm(NamedTuple):
    """One source that a gauge study has found. Its name is its index in ISO 22514-7."""

    name: Literal["EVR", "EVO", "AV", "IA", "BI", "LIN"]
    size: float  # in SI units: a standard deviation or, for a bias, a half-width
    dof: float
    drawn_dof: float  # of the t that Monte Carlo draws
    averaged: int = 1
    normal: bool = False

    @property
    def is_repeatability(self) -> bool:
        return self.name in ("EVR", "EVO")

    @property
    def aiag_name(self) -> str:
        """Return its symbol in a Gauge R&R table."""
        return "EV" if self.is_repeatability else self.name


class Link(NamedTuple):
    """Another budget, whose result is a source of uncertainty here."""

    file: "LinkedFile"
    output: str | None
    typed: Mapping[str, str]  # the values of its parameters, as `--set` would give them
    passed: Mapping[str, str]  # its parameters that take the value of one of ours, by that name
    follows_value: bool  # it is evaluated at the value of the quantity that links to it
    value: Quantity | None = None  # its result, when the file was read


class Line(NamedTuple):
    """A least-squares line, used at an x or, inversely, for new readings of y."""

    x: Series
    y: Series
    fit: "LineFit"
    at: Quantity | str | None  # text is the name of a parameter
    inverse: Series | None
    x_origin: Quantity | None  # at which the intercept is stated
    value: Quantity | None = None  # what the line gave, when the file was read


class SecondOrderTerm(NamedTuple):
    """The term `coefficient`·u²(xᵢ)·u²(xⱼ) of u_c². Only the engine makes these."""

    inputs: tuple[int, int]  # their positions
    coefficient: float


Basis = TypeAData | Bound | ThermalTerm | Group | Link | Line | SecondOrderTerm | StudyTerm


class Sensitivity(NamedTuple):
    amount: Amount
    acts_on: Dimension | None  # the component's dimension, if it differs from its owner's
    acts_on_unit: Unit | None
    relative_to: str | None  # as in 0.1 %/K: the unit under which to look up the owner's value


class Component(NamedTuple):
    symbol: str
    name: str
    kind: Kind
    basis: Basis | None
    address: RowAddress
    place: Place
    parameters: Mapping[str, Quantity] = {}
    sensitivity: Sensitivity | None = None
    dof: float | None = None
    negligible_reason: str | None = None  # the reason why it is negligible
    gives_value: bool | None = None
    note: str | None = None
    stated: StatedNumber | None = None
    position: int = 0  # in its list as typed, which may have components that this point leaves out
    stage: Stage | None = None  # as typed
    name_key: str | None = None  # the message that names it, if the program has made it

    def name_in(self, language: str) -> str:
        """Return its name. The user's own is the same in every language."""
        return phrase(language, self.name_key) if self.name_key else self.name

    @property
    def study(self) -> "Study | None":
        return self.basis.study if isinstance(self.basis, Group) else None

    @property
    def has_reason(self) -> bool:
        """Return False if `negligible` only says yes, and does not say why."""
        return (self.negligible_reason or "yes").casefold() not in ("true", "yes", "on", "是")

    @property
    def series(self) -> Series | None:
        """Return the readings of a `readings` component, or None for any other kind."""
        if self.kind.has_readings and isinstance(self.basis, TypeAData):
            (sample,) = self.basis.samples
            return sample if isinstance(sample, Series) else self.basis.value_readings
        return None


def walk(components: Sequence[Component]) -> Iterator[Component]:
    """Yield each component, followed by its parts at any depth."""
    for component in components:
        yield component
        if isinstance(component.basis, Group):
            yield from walk(component.basis.parts)


Value = Quantity | Series


def unit_of(value: Value) -> Unit:
    """Return the unit of a typed value, or of the mean of readings."""
    return value.value_unit if isinstance(value, Series) else value.unit


def rough_size(value: Value) -> Decimal:
    """Return the value, or its first reading, in SI units."""
    if isinstance(value, Series):
        return value.kept[0] * value.unit.scale + (value.origin.si if value.origin else 0)
    return value.si


class GivenValue(NamedTuple):
    """A value that a line or a linked budget gave, and the component that it came from."""

    component: Component
    value: Quantity


class Input(NamedTuple):
    symbol: str
    name: str | None
    value: Value
    components: tuple[Component, ...]
    address: RowAddress
    place: Place
    first_unit: Unit | None  # the first unit that its components use
    stated: StatedNumber | None
    is_measured: bool  # it carries the measurement, and changes from one part to the next
    overridden: Value | None = None  # the file's value, if `--set` has replaced it
    given_by: GivenValue | None = None

    def name_in(self, language: str) -> str:
        """Return its name as a component does, or "" if it has none."""
        return self.name or ""


class Equation(NamedTuple):
    symbol: str
    expression: Expression
    text: str
    place: Place


def steps_of(equations: Sequence[Equation]) -> list[Step]:
    """Return the steps of all the equations, in order."""
    return [step for equation in equations for step in equation.expression.steps]


def result_of(equations: Sequence[Equation], start: Mapping[str, Decimal]) -> Decimal:
    """Return the value of the last equation, given the values of the inputs and parameters."""
    values = dict(start)
    for equation in equations:
        with equation.place:
            values[equation.symbol] = equation.expression.value(values)
    return values[equations[-1].symbol]


def names_used(equations: Sequence[Equation]) -> set[str]:
    """Return the inputs and parameters that the measurand depends on."""
    used = {equations[-1].symbol} if equations else set()
    for equation in reversed(equations):
        if equation.symbol in used:
            used.remove(equation.symbol)
            used |= equation.expression.names
    return used


class Correlation(NamedTuple):
    names: tuple[str, str]
    rows: tuple[RowAddress, RowAddress]
    r: float | tuple[Series, Series]
    place: Place

    def joins_parts_of(self, address: RowAddress) -> bool:
        """Return True if the two rows are in different parts of the row at this address."""
        (first, second), depth = self.rows, len(address)
        return first[:depth] == second[:depth] == address and first[depth] != second[depth]


class Instrument(NamedTuple):
    name: str | None = None
    id: str | None = None
    certificate: str | None = None
    due: date | None = None
    range: Range | None = None
    resolution: Amount | None = None
    mpe_text: str | None = None  # all its MPEs, as typed
    mpe_names: Mapping[Place, str] = {}  # by the place of each MPE; "" if there is only one
    unused_mpes: tuple[Amount, ...] = ()  # the MPEs that no component uses
    places: Mapping[str, Place] = {}  # of its keys


class Environment(NamedTuple):
    temperature: Range | None = None
    humidity: Range | None = None


class Requirements(NamedTuple):
    """What a file has under `requirements`. Each check looks up its own value and default."""

    places: Mapping[str, Place] = {}  # of the checks that the file asks for, by their ids
    values: Mapping[str, object] = {}  # by their keys

    @property
    def amounts(self) -> dict[str, Amount]:
        """Return the limits that are sizes of the result, by their keys."""
        return {key: each for key, each in self.values.items() if isinstance(each, Amount)}

    def for_other_quantity(self) -> "Requirements":
        """Return the limits that are not sizes of the result, as ones that may be skipped."""
        return Requirements(
            {}, {key: x for key, x in self.values.items() if key not in self.amounts}
        )


class Decision(NamedTuple):
    """A decision rule. A guarded rule has exactly one of the three other fields."""

    rule: DecisionRule = "simple"
    guard_band: Amount | None = None
    max_consumer_risk: float | None = None
    min_probability: float | None = None


class Process(NamedTuple):
    distribution: ProcessDistribution
    mean: Value | None  # None: the middle of the tolerance
    sd: Amount | None  # None: from the readings, or from `in_tolerance`
    place: Place
    in_tolerance: float | None = None  # the share of the items
    study: "GaugeRR | None" = None  # whose parts give the spread


class PercentOf(NamedTuple):
    """What direct shares and the relative uncertainty refer to. With neither, it is the value."""

    name: str | None  # of an input, a parameter or an equation
    typed: Quantity | None
    unit: Unit
    place: Place

    @property
    def is_reading(self) -> bool:
        """Return False for the full scale, which a share "of the reading" cannot mean."""
        return self.name != "FS"


class Coverage(NamedTuple):
    k: float | None = 2.0
    p: float | None = None
    place: Place | None = None
    by_trials: bool = False  # Monte Carlo gives U, and so k


class Rounding(NamedTuple):
    digits: int = 2
    up: bool = False


class ReportDetails(NamedTuple):
    """What identifies a report, and who signs it."""

    number: str = ""
    organisation: str = ""
    day: date | None = None
    prepared: str = ""
    checked: str = ""
    approved: str = ""


class ResultUnits(NamedTuple):
    dimension: Dimension
    value: Unit
    uncertainty: Unit
    relative: bool
    degrees: Unit | None = None  # how an angle was typed, where `value` is ′ or ″

    def display(self, si: Decimal | None) -> Unit:
        """Return the unit in which to show this value to a reader. JSON always uses `value`.

        An angle keeps the degrees that it was typed with, unless it is smaller than one degree.
        """
        if self.degrees and si is not None and abs(float(si / self.degrees.scale)) >= 1:
            return self.degrees
        return self.value

    @property
    def absolute(self) -> Unit:
        """Return the unit for small sizes. It is not relative, even if the uncertainties are."""
        return self.value if self.relative else self.uncertainty


class Coordinate(NamedTuple):
    """The value that a parameter, an input or `value` has at one point."""

    name: str
    text: str  # as typed
    quantity: Quantity


Point = tuple[Coordinate, ...]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Budget:
    """A budget, from `load` or `loads`. Pass it to `evaluate`.

    Its attributes are internal and may change.
    """

    source: Source
    title: str
    measurand: str
    language: str | None
    tolerance: Tolerance | None
    value: Value | None
    percent_of: PercentOf | None
    units: ResultUnits
    parameters: Mapping[str, Quantity]
    instrument: Instrument
    environment: Environment
    equations: tuple[Equation, ...]
    inputs: tuple[Input, ...]
    components: tuple[Component, ...]
    correlations: tuple[Correlation, ...]
    per_set: bool
    coverage: Coverage
    rounding: Rounding
    requirements: Requirements
    decision: Decision | None
    process: Process | None
    overview: Mapping[str, str]
    layout: Layout | None
    report: ReportDetails
    stated: Mapping[str, StatedNumber]
    warnings: tuple[Fault, ...]
    places: Mapping[str, Place]  # of the values of its top-level keys
    files: tuple[Source, ...]  # the other files that it was read from
    at: Point = ()  # if it is one point of a budget with several
    # The budget at each of its points. Only these are evaluated: see `budget/points.py`.
    points: tuple["Budget", ...] = ()
    listed: frozenset[tuple[str, ...]] = frozenset()  # the keys that lead to each per-point list
    given_by: GivenValue | None = None
    order: int = 1  # of the terms in the law of propagation
    # The budget of each output, if the file has that key. Only these are evaluated.
    outputs: tuple["Budget", ...] = ()
    is_output: bool = False
    follows_iso: bool = False  # ISO 22514-7 decides which repeatability counts
    used_by_outputs: frozenset[str] = frozenset()  # the names in the equations of all of them

    def output_language(self, chosen: str | None) -> str:
        """Return the chosen language, or else the file's language, or else the default."""
        return chosen or self.language or default_language()

    @property
    def has_item_scale(self) -> bool:
        """Return True if the parameter FS is the full scale of what is calibrated."""
        formula = self.tolerance.formula if self.tolerance else None
        is_base = self.percent_of is not None and self.percent_of.name == "FS"
        return "FS" in self.parameters and (is_base or bool(formula and "FS" in formula.parameters))

    @property
    def every_component(self) -> Iterator[Component]:
        """Yield the components of the inputs and then the direct ones, with their parts."""
        for each in self.inputs:
            yield from walk(each.components)
        yield from walk(self.components)

    @property
    def instrument_mpes(self) -> list[tuple[str, Amount]]:
        """Return each MPE of the instrument with its name, whether a component uses it or not."""
        used = [c.basis.amount for c in self.every_component if isinstance(c.basis, Bound)]
        amounts = {each.place: each for each in (*used, *self.instrument.unused_mpes)}
        names = self.instrument.mpe_names
        return [(name, amounts[place]) for place, name in names.items() if place in amounts]

    @property
    def data_columns(self) -> list[DataColumn]:
        """Return the place in its data file of each series of readings that has one."""
        scatters = [c.basis for c in self.every_component if isinstance(c.basis, TypeAData)]
        samples = [sample for scatter in scatters for sample in scatter.samples_and_prior]
        lines = [c.basis for c in self.every_component if isinstance(c.basis, Line)]
        every = [
            *samples,
            *(each.value_readings for each in scatters),
            *(series for line in lines for series in (line.x, line.y, line.inverse)),
            *(study.readings for each in self.every_component if (study := each.study)),
            self.process.mean if self.process else None,
        ]
        return [sample.data for sample in every if isinstance(sample, Series) and sample.data]

    def __repr__(self) -> str:
        return f"<Budget {self.title!r} from {self.source.name!r}>"
