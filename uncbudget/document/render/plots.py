"""Draws a `Plot`: the control charts, run charts and bar charts of gauge studies."""

from collections.abc import Callable, Sequence
from typing import Any

from matplotlib.axes import Axes

from uncbudget.document.blocks import Plot, Trace
from uncbudget.document.maths.tree import Text, joined

_COLOURS = ("#24557f", "#b5501c", "#3d7a46", "#7a4a8c", "#555555")
_MARKS = "os^Dv"
_HATCHES = ("", "///", "...")
_MOST_MARKS = 200  # more are drawn smaller
_MOST_NAMES = 12
_MOST_TICKS = 30


def draw_plot(
    axes: Axes, chart: Plot, label: Callable[[Text], str], is_drawable: Callable[[str], bool]
) -> tuple[float, Sequence[Text]]:
    """Draw the chart. Return its height in inches, and the names that numbers replaced."""
    legend: list[Text] = []

    def names(texts: Sequence[Text]) -> list[str]:
        if all(is_drawable(str(text)) for text in texts):
            return list(map(label, texts))
        legend.extend(joined(f"#{i}: ", text) for i, text in enumerate(texts, 1))
        return [f"#{i + 1}" for i in range(len(texts))]

    named = [trace for trace in chart.traces if trace.label]
    for trace in chart.traces:
        if not trace.label:
            _draw_trace(axes, trace, int(trace.style in ("line", "dashed")), 1)
    for index, trace in enumerate(named):
        _draw_trace(axes, trace, index, len(named))
    if 0 < len(named) <= _MOST_NAMES:
        own: list[Any] = [*axes.containers, *axes.lines][-len(named) :]
        shown = names([trace.label for trace in named])
        axes.legend(own, shown, frameon=False, loc="upper left", bbox_to_anchor=(1, 1))
    _draw_levels(axes, chart, label)
    panels = chart.panels if len(chart.panels) <= _MOST_NAMES else ()
    for panel, name in zip(panels, names([each.label for each in panels]), strict=True):
        low, high = panel.low or 0.0, panel.high or 0.0
        axes.text((low + high) / 2, 1.02, name, ha="center", transform=axes.get_xaxis_transform())
        if panel is not panels[0]:
            axes.axvline(low, color="#888888", lw=0.6)
    axes.ticklabel_format(useOffset=False, scilimits=(-6, 9))
    if len(chart.ticks) > _MOST_TICKS:
        axes.set_xticks([])
    elif chart.ticks:
        axes.set_xlim(chart.ticks[0][0] - 0.55, chart.ticks[-1][0] + 0.55)
        texts = list(dict.fromkeys(text for _, text in chart.ticks))
        by_text = dict(zip(texts, names(texts), strict=True))
        is_crowded = len(chart.ticks) * max(len(str(text)) for text in texts) > 2 * _MOST_TICKS + 10
        axes.set_xticks([x for x, _ in chart.ticks], [by_text[text] for _, text in chart.ticks])
        axes.tick_params(axis="x", labelrotation=90 * is_crowded, labelsize=8 if panels else 10)
    axes.set(xlabel=label(chart.axis), ylabel=label(chart.y_axis))
    axes.grid(axis="y", color="#e4e4e4", lw=0.5)
    axes.set_axisbelow(True)
    return 2.2, legend


def _draw_trace(axes: Axes, trace: Trace, index: int, count: int) -> None:
    xs, ys = zip(*trace.points, strict=True)
    colour, mark = _COLOURS[index % len(_COLOURS)], _MARKS[index % len(_MARKS)]
    if trace.style == "bars":
        width = 0.78 / count
        moved = [x + width * (index - (count - 1) / 2) for x in xs]
        hatch = _HATCHES[index % len(_HATCHES)]
        bars = axes.bar(moved, ys, width, color=colour, hatch=hatch, edgecolor="white", lw=0)
        axes.bar_label(bars, [f"{y:.1f}" for y in ys], padding=1, fontsize=7)
        axes.margins(y=0.12)
        return
    lines = {"dots": "", "joined": "-", "line": "-", "dashed": "--"}
    has_marks = trace.style in ("dots", "joined")
    axes.plot(
        xs,
        ys,
        linestyle=lines[trace.style],
        marker=mark if has_marks else "",
        color=colour,
        mfc="none" if trace.style == "dots" else colour,
        ms=3.5 if len(xs) <= _MOST_MARKS else 1,
        mew=0.8,
        lw=1.0,
    )


def _draw_levels(axes: Axes, chart: Plot, label: Callable[[Text], str]) -> None:
    """Draw the horizontal lines. Their names are moved apart where they would touch."""
    for levels, colour, dashes in (
        (chart.centre, "#444444", "-"),
        (chart.limits, _COLOURS[1], "--"),
    ):
        for _, y in levels:
            axes.axhline(y, color=colour, linestyle=dashes, lw=0.8)
    axes.relim()
    axes.autoscale_view()
    (low, high), last = axes.get_ylim(), -1.0
    levels = sorted([*chart.centre, *chart.limits], key=lambda level: level[1])
    for number, (name, y) in enumerate(levels):
        is_crowded = number + 1 < len(levels) and levels[number + 1][1] - y < 0.1 * (high - low)
        last = max((y - low) / (high - low) - 0.07 * (is_crowded and not number), last + 0.1)
        axes.text(1.01, last, label(name), va="center", fontsize=9, transform=axes.transAxes)
