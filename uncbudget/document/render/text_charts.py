"""Charts drawn with characters, for the terminal and for Markdown."""

from uncbudget.document.blocks import Scale

_WIDTH = 60
_HEIGHT = 6
_EIGHTHS = " ▁▂▃▄▅▆▇█"
_BAR_WIDTH = 10
_BAR_ENDS = " ▏▎▍▌▋▊▉"


def text_bar(share: float) -> str:
    """Return a bar whose length shows a share."""
    full, eighths = divmod(round(min(share, 1.0) * _BAR_WIDTH * 8), 8)
    return ("█" * full + _BAR_ENDS[eighths]).rstrip()


def text_chart(scale: Scale) -> list[str]:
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
