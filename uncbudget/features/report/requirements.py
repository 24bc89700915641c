"""A report's derivation of the metrological requirements (guide clauses 4 and 5)."""

from collections.abc import Iterator

from uncbudget.checks.capability import is_two_sided
from uncbudget.checks.listing import CHECKS, check_text
from uncbudget.checks.ratios import width_text
from uncbudget.checks.record import EvaluatedCheck, SideBySide
from uncbudget.checks.rules.cp import CP, MIN_CP, cp_formula, largest_u_c_formula
from uncbudget.checks.rules.tur import TUR, tur_formula
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Cell, Column, Legend, Table
from uncbudget.document.maths.limits import limit_texts, subtracted, tolerance_as_drawn
from uncbudget.document.maths.specifications import VALUE_DIGITS
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula, message_text
from uncbudget.document.maths.tree import Text, equation
from uncbudget.document.statement import absolute, base_symbol
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.assessment import Assessment
from uncbudget.features.evaluate.view import TONES
from uncbudget.features.report.annex import Annex
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.tolerances import Tolerance
from uncbudget.notation.units.table import NO_UNIT


def requirements_section(assessment: Assessment, annex: Annex) -> Iterator[Block]:
    """Yield where the tolerance comes from, what it demands, and what the process has."""
    evaluation = assessment.evaluation
    tolerance, source = evaluation.budget.tolerance, evaluation.budget.overview.get("requirement")
    yield annex.heading(1, annex.words("report.checks"))
    yield from annex.for_one_point(assessment)
    if tolerance or source:
        yield annex.heading(2, annex.words("derived.customer"))
        label = annex.words("overview.requirement")
        yield annex.text("read.line", symbol=label, text=source or annex.words("derived.no_source"))
    if tolerance:
        yield from _limits(tolerance, evaluation, annex)
    if tolerance and assessment.cp is not None:
        yield from _capability(assessment.check(CP), tolerance, evaluation, annex)
    if assessment.check(TUR).value is not None:
        yield annex.heading(2, annex.words("demand.name.tur"))
        yield from (annex.text("derived.tur"), annex.formula(tur_formula(evaluation)))
    title = annex.words("derived.comparison")
    if tolerance or source:
        yield annex.heading(2, title)
    table, reference = annex.table(_table(assessment, annex), title)
    yield from (annex.text("derived.compared", table=reference), table)


def _limits(tolerance: Tolerance, evaluation: Evaluation, annex: Annex) -> Iterator[Block]:
    drawn = tolerance_as_drawn(tolerance, annex.language)
    lower, upper = limit_texts(tolerance.lower, tolerance.upper, tolerance.unit)
    if lower and upper:
        yield annex.text("derived.two_sided", tolerance=drawn, upper=upper, lower=lower)
        steps = formula("T = T_U - T_L"), subtracted(upper, lower), width_text(evaluation)
        yield annex.formula(equation(*steps))
    elif tolerance.is_zone:
        yield annex.text("derived.from_zero", tolerance=drawn, upper=upper)
    else:
        key = "derived.upper" if upper else "derived.lower"
        yield annex.text(key, tolerance=drawn, limit=upper or lower)


def _capability(
    check: EvaluatedCheck, tolerance: Tolerance, evaluation: Evaluation, annex: Annex
) -> Iterator[Block]:
    assert check.value is not None
    yield annex.heading(2, annex.words("detail.capability"))
    if evaluation.budget.units.relative and evaluation.scope.value is not None:
        yield annex.text("derived.absolute")
        share = numbers.in_row_unit(evaluation.u_c, evaluation.total.row_unit)
        value = Quantity(abs(evaluation.scope.value), evaluation.scope.value_unit or NO_UNIT)
        y = numbers.quantity(value, VALUE_DIGITS)
        u_c = absolute(evaluation.u_c, evaluation, 4)
        yield annex.formula(
            formula(
                "u_c = u_crel·{name} = {share} × {y} = {u_c}",
                name=base_symbol(evaluation),
                share=share,
                y=y,
                u_c=u_c,
            )
        )
    yield annex.text("derived.cp_two_sided" if is_two_sided(tolerance) else "derived.cp_one_sided")
    yield annex.formula(cp_formula(check.value, evaluation))
    if not is_two_sided(tolerance):
        yield annex.text("legend.where")
        yield Legend([(symbol("y"), annex.words("legend.value"))])
    if check.value > 0:
        least = numbers.trimmed(MIN_CP.of(evaluation.budget), 12)
        yield annex.text("derived.largest", least=least)
        yield annex.formula(largest_u_c_formula(check, evaluation))
    else:
        yield annex.text("improvement.outside")


def _table(assessment: Assessment, annex: Annex) -> Table:
    """Return a row for each check that was made, or of which something is known."""
    rows = []
    for check in assessment.checks:
        record, (demand, actual) = CHECKS[check.id], _sides(check, assessment.evaluation, annex)
        if not (demand or actual or (record.clause and assessment.evaluation.budget.tolerance)):
            continue
        rows.append(
            [
                Cell(requirement_name(check, annex)),
                Cell(demand or annex.words("derived.no_demand")),
                Cell(actual or annex.words("derived.no_actual")),
                verdict_cell(check, annex),
            ]
        )
    columns = [
        Column(annex.words("derived.item")),
        *(Column(annex.words(f"derived.{key}"), "prose") for key in ("demand", "actual")),
        Column(annex.words("report.verdict")),
    ]
    return Table(columns, rows)


def verdict_cell(check: EvaluatedCheck, annex: Annex, *, is_short: bool = False) -> Cell:
    """Return a check's verdict. A short one does not say that it is better than needed."""
    if check.status == "warn" and CHECKS[check.id].warns_of_excess:
        return Cell(annex.words("verdict.pass" if is_short else "verdict.excess"), "pass")
    return Cell(annex.words(f"verdict.{check.status}"), TONES[check.status])


def requirement_name(check: EvaluatedCheck, annex: Annex) -> Text:
    """Return the name of a check as a report has it."""
    record = CHECKS[check.id]
    return annex.words(record.full_name or record.name)


def _sides(check: EvaluatedCheck, evaluation: Evaluation, annex: Annex) -> SideBySide:
    if side_by_side := CHECKS[check.id].side_by_side:
        return side_by_side(check, evaluation, annex.language)
    if check.status == "skipped":
        return SideBySide("", "")
    return SideBySide("–", message_text(check_text(check, evaluation).message, annex.language))
