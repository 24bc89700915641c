"""The budgets of a traceability chain, for programs."""

from dataclasses import dataclass, field

from uncbudget.engine.evaluation import Evaluation


@dataclass(frozen=True, kw_only=True)
class LinkedBudget:
    """A budget that a result depends on. `uses` holds the positions of those that it links to."""

    file: str
    title: str
    measurand: str
    parameters: dict[str, str] = field(hash=False)
    value: float | None
    value_unit: str
    u_c: float
    unit: str
    dof: float
    uses: tuple[int, ...]


def public_chain(evaluation: Evaluation) -> tuple[LinkedBudget, ...] | None:
    """Return each linked budget once, after those that it uses, or None if there are none."""
    if not evaluation.shared_rows:
        return None
    from uncbudget.engine.links.upstream import chain_of, links_of

    positions = {each: position for position, each in enumerate(chain_of(evaluation))}
    found = []
    for each in positions:
        own, value = each.evaluation, each.value
        found.append(
            LinkedBudget(
                file=each.name,
                title=own.budget.title,
                measurand=own.budget.measurand,
                parameters={name: x.unit.text(x.si) for name, x in each.settings.items()},
                value=None if value is None else float(value.si / value.unit.scale),
                value_unit=own.budget.units.value.symbol,
                u_c=own.u_c / own.total.row_unit.scale,
                unit=own.total.row_unit.unit.symbol,
                dof=float(own.total.dof),
                uses=tuple(positions[link] for link in links_of(own)),
            )
        )
    return tuple(found) or None
