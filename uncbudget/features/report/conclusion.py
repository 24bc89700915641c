"""The end of a report: what the warnings found, and whether the process is fit."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import PurePath
from typing import NamedTuple

from uncbudget.checks import capability
from uncbudget.checks.listing import CHECKS
from uncbudget.checks.rules.cp import MIN_CP, cp_text
from uncbudget.checks.rules.tur import has_other_ratio
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Cell, Paragraph, Tone
from uncbudget.document.maths.tree import Text, join, joined
from uncbudget.document.point_labels import grouped, point_label, point_labels
from uncbudget.document.row_symbols import symbol_of
from uncbudget.engine.boundary import covers
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.assessment import Assessment
from uncbudget.features.report.annex import Annex
from uncbudget.features.report.requirements import requirement_name
from uncbudget.messages import say
from uncbudget.problems import Problem, in_file_order

_MOST_NAMED = 20


def warnings_section(assessment: Assessment, annex: Annex) -> list[Block]:
    """Return what each warning found, without its advice on what to type."""
    source = assessment.evaluation.budget.source
    found = in_file_order(assessment.warnings, source, annex.language, advice=False)
    blocks: list[Block] = [annex.heading(1, annex.words("report.doubts"))]
    blocks.append(annex.text("report.doubts_lead"))
    for each in found:
        number, text = annex.clause(2), each.message
        place = _place(each, assessment.evaluation, annex)
        blocks.append(annex.text("annex.doubt", number=number, text=text, place=place))
    return blocks


def _place(problem: Problem, evaluation: Evaluation, annex: Annex) -> Text:
    """Return the component that a warning is about, or else its place in the input."""
    rows = [
        joined(row.origin.name_in(annex.language), " ", symbol_of(row, evaluation))
        for row in evaluation.total.walk()
        if row.origin
        and not row.study_term
        and (row.origin.place.source.name, row.origin.place.line) == (problem.file, problem.line)
    ]
    if len(rows) == 1:
        return rows[0]
    name = PurePath(problem.file).name
    return annex.words("annex.line", file=name, line=problem.line) if problem.line else name


def conclusion_section(assessment: Assessment, doubts: str, annex: Annex) -> Iterator[Block]:
    """Yield the conclusion. `doubts` is the number of the section with the warnings, if any."""
    yield annex.heading(1, annex.words("report.conclusion"))
    tone: Tone = "fail" if assessment.failed else "strong"
    said = _of_points(assessment.points, annex) if assessment.points else _said(assessment, annex)
    verdicts, remarks, reservations = said
    reservations += [annex.words("signed.doubts", number=doubts)] if doubts else []
    lines = [
        Cell(text) for each in (remarks, reservations) if (text := annex.joined_sentences(*each))
    ]
    # One paragraph, so that no page break parts the verdict from its reservations.
    yield Paragraph([*(Cell(verdict, tone) for verdict in verdicts), *lines])


class _Said(NamedTuple):
    verdicts: list[Text]
    remarks: list[Text]
    reservations: list[Text]


def _said(assessment: Assessment, annex: Annex) -> _Said:
    return _Said(
        [_verdict(assessment, annex)],
        [*_grade(assessment, annex), *_remarks(assessment, annex)],
        _reservations(assessment, annex),
    )


def _of_points(points: Sequence[Assessment], annex: Annex) -> _Said:
    """Return each sentence once, with its points unless all have it. Only the lowest Cp is told."""

    def named(
        texts: Callable[[Assessment], Iterable[Text]], own: Sequence[Assessment]
    ) -> list[Text]:
        groups = grouped((x.evaluation.budget, text) for x in own for text in texts(x))
        return [
            text
            if len(budgets) == len(points)
            else annex.words(
                "points.sentence", at=point_labels(budgets, annex.language, _MOST_NAMED), text=text
            )
            for budgets, text in groups
        ]

    verdicts = named(lambda x: [_verdict(x, annex)], sorted(points, key=lambda x: not x.failed))
    if len(verdicts) == 1 < len(points):
        verdicts = [annex.joined_sentences(*verdicts, annex.words("points.holds", n=len(points)))]
    lowest = sorted((x for x in points if x.cp is not None), key=lambda x: x.cp or 0)[:1]
    grade = [text for each in lowest for text in _grade(each, annex)]
    if len({each.cp for each in points}) > 1:
        grade.insert(
            0, annex.words("points.lowest_cp", at=point_label(lowest[0].evaluation.budget))
        )
    return _Said(
        verdicts,
        [*grade, *named(lambda x: _remarks(x, annex), points)],
        named(lambda x: _reservations(x, annex), points),
    )


def _verdict(assessment: Assessment, annex: Annex) -> Text:
    if assessment.failed:
        names = (requirement_name(x, annex) for x in assessment.checks if x.status == "fail")
        return annex.words("signed.unfit", checks=join(annex.words("comma"), names))
    if assessment.status == "unchecked":
        return annex.words("signed.unknown")
    return annex.words("signed.fit_so_far" if _unchecked(assessment, annex) else "signed.fit")


def _grade(assessment: Assessment, annex: Annex) -> Iterator[Text]:
    evaluation = assessment.evaluation
    cp, least = assessment.cp, MIN_CP.of(evaluation.budget)
    if cp is not None:
        grade, shown = capability.grade(cp), cp_text(cp, evaluation)
        # The guide's grades presume its own minimum, and its suggestions that nothing else fails.
        key = "grade_and_use" if not assessment.failed or 0 < cp <= 1 else "grade"
        is_usual = least == MIN_CP.default and not has_other_ratio(evaluation)
        yield annex.words(
            f"signed.{key if is_usual else 'own_minimum'}",
            cp=shown,
            least=numbers.trimmed(least, 12),
            grade=say(f"grade.{grade}"),
            use=say(f"advice.{grade}"),
        )


def _remarks(assessment: Assessment, annex: Annex) -> Iterator[Text]:
    cp, value = assessment.cp, assessment.evaluation.value
    tolerance = assessment.evaluation.budget.tolerance
    if tolerance and value is not None and not covers((tolerance.lower, tolerance.upper), value):
        yield annex.words("signed.beyond_limit" if cp is not None and cp <= 0 else "signed.outside")
    for each in assessment.checks:
        if each.status == "warn":
            key = CHECKS[each.id].caution or "caution.other"
            yield annex.words(key, name=requirement_name(each, annex))


def _reservations(assessment: Assessment, annex: Annex) -> list[Text]:
    unchecked = _unchecked(assessment, annex)
    return [annex.words("signed.unchecked", checks=unchecked)] if unchecked else []


def _unchecked(assessment: Assessment, annex: Annex) -> Text:
    """Return the requirements of the guide's clause 5.2 that were not checked."""
    names = []
    for check in assessment.checks:
        record = CHECKS[check.id]
        if check.status == "skipped" and record.clause:
            # The uncertainty may have been compared with a target, although there is no Cp.
            is_cp = record.counts_as_checked
            name = annex.words(record.name) if is_cp else requirement_name(check, annex)
            names.append(annex.words("signed.clause", name=name, clause=record.clause))
    return join(annex.words("comma"), names)
