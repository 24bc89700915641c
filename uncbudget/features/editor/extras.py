"""What the page calculates only when it is asked: Monte Carlo, the risks and the charts."""

from collections.abc import Iterator

from uncbudget.budget.points import each_point
from uncbudget.budget.types import Budget
from uncbudget.document.blocks import Block, Heading, Shares
from uncbudget.document.point_labels import point_label
from uncbudget.engine.monte_carlo.outcome import Trials
from uncbudget.features.assessment import Settings, assess
from uncbudget.features.editor.preview import eval_blocks
from uncbudget.features.evaluate.view import warning_blocks
from uncbudget.features.report.view import report_charts


def monte_carlo_blocks(budget: Budget, settings: Settings, language: str) -> list[Block]:
    """Return what `--mc` adds to the result, under the outputs' headings, and the warnings."""
    plain = eval_blocks(assess(budget, settings), language)
    simulated = assess(budget, settings._replace(trials=Trials()))
    added = [
        block
        for block in eval_blocks(simulated, language)
        if block not in plain or (isinstance(block, Heading) and block.level == 1)
    ]
    return [*added, *warning_blocks(simulated.warnings, budget.source, language)]


def chart_blocks(budget: Budget, settings: Settings, language: str) -> list[Block]:
    """Return the charts of the report. The page draws that of the shares itself."""
    charts = report_charts(assess(budget, settings), settings, language)
    return [chart for chart in charts if not isinstance(chart, Shares)]


def risk_cases(budget: Budget) -> Iterator[tuple[str, Budget]]:
    """Yield the name and the budget of each output and point that may have risks."""
    outputs = budget.outputs or (budget,)
    for output in [each for each in outputs if each.tolerance] or outputs[:1]:
        for each in each_point(output) or [output]:
            names = (each.measurand if budget.outputs else "", str(point_label(each)))
            yield ", ".join(filter(None, names)), each
