"""What `eval` does with each budget. Worker processes import this, so it avoids typer."""

from collections.abc import Sequence
from typing import NamedTuple

from uncbudget.budget.types import Budget, Layout
from uncbudget.document.blocks import Block
from uncbudget.features.advice.calculation import advise
from uncbudget.features.assessment import Settings
from uncbudget.features.batch.outcomes import assessed
from uncbudget.features.evaluate.view import Options, budget_document
from uncbudget.features.register import view as register
from uncbudget.features.register.view import RegisterEntry


class Request(NamedTuple):
    """What the command line asks for."""

    settings: Settings
    language: str | None
    output_format: str
    layout: Layout | None
    detail: bool
    advises: bool
    is_strict: bool
    in_full: bool
    show_file: bool
    is_alone: bool
    ascii_only: bool
    depends_on: Sequence[str] = ()  # only budgets that depend on one of these are wanted


class Record(NamedTuple):
    """The status of one budget, and the parts of the output that were asked for."""

    status: str
    entry: RegisterEntry | None = None
    json: str = ""
    blocks: Sequence[Block] = ()


def record_of(request: Request, budget: Budget) -> Record | None:
    """Evaluate a budget and return its record, or None if it is not wanted."""
    path = None
    if request.depends_on:
        from uncbudget.features.register.dependencies import path_to

        if (path := path_to(budget, request.depends_on)) is None:
            return None
    language = budget.output_language(request.language)
    assessment = assessed(budget, request.settings, language, show_progress=request.is_alone)
    advice = None
    if request.output_format == "json" or request.in_full:
        advice = advise(assessment, request.settings, always=request.advises)
    if request.output_format == "json":
        from uncbudget.features.evaluate.json_output import entry_text
        from uncbudget.features.evaluate.result import build_result

        entry = build_result(assessment, language, advice).to_dict()
        return Record(assessment.status, json=entry_text(entry, ascii_only=request.ascii_only))
    blocks: Sequence[Block] = ()
    if request.in_full:
        options = Options(
            request.layout, request.detail, request.show_file, request.is_strict, advice
        )
        blocks = budget_document(assessment, language, options)
    listed = register.entry_of(assessment, language)._replace(dependency=path or "")
    return Record(assessment.status, listed, blocks=blocks)
