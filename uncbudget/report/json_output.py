"""The JSON document, of one shape for one budget or many."""

import json
from collections.abc import Sequence
from dataclasses import fields
from typing import Any

from uncbudget.problems import BudgetError
from uncbudget.report.result import Result, json_ready
from uncbudget.version import JSON_FORMAT, VERSION

STATUSES = ("pass", "warn", "fail", "unchecked", "invalid")


def invalid_entry(file: str, error: BudgetError) -> dict[str, Any]:
    """The keys of a result, with no figure under any of them."""
    return {
        **dict.fromkeys(field.name for field in fields(Result)),
        "file": file,
        "status": "invalid",
        "rows": [],
        "data_files": [],
        "checks": [],
        "warnings": [],
        "errors": json_ready(error.errors),
    }


def json_document(entries: Sequence[dict[str, Any]], *, ascii_only: bool) -> str:
    statuses = [entry["status"] for entry in entries]
    document = {
        "format": JSON_FORMAT,
        "version": VERSION,
        "budgets": entries,
        "summary": {status: statuses.count(status) for status in STATUSES},
    }
    return json.dumps(document, indent=2, ensure_ascii=ascii_only, allow_nan=False)
