"""What the rest of the package may ask about a component's kind."""

from dataclasses import dataclass
from typing import Literal

Stage = Literal["system", "process"]  # the measuring system, or the rest of the measurement


@dataclass(frozen=True, kw_only=True, eq=False)
class Kind:
    """The properties of a kind of component. Each kind's record is in `uncbudget.kinds`."""

    key: str  # the key that gives a component this kind
    advice: str | None = None  # the key of the message that asks for a smaller amount
    basis: str = "basis.amount"  # the key of a report's sentence about its amount

    # For a kind whose basis is a `Bound`:
    letter: str = "a"  # the symbol of its amount
    half_widths: int = 1  # the amount is this many times the half-width
    u_formula: str | None = None  # gives u from the amount, if the distribution is always the same
    is_u: bool = False  # the amount is the standard uncertainty itself
    is_certificate: bool = False  # the amount is the U of a measurement standard
    is_mpe: bool = False
    may_repeat_mpe: bool = False  # the amount may be the instrument's MPE, typed again
    is_step: bool = False  # the amount is a step of a display or a scale
    may_be_bare_alpha: bool = False  # a bare number is per kelvin, in an input that is called alpha

    stage: Stage = "process"  # in ISO 22514-7, unless the component says otherwise
    scatters: bool = False  # its error differs from one measurement to the next
    has_readings: bool = False  # it has one series, whose mean may be the value
    is_shared: bool = False  # other rows may have the same source, so it keeps its own ν
    passes_parameters: bool = False  # its `parameters` are those of another budget
    is_study: bool = False  # it is a group whose parts come from the statistics of its data
    takes_largest: bool = False  # of a group's parts, only the largest is counted
