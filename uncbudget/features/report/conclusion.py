"""The end of a report: what the warnings found, and whether the process is fit."""

from collections.abc import Iterator
from pathlib import PurePath

from uncbudget.checks import capability
from uncbudget.checks.listing import CHECKS
from uncbudget.checks.rules.cp import CP, cp_text
from uncbudget.document.blocks import Block, Cell, Paragraph, Tone
from uncbudget.document.maths.tree import Text, join
from uncbudget.features.assessment import Assessment
from uncbudget.features.report.annex import Annex
from uncbudget.features.report.requirements import requirement_name
from uncbudget.messages import say
from uncbudget.problems import in_file_order


def warnings_section(assessment: Assessment, annex: Annex) -> list[Block]:
    """Return what each warning found, without its advice on what to type."""
    source = assessment.evaluation.budget.source
    found = in_file_order(assessment.warnings, source, annex.language, advice=False)
    blocks: list[Block] = [annex.heading(1, annex.words("report.doubts"))]
    blocks.append(annex.text("report.doubts_lead"))
    for each in found:
        number, text = annex.clause(2), each.message
        name = PurePath(each.file).name
        place = annex.words("annex.line", file=name, line=each.line) if each.line else name
        blocks.append(annex.text("annex.doubt", number=number, text=text, place=place))
    return blocks


def conclusion_section(assessment: Assessment, doubts: str, annex: Annex) -> Iterator[Block]:
    """Yield the conclusion. `doubts` is the number of the section with the warnings, if any."""
    yield annex.heading(1, annex.words("report.conclusion"))
    tone: Tone = "fail" if assessment.failed else "strong"
    remarks = _remarks(assessment, annex), _reservations(assessment, doubts, annex)
    lines = [Cell(text) for each in remarks if (text := annex.joined_sentences(*each))]
    # One paragraph, so that no page break parts the verdict from its reservations.
    yield Paragraph([Cell(_verdict(assessment, annex), tone), *lines])


def _verdict(assessment: Assessment, annex: Annex) -> Text:
    if assessment.failed:
        names = (requirement_name(x, annex) for x in assessment.checks if x.status == "fail")
        return annex.words("signed.unfit", checks=join(annex.words("comma"), names))
    if assessment.status == "unchecked":
        return annex.words("signed.unknown")
    return annex.words("signed.fit_so_far" if _unchecked(assessment, annex) else "signed.fit")


def _remarks(assessment: Assessment, annex: Annex) -> Iterator[Text]:
    check = assessment.check(CP)
    if check.value is not None:
        grade, cp = capability.grade(check.value), cp_text(check.value, assessment.evaluation)
        # The guide's suggestion for a grade presumes that nothing else stands against it.
        applies = not assessment.failed or check.value <= 1
        key = "signed.grade_and_use" if applies else "signed.grade"
        yield annex.words(key, cp=cp, grade=say(f"grade.{grade}"), use=say(f"advice.{grade}"))
    for each in assessment.checks:
        if each.status == "warn":
            key = CHECKS[each.id].caution or "caution.other"
            yield annex.words(key, name=requirement_name(each, annex))


def _reservations(assessment: Assessment, doubts: str, annex: Annex) -> Iterator[Text]:
    if unchecked := _unchecked(assessment, annex):
        yield annex.words("signed.unchecked", checks=unchecked)
    if doubts:
        yield annex.words("signed.doubts", number=doubts)


def _unchecked(assessment: Assessment, annex: Annex) -> Text:
    """Return the requirements of the guide's clause 5.2 that were not checked."""
    names = (
        annex.words("signed.clause", name=requirement_name(x, annex), clause=CHECKS[x.id].clause)
        for x in assessment.checks
        if x.status == "skipped" and CHECKS[x.id].clause
    )
    return join(annex.words("comma"), names)
