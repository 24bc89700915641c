"""`uncbudget audit`."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import click

from uncbudget.assess.assessment import Settings, assess
from uncbudget.assess.audit import audit
from uncbudget.budget.types import Budget
from uncbudget.cli import options, output
from uncbudget.cli.batch import no_budget, outcomes
from uncbudget.cli.search import find_files
from uncbudget.cli.single import Run
from uncbudget.problems import refusing
from uncbudget.report.audit import Review, audit_document, finding_json, gravest_first, review
from uncbudget.report.json_output import invalid_entry
from uncbudget.report.result import build_result
from uncbudget.words import common_language

_FORMS = ("text", "json", "markdown")


@click.command("audit")
@options.paths
@options.usual(*_FORMS)
@options.exclude
@options.jobs
def command(paths: Sequence[str], excluded: Sequence[str], **given: Any) -> None:
    """Check the figures under 'stated' against those computed. Exit 1 if one differs."""
    run = Run(given, _FORMS)
    work = partial(_audited, run.settings, run.chosen)
    reviews, entries, errors = [], [], []
    for outcome in outcomes(find_files(paths, excluded), work, run.chosen, jobs=given["jobs"]):
        run.inputs += outcome.files
        if outcome.result:
            reviews.append(outcome.result[0])
            entries.append(outcome.result[1])
        elif outcome.error:
            errors.append(outcome.error)
            entries.append(invalid_entry(outcome.name, outcome.error) | {"findings": []})
    run.language = run.chosen or common_language(each.language for each in reviews)
    if run.form == "json":
        run.write_json(entries)
    elif reviews:
        run.show(audit_document(reviews, run.language))
    for error in errors if entries else [no_budget(paths, run.chosen)]:
        output.show_failure(error)
    differs = any("differs" in each.statuses for each in reviews)
    raise click.exceptions.Exit(2 if errors or not entries else int(differs))


def _audited(
    settings: Settings, chosen: str | None, budget: Budget
) -> tuple[Review, dict[str, Any]]:
    language = budget.language_unless(chosen)
    with refusing(budget.source, language):
        assessment = assess(budget, settings)
        evaluation = assessment.evaluation
        findings = gravest_first(audit(assessment, settings), evaluation)
    listed = [finding_json(found, evaluation, language) for found in findings]
    entry = build_result(assessment, language).to_dict() | {"findings": listed}
    return review(findings, evaluation, language), entry
