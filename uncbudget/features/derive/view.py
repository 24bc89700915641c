"""What `derive` prints. Each limit is rounded in the direction in which it still holds."""

from collections.abc import Sequence

from uncbudget.checks import capability
from uncbudget.checks.listing import CHECKS, check_text
from uncbudget.checks.ratios import fraction, sensitivity_text
from uncbudget.checks.rules.cp import CP, cp_text
from uncbudget.checks.rules.instrument_range import needed_text
from uncbudget.checks.rules.mpe import MPE, MPE_RATIO
from uncbudget.checks.rules.studies import MOST_Q_MP, MOST_Q_MS
from uncbudget.checks.rules.tur import JJF_1094, Z540
from uncbudget.checks.warnings.misplaced_values import misplaced
from uncbudget.document import numbers
from uncbudget.document.blocks import (
    Block,
    Cell,
    Column,
    Heading,
    Paragraph,
    Table,
    Tone,
    facts,
    paragraph,
)
from uncbudget.document.maths.templates import formula, message_text, sentence
from uncbudget.document.maths.tree import Text
from uncbudget.document.rounding import round_down, round_significant
from uncbudget.features.derive.calculation import Derived
from uncbudget.features.derive.instruments import Ranked
from uncbudget.features.evaluate.view import tolerance_text
from uncbudget.messages import Message, phrase, say
from uncbudget.notation.quantities import Quantity
from uncbudget.notation.units.table import Unit
from uncbudget.problems import Problem, in_file_order

_TONES: dict[str, Tone] = {"suitable": "pass", "finer_than_needed": "warn", "unsuitable": "fail"}


def derived_document(
    derived: Derived, ranked: Sequence[Ranked] | None, language: str
) -> list[Block]:
    """Return the requirements, and the table of instruments if they were ranked."""
    evaluation = derived.evaluation
    tolerance, units = evaluation.budget.tolerance, evaluation.budget.units
    assert tolerance

    def at_most(si: float, digits: int) -> Text:
        return _at_most(si, units.absolute, digits)

    low, high = (numbers.quantity(Quantity(derived.to_cover[i], units.value)) for i in (0, -1))
    span = sentence(language, "span", low=numbers.start_of_span(low), high=high)
    texts = {
        phrase(language, "fact.tolerance"): tolerance_text(evaluation, language),
        **_requirements(derived, span, units.absolute, 1.0, language),
    }
    blocks: list[Block] = [Heading(phrase(language, "derive.title")), facts(texts)]
    titles = [
        formula(x, k=numbers.trimmed(evaluation.k, 3)) for x in ("Cp >", "u_c <", "U <, k = {k}")
    ]
    rows = [
        [
            *map(Cell, (numbers.trimmed(cp), at_most(u, 3), at_most(evaluation.k * u, 3))),
            Cell(phrase(language, f"advice.{capability.grade(cp * (1 + 1e-9))}")),
        ]
        for cp, u in derived.largest_u_c.items()
    ]
    columns = [*(Column(title, "number") for title in titles), Column("", "prose")]
    blocks.append(Table(columns, rows) if rows else paragraph(phrase(language, "derive.zone")))
    if derived.largest_U:
        blocks.append(_by_tur(derived, language))
    if evaluation.system and tolerance.width:
        halves = (
            x.of(evaluation.budget) * float(tolerance.width) / 2 for x in (MOST_Q_MS, MOST_Q_MP)
        )
        system, process = (at_most(U, 3) for U in halves)
        blocks.append(paragraph(sentence(language, "iso.derived", system=system, process=process)))
    if demands := derived.demands:
        span = message_text(needed_text(demands.needed, demands.needed.unit), language)
        c = sensitivity_text(demands.sensitivity, demands.row_unit, units.absolute)
        texts = _requirements(derived, span, demands.row_unit.unit, demands.sensitivity, language)
        blocks += [Heading(phrase(language, "derive.at_instrument", c=c), 2), facts(texts)]
    if ranked is not None:
        blocks += [Heading(phrase(language, "derive.instruments"), 2), _table(ranked, language)]
    said = (
        phrase(language, "register.reason", check=phrase(language, "warning"), finding=x.message)
        for x in tolerance_warnings(derived, language)
    )
    return [*blocks, *(Paragraph([Cell(text, "warn")]) for text in said)]


def _by_tur(derived: Derived, language: str) -> Table:
    """Return the largest uncertainties with which an instrument of this MPE can be calibrated."""
    k, unit = derived.evaluation.k, derived.evaluation.budget.units.absolute
    titles = [formula(x, k=numbers.trimmed(k, 3)) for x in ("TUR ≥", "u_c ≤", "U ≤, k = {k}")]
    notes = {JJF_1094: "derive.jjf_1094", Z540: "derive.z540"}
    rows = [
        [
            *map(Cell, (numbers.trimmed(tur), _at_most(U / k, unit, 3), _at_most(U, unit, 3))),
            Cell(phrase(language, notes.get(tur, "derive.own_tur"))),
        ]
        for tur, U in derived.largest_U.items()
    ]
    return Table([*(Column(title, "number") for title in titles), Column("", "prose")], rows)


def _at_most(si: float, unit: Unit, digits: int) -> Text:
    return numbers.with_unit(numbers.plain(round_down(si / float(unit.scale), digits)), unit)


def _requirements(
    derived: Derived, span: Text, unit: Unit, sensitivity: float, language: str
) -> dict[str, Text]:
    """Return the range, the MPE and the resolution, for what has this sensitivity."""
    mpe = resolution = sentence(language, "missing.width")
    if derived.mpe and derived.resolution:
        least, most = (size / sensitivity for size in derived.mpe)
        low = numbers.plain(round_significant(least / float(unit.scale), 2, up=True))
        lower, upper = map(fraction, MPE_RATIO.of(derived.evaluation.budget))
        mpe = sentence(language, "span", low=low, high=_at_most(most, unit, 2))
        if sensitivity == 1:
            mpe = sentence(language, "derive.mpe", span=mpe, lower=lower, upper=upper)
        resolution = formula("≤ {x}", x=_at_most(derived.resolution / sensitivity, unit, 2))
    texts = {"derive.range": span, "derive.mpe_label": mpe, "check.resolution": resolution}
    return {phrase(language, key): text for key, text in texts.items()}


def tolerance_warnings(derived: Derived, language: str) -> tuple[Problem, ...]:
    """Return the warnings about how the tolerance was read, and about the value."""
    budget = derived.evaluation.budget
    place = budget.places["tolerance"]
    own = [fault for fault in budget.warnings if fault.place == place]
    own += () if derived.value is None else misplaced(derived.value, budget, place)
    return in_file_order(own, budget.source, language)


def _table(ranked: Sequence[Ranked], language: str) -> Table:
    rows = [
        [
            Cell(phrase(language, f"rank.{each.rank}"), _TONES.get(each.rank, "faint")),
            Cell(
                f"{each.name}{f' ({each.mpe_name})' if each.mpe_name else ''}\n"
                f"{each.file}\n{rank_reason(each, language)}"
            ),
        ]
        for each in ranked
        if each.assessment or each.rank != "unsuitable"
    ]
    if others := [
        each.file for each in ranked if not each.assessment and each.rank == "unsuitable"
    ]:
        reason = phrase(language, "derive.other_quantity")
        names = ", ".join(file.replace("\\", "/").rpartition("/")[2] for file in others)
        rows.append([Cell(phrase(language, "rank.unsuitable"), "fail"), Cell(f"{names}\n{reason}")])
    return Table([Column(""), Column("", "prose")], rows)


def rank_reason(each: Ranked, language: str) -> str:
    """Return why an instrument has its rank, in words."""
    if each.assessment is None:
        obstacle = each.obstacle
        return obstacle.render(language) if isinstance(obstacle, Message) else obstacle
    evaluation, reasons = each.assessment.evaluation, []
    for check in each.assessment.checks:
        if check.status in ("fail", "warn") or (check.id, check.status) == (MPE.id, "pass"):
            message = check_text(check, evaluation).message
            span = evaluation.budget.instrument.range
            if check.needed and span and check.needed.is_result:
                readings = needed_text(check.needed, span.unit)
                message = say("check.readings.fail", range=span.text, readings=readings)
            name = phrase(language, CHECKS[check.id].name)
            if check.id != CP.id:
                reasons.append(phrase(language, "register.reason", check=name, finding=message))
    reasons += [fault.message.render(language) for fault in evaluation.budget.warnings]
    if each.cp is not None and each.rank != "finer_than_needed":
        reasons.append(phrase(language, "derive.alone", cp=cp_text(each.cp, evaluation)))
    if evaluation.budget.instrument.range is None and each.rank != "unsuitable":
        reasons.append(phrase(language, "derive.no_range"))
    return phrase(language, "semicolon").join(reasons)
