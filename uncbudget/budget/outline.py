"""A budget that does not exist yet: a tolerance, and perhaps an instrument to try on it."""

import json
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from uncbudget.budget.loading import read_budget
from uncbudget.budget.types import Budget, Requirements
from uncbudget.notation.quantities import Quantity, parse_quantity
from uncbudget.notation.tolerances import parse_tolerance
from uncbudget.problems import BudgetError, Fault, Problem, Source


def outline(tolerance: str, value: str | None, language: str) -> Budget:
    """With no uncertainty in it. A bare value is in the unit of the tolerance."""
    unit = parse_tolerance(tolerance).unit
    if value and not parse_quantity(value).unit.symbol:
        value = f"{value} {unit.symbol}"
    keys = {"tolerance": tolerance, **({"value": value} if value else {})}
    try:
        return _read(tolerance, keys | {"components": [{"name": "u", "negligible": "-"}]}, language)
    except BudgetError:
        raise Fault("derive.value", value=value, unit=unit.symbol) from None


def trying(
    budget: Budget, instrument: str, mpe: str, parameters: Mapping[str, Quantity], language: str
) -> Budget | Problem:
    """The budget's tolerance with one MPE of an instrument file, or else what is in the way."""
    assert budget.tolerance
    keys = {
        "tolerance": budget.tolerance.text,
        "parameters": {name: f"1 {each.unit.symbol}" for name, each in parameters.items()},
        "instrument": str(Path(instrument).absolute()),
        "components": [{"name": "MPE", "mpe": f"instrument.{mpe}".rstrip(".")}],
    }
    try:
        tried = _read(budget.source.name, keys, language)
    except BudgetError as error:
        return error.errors[0]
    own = budget.requirements
    requirements = Requirements({}, own.min_cp, own.mpe_ratio)
    return replace(tried, parameters=parameters, requirements=requirements)


def _read(name: str, keys: Mapping[str, object], language: str) -> Budget:
    return read_budget(Source(name, json.dumps(keys, ensure_ascii=False)), language)
