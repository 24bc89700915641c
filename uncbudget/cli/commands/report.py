"""`uncbudget report`."""

from typing import Annotated

import typer

from uncbudget import api
from uncbudget.cli import options, output
from uncbudget.document.render.formats import DOCUMENT_SUFFIXES
from uncbudget.features.register.view import counts
from uncbudget.problems import BudgetError, Fault, Place, Source


def command(
    paths: options.Paths,
    file: Annotated[str, options.output_option("help.report_output")],
    layout: options.TableLayout = None,
    language: options.Language = None,
    overrides: options.Overrides = None,
    mc: options.Mc = False,
    trials: options.TrialCount = None,
    seed: options.Seed = None,
    min_cp: options.MinCp = None,
    as_of: options.AsOf = None,
    excluded: options.Excluded = None,
) -> None:
    """Write the evaluation report of one budget, or of many with their register."""
    options.document_format(file, (*DOCUMENT_SUFFIXES, ".xlsx"))
    parameters = options.parameters(overrides)
    try:
        report = api.report(
            paths,
            parameters,
            exclude=excluded or (),
            layout=layout,
            language=language,
            as_of=as_of,
            mc=mc,
            trials=trials,
            seed=seed,
            min_cp=min_cp,
        )
    except BudgetError as error:
        output.show_failure(error)
        raise Fault("report.unwritten", Place(Source(file))) from None
    report.save(file)
    output.print_blocks(report._view.notes, errors=True)
    statuses, written_in = [each.status for each in report.results], report._view.language
    output.say_written(file, written_in, counts(statuses, written_in))
    raise typer.Exit(int("fail" in statuses))
