"""The dependency graph of one value as a picture. Lengths are in millimetres."""

from __future__ import annotations

import io
from itertools import accumulate, islice

import networkx as nx
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch, PathPatch, Polygon
from matplotlib.path import Path

from calcgraph.document.linear import linear_line
from calcgraph.drawing.lettering import Text, set_wrapped
from calcgraph.verify.explain.dependencies import Dependencies
from calcgraph.verify.explain.explanation import statement
from calcgraph.verify.explain.layering import Spot, heights, spread_out

MOST_VALUES = 50
_LONGEST_STATEMENT = 44
_PADDING, _LEAST_GAP, _MARGIN = 1.6, 14.0, 5.0
# The gap between two columns grows with the climb of its steepest line.
_STEEPEST = 3.0
_SMALL, _WIDEST = 2.7, 50.0
_INPUT, _STEP, _RESULT, _INK = "#e8f0fa", "#ffffff", "#fdf0c8", "#555555"
_MM_PER_INCH, _DPI, _MOST_DOTS = 25.4, 200, 6000
# With no date in it, the same picture is the same file.
_METADATA = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}


class _Box:
    def __init__(self, found: Dependencies, name: str) -> None:
        context, reference = found.context, found.reference(name)
        line = statement(context, name)[-1:]
        if isinstance(value := context.result.values[name], str):
            line = (context.choice(name, value),)
        is_list = isinstance(value, tuple)
        if is_list and len(linear_line(line)) > _LONGEST_STATEMENT:
            line = context.symbol(name), " = …"
        self.value = set_wrapped(line, _WIDEST)
        caption = f"{name}, {context.lexicon.text(reference)}" if reference else name
        self.caption = set_wrapped((caption,), max(self.value.width, 35.0), _SMALL)
        self.width = max(self.value.width, self.caption.width) + 2 * _PADDING
        self.height = self.value.height + self.caption.height + 2.5 * _PADDING


def draw(found: Dependencies, format: str) -> bytes:
    """`format` is svg, png or pdf. Of a large graph it shows the values nearest to the result."""
    nearest = set(islice(nx.bfs_tree(found.graph, found.name, reverse=True), MOST_VALUES))
    graph = found.graph.copy()
    graph.remove_nodes_from([name for name in found.graph if name not in nearest])
    layered, column = spread_out(graph)
    boxes = {(name, column[name]): _Box(found, name) for name in graph}
    widths = [
        max(box.width for spot, box in boxes.items() if spot[1] == index)
        for index in range(max(column.values()) + 1)
    ]
    level = heights(layered, {spot: box.height for spot, box in boxes.items()})
    gaps = [_LEAST_GAP] * len(widths)
    for source, target in layered.edges:
        gaps[source[1]] = max(gaps[source[1]], abs(level[source] - level[target]) / _STEEPEST)
    lefts = list(accumulate(map(float.__add__, widths, gaps), initial=0.0))

    def centre(spot: Spot) -> complex:
        return complex(lefts[spot[1]] + widths[spot[1]] / 2, -level[spot])

    figure = Figure()
    axes = figure.add_axes((0, 0, 1, 1))
    for source, target in layered.edges:
        start, end = centre(source), centre(target)
        reach = boxes[target].width / 2 if target in boxes else 0.0
        bend = start + widths[source[1]] / 2, end - widths[target[1]] / 2
        _link(axes, start, bend, end - reach, has_arrow=target in boxes)
    for spot, box in boxes.items():
        name = spot[0]
        fill = _RESULT if name == found.name else _INPUT if name in found.inputs else _STEP
        _box(axes, box, centre(spot), fill, graph.in_degree[name] < found.graph.in_degree[name])
    halves = {spot: boxes[spot].height / 2 if spot in boxes else 0.0 for spot in layered}
    top = max(half - level[spot] for spot, half in halves.items())
    bottom = min(-half - level[spot] for spot, half in halves.items())
    width = lefts[-1] - gaps[-1]
    if len(graph) < len(found.graph):
        cut = found.context.words("explain")["cut"].format(shown=len(graph), count=len(found.graph))
        note = set_wrapped((cut,), width)
        _write(axes, note, complex(width / 2, bottom - _MARGIN - note.height / 2), "black")
        bottom -= _MARGIN + note.height
    axes.set(xlim=(-_MARGIN, width + _MARGIN), ylim=(bottom - _MARGIN, top + _MARGIN))
    axes.set_axis_off()
    inches = [(side + 2 * _MARGIN) / _MM_PER_INCH for side in (width, top - bottom)]
    figure.set_size_inches(inches[0], inches[1])
    written = io.BytesIO()
    with rc_context({"svg.hashsalt": "calcgraph"}):
        dpi = min(_DPI, _MOST_DOTS / max(inches))
        figure.savefig(written, format=format, dpi=dpi, metadata=_METADATA.get(format))
    return written.getvalue()


def _points(points: list[complex]) -> list[tuple[float, float]]:
    return [(point.real, point.imag) for point in points]


def _link(
    axes: Axes, start: complex, bend: tuple[complex, complex], end: complex, has_arrow: bool
) -> None:
    """Level through the columns, and curved only in the gap between them."""
    pull = (bend[1] - bend[0]).real / 2
    points = [start, bend[0], bend[0] + pull, bend[1] - pull, bend[1] - 2, end - has_arrow]
    codes = [Path.MOVETO, Path.LINETO, *[Path.CURVE4] * 3, Path.LINETO]
    axes.add_artist(PathPatch(Path(_points(points), codes), fill=False, color=_INK, lw=0.7))
    if has_arrow:
        head = _points([end, end - 2 + 0.7j, end - 2 - 0.7j])
        axes.add_artist(Polygon(head, color=_INK, lw=0))


def _box(axes: Axes, box: _Box, centre: complex, fill: str, is_cut: bool) -> None:
    corner = centre - complex(box.width, box.height) / 2
    frame = FancyBboxPatch(
        (corner.real, corner.imag), box.width, box.height, "round,pad=0,rounding_size=1.2"
    )
    frame.set(facecolor=fill, edgecolor="black", lw=0.7, linestyle="--" if is_cut else "-")
    axes.add_artist(frame)
    inner = box.height / 2 - _PADDING
    _write(axes, box.value, centre + (inner - box.value.height / 2) * 1j, "black")
    _write(axes, box.caption, centre - (inner - box.caption.height / 2) * 1j, _INK)


def _write(axes: Axes, text: Text, centre: complex, colour: str) -> None:
    shift = centre - text.centre
    points = [
        shift + origin + p * size for glyph, origin, size in text.glyphs for p in glyph.points
    ]
    codes = [code for glyph, _, _ in text.glyphs for code in glyph.codes]
    if points:
        axes.add_artist(PathPatch(Path(_points(points), codes), facecolor=colour, lw=0))
