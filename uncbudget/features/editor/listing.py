"""The lists of the page: a folder's files, and the rows of its register."""

import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from uncbudget.budget.types import Budget
from uncbudget.features.assessment import Settings, assess
from uncbudget.features.batch.outcomes import Outcome, outcomes
from uncbudget.features.register.view import entry_of
from uncbudget.files.search import Found, files_ending_in
from uncbudget.messages import phrase

Row = dict[str, Any]


def file_names(folder: str, suffixes: tuple[str, ...], start: str) -> list[str]:
    """Return the files of a folder and its subfolders, as paths from the folder `start`."""
    paths = files_ending_in(Path(folder), suffixes)
    return [Path(os.path.relpath(path, start)).as_posix() for path in paths]


def register_rows(paths: Sequence[str], settings: Settings, language: str) -> list[Row | None]:
    """Return the row of each file, or None for a valid file that is not a budget."""
    work = partial(_row, settings, language)
    done = outcomes([Found(path) for path in paths], work, language, jobs=1, show_progress=False)
    return [each.result or _refused(each, language) for each in done]


def _row(settings: Settings, language: str, budget: Budget) -> Row:
    assessment = assess(budget, settings)
    entry, evaluation = entry_of(assessment, language), assessment.evaluation
    unit = evaluation.total.row_unit
    about = [budget.measurand if budget.outputs else "", entry.points.at if entry.points else ""]
    return {
        "title": entry.title,
        "instrument": ", ".join(filter(None, [budget.instrument.name, budget.instrument.id])),
        "U": str(entry.shown[0]),
        "at": ", ".join(filter(None, about)),
        # Only sizes of one kind can be compared, so the page sorts by the kind first.
        "size": [str(unit.unit.dimension), evaluation.U / unit.scale * float(unit.unit.scale)],
        "Cp": str(entry.shown[2]),
        "capability": assessment.cp,
        "status": entry.status,
        "statusText": phrase(language, f"status.{entry.status}"),
        "reason": next((x.problem.message for x in entry.notes if entry.status != "pass"), ""),
    }


def _refused(outcome: Outcome[Row], language: str) -> Row | None:
    if outcome.error is None:
        return None
    reason = outcome.error.errors[0].message
    return {"status": "invalid", "statusText": phrase(language, "status.invalid"), "reason": reason}
