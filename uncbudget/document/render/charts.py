"""Charts as PNG. They are labelled with symbols only, so they need no Chinese font."""

import io
import pickle
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, Literal

from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from uncbudget.document.blocks import Bounded, Chart, Curves, Diagram, Fitted, Plot, Scale, Shares
from uncbudget.document.maths.templates import formula
from uncbudget.document.maths.tree import Text, join, joined
from uncbudget.document.render.diagrams import draw_diagram
from uncbudget.document.render.plots import draw_plot
from uncbudget.document.render.typesetting import runs

WIDTH_INCHES = 5.9
_BLUE, _ORANGE, _PALE_BLUE = "#24557f", "#b5501c", "#b9cbdc"
_STYLE: Any = {"font.family": "STIXGeneral", "mathtext.fontset": "stix", "font.size": 10}
_SHIFTS = {"": "", "sub": "_", "sup": "^"}
_MOST_MARKS = 60  # more are joined into a line
_LAST_DRAWABLE = "\u2300"


def draw_chart(chart: Chart) -> tuple[bytes, Text]:
    """Return the picture, and its caption, which lists any labels that could not be drawn."""
    return _drawn(pickle.dumps(chart))  # a chart holds lists, so it cannot be a key itself


@lru_cache(maxsize=64)  # the page asks again after each edit, and most edits change few charts
def _drawn(pickled: bytes) -> tuple[bytes, Text]:
    chart: Chart = pickle.loads(pickled)
    with style.context(["default", _STYLE]):
        figure = Figure(layout="constrained")
        axes = figure.subplots()
        axes.spines[["top", "right"]].set_visible(False)
        legend: Sequence[Text] = ()
        if isinstance(chart, Shares):
            height, legend = _draw_shares(axes, chart)
        elif isinstance(chart, Plot):
            height, legend = draw_plot(axes, chart, _label, _is_drawable)
        elif isinstance(chart, Fitted):
            height = _draw_fitted(axes, chart)
        elif isinstance(chart, Diagram):
            height = draw_diagram(axes, chart, _label, _is_drawable)
        elif isinstance(chart, Bounded):
            height = _draw_bounded(axes, chart)
        else:
            height = (
                _draw_curves(axes, chart) if isinstance(chart, Curves) else _draw_scale(axes, chart)
            )
        figure.set_size_inches(WIDTH_INCHES, height)
        figure.savefig(picture := io.BytesIO(), format="png", dpi=200, metadata={"Software": None})
    listed = joined(" (", join(", ", legend), ")") if legend else ""
    return picture.getvalue(), joined(chart.caption, listed)


def _label(text: Text) -> str:
    """Return a text in matplotlib's notation for mathematics."""
    pieces = []
    for run in runs(text):
        is_simple = run.text.replace(".", "").removeprefix("−").isalnum()
        if not is_simple or not (run.italic or run.shift):
            pieces.append(run.text.replace("$", r"\$").replace("℃", "°C"))  # the font has no ℃
        else:
            body = run.text if run.italic else rf"\mathrm{{{run.text.replace('−', '{-}')}}}"
            pieces.append(f"${_SHIFTS[run.shift]}{{{body}}}$")
    return "".join(pieces)


def _is_drawable(text: str) -> bool:
    return 0 < len(text) < 25 and text.isprintable() and max(text) < _LAST_DRAWABLE


def _draw_shares(axes: Axes, chart: Shares) -> tuple[float, Sequence[Text]]:
    """Draw the bars. Return the height in inches, and the labels that numbers replaced."""
    labels, legend = [], []
    for number, (symbol, _, _) in enumerate(chart.bars, 1):
        is_drawable = _is_drawable(str(symbol))
        labels.append(_label(symbol) if is_drawable else f"#{number}")
        legend += [] if is_drawable else [joined(f"#{number}: ", symbol)]
    shares = [100 * share for _, share, _ in chart.bars]
    bars = axes.barh(range(len(shares)), shares, 0.62, color=_BLUE)
    axes.bar_label(bars, [_label(text) for _, _, text in chart.bars], padding=4)
    axes.set_yticks(range(len(shares)), labels)
    axes.set(xlim=(0, 1.12 * max(100, *shares)), ylim=(len(shares) - 0.4, -0.6), xticks=[])
    axes.spines["bottom"].set_visible(False)
    axes.tick_params(length=0)
    return 0.2 + 0.23 * len(shares), legend


def _draw_scale(axes: Axes, chart: Scale) -> float:
    """Draw the intervals and any histogram, and return the height in inches."""
    low, high = chart.low, chart.high
    if chart.bars:
        step = (high - low) / len(chart.bars)
        edges = [low + step * i for i in range(len(chart.bars) + 1)]
        axes.stairs(chart.bars, edges, fill=True, color=_PALE_BLUE)
    for row, span in enumerate(chart.spans):
        ends = [low if span.low is None else span.low, high if span.high is None else span.high]
        closed = [end for end in (span.low, span.high) if end is not None]
        colour = _ORANGE if row == len(chart.spans) - 1 else _BLUE
        dashes: Literal["--", "-"] = "--" if row else "-"
        if chart.bars:
            top = 1.05 * max(chart.bars)
            axes.vlines(ends, 0, top, colour, dashes, label=_label(span.label), lw=1.2)
        elif colour == _ORANGE:
            axes.plot(ends, [-row] * 2, "|-", color=colour, ms=10, lw=1.5)
            axes.plot([sum(ends) / 2], [-row], "o", color=colour, ms=4)
        else:
            axes.barh(-row, ends[1] - ends[0], 0.55, ends[0], color=_PALE_BLUE)
            axes.vlines(closed, -len(chart.spans), 0.28 - row, colour, dashes, lw=0.8)
    # An end of an interval that lies on an end of the axis would lose half of its mark.
    marked = {end for span in chart.spans for end in (span.low, span.high)}
    room = (high - low) / 100
    limits = low - room * (low in marked), high + room * (high in marked)
    axes.set(xlim=limits, xlabel=_label(chart.axis))
    axes.ticklabel_format(axis="x", useOffset=False, scilimits=(-6, 9))
    axes.locator_params(axis="x", nbins=6)
    axes.spines["left"].set_visible(False)
    if chart.bars:
        axes.set_yticks([])
        axes.legend(frameon=False, loc="upper right", handlelength=1.4, borderaxespad=0)
        return 2.3
    axes.set_yticks(range(0, -len(chart.spans), -1), [_label(x.label) for x in chart.spans])
    axes.set_ylim(0.5 - len(chart.spans), 0.5)
    axes.tick_params(axis="y", length=0)
    return 0.6 + 0.3 * len(chart.spans)


def _draw_bounded(axes: Axes, chart: Bounded) -> float:
    """Draw the curve and the marks, and return the height in inches."""
    axes.plot(*zip(*chart.curve, strict=True), color=_ORANGE, lw=1.3, label="CMC")
    style = "o" if len(chart.marks) <= _MOST_MARKS else "-"
    name = _label(chart.y_axis).partition("/")[0]
    axes.plot(*zip(*chart.marks, strict=True), style, color=_BLUE, ms=4, label=name, clip_on=False)
    axes.set(xlabel=_label(chart.axis), ylabel=_label(chart.y_axis))
    axes.set_ylim(0, 1.15 * max(y for _, y in chart.curve) or 1)
    axes.ticklabel_format(useOffset=False, scilimits=(-6, 9))
    axes.grid(color="#dddddd", lw=0.5)
    axes.legend(frameon=False, loc="lower right")
    return 2.5


def _draw_fitted(axes: Axes, chart: Fitted) -> float:
    """Draw the points and the line, with the residuals below. Return the height in inches."""
    figure, xs = axes.figure, [x for x, _ in chart.marks]
    grid = figure.add_gridspec(2, 1, height_ratios=(2, 1))
    axes.set_subplotspec(grid[0])
    below = figure.add_subplot(grid[1], sharex=axes)
    size = 4 if len(xs) <= _MOST_MARKS else 1.5
    axes.plot(*zip(*chart.line, strict=True), color=_ORANGE, lw=1.2)
    axes.plot(*zip(*chart.marks, strict=True), "o", color=_BLUE, ms=size)
    axes.plot(*chart.use, "D", color=_ORANGE, mfc="white", ms=6)
    below.axhline(0, color=_ORANGE, lw=1.2)
    below.plot(xs, chart.residuals, "o", color=_BLUE, ms=size)
    reach = 1.25 * max(map(abs, chart.residuals)) or 1
    below.set(xlabel=_label(chart.axis), ylabel=_label(chart.residual_axis), ylim=(-reach, reach))
    axes.set(ylabel=_label(chart.y_axis))
    axes.tick_params(labelbottom=False)
    for each in (axes, below):
        each.spines[["top", "right"]].set_visible(False)
        each.ticklabel_format(useOffset=False, scilimits=(-6, 9))
        each.grid(color="#dddddd", lw=0.5)
    return 3.4


def _draw_curves(axes: Axes, chart: Curves) -> float:
    """Draw the curves, and return the height in inches."""
    styles = ((_BLUE, "o-"), (_ORANGE, "s--"))
    for (name, shares), (colour, marks) in zip(chart.curves.items(), styles, strict=True):
        percents = [100 * share if share >= 1e-7 else float("nan") for share in shares]
        axes.plot(chart.x, percents, marks, color=colour, ms=3, lw=1.2, label=_label(name))
    shown = [x for shares in chart.curves.values() for x in shares if x >= 1e-7]
    axes.set(ylim=(50 * min(shown, default=1e-7), 150), yscale="log")
    axes.set(xlabel=_label(chart.axis), ylabel=_label(joined(formula("R"), "/%")))
    axes.yaxis.set_major_formatter(lambda value, _: f"{value:.5f}".rstrip("0").rstrip("."))
    axes.grid(color="#dddddd", lw=0.5)
    axes.legend(frameon=False)
    return 2.5
