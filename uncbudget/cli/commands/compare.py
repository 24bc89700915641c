"""`uncbudget compare`."""

from typing import Annotated

import typer

from uncbudget import api
from uncbudget.cli import options
from uncbudget.cli.run import CommandRun

_FORMATS = ("text", "json", "markdown")


def command(
    before: Annotated[str, options.path_argument("BEFORE", "help.before")],
    after: Annotated[str, options.path_argument("AFTER", "help.after")],
    as_of: options.AsOf = None,
    language: options.Language = None,
    output_format: Annotated[str | None, options.format_option(_FORMATS)] = None,
    file: options.Output = None,
    overrides: options.Overrides = None,
    measurand: options.Measurand = None,
) -> None:
    """Show two budgets side by side."""
    run = CommandRun(_FORMATS, output_format, file, language)
    parameters = options.parameters(overrides)
    first, second = run.load(before), run.load(after)
    with run.reporting():
        comparison = api.compare(
            first, second, parameters, measurand=measurand, language=language, as_of=as_of
        )
    both = comparison.before, comparison.after
    run.write(comparison, lambda: [x.to_dict() for x in both], comparison=comparison.to_dict())
    raise typer.Exit(int(comparison.after.status == "fail"))
