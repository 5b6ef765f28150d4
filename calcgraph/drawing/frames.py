"""A diagram drawn on the bars of a frame, its ordinates square to each bar."""

from __future__ import annotations

import cmath
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from calcgraph.drawing.geometry import Box, unit_vector
from calcgraph.drawing.lettering import SMALL, set_line
from calcgraph.drawing.model import CORNER, Frame
from calcgraph.drawing.sheet import HATCH, MEDIUM, Pen, Sheet

_BAR = Pen(0.55, weight=6.0)
_PITCH = 1.6


def draw_frames(sheet: Sheet, frames: Sequence[Frame]) -> None:
    """Frames whose nodes are on paper. Their ordinates share one scale."""
    boxes = [Box.around(frame.nodes) for frame in frames]
    longest = max((max(box.width, box.height) for box in boxes), default=0.0)
    largest = max((abs(value) for frame in frames for value in frame.values), default=0.0)
    tallest = min(14.0, max(6.0, 0.25 * longest))
    for frame in frames:
        _draw_frame(sheet, frame, [value / (largest or 1.0) * tallest for value in frame.values])


def _draw_frame(sheet: Sheet, frame: Frame, heights: Sequence[float]) -> None:
    nodes = frame.nodes
    bars = [(i, j) for i, j in pairwise(range(len(nodes))) if abs(nodes[j] - nodes[i]) > 1e-6]
    tips = _tips(nodes, heights, bars)
    for (i, j), (start, end) in tips.items():
        count = min(150, max(1, round(abs(nodes[j] - nodes[i]) / _PITCH)))
        shares = (step / count for step in range(count))
        hatches = (
            [nodes[i] + (nodes[j] - nodes[i]) * s, start + (end - start) * s] for s in shares
        )
        sheet.lines(hatches, HATCH)
        sheet.line([start, end], MEDIUM)
    ends = [_rounded(tip) for pair in tips.values() for tip in pair]
    for bar, pair in tips.items():
        edges = zip((nodes[k] for k in bar), pair, strict=True)
        sheet.lines([edge for edge in edges if ends.count(_rounded(edge[1])) == 1], MEDIUM)
    sheet.line(nodes, _BAR)
    _label_ordinates(sheet, frame, tips)


def _rounded(point: complex) -> complex:
    return complex(round(point.real, 2), round(point.imag, 2))


def _tips(
    nodes: Sequence[complex], heights: Sequence[float], bars: list[tuple[int, int]]
) -> dict[tuple[int, int], list[complex]]:
    """The ends of each bar's ordinates. The pieces of a curved bar share those between them."""
    along = {(i, j): unit_vector(nodes[j] - nodes[i]) for i, j in bars}
    tips = {bar: [nodes[k] + along[bar] * 1j * heights[k] for k in bar] for bar in bars}
    for bar, following in pairwise([*bars, *bars[:1]]):
        end, start = bar[1], following[0]
        meet = abs(nodes[end] - nodes[start]) < 1e-6 and abs(heights[end] - heights[start]) < 1e-6
        if meet and abs(cmath.phase(along[following] / along[bar])) < CORNER:
            bisector = unit_vector(along[bar] + along[following]) * 1j
            tips[bar][1] = tips[following][0] = nodes[end] + bisector * heights[end]
    return tips


def _label_ordinates(
    sheet: Sheet, frame: Frame, tips: dict[tuple[int, int], list[complex]]
) -> None:
    """The bars at a corner share one moment and so one label, best put on a level bar."""
    nodes = frame.nodes
    ends = {(_rounded(nodes[k]), frame.values[k]) for bar in tips for k in bar}
    values_at = Counter(node for node, _ in ends)
    marked: set[tuple[complex, float]] = set()
    for i, j in sorted(tips, key=lambda bar: frame.values[bar[0]] != frame.values[bar[1]]):
        along, (start, end) = unit_vector(nodes[j] - nodes[i]), tips[i, j]
        keys = {k: (_rounded(nodes[k]), frame.values[k]) for k in (i, j) if frame.labels[k]}
        spots = [(i, start, along), (j, end, -along)]
        spots = [spot for spot in spots if spot[0] in keys and keys[spot[0]] not in marked]
        if spots and frame.values[i] == frame.values[j]:
            spots = [(spots[0][0], (start + end) / 2, along)]
        marked.update(keys.values())
        for k, tip, inwards in spots:
            away = along * (1j if frame.values[k] >= 0 else -1j)
            # The two values of a jump each keep to the side of their own bar.
            jumps = values_at[_rounded(nodes[k])] > 1 and frame.values[i] != frame.values[j]
            places = [away + inwards, inwards] if jumps else [away, away + inwards, away - inwards]
            sheet.label(set_line(frame.labels[k], SMALL), tip, places, gap=0.9, strict=jumps)
