"""Reads one point of a calibration."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import PurePath
from typing import cast

from uncbudget.budget.calibration import CalibrationPoint
from uncbudget.budget.outputs import one_output
from uncbudget.budget.points import VALUE, each_point, is_at, point_names
from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import (
    Amount,
    Budget,
    Component,
    Group,
    PointResult,
    RowAddress,
    TypeAData,
    names_used,
    unit_of,
)
from uncbudget.fileformat import keys
from uncbudget.kinds.type_a import MOST_FOR_RANGE, read_series_keys
from uncbudget.notation.formulas import WHOLE
from uncbudget.notation.name_conventions import names_repeatability
from uncbudget.notation.numbers import PI
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.specifications.unclear_terms import as_points, with_base_named
from uncbudget.notation.text import normalise
from uncbudget.notation.tolerances import Tolerance, parse_tolerance
from uncbudget.notation.units.dimensions import ANGLE, LENGTH, PURE, expect_dimension
from uncbudget.notation.units.table import MILLIMETRE, is_share_of
from uncbudget.parsing import fields
from uncbudget.parsing.context import (
    Context,
    InstrumentSpecs,
    Owner,
    note_formula,
    read_owner_size,
    read_parameters,
    read_unit,
)
from uncbudget.parsing.fields import Fields, Log
from uncbudget.parsing.nodes import Node
from uncbudget.problems import Fault, suggestion

_FEWEST_FOR_RANGE = 3


def read_point(node: Node, log: Log, budget_of: Callable[[Node], Budget]) -> CalibrationPoint:
    """Return the point. `budget_of` loads the budget that it names."""
    own = Fields(node, keys.POINT, log)
    own.refuse_both("mpe", "limits")
    own.refuse_both("nominal", "reference")
    reads_item = "reference" in own
    if not reads_item and "nominal" not in own:
        raise own.missing(Fault("point.no_nominal", own.place))
    key = "reference" if reads_item else "nominal"
    nominal, place = own.require(key, fields.quantity, log), own.nodes[key].place
    parameters = own.get("parameters", read_parameters, log) or {}
    with place:
        whole = own.require("budget", budget_of)
        budget = one_output(whole, own.get("output", fields.text), "output: {}")
        budget = _at_point(budget, nominal, parameters)
    units = budget.units
    # A model may give a relative error. That is only known after it is evaluated.
    is_of_input = any(unit_of(x.value).dimension == nominal.dimension for x in budget.inputs)
    if not (units.value.is_fraction and (units.relative or is_of_input)):
        expect_dimension(nominal.dimension, units.dimension, f"10 {units.value.symbol}", place)
    owner = Owner()
    owner.claim_value(nominal.unit, place)
    # The nominal value is used as a tolerance, for `relative_to: nominal` and decimal commas.
    about = Tolerance("", nominal.si, nominal.si, nominal.si, None, nominal.unit)
    unit = own.get("unit", read_unit, log)
    length = {"L": nominal._replace(si=abs(nominal.si))} if nominal.dimension == LENGTH else {}
    context = Context(log, owner, {}, about, None, InstrumentSpecs(), unit)
    full_scale = {"FS": budget.parameters["FS"]} if budget.has_item_scale else {}
    context = context.with_parameters({**full_scale, **parameters, **length})
    readings = read_series_keys(own, context, fewest=1)
    refuse_other_scale(nominal.unit, readings.value_unit, place)
    result = cast(PointResult, own.word("result") or ("error" if reads_item else "value"))
    bound = own.get("mpe", read_owner_size, context, is_bound=True)
    mpe = _size(bound, context, nominal) if bound and not bound.formula.limits else None
    # With the item's own readings, an error has the sign of a deviation.
    signed_as: PointResult = "deviation" if reads_item and result == "error" else result
    limits = own.get("mpe" if bound and not mpe else "limits", _limits, context, nominal, signed_as)
    tolerance, bounds_mean, half_width = limits or (None, False, None)
    if mpe:
        text = "±" + (bound.formula.text if bound else "").lstrip("± ").removeprefix("+/-")
        lower, upper = nominal.si - mpe.si, nominal.si + mpe.si
        tolerance = Tolerance(text, lower, upper, nominal.si, upper - lower, nominal.unit)
    if (
        nominal.dimension == ANGLE
        and (max(readings.kept) - min(readings.kept)) * readings.unit.scale > PI
    ):
        raise Fault("point.turn", own.nodes["readings"].place)
    wanted, limit = own.get("repeatability", _repeatability, context, nominal) or (False, None)
    if wanted and not _FEWEST_FOR_RANGE <= readings.n <= MOST_FOR_RANGE:
        raise Fault("point.range", own.key_places["repeatability"], n=readings.n)
    formulas = [bound and bound.formula, tolerance and tolerance.formula]
    read = {name for formula in formulas if formula for name in formula.parameters}
    with own.nodes.get("parameters", node).place:
        given = {name: x for name, x in parameters.items() if name != VALUE or not budget.at}
        parameters = _for_budget(given, read, budget)
    # The point's own parameters stay as its budget has them.
    parameters |= {x.name: x.quantity for x in budget.at if x.name in budget.parameters}
    name = own.require("name", fields.text)
    tolerance = tolerance and tolerance._replace(formula=None)  # the budget must not move it
    is_own, replaced = own.get("own_repeatability", _replaced, budget) or (False, None)
    if is_own and readings.n < 2:
        raise Fault("readings.too_few", own.key_places["own_repeatability"], n=readings.n)
    return CalibrationPoint(
        name=name,
        nominal=nominal,
        reads_item=reads_item,
        readings=readings,
        result=result,
        tolerance=tolerance,
        bounds_mean=bounds_mean,
        mpe=mpe or half_width,
        half_width=bound.formula if bound and mpe else None,
        repeatability_limit=limit,
        has_repeatability=wanted,
        budget=budget,
        has_own_repeatability=is_own,
        replaced=replaced,
        parameters=parameters,
        place=place,
    )


def _at_point(budget: Budget, nominal: Quantity, parameters: Mapping[str, Quantity]) -> Budget:
    """Return the budget itself or, if it has points, the one that this point is at.

    `parameters` choose first. A standard's real value may be a little off its point.
    """
    if not budget.points:
        return budget
    every = each_point(budget)
    fitting = [
        b for b in every if all(is_at(x, parameters[x.name]) for x in b.at if x.name in parameters)
    ]
    if any(x.name not in parameters for x in budget.at):
        kinds = [each.quantity.dimension for each in budget.at]
        if fitting and nominal.dimension in kinds:
            fitting = _nearest(fitting, kinds.index(nominal.dimension), nominal)
    if len(fitting) > 1:
        raise Fault("point.which", points=point_names([each.at for each in fitting]))
    if not fitting:
        points, file = point_names([each.at for each in every]), PurePath(budget.source.name).name
        raise Fault("point.no_such", file=file, value=nominal.unit.text(nominal.si), points=points)
    return fitting[0]


def _nearest(budgets: Sequence[Budget], index: int, value: Quantity) -> list[Budget]:
    """Return the points whose value at `index` is nearest to this one, if that is near enough."""
    sizes = {each.at[index].quantity.si for each in budgets}
    nearest, *others = sorted(sizes, key=lambda size: abs(size - value.si))
    gap = min((abs(size - nearest) for size in others), default=abs(nearest) / 2)
    within = max(abs(nearest) / 100, gap / 50)
    own = (each for each in budgets if each.at[index].quantity.si == nearest)
    return [each for each in own if is_at(each.at[index], value, within)]


def _replaced(node: Node, budget: Budget) -> tuple[bool, RowAddress | None]:
    """Return whether the point's readings give the repeatability, and what they replace."""
    every, typed = list(budget.every_component), normalise(fields.text(node))
    every = [each for each in every if not isinstance(each.basis, Group)]
    if typed.lower() == "added":
        return True, None
    if typed.lower() not in ("true", "false", "yes", "no"):
        found = [
            x
            for x in every
            if typed == x.symbol or typed.casefold() == normalise(x.name).casefold()
        ]
        if not found:
            hint = suggestion(typed, [each.name for each in every])
            raise Fault("point.no_component", name=typed, hint=hint)
    elif not fields.boolean(node):
        return False, None
    else:
        type_a = [each for each in every if isinstance(each.basis, TypeAData)]
        named = [each for each in every if names_repeatability(each.name)]
        found = [each for each in named if each in type_a] or named
        if type_a and not found:
            raise _which(type_a)
    if len(found) > 1:
        raise _which(found)
    return True, found[0].address if found else None


def _which(components: Sequence[Component]) -> Fault:
    return Fault("point.which_repeatability", names=[f"{x.symbol} ({x.name})" for x in components])


def _size(
    amount: Amount, context: Context, nominal: Quantity, *, is_limit: bool = False
) -> Quantity:
    """Return the value of an amount, with `L` as the nominal value and `%` as a share of it.

    In format 1, this is so even for an MPE of a value that is itself in %.
    """
    formula = amount.formula
    with amount.place:
        bound = formula.bind_to(nominal, context.values)
        if nominal.unit.symbol == "%" and bound.get("%") is WHOLE and not is_limit:
            bound["%"] = nominal._replace(si=abs(nominal.si))
            share, points = with_base_named(formula.text, "reading"), as_points(formula.text)
            warning = Fault("warning.share_of_percentage", amount.place, share=share, points=points)
            context.log.warnings.append(warning)
        size = formula.value(bound)
        if size <= 0:
            raise Fault("number.positive", text=formula.text)
    unit = formula.unit if formula.unit and formula.unit.dimension == formula.dimension else None
    return Quantity(size, unit or context.unit or nominal.unit)


def _deviations(node: Node, context: Context, nominal: Quantity) -> Tolerance:
    """Return the limits. If they name no size, a share is of the nominal value, as for an MPE."""
    bare = None if nominal.dimension == PURE else nominal.unit
    if context.unit and bare and context.unit.scale != bare.scale:  # it may be in either
        bare = None
    typed = parse_tolerance(fields.text(node), context.setting()._replace(default_unit=bare))
    is_deviation = typed.nominal is None and typed.lower is not None and typed.upper is not None
    if typed.formula:
        note_formula(typed.formula, node.place, context.log)
        if not is_deviation:
            return typed.at(context.values)
        half = _size(Amount(typed.formula, node.place), context, nominal, is_limit=True).si
        unit = typed.unit if typed.unit.symbol else nominal.unit
        return typed._replace(lower=-half, upper=half, width=2 * half, unit=unit)
    if is_deviation and is_share_of(typed.unit, nominal.unit):
        lower, upper, width = (
            (x or 0) * abs(nominal.si) for x in (typed.lower, typed.upper, typed.width)
        )
        if not width:
            raise Fault("tolerance.empty", text=typed.text)
        return typed._replace(lower=lower, upper=upper, width=width, unit=nominal.unit)
    return typed


def _limits(
    node: Node, context: Context, nominal: Quantity, result: PointResult
) -> tuple[Tolerance, bool, Quantity | None]:
    """Return the limits, whether they apply to the mean, and the MPE that is equally wide.

    Deviations with no size before them apply to the result. For `result: error` the signs change.
    """
    typed = _deviations(node, context, nominal)
    expect_dimension(typed.unit.dimension, nominal.dimension, f"+0.1/0 {nominal.unit.symbol}")
    half = Quantity(typed.width / (1 if typed.is_zone else 2), typed.unit) if typed.width else None
    if typed.nominal is None and typed.lower is not None and typed.upper is not None:
        low, high = (
            (-typed.upper, -typed.lower) if result == "error" else (typed.lower, typed.upper)
        )
        lower, upper = nominal.si + low, nominal.si + high
        placed = typed._replace(lower=lower, upper=upper, nominal=nominal.si, unit=nominal.unit)
        return placed, False, half
    # Any other form limits the mean. Near zero, it might be meant for the deviation instead.
    gaps = [abs(limit - nominal.si) for limit in (typed.lower, typed.upper) if limit is not None]
    is_unclear = result != "value" and 2 * max(gaps) >= abs(nominal.si)
    is_far = typed.lower is not None and typed.width and min(gaps) > 10 * typed.width
    if is_unclear or is_far or typed.unit.zero != nominal.unit.zero:
        raise Fault("point.limits", text=typed.text)
    refuse_other_scale(nominal.unit, typed.unit, None)
    return typed, True, half


def _repeatability(node: Node, context: Context, nominal: Quantity) -> tuple[bool, Quantity | None]:
    if any(map(str.isdigit, fields.text(node))):
        return True, _size(read_owner_size(node, context), context, nominal)
    return fields.boolean(node), None


def _for_budget(
    parameters: Mapping[str, Quantity], read: set[str], budget: Budget
) -> dict[str, Quantity]:
    """Return the parameters that the budget has. The point's own limits must use the others."""
    known = {"L": MILLIMETRE} | {name: each.unit for name, each in budget.parameters.items()}
    known |= {each.symbol: unit_of(each.value) for each in budget.inputs}
    for name, quantity in parameters.items():
        if name in known:
            expect_dimension(
                quantity.dimension, known[name].dimension, f"{name}: 5 {known[name].symbol}"
            )
            if name in names_used(budget.equations):
                refuse_other_scale(known[name], quantity.unit, None)
        elif name not in read:
            raise Fault("set.unknown", name=name, hint=suggestion(name, known))
    return {name: quantity for name, quantity in parameters.items() if name in known}
