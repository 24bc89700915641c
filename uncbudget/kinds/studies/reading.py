"""Reads a study, calculates it, and makes a component of each of its terms."""

from collections.abc import Callable

from uncbudget.budget.kind import Kind
from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.studies import GaugeRR, Linearity, Study, Type1
from uncbudget.budget.types import Component, Group, Series, StudyTerm
from uncbudget.engine.propagation import in_range
from uncbudget.engine.studies import gauge_rr, on_references
from uncbudget.engine.type_a import absolute_readings
from uncbudget.kinds.studies import data
from uncbudget.kinds.studies.records import FILE_KEYS, GAUGE_RR_KEYS, LINEARITY_KEYS, TYPE_1_KEYS
from uncbudget.messages import phrase
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.dimensions import expect_dimension
from uncbudget.notation.units.table import NO_UNIT
from uncbudget.parsing import fields
from uncbudget.parsing.context import Context, read_unit
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Node
from uncbudget.parsing.series import read_series
from uncbudget.parsing.shapes import SectionKeys
from uncbudget.problems import Fault, Place

_ALPHA = 0.05
_FEWEST_REFERENCES = 3
_STEEPEST = 0.5  # slope of the bias; beyond this, the column cannot hold readings of the references
_TERMS = {
    "EVR": Kind(key="repeatability", stage="system", scatters=True),
    "EVO": Kind(key="repeatability", scatters=True),
    "AV": Kind(key="reproducibility"),
    "IA": Kind(key="interaction"),
    "BI": Kind(key="bias", stage="system"),
    "LIN": Kind(key="linearity", stage="system"),
}


def read_study(component: Fields, context: Context) -> Group:
    """Return the study that a component has. Its parts get their symbols and addresses later."""
    section, read = next(each for each in _READERS if each[0].name in component)
    place = component.key_places[section.name]
    own = component.require(section.name, Fields, section, context.log)
    if "unit" in own and "unit" in component:
        line = own.key_places["unit"].line
        raise Fault("key.repeated", component.key_places["unit"], key="unit", line=line)
    for key in FILE_KEYS if section is TYPE_1_KEYS else ("file", "sheet"):
        own.refuse_both("readings", key)
    if "readings" not in own and "file" not in own:
        raise own.missing(Fault("study.no_data", place))
    with own.nodes.get("file", own).place:
        study = read(
            own, context._replace(unit=own.get("unit", read_unit, own.log) or context.unit)
        )
    averaged = component.get("averaged", fields.count, 1) or 1
    normal = component.word("distribution") == "normal"
    terms = (
        x._replace(averaged=averaged if x.is_repeatability else 1, normal=normal)
        for x in study.terms
    )
    return Group(tuple(_component(term, place) for term in terms), study)


def _component(term: StudyTerm, place: Place) -> Component:
    kind = _TERMS[term.name]
    key = f"study.term.{kind.key}"
    return Component("", phrase("en", key), kind, term, (), place, name_key=key)


def _calculable(readings: Series) -> Series:
    for size in (min(readings.typed), max(readings.typed)):
        in_range(float(size * readings.unit.scale), readings.place_of(0))
    return readings


def _type_1(own: Fields, context: Context) -> Type1:
    if "file" in own:
        readings = data.readings_in_file(own, context)
    else:
        readings = own.require("readings", read_series, context)
    reference = own.require("reference", _reference, _calculable(readings), context)
    return on_references.type_1(readings, reference)


def _reference(node: Node, readings: Series, context: Context) -> Quantity:
    """A bare number is in the unit of the readings."""
    found, unit = fields.quantity(node, context.log), readings.unit
    if found.unit == NO_UNIT:
        found = Quantity(found.si * unit.scale, unit)
    elif unit == NO_UNIT:
        raise Fault("readings.no_unit", unit=found.unit.symbol)
    expect_dimension(found.dimension, unit.dimension, f"25 {unit.symbol}", node.place)
    refuse_other_scale(unit, found.unit, node.place)
    in_range(float(found.si), node.place)
    return found


def _alpha(own: Fields) -> float:
    return own.get("alpha", fields.within, lambda x: 0 < x <= 1, "study.alpha") or _ALPHA


def _gauge_rr(own: Fields, context: Context) -> GaugeRR:
    by_ranges, alpha = own.word("method") == "range", _alpha(own)
    if by_ranges:
        own.refuse_both("method", "alpha")
    readings, crossed, where = data.crossed_data(own, context)
    if by_ranges:
        return gauge_rr.by_ranges(_calculable(readings), crossed)._replace(where=where)
    return gauge_rr.by_anova(_calculable(readings), crossed, alpha)._replace(where=where)


def _linearity(own: Fields, context: Context) -> Linearity:
    corrected, alpha = bool(own.get("corrected", fields.boolean)), _alpha(own)
    readings, references, where = data.reference_data(own, context)
    count = len(set(absolute_readings(_calculable(references))))
    if count < _FEWEST_REFERENCES or readings.n == count:
        raise Fault("study.few_references", references=count, n=readings.n)
    study = on_references.linearity(_calculable(readings), references, alpha, corrected=corrected)
    if abs(study.slope) > _STEEPEST:
        raise Fault("study.not_of_references", slope=f"{1 + study.slope:.3g}")
    return study._replace(where=where)


_READERS: list[tuple[SectionKeys, Callable[[Fields, Context], Study]]] = [
    (TYPE_1_KEYS, _type_1),
    (GAUGE_RR_KEYS, _gauge_rr),
    (LINEARITY_KEYS, _linearity),
]
