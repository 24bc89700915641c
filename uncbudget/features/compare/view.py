"""What `compare` prints."""

from collections.abc import Sequence

from uncbudget.checks.listing import CHECKS
from uncbudget.checks.record import CheckRecord
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Block, Cell, Column, Heading, Table, facts
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import Text, distinct, join
from uncbudget.document.point_labels import point_label
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.assessment import Assessment
from uncbudget.features.cmc.calculation import size_in
from uncbudget.features.compare.calculation import (
    Both,
    contributions,
    matches,
    path_of,
    statuses,
    totals,
)
from uncbudget.features.compare.points import Pair
from uncbudget.features.evaluate.view import TONES
from uncbudget.messages import phrase


def comparison_document(both: Both, pairs: Sequence[Pair], language: str) -> list[Block]:
    """Return the two results, their contributions and their checks, then U at each point."""
    labels = [phrase(language, key) for key in ("compare.before", "compare.after")]
    unit = both[0].evaluation.total.row_unit.unit
    texts = {
        label: join(
            "\n",
            distinct(
                [
                    each.evaluation.budget.title,
                    each.evaluation.budget.source.name,
                    point_label(each.evaluation.budget),
                    statement.statement(each.evaluation),
                ]
            ),
        )
        for label, each in zip(labels, both, strict=True)
    }
    rows = []
    for match in matches(both[0].evaluation, both[1].evaluation, language):
        path, sides = path_of(match), contributions(match, both)
        word = "compare.new" if not match.before else "compare.gone" if not match.after else ""
        change = phrase(language, word) if word else _change(sides)
        rows.append([Cell(" / ".join(path)), *map(_number, sides), Cell(change)])
    last = [
        [Cell(symbol(key), "strong"), *map(_number, sides), Cell(_change(sides))]
        for key, sides in totals(both).items()
    ]
    columns = [
        Column(phrase(language, "table.source"), "prose"),
        *(Column(numbers.per_unit_title(label, unit), "number") for label in labels),
        Column(phrase(language, "compare.change"), "number"),
    ]
    heading = Heading(phrase(language, "compare.title"))
    blocks: list[Block] = [
        heading,
        facts(texts),
        Table(columns, rows, last),
        _checks(both, labels, language),
    ]
    return [*blocks, *([_by_point(pairs, both[0].evaluation, labels, language)] if pairs else [])]


def _by_point(
    pairs: Sequence[Pair], first: Evaluation, labels: Sequence[str], language: str
) -> Table:
    """Return U and the status at each point of either budget."""
    unit, rows = first.total.row_unit.unit, []
    for before, after in pairs:
        sides = [x and size_in(x.evaluation.U, x.evaluation, unit) for x in (before, after)]
        word = "compare.new" if not before else "compare.gone" if not after else ""
        name = next(filter(None, (point_label(x.evaluation.budget) for x in (before, after) if x)))
        rows.append(
            [
                Cell(name),
                *map(_number, sides),
                Cell(phrase(language, word) if word else _change(sides)),
                *(
                    Cell(phrase(language, f"status.{x.status}"), TONES[x.status]) if x else Cell("")
                    for x in (before, after)
                ),
            ]
        )
    columns = [
        Column(phrase(language, "fact.point"), "prose"),
        *(Column(numbers.per_unit_title(label, unit), "number") for label in labels),
        Column(phrase(language, "compare.change"), "number"),
        *map(Column, labels),
    ]
    caption = sentence(language, "points.compared", U=statement.expanded_symbol(first))
    return Table(columns, rows, caption=caption)


def _checks(both: Both, labels: Sequence[str], language: str) -> Table:
    def status(word: str, beside: Text = "") -> Cell:
        return Cell(join("  ", [phrase(language, f"status.{word}"), beside]), TONES[word])

    def result(record: CheckRecord, side: Assessment) -> Cell:
        check, shown = side.check(record), record.short_value
        if check.value is None or shown is None:
            return status(check.status)
        return status(check.status, shown(check.value, side.evaluation))

    rows = [
        [Cell(sentence(language, CHECKS[check].name)), *(result(CHECKS[check], x) for x in both)]
        for check, words in statuses(both).items()
        if set(words) != {"skipped"}
    ]
    last = [Cell(phrase(language, "register.status"), "strong"), *(status(x.status) for x in both)]
    return Table([Column(""), *map(Column, labels)], rows, [last])


def _number(size: float | None) -> Cell:
    return Cell("" if size is None else numbers.significant(size))


def _change(sides: Sequence[float | None]) -> Text:
    before, after = sides
    return numbers.signed_percent(after / before - 1) if before and after is not None else ""
