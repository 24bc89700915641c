"""Decisions on measured parts: the counts, the table and the CSV."""

from collections.abc import Callable, Sequence
from functools import cache

from uncbudget.datafiles.types import MeasuredParts
from uncbudget.document import numbers, statement
from uncbudget.document.blocks import Block, Cell, Column, Heading, Paragraph, Table, facts
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.render.csv_output import csv_text
from uncbudget.document.rounding import as_decimal, last_place
from uncbudget.engine.evaluation import Evaluation
from uncbudget.features.conformity.inspection import Inspection, Judged
from uncbudget.features.conformity.view import assumptions, rule_text, zone_text
from uncbudget.features.evaluate.data_files import data_text
from uncbudget.messages import phrase


def part_counts(judged: Sequence[Judged]) -> dict[str, int]:
    """Return how many parts are accepted, are rejected, and lie within U of a limit."""
    accepted = sum(part.accepted for part in judged)
    straddling = sum(part.straddles for part in judged)
    return {"accepted": accepted, "rejected": len(judged) - accepted, "straddling": straddling}


def parts_csv(parts: MeasuredParts, judged: Sequence[Judged], evaluation: Evaluation) -> str:
    """Return the parts' own cells as CSV, with columns added for the decision."""
    unit = evaluation.budget.units.value
    added = ["decision", "probability", str(numbers.per_unit_title("U", unit)), "straddles"]
    has_trials = any(part.by_trials is not None for part in judged[:1])
    added += ["mc_probability"] * has_trials
    rows = (
        [
            *cells,
            "accept" if part.accepted else "reject",
            part.probability,
            part.U / float(unit.scale),
            "yes" if part.straddles else "no",
            *[part.by_trials] * has_trials,
        ]
        for cells, part in zip(parts.cells, judged, strict=True)
    )
    return csv_text([[*parts.headings, *added], *rows])


def parts_document(
    parts: MeasuredParts, judged: Sequence[Judged], inspection: Inspection, language: str
) -> list[Block]:
    """Return the decision rule, a table with a row for each part, and the counts."""
    measurement = inspection.measurement
    evaluation, counts = measurement.evaluation, part_counts(judged)

    # To as many decimal places as the parts have, the printed limits decide as the exact ones do.
    step = statement.value_step(evaluation).scale
    finest = min(last_place(as_decimal(value / step).normalize()) for value in set(parts.values))
    texts = {
        "fact.tolerance": measurement.tolerance.text_in(language),
        "conformity.rule": rule_text(inspection, language),
        "conformity.acceptance": zone_text(inspection.zone, inspection, language, max(finest, -12)),
        **assumptions(inspection, language),
        "mc.expanded": "" if measurement.varies else statement.expanded_with_k(evaluation),
        "fact.readings": data_text(parts.data, language) if parts.data else "",
        "parts.unit": parts.unit.symbol if parts.data else "",
    }
    columns = [
        *(
            Column(heading, "number" if index == parts.column else "prose")
            for index, heading in enumerate(parts.headings)
        ),
        Column(symbol("U") if measurement.varies else "", "number"),
        Column(phrase(language, "parts.probability"), "number"),
        Column("MCM" if inspection.drawn else "", "number"),
        Column(phrase(language, "parts.decision")),
        Column(""),
    ]
    added = _decision_cells(inspection, language)
    rows = [(*map(Cell, cells), *added(x)) for cells, x in zip(parts.cells, judged, strict=True)]
    total = phrase(
        language, "parts.counts", accepted=counts["accepted"], rejected=counts["rejected"]
    )
    last = [Cell(total, "fail" if counts["rejected"] else "pass")]
    if counts["straddling"]:
        last.insert(0, Cell(phrase(language, "parts.straddling", n=counts["straddling"])))
    return [
        Heading(evaluation.budget.title),
        facts({phrase(language, key): text for key, text in texts.items()}),
        Table(columns, rows),
        Paragraph(last),
    ]


def _decision_cells(inspection: Inspection, language: str) -> Callable[[Judged], tuple[Cell, ...]]:
    """Return a function that gives the cells after a part's own. Equal cells are shared."""
    measurement, varies, empty = inspection.measurement, inspection.measurement.varies, Cell("")
    accept = Cell(phrase(language, "parts.accept"), "pass")
    reject = Cell(phrase(language, "parts.reject"), "fail")
    star = Cell("*", "warn")
    cell = cache(Cell)
    expanded = cache(lambda U: cell(statement.reported_absolute(U, measurement.evaluation)))
    probability = cache(lambda p: cell(numbers.probability(p)))
    return lambda part: (
        expanded(part.U) if varies else empty,
        probability(part.probability),
        empty if part.by_trials is None else probability(part.by_trials),
        accept if part.accepted else reject,
        star if part.straddles else empty,
    )
