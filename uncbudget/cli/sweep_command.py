"""`uncbudget sweep`."""

from typing import Any

import click

from uncbudget.assess.assessment import Assessment, assess
from uncbudget.assess.requirements import judge
from uncbudget.assess.sweep import Swept, sweep
from uncbudget.budget.types import Budget
from uncbudget.cli import options
from uncbudget.cli.single import Run
from uncbudget.notation.points import parse_points
from uncbudget.notation.text import normalise
from uncbudget.problems import Fault, Faults
from uncbudget.report.sweep import sweep_csv, sweep_document, sweep_json

_FORMS = ("text", "csv", "json", "markdown")


@click.command("sweep")
@click.argument("path", metavar="BUDGET")
@click.option(
    "--over",
    required=True,
    metavar="NAME=RANGE",
    help="A parameter, an input or 'value': L=0..1000mm, or L=25,50,75mm.",
)
@click.option(
    "--points",
    type=click.IntRange(2, 10_001),
    metavar="N",
    help="How many in a range. Default: 11.",
)
@options.as_of
@options.usual(*_FORMS)
def command(path: str, over: str, points: int | None, **given: Any) -> None:
    """Evaluate a budget over a range, and state U as a + b*L.

    The exit code is 1 if a check fails anywhere in it, or U passes a stated formula.
    """
    run = Run(given, _FORMS)
    name, typed = options.assignment(over, "--over L=0..1000mm")

    def work(budget: Budget) -> tuple[Swept, Assessment]:
        swept = sweep(budget, normalise(name), *parse_points(typed, points), run.settings)
        try:
            return swept, assess(budget, run.settings)
        except (Fault, Faults):  # it has no figure of its own for what is swept
            first = swept.points[0][1]
            return swept, first._replace(
                verdicts=tuple(judge(first.evaluation, run.settings.as_of))
            )

    swept, own = run.on(path, work)
    if run.form == "json":
        own = own._replace(warnings=tuple(swept.warnings))
        run.write_json([run.entry(own, sweep=sweep_json(swept))])
    else:
        if run.form == "csv":
            run.write(sweep_csv(swept))
        else:
            run.show(sweep_document(swept, run.language))
        run.warn(swept.warnings, own.evaluation.budget.source)
    fails = any(stretch.failed for stretch in swept.stretches) or swept.exceeded_at is not None
    raise click.exceptions.Exit(int(fails))
