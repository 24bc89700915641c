"""Warnings about a study's data, and about a budget that counts a source twice or not at all."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from uncbudget.budget.studies import GaugeRR, Linearity, Study, Type1
from uncbudget.budget.types import Component, Series, TypeAData
from uncbudget.checks.studies.ratios import capabilities, width_at
from uncbudget.checks.warnings.mistakes import SMALLEST_K, outlier
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.quantiles import above_variance_ratio
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.engine.studies.rows import by_quantity, study_rows
from uncbudget.engine.type_a import mean, residuals, sum_of_squares
from uncbudget.notation.name_conventions import names_a_standard, names_repeatability
from uncbudget.problems import Fault, Place

_FEWEST_FOR_CG = 25
_COCHRAN_LEVEL = 0.01
_FEWEST_CELLS = 5  # for a pattern to be no accident
_MOST_TRIALS_ON_A_FORM = 12
_STEEP = 0.05
_OTHER_SCATTER = re.compile(
    r"reproduc|operator|form|round|homogen|uniform|temp|zero|复现|再现|人员|形状|圆度|均匀|温度|零",
    re.I,
)


def study_warnings(evaluation: Evaluation, instrument_step: float | None) -> Iterator[Fault]:
    """Yield the warnings of a budget that has studies or follows ISO 22514-7."""
    for row, component, study in study_rows(evaluation.total):
        yield from _of_resolution(study, component.place)
        if isinstance(study, Type1):
            yield from outlier(study.readings, study.s, study.step, can_exclude=False)
            if study.readings.n < _FEWEST_FOR_CG and study.s and width_at(row, evaluation):
                yield Fault("warning.study_few", component.place, n=study.readings.n)
            continue
        cells = _cells(study)
        yield from _widest_cell(study, cells)
        trials = range(2, min(*map(len, cells), _MOST_TRIALS_ON_A_FORM))
        yield from _summary_as_readings(study.readings, cells, trials)
        if isinstance(study, GaugeRR) and (count := len(study.crossed.parts)) > 2:
            lines = list(zip(*(sum(part, ()) for part in study.crossed.cells), strict=True))
            yield from _summary_as_readings(study.readings, lines, [count - 1])
        if isinstance(study, Linearity) and study.corrected and study.slope < -_STEEP:
            yield Fault("warning.study_slope", component.place, slope=f"{1 + study.slope:.3g}")
    for rows in by_quantity(evaluation.total):
        yield from _counted_twice(rows)
    if evaluation.system:
        yield from _of_standard(evaluation, instrument_step)


def _of_resolution(study: Study, place: Place) -> Iterator[Fault]:
    if not study.repeatability:
        yield Fault("warning.study_no_variation", place)
    elif study.repeatability < study.step / math.sqrt(12):
        step = study.readings.unit.text(Decimal(f"{study.step:.6g}"))
        yield Fault("warning.study_coarse", place, step=step)


def _cells(study: GaugeRR | Linearity) -> list[Sequence[int]]:
    """Return the positions of the readings that were taken under the same conditions."""
    if isinstance(study, GaugeRR):
        return [cell for part in study.crossed.cells for cell in part]
    by_reference = defaultdict(list)
    for index, reference in enumerate(study.references.typed):
        by_reference[reference].append(index)
    return [cell for cell in by_reference.values() if len(cell) > 1]


def _widest_cell(study: Study, cells: Sequence[Sequence[int]]) -> Iterator[Fault]:
    """Warn if one cell scatters far more than the others (Cochran's test, ISO 5725-2)."""
    readings = study.readings
    errors = [residuals([readings.typed[i] for i in cell]) for cell in cells]
    squares = [float(sum_of_squares(each)) for each in errors]
    widest = max(range(len(cells)), key=lambda i: squares[i] / (len(cells[i]) - 1))
    own, dof = errors[widest], len(cells[widest]) - 1
    other_dof = sum(len(cell) - 1 for cell in cells) - dof
    # Readings that are rounded scatter at least by their rounding.
    rounding = (study.step / float(readings.unit.scale)) ** 2 / 4
    others = max((math.fsum(squares) - squares[widest]) / (other_dof or 1), rounding)
    if not other_dof or not squares[widest]:
        return
    if (
        len(cells) * above_variance_ratio(squares[widest] / dof / others, dof, other_dof)
        < _COCHRAN_LEVEL
    ):
        centre = mean(readings.typed) - mean([readings.typed[i] for i in cells[widest]])
        farthest = max(range(len(own)), key=lambda i: (abs(own[i]), abs(own[i] - centre)))
        index = cells[widest][farthest]
        reading = readings.unit.text(readings.typed[index] * readings.unit.scale)
        yield Fault("warning.study_outlier", readings.place_of(index), reading=reading)


def _summary_as_readings(
    readings: Series, cells: Sequence[Sequence[int]], positions: Iterable[int]
) -> Iterator[Fault]:
    """Warn if the number at one position of each cell is the mean or range of those before it."""
    for last in positions:
        clear = 0
        for cell in cells:
            *others, own = (readings.typed[i] for i in cell[: last + 1])
            digit = Decimal(1).scaleb(min(int(x.as_tuple().exponent) for x in (own, *others)))
            spread = max(others) - min(others)
            if 2 * abs(own - mean(others)) > digit and own != spread:
                break
            clear += spread >= 4 * digit or own == spread != 0
        else:
            if clear >= _FEWEST_CELLS:
                yield Fault("warning.study_summary", readings.place_of(cells[0][last]))
                return


def _is_repeatability(row: EvaluatedRow) -> bool:
    origin = row.origin
    assert isinstance(origin, Component)
    if row.study_term:
        return row.study_term.is_repeatability
    is_other = names_a_standard(origin.name) or _OTHER_SCATTER.search(origin.name)
    return names_repeatability(origin.name) or (
        isinstance(origin.basis, TypeAData) and not is_other
    )


def _counted_twice(rows: Sequence[EvaluatedRow]) -> Iterator[Fault]:
    found = [row for row in rows if row.u and _is_repeatability(row)]
    first = next((row for row in found if row.study_term), None)
    for row in found:
        if first and first.origin and row.origin and row is not first:
            key = "warning.two_studies" if row.study_term else "warning.repeatability_twice"
            yield Fault(key, row.origin.place, own=row.origin.symbol, other=first.origin.symbol)


def _of_standard(evaluation: Evaluation, step: float | None) -> Iterator[Fault]:
    """Yield a warning for each term of ISO 22514-7 that the budget seems to lack."""
    assert evaluation.system
    stages, place = evaluation.system.stages, evaluation.budget.places.get("requirements")
    rows = [row for row in evaluation.total.walk() if row.address in stages]
    of_system = [row for row in rows if stages[row.address] == "system"]
    if all(row.study_term or row.step for row in of_system):
        yield Fault("warning.iso_calibration", place)
    shows_scatter = (
        x
        for x in of_system
        if isinstance(x.origin, Component) and (x.origin.kind.is_mpe or _is_repeatability(x))
    )
    if not any(shows_scatter):
        yield Fault("warning.iso_repeatability", place)
    for row in evaluation.total.walk():
        origin, has_study = row.origin, any(part.study_term for part in row.walk())
        if isinstance(origin, Component) and origin.kind.takes_largest and has_study:
            yield Fault("warning.iso_larger_of", origin.place)
    if len(of_system) == len(rows):
        yield Fault("warning.iso_process", place)
    if step and not evaluation.budget.inputs and not any(row.step for row in rows):
        terms = [x.u for x in of_system if x.study_term and x.study_term.is_repeatability]
        if step / math.sqrt(12) > max(terms, default=0.0):
            yield Fault("warning.iso_resolution", place)
    if (k := min(each.k for each in capabilities(evaluation))) < SMALLEST_K:
        yield Fault("warning.iso_coverage", place, k=f"{k:.3g}")
