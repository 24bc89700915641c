"""`uncbudget risk`."""

from typing import Any

import click

from uncbudget.assess.assessment import assess
from uncbudget.budget.types import Budget
from uncbudget.cli import options
from uncbudget.cli.single import Run
from uncbudget.report import conformity
from uncbudget.report.document import paragraph
from uncbudget.report.result import json_ready
from uncbudget.report.summary import opening

_FORMS = ("text", "json", "markdown")


@click.command("risk")
@click.argument("path", metavar="BUDGET")
@options.monte_carlo
@options.usual(*_FORMS)
def command(path: str, **given: Any) -> None:
    """Show the risks of wrong decisions, for guard bands from -3u to +3u."""
    run = Run(given, _FORMS)

    def work(budget: Budget) -> bool:
        assessment = assess(budget, run.settings._replace(inspects=True))
        inspection, evaluation = assessment.inspection, assessment.evaluation
        assert inspection
        rows = list(inspection.risk_table())
        if run.form == "json":
            risks = [json_ready(conformity.public_risk(row, evaluation)) for row in rows]
            run.write_json([run.entry(assessment, risks=risks)])
            return True
        picture = conformity.zones(inspection, run.language)
        run.show(
            [
                *opening(evaluation, run.language),
                *conformity.section(inspection, run.language),
                picture,
                *([paragraph(picture.caption)] if run.form == "text" else []),
                *conformity.risk_section(inspection, rows, run.language),
            ]
        )
        run.warn(assessment.warnings, budget.source)
        return True

    run.on(path, work)
