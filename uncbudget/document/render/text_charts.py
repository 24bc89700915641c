"""Charts drawn with characters, for the terminal and for Markdown."""

from uncbudget.document.blocks import Diagram, Fitted, Scale

_WIDTH = 60
_HEIGHT = 6
_EIGHTHS = " ▁▂▃▄▅▆▇█"
_DEEPEST_INDENT = 30
_BAR_WIDTH = 10
_BAR_ENDS = " ▏▎▍▌▋▊▉"


def text_bar(share: float) -> str:
    """Return a bar whose length shows a share."""
    full, eighths = divmod(round(min(share, 1.0) * _BAR_WIDTH * 8), 8)
    return ("█" * full + _BAR_ENDS[eighths]).rstrip()


def text_chart(chart: Scale | Fitted | Diagram) -> list[str]:
    """Return the lines of a chart."""
    if isinstance(chart, Diagram):
        return _tree(chart)
    return _residuals(chart) if isinstance(chart, Fitted) else _intervals(chart)


def _tree(diagram: Diagram) -> list[str]:
    """Return the last box, with what it uses below it. A box is opened only the first time."""
    lines, opened = [], set()
    waiting = [(len(diagram.boxes) - 1, "", "")]
    while waiting:
        position, branch, margin = waiting.pop()
        name, figure, uses = diagram.boxes[position]
        own = "↑" if position in opened else str(figure)
        lines.append(f"{branch}[{position + 1}] {' '.join(name.split())}  {own}")
        margin = margin[-_DEEPEST_INDENT:]
        for count, each in enumerate(() if position in opened else reversed(uses)):
            start, below = ("├─ ", "│  ") if count else ("└─ ", "   ")
            waiting.append((each, margin + start, margin + below))
        opened.add(position)
    return lines


def _residuals(chart: Fitted) -> list[str]:
    """Return the residuals, above and below a line at zero."""
    xs, reach = [x for x, _ in chart.marks], max(map(abs, chart.residuals)) or 1.0
    low, high, half = min(xs), max(xs), _HEIGHT // 2
    rows = [["─" if row == half else " "] * _WIDTH for row in range(2 * half + 1)]
    for x, residual in zip(xs, chart.residuals, strict=True):
        column = round((_WIDTH - 1) * (x - low) / (high - low))
        rows[half - round(half * residual / reach)][column] = "o"
    labels = {0: f"+{reach:.2g}", half: "0", 2 * half: f"-{reach:.2g}"}
    gap, left, right = len(labels[0]), f"{low:.6g}", f"{high:.6g}"
    return [
        str(chart.residual_axis),
        *(f"{labels.get(i, ''):>{gap}} │{''.join(row)}".rstrip() for i, row in enumerate(rows)),
        f"{'':{gap}}  {left}{right:>{_WIDTH - len(left)}}  {chart.axis}",
    ]


def _intervals(scale: Scale) -> list[str]:
    """Return the lines of the histogram, if there is one, and of the intervals under it."""
    lines = []
    tallest = max(scale.bars, default=0)
    for row in reversed(range(_HEIGHT if tallest else 0)):
        heights = (round(8 * _HEIGHT * count / tallest) - 8 * row for count in scale.bars)
        lines.append("".join(_EIGHTHS[min(max(height, 0), 8)] for height in heights).rstrip())

    def column(x: float) -> int:
        return min(max(int(_WIDTH * (x - scale.low) / (scale.high - scale.low)), 0), _WIDTH - 1)

    for span in scale.spans:
        first = 0 if span.low is None else column(span.low)
        last = _WIDTH - 1 if span.high is None else column(span.high)
        left, right = "<" if span.low is None else "├", ">" if span.high is None else "┤"
        line = left + "─" * (last - first - 1) + right if last > first else "│"
        lines.append(f"{' ' * first + line:<{_WIDTH}}  {span.label}")
    left, right = scale.ends
    if left or right:
        lines.append(f"{left}{right:>{_WIDTH - len(left)}}  {scale.axis}")
    return lines
