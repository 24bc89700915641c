"""A report's measurement model, with the meaning of its symbols, and its sensitivities."""

import re
from collections.abc import Iterator

from uncbudget.budget.types import Budget, names_used, unit_of
from uncbudget.checks.warnings.errors_of_indication import is_an_error
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Legend
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import Text
from uncbudget.document.maths.typed import model_equations
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.evaluate.detail import derivative
from uncbudget.features.evaluate.tables import is_direct
from uncbudget.features.report.annex import Annex
from uncbudget.notation.quantities import Quantity

_MOST_SENSITIVITIES = 12  # more are only in the summary table
_OF_INDICATION = re.compile(r"u\(([^\W\d_]+)_?[0-9]+\)")


def model_section(evaluation: Evaluation, annex: Annex) -> Iterator[Block]:
    """Yield the equations and the list of their symbols."""
    budget = evaluation.budget
    yield annex.heading(1, annex.words("report.model"))
    has_title = "title" in budget.places
    meaning = annex.words("legend.titled" if has_title else "legend.measurand", title=budget.title)
    entries = [(symbol(budget.measurand), meaning)]
    if budget.equations:
        shown = [annex.formula(each) for each in model_equations(budget)]
        yield from shown
        entries += [
            (symbol(each.symbol), annex.words("legend.intermediate", number=line.number))
            for each, line in zip(budget.equations[:-1], shown, strict=False)
        ]
        entries += _inputs_and_parameters(evaluation, annex)
    else:
        x = _indication(budget)
        entries.append(
            (x, annex.words("legend.error" if is_an_error(evaluation) else "legend.indication"))
        )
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


def _indication(budget: Budget) -> Text:
    """Return `d` if the components are called `u(d1)`, `u(d2)` and so on, or else `x`."""
    found = [_OF_INDICATION.fullmatch(each.symbol) for each in budget.components]
    first, *others = {each and each[1] for each in found}
    usual = "X" if budget.measurand == "x" else "x"
    return symbol(first if first and not others and first != budget.measurand else usual)


def _inputs_and_parameters(evaluation: Evaluation, annex: Annex) -> Iterator[tuple[Text, Text]]:
    budget = evaluation.budget
    for each in budget.inputs:
        value = Quantity(evaluation.estimates[each.symbol], unit_of(each.value))
        key = "legend.input" if each.components else "legend.constant"
        name = each.name or annex.words("report.input")
        yield symbol(each.symbol), annex.words(key, name=name, value=numbers.quantity(value, 10))
    for name in sorted(names_used(budget.equations) - evaluation.estimates.keys()):
        value = evaluation.scope.parameters[name]
        yield symbol(name), annex.words("legend.parameter", value=numbers.quantity(value))
