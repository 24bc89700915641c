"""The rows of studies in an evaluated budget, and the quantity that each row belongs to."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from uncbudget.budget.studies import Study
from uncbudget.budget.types import Component, StudyTerm
from uncbudget.engine.estimate import Estimate
from uncbudget.engine.rows import EvaluatedRow


class StudyRow(NamedTuple):
    row: EvaluatedRow
    component: Component
    study: Study


def term_estimate(term: StudyTerm) -> Estimate:
    """Return u = |b|/√3 for a bias (ISO 22514-7), and u = s/√m for any other term."""
    if term.name == "BI":
        return Estimate("B", "rectangular", term.size, math.sqrt(3), term.dof)
    name, divisor = "normal" if term.normal else "t", math.sqrt(term.averaged)
    return Estimate("A", name, term.size, divisor, term.dof, parameter=term.drawn_dof)


def study_rows(total: EvaluatedRow) -> Iterator[StudyRow]:
    """Yield each study, in the order of the table."""
    for row in total.walk():
        if isinstance(row.origin, Component) and (study := row.origin.study):
            yield StudyRow(row, row.origin, study)


def by_quantity(total: EvaluatedRow) -> list[list[EvaluatedRow]]:
    """Return the counted components, in a list for each quantity that they are errors of.

    An input is a quantity of its own, and so is whatever a sensitivity converts.
    """
    found: list[list[EvaluatedRow]] = [[]]

    def visit(row: EvaluatedRow, own: list[EvaluatedRow]) -> None:
        for part in (each for each in row.parts if each.counted):
            is_same = isinstance(part.origin, Component) and part.row_unit == row.row_unit
            target = own if is_same and abs(part.factor or 0) == 1 else []
            found.extend([] if target is own else [target])
            target += [part] if part.estimate else []
            visit(part, target)

    visit(total, found[0])
    return found
