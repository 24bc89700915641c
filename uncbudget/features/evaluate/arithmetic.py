"""The formula of each row, written out with its numbers."""

import math

from uncbudget.budget.kind import Kind
from uncbudget.budget.types import Bound, DistributionShape, ThermalForm, TypeAData
from uncbudget.document import statement
from uncbudget.document.conventions import understood
from uncbudget.document.maths.specifications import VALUE_DIGITS, has_unnamed_base, specification
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import (
    MINUS,
    PLUS,
    TIMES,
    Brackets,
    Fraction,
    Function,
    Numeral,
    Operator,
    Power,
    Root,
    Text,
    WithUnit,
    distinct,
    equation,
    join,
    joined,
)
from uncbudget.document.numbers import (
    divisor,
    fixed,
    in_row_unit,
    per_kelvin,
    quantity,
    trimmed,
    typed_percent,
    with_unit,
)
from uncbudget.document.row_symbols import total_name
from uncbudget.document.statement import expanded_symbol
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow, RowUnit
from uncbudget.features.evaluate import read_back
from uncbudget.notation.numbers import is_number
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.specifications.tree import Number
from uncbudget.notation.units.table import MILLIMETRE

REFERENCE_TEMPERATURE = WithUnit(Numeral("20"), "°C")


def deviation(scatter: TypeAData, estimate: Estimate, row_unit: RowUnit) -> list[Text]:
    """Return how s follows from the samples, unless it is simply that of the only sample."""
    s = in_row_unit(estimate.a, row_unit)
    if scatter.by_range:
        span, coefficient = (
            in_row_unit(estimate.factors["R"], row_unit),
            fixed(estimate.factors["C"], 2),
        )
        return [formula("s = R/C = {R} / {C} = {s}", R=span, C=coefficient, s=s)]
    if len(estimate.spreads) == 1:
        return []
    samples = [((spread.n or 1) - 1, spread.s / row_unit.scale) for spread in estimate.spreads]
    terms = join(PLUS, (formula("{dof} × {square}", dof=n, square=_squared(x)) for n, x in samples))
    law, below = "s = √(Σνᵢsᵢ²/Σνᵢ)", sum(dof for dof, _ in samples)
    if scatter.prior:
        law, below = "s = √(((n1 - 1)s1² + (n0 - 1)s0²)/(n1 + n0 - 3))", below - 1
    root = formula("√(({terms})/{below})", terms=terms, below=below)
    return [formula(law), equation(symbol("s"), with_unit(root, row_unit.unit), s)]


def thermal_factors(estimate: Estimate) -> tuple[Text, Text, Text]:
    """Return the length, the coefficient of expansion and the temperature of a thermal term."""
    factors = estimate.factors
    length = with_unit(trimmed(factors["L"] / float(MILLIMETRE.scale), 10), MILLIMETRE)
    return length, per_kelvin(factors["α"]), WithUnit(trimmed(factors["Δt"], 6), "K")


def thermal(form: ThermalForm, estimate: Estimate, row: EvaluatedRow, u: Text) -> list[Text]:
    """Return the formulas of a thermal component's half-width and of its `u`."""
    length, alpha, temperature = thermal_factors(estimate)
    law = formula(form.law, t0=REFERENCE_TEMPERATURE)
    product = [length, temperature, alpha] if form.alpha_is_last else [length, alpha, temperature]
    put_in, row_unit = join(TIMES, product), row.row_unit
    if base := share_base(row):
        law, put_in = joined(law, Operator("/"), symbol("y")), _share(put_in, base)
    half_width = equation(law, put_in, in_row_unit(estimate.a, row_unit))
    return [half_width, _quotient(symbol("a"), estimate, row_unit, u)]


def bound(basis: Bound, kind: Kind, row: EvaluatedRow, u: Text, language: str) -> list[Text]:
    """Return the formulas of a component's amount and of its `u`, in one or two lines."""
    assert row.scope
    assert row.estimate
    if kind.is_u:
        return [equation(u, *amount_sides(basis, row))]
    midpoint = read_back.midpoint(basis.amount, row.scope, row.row_unit, language)
    given = joined(equation(symbol(kind.letter), *amount_sides(basis, row)), midpoint)
    *halved, last = from_amount(symbol(kind.letter), kind, row, u)
    return [join(", ", [given, *shape_numbers(basis.shape, row.estimate), *halved]), last]


def amount_sides(basis: Bound, row: EvaluatedRow) -> list[Text]:
    """Return the amount as it was understood, then with its numbers put in, then its size."""
    assert row.scope
    assert row.estimate
    read, size = basis.amount.formula, in_row_unit(row.estimate.amount, row.row_unit)
    given, worked = understood(specification(read)), read_back.worked(basis.amount, row.scope)
    if base := share_base(row):
        is_share = read.is_plain and read.relative
        return [size] if is_share else [_share(worked or given, base), size]
    if isinstance(read.tree, Number) and read.unit == row.row_unit.unit:
        return [given]
    if is_number(read.text.lstrip("± ")) and not read.relative:
        return [size]
    return distinct(
        filter(None, ["" if worked and has_unnamed_base(read) else given, worked, size])
    )


def share_base(row: EvaluatedRow) -> Text:
    """Return the value that a row's sizes are divided by in a relative budget, or else ""."""
    scope, (_, unit, scale) = row.scope, row.row_unit
    if not (scope and scope.value and scope.value_unit) or scale == float(unit.scale):
        return ""
    return quantity(Quantity(abs(scope.value), scope.value_unit), VALUE_DIGITS)


def over_base(size: Text, row: EvaluatedRow) -> Text:
    """Return a size divided by the value if the row is a share of that, or else the size."""
    return _share(size, base) if (base := share_base(row)) else size


def shape_numbers(shape: DistributionShape, estimate: Estimate) -> list[Text]:
    """Return the numbers that the divisor follows from, if the distribution alone does not say."""
    stated = [formula("p = {p}", p=typed_percent(shape.p))] if shape.p else []
    if shape.distribution == "trapezoidal":
        stated.append(formula("β = {beta}, k = √(6/(1 + β²))", beta=trimmed(shape.beta)))
    if shape.d:
        stated.append(formula("d/a = {r}, k = 3/√(3 + (d/a)²)", r=trimmed(estimate.parameter)))
    return stated


def from_amount(letter: Text, kind: Kind, row: EvaluatedRow, u: Text) -> list[Text]:
    """Return the formulas that lead from the amount, whose symbol is `letter`, to `u`."""
    estimate, row_unit = row.estimate, row.row_unit
    assert estimate
    if kind.u_formula:
        return [equation(u, formula(kind.u_formula), in_row_unit(estimate.u, row_unit))]
    if kind.half_widths == 1:
        return [_quotient(letter, estimate, row_unit, u)]
    share = formula("{letter}/{n}", letter=letter, n=kind.half_widths)
    half_width = equation(symbol("a"), share, in_row_unit(estimate.a, row_unit))
    return [half_width, _quotient(symbol("a"), estimate, row_unit, u)]


def of_mean(basis: TypeAData, estimate: Estimate, row_unit: RowUnit, u: Text) -> Text:
    """Return `u = s`, or `u = s/√m` if a result is a mean, with the numbers."""
    size, m = in_row_unit(estimate.u, row_unit), basis.averaged
    if m == 1:
        return equation(u, symbol("s"), size)
    return equation(u, formula("s/√m = {s} / √{m}", s=in_row_unit(estimate.a, row_unit), m=m), size)


def largest(row: EvaluatedRow) -> Text:
    """Return a group's largest part, as in `max(0.29, 0.41) µm = 0.41 µm`."""
    choice = Function("max", tuple(map(trimmed, _sizes(row))))
    return equation(with_unit(choice, row.row_unit.unit), in_row_unit(row.u, row.row_unit))


def root_sum(row: EvaluatedRow) -> Text:
    """Return `√(7.299² + 3.032²) µm = 7.904 µm`, with what correlations add as a last term."""
    pairs = zip(_sizes(row), row.parts, strict=True)
    signed = [(size, part.is_negative) for size, part in pairs if row.counts(part)]
    sizes, taken_off = ([x for x, own in signed if x and own == wanted] for wanted in (False, True))
    result = in_row_unit(row.u, row.row_unit)
    if len(sizes) + len(taken_off) < 2:
        return result
    terms = join(MINUS, [join(PLUS, map(_squared, sizes)), *map(_squared, taken_off)])
    law: Text = ""
    squares = math.fsum(size * size for size in sizes)
    cross = (row.u / row.row_unit.scale) ** 2 - squares + math.fsum(x * x for x in taken_off)
    if abs(cross) > 1e-12 * squares:
        terms = joined(terms, MINUS if cross < 0 else PLUS, trimmed(abs(cross)))
        law = formula("√(Σ(cᵢuᵢ)² + 2Σcᵢcⱼrᵢⱼuᵢuⱼ)")
    return equation(law, with_unit(Root(Brackets(terms)), row.row_unit.unit), result)


def expanded(evaluation: Evaluation) -> Text:
    """Return `U = k·u_c` with its numbers."""
    total, name = evaluation.total, symbol(total_name(evaluation))
    u_c, result = (in_row_unit(size, total.row_unit) for size in (total.u, evaluation.U))
    steps = formula("k·{name} = {k} × {u}", name=name, k=trimmed(evaluation.k), u=u_c)
    return equation(expanded_symbol(evaluation), steps, result)


def other_form(evaluation: Evaluation) -> list[Text]:
    """Return how U_rel follows from U, or U from U_rel, if `percent_of` asks for both."""
    budget, scope, share = evaluation.budget, evaluation.scope, evaluation.U_rel
    if not (budget.percent_of and share and scope.value and scope.value_unit):
        return []
    p, name = budget.coverage.p, statement.base_symbol(evaluation)
    U, U_rel = statement.symbol_with_p(p), statement.symbol_with_p(p, is_relative=True)
    size = in_row_unit(evaluation.U, RowUnit.of(budget.units.absolute))
    part = in_row_unit(share, RowUnit.of(statement.share_unit(evaluation)))
    base = quantity(Quantity(abs(scope.value), scope.value_unit), VALUE_DIGITS)
    if budget.units.relative:
        return [equation(U, joined(U_rel, TIMES, name), joined(part, TIMES, base), size)]
    return [equation(U_rel, Fraction(U, name), _share(size, base), part)]


def _quotient(letter: Text, estimate: Estimate, row_unit: RowUnit, u: Text) -> Text:
    a, k = in_row_unit(estimate.a, row_unit), divisor(estimate.divisor)
    steps = formula("{letter}/k = {a} / {k}", letter=letter, a=a, k=k)
    return equation(u, steps, in_row_unit(estimate.u, row_unit))


def _share(size: Text, base: Text) -> Text:
    return Fraction(Brackets(size), Brackets(base), " / ")


def _sizes(row: EvaluatedRow) -> list[float]:
    return [abs(part.factor or 0) * part.u / row.row_unit.scale for part in row.parts]


def _squared(number: float) -> Power:
    text = trimmed(number)
    return Power(Brackets(text) if text.power else text, 2)
