"""The public result of `derive`."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from uncbudget.document.numbers import LimitPair, in_unit
from uncbudget.features.assessment import Settings
from uncbudget.features.derive.calculation import Derived
from uncbudget.features.derive.instruments import Ranked, rank_instruments
from uncbudget.features.derive.view import derived_document, rank_reason, tolerance_warnings
from uncbudget.features.evaluate.view import diagnostic
from uncbudget.features.results import Printable, with_view
from uncbudget.problems import Problem


@dataclass(frozen=True, kw_only=True)
class LargestUncertainty:
    """The u_c and U at which the capability index is `cp`."""

    cp: float
    u_c: float
    U: float


@dataclass(frozen=True, kw_only=True)
class LargestForTur:
    """The u_c and U at which the test uncertainty ratio is `tur`."""

    tur: float
    u_c: float
    U: float


@dataclass(frozen=True, kw_only=True)
class AtInstrument:
    """The requirements in terms of what the instrument reads, where that is not the result."""

    input: str | None
    value_unit: str
    unit: str
    range: LimitPair
    mpe: tuple[float, float] | None
    resolution: float | None


@dataclass(frozen=True, kw_only=True)
class RankedInstrument:
    """One MPE of an instrument file. `status` says whether it is suitable, and `message` why."""

    file: str
    name: str
    mpe_name: str | None
    status: str
    mpe: float | None
    cp: float | None
    message: str


@dataclass(frozen=True, kw_only=True)
class Derivation(Printable):
    """What a tolerance requires. `value` and `range` are in `value_unit`, and sizes in `unit`.

    `instruments` is None unless a folder was given. `errors` are of the files in it that could not
    be read; the others are still ranked.
    """

    value_unit: str
    unit: str
    value: float | None
    range: LimitPair
    T: float | None
    mpe: tuple[float, float] | None
    resolution: float | None
    k: float
    largest: tuple[LargestUncertainty, ...]
    tur: tuple[LargestForTur, ...] = ()
    at_instrument: AtInstrument | None
    warnings: tuple[Problem, ...]
    instruments: tuple[RankedInstrument, ...] | None
    errors: tuple[Problem, ...]
    _OPTIONAL = ("at_instrument", "instruments")
    _NOT_IN_JSON = ("errors",)

    def to_dict(self) -> dict[str, Any]:
        """Return what `requirements` holds in the output of `--format json`."""
        warnings = [{"id": each.id, "message": each.message} for each in self.warnings]
        return super().to_dict() | {"warnings": warnings}


def build_derivation(
    derived: Derived, folder: str | None, settings: Settings, language: str
) -> Derivation:
    """Return the public requirements, with the instruments in `folder` ranked against them."""
    ranked, errors, files = (
        (None, [], []) if folder is None else rank_instruments(folder, derived, settings, language)
    )
    budget, k = derived.evaluation.budget, derived.evaluation.k
    tolerance, units = budget.tolerance, budget.units
    assert tolerance
    scale = float(units.absolute.scale)
    result = Derivation(
        value_unit=units.value.symbol,
        unit=units.absolute.symbol,
        value=in_unit((derived.value, None), units.value)[0],
        range=in_unit(tolerance.ends, units.value),
        T=float(tolerance.width) / scale if tolerance.width else None,
        mpe=derived.mpe and (derived.mpe[0] / scale, derived.mpe[1] / scale),
        resolution=derived.resolution and derived.resolution / scale,
        k=k,
        largest=tuple(
            LargestUncertainty(cp=cp, u_c=u / scale, U=k * u / scale)
            for cp, u in derived.largest_u_c.items()
        ),
        tur=tuple(
            LargestForTur(tur=tur, u_c=U / k / scale, U=U / scale)
            for tur, U in derived.largest_U.items()
        ),
        at_instrument=_at_instrument(derived),
        warnings=tolerance_warnings(derived, language),
        instruments=None
        if ranked is None
        else tuple(_instrument(x, derived, language) for x in ranked),
        errors=tuple(errors),
    )
    notes = [diagnostic(error, "error", language) for error in errors]
    blocks = partial(derived_document, derived, ranked, language)
    return with_view(result, language, blocks, sources=[budget.source], notes=notes, files=files)


def _at_instrument(derived: Derived) -> AtInstrument | None:
    if (demands := derived.demands) is None:
        return None
    unit, readings = demands.needed.unit, demands.needed.readings
    scale = demands.sensitivity * demands.row_unit.scale
    return AtInstrument(
        input=demands.needed.symbol or None,
        value_unit=unit.symbol,
        unit=demands.row_unit.unit.symbol,
        range=in_unit((min(readings), max(readings)), unit),
        mpe=derived.mpe and (derived.mpe[0] / scale, derived.mpe[1] / scale),
        resolution=derived.resolution and derived.resolution / scale,
    )


def _instrument(each: Ranked, derived: Derived, language: str) -> RankedInstrument:
    mpe = each.assessment.evaluation.total.parts[0].instrument_mpe if each.assessment else None
    sensitivity = derived.demands.sensitivity if derived.demands else 1.0
    return RankedInstrument(
        file=each.file,
        name=each.name,
        mpe_name=each.mpe_name or None,
        status=each.rank,
        mpe=mpe and mpe * sensitivity / float(derived.evaluation.budget.units.absolute.scale),
        cp=each.cp,
        message=rank_reason(each, language),
    )
