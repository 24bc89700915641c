"""The register: a row for each budget, then what is wrong, then the counts."""

import os
from collections.abc import Callable, Sequence
from datetime import date
from typing import NamedTuple, TypeVar

from uncbudget.budget.outputs import named_by_output
from uncbudget.budget.points import named_by_point, point_name
from uncbudget.checks.listing import CHECKS, check_text, place_of
from uncbudget.checks.ratios import over_width
from uncbudget.checks.record import EvaluatedCheck
from uncbudget.checks.rules.cp import cp_text
from uncbudget.checks.rules.mpe import MPE, mpe_text
from uncbudget.document import statement
from uncbudget.document.blocks import Block, Cell, Column, Diagnostic, Paragraph, Table, Tone
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import Text, joined
from uncbudget.features.assessment import STATUSES, Assessment
from uncbudget.features.evaluate.view import TONES, diagnostic
from uncbudget.messages import common_language, phrase, say
from uncbudget.problems import BudgetError, Fault, Problem, in_file_order, location

K = TypeVar("K")


class Note(NamedTuple):
    """A problem with the input (`error`, `warning`) or a check (`fail`, `warn`, `unchecked`)."""

    kind: str
    problem: Problem


class RegisterValues(NamedTuple):
    statement: str
    value: float | None
    value_unit: str
    u_c: float
    k: float
    U: float
    unit: str
    mpe_ratio: float | None
    cp: float | None
    grade: str | None
    instrument: str | None
    instrument_id: str | None
    due: date | None
    mc_u: float | None
    mc_half_width: float | None
    mc_validated: bool | None
    mc_undecided: bool | None


class RegisterPoints(NamedTuple):
    """What a budget with points adds. Its other values are those of the point `at`."""

    at: str
    capability: str
    points: Sequence[str]  # each with its result and its status


class RegisterEntry(NamedTuple):
    file: str
    title: str
    status: str
    language: str
    notes: Sequence[Note]
    values: RegisterValues | None = None
    shown: tuple[Text, Text, Text, Text] = ("", "", "", "")  # U, MPE/T, Cp, and U by Monte Carlo
    points: "RegisterPoints | None" = None
    other_outputs: Sequence[str] = ()  # the statement and the status of each
    dependency: str = ""  # the path to what the budget was picked for depending on


def failing_statuses(strict: bool) -> set[str]:
    """Return the statuses that give exit code 1."""
    return {"fail", "warn", "unchecked"} if strict else {"fail"}


def entry_of(assessment: Assessment, language: str, *, advice: bool = True) -> RegisterEntry:
    """Return a budget's row of the register. Without `advice`, its notes suit a document."""
    evaluation = assessment.evaluation
    budget, row_unit, value = evaluation.budget, evaluation.total.row_unit, evaluation.value
    mpe = assessment.check(MPE).value
    ratio = None if mpe is None else over_width(mpe, evaluation)
    run = assessment.validation.simulation if assessment.validation else None
    values = RegisterValues(
        statement=statement.statement_for_programs(evaluation),
        value=None if value is None else float(value / budget.units.value.scale),
        value_unit=budget.units.value.symbol,
        u_c=evaluation.u_c / row_unit.scale,
        k=evaluation.k,
        U=evaluation.U / row_unit.scale,
        unit=row_unit.unit.symbol,
        mpe_ratio=ratio,
        cp=assessment.cp,
        grade=assessment.grade,
        instrument=budget.instrument.name,
        instrument_id=budget.instrument.id,
        due=budget.instrument.due,
        mc_u=run.u / row_unit.scale if run and run.u is not None else None,
        mc_half_width=run.half_width / row_unit.scale if run else None,
        mc_validated=assessment.validation.validated if assessment.validation else None,
        mc_undecided=assessment.validation.is_close if assessment.validation else None,
    )
    shown = (
        statement.reported(evaluation),
        "" if mpe is None else mpe_text(mpe, evaluation),
        "" if assessment.cp is None else cp_text(assessment.cp, evaluation),
        statement.reported(evaluation, run.half_width) if run else "",
    )
    notes, points = _notes(assessment, language, advice), _points(assessment)
    others = [
        f"{statement.statement_for_programs(x.evaluation)} ({x.status})"
        for x in assessment.outputs[1:]
    ]
    file, status = budget.source.name, assessment.status
    return RegisterEntry(file, budget.title, status, language, notes, values, shown, points, others)


def _points(assessment: Assessment) -> RegisterPoints | None:
    budget, cmc = assessment.evaluation.budget, assessment.cmc
    if not budget.at:
        return None
    from uncbudget.features.cmc.view import cmc_text  # most budgets have no points

    lines = []
    for each in assessment.each_point:
        result = statement.statement_for_programs(each.evaluation)
        lines.append(f"{point_name(each.evaluation.budget.at)}: {result} ({each.status})")
    return RegisterPoints(
        point_name(budget.at), str(cmc_text(cmc, budget, "en")) if cmc else "", lines
    )


def failures(assessment: Assessment) -> list[Fault]:
    """Return a fault for each check that fails."""
    return [_reason(each, assessment) for each in assessment.checks if each.status == "fail"]


def _notes(assessment: Assessment, language: str, advice: bool) -> list[Note]:
    source = assessment.evaluation.budget.source
    faults = _all_findings(assessment)
    warnings = in_file_order(assessment.warnings, source, language, advice=advice)
    return [
        *(Note(kind, fault.problem(source, language, advice=advice)) for kind, fault in faults),
        *(Note("warning", warning) for warning in warnings),
    ]


def _all_findings(assessment: Assessment) -> list[tuple[str, Fault]]:
    """Return each finding once, with the outputs and the points that have it."""
    if assessment.outputs:
        outputs = [(x.evaluation.budget.measurand, _all_findings(x)) for x in assessment.outputs]
        return _joined(outputs, named_by_output)
    if assessment.points:
        points = [(x.evaluation.budget.at, _findings(x)) for x in assessment.points]
        return _joined(points, named_by_point)
    return _findings(assessment)


def _joined(
    found: Sequence[tuple[K, list[tuple[str, Fault]]]],
    named: Callable[[list[tuple[K, list[Fault]]]], list[Fault]],
) -> list[tuple[str, Fault]]:
    return [
        (kind, fault)
        for kind in ("fail", "warn", "unchecked")
        for fault in named([(label, [x for k, x in own if k == kind]) for label, own in found])
    ]


def _findings(assessment: Assessment) -> list[tuple[str, Fault]]:
    faults: list[tuple[str, Fault]] = [
        (each.status, _reason(each, assessment))
        for each in assessment.checks
        if each.status in ("fail", "warn")
    ]
    if assessment.status == "unchecked":
        faults.append(("unchecked", Fault("register.unchecked")))
    return faults


def _reason(each: EvaluatedCheck, assessment: Assessment) -> Fault:
    """Return the check's message, at the line that asks for the check or at what it judges."""
    place = place_of(each, assessment.evaluation.budget)
    message = check_text(each, assessment.evaluation).message
    return Fault("register.reason", place, check=say(CHECKS[each.id].name), finding=message)


def refused_entry(file: str, error: BudgetError) -> RegisterEntry:
    """Return the row of an invalid budget."""
    notes = [Note("error", problem) for problem in error.errors]
    return RegisterEntry(file, "", "invalid", error._language, notes)


def error_excerpts(entries: Sequence[RegisterEntry]) -> list[Block]:
    """Return each error once, because many budgets may share a wrong instrument file."""
    errors = {n.problem: e.language for e in entries for n in e.notes if n.kind == "error"}
    return [diagnostic(problem, "error", language) for problem, language in errors.items()]


def register_language(entries: Sequence[RegisterEntry], chosen: str | None) -> str:
    """Return the chosen language, or else the one that all the budgets have."""
    return chosen or common_language(entry.language for entry in entries if entry.values)


def register_document(
    entries: Sequence[RegisterEntry],
    language: str | None,
    *,
    strict: bool,
    quiet: bool,
    titles: bool = False,
) -> list[Block]:
    """Return the table, the problems and the counts. `quiet` leaves only the problems."""
    language = register_language(entries, language)
    kinds = ["warning", "fail", "error"]
    kinds[:0] = ["unchecked", "warn"] if strict else [] if quiet else ["warn"]
    reasons = [
        _line(entry, note, language)
        for kind in kinds
        for entry in entries
        for note in entry.notes
        if note.kind == kind
    ]
    if quiet:
        return list(reasons)
    statuses = [entry.status for entry in entries]
    tone: Tone = "fail" if {"fail", "invalid"} & set(statuses) else "strong"
    last = Paragraph([Cell(counts(statuses, language), tone)])
    has_points = any(entry.points and entry.points.capability for entry in entries)
    keys = ["points.in_register"] * has_points
    keys += ["outputs.in_register"] * any(entry.other_outputs for entry in entries)
    legend = [Paragraph([Cell(phrase(language, key), "faint")]) for key in keys]
    if paths := [Cell(x.dependency) for x in entries if x.dependency]:
        legend.insert(0, Paragraph([Cell(phrase(language, "chain.paths"), "strong"), *paths]))
    return [register_table(entries, language, titles=titles), *legend, *reasons, last]


def register_table(
    entries: Sequence[RegisterEntry], language: str, *, titles: bool = False
) -> Table:
    """Return the table, with each budget's file name or, with `titles`, its title too."""
    folder = _common_folder([entry.file for entry in entries])
    file = phrase(language, "fact.file")
    file = phrase(language, "register.within", file=file, folder=folder) if folder else file
    simulated = any(entry.shown[3] for entry in entries)
    validity = Column(phrase(language, "mc.validity"))
    grades = Column(phrase(language, "register.grade"), "prose")
    columns = [
        Column(phrase(language, "register.budget"), "prose") if titles else Column(file),
        *(Column(formula(title), "number") for title in ("U", "MPE/T", "Cp")),
        *([Column(joined(formula("U"), ", MCM"), "number"), validity] if simulated else [grades]),
        Column(phrase(language, "register.status")),
    ]
    rows = []
    for entry in entries:
        name = entry.file.removeprefix(folder)
        at = f" ({entry.points.at})" if entry.points else ""
        rows.append(
            [
                Cell(f"{entry.title}{at}\n{name}" if titles else name),
                *map(Cell, entry.shown[: 3 + simulated]),
                Cell(_remark(entry, language, simulated)),
                Cell(phrase(language, f"status.{entry.status}"), TONES[entry.status]),
            ]
        )
    return Table(columns, rows)


def _remark(entry: RegisterEntry, language: str, simulated: bool) -> str:
    """Return the grade or, in its place, whether Monte Carlo validates the GUM."""
    if entry.values and entry.values.mc_undecided:
        return "?"
    if entry.values and simulated:
        return phrase(language, "mc.valid" if entry.values.mc_validated else "mc.not_valid")
    grade = entry.values and entry.values.grade
    return phrase(language, f"grade.{grade}") if grade else ""


def _common_folder(files: Sequence[str]) -> str:
    """Return the folder that all the names start with, with its closing slash."""
    first = files[0] if files else ""
    folders = (
        first[: end + 1] for end in reversed(range(len(first))) if first[end] in ("/", os.sep)
    )
    return next((each for each in folders if all(file.startswith(each) for file in files)), "")


def _line(entry: RegisterEntry, note: Note, language: str) -> Diagnostic:
    """Return a note on one line. A problem in another file also names the budget."""
    problem, is_input = note.problem, note.kind in ("error", "warning")
    where = location(problem)
    if problem.file != entry.file:
        where = f"{entry.file}: {where}"
    word = phrase(language, note.kind if is_input else f"status.{note.kind}")
    tone: Tone = "fail" if note.kind in ("fail", "error") else "warn"
    return Diagnostic(where, Cell(word, tone), problem.message, None, "", range(0))


def counts(statuses: Sequence[str], language: str) -> str:
    """Return how many budgets have each status, as a sentence."""
    parts = [
        phrase(language, f"count.{status}", n=statuses.count(status))
        for status in STATUSES
        if status in statuses
    ]
    key = "register.one" if len(statuses) == 1 else "register.many"
    return phrase(language, key, n=len(statuses), counts=phrase(language, "pause").join(parts))
