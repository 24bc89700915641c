"""A report's measurement model, with the meaning of its symbols, and its sensitivities."""

import re
from collections.abc import Iterator, Sequence

from uncbudget.budget.types import Budget, Line, Link, names_used, unit_of
from uncbudget.checks.warnings.errors_of_indication import is_an_error
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Legend
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import Text
from uncbudget.document.maths.typed import model_equations
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.given_values import given_values
from uncbudget.features.assessment import Assessment
from uncbudget.features.evaluate.detail import derivative
from uncbudget.features.evaluate.outputs import with_all_equations
from uncbudget.features.evaluate.tables import is_direct
from uncbudget.features.report.annex import Annex
from uncbudget.notation.quantities import Quantity

_MOST_SENSITIVITIES = 12  # more are only in the summary table
_OF_INDICATION = re.compile(r"u\(([^\W\d_]+)_?[0-9]+\)")


def model_section(assessment: Assessment, annex: Annex) -> Iterator[Block]:
    """Yield the equations and the list of their symbols."""
    evaluation, outputs = assessment.evaluation, [x.evaluation for x in assessment.outputs]
    budget = with_all_equations(assessment) if outputs else evaluation.budget
    yield annex.heading(1, annex.words("report.model"))
    has_title = "title" in budget.places
    meaning = annex.words("legend.titled" if has_title else "legend.measurand", title=budget.title)
    entries = [(symbol(budget.measurand), meaning)]
    if outputs:
        entries = [(symbol(x.budget.measurand), annex.words("outputs.legend")) for x in outputs]
    results = [each.budget.equations[-1].symbol for each in outputs or [evaluation] if each.model]
    if budget.equations:
        shown = [annex.formula(each) for each in model_equations(budget)]
        yield from shown
        entries += [
            (symbol(each.symbol), annex.words("legend.intermediate", number=line.number))
            for each, line in zip(budget.equations, shown, strict=True)
            if each.symbol not in results
        ]
        entries += _inputs_and_parameters(outputs or [evaluation], annex)
    else:
        x, key = _measured(evaluation)
        entries.append((x, annex.words(key)))
        if not is_direct(evaluation):
            x = formula("{x} + Σcᵢeᵢ", x=x)
            entries += [(symbol(f"{each}ᵢ"), annex.words(f"legend.{each}")) for each in ("c", "e")]
        yield annex.formula(named(budget.measurand, x))
    yield from (annex.text("legend.where"), Legend(entries))
    if budget.equations and budget.components:
        yield annex.text("report.beside")
    if budget.per_set:
        yield annex.text("detail.per_set")


def sensitivities(evaluation: Evaluation, annex: Annex) -> Iterator[Block]:
    """Yield the sensitivity of each input, or say why none is needed."""
    budget, total = evaluation.budget, evaluation.total
    yield annex.heading(2, annex.words("report.sensitivities"))
    if is_direct(evaluation):
        yield annex.text("report.direct")
    elif not budget.equations or len(budget.inputs) > _MOST_SENSITIVITIES:
        yield annex.text("report.weighted")
    else:
        yield annex.text("report.derivatives")
        for each, row in zip(budget.inputs, total.parts, strict=False):
            if row.parts:
                c = derivative(row, evaluation)
                yield annex.formula(formula("c({x}) = {c}", x=symbol(each.symbol), c=c))
        if budget.components:
            yield annex.text("report.others_weighted")


def _measured(evaluation: Evaluation) -> tuple[Text, str]:
    """Return the symbol of what a budget with no model measures, and the key of its meaning."""
    budget = evaluation.budget
    for each in given_values(budget):
        basis = each.component.basis
        if isinstance(basis, Line) and each.value == budget.value:
            name = "x" if basis.inverse else "y"
            return symbol(name.upper() if name == budget.measurand else name), "legend.line"
        if isinstance(basis, Link) and each.value == budget.value:
            return _indication(budget), "legend.link"
    return _indication(budget), "legend.error" if is_an_error(evaluation) else "legend.indication"


def _indication(budget: Budget) -> Text:
    """Return `d` if the components are called `u(d1)`, `u(d2)` and so on, or else `x`."""
    found = [_OF_INDICATION.fullmatch(each.symbol) for each in budget.components]
    first, *others = {each and each[1] for each in found}
    usual = "X" if budget.measurand == "x" else "x"
    return symbol(first if first and not others and first != budget.measurand else usual)


def _inputs_and_parameters(
    outputs: Sequence[Evaluation], annex: Annex
) -> Iterator[tuple[Text, Text]]:
    evaluation, budget = outputs[0], outputs[0].budget
    for each in budget.inputs:
        value = Quantity(evaluation.estimates[each.symbol], unit_of(each.value))
        key = "legend.input" if each.components else "legend.constant"
        name = each.name or annex.words("report.input")
        yield symbol(each.symbol), annex.words(key, name=name, value=numbers.quantity(value, 10))
    parameters = {
        name: output.scope.parameters[name]
        for output in outputs
        for name in names_used(output.budget.equations) - evaluation.estimates.keys()
    }
    for name, value in sorted(parameters.items()):
        yield symbol(name), annex.words("legend.parameter", value=numbers.quantity(value))
