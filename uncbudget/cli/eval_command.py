"""`uncbudget eval`: one budget in full, or many as a register."""

from collections.abc import Iterable, Sequence
from contextlib import closing
from functools import partial
from typing import Any, NamedTuple

import click

from uncbudget.assess.advice import advise
from uncbudget.assess.assessment import Settings
from uncbudget.budget.types import Budget
from uncbudget.cli import options, output
from uncbudget.cli.batch import Outcome, assessed, no_budget, outcomes
from uncbudget.cli.search import find_files
from uncbudget.report import register
from uncbudget.report.document import Block
from uncbudget.report.register import Entry
from uncbudget.report.summary import budget_document

_FORMS = ("text", "json", "csv", "markdown", "junit", "github")


class _Wanted(NamedTuple):
    settings: Settings
    language: str | None
    form: str
    layout: str | None
    detail: bool
    advises: bool
    in_full: bool
    show_file: bool
    is_alone: bool
    ascii_only: bool


class _Record(NamedTuple):
    status: str
    entry: Entry | None = None
    json: str = ""
    blocks: Sequence[Block] = ()


@click.command("eval", epilog=options.EXAMPLE)
@options.paths
@click.option("--detail", is_flag=True, help="Show each budget's readings and all the arithmetic.")
@click.option("--advise", is_flag=True, help="Show the headroom of a budget that passes.")
@click.option("--quiet", "-q", is_flag=True, help="Show only the problems.")
@click.option(
    "--layout",
    type=options.choice("sources", "sensitivities"),
    help="The summary table. Default: the one that suits.",
)
@options.usual(*_FORMS)
@options.monte_carlo
@click.option("--strict", is_flag=True, help="Exit 1 on a warning or an unchecked budget too.")
@options.min_cp
@options.as_of
@options.exclude
@options.jobs
def command(
    paths: Sequence[str],
    excluded: Sequence[str],
    file: str | None,
    quiet: bool,
    strict: bool,
    **given: Any,
) -> None:
    """Evaluate budgets and check their metrological requirements.

    A PATH is a file, a folder, a pattern such as line*/*.yaml, or - for standard input.
    """
    if quiet and given["detail"]:
        raise click.UsageError("--quiet and --detail exclude each other")
    found = find_files(paths, excluded)
    form = output.chosen_form(given["form"], file, _FORMS)
    wanted = _Wanted(
        settings=options.settings(given),
        language=given["language"],
        form=form,
        layout=given["layout"],
        detail=given["detail"],
        advises=given["advise"],
        in_full=form in ("text", "markdown")
        and not quiet
        and (given["detail"] or given["advise"] or len(found) == 1),
        show_file=[each.name for each in found] != list(paths[:1]),
        is_alone=len(found) == 1,
        ascii_only=output.wants_ascii(file),
    )
    streams = wanted.in_full and form == "text" and file is None
    work = partial(_record, wanted)
    records: list[_Record] = []
    inputs: list[str] = []
    with closing(
        outcomes(found, work, wanted.language, jobs=given["jobs"], show_progress=not streams)
    ) as run:
        for outcome in run:
            inputs += outcome.files
            if record := _recorded(outcome, wanted):
                records.append(_shown(record, outcome, bool(records)) if streams else record)
    if not records:
        output.show_failure(no_budget(paths, wanted.language))
    if form != "text":
        output.deliver(_chunks(records, wanted, strict, quiet), form, file, inputs)
    elif records:
        _write_text(records, wanted, file, inputs, strict=strict, quiet=quiet)
    statuses = [record.status for record in records]
    if file and records and not quiet:
        language = register.register_language(_entries(records), wanted.language)
        output.say_written(file, language, register.counts(statuses, language))
    if not statuses or "invalid" in statuses:
        raise click.exceptions.Exit(2)
    raise click.exceptions.Exit(int(not register.failing_statuses(strict).isdisjoint(statuses)))


def _record(wanted: _Wanted, budget: Budget) -> _Record:
    language = budget.language_unless(wanted.language)
    assessment = assessed(budget, wanted.settings, language, show_progress=wanted.is_alone)
    counsel = None
    if wanted.form == "json" or wanted.in_full:
        counsel = advise(assessment, wanted.settings, always=wanted.advises)
    if wanted.form == "json":
        from uncbudget.report.json_output import entry_text
        from uncbudget.report.result import build_result

        entry = build_result(assessment, language, counsel).to_dict()
        return _Record(assessment.status, json=entry_text(entry, ascii_only=wanted.ascii_only))
    blocks: Sequence[Block] = ()
    if wanted.in_full:
        blocks = budget_document(
            assessment,
            language,
            layout=wanted.layout,
            detail=wanted.detail,
            show_file=wanted.show_file,
            counsel=counsel,
        )
    return _Record(assessment.status, register.entry_of(assessment, language), blocks=blocks)


def _recorded(outcome: Outcome[_Record], wanted: _Wanted) -> _Record | None:
    if outcome.error is None:
        return outcome.result
    from uncbudget.report.json_output import entry_text, invalid_entry

    text = entry_text(invalid_entry(outcome.name, outcome.error), ascii_only=wanted.ascii_only)
    return _Record("invalid", register.refused_entry(outcome.name, outcome.error), text)


def _shown(record: _Record, outcome: Outcome[_Record], is_later: bool) -> _Record:
    if is_later:
        output.console(errors=bool(outcome.error)).print()
    if outcome.error:
        output.show_failure(outcome.error)
    output.print_blocks(record.blocks)
    return record._replace(blocks=())


def _entries(records: Iterable[_Record]) -> list[Entry]:
    return [record.entry for record in records if record.entry]


def _document(
    records: Sequence[_Record], wanted: _Wanted, strict: bool, quiet: bool
) -> list[Block]:
    blocks = [block for record in records for block in record.blocks]
    if len(records) == 1 and blocks:
        return blocks
    entries = _entries(records)
    return blocks + register.register_document(entries, wanted.language, strict=strict, quiet=quiet)


def _write_text(
    records: Sequence[_Record],
    wanted: _Wanted,
    file: str | None,
    inputs: Sequence[str],
    *,
    strict: bool,
    quiet: bool,
) -> None:
    is_alone = len(records) == 1
    if wanted.in_full and file is None:
        if is_alone:
            return
        output.console().print()
    elif is_alone or not quiet:
        output.print_blocks(register.error_excerpts(_entries(records)), errors=True)
    if file or not (is_alone and records[0].status == "invalid"):
        output.deliver_blocks(_document(records, wanted, strict, quiet), file, inputs)


def _chunks(
    records: Sequence[_Record], wanted: _Wanted, strict: bool, quiet: bool
) -> Iterable[str]:
    if wanted.form == "json":
        from uncbudget.report.json_output import json_chunks

        statuses = [record.status for record in records]
        return json_chunks([record.json for record in records], statuses)
    if wanted.form == "markdown":
        from uncbudget.report.markdown import markdown

        return [markdown(_document(records, wanted, strict, quiet))]
    from uncbudget.report.register_formats import WRITERS

    return [WRITERS[wanted.form](_entries(records), strict)]
