"""Reads a budget with `outputs`.

As with points, the file is written out once for each output, and the ordinary reader reads each
copy. The copies have the same inputs at the same addresses, which is what correlates their results.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from uncbudget.budget.outputs import named_by_output
from uncbudget.budget.points import each_point
from uncbudget.budget.types import Budget
from uncbudget.engine.evaluation import evaluate_budget
from uncbudget.fileformat import keys
from uncbudget.fileformat.sections.model import ChosenOutput
from uncbudget.notation.equations import parse_name
from uncbudget.parsing import fields
from uncbudget.parsing.fields import Fields, Log
from uncbudget.parsing.nodes import Node, Pairs, Scalar
from uncbudget.problems import Fault, Faults, Place

_MOST_OUTPUTS = 50
_OF_THE_FIRST = ("tolerance", "process", "stated")  # at the top of the file, as its own figures

Reader = Callable[[Node, Log, ChosenOutput], Budget]
Entry = dict[str, tuple[Node, Node]]  # keys and values, by their keys


def read_with_outputs(root: Pairs, log: Log, read: Reader) -> Budget:
    """Return the first output's budget, with all the outputs. `read` reads one of them."""
    top = Fields(root, keys.BUDGET, log)
    if "model" not in top:
        fault = Fault("key.needs", top.key_places["outputs"], key="outputs", other="model")
        raise top.missing(fault)
    if "components" in top:
        raise Fault("outputs.components", top.key_places["components"])
    entries = top.require("outputs", _entries, log)
    log.stop_if_errors()
    names = [name.text for name, _ in entries]
    if "measurand" in top and top.require("measurand", _name).text != names[0]:
        raise Fault("outputs.measurand", top.key_places["measurand"])
    shared = _pairs(top, without=("outputs", "measurand"))
    first = {key: shared.pop(key) for key in _OF_THE_FIRST if key in shared}
    for key in first.keys() & entries[0][1].keys():
        raise Fault("outputs.twice", first[key][0].place, key=key, name=names[0])
    entries[0][1].update(first)
    has_tolerance = any("tolerance" in own for _, own in entries)
    attempts = [
        _attempt(root, shared, own, ChosenOutput(name, names), read, has_tolerance=has_tolerance)
        for name, own in entries
    ]
    for _, own_log, _ in attempts:
        log.files |= own_log.files
        log.merge_units(own_log)
    logs = [(name, own) for name, (_, own, _) in zip(names, attempts, strict=True)]
    log.errors += named_by_output([(name, own.errors) for name, own in logs])
    if log.errors:  # the caller looks among the warnings for the cause
        log.warnings += named_by_output([(name, own.warnings) for name, own in logs])
    log.stop_if_errors()
    if all(is_unit_unfit for _, _, is_unit_unfit in attempts):
        raise Fault("outputs.unit", top.nodes["unit"].place)
    budgets = tuple(budget for budget, _, _ in attempts if budget)
    _refuse_inputs_that_differ(budgets)
    places = {**budgets[0].places, "outputs": top.nodes["outputs"].place}
    return replace(budgets[0], outputs=budgets, places=places)


def _entries(node: Node, log: Log) -> list[tuple[Scalar, Entry]]:
    items = fields.items(node)
    if not 0 < len(items) <= _MOST_OUTPUTS:
        raise Fault("outputs.count", limit=_MOST_OUTPUTS)
    found: dict[str, tuple[Scalar, Entry]] = {}
    for item in items:
        if isinstance(item, Pairs):
            own = Fields(item, keys.OUTPUT, log)
            name, entry = own.require("name", _name), _pairs(own, without=("name",))
        else:
            name, entry = _name(item), {}
        if name.text in found:
            line = found[name.text][0].place.line
            raise Fault("key.repeated", name.place, key=name.text, line=line)
        found[name.text] = name, entry
    return list(found.values())


def _name(node: Node) -> Scalar:
    with node.place:
        return Scalar(parse_name(fields.text(node)), node.place)


def _pairs(own: Fields, without: tuple[str, ...]) -> Entry:
    return {
        key: (Scalar(key, own.key_places[key]), node)
        for key, node in own.nodes.items()
        if key not in without
    }


def _attempt(
    root: Pairs,
    shared: Mapping[str, tuple[Node, Node]],
    own: Entry,
    output: ChosenOutput,
    read: Reader,
    *,
    has_tolerance: bool,
) -> tuple[Budget | None, Log, bool]:
    """Read one output. The last item is True if the file's `unit` is not for its kind of quantity.

    What needs a tolerance is asked only of the outputs that have one.
    """
    pairs = {**shared, **own}
    is_free = has_tolerance and "tolerance" not in own
    if is_free and "decision" not in own:
        pairs.pop("decision", None)
    if "requirements" in shared and "requirements" in own:
        pairs["requirements"] = own["requirements"][0], _merged(shared, own)

    of_all = {
        x for key in ("requirements", "decision") if key in shared for x in _places(shared[key][1])
    }

    def with_keys(without: str = "") -> tuple[Budget | None, Log]:
        log = Log()
        file = root._replace(pairs=[pair for key, pair in pairs.items() if key != without])
        budget = log.attempt(read, file, log, output)
        if budget and is_free:
            budget = _with_optional_requirements(budget, of_all)
        for index, fault in enumerate(log.errors):
            if fault.place in of_all and fault.message.key == "dimension.mismatch":
                log.errors[index] = Fault("outputs.other_kind", fault.place)
        return (None if log.errors else budget), log

    budget, log = with_keys()
    if budget is None and "unit" in shared and "unit" not in own:
        other, other_log = with_keys(without="unit")
        if other or [x.message.key for x in other_log.errors] == ["unit.required"]:
            return other, other_log, True
    return budget, log, False


def _merged(shared: Mapping[str, tuple[Node, Node]], own: Entry) -> Node:
    """Return the file's requirements, with an output's own in place of those with the same key."""
    common, special = shared["requirements"][1], own["requirements"][1]
    if not isinstance(common, Pairs) or not isinstance(special, Pairs):
        return special if isinstance(common, Pairs) else common
    taken = fields.key_names(special)
    kept = [x for x in common.pairs if not any(fields.is_word(x[0], key) for key in taken)]
    return special._replace(pairs=[*kept, *special.pairs])


def _places(node: Node) -> list[Place]:
    return [x.place for pair in node.pairs for x in pair] if isinstance(node, Pairs) else []


def _with_optional_requirements(budget: Budget, optional: set[Place]) -> Budget:
    points = tuple(_with_optional_requirements(each, optional) for each in budget.points)
    places = {key: x for key, x in budget.requirements.places.items() if x not in optional}
    return replace(budget, requirements=budget.requirements._replace(places=places), points=points)


def _refuse_inputs_that_differ(budgets: Sequence[Budget]) -> None:
    """Raise `Fault` if an input depends on the L or the T that each output's tolerance implies."""
    for same_point in zip(*(each_point(x) if x.points else [x] for x in budgets), strict=False):
        sizes = {(x.tolerance.length, x.tolerance.width) for x in same_point if x.tolerance}
        if len(sizes) < 2:
            continue
        try:
            first, *others = (evaluate_budget(each, {}, warns=False) for each in same_point)
        except (Fault, Faults):  # the evaluation reports these
            continue
        for index, each in enumerate(first.budget.inputs):
            if any(
                x.total.parts[index].weights != first.total.parts[index].weights for x in others
            ):
                raise Fault("outputs.other_size", each.place, name=each.symbol)
