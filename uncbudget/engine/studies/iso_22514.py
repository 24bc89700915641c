"""The uncertainties of the measuring system and of the process, by ISO 22514-7:2012."""

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from uncbudget.budget.kind import Stage
from uncbudget.budget.types import Component, RowAddress
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.studies.rows import by_quantity
from uncbudget.notation.name_conventions import names_a_standard

if TYPE_CHECKING:
    from uncbudget.engine.evaluation import Evaluation


class MeasuringSystem(NamedTuple):
    total: EvaluatedRow  # the budget without the components of the process
    k: float
    stages: dict[RowAddress, Stage]  # of each component that is no group
    # Each set of rows of which the whole budget counts only the first.
    rivals: Sequence[Sequence[RowAddress]]


def by_the_standard(
    plain: "Evaluation", without: Callable[[frozenset[RowAddress]], "Evaluation"]
) -> "Evaluation":
    """Return the evaluation in which u_c is u_MP. `without` evaluates with some rows left out."""

    def largest_only(found: "Evaluation", left_out: frozenset[RowAddress]) -> "Evaluation":
        smaller = {address for each in _rivals(found.total) for address in each[1:]}
        return without(left_out | smaller) if smaller else found

    stages = dict(_stages(plain.total, None))
    process = frozenset(address for address, stage in stages.items() if stage == "process")
    system = largest_only(without(process), process)
    found = MeasuringSystem(system.total, system.gum_k, stages, list(_rivals(plain.total)))
    return largest_only(plain, frozenset())._replace(system=found)


def is_outweighed(row: EvaluatedRow, evaluation: "Evaluation") -> bool:
    """Return True if the rule of the largest leaves this row out of u_c."""
    system = evaluation.system
    return system is not None and any(row.address in each[1:] for each in system.rivals)


def _stages(row: EvaluatedRow, stated: Stage | None) -> Iterator[tuple[RowAddress, Stage]]:
    """A group's `stage` holds for those of its parts that have none."""
    for part in row.parts:
        origin = part.origin
        own = origin.stage or stated if isinstance(origin, Component) else None
        if isinstance(origin, Component) and not part.parts and not part.second_order:
            yield part.address, own or origin.kind.stage
        yield from _stages(part, own)


def _rivals(total: EvaluatedRow) -> Iterator[list[RowAddress]]:
    """Yield the repeatabilities of a quantity with its resolution, and its biases, largest first.

    Of several resolutions only the coarsest is u_RE, because the others may be of other readings.
    """
    for rows in by_quantity(total):
        terms = [(row, term) for row in rows if (term := row.study_term)]
        steps = [
            x for x in rows if x.step and x.origin and not names_a_standard(x.origin.name or "")
        ]
        scatter = [row for row, term in terms if term.is_repeatability]
        scatter += sorted(steps, key=lambda row: -row.u)[:1]
        for rivals in (scatter, [row for row, term in terms if term.name == "BI"]):
            if len(rivals) > 1:
                yield [row.address for row in sorted(rivals, key=lambda row: (-row.u, row.dof))]
