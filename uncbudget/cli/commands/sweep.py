"""`uncbudget sweep`."""

from typing import Annotated

import typer

from uncbudget import api
from uncbudget.cli import options, output
from uncbudget.cli.run import CommandRun
from uncbudget.document.render.formats import document_suffix
from uncbudget.notation.sweep_points import FEWEST_POINTS, MOST_POINTS

_FORMATS = ("text", "csv", "json", "markdown")
_REPORT_SUFFIXES = (".docx", ".html")


def command(
    path: options.BudgetPath,
    over: Annotated[str, typer.Option("--over", metavar="NAME=RANGE", help="help.over")],
    points: Annotated[
        int | None,
        options.integer_option(
            "--points", help="help.points", least=FEWEST_POINTS, most=MOST_POINTS
        ),
    ] = None,
    as_of: options.AsOf = None,
    language: options.Language = None,
    output_format: Annotated[str | None, options.format_option(_FORMATS)] = None,
    file: Annotated[str | None, options.output_option("help.sweep_output")] = None,
    overrides: options.Overrides = None,
    measurand: options.Measurand = None,
) -> None:
    """Evaluate a budget over a range."""
    is_report = output_format is None and document_suffix(file or "") in _REPORT_SUFFIXES
    run = CommandRun(_FORMATS, output_format, None if is_report else file, language)
    parameters = options.parameters(overrides)
    name, at = options.assignment(over, "--over", "L=0..1000mm")
    budget = run.load(path)
    with run.reporting():
        sweep = api.sweep(
            budget,
            name,
            at,
            parameters,
            points=points,
            measurand=measurand,
            language=language,
            as_of=as_of,
        )
    if file and is_report:
        output.save_document(sweep, file)
    else:
        run.write(sweep, lambda: [sweep.result.to_dict() | {"sweep": sweep.to_dict()}])
    raise typer.Exit(int(sweep.failed))
