"""A diagram drawn on the bars of a frame, its ordinates square to each bar."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from calcgraph.drawing.geometry import Box, unit_vector
from calcgraph.drawing.lettering import SMALL, set_line
from calcgraph.drawing.model import Frame
from calcgraph.drawing.sheet import MEDIUM, Pen, Sheet

_BAR = Pen(0.55, weight=6.0)


def draw_frame(sheet: Sheet, frame: Frame, nodes: Sequence[complex], largest: float) -> None:
    """`nodes` are on paper. `largest` is the greatest ordinate of all frames in the sketch."""
    box = Box.around(nodes)
    narrow = min(box.width, box.height)
    tallest = min(14.0, max(12.0, 0.25 * narrow)) if narrow > 1 else 14.0
    heights = [value / largest * tallest if largest else 0.0 for value in frame.values]
    bars = [(i, j) for i, j in pairwise(range(len(nodes))) if abs(nodes[j] - nodes[i]) > 1e-6]
    # The bars at a corner share one moment, and one label serves them; a level bar labels first.
    bars.sort(key=lambda bar: frame.values[bar[0]] != frame.values[bar[1]])
    marked: set[tuple[float, float, float]] = set()
    for i, j in bars:
        along = unit_vector(nodes[j] - nodes[i])
        tips = {k: nodes[k] + along * 1j * heights[k] for k in (i, j)}
        sheet.hatch([nodes[i], tips[i], tips[j], nodes[j]], along * 1j)
        sheet.line([tips[i], tips[j]], MEDIUM)
        sheet.lines([[nodes[k], tips[k]] for k in (i, j) if not _runs_on(nodes, k, along)], MEDIUM)
        keys = {k: (round(nodes[k].real), round(nodes[k].imag), frame.values[k]) for k in tips}
        ends = [(k, tips[k], way) for k, way in ((i, along), (j, -along)) if keys[k] not in marked]
        if ends and frame.values[i] == frame.values[j]:
            ends = [(i if frame.labels[i] else j, (tips[i] + tips[j]) / 2, along)]
        marked.update(keys.values())
        for k, tip, inwards in ends:
            away = along * (1j if heights[k] >= 0 else -1j)
            places = (away, away + inwards, away - inwards, -inwards)
            sheet.label(set_line(frame.labels[k], SMALL), tip, places, gap=0.9)
    sheet.line(nodes, _BAR)


def _runs_on(nodes: Sequence[complex], k: int, along: complex) -> bool:
    """Whether the bars on both sides of a node lie in one line."""
    if not 0 < k < len(nodes) - 1:
        return False
    bars = (nodes[k] - nodes[k - 1], nodes[k + 1] - nodes[k])
    return all(abs(bar) > 1e-6 and abs(unit_vector(bar) - along) < 1e-6 for bar in bars)
