"""The capability statement, as laboratories write it."""

from decimal import Decimal

from uncbudget.budget.types import Budget
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Block, Bounded, Cell, Paragraph
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import (
    PLUS,
    Brackets,
    Operator,
    Text,
    WithUnit,
    distinct,
    equation,
    join,
    joined,
)
from uncbudget.document.point_labels import point_symbol
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.cmc.calculation import Cmc
from uncbudget.messages import phrase, say
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import LENGTH
from uncbudget.notation.units.table import UNITS, Unit

_STEPS_OF_A_CURVE = 60
_STEEPEST_PER_METRE = 10_000


def cmc_text(cmc: Cmc, budget: Budget, language: str, p: float | None = None) -> Text:
    """Return `U = (1.0 + 2.5L) µm, L in m`. In English, it can be pasted into a budget."""
    name = statement.symbol_with_p(p, is_relative=budget.units.relative or cmc.form == "relative")
    if cmc.form == "constant":
        return equation(name, numbers.with_unit(numbers.plain(cmc.a), cmc.unit))
    if cmc.form == "relative":
        share = cmc.b * cmc.unit.scale / cmc.at_unit.scale
        unit = statement.unit_for_share(float(share))
        return equation(name, numbers.with_unit(_two_digits(share / unit.scale), unit))
    entry, x = _entry_unit(cmc), _variable(cmc, budget)
    b = _two_digits(cmc.b * entry.scale / cmc.at_unit.scale)
    size = Brackets(x, "|", "|") if cmc.samples[0].x < 0 else x
    is_plain = len(str(x)) == 1 and str(x) not in "eEdx" and size is x and "e" not in str(b)
    term, a = joined(b, "" if is_plain else Operator("·"), size), numbers.plain(cmc.a)
    if cmc.form == "quadrature":
        whole = joined(Operator("Q"), Brackets(joined(a, ", ", term), "[", "]"))
    else:
        whole = Brackets(join(PLUS, [a if cmc.a else "", term]))
    unit_text = say("symbols.inches") if entry.symbol == "in" else WithUnit("", entry.symbol, "")
    clause = sentence(language, "symbols.unit", symbol=x, unit=unit_text) if entry.symbol else ""
    return join(
        phrase(language, "pause"), [equation(name, numbers.with_unit(whole, cmc.unit)), clause]
    )


def _variable(cmc: Cmc, budget: Budget) -> Text:
    """Return the symbol of the point, or `x` if the statement has a unit of the same name."""
    own = point_symbol(cmc.name, budget)
    return symbol("x") if str(own) in (cmc.unit.symbol, _entry_unit(cmc).symbol) else own


def _two_digits(number: Decimal) -> Text:
    return numbers.significant(number, 2)


def _entry_unit(cmc: Cmc) -> Unit:
    """Return the unit in which x is put in. By custom, a length is in metres."""
    metre, own = UNITS["m"], cmc.at_unit
    is_length = own.dimension == cmc.unit.dimension == LENGTH and own.metric
    return metre if is_length and cmc.b / own.scale < _STEEPEST_PER_METRE else own


def cmc_paragraph(cmc: Cmc, evaluations: list[Evaluation], language: str) -> Block:
    """Return the statement, with its range and its coverage."""
    budget = evaluations[0].budget
    low, high = (
        numbers.quantity(Quantity(Decimal(repr(cmc.samples[i].x)) * cmc.at_unit.scale, cmc.at_unit))
        for i in (0, -1)
    )
    span = (
        high
        if low == high
        else sentence(language, "span", low=numbers.start_of_span(low), high=high)
    )
    p, factors = budget.coverage.p, {each.k for each in evaluations}
    coverage = (statement.probability if p else statement.coverage)(evaluations[0])
    if not p and len(factors) > 1:
        coverage = sentence(language, "cmc.own_k")
    lines = [
        Cell(
            sentence(
                language,
                "cmc.lead",
                span=equation(
                    *distinct([_variable(cmc, budget), point_symbol(cmc.name, budget)]), span
                ),
            )
        ),
        Cell(
            join(phrase(language, "pause"), [cmc_text(cmc, budget, language, p), coverage]),
            "strong",
        ),
    ]
    if cmc.form == "quadrature":
        q = joined(Operator("Q"), Brackets(formula("a, b"), "[", "]"))
        lines.append(Cell(equation(q, formula("√(a² + b²)")), "faint"))
    return Paragraph(lines)


def cmc_chart(cmc: Cmc, budget: Budget, language: str) -> Bounded:
    """Return the chart of U at the points, under the curve of the statement."""
    low, high = cmc.samples[0].x, cmc.samples[-1].x
    xs = [low + (high - low) * i / _STEPS_OF_A_CURVE for i in range(_STEPS_OF_A_CURVE + 1)]
    name = statement.symbol_with_p(budget.coverage.p, is_relative=budget.units.relative)
    return Bounded(
        caption=sentence(language, "cmc.chart", U=name),
        axis=numbers.per_unit_title(point_symbol(cmc.name, budget), cmc.at_unit),
        y_axis=numbers.per_unit_title(name, cmc.unit),
        marks=cmc.samples,
        curve=[(x, cmc.at(x)) for x in xs],
    )
