"""Draws boxes in levels, with an arrow from each down to those that use it."""

from collections.abc import Callable
from functools import partial

from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.text import Text as Label
from matplotlib.transforms import Bbox

from uncbudget.document.blocks import Diagram
from uncbudget.document.maths.tree import Text

_EDGE, _FILL, _LAST_FILL = "#24557f", "#eef3f8", "#f8e9df"
_MOST_NAMED_ACROSS, _MOST_NAMED_DOWN = 3, 10  # with more, a box holds only its number
_LEVEL_INCHES, _MOST_INCHES = 0.72, 7.5


def draw_diagram(
    axes: Axes, diagram: Diagram, label: Callable[[Text], str], is_drawable: Callable[[str], bool]
) -> float:
    """Draw the diagram, and return its height in inches. `label` gives matplotlib's notation."""
    boxes, levels = diagram.boxes, [0] * len(diagram.boxes)
    for position in reversed(range(len(boxes))):
        for used in boxes[position].uses:
            levels[used] = max(levels[used], levels[position] + 1)
    rows = [[i for i, own in enumerate(levels) if own == x] for x in range(max(levels) + 1)]
    is_named = len(rows) <= _MOST_NAMED_DOWN and max(map(len, rows)) <= _MOST_NAMED_ACROSS
    height = min(len(rows) * (_LEVEL_INCHES if is_named else _LEVEL_INCHES / 2), _MOST_INCHES)
    drawn = {}
    for level, row in enumerate(rows):
        for column, position in enumerate(row):
            name, figure, _ = boxes[position]
            lines = [f"[{position + 1}] {label(name) * is_drawable(name)}".strip(), label(figure)]
            drawn[position] = axes.text(
                (column + 0.5) / len(row),
                level,
                "\n".join(lines) if is_named else str(position + 1),
                ha="center",
                va="center",
                size=min(10, 25 * height / len(rows), 150 / len(row)),
                bbox={
                    "boxstyle": "round,pad=0.4",
                    "fc": _FILL if level else _LAST_FILL,
                    "ec": _EDGE,
                },
            )
    for position, box in enumerate(boxes):
        for used in box.uses:
            # An arrow that skips a level bends, so that it does not hide behind the box between.
            skips = levels[used] > levels[position] + 1
            ends = ((0, 0.5), (0, 0.5)) if skips else ((0.5, 1), (0.5, 0))
            axes.annotate(
                "",
                ends[0],
                ends[1],
                xycoords=partial(_frame, drawn[position]),
                textcoords=partial(_frame, drawn[used]),
                zorder=1,  # below the boxes
                arrowprops={
                    "arrowstyle": "-|>",
                    "color": _EDGE,
                    "shrinkA": 0,
                    "shrinkB": 0,
                    "connectionstyle": f"arc3,rad={0.8 * skips}",
                },
            )
    axes.set(xlim=(0, 1), ylim=(-0.45, len(rows) - 0.55))
    axes.set_axis_off()
    return height


def _frame(label: Label, renderer: RendererBase) -> Bbox:
    """Return where the box around a label is."""
    label.update_bbox_position_size(renderer)
    return (label.get_bbox_patch() or label).get_window_extent(renderer)
