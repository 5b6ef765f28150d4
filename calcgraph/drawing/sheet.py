"""Marks on paper. The sheet remembers where it is inked, so that labels find a free place."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain, pairwise, repeat
from typing import NamedTuple

from calcgraph.drawing.geometry import Box, arc, encloses, hatching, unit_vector
from calcgraph.drawing.lettering import Text

BLACK, GREY, WHITE = 0.0, 0.85, 1.0
AROUND = (1j, 1 + 1j, -1 + 1j, 1 + 0j, -1 + 0j, -1j, 1 - 1j, -1 - 1j)
HEAD = 2.6
_CELL = 0.7
# A cell is known by one number: its column times this, plus its row.
_COLUMN = 100_003
_LABEL_WEIGHT = 30.0
# Cells visited before a hopelessly crowded sheet stops hatching and looking for free places.
_MOST_EFFORT = 1_000_000


class Pen(NamedTuple):
    """`weight` is how much a label minds covering the line."""

    width: float
    dashes: tuple[float, ...] = ()
    shade: float = BLACK
    weight: float = 2.0


THICK = Pen(0.45, weight=4.0)
MEDIUM = Pen(0.3)
THIN = Pen(0.18)
HATCH = Pen(0.15, weight=0.3)
DASHED = Pen(0.25, (2.0, 1.0))
CENTRE_LINE = Pen(0.15, (6.0, 1.0, 0.6, 1.0), weight=1.0)
GUIDE = Pen(0.13, (1.2, 0.8), shade=0.35, weight=0.1)
GRID = Pen(0.12, shade=0.75, weight=0.0)


class Stroke(NamedTuple):
    """Polylines of one pen. `fill` is a shade from BLACK to WHITE."""

    lines: tuple[tuple[complex, ...], ...]
    pen: Pen | None
    fill: float | None = None


class Label(NamedTuple):
    """`turn` is 1 for level text and 1j for text that reads upwards."""

    text: Text
    centre: complex
    turn: complex = 1

    @property
    def corners(self) -> list[complex]:
        centre, half = self.centre, complex(self.text.width / 2, self.text.height / 2)
        rising, falling = half * self.turn, half.conjugate() * self.turn
        return [centre - rising, centre + falling, centre + rising, centre - falling]

    @property
    def box(self) -> Box:
        if self.turn != 1:
            return Box.around(self.corners)
        x, y = self.centre.real, self.centre.imag
        wide, tall = self.text.width / 2, self.text.height / 2
        return Box(x - wide, y - tall, x + wide, y + tall)


class _Wish(NamedTuple):
    text: Text
    anchor: complex
    directions: Sequence[complex]
    gap: float
    within: Box | None
    leader: bool
    strict: bool


class Sheet:
    """Strokes are painted in order, and labels over them."""

    def __init__(self) -> None:
        self.strokes: list[Stroke] = []
        self.labels: list[Label] = []
        self._inked: dict[int, float] = {}
        self._wishes: list[_Wish] = []
        self._effort = 0
        self._line_boxes: list[Box] = []
        self._strokes_measured = 0

    def lines(self, lines: Iterable[Sequence[complex]], pen: Pen = THIN) -> None:
        stroke = Stroke(tuple(tuple(line) for line in lines if len(line) > 1), pen)
        if stroke.lines:
            self.strokes.append(stroke)
            self._ink(stroke.lines, pen.weight)

    def line(self, points: Sequence[complex], pen: Pen = THIN) -> None:
        self.lines([points], pen)

    def polygon(self, points: Sequence[complex], pen: Pen | None, fill: float | None) -> None:
        closed = (*points, points[0])
        self.strokes.append(Stroke((closed,), pen, fill))
        if pen or fill == BLACK:
            self._ink([closed], (pen or THIN).weight)

    def hatch(self, polygon: Sequence[complex], direction: complex, pitch: float = 1.6) -> None:
        if self._effort < _MOST_EFFORT:
            self.lines(hatching(polygon, direction, pitch), HATCH)

    def dot(self, at: complex, radius: float = 0.6, fill: float = BLACK) -> None:
        self.polygon(arc(at, radius)[:-1], MEDIUM if fill == WHITE else None, fill)

    def head(self, tip: complex, direction: complex, length: float = HEAD) -> None:
        back = -unit_vector(direction) * length
        self.polygon([tip, tip + back * (1 + 0.19j), tip + back * (1 - 0.19j)], None, BLACK)

    def arrow(self, points: Sequence[complex], pen: Pen = MEDIUM, head: float = HEAD) -> None:
        """The shaft stops inside the head, which would otherwise lose its point."""
        tip, shaft = points[-1], list(points[:-1])
        while len(shaft) > 1 and abs(tip - shaft[-1]) < 0.9 * head:
            shaft.pop()
        way = unit_vector(tip - shaft[-1])
        self.line([*shaft, tip - way * 0.8 * head], pen)
        self.head(tip, way, head)

    def write(self, label: Label) -> None:
        if label.text.glyphs:
            self.labels.append(label)
            self.reserve(label.box)

    def reserve(self, box: Box) -> None:
        self._inked.update(zip(self._cells(box), repeat(_LABEL_WEIGHT)))

    def expect(self, line: Sequence[complex]) -> None:
        """Keep labels off a line that is drawn after them."""
        self._ink([line], THIN.weight)

    def crowding(self, box: Box) -> float:
        return sum(map(self._inked.get, self._cells(box), repeat(0.0)))

    def label(
        self,
        text: Text,
        anchor: complex,
        directions: Sequence[complex] = AROUND,
        gap: float = 1.2,
        within: Box | None = None,
        leader: bool = False,
        strict: bool = False,
    ) -> None:
        """Ask for a label near `anchor`, in the first free direction; `settle` places it.

        Unless `strict`, it takes another direction when all of these are crowded.
        """
        if text.glyphs:
            self._wishes.append(_Wish(text, anchor, directions, gap, within, leader, strict))

    def settle(self) -> None:
        for wish in self._wishes:
            label, away = self._best_place(wish)
            if wish.leader:
                shelf = label.box.grown(0.5).corners[:2]
                near, far = sorted(shelf, key=lambda end: abs(end - wish.anchor))
                self.line([wish.anchor, near, far])
            elif away > 3:
                self.line([wish.anchor, label.box.grown(0.4).nearest(wish.anchor)], HATCH)
            self.write(label)
        self._wishes.clear()

    def shade_at(self, point: complex) -> float:
        """The shade of the paper, or of the area that was painted last over a point."""
        for stroke in reversed(self.strokes):
            if stroke.fill and encloses(stroke.lines[0], point):
                return stroke.fill
        return WHITE

    def boxes(self) -> list[Box]:
        """One round each line and each label."""
        added = self.strokes[self._strokes_measured :]
        self._line_boxes += [Box.around(line) for stroke in added for line in stroke.lines]
        self._strokes_measured = len(self.strokes)
        return self._line_boxes + [label.box for label in self.labels]

    def box(self) -> Box:
        inked = [point for stroke in self.strokes for line in stroke.lines for point in line]
        return Box.around(inked + [point for label in self.labels for point in label.corners])

    def paste(self, other: Sheet, shift: complex) -> None:
        for stroke in other.strokes:
            lines = tuple([tuple(map(shift.__add__, line)) for line in stroke.lines])
            self.strokes.append(Stroke(lines, stroke.pen, stroke.fill))
        self.labels += [Label(text, centre + shift, turn) for text, centre, turn in other.labels]

    def _best_place(self, wish: _Wish) -> tuple[Label, float]:
        least, best = math.inf, (Label(wish.text, wish.anchor), 0.0)
        for cost, away, direction in _options(tuple(wish.directions), wish.strict):
            if cost >= least:
                break
            label = beside(wish.text, wish.anchor, direction, wish.gap + away)
            box = label.box
            cost += self.crowding(box)
            if cost < least and not wish.leader and self._is_cut_off(wish, box):
                cost += 25
            if cost < least and wish.within and not all(map(wish.within.holds, label.corners)):
                cost += 40
            if cost < least:
                least, best = cost, (label, away)
        return best

    def _is_cut_off(self, wish: _Wish, box: Box) -> bool:
        """Whether a line runs between a point and its label, which would then seem the line's."""
        way = box.nearest(wish.anchor) - wish.anchor
        steps = range(math.ceil(max(wish.gap, 1.2) / 0.5), int(abs(way) / 0.5))
        passed = (Box.around([wish.anchor + unit_vector(way) * 0.5 * step]) for step in steps)
        return any(self.crowding(spot) >= THIN.weight for spot in passed)

    def _cells(self, box: Box) -> Iterable[int]:
        columns = range(math.floor(box.left / _CELL), math.floor(box.right / _CELL) + 1)
        low, high = math.floor(box.bottom / _CELL), math.floor(box.top / _CELL) + 1
        self._effort += len(columns) * max(0, high - low)
        if self._effort >= _MOST_EFFORT:
            return ()
        return chain(*[range(c * _COLUMN + low, c * _COLUMN + high) for c in columns])

    def _ink(self, lines: Iterable[Sequence[complex]], weight: float) -> None:
        if not weight:
            return
        inked, floor = self._inked, math.floor
        for line in lines:
            for a, b in pairwise(line):
                count = int(abs(b - a) / _CELL) + 1
                self._effort += count
                if self._effort > _MOST_EFFORT:
                    return
                point, step = a / _CELL, (b - a) / _CELL / count
                x, y, across, up = point.real, point.imag, step.real, step.imag
                for _ in range(count + 1):
                    cell = floor(x) * _COLUMN + floor(y)
                    if inked.get(cell, 0.0) < weight:
                        inked[cell] = weight
                    x += across
                    y += up


@lru_cache(maxsize=256)
def _options(wished: tuple[complex, ...], strict: bool) -> list[tuple[float, float, complex]]:
    """Each place for a label as its cost, distance and direction, the cheapest first."""
    directions = list(dict.fromkeys([*wished, *(() if strict else AROUND)]))
    options = [
        (rank * 0.7 + away * 2.5 + (8 if rank >= len(wished) else 0), away, direction)
        for away in (0.0, 1.2, 2.6, 5.0, 8.0, 12.0, 17.0)
        for rank, direction in enumerate(directions)
    ]
    return sorted(options, key=lambda option: option[0])


def beside(text: Text, anchor: complex, direction: complex, gap: float = 1.2) -> Label:
    """The label that stands off `anchor` by `gap`, in one of the eight directions."""
    way = unit_vector(direction)
    x, y = (math.copysign(1, c) if abs(c) > 0.35 else 0 for c in (way.real, way.imag))
    return Label(text, anchor + way * gap + complex(x * text.width, y * text.height) / 2)
