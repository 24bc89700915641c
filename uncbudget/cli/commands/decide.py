"""`uncbudget decide`."""

from typing import Annotated

import typer

from uncbudget import api
from uncbudget.cli import options
from uncbudget.cli.run import CommandRun
from uncbudget.cli.usage import UsageError
from uncbudget.messages import say

_FORMATS = ("text", "csv", "json", "markdown")


def command(
    path: options.BudgetPath,
    data: Annotated[str | None, options.path_argument("DATA", "help.data")] = None,
    values: Annotated[
        list[str] | None, typer.Option("--value", metavar="VALUE", help="help.measured_value")
    ] = None,
    column: Annotated[
        str | None, typer.Option("--column", metavar="COLUMN", help="help.column")
    ] = None,
    sheet: Annotated[
        str | None, typer.Option("--sheet", metavar="SHEET", help="help.sheet")
    ] = None,
    rows: Annotated[
        str | None, typer.Option("--rows", metavar="FIRST-LAST", help="help.rows")
    ] = None,
    unit: Annotated[str | None, typer.Option("--unit", metavar="UNIT", help="help.unit")] = None,
    relative_to: Annotated[
        str | None, typer.Option("--relative-to", metavar="SIZE|nominal", help="help.relative_to")
    ] = None,
    as_of: options.AsOf = None,
    mc: options.Mc = False,
    trials: options.TrialCount = None,
    seed: options.Seed = None,
    language: options.Language = None,
    output_format: Annotated[str | None, options.format_option(_FORMATS)] = None,
    file: options.Output = None,
    overrides: options.Overrides = None,
    measurand: options.Measurand = None,
) -> None:
    """Accept or reject measured parts by the budget's decision rule."""
    if bool(data) == bool(values):
        raise UsageError(say("usage.data_or_value"))
    run = CommandRun(_FORMATS, output_format, file, language)
    parameters = options.parameters(overrides)
    run.inputs += [data] if data else []
    budget = run.load(path)
    with run.reporting():
        parts = api.decide(
            budget,
            values or (),
            parameters,
            file=data or None,
            column=column,
            sheet=sheet,
            rows=rows,
            unit=unit,
            relative_to=relative_to,
            measurand=measurand,
            language=language,
            as_of=as_of,
            mc=mc,
            trials=trials,
            seed=seed,
        )
    run.write(parts, lambda: [parts.result.to_dict() | parts.to_dict()])
    raise typer.Exit(int(not all(part.accepted for part in parts)))
