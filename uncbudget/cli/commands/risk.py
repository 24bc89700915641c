"""`uncbudget risk`."""

from typing import Annotated

from uncbudget import api
from uncbudget.cli import options
from uncbudget.cli.run import CommandRun

_FORMATS = ("text", "json", "markdown")


def command(
    path: options.BudgetPath,
    mc: options.Mc = False,
    trials: options.TrialCount = None,
    seed: options.Seed = None,
    language: options.Language = None,
    output_format: Annotated[str | None, options.format_option(_FORMATS)] = None,
    file: options.Output = None,
    overrides: options.Overrides = None,
    measurand: options.Measurand = None,
) -> None:
    """Show the risks of wrong decisions for a range of guard bands."""
    run = CommandRun(_FORMATS, output_format, file, language)
    parameters = options.parameters(overrides)
    budget = run.load(path)
    with run.reporting():
        risks = api.risks(
            budget,
            parameters,
            measurand=measurand,
            language=language,
            mc=mc,
            trials=trials,
            seed=seed,
        )
    run.write(risks, lambda: [risks.result.to_dict() | risks.to_dict()])
