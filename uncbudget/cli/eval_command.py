"""`uncbudget eval`: each file in turn, then the exit code."""

import sys
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import click
from rich.console import Console

from uncbudget.api import assess_budget, language_of, load
from uncbudget.cli import options
from uncbudget.notation.numbers import exact_arithmetic
from uncbudget.problems import BudgetError, Fault, Source, refusal
from uncbudget.report.document import Block
from uncbudget.report.json_output import invalid_entry, json_document
from uncbudget.report.result import build_result
from uncbudget.report.summary import budget_document, diagnostic
from uncbudget.report.terminal import show


class EvalOptions(NamedTuple):
    language: str | None
    parameters: Mapping[str, str]
    as_json: bool
    layout: str | None
    detail: bool
    strict: bool


class _Outcome(NamedTuple):
    status: str
    entry: dict[str, Any]
    document: Sequence[Block] = ()
    errors: Sequence[Block] = ()


@click.command("eval", epilog=options.EXAMPLE)
@click.argument("files", nargs=-1, required=True)
@click.option("--detail", is_flag=True)
@click.option("--layout", type=options.choice("sources", "sensitivities"))
@click.option("--format", "form", type=options.choice("text", "json"))
@click.option("--strict", is_flag=True)
@options.language
@options.parameters
def command(files: Sequence[str], form: str | None, **rest: Any) -> None:
    """Evaluate budgets and check their metrological requirements."""
    raise click.exceptions.Exit(run_eval(files, EvalOptions(as_json=form == "json", **rest)))


def run_eval(files: Sequence[str], options: EvalOptions) -> int:
    out, err = Console(), Console(stderr=True)
    statuses, entries = set(), []
    for index, file in enumerate(files):
        outcome = _outcome(file, options, show_file=len(files) > 1)
        statuses.add(outcome.status)
        entries.append(outcome.entry)
        if index and (outcome.document or outcome.errors):
            (out if outcome.document else err).print()
        show(outcome.document, out)
        show(outcome.errors, err)
    if options.as_json:
        # Escapes are right in every encoding, and Windows shells recode what passes through them.
        readable = sys.stdout.isatty() and out.encoding.startswith("utf")
        print(json_document(entries, ascii_only=not readable), flush=True)
    if "invalid" in statuses:
        return 2
    return int(bool(statuses & ({"fail", "warn", "unchecked"} if options.strict else {"fail"})))


def _outcome(file: str, options: EvalOptions, *, show_file: bool) -> _Outcome:
    try:
        with exact_arithmetic():
            return _evaluated(file, options, show_file)
    except BudgetError as refused:
        error = refused
    except Exception as bug:  # a traceback's exit code, 1, would read as "a check failed"
        error = refusal([Fault("internal", error=repr(bug))], Source(file), options.language)
    errors = [diagnostic(problem, "error", error._language) for problem in error.errors]
    return _Outcome("invalid", invalid_entry(file, error), errors=errors)


def _evaluated(file: str, options: EvalOptions, show_file: bool) -> _Outcome:
    budget = load(file, language=options.language)
    language = language_of(budget, options.language)
    assessment = assess_budget(budget, options.parameters, language)
    if options.as_json:
        return _Outcome(assessment.status, build_result(assessment, language).to_dict())
    document = budget_document(
        assessment, language, layout=options.layout, detail=options.detail, show_file=show_file
    )
    return _Outcome(assessment.status, {}, document)
