"""Monte Carlo and the decision rule, each as one table over the points."""

from collections.abc import Callable, Iterator

from uncbudget.budget.points import MOST_NAMED
from uncbudget.document import numbers
from uncbudget.document.blocks import Table
from uncbudget.document.maths.symbols import symbol
from uncbudget.document.maths.tree import Text, distinct, join
from uncbudget.document.point_labels import at_points, grouped, point_labels
from uncbudget.features.conformity.inspection import Inspection
from uncbudget.features.conformity.view import limit_texts
from uncbudget.features.evaluate.points.grid import ABSENT, Line, points_table
from uncbudget.features.evaluate.points.table import Summary
from uncbudget.features.monte_carlo.calculation import Validation
from uncbudget.features.monte_carlo.view import recommendation
from uncbudget.messages import phrase


def monte_carlo_table(summary: Summary) -> Table:
    """Return what the trials give at each point, beside the GUM."""
    runs = [(each.validation, each.evaluation) for each in summary.points if each.validation]

    def sizes(name: str, key: str, size: Callable[[Validation], float | None]) -> Line:
        cells = [ABSENT if (x := size(run)) is None else summary.size(x, y) for run, y in runs]
        return Line(numbers.per_unit_title(symbol(name), summary.unit), summary.words(key), cells)

    def validity(run: Validation) -> Text:
        return (
            "?" if run.is_close else summary.words("mc.valid" if run.validated else "mc.not_valid")
        )

    lines = [
        sizes("u", "points.mc_u", lambda run: run.simulation.u),
        sizes("Δ_low", "points.mc_low", lambda run: run.simulation.symmetric[0]),
        sizes("Δ_high", "points.mc_high", lambda run: run.simulation.symmetric[1]),
        sizes("U_p", "points.mc_gum", lambda run: run.half_width),
        Line("", summary.words("points.mc_valid"), [validity(run) for run, _ in runs]),
    ]
    first = runs[0][0].simulation
    counts = sorted({run.simulation.trials for run, _ in runs})
    trials = f"{counts[0]:,}"
    if len(counts) > 1:
        trials = str(summary.words("span", low=trials, high=f"{counts[-1]:,}"))
    caption = summary.words(
        "points.mc", p=numbers.typed_percent(first.p), trials=trials, seed=first.seed
    )
    return points_table(summary.points, "", lines, caption=caption)


def monte_carlo_remarks(summary: Summary) -> Iterator[Text]:
    """Yield the points at which the GUM's result should not be reported as it is."""
    found = (
        (x.evaluation.budget, recommendation(x.validation, x.evaluation, summary.language))
        for x in summary.points
        if x.validation and not x.validation.confirms_budget
    )
    groups = grouped(found)
    yield from (at_points(budgets, text, summary.language) for budgets, text in groups[:MOST_NAMED])
    if others := [budget for budgets, _ in groups[MOST_NAMED:] for budget in budgets]:
        yield summary.words("points.mc_others", at=point_labels(others, summary.language))
    if not groups:
        by_trials = summary.shown.budget.coverage.by_trials
        yield summary.words("mc.each_is_own" if by_trials else "points.mc_confirms")


def decisions_table(summary: Summary) -> Table:
    """Return the acceptance limits, the decision and the risks at each point."""
    language = summary.language

    def line(key: str, cell: Callable[[Inspection], Text | None]) -> Iterator[Line]:
        cells = [each.inspection and cell(each.inspection) for each in summary.points]
        if any(cells):
            yield Line("", summary.words(key), [each or ABSENT for each in cells])

    def risk(share: float | None) -> Text:
        return "" if share is None else numbers.risk(share)

    def decision(each: Inspection) -> Text | None:
        return each.measured and summary.words(
            "points.yes" if each.measured.accepted else "points.no"
        )

    lines = [
        *line("points.lower_limit", lambda x: _guarded_limits(x)[0]),
        *line("points.upper_limit", lambda x: _guarded_limits(x)[1]),
        *line("points.accepted", decision),
        *line(
            "points.probability",
            lambda x: x.measured and numbers.probability(x.measured.probability),
        ),
        *line("risk.consumer", lambda x: risk(x.risks.consumer)),
        *line("risk.producer", lambda x: risk(x.risks.producer)),
        *line("risk.conditional", lambda x: risk(x.risks.conditional)),
    ]
    rules = distinct(
        summary.words(f"rule.{x.inspection.decision.rule}") for x in summary.points if x.inspection
    )
    caption = summary.words("points.decisions", rule=join(phrase(language, "semicolon"), rules))
    return points_table(summary.points, "", lines, caption=caption)


def _guarded_limits(inspection: Inspection) -> list[Text]:
    """Return the acceptance limits, unless they are simply those of the tolerance."""
    is_guarded = inspection.decision.rule != "simple"
    return limit_texts(inspection.zone if is_guarded else None, inspection)
