"""The public result of `decide`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.conformity.inspection import Judged
from uncbudget.features.decide.calculation import JudgedParts
from uncbudget.features.decide.view import part_counts, parts_csv, parts_document
from uncbudget.features.evaluate.result import Result, build_result
from uncbudget.features.evaluate.view import warning_blocks
from uncbudget.features.register.view import failures
from uncbudget.features.results import Lazy, Printable, with_view


@dataclass(frozen=True, kw_only=True)
class Part:
    """A decision on one part. `value` and `U` are both in the result's `value_unit`.

    `probability` is that the part conforms. `straddles` means that ±U crosses a tolerance limit.
    """

    value: float
    U: float
    probability: float
    accepted: bool
    straddles: bool
    mc_probability: float | None = None


def public_part(part: Judged, evaluation: Evaluation) -> Part:
    """Return the decision on one part, in the user's units."""
    scale = evaluation.budget.units.value.scale
    return Part(
        value=float(part.value / scale),
        U=part.U / float(scale),
        probability=part.probability,
        accepted=part.accepted,
        straddles=part.straddles,
        mc_probability=part.by_trials,
    )


class Decisions(tuple[Part, ...], Printable):
    """A tuple with a `Part` for each measured value. `result` is the evaluated budget."""

    _result: Lazy[Result]
    _counts: Mapping[str, int]
    _headings: Sequence[str]
    _rows: Sequence[int | None]
    _cells: Sequence[Sequence[str]]

    @property
    def result(self) -> Result:
        return self._result()

    def to_dict(self) -> dict[str, Any]:
        """Return the keys that `decide` adds to the budget's entry in `--format json`."""
        parts = [
            {"row": row, **vars(part), "cells": list(cells)}
            for row, part, cells in zip(self._rows, self, self._cells, strict=True)
        ]
        return {"headings": list(self._headings), "parts": parts, "counts": dict(self._counts)}


def build_decisions(judged: JudgedParts, language: str) -> Decisions:
    """Return the public decisions on the parts."""
    assessment, inspection, parts, each = judged
    evaluation = assessment.evaluation
    decisions = Decisions(map(cache(partial(public_part, evaluation=evaluation)), each))
    decisions._result = Lazy(language, partial(build_result, assessment, language))
    decisions._headings, decisions._cells = parts.headings, parts.cells
    decisions._rows = parts.data.rows if parts.data else [None] * len(each)
    decisions._counts = part_counts(each)
    faults = [*failures(assessment), *assessment.warnings]
    return with_view(
        decisions,
        language,
        partial(parts_document, parts, each, inspection, language),
        sources=[evaluation.budget.source],
        notes=warning_blocks(faults, evaluation.budget.source, language),
        csv=partial(parts_csv, parts, each, evaluation),
    )


def no_decisions(result: Callable[[], Result], language: str) -> Decisions:
    """Return the decisions on no parts at all."""
    decisions = Decisions()
    decisions._result, decisions._counts = Lazy(language, result), part_counts([])
    decisions._headings = decisions._rows = decisions._cells = ()
    return decisions
