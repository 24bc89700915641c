"""`--detail`: a section for each row of the summary, so that every number can be checked."""

from collections.abc import Iterator

from uncbudget.budget.types import (
    Bound,
    Component,
    Group,
    Input,
    Line,
    Link,
    SecondOrderTerm,
    StudyTerm,
    ThermalTerm,
    TypeAData,
    unit_of,
)
from uncbudget.checks.rules.cp import cp_formula
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Block, Heading, paragraph
from uncbudget.document.conventions import understood
from uncbudget.document.maths.specifications import specification
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Text, equation, join, joined
from uncbudget.document.row_symbols import symbol_of, total_name
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.evaluation import Evaluation, whole_dof
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.features.assessment import Assessment
from uncbudget.features.evaluate import arithmetic
from uncbudget.features.evaluate.readings import sample_blocks
from uncbudget.features.evaluate.sources import detail as sources
from uncbudget.features.evaluate.tables import sensitivity_text
from uncbudget.features.monte_carlo.view import coverage_text
from uncbudget.messages import phrase, say
from uncbudget.notation.quantities import Quantity


def workings(assessment: Assessment, language: str, *, is_repeat: bool = False) -> Iterator[Block]:
    """Yield the section of each row, the totals, Cp, and the heading of the summary.

    `is_repeat` leaves out the inputs' components, which an earlier output has shown.
    """
    evaluation = assessment.evaluation
    for row in evaluation.total.parts if is_repeat else evaluation.total.walk():
        yield from _section(row, evaluation, language)
    if not is_repeat and any(row.upstream for row in evaluation.shared_rows):
        yield from sources.chain_blocks(evaluation, language)
    yield Heading(phrase(language, "detail.total"), 2)
    yield paragraph(*_totals(evaluation, language))
    if assessment.cp is not None:
        yield Heading(phrase(language, "detail.capability"), 2)
        yield paragraph(cp_formula(assessment.cp, evaluation))
    yield Heading(phrase(language, "detail.summary"), 2)


def _section(row: EvaluatedRow, evaluation: Evaluation, language: str) -> Iterator[Block]:
    origin, u = row.origin, symbol_of(row, evaluation)
    assert origin
    name = phrase(language, "order.term") if row.second_order else origin.name_in(language)
    yield Heading(name, 2, symbol=u)
    if isinstance(origin, Input):
        yield paragraph(*_input(row, origin, evaluation, language))
        return
    own = join(", ", (named(name, numbers.quantity(x)) for name, x in origin.parameters.items()))
    if preface := [text for text in (origin.note, own) if text]:
        yield paragraph(*preface)
    if isinstance(origin.basis, TypeAData) and row.estimate:
        yield from sample_blocks(origin.basis, row.estimate, row.row_unit, language)
    if isinstance(origin.basis, Line) and row.estimate:
        yield from sources.line_blocks(origin.basis, row, language)
    if study := origin.study:
        from uncbudget.features.studies.view import study_figures

        yield from study_figures(study, row, evaluation, language)
    lines = _component(row, origin, evaluation, u, language)
    if origin.sensitivity:
        typed = understood(specification(origin.sensitivity.amount.formula))
        total = sensitivity_text(row, evaluation.total)
        lines.append(sentence(language, "detail.sensitivity", typed=typed, total=total))
    yield paragraph(*lines)


def _input(row: EvaluatedRow, origin: Input, evaluation: Evaluation, language: str) -> list[Text]:
    value = Quantity(evaluation.estimates[origin.symbol], unit_of(origin.value))
    first = named(origin.symbol, numbers.quantity(value))
    if not row.parts:
        return [first, phrase(language, "detail.exact")]
    return [
        first,
        named("c", derivative(row, evaluation)),
        _subtotal(symbol_of(row, evaluation), arithmetic.root_sum(row), row),
    ]


def derivative(row: EvaluatedRow, evaluation: Evaluation) -> Text:
    """Return an input's partial derivative and its value. A relative one is divided by y."""
    assert row.origin
    y, x = symbol(evaluation.budget.measurand), symbol(row.origin.symbol)
    is_relative = evaluation.budget.units.relative
    base = (
        statement.base_symbol(evaluation) if evaluation.budget.percent_of else formula("|{y}|", y=y)
    )
    law = formula("1/{base}·∂{y}/∂{x}" if is_relative else "∂{y}/∂{x}", x=x, y=y, base=base)
    return equation(law, sensitivity_text(row, evaluation.total))


def effective_dof(evaluation: Evaluation, language: str) -> Text:
    """Return the effective degrees of freedom, and the formula that gave them."""
    key = "detail.correlated_dof" if evaluation.coefficients else "detail.dof"
    return sentence(language, key, dof=numbers.degrees_of_freedom(evaluation.total.dof))


def _subtotal(u: Text, steps: Text, row: EvaluatedRow) -> Text:
    return joined(equation(u, steps), ", ", named("ν", numbers.degrees_of_freedom(row.dof)))


def _component(
    row: EvaluatedRow, origin: Component, evaluation: Evaluation, u: Text, language: str
) -> list[Text]:
    if origin.negligible_reason:
        return [phrase(language, "detail.negligible", reason=origin.negligible_reason)]
    if row.second_order:
        return sources.formulas(row, evaluation, u, language)
    if row.estimate is None:
        steps = arithmetic.largest if origin.kind.takes_largest else arithmetic.root_sum
        return [_subtotal(u, steps(row), row)]
    description = sentence(
        language,
        "detail.kind",
        type=row.estimate.type,
        distribution=say(f"distribution.{row.estimate.distribution}"),
        dof=numbers.degrees_of_freedom(row.dof),
    )
    return [*_formulas(origin, row, evaluation, u, language), description]


def _formulas(
    origin: Component, row: EvaluatedRow, evaluation: Evaluation, u: Text, language: str
) -> list[Text]:
    estimate = row.estimate
    assert estimate
    match basis := origin.basis:
        case Bound():
            return arithmetic.bound(basis, origin.kind, row, u, language)
        case ThermalTerm():
            return arithmetic.thermal(basis.form, estimate, row, u)
        case TypeAData():
            return _type_a(basis, estimate, row.row_unit, u, language)
        case Line() | Link():
            return sources.formulas(row, evaluation, u, language)
        case StudyTerm():
            from uncbudget.features.studies.view import term_lines

            return list(term_lines(row, evaluation, language))
        case Group() | SecondOrderTerm() | None:
            raise AssertionError("this component has no estimate")


def _type_a(
    basis: TypeAData, estimate: Estimate, row_unit: RowUnit, u: Text, language: str
) -> list[Text]:
    steps, m = arithmetic.of_mean(basis, estimate, row_unit, u), basis.averaged
    last = sentence(language, "detail.single" if m == 1 else "detail.averaged", equation=steps, m=m)
    return [*arithmetic.deviation(basis, estimate, row_unit), last]


def _totals(evaluation: Evaluation, language: str) -> Iterator[Text]:
    """Yield the lines that give u_c, its degrees of freedom, k and U."""
    budget, total = evaluation.budget, evaluation.total
    if budget.per_set:
        yield phrase(language, "detail.per_set")
    yield named(total_name(evaluation), arithmetic.root_sum(total))
    yield effective_dof(evaluation, language)
    if budget.coverage.p:
        yield k_from_p(evaluation, language)
    yield arithmetic.expanded(evaluation)
    yield from arithmetic.other_form(evaluation)
    yield rounding(evaluation, language)


def k_from_p(evaluation: Evaluation, language: str) -> Text:
    """Return how k follows from p."""
    if evaluation.budget.coverage.by_trials:
        return coverage_text(evaluation, language)
    dof = numbers.degrees_of_freedom(whole_dof(evaluation.total.dof))
    p = numbers.typed_percent(evaluation.budget.coverage.p or 0.0)
    return sentence(language, "detail.student", p=p, k=statement.factor(evaluation), dof=dof)


def rounding(evaluation: Evaluation, language: str) -> Text:
    """Return how U is rounded, and the rounded U."""
    rule = evaluation.budget.rounding
    key = "detail.rounded_up" if rule.up else "detail.rounded"
    digits = say("detail.one_digit" if rule.digits == 1 else "detail.two_digits")
    return sentence(language, key, digits=digits, U=statement.expanded(evaluation))
