"""What `audit` prints."""

from collections.abc import Sequence
from typing import NamedTuple

from uncbudget.checks.listing import check_names
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import (
    Block,
    Cell,
    Column,
    Heading,
    Paragraph,
    Table,
    Tone,
    paragraph,
)
from uncbudget.document.maths.tree import Text
from uncbudget.document.point_labels import point_label
from uncbudget.document.rounding import as_decimal
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.audit.calculation import Audited
from uncbudget.messages import phrase
from uncbudget.notation.units.table import NO_UNIT

_TONES: dict[str, Tone] = {"differs": "fail", "carried": "warn", "agrees": "pass"}


class Review(NamedTuple):
    """The audit of one budget, ready to be printed with those of others."""

    file: str
    language: str
    statuses: Sequence[str]
    serious: Sequence[str]  # the mistakes that change the reported U or a check, in words
    blocks: Sequence[Block]


def changes_U(found: Audited) -> bool:
    """Return True if the stated number would change U as it is reported."""
    return statement.reported(found.with_stated) != statement.reported(found.evaluation)


def _is_serious(found: Audited) -> bool:
    return found.status == "differs" and bool(found.changed_checks or changes_U(found))


def most_serious_first(findings: Sequence[Audited]) -> list[Audited]:
    """Return the findings in order: first those that change U or a check."""

    def order(found: Audited) -> tuple[bool, int]:
        return not _is_serious(found), list(_TONES).index(found.status)

    return sorted(findings, key=order)


def review(findings: Sequence[Audited], evaluation: Evaluation, language: str) -> Review:
    """Return the table of one budget's findings, and its serious mistakes in words."""
    budget = evaluation.budget
    file = budget.source.name
    heading = Heading(f"{budget.title} ({file})", 2)
    if not findings:
        return Review(
            file, language, [], [], [heading, paragraph(phrase(language, "audit.nothing"))]
        )
    rows = [
        [
            Cell(_name_and_note(found, language)),
            Cell(found.claim.text),
            Cell(_computed(found)),
            Cell(phrase(language, f"audit.{found.status}"), _TONES[found.status]),
            Cell(
                numbers.signed_percent(found.with_stated.U / found.evaluation.U - 1)
                if found.evaluation.U
                else ""
            ),
        ]
        for found in findings
    ]
    columns = [
        Column(phrase(language, "audit.figure"), "prose"),
        *(Column(phrase(language, f"audit.{key}")) for key in ("stated", "computed", "verdict")),
        Column(phrase(language, "audit.effect"), "number"),
    ]
    blocks: list[Block] = [heading, Table(columns, rows)]
    mistakes = [found for found in findings if found.status == "differs"]
    if causes := [_cause(found, language) for found in mistakes if found.cause]:
        blocks.append(paragraph(*causes))
    serious = [_in_words(x, language) for x in mistakes if _is_serious(x)]
    return Review(file, language, [found.status for found in findings], serious, blocks)


def audit_document(reviews: Sequence[Review], language: str) -> list[Block]:
    """Return the serious mistakes of all budgets, then their tables, then the counts."""
    blocks: list[Block] = []
    lines = [
        f"{each.file}: {text}" if len(reviews) > 1 else text
        for each in reviews
        for text in each.serious
    ]
    if lines:
        blocks += [Heading(phrase(language, "audit.grave")), *map(paragraph, lines)]
    for each in sorted(
        reviews, key=lambda each: (not each.serious, "differs" not in each.statuses)
    ):
        blocks += each.blocks
    statuses = [status for each in reviews for status in each.statuses]
    if statuses:
        differs, carried, agrees = map(statuses.count, _TONES)
        text = phrase(language, "audit.counts", differs=differs, carried=carried, agrees=agrees)
        legend = [Cell(phrase(language, "audit.legend"))] if carried else []
        blocks.append(Paragraph([*legend, Cell(text, "fail" if differs else "pass")]))
    return blocks


def _name(found: Audited, path: Sequence[str], language: str) -> str:
    budget = found.evaluation.budget
    name, at = " / ".join(path), point_label(budget)
    if budget.is_output:
        name = phrase(language, "outputs.heading", title=name, name=budget.measurand)
    return phrase(language, "points.named", name=name, at=at) if at else name


def _name_and_note(found: Audited, language: str) -> str:
    """Return the name, with any note below it. This is the one column that can wrap."""
    note = "\n" + phrase(language, "audit.note", note=found.note) if found.note else ""
    return _name(found, found.path, language) + note


def _computed(found: Audited) -> Text:
    """Return the computed number in the unit that was stated, with two more places."""
    claim = found.claim
    size = found.computed / claim.scale
    digits = 4 if claim.step is None else as_decimal(size).adjusted() - claim.step.adjusted() + 3
    number = numbers.significant(size, min(max(digits, 3), 8))
    return numbers.with_unit(number, NO_UNIT._replace(symbol=claim.symbol))


def _cause(found: Audited, language: str) -> str:
    return phrase(
        language, "audit.cause", name=_name(found, found.path[-1:], language), cause=found.cause
    )


def _in_words(found: Audited, language: str) -> str:
    name, stated, computed = _name(found, found.path, language), found.claim.text, _computed(found)
    parts = [phrase(language, "audit.mistake", name=name, stated=stated, computed=computed)]
    if changes_U(found) and (found.row.origin or found.path != ("U",)):
        wrong, right = statement.reported(found.with_stated), statement.reported(found.evaluation)
        parts.append(phrase(language, "audit.makes", wrong=wrong, right=right))
    if found.changed_checks:
        checks = check_names(found.changed_checks, language)
        parts.append(phrase(language, "audit.turns", checks=checks))
    if found.cause:
        parts.append(phrase(language, "audit.likely", cause=found.cause))
    return phrase(language, "semicolon").join(parts)
