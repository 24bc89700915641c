"""The tables of ISO 22514-7:2012: the terms of the system and of the process, and their ratios."""

from collections.abc import Iterator

from uncbudget.budget.types import Component, ThermalTerm
from uncbudget.checks.studies.judge import index_text, share_text
from uncbudget.checks.studies.ratios import Capability, capabilities
from uncbudget.document import numbers
from uncbudget.document.blocks import Block, Cell, Column, Heading, Table, paragraph
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula, sentence
from uncbudget.document.maths.tree import Text, joined
from uncbudget.document.rounding import round_significant
from uncbudget.document.row_symbols import symbol_of
from uncbudget.engine.evaluation import Evaluation
from uncbudget.engine.rows import EvaluatedRow
from uncbudget.messages import phrase


def iso_section(evaluation: Evaluation, language: str) -> Iterator[Block]:
    """Yield the heading, the rule and the two tables."""
    yield Heading(phrase(language, "iso.title"), 2)
    yield paragraph(sentence(language, "iso.rule"))
    yield _terms(evaluation, language)
    yield _ratios(evaluation, language)


def _name(row: EvaluatedRow, origin: Component, *, is_of_system: bool) -> str:
    """Return the index that the standard gives to a term."""
    if row.study_term:
        return row.study_term.name
    if is_of_system and origin.kind.is_certificate:
        return "CAL"
    if isinstance(origin.basis, ThermalTerm):
        return "T"
    return "RE" if origin.kind.is_step else "MPE" if origin.kind.is_mpe else "REST"


def _terms(evaluation: Evaluation, language: str) -> Table:
    """Return each term with its size, in the column of each total that counts it."""
    system, row_unit = evaluation.system, evaluation.total.row_unit
    assert system
    in_system = {row.address: row for row in system.total.walk()}

    def size(si: float | None) -> Text:
        return "?" if si is None else numbers.significant(si / row_unit.scale, 4)

    rows: list[list[Cell | float]] = []
    leaves = [
        row for row in evaluation.total.walk() if row.estimate and row.address in system.stages
    ]
    for row in sorted(leaves, key=lambda x: system.stages[x.address] == "process"):
        assert isinstance(row.origin, Component)
        name = _name(row, row.origin, is_of_system=system.stages[row.address] == "system")
        own = None if row.sensitivity is None else abs(row.sensitivity) * row.u
        counted = (size(own) if x.counted else "–" for x in (in_system[row.address], row))
        source = joined(symbol_of(row, evaluation), " ", row.origin.name_in(language))
        rows.append(list(map(Cell, (symbol(f"u_{name}"), source, size(own), *counted))))
    totals = ["", phrase(language, "iso.combined"), "", size(system.total.u), size(evaluation.u_c)]
    columns = [
        Column(""),
        Column(phrase(language, "study.source"), "prose"),
        *(
            Column(numbers.per_unit_title(formula(title), row_unit.unit), "number")
            for title in ("u", "u_MS", "u_MP")
        ),
    ]
    caption = phrase(language, "iso.terms")
    return Table(
        columns, rows, [[Cell(x, "strong") for x in totals]], caption=caption, key_columns=1
    )


def _ratios(evaluation: Evaluation, language: str) -> Table:
    row_unit, both = evaluation.total.row_unit, capabilities(evaluation)

    def texts(own: Capability, index: str) -> dict[str, Text]:
        def shown(template: str, value: Text) -> Text:
            return formula(template.replace("#", index) + " = {value}", value=value)

        smallest = round_significant((own.smallest_width or 0) / row_unit.scale, 3, up=True)
        return {
            "u": shown("u_#", numbers.in_row_unit(own.u, row_unit)),
            "U": formula(
                f"U_{index} = {{U}}, k = {{k}}",
                U=numbers.in_row_unit(own.U, row_unit),
                k=numbers.trimmed(own.k, 3),
            ),
            "q": shown("Q_# = 2U_#/T", share_text(own.q, [own.limit])) if own.q else "",
            "limit": numbers.typed_percent(own.limit),
            "c": shown(f"C_# = 0.3T/({own.spread}u_#)", index_text(own.c, ())) if own.c else "",
            "smallest": numbers.with_unit(numbers.plain(smallest), row_unit.unit) if own.u else "",
        }

    system, process = texts(both[0], "MS"), texts(both[1], "MP")
    rows = [
        [Cell(sentence(language, f"iso.row.{key}")), Cell(system[key]), Cell(process[key])]
        for key in system
        if system[key] or process[key]
    ]
    titles = ("derived.item", "iso.system", "iso.process")
    columns = [Column(phrase(language, key), "prose") for key in titles]
    return Table(columns, rows, caption=phrase(language, "iso.ratios"))
