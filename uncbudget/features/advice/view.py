"""Advice in words."""

from collections.abc import Iterator, Sequence

from uncbudget.checks.listing import CHECKS, FIXABLE_CHECKS
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Cell, Column, Heading, Table, paragraph
from uncbudget.document.maths.tree import Text
from uncbudget.document.point_labels import point_label
from uncbudget.document.rounding import round_down
from uncbudget.document.row_symbols import symbol_of, total_name
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.features.advice.calculation import AdviceItem, AssessedAdvice
from uncbudget.messages import phrase, say


def section(advice: AssessedAdvice, evaluation: Evaluation, language: str) -> Iterator[Block]:
    """Yield the blocks of the advice."""
    yield Heading(phrase(language, "improvement.title"), 2)
    if notes := list(notes_of(advice, evaluation, language)):
        yield paragraph(*notes)
    for kind, pieces in by_kind(advice):
        if kind == "not_alone":
            yield paragraph(not_enough(pieces, evaluation, language))
            continue
        columns = [
            Column(phrase(language, "table.source"), "prose"),
            Column(phrase(language, f"improvement.{kind}"), "prose"),
        ]
        rows = (row for piece in pieces for row in rows_of(piece, evaluation, language))
        yield Table(columns, [list(map(Cell, row)) for row in rows])


def by_kind(advice: AssessedAdvice) -> Iterator[tuple[str, list[AdviceItem]]]:
    """Yield the pieces of each kind that has some, in the order in which they are shown."""
    for kind in ("alone", "headroom", "not_alone", "together"):
        if pieces := [piece for piece in advice.pieces if piece.kind == kind and piece.settings]:
            yield kind, pieces


def not_enough(pieces: Sequence[AdviceItem], evaluation: Evaluation, language: str) -> str:
    """Return the sentence that names the sources which are not enough alone."""
    names = (name for piece in pieces for name, _ in rows_of(piece, evaluation, language))
    return phrase(language, "improvement.not_alone", names=phrase(language, "comma").join(names))


def notes_of(advice: AssessedAdvice, evaluation: Evaluation, language: str) -> Iterator[str]:
    """Yield the sentences that come before the pieces of advice."""
    row_unit, largest, limiting = evaluation.total.row_unit, advice.largest_u_c, advice.limited_by
    if evaluation.budget.at:
        yield phrase(language, "points.advice", at=point_label(evaluation.budget))
    is_too_large = any(CHECKS[check].largest_u_c for check in advice.failing)
    if (
        largest
        and limiting
        and (is_too_large or not advice.failing)
        and (advice.failing or advice.pieces or not advice.remedies)
    ):
        change = largest / evaluation.u_c - 1
        symbol, k = ("U", evaluation.k) if limiting.limits_U else (total_name(evaluation), 1.0)
        yield phrase(
            language,
            "improvement.reduce" if advice.failing else "improvement.spare",
            check=phrase(language, limiting.name),
            largest=numbers.with_unit(
                numbers.plain(round_down(k * largest / row_unit.scale, 3)), row_unit.unit
            ),
            now=numbers.with_unit(
                numbers.significant(k * evaluation.u_c / row_unit.scale), row_unit.unit
            ),
            symbol=symbol,
            share=numbers.percent(abs(change)),
        )
    for row, u in advice.elsewhere:
        yield _of_source_elsewhere(row, u, evaluation, language)
    is_stuck = all(piece.kind == "not_alone" for piece in advice.pieces)
    if advice.failing & FIXABLE_CHECKS and is_stuck and (largest == 0 or not advice.elsewhere):
        yield phrase(language, "improvement.outside" if largest == 0 else "improvement.hopeless")
    if advice.pieces and evaluation.coefficients:
        yield phrase(language, "improvement.correlated")
    if largest is None and not advice.failing and not evaluation.has_studies:
        yield phrase(language, "improvement.unchecked")
    yield from (remedy.render(language) for remedy in advice.remedies)
    keys = (CHECKS[check].advice or CHECKS[check].alternative for check in sorted(advice.failing))
    yield from (phrase(language, key) for key in dict.fromkeys(keys) if key)


def _of_source_elsewhere(
    row: EvaluatedRow, u: float | None, evaluation: Evaluation, language: str
) -> str:
    assert row.origin
    name = f"{symbol_of(row, evaluation)} {row.origin.name_in(language)}"
    how = say("chain.advice", file=row.upstream.name) if row.upstream else say("line.advice")
    how = say(f"remedy.term.{row.study_term.name}") if row.study_term else how
    if u is None:
        return phrase(language, "improvement.elsewhere_too", name=name, how=how)
    most, now = (numbers.in_row_unit(x, row.row_unit) for x in (u, row.u))
    return phrase(language, "improvement.elsewhere", name=name, most=most, now=now, how=how)


def rows_of(piece: AdviceItem, evaluation: Evaluation, language: str) -> Iterator[tuple[str, str]]:
    """Yield the name of each source that a piece of advice changes, and what to do with it."""
    for adjustment, step in piece.settings:
        names = dict.fromkeys(row.origin.name_in(language) for row in adjustment.rows if row.origin)
        symbols = ", ".join(str(symbol_of(row, evaluation)) for row in adjustment.rows)
        name = f"{symbols} {', '.join(names)}" if names else phrase(language, "fact.instrument")
        if piece.kind == "not_alone":
            yield name, phrase(language, "improvement.cannot")
            continue
        now: Text = numbers.trimmed(adjustment.current, 3)
        if adjustment.room:
            now = adjustment.room.text
        elif adjustment.unit:
            now = numbers.with_unit(now, adjustment.unit)
        key = "adjustment.single" if adjustment.unit is None and step == -1 else adjustment.advice
        yield name, phrase(language, key, value=adjustment.text(step, language), now=now)
