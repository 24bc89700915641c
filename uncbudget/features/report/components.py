"""A report's clauses on the standard uncertainties: each input, its components, and their sum."""

from collections.abc import Iterator

from uncbudget.budget.types import Bound, Component, Input, Line, RowAddress, ThermalTerm, TypeAData
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Cell, Paragraph, paragraph
from uncbudget.document.conventions import understood
from uncbudget.document.maths.specifications import (
    VALUE_DIGITS,
    as_bounds,
    explained,
    specification,
)
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import PLUS, Text, equation, join, joined
from uncbudget.document.row_symbols import is_relative, squared, symbol_of
from uncbudget.document.statement import symbol_with_p
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.studies.iso_22514 import is_outweighed
from uncbudget.features.assessment import Assessment
from uncbudget.features.evaluate import arithmetic, read_back
from uncbudget.features.evaluate.repeats import repeated_inputs
from uncbudget.features.evaluate.tables import has_correlated_parts, sensitivity_text
from uncbudget.features.report.annex import Annex
from uncbudget.features.report.overview import certified_text
from uncbudget.features.report.sources import line_clause, link_clause
from uncbudget.features.report.studies import study_clause, term_clause
from uncbudget.features.report.type_a import type_a_blocks
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.specifications.tree import READING
from uncbudget.problems import Fault

_MOST_NAMED_TERMS = 7


def components_section(assessment: Assessment, annex: Annex) -> Iterator[Block]:
    """Yield a clause for each row, nested as the rows are."""
    evaluation = assessment.evaluation
    yield annex.heading(1, annex.words("report.components"))
    yield from annex.for_one_point(assessment)
    bases = (arithmetic.share_base(row) for row in evaluation.total.walk() if row.estimate)
    base, scope = next(filter(None, bases), None), evaluation.scope
    if (
        scope.of_result
        and scope.value is not None
        and scope.value_unit
        and evaluation.budget.percent_of
    ):
        name, y = (
            evaluation.budget.percent_of.name,
            numbers.quantity(Quantity(scope.value, scope.value_unit), VALUE_DIGITS),
        )
        yield annex.text("clause.percent_of", base=named(name, y) if name else y)
    if base:
        yield annex.text("clause.divided_by" if scope.of_result else "clause.shares_of", value=base)
    writer = _Writer(evaluation, annex)
    for row in evaluation.total.parts:
        # The model lists the constants, and the second-order terms follow the sensitivities.
        if row.parts or (isinstance(row.origin, Component) and not row.second_order):
            yield from writer.clause(row)


def sum_of_parts(row: EvaluatedRow, u: Text, evaluation: Evaluation) -> Text:
    """Return the root sum of squares of a row's parts, in symbols and then in numbers."""
    parts = [part for part in row.parts if part.u and part.factor and row.counts(part)]
    steps = arithmetic.root_sum(row)
    if has_correlated_parts(row, evaluation) or not parts or any(x.is_negative for x in parts):
        return equation(u, steps)
    names = [symbol_of(part, evaluation) for part in parts]
    is_plain = all(abs(x.factor or 0) == 1 and x.row_unit == row.row_unit for x in parts)
    if is_plain and len(parts) == 1:
        return equation(u, names[0], steps)
    if is_plain and len(parts) <= _MOST_NAMED_TERMS:
        return equation(u, formula("√({terms})", terms=join(PLUS, map(squared, names))), steps)
    return equation(u, formula("√(Σuᵢ²)" if is_plain else "√(Σ(cᵢuᵢ)²)"), steps)


def _with_note(note: str | None, blocks: Iterator[Block]) -> Iterator[Block]:
    """Yield the blocks, with the user's note at the start of the first paragraph."""
    first = next(blocks)
    if note and isinstance(first, Paragraph):
        yield Paragraph([Cell(note), *first.lines])
    else:
        yield from [paragraph(note), first] if note else [first]
    yield from blocks


class _Writer:
    def __init__(self, evaluation: Evaluation, annex: Annex) -> None:
        self.evaluation, self.annex = evaluation, annex
        self.repeated = repeated_inputs(evaluation)
        self.numbers: dict[RowAddress, str] = {}

    def clause(self, row: EvaluatedRow) -> Iterator[Block]:
        annex, origin, u = self.annex, row.origin, symbol_of(row, self.evaluation)
        assert origin
        if isinstance(origin, Input):
            key = "clause.named_input" if origin.name else "clause.input"
        else:
            key = "clause.relative" if is_relative(row, self.evaluation) else "clause.component"
        title = annex.words(key, name=origin.name_in(annex.language), x=symbol(origin.symbol), u=u)
        heading = annex.heading(len(row.address) + 1, title)
        self.numbers[row.address] = heading.number
        yield heading
        if isinstance(origin, Component):
            yield from _with_note(origin.note, self.component(row, origin, u))
        elif earlier := self.repeated.get(row.address):
            other, number = symbol_of(earlier, self.evaluation), self.numbers[earlier.address]
            yield annex.text("clause.repeats", other=other, number=number)
            yield annex.formula(equation(u, other, numbers.in_row_unit(row.u, row.row_unit)))
        else:
            yield from self.group(row, u, takes_largest=False)

    def group(self, row: EvaluatedRow, u: Text, *, takes_largest: bool) -> Iterator[Block]:
        annex, evaluation = self.annex, self.evaluation
        if len(row.parts) > 1:
            names = (
                joined(x.origin.name_in(annex.language), " ", symbol_of(x, evaluation))
                for x in row.parts
                if x.origin
            )
            yield annex.text("clause.parts", u=u, names=join(annex.words("list"), names))
        for part in row.parts:
            yield from self.clause(part)
        if len(row.parts) == 1:
            yield annex.text("clause.only_part", u=u)
        else:
            yield annex.heading(len(row.address) + 2, annex.words("clause.sum", u=u))
            key = "correlated" if has_correlated_parts(row, evaluation) else "independent"
            yield annex.text(f"clause.{'largest' if takes_largest else key}")
        if takes_largest:
            yield annex.formula(equation(u, arithmetic.largest(row)))
        else:
            yield annex.formula(sum_of_parts(row, u, evaluation))

    def component(self, row: EvaluatedRow, origin: Component, u: Text) -> Iterator[Block]:
        annex, basis, estimate = self.annex, origin.basis, row.estimate
        if study := origin.study:
            yield from study_clause(study, row, self.evaluation, annex)
        if origin.negligible_reason:
            amount = self.amount(row, origin, basis) if isinstance(basis, Bound) else ""
            reason = origin.negligible_reason.rstrip(".。")
            key = "clause.negligible" if origin.has_reason else "clause.no_reason"
            yield annex.sentences(amount, annex.words(key, reason=reason))
            return
        if estimate is None:
            yield from self.group(row, u, takes_largest=origin.kind.takes_largest)
            if origin.dof:
                yield annex.text("clause.own_dof", u=u, dof=numbers.degrees_of_freedom(row.dof))
        elif row.study_term:
            yield from term_clause(row, self.evaluation, annex)
        elif isinstance(basis, TypeAData):
            yield from type_a_blocks(row, basis, u, annex)
        elif isinstance(basis, ThermalTerm):
            yield from self.thermal(row, origin, basis, estimate, u)
        elif isinstance(basis, Line):
            yield from line_clause(basis, row, self.evaluation, u, annex)
        elif row.upstream:
            yield from link_clause(row, self.evaluation, u, annex)
        else:
            assert isinstance(basis, Bound)
            yield from self.bound(row, origin, basis, estimate, u)
        if is_outweighed(row, self.evaluation):
            yield annex.text("iso.not_counted")
        if origin.sensitivity:
            read = origin.sensitivity.amount.formula
            known = row.scope.parameters if row.scope else {}
            typed = (
                explained(specification(read), read, annex.language, known)
                if read.parameters
                else specification(read)
            )
            total = sensitivity_text(row, self.evaluation.total)
            key = "same_sensitivity" if str(understood(typed)) == str(total) else "sensitivity"
            yield annex.text(f"clause.{key}", typed=typed, total=total)

    def amount(self, row: EvaluatedRow, origin: Component, basis: Bound) -> Text:
        """Return the sentence that says what a component's amount is."""
        annex, kind, read = self.annex, origin.kind, basis.amount.formula
        try:
            values = row.scope.unrecorded().bound(basis.amount) if row.scope else {}
        except Fault:  # a negligible component may lack a value
            values = {}
        forms = {
            "bounds": as_bounds(read, annex.language),
            "size": specification(read),
            "named": named(kind.letter, specification(read)),
            "certified": certified_text(basis, self.evaluation.budget)
            if kind.is_certificate
            else "",
        }
        said = annex.words(kind.basis, **forms)
        is_negative = row.scope and (row.scope.value or 0) < 0
        x = "symbols.magnitude" if is_negative else "symbols.reading"
        if (
            row.scope
            and row.scope.of_result
            and {READING} == read.relative - {*row.scope.of_result}
        ):
            x = "symbols.base"
        said = explained(said, read, annex.language, values, x)
        if row.scope and row.estimate:
            midpoint = read_back.midpoint(basis.amount, row.scope, row.row_unit, annex.language)
            said = joined(said, midpoint)
        return annex.words("sentence", text=said)

    def bound(
        self, row: EvaluatedRow, origin: Component, basis: Bound, estimate: Estimate, u: Text
    ) -> Iterator[Block]:
        annex, kind = self.annex, origin.kind
        sides = arithmetic.amount_sides(basis, row)
        factor = [] if kind.is_u else [named("k", numbers.divisor(estimate.divisor))]
        if kind.is_certificate and basis.shape.k:  # the first sentence has it
            factor = []
        shape = [] if kind.is_certificate else arithmetic.shape_numbers(basis.shape, estimate)
        yield annex.sentences(self.amount(row, origin, basis), self.type_b(row, shape, factor))
        if kind.is_u:
            yield annex.formula(equation(u, *sides))
            return
        letter = symbol(kind.letter)
        if kind.is_certificate:
            letter = symbol_with_p(
                None if basis.shape.k else basis.shape.p,
                is_relative=is_relative(row, self.evaluation),
            )
        if len(sides) > 1:
            yield annex.formula(equation(letter, *sides))
        yield from map(annex.formula, arithmetic.from_amount(letter, kind, row, u))

    def thermal(
        self, row: EvaluatedRow, origin: Component, basis: ThermalTerm, estimate: Estimate, u: Text
    ) -> Iterator[Block]:
        annex, (length, alpha, temperature) = self.annex, arithmetic.thermal_factors(estimate)
        said = annex.words(
            origin.kind.basis,
            length=length,
            alpha=alpha,
            temperature=temperature,
            reference=arithmetic.REFERENCE_TEMPERATURE,
        )
        factor = named("k", numbers.divisor(estimate.divisor))
        shape = self.type_b(row, arithmetic.shape_numbers(basis.shape, estimate), [factor])
        yield annex.sentences(annex.words("sentence", text=said), shape)
        yield from map(annex.formula, arithmetic.thermal(basis.form, estimate, row, u))

    def type_b(self, row: EvaluatedRow, shape: list[Text], factor: list[Text]) -> Text:
        """Return the sentence that gives the distribution, and leads to the formulas."""
        assert row.estimate
        annex = self.annex
        facts = [
            *shape,
            *(annex.words("clause.factor", k=k) for k in factor),
            annex.freedom(row.dof),
        ]
        name = annex.distribution(row.estimate.distribution)
        if notes := join(annex.words("pause"), facts):
            name = annex.words("symbols.explained", text=name, notes=notes)
        return annex.words("clause.type_b", distribution=name)
