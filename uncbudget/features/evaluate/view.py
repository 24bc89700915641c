"""What `eval` prints for one budget."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from uncbudget.budget.types import Layout
from uncbudget.checks.listing import CHECKS, check_names, check_text
from uncbudget.checks.ratios import width_text
from uncbudget.checks.record import EvaluatedCheck
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import (
    Block,
    Cell,
    Column,
    Diagnostic,
    Heading,
    Paragraph,
    Table,
    Tone,
    facts,
)
from uncbudget.document.conventions import with_celsius_sign
from uncbudget.document.maths.symbols import named
from uncbudget.document.maths.templates import formula, message_text, sentence
from uncbudget.document.maths.tree import Text, WithUnit, join, joined
from uncbudget.document.maths.typed import model_equations
from uncbudget.document.point_labels import grouped, point_label, point_labels
from uncbudget.document.row_symbols import quantity_symbol
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.advice.calculation import AssessedAdvice
from uncbudget.features.assessment import Assessment
from uncbudget.features.evaluate import read_back
from uncbudget.features.evaluate.data_files import data_text
from uncbudget.features.evaluate.shown_units import with_suitable_units
from uncbudget.features.evaluate.tables import layout_of, summary_table
from uncbudget.messages import phrase
from uncbudget.problems import Fault, Problem, Source, in_file_order, location

TONES: dict[str, Tone] = {
    "pass": "pass",
    "warn": "warn",
    "fail": "fail",
    "skipped": "faint",
    "unchecked": "warn",
    "invalid": "fail",
}


class Options(NamedTuple):
    """What to show of a budget."""

    layout: Layout | None = None
    detail: bool = False
    show_file: bool = False
    strict: bool = False
    advice: AssessedAdvice | None = None
    facts_shown: Sequence[str] = ()  # the keys of those that stand above all the outputs
    is_repeat: bool = False  # an earlier output has shown the same components
    lists_warnings: bool = True
    only_studies: bool = False  # there is no file, so checks that need more keys are not listed

    def is_judged(self, assessment: Assessment) -> bool:
        """Return False for a budget with no requirements, unless `strict` makes that a failure."""
        return assessment.has_requirements or self.strict

    def lists(self, check: EvaluatedCheck, *, is_judged: bool) -> bool:
        """Return False for a skipped check that is of no interest."""
        if check.status != "skipped":
            return True
        return CHECKS[check.id].remedy is not None if self.only_studies else is_judged


def budget_document(assessment: Assessment, language: str, options: Options) -> Sequence[Block]:
    """Return the blocks of one budget, from its title to its conclusion."""
    assessment = with_suitable_units(assessment)
    budget = assessment.evaluation.budget
    blocks: list[Block] = [Heading(budget.title)]
    conclusion = _conclusion
    if assessment.outputs:
        from uncbudget.features.evaluate import outputs_view

        blocks += outputs_view.outputs_blocks(assessment, language, options)
        conclusion = outputs_view.conclusion
    elif assessment.points:
        from uncbudget.features.evaluate.points.view import points_blocks

        blocks += points_blocks(assessment, language, options)
    else:
        blocks += result_blocks(assessment, language, options)
    if options.lists_warnings:
        blocks += warning_blocks(assessment.warnings, budget.source, language)
    if options.is_judged(assessment):
        last = Cell(conclusion(assessment, language), TONES[assessment.status])
        blocks.append(Paragraph([last]))
    return with_celsius_sign(blocks, language, (budget.source, *budget.files))


def result_blocks(assessment: Assessment, language: str, options: Options) -> Iterator[Block]:
    """Yield the blocks of one result, between its title and its warnings."""
    evaluation, is_judged = assessment.evaluation, options.is_judged(assessment)
    if (listed := _facts(evaluation, language, options)).rows:
        yield listed
    if options.detail:
        from uncbudget.features.evaluate.detail import workings

        yield from workings(assessment, language, is_repeat=options.is_repeat)
    elif evaluation.has_studies:
        from uncbudget.features.studies.view import study_sections

        yield from study_sections(evaluation, language)
        yield Heading(phrase(language, "detail.summary"), 2)
    yield summary_table(evaluation, layout_of(evaluation, options.layout), language)
    yield result_lines(evaluation)
    if evaluation.budget.coverage.by_trials and not options.detail:
        from uncbudget.features.monte_carlo.view import coverage_text

        said = sentence(language, "sentence", text=coverage_text(evaluation, language))
        yield Paragraph([Cell(said, "faint")])
    yield from standard_section(evaluation, language)
    if checks := [x for x in assessment.checks if options.lists(x, is_judged=is_judged)]:
        texts = (message_text(check_text(x, evaluation).message, language) for x in checks)
        yield checks_table(list(zip(checks, texts, strict=True)), language)
    if options.advice:
        from uncbudget.features.advice.view import section

        yield from section(options.advice, evaluation, language)
    if assessment.inspection:
        from uncbudget.features.conformity import view as conformity

        yield from conformity.section(assessment.inspection, language)
    if assessment.validation:
        from uncbudget.features.monte_carlo import view as monte_carlo

        yield from monte_carlo.section(assessment.validation, evaluation, language)


def standard_section(evaluation: Evaluation, language: str) -> Iterator[Block]:
    """Yield the section on ISO 22514-7, if the budget follows that standard."""
    if evaluation.system:
        from uncbudget.features.studies.iso_22514 import iso_section

        yield from iso_section(evaluation, language)


def opening(evaluation: Evaluation, language: str) -> list[Block]:
    """Return the title, the facts and the result, with which other commands start."""
    listed = _facts(evaluation, language, Options())
    result = Paragraph([Cell(statement.statement(evaluation), "strong")])
    return [Heading(evaluation.budget.title), *([listed] if listed.rows else []), result]


def warning_blocks(faults: Iterable[Fault], source: Source, language: str) -> list[Diagnostic]:
    """Return a block for each warning, in the order of their places in the file."""
    return [diagnostic(x, "warning", language) for x in in_file_order(faults, source, language)]


def diagnostic(problem: Problem, severity: str, language: str) -> Diagnostic:
    """Return an error or a warning, with the line of the file that it is about."""
    start = (problem.column or 1) - 1
    return Diagnostic(
        location=location(problem),
        severity=Cell(phrase(language, severity), "fail" if severity == "error" else "warn"),
        message=problem.message,
        line_number=problem.line,
        line=problem._text,
        marked=range(start, start + problem._length),
    )


def _facts(evaluation: Evaluation, language: str, options: Options) -> Table:
    texts = {
        "file": evaluation.budget.source.name if options.show_file else "",
        "point": point_label(evaluation.budget),
        **fact_texts(evaluation, language),
    }
    own = (key for key in texts if key not in options.facts_shown)
    return facts({phrase(language, f"fact.{key}"): texts[key] for key in own})


def fact_texts(evaluation: Evaluation, language: str) -> dict[str, Text]:
    """Return what the budget was understood to say, by the keys of the labels."""
    budget, instrument = evaluation.budget, evaluation.budget.instrument
    return {
        "tolerance": tolerance_text(evaluation, language),
        "instrument": ", ".join(filter(None, [instrument.name, instrument.id])),
        **_model_facts(evaluation),
        "read_as": join("\n", read_back.lines(evaluation, language)),
        "readings": "\n".join(
            dict.fromkeys(data_text(column, language) for column in budget.data_columns)
        ),
    }


def _model_facts(evaluation: Evaluation) -> dict[str, Text]:
    """Return the equations, parameters and correlations, by the keys of their labels."""
    budget, tolerance = evaluation.budget, evaluation.budget.tolerance
    parameters = [
        named(name, numbers.quantity(quantity))
        for name, quantity in evaluation.scope.used.items()
        if not (name == "T" and tolerance and quantity.si == tolerance.width)
        if name not in (each.name for each in budget.at)
    ]
    return {
        "model": join("\n", model_equations(budget)),
        "parameters": join(", ", sorted(parameters, key=str)),
        "correlations": join(", ", correlation_texts(evaluation)),
    }


def correlation_texts(evaluation: Evaluation) -> list[Text]:
    """Return `r(V, I) = -0.3553` for each pair that is correlated."""
    return [
        formula(
            "r({pair}) = {r}",
            pair=join(", ", (quantity_symbol(name, evaluation.budget) for name in each.names)),
            r=numbers.trimmed(each.r),
        )
        for each in evaluation.coefficients
    ]


def result_lines(evaluation: Evaluation) -> Paragraph:
    """Return the statement of the result, with U, U/T and the degrees of freedom."""
    beside = []
    if evaluation.budget.percent_of:
        beside += statement.both_forms(evaluation)
    elif evaluation.value is not None and evaluation.U and not evaluation.budget.units.relative:
        beside.append(statement.expanded(evaluation))
    if evaluation.U_over_T:
        share = WithUnit(numbers.significant(100 * evaluation.U_over_T), "%")
        beside.append(formula("U/T = {share}", share=share))
    beside.append(named("ν_eff", numbers.degrees_of_freedom(evaluation.total.dof)))
    return Paragraph([Cell(statement.statement(evaluation), "strong"), Cell(join(", ", beside))])


def checks_table(checks: Sequence[tuple[EvaluatedCheck, Text]], language: str) -> Table:
    """Return a row for each check and its finding, with the skipped ones last."""
    rows = []
    for check, text in sorted(checks, key=lambda each: each[0].status == "skipped"):
        tone: Tone = "faint" if check.status == "skipped" else ""
        rows.append(
            [
                Cell(phrase(language, f"status.{check.status}"), TONES[check.status]),
                Cell(sentence(language, CHECKS[check.id].name), tone),
                Cell(text, tone),
            ]
        )
    return Table([Column(""), Column(""), Column("", "prose")], rows)


def _conclusion(assessment: Assessment, language: str) -> Text:
    """Return the budget's status as a sentence."""
    checks = (check for each in assessment.each_point for check in each.checks)
    doubts = [CHECKS[x.id].warns_of_excess for x in checks if x.status == "warn"]
    if assessment.status == "warn" and all(doubts) and not assessment.warnings:
        return phrase(language, "conclusion.excess")
    names = failures(assessment, language)
    return sentence(language, f"conclusion.{assessment.status}", checks=names)


def failures(assessment: Assessment, language: str) -> Text:
    """Return the checks that fail, with their points if there are any: `TUR at L = 75 mm`."""
    if not assessment.points:
        return check_names(assessment.failed, language)
    groups = grouped(
        (x.evaluation.budget, check_names(x.failed, language)) for x in assessment.points
    )
    texts = (
        sentence(language, "points.failed", checks=checks, at=point_labels(budgets, language))
        for budgets, checks in groups
    )
    return join(phrase(language, "semicolon"), texts)


def tolerance_text(evaluation: Evaluation, language: str) -> Text:
    """Return the tolerance as it was typed and read, with its width, or "" if none."""
    tolerance = evaluation.budget.tolerance
    if tolerance is None:
        return ""
    text = read_back.tolerance(evaluation, language)
    return joined(text, ", ", named("T", width_text(evaluation))) if tolerance.width else text
