"""Reads a list of components: the keys that they all have, and then each kind with its reader."""

import contextlib
import math
from typing import cast

from uncbudget.budget.kind import Stage
from uncbudget.budget.types import (
    Amount,
    Basis,
    Component,
    Group,
    RowAddress,
    Sensitivity,
    walk,
)
from uncbudget.fileformat import keys
from uncbudget.kinds.listing import KINDS, NEGLIGIBLE, kinds_among
from uncbudget.kinds.record import KindRecord
from uncbudget.notation.numbers import ZERO, is_near
from uncbudget.notation.specifications.tree import READING
from uncbudget.notation.units.dimensions import ANGLE, LENGTH, PURE
from uncbudget.notation.units.parsing import parse_unit
from uncbudget.notation.units.table import MILLIMETRE, NO_UNIT, Unit
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, Owner, read_amount, read_parameters, read_unit
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Items, Node, is_left_out
from uncbudget.problems import Fault

_INFINITE = ("inf", ".inf", "infinite", "infinity", "∞")
_WITH_READINGS = [x.key for x in KINDS.values() if x.has_readings or x.is_study]
_FEWEST_DOF = 0.1
_LEAST_RELIABLE = 0.5  # GUM H.1 has 50 %
_LARGEST_SHARE = 0.01  # of the value, for each unit of what a sensitivity converts


def read_components(
    node: Node, context: Context, prefix: str, parent: RowAddress = (), first_index: int = 0
) -> tuple[Component, ...]:
    """Return the components. All are read, so that all their errors are shown together."""
    log, errors_before = context.log, len(context.log.errors)
    if context.owner.dimension is None and context.owner.unit is None:
        context.owner.unit = unit_of_readings(node)
    components: list[Component] = []
    for position, item in enumerate(fields.items(node)):
        symbol, address = f"{prefix}{position + 1}", (*parent, first_index + len(components))
        if is_left_out(item):
            log.left_out.add(fields.scalar(item).text or symbol)
        elif found := log.attempt(_component, item, context, symbol, address, position):
            components.append(found)
    log.stop_if_errors(errors_before)
    return tuple(components)


def unit_of_readings(components: Node) -> Unit | None:
    """Return the `unit` of the first readings in a list that has not been read yet, or None."""
    for item in components.items if isinstance(components, Items) else ():
        own = fields.by_key(item)
        if not own.keys().isdisjoint(_WITH_READINGS) and "sensitivity" not in own and "unit" in own:
            with contextlib.suppress(Fault):
                return parse_unit(fields.text(own["unit"]))
    return None


def _component(
    node: Node, context: Context, symbol: str, address: RowAddress, position: int
) -> Component | None:
    """Return the component, or None for a group whose parts this point all leaves out."""
    own = Fields(node, keys.COMPONENT, context.log)
    kind = _kind(own)
    name = own.attempt("name", fields.text)
    symbol = own.get("symbol", fields.text) or symbol
    parameters = {}
    if not kind.passes_parameters:
        parameters = own.get("parameters", read_parameters, context.log) or {}
    context = context.with_parameters(parameters)
    factor = own.get("sensitivity", read_amount, context._replace(unit=None), is_factor=True)
    owner = _component_owner(factor, context.owner)
    converts = owner is not context.owner
    inner = context._replace(
        owner=owner,
        unit=own.get("unit", read_unit, context.log) or (None if converts else context.unit),
    )
    if kind.read:
        basis = kind.read(own, inner)
        if isinstance(basis, Group):
            basis = _numbered(basis, symbol, address)
    else:
        basis = Group(own.require(kind.key, read_components, inner, f"{symbol}.", address))
        if not basis.parts and fields.items(own.nodes[kind.key]):
            context.log.left_out.add(symbol)
            return None
        if not basis.parts:
            raise Fault("key.empty", own.key_places[kind.key], key=kind.key)
    return Component(
        symbol=symbol,
        name=name or "",
        kind=kind,
        basis=basis,
        address=address,
        place=own.key_places[kind.key],
        parameters=parameters,
        sensitivity=_sensitivity(factor, basis, inner.owner, context) if factor else None,
        dof=_dof(own, kind, basis),
        negligible_reason=own.get("negligible", _reason),
        gives_value=own.get("gives_value", fields.boolean),
        note=own.get("note", fields.text),
        stated=own.get("stated", fields.stated, inner.unit),
        position=position,
        stage=cast("Stage | None", own.word("stage")),
    )


def _numbered(study: Group, symbol: str, address: RowAddress) -> Group:
    """Return a study whose terms have symbols and addresses, as typed parts would."""
    parts = (
        part._replace(symbol=f"{symbol}.{index + 1}", address=(*address, index), position=index)
        for index, part in enumerate(study.parts)
    )
    return study._replace(parts=tuple(parts))


def _kind(own: Fields) -> KindRecord:
    """Return the kind of a component, and limit its keys and words to those of that kind."""
    kinds = [kind.key for kind in kinds_among(own.nodes)]
    if len(kinds) > 1:
        raise Fault(
            "component.two_kinds", own.key_places[kinds[1]], first=kinds[0], second=kinds[1]
        )
    if not kinds and "negligible" not in own:
        raise own.missing(Fault("component.no_kind", own.place, kinds=", ".join(KINDS)))
    kind = KINDS[kinds[0]] if kinds else NEGLIGIBLE
    own.shapes = keys.component_shapes(kind)
    for key in own.nodes:
        if key not in own.shapes:
            others = ", ".join(x.key for x in KINDS.values() if key in x.companions)
            raise Fault(
                "component.stray_key", own.key_places[key], key=key, kind=kind.key, others=others
            )
    return kind


def _reason(node: Node) -> str:
    """Return why a component is negligible. `negligible: false` must not leave it out."""
    if any(fields.is_word(node, word) for word in ("false", "no", "off", "0", "否")):
        raise Fault("component.reason")
    return fields.text(node)


def _dof(own: Fields, kind: KindRecord, basis: Basis | None) -> float | None:
    own.refuse_both("dof", "reliability")
    if key := next((key for key in ("dof", "reliability") if key in own), None):
        parts = walk(basis.parts) if isinstance(basis, Group) else ()
        if kind.is_shared or any(each.kind.is_shared for each in parts):
            raise Fault("component.shared_dof", own.key_places[key], key=key)
    if "reliability" in own:  # GUM G.4.2
        r = own.require(
            "reliability", fields.within, lambda r: 1e-60 < r <= 1, "number.reliability"
        )
        if r > _LEAST_RELIABLE:
            typed, meant = (f"{100 * x:.4g} %" for x in (r, 1 - r))
            place, dof = own.nodes["reliability"].place, f"{1 / (2 * r * r):.2g}"
            key = "warning.reliability" if r < 1 else "warning.fully_reliable"
            own.log.warnings.append(Fault(key, place, typed=typed, meant=meant, dof=dof))
        return 1 / (2 * r * r)
    if "dof" in own and any(fields.is_word(own.nodes["dof"], word) for word in _INFINITE):
        return math.inf
    return own.get("dof", fields.within, lambda dof: dof >= _FEWEST_DOF, "number.dof")


def _component_owner(factor: Amount | None, outer: Owner) -> Owner:
    """Return a component's quantity. It is a different one if the sensitivity has a unit."""
    converts = factor.formula.dimension if factor else None
    if converts is None or converts == PURE:
        return outer
    return Owner(likely=outer.dimension / converts if outer.dimension else None)


def _sensitivity(
    factor: Amount, basis: Basis | None, inner: Owner, context: Context
) -> Sensitivity:
    outer = context.owner
    if inner is outer:
        return Sensitivity(factor, None, None, None)
    acts_on, unit = inner.dimension or PURE, factor.formula.unit or NO_UNIT
    per = unit.symbol.rpartition("/")[2]
    if inner.dimension == PURE and not inner.first_unit and per in ("%", "ppm"):
        raise Fault("component.bare_share", factor.place, unit=per)
    product = acts_on * (factor.formula.dimension or PURE)
    ratios = [each for each in (unit, inner.first_unit) if each and each.ratio and product == PURE]
    if product == PURE != acts_on and not ratios and _is_share(factor, context):
        return Sensitivity(factor, acts_on, inner.first_unit, READING)
    if basis is not None and not ratios:
        outer.claim_product(product, factor.place)
    fraction = ratios[0].symbol.split("/")[0].split("·")[0] if ratios else None
    return Sensitivity(factor, acts_on, inner.first_unit, fraction)


def _is_share(factor: Amount, context: Context) -> bool:
    """Return True if a sensitivity such as `2.1e-4 /°C` can only be relative to the value.

    For a length, its L may be missing. That is an error, unless the value is the length itself and
    not a deviation.
    """
    owner, formula = context.owner, factor.formula
    if owner.kind in (None, PURE, ANGLE) or not formula.is_fixed or not formula.unit:
        return False
    if owner.kind != LENGTH:
        return abs(formula.constant() / formula.unit.scale) <= _LARGEST_SHARE
    size = abs(owner.value.si) if owner.value else ZERO
    length = context.values["L"].si if "L" in context.values else size
    if size < MILLIMETRE.scale or not is_near(length, size):
        raise Fault("component.needs_length", factor.place, text=formula.text)
    return True
