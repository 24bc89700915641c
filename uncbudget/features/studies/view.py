"""The section of a study in the output, and how each of its terms follows from it."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from uncbudget.budget.studies import GaugeRR, Linearity, Study, Type1
from uncbudget.budget.types import StudyTerm
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Heading, Plot, Table
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Text, equation
from uncbudget.document.row_symbols import symbol_of
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.studies.rows import study_rows
from uncbudget.features.studies import gauge_rr, gauge_rr_charts, on_references
from uncbudget.features.studies.shown import Shown


class StudyView(NamedTuple):
    """What shows one kind of study. Each function takes the study and a `Shown`."""

    figures: Callable[[Any, Shown], Iterator[Block]]
    data: Callable[[Any, Shown], Iterator[Table]]
    charts: Callable[[Any, Shown], Iterator[Plot]]


VIEWS: dict[type, StudyView] = {
    Type1: StudyView(
        on_references.type_1_figures, on_references.type_1_data, on_references.type_1_charts
    ),
    GaugeRR: StudyView(
        gauge_rr.gauge_rr_figures, gauge_rr.gauge_rr_data, gauge_rr_charts.gauge_rr_charts
    ),
    Linearity: StudyView(
        on_references.linearity_figures,
        on_references.linearity_data,
        on_references.linearity_charts,
    ),
}


def study_sections(evaluation: Evaluation, language: str) -> Iterator[Block]:
    """Yield a section for each study."""
    for row, component, study in study_rows(evaluation.total):
        yield Heading(component.name, 2, symbol=symbol_of(row, evaluation))
        yield from study_figures(study, row, evaluation, language)


def study_figures(
    study: Study, row: EvaluatedRow, evaluation: Evaluation, language: str
) -> Iterator[Block]:
    """Yield the tables of one study."""
    return VIEWS[type(study)].figures(study, Shown(row, evaluation, language))


def term_lines(row: EvaluatedRow, evaluation: Evaluation, language: str) -> tuple[Text, Text]:
    """Return the sentence that says what a study's term is, and the formula of its u."""
    term, u = row.study_term, symbol_of(row, evaluation)
    assert term
    study = next(x.study for x in study_rows(evaluation.total) if x.row.address == row.address[:-1])
    key, law = _origin(term, study)
    size = numbers.in_row_unit(term.size, row.row_unit)
    steps: list[Text] = [formula(law)] if law else []
    if term.name == "BI":
        steps.append(formula("{b} / √3", b=size))
    elif term.averaged > 1:
        steps = [formula("{s}/√m", s=steps[0]), formula("{s} / √{m}", s=size, m=term.averaged)]
    said = sentence(language, f"study.origin.{key}")
    return said, equation(u, *steps, numbers.in_row_unit(row.u, row.row_unit))


def _origin(term: StudyTerm, study: Study) -> tuple[str, str]:
    """Return the name of the sentence, and the template of the formula."""
    if isinstance(study, Type1):
        return ("bias", "|b|/√3") if term.name == "BI" else ("on_reference", "s")
    if isinstance(study, Linearity):
        return {
            "BI": ("largest_bias", "|b|/√3"),
            "LIN": ("lack_of_fit", "√(SS_LIN/(N - 2))"),
            "EVR": ("pure_error", "u_EVR"),
        }[term.name]
    if term.name == "EVO":
        return "on_parts", "EV" if study.ranges else "√(MS_E)"
    if not term.size:
        return "pooled" if term.name == "IA" and study.pooled else "zero", ""
    if term.name == "IA":
        return "interaction", "√((MS_PO - MS_E)/r)"
    if study.ranges:
        return "operators_by_range", "AV"
    return "operators", "√((MS_O - MS_E)/(p·r))" if study.pooled else "√((MS_O - MS_PO)/(p·r))"
