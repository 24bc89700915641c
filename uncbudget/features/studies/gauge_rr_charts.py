"""The charts of a Gauge R&R study."""

from collections.abc import Iterator, Sequence
from statistics import fmean

from uncbudget.budget.studies import GaugeRR
from uncbudget.document import numbers
from uncbudget.document.blocks import Plot, Span, Trace
from uncbudget.document.maths.symbols import named, symbol
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import Text
from uncbudget.engine.boundary import above
from uncbudget.engine.studies.range_constants import chart_factors
from uncbudget.features.studies.shown import Shown

Grid = list[list[float]]  # a number for each operator and each part


def variation(study: GaugeRR, shown: Shown) -> tuple[dict[str, float], dict[str, list[float]]]:
    """Return each standard deviation by its symbol, and each list of shares in % by its formula."""
    terms = {term.aiag_name: term.size for term in study.terms}
    sizes = {"GRR": study.grr, **terms, "PV": study.pv, "TV": study.total}
    shares = {}
    if study.repeatability:
        shares["σ²/TV²"] = [100 * (x / study.total) ** 2 for x in sizes.values()]
        shares["σ/TV"] = [100 * x / study.total for x in sizes.values()]
    if study.repeatability and shown.width:
        shares["6σ/T"] = [600 * x / shown.width for x in sizes.values()]
    return sizes, shares


def _ranges_and_means(study: GaugeRR) -> tuple[Grid, Grid]:
    """Return both in the unit of the readings."""
    typed, by_operator = study.readings.typed, zip(*study.crossed.cells, strict=True)
    cells = [[[typed[i] for i in cell] for cell in own] for own in by_operator]
    ranges = [[float(max(cell) - min(cell)) for cell in own] for own in cells]
    return ranges, [[float(sum(cell) / len(cell)) for cell in own] for own in cells]


def ranges_beyond_limit(study: GaugeRR) -> list[tuple[str, str]]:
    """Return the part and the operator of each range that is above its control limit."""
    ranges, crossed = _ranges_and_means(study)[0], study.crossed
    limit = chart_factors(study.trials)[2] * fmean(map(fmean, ranges))
    return [
        (part, operator)
        for operator, own in zip(crossed.operators, ranges, strict=True)
        for part, size in zip(crossed.parts, own, strict=True)
        if above(size, limit)
    ]


def gauge_rr_charts(study: GaugeRR, shown: Shown) -> Iterator[Plot]:
    """Yield the components, the control charts, the readings, and the interaction."""
    words, crossed, (sizes, shares) = shown.words, study.crossed, variation(study, shown)
    if shares:
        bars = [Trace(list(enumerate(x[:-1])), "bars", formula(name)) for name, x in shares.items()]
        ticks = list(enumerate(map(symbol, list(sizes)[:-1])))
        yield Plot(words("study.chart.components"), "", "%", bars, ticks=ticks)
    ranges, means = _ranges_and_means(study)
    yield from _control_charts(study, ranges, means, shown)

    typed, parts = [float(x) for x in study.readings.typed], list(enumerate(crossed.parts, 1))
    x_title = numbers.per_unit_title(symbol("x"), study.readings.unit)
    dots = [
        (part, operator, typed[i])
        for part, cells in enumerate(crossed.cells, 1)
        for operator, cell in enumerate(cells, 1)
        for i in cell
    ]
    of_parts = list(enumerate(map(fmean, zip(*means, strict=True)), 1))
    traces = [Trace([(part, x) for part, _, x in dots], "dots"), Trace(of_parts, "line")]
    yield Plot(words("study.chart.by_part"), "", x_title, traces, ticks=parts)
    if study.has_operators:
        of_operators = list(enumerate(map(fmean, means), 1))
        traces = [Trace([(own, x) for _, own, x in dots], "dots"), Trace(of_operators, "line")]
        names = list(enumerate(crossed.operators, 1))
        yield Plot(words("study.chart.by_operator"), "", x_title, traces, ticks=names)
        pairs = zip(crossed.operators, means, strict=True)
        traces = [Trace(list(enumerate(own, 1)), "joined", name) for name, own in pairs]
        y_title = numbers.per_unit_title(symbol("x_m"), study.readings.unit)
        yield Plot(words("study.chart.interaction"), "", y_title, traces, ticks=parts)


def _control_charts(study: GaugeRR, ranges: Grid, means: Grid, shown: Shown) -> Iterator[Plot]:
    crossed, unit, (a2, d3, d4) = study.crossed, study.readings.unit, chart_factors(study.trials)
    count, spread, middle = len(crossed.parts), fmean(map(fmean, ranges)), fmean(map(fmean, means))
    starts = range(0, count * len(crossed.operators), count)
    pairs = zip(crossed.operators, starts, strict=True)
    panels = [Span(name, start + 0.5, start + count + 0.5) for name, start in pairs if name]
    ticks = [(start + i, name) for start in starts for i, name in enumerate(crossed.parts, 1)]
    decimals = max(2 - numbers.significant(spread or 1).value.adjusted(), 0)

    def level(name: str, size: float) -> tuple[Text, float]:
        return named(name, numbers.fixed(size, decimals)), size

    def chart(key: str, title: Text, grid: Grid, levels: Sequence[tuple[Text, float]]) -> Plot:
        traces = [
            Trace(list(enumerate(own, x + 1)), "joined")
            for x, own in zip(starts, grid, strict=True)
        ]
        return Plot(shown.words(key), "", title, traces, levels[:1], levels[1:], ticks, panels)

    levels = [
        level("R_m", spread),
        level("UCL", d4 * spread),
        *[level("LCL", d3 * spread)] * (d3 > 0),
    ]
    yield chart("study.chart.ranges", numbers.per_unit_title(symbol("R"), unit), ranges, levels)
    levels = [
        level("x_m", middle),
        level("UCL", middle + a2 * spread),
        level("LCL", middle - a2 * spread),
    ]
    yield chart("study.chart.means", numbers.per_unit_title(symbol("x_m"), unit), means, levels)
