"""Recognises which kind of study a sheet holds."""

from collections.abc import Mapping, Sequence

from uncbudget.datafiles.sheets import Row, Sheet, is_reading, text_at
from uncbudget.datafiles.studies.axes import headed_columns
from uncbudget.datafiles.studies.headings import Choices, Headings, find_headings
from uncbudget.datafiles.studies.references import references_across
from uncbudget.datafiles.studies.words import ROLES, Role
from uncbudget.datafiles.tables.selection import parse_rows
from uncbudget.datafiles.workbooks.layout import letter
from uncbudget.notation.readings.headings import parse_header
from uncbudget.problems import Fault

_OF_GAUGE_RR = {"part", "operator", "trial", "across", "method"}


def recognise(
    sheet: Sheet, kind: str | None, given: Mapping[str, str]
) -> tuple[str, dict[str, str]]:
    """Return the kind and its keys. Raise `Fault` if the sheet and the keys fit no kind, or two."""
    keys = dict(given)
    if "reference" in keys and is_reading(keys["reference"]) and kind in (None, "type_1"):
        return "type_1", keys
    sheet.refuse_too_many(1)
    names = {role: keys[role] for role in ROLES if keys.get(role, "none") != "none"}
    span = parse_rows(keys["rows"]) if "rows" in keys else None
    rows, choices = list(sheet.rows()), Choices(keys.get("column"), names, None, span)
    if kind is None and not _OF_GAUGE_RR.isdisjoint(keys):
        kind = "gauge_rr"
    found = find_headings(rows, choices)
    if kind in (None, "linearity") and references_across(rows, choices):
        if kind is None and found and ("operator",) in found.roles.values():
            raise Fault("study.two_kinds")
        return "linearity", keys
    columns = headed_columns(rows, found, ROLES) if found else {}
    if kind == "gauge_rr" or (kind is None and found and _is_crossed(found, columns)):
        if found and "part" in keys and "operator" in columns:  # naming one must not lose the other
            keys.setdefault("operator", _name(found, columns["operator"]))
        return "gauge_rr", keys
    if found is None or "reference" not in columns:
        if kind == "linearity":
            return kind, keys
        raise Fault("study.no_reference" if kind else "study.which_kind")
    body = [row for row in rows if row[0] > found.header[0] and (not span or row[0] in span)]
    return _on_references(found, columns, body, kind, keys)


def _on_references(
    found: Headings,
    columns: Mapping[Role, int],
    body: Sequence[Row],
    kind: str | None,
    keys: dict[str, str],
) -> tuple[str, dict[str, str]]:
    """Return type 1 for a column with one reference value, or else linearity."""
    references = {x for row in body if is_reading(x := text_at(row, columns["reference"]))}
    if len(references) == 1 and len(found.values) == 1 and kind != "linearity":
        unit, reference = parse_header(found.text(columns["reference"])).unit, references.pop()
        reference += f" {unit.symbol}" if unit and reference[-1].isdigit() else ""
        return "type_1", keys | {"column": _name(found, found.values[0]), "reference": reference}
    operators = {text_at(row, columns["operator"]) for row in body if "operator" in columns} - {""}
    if kind is None and len(operators) > 1 and not {"reference", "corrected"} & keys.keys():
        raise Fault("study.two_kinds")
    if kind == "type_1":
        raise Fault("study.no_reference")
    return "linearity", keys


def _is_crossed(found: Headings, columns: Mapping[Role, int]) -> bool:
    return "reference" not in columns and ("part" in columns or len(found.values) > 1)


def _name(found: Headings, column: int) -> str:
    return found.text(column) or letter(column)
