"""What `eval` prints for a budget with points."""

from collections.abc import Iterator, Sequence

from uncbudget.budget.types import Layout
from uncbudget.document.blocks import Block, Cell, Heading, Paragraph, Table, facts, paragraph
from uncbudget.document.maths.templates import sentence
from uncbudget.document.maths.tree import Text, join
from uncbudget.document.point_labels import at_points, grouped, point_label, point_labels
from uncbudget.features.advice.calculation import AssessedAdvice
from uncbudget.features.advice.view import section
from uncbudget.features.assessment import Assessment
from uncbudget.features.cmc.view import cmc_paragraph
from uncbudget.features.evaluate import view
from uncbudget.features.evaluate.detail import workings
from uncbudget.features.evaluate.points import methods, verdicts
from uncbudget.features.evaluate.points.table import Summary
from uncbudget.features.evaluate.shown_units import with_suitable_units
from uncbudget.features.evaluate.tables import layout_of, summary_table
from uncbudget.messages import phrase

_MOST_VARIANTS = 6  # of a fact; with more, that of the worst point is shown
_MOST_ADVISED = 3


def points_blocks(whole: Assessment, language: str, options: view.Options) -> Iterator[Block]:
    """Yield the blocks between the title and the warnings."""
    assert whole.cmc
    summary = Summary(whole, language)
    if (listed := _facts(whole, language, options)).rows:
        yield listed
    if options.detail or options.layout:
        for each in map(with_suitable_units, whole.points):
            yield from _in_full(each, language, options.layout, detail=options.detail)
        yield Heading(phrase(language, "points.all"), 2)
    yield summary.table()
    notes = list(summary.notes())
    has_values = any(each.U_rel for each in summary.evaluations)
    if has_values and whole.evaluation.budget.units.value.allows_shares and not summary.has_shares:
        notes.append(summary.words("points.no_base"))
    if notes:
        yield Paragraph([Cell(text, "faint") for text in notes])
    yield cmc_paragraph(whole.cmc, summary.evaluations, language)
    found = verdicts.findings(whole.points, language)
    if checks := [x for x in found if options.is_judged(whole) or x[0].status != "skipped"]:
        yield view.checks_table(checks, language)
    if options.advice:
        yield from _advice(whole.points, options.advice, language)
    if (decisions := methods.decisions_table(summary)).rows:
        yield decisions
    if whole.validation:
        yield from (
            methods.monte_carlo_table(summary),
            paragraph(*methods.monte_carlo_remarks(summary)),
        )


def _in_full(
    point: Assessment, language: str, layout: Layout | None, *, detail: bool
) -> Iterator[Block]:
    evaluation = point.evaluation
    yield Heading(point_label(evaluation.budget), 1 if detail else 2)
    if detail:
        yield from workings(point, language)
    yield summary_table(evaluation, layout_of(evaluation, layout), language)
    yield view.result_lines(evaluation)
    yield from view.standard_section(evaluation, language)


def _facts(whole: Assessment, language: str, options: view.Options) -> Table:
    """Return each fact once if the points share it, and else with the points that have it."""
    shown = whole.evaluation
    every = [(x.evaluation.budget, view.fact_texts(x.evaluation, language)) for x in whole.points]
    texts: dict[str, Text] = {"file": shown.budget.source.name if options.show_file else ""}
    for key in (key for key in every[0][1] if key not in options.facts_shown):
        groups = grouped((budget, own[key]) for budget, own in every)
        is_formula = key == "read_as" or (
            key == "tolerance" and ("tolerance",) not in shown.budget.listed
        )
        if len(groups) > (1 if is_formula else _MOST_VARIANTS):
            own = view.fact_texts(shown, language)[key]
            groups = [([shown.budget], own)] if own else groups[:1]
        texts[key] = join(
            "\n",
            (
                text
                if len(budgets) == len(every)
                else at_points(budgets, join("", ["\n" * (key == "read_as"), text]), language)
                for budgets, text in groups
            ),
        )
    return facts({phrase(language, f"fact.{key}"): text for key, text in texts.items()})


def points_to_advise(
    points: Sequence[Assessment], advice: AssessedAdvice
) -> tuple[list[tuple[Assessment, AssessedAdvice]], list[Assessment]]:
    """Return the points that are farthest from passing with their advice, and others that fail."""

    def room(each: tuple[Assessment, AssessedAdvice]) -> tuple[bool, float]:
        point, own = each
        allowed = own.largest_u_c
        return not own.failing, allowed / point.evaluation.u_c if allowed is not None else 1.0

    advised = sorted(
        ((x, own) for x, own in zip(points, advice.points, strict=True) if own), key=room
    )
    failing = [each for each in advised if each[1].failing]
    return failing[:_MOST_ADVISED] or advised[:1], [x for x, _ in failing[_MOST_ADVISED:]]


def _advice(points: Sequence[Assessment], advice: AssessedAdvice, language: str) -> Iterator[Block]:
    advised, rest = points_to_advise(points, advice)
    for point, own in advised:
        yield from section(own, with_suitable_units(point).evaluation, language)
    if others := [point.evaluation.budget for point in rest]:
        yield paragraph(sentence(language, "points.more_advice", at=point_labels(others, language)))
