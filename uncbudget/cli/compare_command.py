"""`uncbudget compare`."""

from functools import partial
from typing import Any

import click

from uncbudget.assess.assessment import assess
from uncbudget.assess.comparison import matches
from uncbudget.cli import options
from uncbudget.cli.single import Run
from uncbudget.problems import refusing
from uncbudget.report.comparison import comparison_document, comparison_json

_FORMS = ("text", "json", "markdown")


@click.command("compare")
@click.argument("before")
@click.argument("after")
@options.as_of
@options.usual(*_FORMS)
def command(before: str, after: str, **given: Any) -> None:
    """Show two budgets side by side. The exit code is 1 if AFTER fails a check."""
    run = Run(given, _FORMS)
    first, second = (
        run.on(path, partial(assess, settings=run.settings)) for path in (before, after)
    )
    with refusing(second.evaluation.budget.source, run.language):
        matched = matches(first.evaluation, second.evaluation)
    if run.form == "json":
        comparison = comparison_json((first, second), matched)
        run.write_json([run.entry(first), run.entry(second)], comparison=comparison)
    else:
        run.show(comparison_document((first, second), matched, run.language))
        for each in (first, second):
            run.warn(each.warnings, each.evaluation.budget.source)
    raise click.exceptions.Exit(int(second.status == "fail"))
