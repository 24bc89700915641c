"""The statement of the result (GUM 7.2, guide formula 17)."""

from decimal import Decimal

from uncbudget.document import numbers
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.tree import (
    PLUS_MINUS,
    Brackets,
    Fraction,
    Joined,
    Numeral,
    Symbol,
    Text,
    equation,
    joined,
)
from uncbudget.document.rounding import last_place, round_at, round_significant
from uncbudget.engine.evaluation import Evaluation
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.table import DEGREE, MINUTE, PERCENT, SECOND, UNITS, Unit

_SMALLEST_PERCENT = 1e-4


def statement(evaluation: Evaluation) -> Text:
    """Return `D = (130.0504 ± 0.0062) mm, k = 2`, which is the same in every language."""
    return Joined((_result(evaluation, expanded_symbol(evaluation)), ", ", coverage(evaluation)))


def statement_for_programs(evaluation: Evaluation) -> str:
    """Return the statement with `U` in place of `U95`, so that a program can find it."""
    name = symbol_with_p(None, is_relative=evaluation.budget.units.relative)
    return f"{_result(evaluation, name)}, {coverage(evaluation)}"


def expanded_symbol(evaluation: Evaluation) -> Text:
    """Return `U`, or `U95` if k comes from p (JJF 1059.1, 5.2). A relative one is `U_rel`."""
    return symbol_with_p(evaluation.budget.coverage.p, is_relative=evaluation.budget.units.relative)


def symbol_with_p(p: float | None, *, is_relative: bool = False) -> Text:
    """Return the symbol of an expanded uncertainty that has this coverage probability, or none."""
    if not p:
        return symbol("U_rel" if is_relative else "U")
    index = f"{numbers.typed_percent(p).number}{'rel' * is_relative}"
    return Symbol(f"U{index}", "U", index)


def coverage(evaluation: Evaluation) -> Text:
    """Return `k = 2`, or `k = 2.09, p = 95 %`."""
    k = named("k", factor(evaluation))
    return joined(k, ", ", probability(evaluation)) if evaluation.budget.coverage.p else k


def probability(evaluation: Evaluation) -> Text:
    """Return `p = 95 %`, with the method's name if Monte Carlo gave the interval."""
    own = evaluation.budget.coverage
    return joined(named("p", numbers.typed_percent(own.p or 0)), " (Monte Carlo)" * own.by_trials)


def factor(evaluation: Evaluation) -> Text:
    """Return the coverage factor: three digits if it comes from p, or else up to six."""
    k = evaluation.k
    return numbers.significant(k) if evaluation.budget.coverage.p else numbers.trimmed(k, 6)


def expanded(evaluation: Evaluation) -> Text:
    """Return U as it is reported, in the budget's unit: `U = 6.2 µm`."""
    return equation(expanded_symbol(evaluation), reported(evaluation))


def both_forms(evaluation: Evaluation) -> list[Text]:
    """Return U in a unit and as a share, in a budget whose `percent_of` asks for both."""
    return list(filter(None, [absolute_form(evaluation), share_form(evaluation)]))


def absolute_form(evaluation: Evaluation) -> Text:
    """Return `U = 1.2 N·m`, even if the budget is relative."""
    name = symbol_with_p(evaluation.budget.coverage.p)
    return equation(name, reported_absolute(evaluation.U, evaluation))


def share_form(evaluation: Evaluation) -> Text:
    """Return `U_rel = U/Ts = 1.2 %`, or "" if the budget has no `percent_of` or no U_rel."""
    if not evaluation.budget.percent_of or evaluation.U_rel is None:
        return ""
    p, unit = evaluation.budget.coverage.p, share_unit(evaluation)
    rounded = rounded_as_U(evaluation.U_rel / float(unit.scale), evaluation)
    ratio = Fraction(symbol_with_p(p), base_symbol(evaluation))
    share = numbers.with_unit(numbers.stated(rounded), unit)
    return equation(symbol_with_p(p, is_relative=True), ratio, share)


def base_symbol(evaluation: Evaluation) -> Text:
    """Return what a relative uncertainty is divided by, such as `Ts`, `|y|` or `(100 N)`."""
    budget, base = evaluation.budget, evaluation.budget.percent_of
    if base and base.typed:
        return Brackets(numbers.quantity(base.typed._replace(si=abs(base.typed.si))))
    name = symbol((base and base.name) or (budget.measurand if base else "y"))
    return name if base and (evaluation.scope.value or 0) >= 0 else Brackets(name, "|", "|")


def share_unit(evaluation: Evaluation) -> Unit:
    """Return the unit of U_rel: the budget's own if it is relative, or else % or ppm."""
    units = evaluation.budget.units
    return units.uncertainty if units.relative else unit_for_share(evaluation.U_rel or 1)


def unit_for_share(share: float) -> Unit:
    """Return %, or ppm for a very small share."""
    return UNITS["ppm"] if share < _SMALLEST_PERCENT else PERCENT


def reported(evaluation: Evaluation, instead: float | None = None) -> Text:
    """Return U, or the number given `instead`, rounded as the budget rounds U, with its unit."""
    row_unit = evaluation.total.row_unit
    size = (evaluation.U if instead is None else instead) / row_unit.scale
    return numbers.with_unit(numbers.stated(rounded_as_U(size, evaluation)), row_unit.unit)


def expanded_with_k(evaluation: Evaluation) -> Text:
    """Return U as it is reported, with its coverage factor: `6.2 µm, k = 2`."""
    return joined(reported(evaluation), ", ", named("k", factor(evaluation)))


def absolute(si: float, evaluation: Evaluation, digits: int) -> Text:
    """Return a size in the unit of the uncertainties or, if those are relative, of the value."""
    unit = evaluation.budget.units.absolute
    return numbers.with_unit(numbers.trimmed(si / float(unit.scale), digits), unit)


def reported_absolute(si: float, evaluation: Evaluation) -> Text:
    """Return a size in the same unit as `absolute`, rounded as the budget rounds U."""
    unit = evaluation.budget.units.absolute
    return numbers.with_unit(numbers.stated(rounded_as_U(si / float(unit.scale), evaluation)), unit)


def near_value(
    evaluation: Evaluation, error: float, resolution: float, *, unit: bool = True
) -> Text:
    """Return the value (0 if there is none) plus an error, to the third digit of `resolution`."""
    if evaluation.value is None:
        row_unit = evaluation.total.row_unit
        place = last_place(round_significant(resolution / row_unit.scale, 3))
        number = numbers.stated(round_at(error / row_unit.scale, place))
        return numbers.with_unit(number, row_unit.unit) if unit else number
    step = value_step(evaluation)
    point = (evaluation.value + Decimal(error)) / step.scale
    if not resolution:
        return _value_text(numbers.trimmed(point, 12).value, evaluation, unit=unit)
    place = last_place(round_significant(resolution / float(step.scale), 3))
    return _value_text(round_at(point, place), evaluation, unit=unit)


def in_value_unit(steps: Decimal, evaluation: Evaluation, *, unit: bool = True) -> Text:
    """Return a limit, given as a rounded number of `value_step`, in the style of the value."""
    return _value_text(numbers.without_long_zeros(steps), evaluation, unit=unit)


def _value_text(steps: Decimal, evaluation: Evaluation, *, unit: bool = True) -> Text:
    shown, step = display_unit(evaluation), value_step(evaluation)
    if not shown.sexagesimal:
        return numbers.with_unit(numbers.stated(steps), shown) if unit else numbers.stated(steps)
    if evaluation.budget.units.degrees and abs(steps) < round(DEGREE.scale / step.scale):
        return numbers.with_unit(numbers.stated(steps), step)  # a limit of ±2′ needs no 0°
    return numbers.sexagesimal(steps, step)


def rounded_as_U(number: float, evaluation: Evaluation) -> Decimal:
    """Return a number rounded by the budget's rule for U."""
    rounding = evaluation.budget.rounding
    return round_significant(number, rounding.digits, up=rounding.up)


def _result(evaluation: Evaluation, name: Text) -> Text:
    budget, value = evaluation.budget, evaluation.value
    if value is None:
        return equation(name, reported(evaluation))
    unit = display_unit(evaluation)
    step = value_step(evaluation)
    bound = rounded_as_U(evaluation.U / float(step.scale), evaluation)
    if not bound:
        exact = named(budget.measurand, _exact(value, evaluation))
        return joined(exact, ", ", equation(name, reported(evaluation)))
    rounded = round_at(value / step.scale, last_place(bound))
    # Beside an error of indication, a share of something else would be misread.
    is_share = budget.units.relative and not evaluation.scope.of_result
    if not (is_share or unit.sexagesimal):
        return named(budget.measurand, numbers.stated_pair(rounded, bound, unit))
    alone = named(budget.measurand, _value_text(rounded, evaluation))
    if is_share:
        return joined(alone, ", ", equation(name, reported(evaluation)))
    return joined(alone, PLUS_MINUS, numbers.with_unit(Numeral(f"{bound:f}"), step))


def rounded_value(evaluation: Evaluation, *, unit: bool = True) -> Text:
    """Return the value as the statement has it, or "" if there is none."""
    if evaluation.value is None:
        return ""
    step = value_step(evaluation)
    bound = rounded_as_U(evaluation.U / float(step.scale), evaluation)
    steps = evaluation.value / step.scale
    rounded = round_at(steps, last_place(bound)) if bound else numbers.trimmed(steps, 12).value
    return _value_text(rounded, evaluation, unit=unit)


def _exact(value: Decimal, evaluation: Evaluation) -> Text:
    """Return a value that has no uncertainty to be rounded by."""
    unit = display_unit(evaluation)
    if unit.sexagesimal:
        return numbers.quantity(Quantity(value, unit))
    return _value_text(numbers.trimmed(value / unit.scale, 12).value, evaluation)


def display_unit(evaluation: Evaluation) -> Unit:
    """Return the unit that the value is shown in."""
    return evaluation.budget.units.display(evaluation.value)


def value_step(evaluation: Evaluation) -> Unit:
    """Return the unit that the value and U are rounded in."""
    unit = display_unit(evaluation)
    if not unit.sexagesimal:
        return unit
    in_seconds = unit.sexagesimal == 2 or evaluation.budget.units.uncertainty == SECOND
    return SECOND if in_seconds else MINUTE
