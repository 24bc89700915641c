"""Reads `decision` and `process`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, cast

from uncbudget.budget.result_units import refuse_other_scale
from uncbudget.budget.types import (
    Amount,
    Component,
    Decision,
    DecisionRule,
    Process,
    ProcessDistribution,
    Value,
    unit_of,
)
from uncbudget.fileformat import keys
from uncbudget.fileformat.sections.values import unscaled
from uncbudget.kinds.type_a import read_series_keys
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.text import normalise
from uncbudget.notation.units.dimensions import PURE
from uncbudget.parsing import fields
from uncbudget.parsing.context import (
    BAND_SYMBOLS,
    Context,
    read_owner_size,
    read_size_without_k,
    read_unit,
)
from uncbudget.parsing.fields import Fields
from uncbudget.parsing.nodes import Node
from uncbudget.problems import Fault

if TYPE_CHECKING:
    from uncbudget.budget.studies import GaugeRR

_BANDS = ("guard_band", "max_consumer_risk", "min_probability")


def read_decision(node: Node, context: Context, *, has_process: bool) -> Decision:
    """Return the decision rule. Raise `Fault` if the rule and its other keys do not agree."""
    own = Fields(node, keys.DECISION, context.log)
    given = [key for key in _BANDS if key in own]
    if len(given) > 1:
        own.refuse_both(*given[:2])
    band = given[0] if given else None
    rule = cast("DecisionRule | None", own.word("rule"))
    if rule is None:  # a risk or a probability implies a rule, but a guard band does not
        rule = "guarded_acceptance" if band in _BANDS[1:] else "simple"
    if band is None and rule != "simple":
        raise own.missing(Fault("decision.no_band", own.key_places["rule"]))
    if band and rule == "simple":
        raise own.missing(Fault("decision.simple", own.key_places[band], key=band))
    if band == "max_consumer_risk" and rule == "guarded_rejection":
        raise Fault("key.needs", own.key_places[band], key=band, other="rule: guarded_acceptance")
    if band == "max_consumer_risk" and not has_process:
        raise Fault("decision.no_process", own.key_places[band])
    return Decision(
        rule,
        guard_band=own.get("guard_band", _guard_band, context),
        max_consumer_risk=own.get("max_consumer_risk", _share, "number.risk", 1e-12, 0.5),
        min_probability=own.get("min_probability", _share, "number.share", 0.01, 1 - 1e-12),
    )


def _guard_band(node: Node, context: Context) -> Amount:
    sizes = dict.fromkeys(BAND_SYMBOLS, context.owner.dimension or PURE)
    return read_owner_size(node, context._replace(parameters={**context.parameters, **sizes}))


def _share(node: Node, key: str, least: float, most: float) -> float:
    return fields.within(node, lambda share: least <= share <= most, key)


def read_process(node: Node, context: Context, components: Sequence[Component]) -> Process:
    """Return the production process, from readings, a study, its sd or its share in tolerance."""
    own = Fields(node, keys.PROCESS, context.log)
    distribution = cast(ProcessDistribution, own.word("distribution") or "normal")
    context = context._replace(unit=own.get("unit", read_unit, context.log))
    mean: Value | None = None
    sd = study = None
    own.refuse_both("sd", "in_tolerance")
    share = own.get("in_tolerance", _share, "number.in_tolerance", 0.01, 1 - 1e-12)
    if "study" in own:
        for key in ("sd", "in_tolerance", "readings", "relative_to", "exclude"):
            own.refuse_both("study", key)
        study = own.require("study", _study, components, context)
        mean = own.get("mean", _mean, context) or Quantity(study.mean, study.readings.unit)
        place = own.nodes["mean" if "mean" in own else "study"].place
    elif "readings" in own:
        for key in ("mean", "sd", "in_tolerance"):
            own.refuse_both("readings", key)
        mean, place = read_series_keys(own, context), own.nodes["readings"].place
    else:
        for key in ("relative_to", "exclude"):
            if key in own:
                raise Fault("key.needs", own.key_places[key], key=key, other="readings")
        if share is None or "mean" in own:
            mean = own.require("mean", _mean, context)
        place = own.nodes["mean" if mean else "in_tolerance"].place
        if share is None:
            sd = own.require("sd", read_size_without_k, context)
    if context.tolerance and mean:
        refuse_other_scale(context.tolerance.unit, unit_of(mean), place)
    return Process(distribution, mean, sd, place, share, study)


def _study(node: Node, components: Sequence[Component], context: Context) -> "GaugeRR":
    """Return the Gauge R&R study that a name or a symbol means."""
    from uncbudget.budget.studies import GaugeRR

    typed = normalise(fields.text(node)).casefold()
    found = [(x, x.study) for x in unscaled(components) if isinstance(x.study, GaugeRR)]
    named = [
        study
        for x, study in found
        if typed in ("true", "yes", normalise(x.name).casefold(), x.symbol.casefold())
    ]
    if len(named) != 1:
        if not components:
            context.log.stop_if_errors()
        names = [f"{x.symbol} ({x.name})" for x, _ in found]
        raise Fault("process.which_study", names=names) if found else Fault("process.no_study")
    (study,) = named
    if not study.pv:
        raise Fault("process.same_parts")
    return study


def _mean(node: Node, context: Context) -> Quantity:
    mean = fields.quantity(node, context.log)
    if context.unit and not mean.unit.symbol:
        mean = mean._replace(si=mean.si * context.unit.scale, unit=context.unit)
    context.owner.claim(mean.dimension, node.place)
    return mean
