"""What identifies a document that is signed: its number, its input files and its signatures."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from uncbudget.budget.types import Budget, ReportDetails
from uncbudget.document.blocks import (
    Block,
    Cell,
    Column,
    Heading,
    Table,
    facts,
)
from uncbudget.features.assessment import Settings
from uncbudget.messages import phrase
from uncbudget.problems import Source
from uncbudget.version import VERSION

_ROLES = ("prepared", "checked", "approved")


def shared_details(budgets: Sequence[Budget]) -> ReportDetails:
    """Return the details that all the budgets agree on."""
    first, *others = (budget.report for budget in budgets)
    same = {k: x for k, x in first._asdict().items() if all(getattr(y, k) == x for y in others)}
    return ReportDetails(**same)


def identification(
    details: ReportDetails, language: str, shared: ReportDetails | None = None
) -> list[Block]:
    """Return a report's number, organisation and date. A chapter has all that is not `shared`."""
    texts = {
        phrase(language, f"sign.{key}" if key in _ROLES else f"report.{key}"): str(value)
        for key, value in details._asdict().items()
        if value and (key not in _ROLES if shared is None else value != getattr(shared, key))
    }
    return [facts(texts)] if texts else []


def closing(budgets: Sequence[Budget], settings: Settings, language: str) -> Iterator[Block]:
    """Yield the record of how the report was made, and the form for signatures."""
    yield Heading(phrase(language, "report.record"), 2)
    options = [f"--set {name}={text}" for name, text in settings.parameters.items()]
    options += [f"--min-cp {settings.min_cp:g}"] if settings.min_cp else []
    texts = {
        "report.program": f"uncbudget {VERSION}",
        "report.calculated": str(settings.as_of or date.today()),
        "report.options": " ".join(options),
    }
    # Signatures alone on a page would not show what was signed.
    yield facts({phrase(language, key): text for key, text in texts.items()})._replace(
        keep_with_next=True
    )
    files = digests((x for budget in budgets for x in (budget.source, *budget.files)), language)
    yield files._replace(keep_with_next=files.is_short)
    yield Heading(phrase(language, "report.signatures"), 2)
    details = shared_details(budgets)
    people = [(phrase(language, f"sign.{role}"), getattr(details, role)) for role in _ROLES]
    yield signatures(people, "sign.role", language)


def digest(source: Source) -> str:
    """Return the SHA-256 of a file."""
    return hashlib.sha256(
        source.text.encode() if source.content is None else source.content
    ).hexdigest()


def digests(sources: Iterable[Source], language: str) -> Table:
    """Return a table of the files with their SHA-256."""
    rows = dict.fromkeys((Cell(source.name), Cell(digest(source))) for source in sources)
    return Table(
        [Column(phrase(language, "report.file"), "prose"), Column("SHA-256", "code")], list(rows)
    )


def signatures(people: Sequence[tuple[str, str]], title: str, language: str) -> Table:
    """Return a row for each role and name. `title` is the key of the first column's title."""
    keys = title, "sign.name", "sign.signature", "sign.date"
    columns = [Column(phrase(language, key), "prose") for key in keys]
    rows = [[Cell(role), Cell(name), Cell(""), Cell("")] for role, name in people]
    return Table(columns, rows, is_form=True)
