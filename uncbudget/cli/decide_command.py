"""`uncbudget decide`."""

from collections.abc import Sequence
from typing import Any

import click

from uncbudget.assess.decisions import Decisions, decide_parts
from uncbudget.budget.data_types import Parts
from uncbudget.budget.parts import Reading, read_parts, typed_parts
from uncbudget.budget.types import Budget
from uncbudget.cli import options
from uncbudget.cli.single import Run
from uncbudget.report.conformity import public_part
from uncbudget.report.parts import part_counts, parts_csv, parts_document
from uncbudget.report.register import failures

_FORMS = ("text", "csv", "json", "markdown")


@click.command("decide")
@click.argument("path", metavar="BUDGET")
@click.argument("data", required=False)
@click.option("--value", "values", multiple=True, help="A measured value, in place of DATA.")
@click.option("--column", help="Its heading or letter. Default: the measurand, or the only one.")
@click.option("--sheet", help="The sheet of a workbook.")
@click.option("--rows", metavar="FIRST-LAST", help="Only these rows.")
@click.option("--unit", help="The unit of bare numbers.")
@click.option("--relative-to", metavar="SIZE|nominal", help="What the values are deviations from.")
@options.as_of
@options.monte_carlo
@options.usual(*_FORMS)
def command(path: str, data: str | None, values: Sequence[str], **given: Any) -> None:
    """Accept or reject measured parts by the budget's decision rule.

    DATA is a CSV, TSV, xlsx or xls file. The exit code is 1 if a part is rejected.
    """
    if bool(data) == bool(values):
        raise click.UsageError("give either a data file or --value")
    run, how = Run(given, _FORMS), Reading(*(given[name] for name in Reading._fields))
    run.inputs += [data] if data else []

    def read(budget: Budget) -> Parts:
        return read_parts(data, budget, how) if data else typed_parts(values, budget, how)

    decisions = run.on(path, lambda budget: decide_parts(budget, read, run.settings))
    _write(run, decisions)
    raise click.exceptions.Exit(int(not all(part.accepted for part in decisions.judged)))


def _write(run: Run, decisions: Decisions) -> None:
    assessment, inspection, parts, judged = decisions
    evaluation = assessment.evaluation
    if run.form == "json":
        rows = parts.data.rows if parts.data else [None] * len(judged)
        listed = [
            {"row": row, **vars(public_part(part, evaluation)), "cells": cells}
            for row, part, cells in zip(rows, judged, parts.cells, strict=True)
        ]
        more = {"headings": parts.headings, "parts": listed, "counts": part_counts(judged)}
        run.write_json([run.entry(assessment, **more)])
        return
    if run.form == "csv":
        run.write(parts_csv(parts, judged, evaluation))
    else:
        run.show(parts_document(parts, judged, inspection, run.language))
    run.warn([*failures(assessment), *assessment.warnings], evaluation.budget.source)
