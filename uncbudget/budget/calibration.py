"""The types of a calibration file that has been read and checked."""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from uncbudget.budget.types import Budget, Environment, PointResult, RowAddress, Series
from uncbudget.notation.formulas import Formula
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.tolerances import Tolerance
from uncbudget.problems import Fault, Place, Source


class Standard(NamedTuple):
    """A measurement standard that the calibration used."""

    name: str
    id: str
    certificate: str
    due: date
    accuracy: str | None


class CalibrationPoint(NamedTuple):
    """One calibration point, with its readings, its limits and its budget."""

    name: str
    nominal: Quantity  # or the reference value
    reads_item: bool  # the readings are those of the calibrated item, and not of a standard
    readings: Series
    result: PointResult
    tolerance: Tolerance | None  # of the measured value; its text is as typed
    bounds_mean: bool  # that text limits the mean, not the deviation or the error
    mpe: Quantity | None  # or half the width of its limits, or a zone's width
    half_width: Formula | None  # of its limits, if they were given as one `mpe`
    repeatability_limit: Quantity | None
    has_repeatability: bool
    budget: Budget
    has_own_repeatability: bool  # U uses the standard deviation of these readings
    replaced: RowAddress | None  # the budget's component that this standard deviation replaces
    parameters: Mapping[str, Quantity]  # of the budget, and values of its inputs
    place: Place


class Calibration(NamedTuple):
    """The contents of a certificate, and its points."""

    source: Source
    language: str | None
    texts: Mapping[str, str]  # by keys such as `number` and `customer.address`
    day: date
    received: date | None
    recalibration: date
    standards: tuple[Standard, ...]
    environment: Environment
    conditions: Environment
    environment_place: Place
    points: tuple[CalibrationPoint, ...]
    warnings: tuple[Fault, ...]
    files: tuple[Source, ...]
