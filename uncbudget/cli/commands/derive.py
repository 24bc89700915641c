"""`uncbudget derive`."""

from typing import Annotated

import typer

from uncbudget import api
from uncbudget.cli import options, output
from uncbudget.cli.run import CommandRun
from uncbudget.cli.usage import unknown_option
from uncbudget.files.search import STANDARD_INPUT, names_a_budget

_FORMATS = ("text", "json", "markdown")
CONTEXT_SETTINGS = {"ignore_unknown_options": True}  # a tolerance may start with a minus


def _tolerance_or_path(typed: str) -> str:
    """In a tolerance, `~` joins two limits and `"` is an inch mark."""
    return options.input_path(typed) if typed.startswith(("~/", "~\\")) else typed


def command(
    context: typer.Context,
    words: Annotated[
        list[str], options.path_argument("TOLERANCE|BUDGET", "help.tolerance", _tolerance_or_path)
    ],
    value: Annotated[
        str | None, typer.Option("--value", metavar="VALUE", help="help.expected_value")
    ] = None,
    folder: Annotated[
        str | None, options.path_option("--instruments", metavar="FOLDER", help="help.instruments")
    ] = None,
    as_of: options.AsOf = None,
    language: options.Language = None,
    output_format: Annotated[str | None, options.format_option(_FORMATS)] = None,
    file: options.Output = None,
    overrides: options.Overrides = None,
    measurand: options.Measurand = None,
) -> None:
    """Derive the metrological requirements from a tolerance."""
    if unknown := [word for word in words if word.startswith("--")]:
        raise unknown_option(context, unknown[0].partition("=")[0])
    run = CommandRun(_FORMATS, output_format, file, language)
    parameters = options.parameters(overrides)
    typed = " ".join(words)
    given = run.load(typed) if typed == STANDARD_INPUT or names_a_budget(typed) else typed
    with run.reporting():
        derived = api.derive(
            given,
            parameters,
            value=value,
            instruments=folder,
            measurand=measurand,
            language=language,
            as_of=as_of,
        )
    run.write(derived, list, requirements=derived.to_dict())
    if run.output_format == "json":  # which has no place for the errors of instrument files
        output.print_blocks(derived._view.notes, errors=True)
    raise typer.Exit(2 if derived.errors else 0)
