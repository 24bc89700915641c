"""The evaluation report, in the form of the guide's annexes (guide 6.6)."""

from collections.abc import Iterable, Iterator, Sequence

from uncbudget.budget.types import Layout, ReportDetails
from uncbudget.document.blocks import Block, Cell, Chart, Curves, Document, Heading, Paragraph
from uncbudget.document.conventions import typeset, with_celsius_sign
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.templates import formula
from uncbudget.features.assessment import Assessment, Settings
from uncbudget.features.conformity import view as conformity
from uncbudget.features.conformity.inspection import Inspection
from uncbudget.features.conformity.measurement import Measurement
from uncbudget.features.evaluate.outputs import correlation_tables
from uncbudget.features.evaluate.points.table import Summary
from uncbudget.features.evaluate.repeats import have_same_inputs
from uncbudget.features.evaluate.shown_units import with_suitable_units
from uncbudget.features.monte_carlo import view as monte_carlo
from uncbudget.features.register import view as register
from uncbudget.features.report import points, totals
from uncbudget.features.report.annex import Annex
from uncbudget.features.report.closing import closing, identification, shared_details
from uncbudget.features.report.components import components_section
from uncbudget.features.report.conclusion import conclusion_section, warnings_section
from uncbudget.features.report.model import model_section
from uncbudget.features.report.overview import overview
from uncbudget.features.report.requirements import requirements_section
from uncbudget.features.report.sources import chain_section
from uncbudget.features.report.studies import iso_22514_section
from uncbudget.messages import phrase


def report_document(
    assessments: Sequence[Assessment],
    settings: Settings,
    layout: Layout | None,
    language: str,
    remarks: Sequence[Block] = (),
) -> Document:
    """Return the report of one budget, or of several with their register.

    `remarks` follow the capability statement of one budget with points.
    """
    kind, budgets = phrase(language, "report.title"), [a.evaluation.budget for a in assessments]
    details, is_one = shared_details(budgets), len(assessments) == 1
    title = budgets[0].title if is_one else kind
    blocks: list[Block] = [Heading(title, 0)]
    blocks += [Paragraph([Cell(kind, "faint")], is_centred=True)] if is_one else []
    blocks += identification(details, language)
    if is_one:
        annex = Annex(language)
        blocks += _sections(assessments[0], settings, layout, annex, remarks)
        for block in closing(budgets, settings, language):
            blocks.append(annex.heading(1, block.text) if isinstance(block, Heading) else block)
    else:
        blocks += _chapters(assessments, details, settings, layout, language)
        blocks += [Heading(phrase(language, "report.closing"), 1)]
        blocks += closing(budgets, settings, language)
    sources = [source for budget in budgets for source in (budget.source, *budget.files)]
    shown = with_celsius_sign(typeset(blocks), language, sources)
    footer = "  ".join(filter(None, (details.number, title)))
    return Document(title, footer, language, shown, has_chapters=not is_one)


def report_charts(assessment: Assessment, settings: Settings, language: str) -> list[Chart]:
    """Return the charts of one budget's report, without their numbers."""
    blocks = _sections(assessment, settings, None, Annex(language, numbers_figures=False))
    return [block for block in typeset(blocks) if isinstance(block, Chart)]


def _chapters(
    assessments: Sequence[Assessment],
    shared: ReportDetails,
    settings: Settings,
    layout: Layout | None,
    language: str,
) -> Iterator[Block]:
    entries = [register.entry_of(each, language, advice=False) for each in assessments]
    entries = [x._replace(title=f"{number}  {x.title}") for number, x in enumerate(entries, 1)]
    yield Heading(phrase(language, "report.register"), 2)
    yield from register.register_document(entries, language, strict=False, quiet=False, titles=True)
    for number, each in enumerate(assessments, 1):
        budget = each.evaluation.budget
        yield Heading(budget.title, 1, str(number))
        yield from identification(budget.report, language, shared)
        yield from _sections(each, settings, layout, Annex(language, number))


def _sections(
    assessment: Assessment,
    settings: Settings,
    layout: Layout | None,
    annex: Annex,
    remarks: Sequence[Block] = (),
) -> Iterator[Block]:
    """Yield one budget's sections. Without requirements, the last one is the result."""
    whole, doubts = with_suitable_units(assessment), ""
    outputs = list(map(with_suitable_units, assessment.each_output))
    yield from overview(whole, annex)
    yield from model_section(whole, annex)
    yield from chain_section(whole.evaluation, annex)
    are_alike = all(have_same_inputs(each.evaluation, whole.evaluation) for each in outputs)
    if are_alike:
        yield from components_section(outputs[0], annex)
    summaries = [Summary(each, annex.language) if each.points else None for each in outputs]
    other_results = []
    for each, summary in zip(_naming(outputs, annex), summaries, strict=True):
        yield from () if are_alike else components_section(each, annex)
        yield from _calculation(each, layout, annex)
        yield from points.points_section(summary, annex) if summary else ()
        runs = (point.validation for point in each.each_point if point.validation)
        other_results.append("" if all(run.confirms_budget for run in runs) else annex.section)
    yield from _output_correlations(whole, annex)
    if whole.warnings:
        yield from warnings_section(whole, annex)
        doubts = annex.section
    for position, each in enumerate(_naming(outputs, annex)):
        if summary := summaries[position]:
            yield from (*points.result_section(each, summary, annex), *remarks)
        else:
            yield from totals.result_section(each.evaluation, annex)
        if other_results[position]:
            yield annex.text("report.unconfirmed", number=other_results[position])
        if not summary:
            yield from _zones(assessment.each_output[position], settings, annex)
        yield from _judgement(each, summary, doubts if each.warnings else "", annex)


def _naming(outputs: Sequence[Assessment], annex: Annex) -> Iterator[Assessment]:
    """Yield each output. Meanwhile, the headings of the sections name it."""
    for each in outputs:
        budget = each.evaluation.budget
        annex.output = symbol(budget.measurand) if budget.is_output else ""
        yield each
    annex.output = ""


def _calculation(assessment: Assessment, layout: Layout | None, annex: Annex) -> Iterator[Block]:
    """Yield the sections from the sensitivities to U, at one point."""
    yield from totals.combined_section(assessment, layout, annex)
    yield from totals.expanded_section(assessment, annex)
    if assessment.evaluation.system:
        yield from iso_22514_section(assessment, annex)
    if assessment.validation:
        section = monte_carlo.section(assessment.validation, assessment.evaluation, annex.language)
        yield from _of_one_point(section, assessment, annex)


def _output_correlations(whole: Assessment, annex: Annex) -> Iterator[Block]:
    if len(whole.outputs) > 1:
        yield annex.heading(1, annex.words("outputs.correlations"))
        yield annex.text("outputs.correlated")
        for table in correlation_tables(whole, annex.language):
            yield annex.table(table, table.caption)[0]


def _zones(assessment: Assessment, settings: Settings, annex: Annex) -> Iterator[Block]:
    evaluation = assessment.evaluation
    if evaluation.budget.tolerance and evaluation.value is not None:
        inspection = assessment.inspection or Inspection(
            Measurement(evaluation, settings.parameters)
        )
        has_rule = evaluation.budget.decision is not None
        yield annex.figure(conformity.zones(inspection, annex.language, acceptance=has_rule))


def _judgement(
    assessment: Assessment, summary: Summary | None, doubts: str, annex: Annex
) -> Iterator[Block]:
    """Yield the requirements, the decision rule and the conclusion."""
    if assessment.has_requirements:
        yield from requirements_section(assessment, annex)
        yield from points.verdicts_table(assessment.points, annex)
    if assessment.inspection:
        section = conformity.section(assessment.inspection, annex.language)
        yield from _of_one_point(section, assessment, annex)
        yield from _risks(assessment.inspection, annex)
    if summary:
        yield from points.decisions_table(summary, annex)
    if assessment.has_requirements:
        yield from conclusion_section(assessment, doubts, annex)


def _of_one_point(section: Iterable[Block], assessment: Assessment, annex: Annex) -> list[Block]:
    heading, *rest = annex.adopted(section, 1)
    return [heading, *annex.for_one_point(assessment), *rest]


def _risks(inspection: Inspection, annex: Annex) -> Iterator[Block]:
    rows = list(inspection.risk_table())
    yield from annex.adopted(conformity.risk_section(inspection, rows, annex.language), 2)
    shown = [conformity.shown_risks(row, inspection) for row in rows]
    curves = {
        symbol(name): [pair[i] or 0.0 for pair in shown] for i, name in enumerate(("R_C", "R_P"))
    }
    bands = [row.r or 0.0 for row in rows]
    yield annex.figure(Curves(annex.words("report.curves"), formula("w/u"), bands, curves))
