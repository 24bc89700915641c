"""`uncbudget eval`: one budget in full, or many as a register."""

from collections.abc import Iterable, Sequence
from contextlib import closing
from functools import partial
from typing import Annotated

import typer

from uncbudget.cli import options, output
from uncbudget.cli.usage import UsageError
from uncbudget.document.blocks import Block
from uncbudget.engine.monte_carlo.outcome import trials_for
from uncbudget.features.assessment import settings_for
from uncbudget.features.batch.outcomes import Outcome, no_budget, outcomes
from uncbudget.features.batch.records import Record, Request, record_of
from uncbudget.features.register import view as register
from uncbudget.features.register.view import RegisterEntry
from uncbudget.files.search import Found, find_files
from uncbudget.messages import say

_FORMATS = ("text", "json", "csv", "markdown", "junit", "github")


def command(
    paths: options.Paths,
    detail: Annotated[bool, typer.Option("--detail", help="help.detail")] = False,
    advise: Annotated[bool, typer.Option("--advise", help="help.advise")] = False,
    quiet: Annotated[bool, typer.Option("--quiet", "-q", help="help.quiet")] = False,
    layout: options.TableLayout = None,
    language: options.Language = None,
    output_format: Annotated[str | None, options.format_option(_FORMATS)] = None,
    file: options.Output = None,
    overrides: options.Overrides = None,
    mc: options.Mc = False,
    trials: options.TrialCount = None,
    seed: options.Seed = None,
    strict: Annotated[bool, typer.Option("--strict", help="help.strict")] = False,
    min_cp: options.MinCp = None,
    as_of: options.AsOf = None,
    excluded: options.Excluded = None,
    depends_on: Annotated[
        list[str] | None,
        options.path_option("--depends-on", metavar="FILE|INSTRUMENT", help="help.depends_on"),
    ] = None,
    jobs: options.Jobs = None,
) -> None:
    """Evaluate budgets and check their metrological requirements."""
    if quiet and detail:
        raise UsageError(say("usage.quiet_and_detail"))
    output_format = options.chosen_format(output_format, file, _FORMATS)
    wanted = trials_for(mc, trials, seed)
    wanted = wanted and wanted._replace(threads=jobs)
    settings = settings_for(options.parameters(overrides), as_of, min_cp, wanted)
    found = find_files(paths, excluded or ())
    request = Request(
        settings=settings,
        language=language,
        output_format=output_format,
        layout=layout,
        detail=detail,
        advises=advise,
        is_strict=strict,
        in_full=output_format in ("text", "markdown")
        and not quiet
        and (detail or advise or len(found) == 1),
        show_file=[each.name for each in found] != paths[:1],
        is_alone=len(found) == 1,
        ascii_only=output.wants_ascii(file),
        depends_on=depends_on or (),
    )
    raise typer.Exit(_evaluate(paths, found, request, file, jobs, strict=strict, quiet=quiet))


def _evaluate(
    paths: Sequence[str],
    found: Sequence[Found],
    request: Request,
    file: str | None,
    jobs: int | None,
    *,
    strict: bool,
    quiet: bool,
) -> int:
    output_format = request.output_format
    streams = request.in_full and output_format == "text" and file is None
    work = partial(record_of, request)
    records: list[Record] = []
    inputs: list[str] = []
    with closing(
        outcomes(found, work, request.language, jobs=jobs, show_progress=not streams)
    ) as run:
        for outcome in run:
            inputs += outcome.files
            if record := _recorded(outcome, request):
                records.append(_shown(record, outcome, bool(records)) if streams else record)
    if not records:
        output.show_failure(no_budget(paths, request.language, request.depends_on))
    if output_format != "text":
        output.write_text(_chunks(records, request, strict, quiet), output_format, file, inputs)
    elif records:
        _write_text(records, request, file, inputs, strict=strict, quiet=quiet)
    statuses = [record.status for record in records]
    if file and records and not quiet:
        language = register.register_language(_entries(records), request.language)
        output.say_written(file, language, register.counts(statuses, language))
    if not statuses or "invalid" in statuses:
        return 2
    return int(not register.failing_statuses(strict).isdisjoint(statuses))


def _recorded(outcome: Outcome[Record | None], request: Request) -> Record | None:
    if outcome.error is None:
        return outcome.result
    from uncbudget.features.evaluate.json_output import entry_text, invalid_entry

    text = entry_text(invalid_entry(outcome.name, outcome.error), ascii_only=request.ascii_only)
    return Record("invalid", register.refused_entry(outcome.name, outcome.error), text)


def _shown(record: Record, outcome: Outcome[Record | None], is_later: bool) -> Record:
    if is_later:
        output.console(errors=bool(outcome.error)).print()
    if outcome.error:
        output.show_failure(outcome.error)
    output.print_blocks(record.blocks)
    return record._replace(blocks=())


def _entries(records: Iterable[Record]) -> list[RegisterEntry]:
    return [record.entry for record in records if record.entry]


def _document(
    records: Sequence[Record], request: Request, strict: bool, quiet: bool
) -> list[Block]:
    blocks = [block for record in records for block in record.blocks]
    if len(records) == 1 and blocks:
        return blocks
    entries = _entries(records)
    return blocks + register.register_document(
        entries, request.language, strict=strict, quiet=quiet
    )


def _write_text(
    records: Sequence[Record],
    request: Request,
    file: str | None,
    inputs: Sequence[str],
    *,
    strict: bool,
    quiet: bool,
) -> None:
    is_alone = len(records) == 1
    if request.in_full and file is None:
        if is_alone:
            return
        output.console().print()
    elif is_alone or not quiet:
        output.print_blocks(register.error_excerpts(_entries(records)), errors=True)
    if file or not (is_alone and records[0].status == "invalid"):
        output.write_blocks(_document(records, request, strict, quiet), file, inputs)


def _chunks(
    records: Sequence[Record], request: Request, strict: bool, quiet: bool
) -> Iterable[str]:
    if request.output_format == "json":
        from uncbudget.features.evaluate.json_output import json_chunks

        statuses = [record.status for record in records]
        return json_chunks([record.json for record in records], statuses)
    if request.output_format == "markdown":
        from uncbudget.document.render.markdown import markdown

        return [markdown(_document(records, request, strict, quiet))]
    from uncbudget.features.register.formats import WRITERS

    return [WRITERS[request.output_format](_entries(records), strict)]
