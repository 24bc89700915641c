"""The public result of `report`."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from uncbudget.budget.types import Layout
from uncbudget.document.render.formats import document_formats
from uncbudget.features.advice.calculation import advise
from uncbudget.features.assessment import Assessment, Settings
from uncbudget.features.evaluate.result import Result, build_result
from uncbudget.features.evaluate.view import warning_blocks
from uncbudget.features.report.view import report_document
from uncbudget.features.results import Saveable, with_view


@dataclass(frozen=True, kw_only=True)
class Report(Saveable):
    """An evaluation report, with the result of each budget. `save` writes it to a file."""

    results: tuple[Result, ...]

    def to_dict(self) -> dict[str, Any]:
        """Return the budgets' entries, as `eval --format json` has them under `budgets`."""
        return {"budgets": [result.to_dict() for result in self.results]}


def build_report(
    assessments: Sequence[Assessment],
    files: Sequence[str],
    settings: Settings,
    layout: Layout | None,
    language: str,
) -> Report:
    """Return the report on these assessments. `files` are all those that were read."""

    def as_workbook() -> bytes:
        from uncbudget.features.report.excel import workbook

        return workbook(assessments, settings, language)

    results = (build_result(x, language, advise(x, settings, always=False)) for x in assessments)
    document = cache(partial(report_document, assessments, settings, layout, language))
    # The document says what a warning found. The screen also says how to fix it.
    notes = [
        block
        for each in assessments
        for block in warning_blocks(each.warnings, each.evaluation.budget.source, language)
    ]
    return with_view(
        Report(results=tuple(results)),
        language,
        lambda: document().blocks,
        notes=notes,
        files=files,
        formats={**document_formats(document), ".xlsx": as_workbook},
    )
